#pragma once

#include "core/rules/verdict.h"
#include "ui/widgets/plot_content.h"

namespace evolute {

// Both add to a plot of the vessel's GZ whose heel axis has its range.

/// The arm, with its static, dynamic and second crossings. Returns what could not be found, or nothing.
QString addHeelingArm(PlotContent& plot, const Vessel& vessel, const HeelingArm& arm, Ink ink);

/// A criterion's areas, angles and arms.
void addFinding(PlotContent& plot, const Vessel& vessel, const Finding& finding);

/// The least heel range, within `range`'s far end, that shows all of a finding.
std::pair<double, double> rangeFor(const Vessel& vessel, const Finding& finding,
                                   std::pair<double, double> range);

} // namespace evolute
