#include "core/classroom/integration_lesson.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/geometry/polygon.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

namespace {

LessonWaterline straightBetween(const Polyline2& points, bool isTable)
{
    Warnings none;
    return {points, [points](double x) { return halfBreadthAt(points, x); },
            integrateWaterline(points, IntegrationRule::Exact, none), isTable};
}

/// From x = 0 to 40 m.
LessonWaterline fromFormula(const std::function<double(double)>& halfBreadth, const WaterlineFigures& exact)
{
    LessonWaterline line{{}, halfBreadth, exact};
    for (const double angle : evenValues(0, pi, 200))
        line.outline.emplace_back(20 - 20 * std::cos(angle), halfBreadth(20 - 20 * std::cos(angle)));
    return line;
}

/// y = 4(1 − u²) with u = (x − 15)/25. Without the transom, trapezoids would get It by luck.
LessonWaterline parabolaWithTransom()
{
    const auto power = [](int n) { return (1 - std::pow(-0.6, n + 1)) / (n + 1); }; // ∫uⁿ du
    const double area = 2 * 4 * 25 * (power(0) - power(2));
    const double centre = (power(1) - power(3)) / (power(0) - power(2));
    return fromFormula([](double x) { return 4 * (1 - std::pow((x - 15) / 25, 2)); },
                       {area, 15 + 25 * centre,
                        2 * 64 * 25 * (power(0) - 3 * power(2) + 3 * power(4) - power(6)) / 3,
                        25 * 25 * (2 * 4 * 25 * (power(2) - power(4)) - area * centre * centre)});
}

/// INSEAN model 752 bis at full size, as Biran measured it.
Polyline2 tankerWaterline()
{
    Polyline2 points{{-0.5, 0.8833448276}, {0, 2.355586207},   {0.5, 3.53337931},
                     {1, 4.627044335},     {1.5, 5.552453202}, {2, 6.309605911},
                     {3, 7.445334975},     {4, 8.118359606},   {5, 8.412807882}};
    for (int station = 6; station <= 15; ++station)
        points.emplace_back(station, 8.539);
    points.insert(points.end(), {{16, 8.412807882},
                                 {17, 7.781847291},
                                 {18, 6.309605911},
                                 {18.5, 5.215940887},
                                 {19, 3.869891626},
                                 {19.25, 3.154802956},
                                 {19.5, 2.355586207},
                                 {19.75, 1.598433498},
                                 {20, 0.8412807882}});
    for (Vec2& point : points)
        point.x() *= 120.395 / 20;
    return points;
}

Polyline2 hullWaterline(const Hull& hull, double draft)
{
    const Outline outline = waterlineOutline(hull, draft);
    const Eigen::AlignedBox2d box = boundsOf(outline);
    if (box.isEmpty())
        throw Error(
            Text::tr("the hull has no waterline at a draught of %1").arg(quoted(Quantity::Length, draft)));
    const double middle = box.center().y();
    Polyline2 points;
    for (const double x : evenValues(box.min().x(), box.max().x(), 1000)) {
        const double inside =
            std::clamp(x, box.min().x() + 1e-6 * box.sizes().x(), box.max().x() - 1e-6 * box.sizes().x());
        std::vector<double> sides;
        for (const Polyline2& line : outline)
            for (std::size_t i = 0; i + 1 < line.size(); ++i)
                if ((line[i].x() < inside) != (line[i + 1].x() < inside))
                    sides.push_back(std::lerp(line[i].y(), line[i + 1].y(),
                                              (inside - line[i].x()) / (line[i + 1].x() - line[i].x())) -
                                    middle);
        std::ranges::sort(sides);
        points.emplace_back(x, sides.empty() ? 0 : (sides.back() - sides.front()) / 2);
    }
    const double area = straightBetween(points, false).exact.area;
    if (std::abs(area - hull.body().immerse(hull.waterplane(draft)).waterplaneArea) > 0.02 * area)
        throw Error(Text::tr("this hull's waterplane is in several pieces, so one line of half-breadths does "
                             "not describe it"));
    return points;
}

} // namespace

Polyline2 LessonWaterline::ordinates(int intervals) const
{
    if (intervals == 0)
        return outline;
    Polyline2 points;
    for (const double x : evenValues(outline.front().x(), outline.back().x(), intervals))
        points.emplace_back(x, halfBreadth(x));
    return points;
}

LessonWaterline lessonWaterline(const Exhibit& exhibit, const Hull* hull)
{
    switch (exhibit.waterline) {
    case Exhibit::Waterline::Barge:
        return straightBetween({{0, 2}, {10, 2}, {12, 0}}, false);
    case Exhibit::Waterline::Parabola:
        return parabolaWithTransom();
    case Exhibit::Waterline::Ellipse:
        return fromFormula([](double x) { return std::sqrt(std::max(x * (40 - x), 0.0)) / 5; },
                           {pi * 20 * 4, 20, pi * 20 * 64 / 4, pi * 4 * 8000 / 4});
    case Exhibit::Waterline::Tanker:
        return straightBetween(tankerWaterline(), true);
    case Exhibit::Waterline::Hull:
        if (!hull)
            throw Error(Text::tr("there is no hull to show"));
        return straightBetween(hullWaterline(*hull, exhibit.draft), false);
    case Exhibit::Waterline::Table:
        break;
    }
    if (exhibit.waterlinePoints.size() < 2)
        throw Error(Text::tr("a waterline needs at least two points, and a breadth above zero"));
    return straightBetween(exhibit.waterlinePoints, true);
}

