#include "core/sailing/voyage/helmsman.h"

#include "core/base/units.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

Helmsman::Helmsman(const SpeedPolar& polar) : m_polar(polar), m_courses(evenValues(0, pi, 180))
{
    // A table's own courses hold its corners, such as the best course to windward.
    for (const SpeedPolar::Row& row : polar.rows)
        for (const double course : row.courses)
            if (m_courses.size() < 400 && std::ranges::none_of(m_courses, [course](double known) {
                    return std::abs(known - course) < 1e-6;
                }))
                m_courses.push_back(course);
    std::ranges::sort(m_courses);
    for (const SpeedPolar::Row& row : polar.rows) {
        Polyline2& velocities = m_velocities.emplace_back();
        for (const double course : m_courses)
            velocities.emplace_back(row.speed(course) * directionOf(course));
    }
}

double Helmsman::courseFor(double wind, double direct) const
{
    const std::vector<SpeedPolar::Row>& rows = m_polar.rows;
    const auto passed = static_cast<std::size_t>(
        std::ranges::upper_bound(rows, wind, {}, &SpeedPolar::Row::wind) - rows.begin());
    const std::size_t below = passed > 0 ? passed - 1 : 0;
    const std::size_t above = std::min(passed, rows.size() - 1);
    const double share =
        above > below ? (wind - rows[below].wind) / (rows[above].wind - rows[below].wind) : 0;
    const double lull = passed == 0 ? wind / rows[0].wind : 1;

    // What she can make good in each direction is the convex hull of her velocities on both tacks.
    Polyline2 reach;
    for (std::size_t i = 0; i < m_courses.size(); ++i)
        if (const Vec2 velocity =
                lull * ((1 - share) * m_velocities[below][i] + share * m_velocities[above][i]);
            !velocity.isZero())
            reach.push_back(velocity);
    if (reach.empty())
        return direct;
    const auto forward = [](const Vec2& velocity) { return velocity.x(); };
    const auto upwind = std::ranges::max_element(reach, {}, forward);
    const auto downwind = std::ranges::min_element(reach, {}, forward);
    Polyline2 hull{{upwind->x(), -upwind->y()}};
    for (auto point = upwind; point <= downwind; ++point) {
        while (hull.size() > 2 && cross(hull.back() - hull[hull.size() - 2], *point - hull.back()) <= 0)
            hull.pop_back();
        hull.push_back(*point);
    }
    hull.emplace_back(downwind->x(), -downwind->y());

    const double side = std::remainder(direct, 2 * pi) < 0 ? -1 : 1;
    const Vec2 way = directionOf(side * direct);
    for (std::size_t i = 1; i < hull.size(); ++i) {
        const Vec2& a = hull[i - 1];
        const Vec2& b = hull[i];
        if (cross(a, way) < 0 || cross(way, b) < 0 || cross(a, b) <= 0)
            continue;
        if (cross(a, b) / cross(way, b - a) <= 1.02 * m_polar.speed(wind, direct))
            break;
        const Vec2& better = a.dot(way) > b.dot(way) ? a : b;
        return side * std::atan2(better.y(), better.x());
    }
    return direct;
}

} // namespace evolute
