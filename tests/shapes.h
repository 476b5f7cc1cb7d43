#pragma once

#include "core/geometry/mesh_topology.h"
#include "core/geometry/repair/mesh_repair.h"
#include "core/hull/offsets.h"

#include <QByteArray>

#include <functional>

namespace evolute::test {

inline Mesh boxMesh(const Vec3& low, const Vec3& high)
{
    Mesh mesh;
    for (int i = 0; i < 8; ++i)
        mesh.vertices.push_back(Box(low, high).corner(static_cast<Box::CornerType>(i)));
    for (const auto& [a, b, c, d] :
         {std::array{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}) {
        mesh.triangles.push_back({a, b, c});
        mesh.triangles.push_back({a, c, d});
    }
    return mesh;
}

/// A box on the baseline, from x = 0 forward.
inline Mesh boxShip(double length, double breadth, double depth)
{
    return boxMesh({0, -breadth / 2, 0}, {length, breadth / 2, depth});
}

/// The same surface with four triangles for each one.
inline Mesh subdivided(const Mesh& mesh)
{
    Mesh fine;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3& p = mesh.vertices[a];
        const Vec3& q = mesh.vertices[b];
        const Vec3& r = mesh.vertices[c];
        append(fine, {{p, q, r, (p + q) / 2, (q + r) / 2, (r + p) / 2},
                      {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}}});
    }
    return welded(fine, 0);
}

inline Offsets gridOf(const std::vector<double>& xs, const std::vector<double>& zs,
                      const std::function<double(double, double)>& halfBreadth)
{
    Offsets offsets{{}, zs};
    for (const double x : xs) {
        offsets.stations.push_back({x});
        for (const double z : zs)
            offsets.stations.back().points.push_back({halfBreadth(x, z), z});
    }
    return offsets;
}

/// L 100, B 10, T 6.25, with upright sides above the waterline.
inline double wigleyBreadth(double x, double z)
{
    return 5 * (1 - std::pow(x / 50 - 1, 2)) * (1 - std::pow(std::min(z / 6.25 - 1, 0.0), 2));
}

inline QByteArray textStl(const Mesh& mesh)
{
    QByteArray text = "solid test\n";
    for (const Triangle& triangle : mesh.triangles) {
        text += " facet normal 0 0 0\n  outer loop\n";
        for (const int corner : triangle) {
            text += "   vertex";
            for (const double value : mesh.vertices[corner])
                text += ' ' + QByteArray::number(value, 'g', 17);
            text += '\n';
        }
        text += "  endloop\n endfacet\n";
    }
    return text + "endsolid test\n";
}

} // namespace evolute::test
