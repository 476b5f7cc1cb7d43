#pragma once

#include "core/geometry/spline_patch.h"
#include "core/hull/hull.h"

namespace evolute {

struct HullSplines {
    SplineBody skin;         ///< Both sides.
    double volumeChange = 0; ///< As a share of the hull's volume.
};

/// A patch along the hull between each two knuckles, and a flat face for a transom. It is refined until the
/// volume is within 0.015 %, if it can be. `stations` are places at which the hull may have a corner.
/// Throws if the hull's sides differ.
HullSplines splinesOf(const Hull& hull, const std::vector<double>& stations = {});

} // namespace evolute
