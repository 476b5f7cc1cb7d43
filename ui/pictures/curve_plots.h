#pragma once

#include "core/stability/righting_curve.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

/// GZ between two heels, or as much of that as the curve covers.
QPolygonF leverPoints(const RightingCurve& curve, double from, double to);

/// The heels from upright to `reach` on the low side, or to where the curve ends.
std::pair<double, double> lowSideRange(const RightingCurve& curve, double reach);

/// Axes for a righting curve between two heels, with no curves yet.
PlotContent leverPlot(const Units& units, double from, double to);

/// The same with GZ and the dynamical stability on them.
PlotContent stabilityPlot(const RightingCurve& curve, const Units& units, double from, double to);

/// The region between GZ and the axis, from one heel to another.
QPolygonF areaUnder(const RightingCurve& curve, double from, double to);

} // namespace evolute
