#pragma once

#include "core/loading/loading.h"
#include "core/rules/kg_standing.h"
#include "core/stability/topsides.h"

namespace evolute {

/// A loading condition afloat and judged. Each part is there as far as the work came.
struct LoadedCase {
    std::optional<LoadSum> sum;
    std::shared_ptr<const HullStability> stability;
    ResultTable resting;
    std::optional<Vessel> vessel;
    Verdict verdict;
    QString problem;               ///< Why it came no further.
    std::optional<RowError> fault; ///< If that is the fault of one row.

    /// The heel at which she rests; a hull's is positive to starboard.
    Value list() const
    {
        return stability ? stability->curve().equilibriumHeel()
               : vessel  ? vessel->curve.equilibriumHeel()
                         : Value();
    }
};

/// It throws nothing, so that one bad condition does not hide the others.
LoadedCase loadedCase(const Loading& loading, const LoadCase& load, const TankSpaces& spaces, double density,
                      const Topsides& topsides, const Particulars& typed, const std::vector<RuleSet>& rules);

/// How a case stands to its own limiting KG. Empty if it has no curve, KG or displacement, or if the rules
/// set no limit or lack a particular. `ship` holds the rules, and may be without a hull if the case has none.
std::optional<KgStanding> kgStanding(const QString& name, const LoadedCase& loaded, const JudgedHull& ship,
                                     const Cancellation& cancellation = {});

/// The same as loadedCase() for a displacement and G that are given as they are. It has no `sum`.
LoadedCase floatedCase(const std::shared_ptr<const Hull>& hull, const Condition& condition,
                       const std::vector<Liquid>& liquids, double density, const Topsides& topsides,
                       const Particulars& typed, const std::vector<RuleSet>& rules);

} // namespace evolute
