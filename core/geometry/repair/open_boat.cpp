#include "core/geometry/repair/open_boat.h"

#include "core/geometry/mesh_topology.h"
#include "core/geometry/repair/mesh_capping.h"

#include <algorithm>

namespace evolute {
namespace {

/// Tells which points outside a body lie in its hollow: they have skin below them and on both sides.
class HollowFinder {
public:
    explicit HollowFinder(const Mesh& mesh)
        : m_mesh(mesh), m_box(boundsOf(mesh)),
          m_slabs(static_cast<std::size_t>(std::sqrt(mesh.triangles.size())) + 1)
    {
        for (const Triangle& triangle : mesh.triangles) {
            const auto [aft, forward] =
                std::minmax({mesh.vertices[triangle[0]].x(), mesh.vertices[triangle[1]].x(),
                             mesh.vertices[triangle[2]].x()});
            for (std::size_t slab = slabAt(aft); slab <= slabAt(forward); ++slab)
                m_slabs[slab].push_back(triangle);
        }
    }

    bool holds(const Vec3& point) const
    {
        std::array<bool, 3> skin{}; // below, to starboard, to port
        for (const Triangle& triangle : m_slabs[slabAt(point.x())]) {
            std::array<Vec2, 2> ends; // of its cut by the point's station, from the point
            int count = 0;
            for (int i = 0; i < 3; ++i) {
                const Vec3 a = m_mesh.vertices[triangle[i]] - point;
                const Vec3 b = m_mesh.vertices[triangle[(i + 1) % 3]] - point;
                if ((a.x() < 0) != (b.x() < 0))
                    ends[count++] = (a + (b - a) * (a.x() / (a.x() - b.x()))).tail<2>();
            }
            if (count < 2)
                continue;
            const auto crossing = [&](int axis) {
                const auto& [a, b] = ends;
                return (a[axis] < 0) == (b[axis] < 0)
                           ? 0
                           : (a + (b - a) * (a[axis] / (a[axis] - b[axis])))[1 - axis];
            };
            skin = {skin[0] || crossing(0) < 0, skin[1] || crossing(1) < 0, skin[2] || crossing(1) > 0};
        }
        return skin[0] && skin[1] && skin[2];
    }

private:
    std::size_t slabAt(double x) const
    {
        const auto count = static_cast<double>(m_slabs.size());
        return static_cast<std::size_t>(
            std::clamp(count * (x - m_box.min().x()) / m_box.sizes().x(), 0.0, count - 1));
    }

    const Mesh& m_mesh;
    Box m_box;
    std::vector<std::vector<Triangle>> m_slabs;
};

bool isThin(const Mesh& mesh)
{
    return 2 * volumeOf(mesh) < 0.12 * boundsOf(mesh).sizes().tail<2>().minCoeff() * surfaceAreaOf(mesh);
}

std::optional<Mesh> filledBoat(const Mesh& shell)
{
    if (!isThin(shell))
        return std::nullopt;
    const double size = boundsOf(shell).sizes().norm();
    const HollowFinder hollow(shell);
    Mesh outside = shell;
    std::erase_if(outside.triangles, [&](const Triangle& triangle) {
        const Vec3 centre =
            (shell.vertices[triangle[0]] + shell.vertices[triangle[1]] + shell.vertices[triangle[2]]) / 3;
        return hollow.holds(centre + 1e-6 * size * areaVector(shell, triangle).normalized());
    });
    if (surfaceAreaOf(outside) > 0.75 * surfaceAreaOf(shell))
        return std::nullopt; // a fin or a rudder is thin too
    outside = welded(outside, 0);
    try {
        Warnings ofTheDeck;
        capOpenings(outside, 3e-3 * size, ofTheDeck);
    } catch (const MeshLeak&) {
        throw Error(Text::tr(
            "the mesh seems to be an open boat with a thin skin, which could not be decked over. Export only "
            "the outside of the skin, or give --no-fill to count only the skin's volume"));
    }
    return outside;
}

} // namespace

Mesh withOpenBoatsFilled(Mesh bodies, Warnings& warnings)
{
    if (!isThin(bodies))
        return bodies;
    Mesh all;
    for (const Mesh& shell : shellsOf(bodies)) {
        const std::optional<Mesh> filled = filledBoat(shell);
        if (filled)
            warnings << Text::tr("the mesh is an open boat with a thin skin, and was decked over at the "
                                 "gunwale. The boat floods there, so enter the gunwale as an opening. To "
                                 "count only the skin's volume, give --no-fill");
        append(all, filled ? *filled : shell);
    }
    return all;
}

} // namespace evolute
