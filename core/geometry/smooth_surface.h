#pragma once

#include "core/geometry/mesh.h"

namespace evolute {

/// A mesh taken as the smooth surface that it stands for. A vertex on a crease is given once for each side.
struct SmoothSurface {
    Mesh mesh;
    std::vector<Vec3> normals; ///< At each vertex.
};

/// Creases are where the triangles meet at more than 30°, and along `creases`, to port and mirrored.
SmoothSurface smoothSurfaceOf(const Mesh& mesh, const std::vector<Polyline3>& creases = {});

/// At each vertex, as the area that the normals sweep over the area of the surface round it. It is zero where
/// a flat plate can be bent to the shape, positive on a dome and negative on a saddle.
std::vector<double> gaussianCurvature(const SmoothSurface& surface);

} // namespace evolute
