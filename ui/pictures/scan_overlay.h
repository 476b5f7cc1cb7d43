#pragma once

#include "core/digitizer/calibration.h"
#include "ui/widgets/plots/labels.h"

namespace evolute {

/// The calibrated grid, the calibration points, the traces and what they give, in colours that show on light
/// and dark images alike.
struct ScanOverlay {
    const Scan& scan;
    const std::optional<Calibration>& calibration;
    /// The trace that is in hand. With `isFinal`, as in a report, all are drawn as that one is.
    const Trace* current = nullptr;
    bool isFinal = false;
    bool stressesGrid = false;
    bool showsPoints = false; ///< Of the current trace.
    Polyline2 preview;
    std::vector<Polyline2> hull; ///< Lines of the hull that was made from it, as a check.

    /// `toScreen` maps the image's pixels. Without `labels`, as in the magnifier, lines are thin and there is
    /// no text.
    void draw(QPainter& painter, const QTransform& toScreen, Labels* labels) const;
};

/// A point that can be dragged.
void drawHandle(QPainter& painter, const QPointF& at, double size, const QColor& fill);

} // namespace evolute
