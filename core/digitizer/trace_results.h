#pragma once

#include "core/base/error.h"
#include "core/digitizer/calibration.h"
#include "core/geometry/plane_figure.h"
#include "core/hull/offsets.h"
#include "core/stability/righting_curve.h"

/// What the traces of a scan amount to. Each throws, naming the place, if a trace cannot be what it is meant
/// as.
namespace evolute {

/// The spline through a trace of GZ. It is not forced through the origin, since a listed ship's does not go
/// there. GM is the typed one, or comes from the picked tangent, or else is estimated from the first ten
/// degrees.
RightingCurve tracedCurve(const Scan& scan, const Trace& trace, Warnings& warnings);

/// Its landmarks, and GZ and the dynamical stability every 2.5°.
ResultTable tracedCurveTable(const RightingCurve& curve, const Trace& trace);

/// The area between two heels, and then those that the rules ask for. There is none where the curve does not
/// reach.
std::vector<ResultTable::Figure> tracedAreas(const RightingCurve& curve, double from = 0,
                                             double to = 30 * degree);

/// The properties of a figure or of half a waterline; nothing for any other trace.
ResultTable tracedFigureTable(const Scan& scan, const Trace& trace);

/// A figure less the holes in it, the figure round a hole, or a half figure made whole; in the drawing's
/// unit.
PlaneFigure tracedFigure(const Scan& scan, const Trace& trace);

/// That figure's border, and then its holes.
std::vector<Polyline2> tracedRings(const Scan& scan, const Trace& trace);

/// The points' values, and the distance to each from the one before.
ResultTable tracedPoints(const Scan& scan, const Trace& trace);

/// The scan's stations as a hull, with few enough points to edit.
Offsets tracedOffsets(const Scan& scan, Warnings& warnings);

/// Warns of calibration points that lie more than a few pixels from where the others put them.
Warnings calibrationWarnings(const Scan& scan);

} // namespace evolute
