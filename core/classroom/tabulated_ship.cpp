#include "core/classroom/tabulated_ship.h"

#include "core/base/text.h"

#include <algorithm>

namespace evolute {

TabulatedShip lido9()
{
    return {"Lido 9",
            {{0, 1.729, 0, 1.272, 4.596},
             {15 * degree, 1.575, 1.122, 1.121, 3.711},
             {30 * degree, 1.163, 1.979, 0.711, 2.857},
             {45 * degree, 0.600, 2.595, 0.107, 1.830},
             {60 * degree, -0.012, 2.945, -0.625, 0.479},
             {75 * degree, -0.693, 2.874, -1.393, -0.869},
             {90 * degree, -1.354, 2.539, -2.108, -1.471}},
            {{0, 0.5},
             {0.24, 0.5},
             {0.24, 0.58},
             {1.1, 1},
             {1.787, 1.25},
             {2.46, 1.5},
             {2.902, 1.75},
             {3.1, 2},
             {3.176, 2.25},
             {3.2, 2.5},
             {3.218, 2.75},
             {3.23, 3},
             {3.23, 3.36},
             {2.099, 3.425},
             {0, 3.489}}};
}

MetacentricCurves tabulatedCentres(const TabulatedShip& ship)
{
    std::vector<Centres> positions;
    for (const TabulatedShip::Row& row : ship.rows) {
        const Vec2 n = row.kn * acrossAt(row.heel);
        positions.push_back(
            {row.heel, n + row.b * upAt(row.heel), row.m - row.b, n + row.water * upAt(row.heel)});
    }
    return {positions, [positions](double heel) {
                return *std::ranges::min_element(
                    positions, {}, [&](const Centres& one) { return std::abs(one.heel - heel); });
            }};
}

ResultTable tabulatedShipTable(const TabulatedShip& ship)
{
    using enum Quantity;
    const QString vertical = Text::tr("True height above K, with the ship heeled");
    const QString turned = Text::tr("In the ship's axes: KN and the height, turned through the heel");
    ResultTable table{
        .columns = {{"heel", Text::tr("Heel"), Angle},
                    {"water", Text::tr("Water level"), Length, vertical},
                    {"kn", Text::tr("KN"), Length, Text::tr("The distance from K to the line of buoyancy")},
                    {"b", Text::tr("B"), Length, vertical},
                    {"m", Text::tr("M"), Length, vertical},
                    {"b_y", Text::tr("B y"), Length, turned},
                    {"b_z", Text::tr("B z"), Length, turned},
                    {"m_y", Text::tr("M y"), Length, turned},
                    {"m_z", Text::tr("M z"), Length, turned}}};
    const std::vector<Centres> positions = tabulatedCentres(ship).positions;
    for (std::size_t i = 0; i < positions.size(); ++i) {
        const TabulatedShip::Row& row = ship.rows[i];
        const Centres& at = positions[i];
        table.rows.push_back(
            {row.heel, row.water, row.kn, row.b, row.m, at.b.x(), at.b.y(), at.m().x(), at.m().y()});
    }
    return table;
}

} // namespace evolute
