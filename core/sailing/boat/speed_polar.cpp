#include "core/sailing/boat/speed_polar.h"

#include "core/base/units.h"
#include "core/numerics/cubic.h"

#include <algorithm>
#include <cmath>

namespace evolute {

double SpeedPolar::Row::speed(double course) const
{
    constexpr double hair = 1e-9;
    const auto after =
        static_cast<std::size_t>(std::ranges::lower_bound(courses, course - hair) - courses.begin());
    if (after < courses.size() && courses[after] <= course + hair)
        return speeds[after];
    if (after == 0 || after == courses.size() || speeds[after - 1] == 0 || speeds[after] == 0)
        return 0;
    return std::lerp(speeds[after - 1], speeds[after],
                     (course - courses[after - 1]) / (courses[after] - courses[after - 1]));
}

double SpeedPolar::speed(double wind, double course) const
{
    const double angle = std::abs(std::remainder(course, 2 * pi));
    const auto above = std::ranges::upper_bound(rows, wind, {}, &Row::wind);
    if (above == rows.end())
        return rows.empty() ? 0 : rows.back().speed(angle);
    if (above == rows.begin())
        return above->speed(angle) * wind / above->wind;
    const Row& below = *(above - 1);
    return std::lerp(below.speed(angle), above->speed(angle),
                     (wind - below.wind) / (above->wind - below.wind));
}

double windShare(double height)
{
    return std::pow(height / 10, 0.11);
}

} // namespace evolute
