#pragma once

#include "core/classroom/tableau.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

// All need the tableau to have a floater.

/// GZ, BM or the potential energy against heel.
PlotContent heelPlot(const Tableau& tableau, Exhibit::Graph graph);

/// The same without what marks the present heel.
PlotContent heelCurves(const Tableau& tableau, Exhibit::Graph graph);

/// The table of a ship's centres; only as it was given, if `brief`.
ResultTable centresTableOf(const Tableau& tableau, bool brief);

/// The closed forms and the wedges' working, as far as their layers are on, as rich text. Only the present
/// range is given if `brief`.
QString workingText(const Tableau& tableau, bool brief);

/// Leaves a question mark for each value.
void hideValues(std::vector<Readouts::Item>& figures);

/// B/D against d/D, with the rectangles that have swallowtails shaded.
PlotContent cuspMap(const Tableau& tableau);

std::vector<Readouts::Item> floaterFigures(const Tableau& tableau);

/// The exact rectangle's equations with their numbers, as rich text; those of the present range only if
/// `brief`.
QString closedFormsText(const Tableau& tableau, bool brief);

} // namespace evolute
