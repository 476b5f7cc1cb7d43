#pragma once

#include "core/classroom/tableau.h"
#include "ui/classroom/sketch.h"

namespace evolute {

/// The barge in the water with its gear, as the viewer sees it. The tableau must have a trial.
void drawTrial(Sketch& sketch, const Tableau& tableau);

/// It stays the same as the heel and the dials change.
QRectF trialFrame(const Exhibit& exhibit);

} // namespace evolute
