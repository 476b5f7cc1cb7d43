#include "core/geometry/boolean.h"

#include "core/base/error.h"
#include "core/geometry/mesh_topology.h"
#include "core/geometry/repair/mesh_capping.h"
#include "core/geometry/repair/mesh_stitching.h"
#include "core/geometry/triangle_cutting.h"
#include "core/geometry/triangle_tree.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <numeric>

namespace evolute {
namespace {

/// Moves each vertex so that the faces round it all move outwards by `distance`, as nearly as they can. Flat
/// faces thus stay parallel to where they were.
Mesh grown(Mesh mesh, double distance)
{
    std::vector<Eigen::Matrix3d> spreads(mesh.vertices.size(), 1e-9 * Eigen::Matrix3d::Identity());
    Polyline3 sums(mesh.vertices.size(), Vec3::Zero());
    for (const Triangle& triangle : mesh.triangles) {
        const Corners corners = cornersOf(mesh, triangle);
        const Vec3 area = areaVector(mesh, triangle);
        if (area.norm() <= 1e-7 * boundsOf(mesh, triangle).sizes().squaredNorm())
            continue; // a sliver's normal is noise
        const Vec3 normal = area.normalized();
        for (int i = 0; i < 3; ++i) {
            const double angle = std::atan2(
                2 * area.norm(), (corners[(i + 1) % 3] - corners[i]).dot(corners[(i + 2) % 3] - corners[i]));
            spreads[triangle[i]] += angle * normal * normal.transpose();
            sums[triangle[i]] += angle * normal;
        }
    }
    for (std::size_t v = 0; v < mesh.vertices.size(); ++v) {
        const Vec3 step = spreads[v].ldlt().solve(sums[v]);
        mesh.vertices[v] += distance * step / std::max(1.0, step.norm() / 30);
    }
    return mesh;
}

/// The result's winding number is a polynomial in those of the meshes, of the first degree in each. So each
/// piece of a mesh's surface belongs to the result as often as that polynomial steps across it, and the
/// result closes even where a mesh crosses itself.
class Combination {
public:
    Combination(const std::vector<Operand>& operands, double growth) : m_tolerance(1e-3 * growth)
    {
        const auto add = [&](const Mesh* mesh, bool deducts) {
            // No two grow alike. What deducts grows most, so that it leaves no skin where it is flush.
            const double share =
                (deducts ? 2.5 : 1) + std::fmod(0.6180339887 * static_cast<double>(m_meshes.size()), 1);
            m_meshes.push_back(m_meshes.empty() ? *mesh : grown(*mesh, share * growth));
            m_bounds.push_back(boundsOf(m_meshes.back()));
            return static_cast<int>(m_meshes.size()) - 1;
        };
        for (const Operand& operand : operands)
            m_terms.push_back({add(operand.mesh, operand.deducts),
                               operand.within ? add(operand.within, operand.deducts) : -1, operand.deducts});
        for (const Mesh& mesh : m_meshes)
            m_trees.emplace_back(mesh, [&](const Box& box) { return isOverAnother(box, m_trees.size()); });
    }

    Mesh surface() const
    {
        Mesh result;
        for (std::size_t index = 0; index < m_meshes.size(); ++index)
            append(result, keptOf(index));
        return compacted(result);
    }

private:
    struct Term {
        int mesh;
        int within;
        bool deducts;
    };

    bool isOverAnother(Box box, std::size_t own) const
    {
        box.min().z() = -INFINITY;
        box.min().head<2>().array() -= m_tolerance;
        box.max().head<2>().array() += m_tolerance;
        for (std::size_t other = 0; other < m_bounds.size(); ++other)
            if (other != own && box.intersects(m_bounds[other]))
                return true;
        return false;
    }

    int windingOfResult(const std::vector<int>& windings) const
    {
        std::array outside{1, 1}; // of all that is added, and of all that is deducted
        for (const auto& [mesh, within, deducts] : m_terms)
            outside[deducts ? 1 : 0] *= 1 - windings[mesh] * (within < 0 ? 1 : windings[within]);
        return (1 - outside[0]) * outside[1];
    }

