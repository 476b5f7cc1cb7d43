#pragma once

#include "core/hull/station_curve.h"

namespace evolute {

/// Names one offset of a table.
struct PointRef {
    int station = 0;
    int point = 0;

    auto operator<=>(const PointRef&) const = default;
};

/// A number in the grid view of a station.
struct GridCell {
    std::optional<double> value; ///< Empty below the keel and above the deck.
    std::optional<int> point;    ///< The offset that it is. Without one, the value is read off the curve.
};

/// A station as a row of the grid. Reading it never changes the station.
struct GridRow {
    std::vector<GridCell> halfBreadths; ///< At each waterline; the widest, where the station meets it twice.
    int keel = 0;                       ///< The lowest point that belongs to the hull.
    int deckEdge = 0;
};

/// The index of the lowest offset that belongs to the hull, up to the one at the deck edge.
int keelOf(const Station& station, int deckEdge);

GridRow gridRow(const Offsets& offsets, std::size_t station);

/// False if a station has a knuckle or turns back down, which only the list of its points shows.
bool fitsGrid(const Offsets& offsets);

/// The index of the waterline on which a height lies, if it lies on one.
std::optional<std::size_t> waterlineAt(const Offsets& offsets, double z);

// Edits of one row. Each keeps as much of the station as the new value allows, and throws if it cannot be
// made.

/// Below the keel or above the deck, this extends the station. An empty value removes the offset.
void setHalfBreadth(Offsets& offsets, std::size_t station, std::size_t waterline, std::optional<double> y);
void setKeelHeight(Offsets& offsets, std::size_t station, double z);
void setDeckHeight(Offsets& offsets, std::size_t station, double z);
void setDeckBreadth(Offsets& offsets, std::size_t station, double y);

/// Gives the station an offset at height `z`, on its present curve, and returns it. Empty if it does not
/// reach `z`.
std::optional<int> addPointAtHeight(Station& station, SurfaceKind kind, double z);
/// The same at a girth along the side.
int addPointAtGirth(Station& station, SurfaceKind kind, double girth);

} // namespace evolute
