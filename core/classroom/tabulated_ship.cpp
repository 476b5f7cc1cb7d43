#include "core/classroom/tabulated_ship.h"

#include "core/base/text.h"
#include "core/numerics/cubic.h"

#include <algorithm>

namespace evolute {

namespace {

Centres centresOfRow(const TabulatedShip::Row& row)
{
    const Vec2 n = row.kn * acrossAt(row.heel);
    return {row.heel, n + row.b * upAt(row.heel), row.m - row.b, n + row.water * upAt(row.heel)};
}

} // namespace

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
    std::ranges::transform(ship.rows, std::back_inserter(positions), centresOfRow);
    return {positions, [positions](double heel) {
                return *std::ranges::min_element(
                    positions, {}, [&](const Centres& one) { return std::abs(one.heel - heel); });
            }};
}

MetacentricCurves splinedCentres(const TabulatedShip& ship)
{
    using Row = TabulatedShip::Row;
    static constexpr std::array columns{&Row::water, &Row::kn, &Row::b, &Row::m};
    const auto column = [&](double Row::*member) {
        std::vector<double> values;
        std::ranges::transform(ship.rows, std::back_inserter(values), member);
        return values;
    };
    const std::vector<double> heels = column(&Row::heel);
    std::array<std::vector<double>, columns.size()> slopes;
    for (std::size_t k = 0; k < columns.size(); ++k)
        slopes[k] = splineSlopes(heels, column(columns[k]));
    const auto at = [rows = ship.rows, heels, slopes](double heel) {
        Row row{std::clamp(heel, heels.front(), heels.back())};
        const std::size_t i = intervalOf(heels, row.heel);
        const double width = heels[i + 1] - heels[i];
        for (std::size_t k = 0; k < columns.size(); ++k)
            row.*columns[k] =
                Cubic(width, rows[i].*columns[k], rows[i + 1].*columns[k], slopes[k][i], slopes[k][i + 1])
                    .value((row.heel - heels[i]) / width);
        return centresOfRow(row);
    };
    MetacentricCurves curves{{at(heels.front())}, at};
    for (std::size_t i = 0; i + 1 < heels.size(); ++i) {
        const int parts = std::max(1, qRound((heels[i + 1] - heels[i]) / degree));
        for (int k = 1; k <= parts; ++k)
            curves.positions.push_back(at(std::lerp(heels[i], heels[i + 1], static_cast<double>(k) / parts)));
    }
    return curves;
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
