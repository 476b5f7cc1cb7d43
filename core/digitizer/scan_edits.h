#pragma once

#include "core/digitizer/tracing/line_tracing.h"

/// Changes to a scan that take more than setting a field.
namespace evolute {

/// A calibration point near a click. With `reach`, it snaps to a crossing of lines that is so near. Its doubt
/// is how far it may be from that crossing, or, where there is none, how well one can click.
AxisPoint axisPointAt(const InkImage& image, const Vec2& pixel, double reach);

/// Takes another scan's calibration and units, as for the next page of a booklet. Each point snaps to a
/// crossing near it.
void reuseCalibration(Scan& scan, const Scan& other, const InkImage& image);

/// Exchanges x and y in the calibration, for a sheet that is drawn the other way round.
void swapAxes(Scan& scan);

/// Turns the image a quarter clockwise, with all that is marked on it. `height` is its height before that.
void turnClockwise(Scan& scan, int height);

/// What a trace of this kind says of the line that a click on the scan means.
LineHints hintsFor(const Scan& scan, Trace::Kind kind, const Vec2& click);

/// A station that was followed to both ends, from its keel and without any deck or sheer line beyond its deck
/// edge.
Polyline2 keelToDeck(const Scan& scan, Polyline2 line);

/// The number for the next station: the steps between the last two go on.
double nextStationNumber(const Scan& scan);

/// Sets the position of each numbered station from the scan's spacing.
void placeStations(Scan& scan);

} // namespace evolute
