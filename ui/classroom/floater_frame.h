#pragma once

#include "core/classroom/tableau.h"

#include <QTransform>

namespace evolute {

/// From the body's axes to the drawing, with the body as it is in `at`.
QTransform placementOf(const Tableau& tableau, const Centres& at);

/// The part of the drawing that the exhibit's zoom asks for.
QRectF floaterFrame(const Tableau& tableau);

/// Leaves a strip of so many pixels free at the foot of a view of this height.
QRectF withRoomBelow(QRectF frame, double strip, double height);

} // namespace evolute
