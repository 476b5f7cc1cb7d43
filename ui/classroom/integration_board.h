#pragma once

#include "core/classroom/tableau.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

/// All that the lesson on integration shows of one waterline.
struct IntegrationBoard {
    Units units;
    PlotContent drawing;
    PlotContent errors;
    std::vector<Readouts::Item> figures;
    ResultTable working;
    QString formula;
    QString warning;
};

/// With `brief`, the working has only the columns for the area and It. Throws if there is no waterline.
IntegrationBoard integrationBoard(const Tableau& tableau, bool brief);

} // namespace evolute
