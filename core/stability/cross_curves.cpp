#include "core/stability/cross_curves.h"

#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/numerics/steps.h"
#include "core/stability/loaded_ship.h"
#include "core/stability/stability_table.h"

#include <algorithm>
#include <numeric>

namespace evolute {

CrossCurves crossCurves(const Hull& hull, const std::vector<double>& displacements,
                        const std::vector<double>& heels, double density, Value trim,
                        const Cancellation& cancellation)
{
    limits::listLength.check(std::ssize(displacements) * std::ssize(heels));
    std::vector<std::size_t> outwards(heels.size());
    std::iota(outwards.begin(), outwards.end(), 0);
    std::ranges::sort(outwards, {}, [&](std::size_t i) { return std::abs(heels[i]); });

    CrossCurves curves{displacements, heels, {}};
    for (const double displacement : displacements) {
        const Condition condition{.given = Condition::Given::Displacement,
                                  .amount = displacement,
                                  .kg = std::clamp(0.0, hull.bounds().min().z(), hull.bounds().max().z()),
                                  .trim = trim};
        const LoadedShip ship(hull, condition, density);
        std::array reached{ship.upright(), ship.upright()}; // to starboard, and to port
        std::vector<double> row(heels.size());
        for (const std::size_t i : outwards) {
            cancellation.checkpoint(static_cast<double>(curves.kn.size()) /
                                    static_cast<double>(displacements.size()));
            HeeledShip& position = reached[heels[i] < 0 ? 1 : 0];
            position = withPlace(quoted(Quantity::Mass, displacement),
                                 [&] { return ship.heeled(heels[i], position); });
            row[i] = position.kn;
        }
        curves.kn.push_back(std::move(row));
    }
    return curves;
}

std::vector<double> usualDisplacements(const Hull& hull, double density, const Units& units)
{
    const double draft = std::lerp(hull.bare().bounds().min().z(), lowestDeckHeight(hull), 0.9);
    const double volume =
        std::max(hull.body().immerse(hull.waterplane(draft)).volume, 0.3 * hull.body().volume());
    return roundValues(units, Quantity::Mass, 0, density * volume, 20);
}

std::vector<double> usualCrossCurveHeels()
{
    return roundValues(Units::standard(), Quantity::Angle, 0, 90 * degree, 9);
}

ResultTable crossCurveList(const CrossCurves& curves)
{
    ResultTable table;
    table.columns = {hydrostaticColumn(&Hydrostatics::displacement), stabilityColumn("heel"),
                     stabilityColumn("kn")};
    for (std::size_t i = 0; i < curves.displacements.size(); ++i)
        for (std::size_t j = 0; j < curves.heels.size(); ++j)
            table.rows.push_back({curves.displacements[i], curves.heels[j], curves.kn[i][j]});
    return table;
}

ResultTable crossCurveGrid(const CrossCurves& curves)
{
    ResultTable table;
    table.columns = {hydrostaticColumn(&Hydrostatics::displacement)};
    for (const double heel : curves.heels) {
        Column column = stabilityColumn("kn");
        column.key += "_" + plainFigure(heel / degree);
        column.title += " " + figure(heel / degree) + "°";
        table.columns.push_back(column);
    }
    for (std::size_t i = 0; i < curves.displacements.size(); ++i) {
        table.rows.push_back({curves.displacements[i]});
        table.rows.back().insert(table.rows.back().end(), curves.kn[i].begin(), curves.kn[i].end());
    }
    return table;
}

} // namespace evolute
