#pragma once

#include "core/base/cancellation.h"
#include "core/sailing/boat/boat_model.h"

namespace evolute {

/// Sets both controls to every multiple of `step`, and finds where she then sails steadily. Gives the states
/// that bestTrim() would count, whatever their heel short of capsizing, all with the wind to port.
///
/// It shares only the forces with bestTrim(), so each checks the other.
std::vector<SteadyState> sweptStates(const BoatModel& model, double wind, double step,
                                     const Cancellation& cancellation = {});

} // namespace evolute
