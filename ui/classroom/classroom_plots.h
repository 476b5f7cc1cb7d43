#pragma once

#include "ui/classroom/stage.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

// All need the stage to have a floater.

/// GZ, BM or the potential energy against heel.
PlotContent heelPlot(const Stage& stage, Exhibit::Graph graph);

/// B/D against d/D, with the rectangles that have swallowtails shaded.
PlotContent cuspMap(const Stage& stage);

std::vector<Readouts::Item> floaterFigures(const Stage& stage);

/// The exact rectangle's equations with their numbers, as rich text; those of the present range only if
/// `brief`.
QString closedFormsText(const Stage& stage, bool brief);

} // namespace evolute
