#pragma once

#include "core/sailing/boat/boat_model.h"

namespace evolute {

/// Resistance over ½ρV²S, upright and without leeway, where S is the canoe body's wetted area.
struct ResistanceCoefficients {
    double friction = 0; ///< By the Delft series, as is the next.
    double residuary = 0;
    double cubic = 0; ///< What the cubic law comes to.
};

/// The speed over √(g·Lwl).
double froudeNumber(const Sailboat& boat, double speed);

/// Against the Froude number, from 0.1 to the end of the Delft series.
std::vector<std::pair<double, ResistanceCoefficients>> resistanceCoefficients(const Sailboat& boat);

/// What heels a boat in a steady state, and what holds it up. Forces are positive to leeward.
struct HeelingBalance {
    double air = 0; ///< On the sail and the tail.
    double keel = 0;
    double weight = 0;
    double moment = 0; ///< Of the first two, as the model takes it: less by the cosine of the heel.

    double lever() const { return moment / weight; }
};

HeelingBalance heelingBalance(const BoatModel& model, const SteadyState& state);

} // namespace evolute
