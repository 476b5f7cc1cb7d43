#include "core/hydrostatics/sections.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

double immersedArea(const Hull& hull, const Waterplane& water, double x)
{
    return hull.body().sectionArea(x, Hull::draftAt(water, x));
}

ImmersedSection immersedSection(const Hull& hull, const Waterplane& water, double x)
{
    ImmersedSection section{x, immersedArea(hull, water, x)};
    for (const Segment& segment : hull.body().station(x))
        section.depth = std::max(section.depth, Hull::draftAt(water, x) - segment.from.z());
    return section;
}

ImmersedSection greatestSection(const Hull& hull, const Waterplane& water)
{
    const auto areaAt = [&](double x) { return immersedArea(hull, water, x); };
    const std::vector<double> positions = evenValues(hull.bounds().min().x(), hull.bounds().max().x(), 24);
    ImmersedSection section;
    const auto offer = [&](double x) {
        if (const double area = areaAt(x); area > section.area * (1 + 1e-12))
            section = {x, area, 0};
    };
    for (const double x : positions)
        offer(x);
    if (section.area <= 0)
        return section;
    const double spacing = positions[1] - positions[0];
    offer(findMaximum(areaAt, std::max(section.x - spacing, positions.front()),
                      std::min(section.x + spacing, positions.back())));
    return immersedSection(hull, water, section.x);
}

ResultTable sectionalAreas(const Hull& hull, const Waterplane& water, const std::vector<double>& positions)
{
    ResultTable table;
    table.columns = {
        {"x", Text::tr("x"), Quantity::Length, Text::tr("Position of the station, forward of x = 0")},
        {"area", Text::tr("Area"), Quantity::Area, Text::tr("Area of the station under water")}};
    for (const double x : positions)
        table.rows.push_back({x, immersedArea(hull, water, x)});
    return table;
}

ResultTable bonjeanCurves(const Hull& hull, const std::vector<double>& positions,
                          const std::vector<double>& heights)
{
    ResultTable table;
    table.columns = {
        {"height", Text::tr("Height"), Quantity::Length, Text::tr("Height of the water above the baseline")}};
    for (std::size_t i = 0; i < positions.size(); ++i)
        table.columns.push_back({QStringLiteral("station_%1").arg(i), Text::tr("Stn %1").arg(i),
                                 Quantity::Area,
                                 Text::tr("Area of the station at x = %1 up to that height")
                                     .arg(quoted(Quantity::Length, positions[i]))});
    for (const double z : heights) {
        table.rows.push_back({z});
        for (const double x : positions)
            table.rows.back().emplace_back(hull.body().sectionArea(x, z));
    }
    return table;
}

std::vector<double> evenStations(const Hull& hull, int intervals)
{
    const Perpendiculars ends = hull.perpendiculars().value_or(
        Perpendiculars{hull.bare().bounds().min().x(), hull.bare().bounds().max().x()});
    return evenValues(ends.aft, ends.forward, intervals);
}

} // namespace evolute
