#include "core/digitizer/results/traced_function.h"

#include "core/numerics/cubic.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

TracedFunction::TracedFunction(const Scan& scan, const Trace& trace)
    : m_errors(scan), m_axis(trace.kind == Trace::Kind::Hydrostatic ? 1 : 0),
      m_scale(trace.kind == Trace::Kind::Hydrostatic ? trace.scale : Trace::Scale()),
      m_offset(offsetOf(trace))
{
    if (trace.points.size() < 2)
        throw Error(Text::tr("a line needs at least two points"));
    const Calibration& calibration = m_errors.calibration();
    const auto evenAt = [&](const Vec2& pixel) { return calibration.toEven(calibration.toValue(pixel)); };
    Polyline2 points;
    std::ranges::transform(trace.points, std::back_inserter(points), evenAt);
    const double pixel = std::hypot((evenAt(trace.points[0] + Vec2::UnitX()) - points[0])[m_axis],
                                    (evenAt(trace.points[0] + Vec2::UnitY()) - points[0])[m_axis]);
    m_slack = (2 + trace.stroke.value_or(0)) * pixel;
    if (points.front()[m_axis] > points.back()[m_axis])
        std::ranges::reverse(points);
    for (const Vec2& point : points) {
        if (!m_arguments.empty() &&
            point[m_axis] < m_arguments.back() - (1.5 + trace.stroke.value_or(0)) * pixel)
            throw Error(Text::tr("the curve doubles back at %1 = %2, so it is not a function of %1")
                            .arg(m_axis == 0 ? "x" : "y", figure(last(), 4)));
        if (m_arguments.empty() || point[m_axis] > m_arguments.back() + 0.3 * pixel) {
            m_arguments.push_back(point[m_axis]);
            m_values.push_back(point[1 - m_axis]);
        }
    }
    if (m_arguments.size() < 2)
        throw Error(Text::tr("the line has only one value of %1").arg(m_axis == 0 ? "x" : "y"));
    m_slopes = splineSlopes(m_arguments, m_values);
}

double TracedFunction::argumentOf(double even) const
{
    return m_errors.calibration().fromEven(Vec2::Constant(even))[m_axis];
}

double TracedFunction::evenOf(double argument) const
{
    return m_errors.calibration().toEven(Vec2::Constant(argument))[m_axis];
}

bool TracedFunction::covers(double argument) const
{
    return argument >= reach().first && argument <= reach().second;
}

Vec2 TracedFunction::pointAt(double argument) const
{
    Vec2 even = Vec2::Constant(evenOf(argument));
    const std::size_t i = intervalOf(m_arguments, even[m_axis]);
    const double width = m_arguments[i + 1] - m_arguments[i];
    const double t = (even[m_axis] - m_arguments[i]) / width;
    even[1 - m_axis] =
        t < 0 || t > 1 ? std::lerp(m_values[i], m_values[i + 1], t)
                       : Cubic(width, m_values[i], m_values[i + 1], m_slopes[i], m_slopes[i + 1]).value(t);
    return m_errors.calibration().fromEven(even);
}

double TracedFunction::at(double argument) const
{
    return m_scale.valueAt(pointAt(argument)[1 - m_axis]);
}

double TracedFunction::slopeAt(double argument) const
{
    const double before = argumentOf(evenOf(argument) - m_slack);
    const double after = argumentOf(evenOf(argument) + m_slack);
    return (at(after) - at(before)) / (after - before);
}

double TracedFunction::errorAt(double argument) const
{
    return std::abs(m_scale.factor) *
           m_errors.along(1 - m_axis, pointAt(argument), slopeAt(argument) / m_scale.factor, m_offset);
}

std::pair<double, double> TracedFunction::integral(double from, double to) const
{
    // Simpson's rule, in steps of a pixel or two on the paper. An error of calibration does not cancel along
    // the line.
    const int steps = std::clamp(static_cast<int>(std::abs(evenOf(to) - evenOf(from)) / m_slack), 1, 2000);
    double sum = 0;
    double error = 0;
    for (int i = 0; i < steps; ++i) {
        const double low = argumentOf(std::lerp(evenOf(from), evenOf(to), 1.0 * i / steps));
        const double high = argumentOf(std::lerp(evenOf(from), evenOf(to), (i + 1.0) / steps));
        sum += (high - low) * (at(low) + 4 * at((low + high) / 2) + at(high)) / 6;
        error += std::abs(high - low) * errorAt((low + high) / 2);
    }
    return {sum, error};
}

std::vector<double> TracedFunction::arguments(Value step) const
{
    const auto [low, high] = reach();
    const double size = step.value_or(roundStep((high - low) / 25));
    if ((high - low) / size > 10'000)
        throw Error(Text::tr("a step of %1 gives more than 10,000 rows").arg(figure(size)));
    std::vector<double> values;
    for (auto i = static_cast<std::int64_t>(std::ceil(low / size)); static_cast<double>(i) * size <= high;
         ++i)
        values.push_back(roundToDigits(static_cast<double>(i) * size, 12));
    return values;
}

ResultTable functionTable(const TracedFunction& function, const std::vector<double>& arguments)
{
    using enum Quantity;
    Column y{"y", Text::tr("y"), Plain};
    Column integral{"integral", Text::tr("Integral"), Plain,
                    Text::tr("The integral of the curve from the first row")};
    ResultTable table;
    std::optional<double> before;
    std::pair<double, double> sum{};
    for (const double x : arguments) {
        if (!function.covers(x)) {
            table.rows.push_back({x, {}, {}, {}, {}});
            continue;
        }
        const auto [part, error] = function.integral(std::exchange(before, x).value_or(x), x);
        sum = {sum.first + part, sum.second + error};
        table.rows.push_back({x, function.at(x), function.errorAt(x), sum.first, sum.second});
        y.doubt = std::min(y.doubt.value_or(INFINITY), function.errorAt(x));
        if (!integral.doubt && error > 0)
            integral.doubt = error;
    }
    table.columns = {{"x", Text::tr("x"), Plain}, y, y.uncertainty(), integral, integral.uncertainty()};

    const auto [whole, error] = function.integral(function.first(), function.last());
    const std::vector<double> along = evenValues(function.first(), function.last(), 400);
    const auto [lowest, highest] = std::ranges::minmax(along, {}, [&](double x) { return function.at(x); });
    const double endError = (function.first() - function.reach().first) / 2;
    table.summary = {
        {{.key = "from", .title = Text::tr("From"), .quantity = Plain, .doubt = endError}, function.first()},
        {{.key = "to",
          .title = Text::tr("To"),
          .quantity = Plain,
          .doubt = (function.reach().second - function.last()) / 2},
         function.last()},
        {{.key = "integral",
          .title = integral.title,
          .quantity = Plain,
          .meaning = Text::tr("The integral over the whole trace"),
          .doubt = error},
         whole},
        {{.key = "minimum",
          .title = Text::tr("Minimum"),
          .quantity = Plain,
          .doubt = function.errorAt(lowest)},
         function.at(lowest)},
        {{.key = "maximum",
          .title = Text::tr("Maximum"),
          .quantity = Plain,
          .doubt = function.errorAt(highest)},
         function.at(highest)}};
    return table;
}

} // namespace evolute
