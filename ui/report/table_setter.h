#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

namespace evolute {

/// Sets a table on as many pages as it takes, with its title and its head on each.
void setTable(PageFlow& flow, const Report::Table& table);

/// The title of a table or a picture, kept on one page with so much of what follows.
void setCaption(PageFlow& flow, const QString& title, double following);

} // namespace evolute
