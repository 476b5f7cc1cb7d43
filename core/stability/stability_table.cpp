#include "core/stability/stability_table.h"

#include "core/hydrostatics/hydrostatics.h"

#include <algorithm>

namespace evolute {
namespace {

ResultTable emptyStabilityTable(const RightingCurve& curve, Value deckEdgeHeel)
{
    ResultTable table;
    table.summary = {{hydrostaticColumn(&Hydrostatics::displacement), curve.displacement()},
                     {stabilityColumn("gm"), curve.gm()},
                     {stabilityColumn("equilibrium_heel"), curve.equilibriumHeel()},
                     {stabilityColumn("max_gz"), curve.maxGz()},
                     {stabilityColumn("max_gz_heel"), curve.maxGzHeel()},
                     {stabilityColumn("vanishing_heel"), curve.vanishingHeel()},
                     {stabilityColumn("deck_edge_heel"), deckEdgeHeel}};
    for (const char* key : {"heel", "gz", "kn", "area", "trim"})
        table.columns.push_back(stabilityColumn(key));
    for (const char* point : {"b", "m"}) {
        for (const char* axis : {"x", "y", "z"}) {
            Column column = stabilityColumn(point);
            column.point = column.key;
            column.key += QStringLiteral("_") + axis;
            column.title += QStringLiteral(" ") + axis;
            table.columns.push_back(column);
        }
    }
    return table;
}

} // namespace

Column stabilityColumn(const QString& key)
{
    using enum Quantity;
    const std::vector<Column> columns = {
        {"heel", Text::tr("Heel"), Angle, Text::tr("Angle of heel; positive with the starboard side down")},
        {"gz", Text::tr("GZ"), Length,
         Text::tr("Righting lever: the distance between the lines of weight and buoyancy")},
        {"kn", Text::tr("KN"), Length,
         Text::tr("The righting lever that the ship would have with G at the keel")},
        {"area", Text::tr("Area"), LeverArea,
         Text::tr("Dynamical stability: the area under GZ from upright, which is the work to heel the ship "
                  "per unit of weight")},
        {"trim", Text::tr("Trim"), Angle, Text::tr("Angle of trim; positive by the head")},
        {"b", Text::tr("B"), Length, Text::tr("Centre of buoyancy: the centre of the volume under water")},
        {"m", Text::tr("M"), Length, Text::tr("Metacentre: the centre of curvature of the path of B")},
        {"gm", Text::tr("GM"), Length,
         Text::tr("Metacentric height when upright, less the free-surface correction")},
        {"equilibrium_heel", Text::tr("Equilibrium heel"), Angle,
         Text::tr("The heel at which the ship floats at rest: upright, a list, or the angle of loll")},
        {"max_gz", Text::tr("Maximum GZ"), Length, Text::tr("The maximum righting lever on the low side")},
        {"max_gz_heel", Text::tr("Angle of maximum GZ"), Angle,
         Text::tr("The heel at which the righting lever is greatest")},
        {"vanishing_heel", Text::tr("Vanishing angle"), Angle,
         Text::tr("The angle of vanishing stability, beyond which the ship capsizes")},
        {"deck_edge_heel", Text::tr("Deck-edge immersion"), Angle,
         Text::tr("The heel at which any part of the deck edge is first immersed")},
    };
    return columns.at(std::ranges::find(columns, key, &Column::key) - columns.begin());
}

ResultTable stabilityTable(const RightingCurve& curve, const std::vector<double>& heels, Value virtualKg)
{
    ResultTable table = emptyStabilityTable(curve, {});
    for (const double heel : heels) {
        const double gz = curve.gz(heel);
        table.rows.push_back(
            {heel, gz, virtualKg ? Value(gz + *virtualKg * std::sin(heel)) : Value(), curve.area(heel)});
        table.rows.back().resize(table.columns.size());
    }
    return table;
}

ResultTable stabilityTable(const HullStability& stability, const std::vector<double>& heels)
{
    ResultTable table = emptyStabilityTable(stability.curve(), stability.deckEdgeHeel());
    for (const double heel : heels) {
        const HeeledShip ship = stability.at(heel);
        const Vec3 b = ship.flotation.immersion.buoyancyCentre;
        const Vec3 m = ship.flotation.metacentre();
        table.rows.push_back({heel, ship.gz, ship.kn, stability.curve().area(heel), ship.trim(), b.x(), b.y(),
                              b.z(), m.x(), m.y(), m.z()});
    }
    return table;
}

std::vector<double> usualHeels(const RightingCurve& curve)
{
    std::vector<double> heels;
    for (int angle = 0; angle <= 180; angle += 5)
        if (curve.covers(curve.lowSide() * angle * degree))
            heels.push_back(curve.lowSide() * angle * degree);
    return heels;
}

} // namespace evolute
