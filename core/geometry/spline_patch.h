#pragma once

#include "core/geometry/vectors.h"

namespace evolute {

/// A clamped, non-rational B-spline curve's degree and knots, each as often as it is repeated.
struct Knots {
    int degree = 1;
    std::vector<double> values;

    int poleCount() const { return static_cast<int>(values.size()) - degree - 1; }
};

struct SplineCurve {
    Knots knots;
    Polyline3 poles;
};

/// A B-spline surface. It faces the way of ∂u × ∂v.
struct SplinePatch {
    Knots u;
    Knots v;
    std::vector<Polyline3> poles; ///< A row along v for each step in u.

    /// The curve along v at the first or the last u.
    SplineCurve end(bool last) const { return {v, last ? poles.back() : poles.front()}; }
    /// The curve along v at this u.
    SplineCurve curveAt(double at) const;
};

/// The skin of a body.
struct SplineBody {
    std::vector<SplinePatch> patches;
    /// Plane faces, each inside a ring of curves that runs anticlockwise as seen from outside.
    std::vector<std::vector<SplineCurve>> flats;
};

SplineCurve reversed(SplineCurve curve);
Vec3 pointOn(const SplineCurve& curve, double at);

/// The cubic patch through a grid of points, a row for each of `us`. Like the hull's own curves, it does not
/// overshoot, and keeps straight runs straight. Between two points it is linear.
SplinePatch patchThrough(const std::vector<Polyline3>& rows, const std::vector<double>& us,
                         const std::vector<double>& vs);

/// The patch under a transform. It still faces outwards if that is a reflection.
SplinePatch transformed(SplinePatch patch, const Eigen::Affine3d& transform);

SplineBody transformed(SplineBody body, const Eigen::Affine3d& transform);

} // namespace evolute
