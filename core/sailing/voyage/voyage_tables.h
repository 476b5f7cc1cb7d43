#pragma once

#include "core/sailing/voyage/voyage.h"

namespace evolute {

/// "Arrived", "Aground", "Out of time" or "Out of data".
QString outcomeTitle(Voyage::Outcome outcome);

/// How it ended, where and when; and for a lack of data, what the data cover.
QString outcomeSentence(const Voyage& voyage, const Ocean& ocean);

/// For `scripts` the outcome is a fixed word and not a title.
std::vector<ResultTable::Figure> voyageFigures(const Voyage& voyage, bool forScripts);

/// The figures, and a row for each fix.
ResultTable voyageTable(const Voyage& voyage, bool forScripts);

/// The share that arrive, and the figures of each voyage as a row.
ResultTable startsTable(const std::vector<Voyage>& voyages, bool forScripts);

/// The fixes of all, each with the number of its start.
ResultTable tracksTable(const std::vector<Voyage>& voyages);

} // namespace evolute
