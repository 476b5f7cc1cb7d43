#pragma once

#include "core/classroom/experiments/trial.h"

namespace evolute {

/// A barge with upright sides, seen from the side with its bow to the right, and exact at any trim. For the
/// trim experiment, the forward third tapers to a point; the bilged barge is a box.
Trial trimmingTrial(const Exhibit& exhibit);

} // namespace evolute
