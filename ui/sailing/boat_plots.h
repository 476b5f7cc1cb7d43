#pragma once

#include "core/sailing/boat/sailboat.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

/// Lift and drag against the angle of attack for both models. The chosen one is drawn solid.
PlotContent foilPlot(FoilModel chosen, const Units& units);

/// The hull's resistance coefficients against the Froude number, with a mark at `speed` if that is above
/// zero.
PlotContent coefficientPlot(const Sailboat& boat, double speed, const Units& units);

} // namespace evolute
