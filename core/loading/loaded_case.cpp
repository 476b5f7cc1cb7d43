#include "core/loading/loaded_case.h"

namespace evolute {

LoadedCase floatedCase(const std::shared_ptr<const Hull>& hull, const Condition& condition,
                       const std::vector<Liquid>& liquids, double density, const Topsides& topsides,
                       const Particulars& typed, const std::vector<RuleSet>& rules)
{
    try {
        LoadedCase loaded{.stability =
                              std::make_shared<const HullStability>(hull, condition, density, liquids)};
        loaded.resting = restingTable(*loaded.stability);
        loaded.vessel.emplace(loaded.stability->curve(), condition.kg,
                              overridden(hullParticulars(*loaded.stability, topsides), typed), density);
        loaded.verdict = verdictOf(*loaded.vessel, rules);
        return loaded;
    } catch (const Error& error) {
        return {.problem = error.message()};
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
