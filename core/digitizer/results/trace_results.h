#pragma once

#include "core/base/error.h"
#include "core/digitizer/calibration.h"
#include "core/geometry/plane_figure.h"
#include "core/hull/hull.h"
#include "core/stability/righting_curve.h"

/// What the traces of a scan amount to. Each throws, naming the place, if a trace cannot be what it is meant
/// as.
namespace evolute {

/// The spline through a trace of GZ. It goes through the origin only if it passes near it, since a listed
/// ship's does not go there. Its doubt holds the scan's errors. GM is the typed one, or comes from the picked
/// tangent, or else is estimated from the first ten degrees.
RightingCurve tracedCurve(const Scan& scan, const Trace& trace, Warnings& warnings);

/// Its landmarks, and GZ and the dynamical stability at these heels, or else every 2.5°; each with its ±.
ResultTable tracedCurveTable(const RightingCurve& curve, const Trace& trace, std::vector<double> heels = {});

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
/// A profile that is traced on it, or on one of the `others`, gives the keel, the stem and the stern.
Offsets tracedOffsets(const Scan& scan, Warnings& warnings, const std::vector<Scan>& others = {});

/// A hull's sections at the scan's stations, and its profile if the scan has one, as lines in the scan's
/// pixels.
std::vector<Polyline2> hullOverScan(const Scan& scan, const Hull& hull);

/// Warns of calibration points that lie more than a few pixels from where the others put them, and of
/// curves that lie outside them.
Warnings calibrationWarnings(const Scan& scan);

} // namespace evolute
