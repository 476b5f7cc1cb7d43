#pragma once

#include "core/classroom/tableau.h"

namespace evolute {

/// The values that one number of an exhibit takes on a hand-out's slider, or in a film.
struct Sweep {
    Column column;              ///< Its key is that of exhibitNumber(), or `intervals`.
    std::vector<double> values; ///< Ascending by a round step.
    std::size_t present = 0;    ///< The place of the exhibit's own.

    Exhibit at(Exhibit exhibit, double value) const;
};

/// Of the heel; or of an experiment's dial where the barge finds its own heel; or of the number of intervals.
/// There are about `count` values at the most. Throws if the exhibit names a slider that it does not have.
Sweep mainSweep(const Tableau& tableau, int count);

Sweep kgSweep(const Tableau& tableau, int count);

} // namespace evolute
