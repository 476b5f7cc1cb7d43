#pragma once

#include "core/geometry/spline_patch.h"
#include "core/hull/parts/part.h"

namespace evolute {

// The shape of a valid part by itself: without its twin, and not trimmed at the deck edge.

/// Closed, and wound outwards.
Mesh meshOf(const Part& part);

/// Flat faces, and a smooth patch for each side of what is round.
SplineBody splinesOf(const Part& part);

/// A flat face for each triangle.
SplineBody splinesOf(const Mesh& mesh);

/// All that stands over a deck, up to `top`. `edge` has the deck edge's points on both sides.
Mesh spaceOverDeck(const Polyline3& edge, double top);

} // namespace evolute
