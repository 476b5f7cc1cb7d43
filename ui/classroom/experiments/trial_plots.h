#pragma once

#include "core/classroom/tableau.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

// Both need the tableau to have a trial.

PlotContent trialPlot(const Tableau& tableau);

/// The four that matter most.
std::vector<Readouts::Item> trialFigures(const Tableau& tableau);

} // namespace evolute
