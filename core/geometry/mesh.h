#pragma once

#include "core/geometry/vectors.h"

#include <array>

namespace evolute {

using Triangle = std::array<int, 3>;

/// A surface of triangles. In a closed mesh they run anticlockwise as seen from outside.
struct Mesh {
    std::vector<Vec3> vertices;
    std::vector<Triangle> triangles;

    bool operator==(const Mesh&) const = default;
};

Box boundsOf(const Mesh& mesh);

/// Of a closed mesh; negative if it is wound inwards.
double volumeOf(const Mesh& mesh);

double surfaceAreaOf(const Mesh& mesh);

Mesh transformed(Mesh mesh, const Eigen::Affine3d& transform);

/// In the plane where this coordinate is zero.
Mesh mirrorImage(Mesh mesh, int axis);

/// Without the vertices that no triangle uses.
Mesh compacted(const Mesh& mesh);

/// Adds `more` to `mesh` as a further body.
void append(Mesh& mesh, const Mesh& more);

/// Along the triangle's normal, and as long as its area.
inline Vec3 areaVector(const Mesh& mesh, const Triangle& triangle)
{
    const Vec3& first = mesh.vertices[triangle[0]];
    return (mesh.vertices[triangle[1]] - first).cross(mesh.vertices[triangle[2]] - first) / 2;
}

/// Reverses the winding of every triangle.
void turnInsideOut(Mesh& mesh);

} // namespace evolute
