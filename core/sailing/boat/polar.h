#pragma once

#include "core/base/cancellation.h"
#include "core/sailing/boat/boat_model.h"
#include "core/sailing/boat/speed_polar.h"

namespace evolute {

/// The best that a boat can do in one wind.
struct PolarCurve {
    double wind = 0;
    std::vector<SteadyState> states;
    /// Where she makes most towards the wind and away from it. Their speed is zero if she makes none.
    SteadyState upwind;
    SteadyState downwind;
};

/// Whether, between two neighbouring courses, her best trim gives way to quite another at another speed.
bool jumpsBetween(const SteadyState& a, const SteadyState& b);

/// The best trim on each course in each wind, on all cores. The best courses are left out.
std::vector<PolarCurve> polarOf(const BoatModel& model, const std::vector<double>& winds,
                                const std::vector<double>& courses, const Cancellation& cancellation = {});

/// For drawing: every 5°, and also the best courses and the very edges of what she can sail.
std::vector<PolarCurve> wholePolarOf(const BoatModel& model, const std::vector<double>& winds,
                                     const Cancellation& cancellation = {});

/// A polar from a table, which knows speeds and nothing else.
std::vector<PolarCurve> wholePolarOf(const SpeedPolar& polar, const std::vector<double>& winds);

/// With the winds raised to what they are at 10 m.
SpeedPolar speedPolarOf(const BoatModel& model, const std::vector<PolarCurve>& curves);

/// For voyages and files: from 1 to 60 knots at 10 m.
SpeedPolar speedPolarOf(const BoatModel& model, const Cancellation& cancellation = {});

double greatestSpeed(const std::vector<PolarCurve>& curves);

/// Wind, course, speed, sail, tail, leeway and heel.
std::vector<Column> steadyStateColumns();
std::vector<Value> steadyStateRow(const SteadyState& state);

ResultTable polarTable(const std::vector<PolarCurve>& curves);

} // namespace evolute
