#pragma once

#include "core/numerics/cubic.h"

namespace evolute {

/// How a batten through some pins bends when one of them is moved by a unit.
///
/// It is a cubic spline, so the curvature has no jump. It feels three pins to each side, and nothing moves
/// beyond those, or in and beyond a span that is held.
class Batten {
public:
    /// `pins` ascend. `held` has a flag for each span between them, or is empty; the two spans beside the
    /// moved pin bend in any case.
    Batten(const std::vector<double>& pins, std::size_t moved, const std::vector<bool>& held = {});

    double at(double x) const;

private:
    std::vector<double> m_pins;
    std::vector<Cubic> m_pieces;
};

} // namespace evolute
