#include "core/rules/loaded_case.h"

#include "core/rules/vessel_sources.h"

namespace evolute {

LoadedCase floatedCase(const std::shared_ptr<const Hull>& hull, const Condition& condition,
                       const std::vector<Liquid>& liquids, double density, const Topsides& topsides,
                       const Particulars& typed, const std::vector<RuleSet>& rules)
{
    try {
        LoadedCase loaded{.stability =
                              std::make_shared<const HullStability>(hull, condition, density, liquids)};
        loaded.resting = restingTable(*loaded.stability);
        loaded.vessel = vesselOf(*loaded.stability, topsides, typed, density);
        loaded.verdict = verdictOf(*loaded.vessel, rules);
        return loaded;
    } catch (const Error& error) {
        return {.problem = error.message()};
    }
}

std::optional<KgStanding> kgStanding(const QString& name, const LoadedCase& loaded, const JudgedHull& ship,
                                     const Cancellation& cancellation)
{
    if (!loaded.vessel || !loaded.vessel->kg || !loaded.vessel->particulars.displacement ||
        ship.rules.empty())
        return std::nullopt;
    try {
        return kgStanding(name, *loaded.vessel, loaded.verdict,
                          loaded.stability ? limitingKg(ship, *loaded.stability, cancellation)
                                           : limitingKg(*loaded.vessel, ship.rules));
    } catch (const Error&) {
        return std::nullopt; // the verdict says what is lacking
    }
}

LoadedCase loadedCase(const Loading& loading, const LoadCase& load, const TankSpaces& spaces, double density,
                      const Topsides& topsides, const Particulars& typed, const std::vector<RuleSet>& rules)
{
    try {
        const LoadSum sum = loadSum(loading, load, spaces, density);
        LoadedCase loaded =
            floatedCase(spaces.hull, sum.condition, sum.liquids, density, topsides, typed, rules);
        loaded.sum = sum;
        return loaded;
    } catch (const RowError& error) {
        return {.problem = error.message(), .fault = error};
    } catch (const Error& error) {
        return {.problem = error.message()};
    }
}

} // namespace evolute
