#pragma once

#include "core/stability/righting_curve.h"

// A table or a trace can be read in more than one way, and a verdict must hold for all of them.

namespace evolute {

/// Sets how far the curve's estimated GM may be out. `step` is the first heel at which a lever was given, and
/// `grain` the most by which a given lever may be wrong. The curve must start within a degree or two of
/// upright for the readings to mean much; if it does not, they lie far apart.
void setGmDoubt(RightingCurve& curve, double step, double grain);

/// Half a unit in the last decimal to which all these levers are rounded, and at most 5 mm.
double roundingOf(const std::vector<double>& levers);

/// The curve through a table's own levers that never overshoots them, as a spline may. Empty if the curve is
/// from no table, or from one so fine that it makes no difference.
std::optional<RightingCurve> plainestReading(const RightingCurve& curve);

/// The other curves that a scan's errors allow: lower, higher, and tilted either way about the maximum. There
/// are none if the curve is from no scan.
std::vector<RightingCurve> scanReadings(const RightingCurve& curve);

/// GZ = sin φ·(GM + growth·tan² φ).
RightingCurve::Sample wallSidedSample(double heel, double gm, double growth);

} // namespace evolute
