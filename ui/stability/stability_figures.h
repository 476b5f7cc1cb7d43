#pragma once

#include "ui/stability/subject.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

/// The large figures at the document's heel. `ship` is the hull as she lies there, or null if there is none.
std::vector<Readouts::Item> stabilityFigures(const Subject& subject, const HeeledShip* ship);

} // namespace evolute
