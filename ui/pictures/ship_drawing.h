#pragma once

#include "core/stability/topsides.h"
#include "ui/widgets/plots/labels.h"

namespace evolute {

// Parts of a ship's profile. `toPixels` takes (x, z).

/// The hull with her superstructure behind it.
void drawProfile(QPainter& painter, const QTransform& toPixels, const SideView& side,
                 const Polyline2& skyline);

/// Across the whole of `bounds`.
void drawSea(QPainter& painter, const QTransform& toPixels, const QRectF& bounds, const Waterplane& water);

/// A ring, red if it is under water.
void drawOpening(QPainter& painter, const QPointF& at, bool isUnder);

/// What holds hull, skyline and openings.
QRectF profileFrame(const SideView& side, const Topsides& topsides);

} // namespace evolute
