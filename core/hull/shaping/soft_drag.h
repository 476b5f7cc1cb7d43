#pragma once

#include "core/hull/offset_grid.h"

#include <map>
#include <set>

namespace evolute {

/// How far a soft drag is felt, in metres.
struct Reach {
    double along = 0; ///< Fore and aft.
    double round = 0; ///< Along the girth.
};

/// The reach that is this share of the hull's length, and twice that share of its greatest half girth.
Reach reachOf(const Offsets& offsets, double share);

/// The share of a drag that each offset takes: (1 − r²)³, where r is its distance from the nearest dragged
/// point in units of the reach. It falls to zero at a knuckle that is not itself dragged. Zeros are left out.
std::map<PointRef, double> softWeights(const Offsets& offsets, const std::set<PointRef>& dragged,
                                       const Reach& reach);

/// Moves the dragged points as movePoints() does, and the others by their weights. Returns false if the move
/// stopped short, where the hull would cross itself or the centreline.
bool dragPoints(Offsets& offsets, const std::set<PointRef>& dragged,
                const std::map<PointRef, double>& weights, const Vec2& by, bool free, double precision);

/// The offset nearest to a point on either side of the ship. Empty if there are none.
std::optional<PointRef> nearestOffset(const Offsets& offsets, const Vec3& point);

/// The direction out of the hull at an offset, as (y, z).
Vec2 outwardAt(const Offsets& offsets, PointRef point);

} // namespace evolute
