#include "core/geometry/smooth_surface.h"

#include "core/base/units.h"
#include "core/geometry/mesh_topology.h"

#include <algorithm>
#include <set>

namespace evolute {

SmoothSurface smoothSurfaceOf(const Mesh& mesh, const std::vector<Polyline3>& creases)
{
    const double grain = 1e-7 * boundsOf(mesh).sizes().norm();
    const auto keyOf = [grain](const Vec3& point) {
        return std::array{std::llround(point.x() / grain), std::llround(std::abs(point.y()) / grain),
                          std::llround(point.z() / grain)};
    };
    std::set<std::array<long long, 3>> creased;
    for (const Polyline3& line : creases)
        for (const Vec3& point : line)
            creased.insert(keyOf(point));
    std::vector<bool> isCreased;
    isCreased.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        isCreased.push_back(creased.contains(keyOf(vertex)) || (!creases.empty() && vertex.y() == 0));

    // The corners of the triangles that meet smoothly at a vertex become one.
    Patches corners(3 * mesh.triangles.size());
    const auto cornerOf = [&](int triangle, int vertex) {
        const Triangle& own = mesh.triangles[triangle];
        return 3 * triangle + static_cast<int>(std::ranges::find(own, vertex) - own.begin());
    };
    const auto normalOf = [&](int triangle) {
        return areaVector(mesh, mesh.triangles[triangle]).normalized();
    };
    forEachEdge(mesh, [&](std::span<const EdgeUse> uses) {
        if (uses.size() != 2)
            return;
        // Where the sides meet on the centreline at a small angle, as on a cambered deck, they are one
        // surface.
        const bool isMarked = isCreased[uses[0].low] && isCreased[uses[0].high];
        if (normalOf(uses[0].triangle).dot(normalOf(uses[1].triangle)) <
            std::cos((isMarked ? 3 : 30) * degree))
            return;
        for (const int vertex : {uses[0].low, uses[0].high})
            corners.join(cornerOf(uses[0].triangle, vertex), cornerOf(uses[1].triangle, vertex));
    });

    const std::vector<int> numbers = corners.numbered();
    const std::size_t count = numbers.empty() ? 0 : std::ranges::max(numbers) + 1;
    SmoothSurface surface{{std::vector<Vec3>(count), mesh.triangles}, std::vector<Vec3>(count, Vec3::Zero())};
    for (std::size_t t = 0; t < mesh.triangles.size(); ++t) {
        const Vec3 facing = areaVector(mesh, mesh.triangles[t]);
        for (std::size_t k = 0; k < 3; ++k) {
            const int vertex = surface.mesh.triangles[t][k] = numbers[3 * t + k];
            surface.mesh.vertices[vertex] = mesh.vertices[mesh.triangles[t][k]];
            surface.normals[vertex] += facing;
        }
    }
    for (Vec3& normal : surface.normals)
        normal.normalize();
    return surface;
}

std::vector<double> gaussianCurvature(const SmoothSurface& surface)
{
    const Mesh& mesh = surface.mesh;
    // For each vertex, the area swept and the area of the surface.
    std::vector<Vec2> areas(mesh.vertices.size(), Vec2::Zero());
    for (const Triangle& triangle : mesh.triangles) {
        const Vec3 facing = areaVector(mesh, triangle);
        const Vec3& first = surface.normals[triangle[0]];
        const Vec3 swept =
            (surface.normals[triangle[1]] - first).cross(surface.normals[triangle[2]] - first) / 2;
        for (const int vertex : triangle)
            areas[vertex] += Vec2(swept.dot(facing.normalized()), facing.norm());
    }
    // The normals of uneven triangles are a little out, which evens out over a few rings of neighbours.
    for (int round = 0; round < 6; ++round) {
        std::vector<Vec2> spread(areas.size(), Vec2::Zero());
        for (const Triangle& triangle : mesh.triangles)
            for (const int vertex : triangle)
                spread[vertex] += areas[triangle[0]] + areas[triangle[1]] + areas[triangle[2]];
        areas = std::move(spread);
    }
    std::vector<double> curvatures;
    curvatures.reserve(areas.size());
    for (const Vec2& area : areas)
        curvatures.push_back(area.y() > 0 ? area.x() / area.y() : 0);
    return curvatures;
}

} // namespace evolute
