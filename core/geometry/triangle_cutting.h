#pragma once

#include "core/geometry/mesh.h"

#include <optional>

namespace evolute {

using Corners = std::array<Vec3, 3>;

inline Corners cornersOf(const Mesh& mesh, const Triangle& triangle)
{
    return {mesh.vertices[triangle[0]], mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]};
}

/// A stretch along which one triangle is crossed by another.
struct TriangleCut {
    Segment stretch;
    Vec3 across; ///< A unit vector at right angles to it, in the first triangle's plane.
};

std::optional<TriangleCut> cutOf(const Corners& triangle, const Corners& other);

/// Divides a triangle into convex pieces, none of which is crossed by a cut by more than `tolerance`.
std::vector<Polyline3> piecesBetween(const Corners& triangle, std::vector<TriangleCut> cuts,
                                     double tolerance);

/// Where a segment passes through a triangle, as a fraction of its way.
std::optional<double> piercing(const Segment& segment, const Corners& triangle);

double distanceFrom(const Corners& triangle, const Vec3& point);

/// The part of a convex polygon where `height` is not above zero. `heights` are those of its corners.
Polyline3 partBelow(const Polyline3& polygon, const std::vector<double>& heights);

/// Adds a convex polygon as a fan of triangles with vertices of its own.
void addPolygon(Mesh& mesh, const Polyline3& polygon);

} // namespace evolute
