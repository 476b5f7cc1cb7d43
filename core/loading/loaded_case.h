#pragma once

#include "core/loading/loading.h"
#include "core/rules/verdict.h"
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

/// The same for a displacement and G that are given as they are. It has no `sum`.
LoadedCase floatedCase(const std::shared_ptr<const Hull>& hull, const Condition& condition,
                       const std::vector<Liquid>& liquids, double density, const Topsides& topsides,
                       const Particulars& typed, const std::vector<RuleSet>& rules);

} // namespace evolute
