#pragma once

#include "core/hull/offset_grid.h"

#include <functional>

/// A panel is the stretch of a station from one of its corners to the next. These are the steps that the
/// shaping tools share.
namespace evolute {

/// The points of the side at which the curve has a corner, marked as a knuckle or not, by their index.
std::vector<int> cornersOf(const Station& station, SurfaceKind kind);

/// The corner at which a fin, a skeg or a bar keel under point `keel` meets the bottom, if the station has
/// one. `corners` are the station's, above the keel.
std::optional<int> finRootOf(const Station& station, int keel, const std::vector<int>& corners);

/// How far the points between two others stand off their chord, as a share of its length.
double sagOf(const Station& station, int from, int to);

/// How a panel follows one of its ends.
enum class Follow {
    Chord,   ///< It keeps its offsets from the chord, so a straight panel stays straight.
    Stretch, ///< It is scaled along each axis, so a flat bottom stays flat and an upright side upright.
    Top      ///< The same, but a rise fades quickly, so that a new sheer leaves the underwater body alone.
};

/// Moves the points between `moved` and `fixed` as `moved` would move `by`. Neither end is moved.
void carryPanel(Station& station, const Station& original, int moved, int fixed, const Vec2& by, Follow how);

/// Puts the points between two others on their chord.
void straightenPanel(Station& station, int from, int to);

/// True if the offsets between the stations' corners lie on the waterlines, as in a printed table.
bool isGridded(const Offsets& offsets);

/// Gives a station whose points have left the waterlines offsets on them again, along its present curve.
void regrid(Station& station, const Offsets& table);

/// False if a station that differs from `before` crosses itself, the centreline or its neighbour.
bool isSound(const Offsets& offsets, const Offsets& before);

/// Makes as much of a change as leaves the offsets sound, and returns that share of it, from 0 to 1.
double changeWhileSound(Offsets& offsets, const std::function<void(Offsets&, double)>& change);

} // namespace evolute