Working workingOf(const Polyline2& ordinates, IntegrationRule rule)
{
    using enum Quantity;
    Working working;
    working.unit = 0;
    for (std::size_t i = 1; i < ordinates.size(); ++i)
        working.unit = std::max(working.unit, (ordinates[i].x() - ordinates[i - 1].x()) /
                                                  (rule == IntegrationRule::Simpson ? 3 : 1));

    ResultTable& table = working.table;
    table.columns = {{"station", Text::tr("Stn")},
                     {"x", Text::tr("x"), Length},
                     {"y", Text::tr("y"), Length, Text::tr("Half-breadth")},
                     {"multiplier", Text::tr("m"), Plain, Text::tr("The rule's multiplier")},
                     {"area", Text::tr("m·y"), Length, Text::tr("Product for the area")},
                     {"moment", Text::tr("m·x·y"), Area, Text::tr("Product for LCF")},
                     {"il", Text::tr("m·x²·y"), Volume, Text::tr("Product for Il")},
                     {"it", Text::tr("m·y³"), Volume, Text::tr("Product for It")}};
    Eigen::Array4d sums = Eigen::Array4d::Zero();
    const std::vector<double> weights = ruleWeights(ordinates, rule);
    for (std::size_t i = 0; i < ordinates.size(); ++i) {
        const double x = ordinates[i].x();
        const double y = ordinates[i].y();
        const double multiplier = working.multipliers.emplace_back(weights[i] / working.unit);
        const Eigen::Array4d products = multiplier * y * Eigen::Array4d(1, x, x * x, y * y);
        sums += products;
        table.rows.push_back({table.columns[0].addName(QString::number(i)), x, y, multiplier, products[0],
                              products[1], products[2], products[3]});
    }
    table.rows.push_back({table.columns[0].addName("Σ"), {}, {}, {}, sums[0], sums[1], sums[2], sums[3]});
    return working;
}

std::vector<RuleComparison> compareWithExact(const LessonWaterline& line, const WaterlineFigures& found,
                                             double draft, double kg)
{
    const auto figuresOf = [&](const WaterlineFigures& figures) {
        std::vector<ResultTable::Figure> list = waterlineTable(figures).summary;
        const double bm = figures.it / (figures.area * draft);
        list.push_back({{"bm", Text::tr("BM"), Quantity::Length,
                         Text::tr("It / (Aw·d), for a hull with upright sides and a flat bottom")},
                        bm});
        list.push_back({{"gm", Text::tr("GMt"), Quantity::Length, Text::tr("d/2 + BM − KG, for that hull")},
                        draft / 2 + bm - kg});
        list.push_back(
            {{"gml", Text::tr("GMl"), Quantity::Length, Text::tr("d/2 + Il / (Aw·d) − KG, for that hull")},
             draft / 2 + figures.il / (figures.area * draft) - kg});
        return list;
    };
    const std::vector<ResultTable::Figure> byRule = figuresOf(found);
    const std::vector<ResultTable::Figure> exact = figuresOf(line.exact);
    std::vector<RuleComparison> comparisons;
    for (std::size_t i = 0; i < exact.size(); ++i) {
        const double scale = exact[i].column.key == "lcf" ? line.length() : std::abs(*exact[i].value);
        comparisons.push_back(
            {exact[i].column, *byRule[i].value, *exact[i].value,
             scale > 1e-12 ? Value((*byRule[i].value - *exact[i].value) / scale) : Value()});
    }
    return comparisons;
}

Value stepForMillimetre(const LessonWaterline& line, IntegrationRule rule, double WaterlineFigures::*moment,
                        double draft)
{
    Value longest;
    double step = roundStep(line.length() / 4000);
    while (step <= line.length() / 2) {
        const Polyline2 ordinates = line.ordinates(qRound(line.length() / step));
        if (std::ranges::none_of(ordinates, [](const Vec2& point) { return point.y() > 0; }))
            break;
        Warnings none;
        const WaterlineFigures found = integrateWaterline(ordinates, rule, none);
        if (std::abs(found.*moment / found.area - line.exact.*moment / line.exact.area) / draft > 1e-3)
            break;
        longest = line.length() / static_cast<double>(ordinates.size() - 1);
        step = roundStep(1.5 * step);
    }
    return longest;
}

Polyline2 convergence(const LessonWaterline& line, IntegrationRule rule, double WaterlineFigures::*member,
                      int intervals)
{
    Polyline2 points;
    const double scale = member == &WaterlineFigures::lcf ? line.length() : line.exact.*member;
    intervals = std::max(intervals, 2);
    while (intervals <= 200)
        intervals *= 2;
    for (; intervals >= 2; intervals /= 2) {
        const Polyline2 ordinates = line.ordinates(intervals);
        if (std::ranges::none_of(ordinates, [](const Vec2& point) { return point.y() > 0; }))
            continue;
        Warnings none;
        const double error =
            std::abs(integrateWaterline(ordinates, rule, none).*member - line.exact.*member) / scale;
        if (error > 1e-13)
            points.emplace_back(line.length() / intervals, error);
    }
    return points;
}

} // namespace evolute
