#pragma once

#include "core/rules/verdict.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

// These add to a plot of the vessel's GZ whose heel axis has its range.

/// Draws GZ and its area faint beyond the downflooding angle of each side.
void fadeLostLevers(PlotContent& plot, const Vessel& vessel);

/// The arm, with its static, dynamic and second crossings. Returns what could not be found, or nothing.
QString addHeelingArm(PlotContent& plot, const Vessel& vessel, const HeelingArm& arm, Ink ink);

/// A criterion's areas, angles and arms, on the side for which it is given.
void addFinding(PlotContent& plot, const Vessel& ship, const Finding& finding);

/// `range`, turned to the finding's side if it shows only the other, and widened to show all of the finding.
std::pair<double, double> rangeFor(const Vessel& vessel, const Finding& finding,
                                   std::pair<double, double> range);

} // namespace evolute
