#pragma once

#include "core/hull/lines_plan.h"
#include "core/project/project.h"

#include <QDate>

namespace evolute {

/// A lines plan as it is issued, on A3. The sheet is at full size in metres, with the profile in ship
/// coordinates; its frame is the edge of the paper.
struct IssuedLines {
    LinesSheet sheet;
    double ratio = 1; ///< The scale is one to this.
};

/// With numbered stations, waterlines and buttocks that are round in the project's units, the main
/// dimensions, a scale bar and a title block.
IssuedLines issuedLines(const Project& project, const Hull& hull, const QDate& date = QDate::currentDate());

} // namespace evolute
