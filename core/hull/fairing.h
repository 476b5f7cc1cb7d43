#pragma once

#include "core/hull/offset_grid.h"

#include <set>

namespace evolute {

/// Moves each chosen point by at most `tolerance`, so that curvature changes as gently as it can round the
/// stations and along the hull, between knuckles. Unlike straightening, that leaves an arc as it is.
/// Points on a waterline stay on it. The keel, the chines and the sheer are faired along the ship only, and
/// stay sharp. Returns the greatest move.
double fair(Offsets& offsets, const std::set<PointRef>& chosen, double tolerance);

/// The same with an even pressure on the chosen points, just enough to keep the volume under this draught.
/// Throws if they cannot.
double fairKeepingVolume(Offsets& offsets, const std::set<PointRef>& chosen, double tolerance, double draft);

/// A tooth of a curvature comb.
struct CombTooth {
    Vec2 root;
    Vec2 curvature; ///< Points to the centre of curvature.
};

/// Adds evenly spaced teeth along one piece of a curve, which runs from x = `from` to `to`.
void addTeeth(std::vector<CombTooth>& teeth, const Cubic& piece, double from, double to, int count);

/// Along a station's side, as (y, z).
std::vector<CombTooth> stationComb(const Station& station, SurfaceKind kind);
/// Along the curve through the half-breadths at height `z`, as (x, y).
std::vector<CombTooth> waterlineComb(const Offsets& offsets, double z);

} // namespace evolute
