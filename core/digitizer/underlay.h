#pragma once

#include "core/digitizer/calibration.h"

namespace evolute {

/// Where pixels of a scan lie in the view that it is behind, in metres: as (y, z) in the body plan, with the
/// fore body to the right, as (x, z) in the profile, and as (x, y) in the half-breadth plan. Throws if the
/// scan is not calibrated, or has a logarithmic axis.
Polyline2 underlayPlaces(const Scan& scan, const Underlay& underlay, const Polyline2& pixels);

} // namespace evolute
