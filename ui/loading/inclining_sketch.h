#pragma once

#include "ui/document/results.h"

class QWidget;

namespace evolute {

/// The ship from astern after any one shift of an inclining test, with the weight and the pendulums, and a
/// slider that goes through the shifts.
QWidget* incliningSketch(Document& document, Results& results);

} // namespace evolute
