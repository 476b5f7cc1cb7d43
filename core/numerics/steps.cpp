#include "core/numerics/steps.h"

#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace evolute {

double roundStep(double least)
{
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0})
        if (factor * power >= least * (1 - 1e-9))
            return factor * power;
    return 10 * power;
}

double usualScale(double least)
{
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    constexpr std::array usual{1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 7.5, 10.0};
    return power * *std::lower_bound(usual.begin(), usual.end() - 1, least / power);
}

double roundToDigits(double value, int digits)
{
    return QString::number(value, 'g', digits).toDouble();
}

std::vector<double> steps(double start, double step, double stop)
{
    constexpr int longest = 100'000;
    const double count = start == stop ? 0 : (stop - start) / step;
    if (!(count >= 0) || !std::isfinite(count))
        throw Error(
            Text::tr("steps of %1 never lead from %2 to %3").arg(figure(step), figure(start), figure(stop)));
    if (count > longest)
        throw Error(Text::tr("steps of %1 from %2 to %3 give more than %4 values")
                        .arg(figure(step), figure(start), figure(stop), figure(longest)));
    std::vector<double> values;
    for (int i = 0; i < count - 1e-9; ++i) {
        const double value = start + i * step;
        values.push_back(std::abs(value) < 1e-9 * std::abs(step) ? 0 : roundToDigits(value, 14));
    }
    values.push_back(stop);
    return values;
}

std::vector<double> roundValues(double low, double high, int most)
{
    if (!(high > low))
        return {};
    const double step = roundStep((high - low) / most);
    const double first = std::floor(low / step + 1e-9) + 1;
    const double last = std::floor(high / step + 1e-9);
    if (last < first)
        return {};
    return steps(roundToDigits(first * step, 14), step, roundToDigits(last * step, 14));
}

std::vector<double> evenValues(double first, double last, int intervals)
{
    std::vector<double> values(intervals + 1);
    for (int i = 0; i <= intervals; ++i)
        values[i] = std::lerp(first, last, static_cast<double>(i) / intervals);
    return values;
}

std::vector<double> roundValues(const Units& units, Quantity quantity, double low, double high, int most)
{
    std::vector<double> values =
        roundValues(units.toShown(quantity, low), units.toShown(quantity, high), most);
    for (double& value : values)
        value = units.fromShown(quantity, value);
    return values;
}

} // namespace evolute
