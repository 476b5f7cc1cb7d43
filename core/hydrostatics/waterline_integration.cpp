#include "core/hydrostatics/waterline_integration.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/geometry/plane_figure.h"
#include "core/geometry/polygon.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

namespace {

/// Lagrange's polynomial: 1 at the panel's point `i`, and 0 at its others.
double basisPolynomial(const Polyline2& line, const RulePanel& panel, std::size_t i, double x)
{
    double product = 1;
    for (std::size_t j = panel.first; j <= panel.last; ++j)
        product *= j == i ? 1 : (x - line[j].x()) / (line[i].x() - line[j].x());
    return product;
}

WaterlineFigures polygonFigures(const Polyline2& line)
{
    Polyline2 fromFirst;
    for (const Vec2& point : line)
        fromFirst.emplace_back(point.x() - line.front().x(), point.y());
    const AreaMoments clockwise = momentsOf({mirroredHalf(fromFirst)});
    return {-clockwise.area(), line.front().x() + clockwise.centroid().x(), -clockwise.spread().y(),
            -clockwise.spread().x()};
}

} // namespace

double RulePanel::halfBreadth(const Polyline2& line, double x) const
{
    double sum = 0;
    for (std::size_t i = first; i <= last; ++i)
        sum += line[i].y() * basisPolynomial(line, *this, i, x);
    return sum;
}

std::vector<RulePanel> rulePanels(const Polyline2& line, IntegrationRule rule)
{
    const std::size_t end = line.size() - 1;
    const auto width = [&](std::size_t i) { return line[i + 1].x() - line[i].x(); };
    std::vector<RulePanel> panels;
    std::size_t runEnd = 0;
    for (std::size_t i = 0; i < end; i = panels.back().last) {
        // A table's rounding must not break a run. The weights are exact for any spacing.
        if (runEnd <= i)
            for (runEnd = i + 1; runEnd < end && std::abs(width(runEnd) - width(i)) < 2e-3 * width(i);)
                ++runEnd;
        if (rule != IntegrationRule::Simpson || end == 1)
            panels.push_back({i, i + 1, i});
        else if (i + 1 == end)
            panels.push_back({i - 1, end, i});
        else
            panels.push_back({i, i + (runEnd - i == 3 ? 3 : 2), i});
    }
    return panels;
}

std::vector<double> ruleWeights(const Polyline2& line, IntegrationRule rule)
{
    std::vector<double> weights(line.size());
    for (const RulePanel& panel : rulePanels(line, rule)) {
        // Two Gauss points integrate a cubic exactly.
        const double middle = (line[panel.from].x() + line[panel.last].x()) / 2;
        const double half = line[panel.last].x() - middle;
        for (std::size_t i = panel.first; i <= panel.last; ++i)
            for (const double side : {-1.0, 1.0})
                weights[i] +=
                    half * basisPolynomial(line, panel, i, middle + side * half / std::numbers::sqrt3);
    }
    return weights;
}

WaterlineFigures integrateWaterline(const Polyline2& line, IntegrationRule rule, Warnings& warnings)
{
    if (std::ranges::none_of(line, [](const Vec2& point) { return point.y() > 0; }))
        throw Error(Text::tr("every ordinate is zero, so there is no area; take a shorter step"));
    if (rule == IntegrationRule::Exact)
        return polygonFigures(line);
    if (rule == IntegrationRule::Simpson && line.size() == 2)
        warnings << Text::tr("Simpson's rule needs three points; the one interval was taken as a trapezoid");

    const std::vector<double> weights = ruleWeights(line, rule);
    const auto least = std::ranges::min_element(weights);
    if (*least < -1e-9 * (line.back().x() - line.front().x()))
        warnings << Text::tr("the spacing is so uneven that the ordinate at x = %1 has a negative "
                             "multiplier; the parabola there may lie far from the line")
                        .arg(quoted(Quantity::Length, line[least - weights.begin()].x()));
    const auto integral = [&](const auto& integrand) {
        double sum = 0;
        for (std::size_t i = 0; i < line.size(); ++i)
            sum += weights[i] * integrand(line[i].x(), line[i].y());
        return sum;
    };
    WaterlineFigures figures;
    figures.area = 2 * integral([](double, double y) { return y; });
    if (!(figures.area > 0))
        throw Error(
            Text::tr("at so uneven a spacing the rule gives no area; resample the line at an even step"));
    figures.lcf = 2 * integral([](double x, double y) { return x * y; }) / figures.area;
    figures.it = 2 * integral([](double, double y) { return y * y * y; }) / 3;
    figures.il = 2 * integral([&](double x, double y) { return (x - figures.lcf) * (x - figures.lcf) * y; });
    return figures;
}

double halfBreadthAt(const Polyline2& line, double x)
{
    const auto to = std::lower_bound(line.begin() + 1, line.end() - 1, x,
                                     [](const Vec2& point, double at) { return point.x() < at; });
    const Vec2& from = *(to - 1);
    return std::lerp(from.y(), to->y(), std::clamp((x - from.x()) / (to->x() - from.x()), 0.0, 1.0));
}

Polyline2 resampledWaterline(const Polyline2& line, double step, Warnings& warnings)
{
    const double length = line.back().x() - line.front().x();
    if (step > length * 1.005)
        throw Error(Text::tr("the step, %1, is longer than the waterline, %2")
                        .arg(quoted(Quantity::Length, step), quoted(Quantity::Length, length)));
    // A step typed as 0.3333 is meant to divide the length.
    const double count = std::max(std::round(length / step), 1.0);
    const bool divides = std::abs(length / step - count) < 5e-3;
    Polyline2 points;
    for (const double x : steps(line.front().x(), divides ? length / count : step, line.back().x()))
        points.emplace_back(x, halfBreadthAt(line, x));
    if (!divides)
        warnings << Text::tr("the step does not divide the length, %1, so the last interval is %2")
                        .arg(quoted(Quantity::Length, length),
                             quoted(Quantity::Length, points.back().x() - points[points.size() - 2].x()));
    else if (std::abs(length / count - step) > 1e-9 * step)
        warnings << Text::tr("the step was taken as %1, which divides the length")
                        .arg(quoted(Quantity::Length, length / count, 9));
    return points;
}

ResultTable waterlineTable(const WaterlineFigures& figures)
{
    using enum Quantity;
    return {{{{"area", Text::tr("Aw"), Area, Text::tr("Area of the waterplane: 2∫y dx")}, figures.area},
             {{"lcf", Text::tr("LCF"), Length, Text::tr("The x of the centre of the area: ∫xy dx / ∫y dx")},
              figures.lcf},
             {{"it", Text::tr("It"), SecondMoment, Text::tr("Second moment about the centreline: ⅔∫y³ dx")},
              figures.it},
             {{"il", Text::tr("Il"), SecondMoment,
               Text::tr("Second moment about the transverse axis through F: 2∫x²y dx − Aw·LCF²")},
              figures.il}}};
}

} // namespace evolute
