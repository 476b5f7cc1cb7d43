#pragma once

#include "core/geometry/vectors.h"

#include <vector>

namespace evolute {

struct OffsetPoint {
    double y = 0; ///< Half-breadth.
    double z = 0; ///< Height above the baseline.
    bool knuckle = false;

    Vec2 position() const { return {y, z}; }
    bool operator==(const OffsetPoint&) const = default;
};

/// Half of a section, from the keel to the deck. It may turn back on itself, as at a bulb or a tunnel.
/// A level line joins the first point to the centreline, and the deck joins the last.
struct Station {
    double x = 0;
    std::vector<OffsetPoint> points;
    double camber = 0; ///< The rise of the deck from the last point to the centreline, as a parabola.

    bool operator==(const Station&) const = default;
};

enum class SurfaceKind { Smooth, Linear };

/// A hull, symmetric about its centreline, as a table of offsets.
///
/// The stations alone give the shape. The grid of half-breadths is a view of them: a cell is the
/// station's point at the height of one of `waterlines`.
struct Offsets {
    std::vector<Station> stations;  ///< From aft to forward.
    std::vector<double> waterlines; ///< Ascending.
    SurfaceKind surface = SurfaceKind::Smooth;
    /// False when the table merely stops at its top waterline, so that the real hull may go on above.
    bool hasDeck = true;
    /// From the vertical; positive if the top is further aft than the foot. See Transom.
    double transomRake = 0;

    bool operator==(const Offsets&) const = default;
};

/// Heights this close, in metres, are the same waterline.
inline constexpr double sameHeight = 1e-9;

/// True for a station that ends where it began, clear of the centreline: one of twin hulls.
bool isLoop(const Station& station);

/// The station's points, closed along the centreline.
Polyline2 halfOutline(const Station& station);

/// The box round all the offsets, on the port side.
Box boundsOf(const Offsets& offsets);

/// Throws, naming the station, unless a surface can be laid through the offsets.
void validate(const Offsets& offsets);

} // namespace evolute
