#include "core/geometry/spline_patch.h"

#include "core/numerics/cubic.h"

#include <algorithm>

namespace evolute {
namespace {

/// De Boor's algorithm. `poleAt` gives a pole by its index.
template <typename Poles>
Vec3 evaluated(const Knots& knots, double at, const Poles& poleAt)
{
    const std::vector<double>& t = knots.values;
    const int degree = knots.degree;
    const auto span =
        static_cast<int>(std::upper_bound(t.begin() + degree + 1, t.begin() + knots.poleCount(), at) -
                         t.begin()) -
        1;
    std::array<Vec3, 4> points;
    for (int i = 0; i <= degree; ++i)
        points[i] = poleAt(span - degree + i);
    for (int round = 1; round <= degree; ++round) {
        for (int i = degree; i >= round; --i) {
            const double low = t[span - degree + i];
            points[i] =
                points[i - 1] + (points[i] - points[i - 1]) * ((at - low) / (t[span + 1 + i - round] - low));
        }
    }
    return points[degree];
}

/// The Bézier points of the shape-preserving curve through points: three for each interval, and the last.
Polyline3 bezierPoints(const Polyline3& points, const std::vector<double>& places)
{
    Polyline3 poles(3 * points.size() - 2);
    std::vector<double> values(points.size());
    for (int axis = 0; axis < 3; ++axis) {
        std::ranges::transform(points, values.begin(), [axis](const Vec3& point) { return point[axis]; });
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            const Cubic piece = shapePreservingPiece(places, values, i);
            const double third = (places[i + 1] - places[i]) / 3;
            poles[3 * i][axis] = values[i];
            poles[3 * i + 1][axis] = values[i] + third * piece.slope(0);
            poles[3 * i + 2][axis] = values[i + 1] - third * piece.slope(1);
        }
    }
    poles.back() = points.back();
    return poles;
}

/// Replaces each line of points by its poles. A knot is double, and triple only where some line has a corner.
Knots interpolate(std::vector<Polyline3>& lines, const std::vector<double>& places)
{
    if (places.size() == 2)
        return {1, {places[0], places[0], places[1], places[1]}};
    for (Polyline3& line : lines)
        line = bezierPoints(line, places);
    Knots knots{3, std::vector(4, places.back())};
    for (std::size_t i = places.size() - 2; i > 0; --i) {
        const double share = (places[i] - places[i - 1]) / (places[i + 1] - places[i - 1]);
        const bool isSmooth = std::ranges::all_of(lines, [&](const Polyline3& line) {
            const Vec3 across = line[3 * i + 1] - line[3 * i - 1];
            return (line[3 * i - 1] + share * across - line[3 * i]).norm() <=
                   1e-6 * across.norm() + 1e-14 * line[3 * i].norm();
        });
        knots.values.insert(knots.values.end(), isSmooth ? 2 : 3, places[i]);
        for (Polyline3& line : lines)
            if (isSmooth)
                line.erase(line.begin() + static_cast<std::ptrdiff_t>(3 * i));
    }
    knots.values.insert(knots.values.end(), 4, places.front());
    std::ranges::reverse(knots.values);
    return knots;
}

std::vector<Polyline3> transposed(const std::vector<Polyline3>& rows)
{
    std::vector<Polyline3> columns(rows.front().size());
    for (const Polyline3& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            columns[i].push_back(row[i]);
    return columns;
}

} // namespace

SplineCurve SplinePatch::curveAt(double at) const
{
    SplineCurve curve{v};
    for (int j = 0; j < v.poleCount(); ++j)
        curve.poles.push_back(evaluated(u, at, [&](int i) { return poles[i][j]; }));
    return curve;
}

SplineCurve reversed(SplineCurve curve)
{
    std::vector<double>& knots = curve.knots.values;
    const double sum = knots.front() + knots.back();
    std::ranges::reverse(knots);
    for (double& knot : knots)
        knot = sum - knot;
    std::ranges::reverse(curve.poles);
    return curve;
}

Vec3 pointOn(const SplineCurve& curve, double at)
{
    return evaluated(curve.knots, at, [&](int i) { return curve.poles[i]; });
}

SplinePatch patchThrough(const std::vector<Polyline3>& rows, const std::vector<double>& us,
                         const std::vector<double>& vs)
{
    std::vector<Polyline3> lines = rows;
    const Knots v = interpolate(lines, vs);
    lines = transposed(lines);
    const Knots u = interpolate(lines, us);
    return {u, v, transposed(lines)};
}

SplinePatch transformed(SplinePatch patch, const Eigen::Affine3d& transform)
{
    const bool reflects = transform.linear().determinant() < 0;
    if (reflects)
        patch.v = reversed(patch.end(false)).knots;
    for (Polyline3& row : patch.poles) {
        for (Vec3& pole : row)
            pole = transform * pole;
        if (reflects)
            std::ranges::reverse(row);
    }
    return patch;
}

SplineBody transformed(SplineBody body, const Eigen::Affine3d& transform)
{
    for (SplinePatch& patch : body.patches)
        patch = transformed(std::move(patch), transform);
    for (std::vector<SplineCurve>& ring : body.flats) {
        for (SplineCurve& curve : ring)
            for (Vec3& pole : curve.poles)
                pole = transform * pole;
        if (transform.linear().determinant() < 0) {
            std::ranges::reverse(ring);
            std::ranges::transform(ring, ring.begin(), reversed);
        }
    }
    return body;
}

} // namespace evolute
