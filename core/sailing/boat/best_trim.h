#pragma once

#include "core/sailing/boat/boat_model.h"

namespace evolute {

/// The fastest steady state on this course that is stable, within the heel limit, and has both controls
/// within ±90°. A boat whose keel has stalled is drifting, and does not count as sailing.
SteadyState bestTrim(const BoatModel& model, double wind, double course);

} // namespace evolute