    /// How often the surface of one mesh counts at a point on it. It is negative if it is turned over.
    int countAt(const Vec3& point, std::size_t own, std::vector<int>& windings) const
    {
        for (std::size_t i = 0; i < m_meshes.size(); ++i)
            windings[i] = i != own && m_bounds[i].contains(point) ? m_trees[i].windingAt(point) : 0;
        const int outside = windingOfResult(windings);
        windings[own] = 1;
        return windingOfResult(windings) - outside;
    }

    std::vector<TriangleCut> cutsThrough(const Corners& corners, const Box& box, std::size_t own) const
    {
        std::vector<TriangleCut> cuts;
        for (std::size_t i = 0; i < m_meshes.size(); ++i)
            if (i != own && box.intersects(m_bounds[i]))
                m_trees[i].forEachNear(box, [&](int other) {
                    if (const auto cut = cutOf(corners, cornersOf(m_meshes[i], m_meshes[i].triangles[other])))
                        cuts.push_back(*cut);
                });
        return cuts;
    }

    Mesh keptOf(std::size_t own) const
    {
        const Mesh& mesh = m_meshes[own];
        Mesh kept{mesh.vertices};
        std::vector<int> windings(m_meshes.size());
        for (const Triangle& triangle : mesh.triangles) {
            const Corners corners = cornersOf(mesh, triangle);
            std::vector<TriangleCut> cuts = cutsThrough(corners, boundsOf(mesh, triangle), own);
            if (cuts.empty()) {
                const int count = countAt((corners[0] + corners[1] + corners[2]) / 3, own, windings);
                kept.triangles.insert(kept.triangles.end(), std::abs(count),
                                      count > 0 ? triangle : Triangle{triangle[0], triangle[2], triangle[1]});
                continue;
            }
            for (Polyline3& piece : piecesBetween(corners, std::move(cuts), m_tolerance)) {
                const Vec3 sum = std::accumulate(piece.begin(), piece.end(), Vec3(0, 0, 0));
                const int count = countAt(sum / static_cast<double>(piece.size()), own, windings);
                if (count < 0)
                    std::ranges::reverse(piece);
                for (int copy = 0; copy < std::abs(count); ++copy)
                    addPolygon(kept, piece);
            }
        }
        return kept;
    }

    double m_tolerance;
    std::vector<Mesh> m_meshes;
    std::vector<Box> m_bounds;
    std::vector<TriangleTree> m_trees;
    std::vector<Term> m_terms;
};

/// Over a closed surface the normals sum to nothing, and their first moments to the volume along each axis.
bool closes(const Mesh& mesh, const Box& bounds)
{
    Vec3 sum = Vec3::Zero();
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    for (const Triangle& triangle : mesh.triangles) {
        const Corners corners = cornersOf(mesh, triangle);
        const Vec3 area = areaVector(mesh, triangle);
        sum += area;
        moments += area * ((corners[0] + corners[1] + corners[2]) / 3 - bounds.center()).transpose();
    }
    moments.diagonal().array() -= moments.trace() / 3;
    const double size = bounds.sizes().norm();
    return sum.norm() + moments.norm() / size < 1e-9 * size * size;
}

} // namespace

Mesh combined(const std::vector<Operand>& operands)
{
    Box bounds;
    for (const Operand& operand : operands)
        bounds.extend(boundsOf(*operand.mesh));
    // Rounding can misjudge a piece where two surfaces cross at a very fine angle. Another growth moves that.
    for (const double growth : {1e-11, 3e-10, 1e-8})
        if (Mesh result =
                Combination(operands, growth * (bounds.sizes().norm() + bounds.center().norm())).surface();
            closes(result, bounds))
            return result;
    throw Error(
        Text::tr("the bodies could not be joined where their surfaces almost coincide; move one a little"));
}

Mesh sealed(const Mesh& mesh)
{
    if (openEdges(mesh).empty())
        return mesh;
    const Box bounds = boundsOf(mesh);
    const double reach = 2e-9 * (bounds.sizes().norm() + bounds.center().norm());
    Mesh joined = welded(mesh, reach);
    splitAtVertices(joined, reach);
    fillLoops(joined);
    return compacted(joined);
}

} // namespace evolute
