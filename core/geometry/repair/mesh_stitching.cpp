#include "core/geometry/repair/mesh_stitching.h"

#include "core/geometry/mesh_topology.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace evolute {
namespace {

class Stitcher {
public:
    explicit Stitcher(Mesh& mesh)
        : m_mesh(mesh), m_patch(mesh.triangles.size()), m_turned(mesh.triangles.size())
    {
    }

    void windEachPatch()
    {
        const Patches patches = patchesOf(m_mesh);
        m_patch = patches.numbered();
        for (int t = 0; t < std::ssize(m_patch); ++t)
            if (patches.find(t).second)
                turn(t);
    }

    /// Merges free vertices in pairs.
    void joinVertices(double tolerance)
    {
        findFreeEdges();
        std::vector<int> target(m_mesh.vertices.size());
        std::iota(target.begin(), target.end(), 0);
        for (auto first = m_free.begin(); first != m_free.end(); ++first) {
            const Vec3& point = m_mesh.vertices[first->vertex];
            for (auto second = first + 1; target[first->vertex] == first->vertex && second != m_free.end() &&
                                          second->key - first->key <= tolerance;
                 ++second) {
                // Points that follow each other closely along one border are detail, not a gap.
                const double gap = (m_mesh.vertices[second->vertex] - point).norm();
                if (target[second->vertex] == second->vertex &&
                    gap <= std::min(tolerance, 0.3 * std::min(first->shortestEdge, second->shortestEdge))) {
                    target[second->vertex] = first->vertex;
                    count(gap);
                }
            }
        }
        for (Triangle& triangle : m_mesh.triangles)
            for (int& corner : triangle)
                corner = target[corner];
    }

    /// Splits each free edge at the free vertices that lie beside it.
    void joinVerticesToEdges(double tolerance)
    {
        findFreeEdges();
        std::vector<bool> split(m_mesh.triangles.size());
        for (const EdgeUse& edge : m_edges) {
            const int from = edge.ascending ? edge.low : edge.high;
            const int to = edge.ascending ? edge.high : edge.low;
            const Triangle triangle = m_mesh.triangles[edge.triangle];
            const std::map<double, int> beside = split[edge.triangle]
                                                     ? std::map<double, int>{}
                                                     : verticesBeside(from, to, triangle, tolerance);
            if (beside.empty())
                continue;
            split[edge.triangle] = true; // its other edges wait for the next round
            const int apex = triangle[0] + triangle[1] + triangle[2] - from - to;
            int last = from;
            for (const auto& item : beside) {
                m_mesh.triangles.push_back({std::exchange(last, item.second), item.second, apex});
                m_patch.push_back(m_patch[edge.triangle]);
                m_turned.push_back(m_turned[edge.triangle]);
            }
            m_mesh.triangles[edge.triangle] = {last, to, apex};
        }
    }

    /// The longest seams decide first, since a short one may be a fold where patches overlap.
    void windAlike()
    {
        std::map<std::pair<int, int>, double> agreement;
        forEachEdge(m_mesh, [&](std::span<const EdgeUse> uses) {
            if (uses.size() == 2 && m_patch[uses[0].triangle] != m_patch[uses[1].triangle])
                agreement[std::minmax(m_patch[uses[0].triangle], m_patch[uses[1].triangle])] +=
                    (uses[0].ascending != uses[1].ascending ? 1 : -1) * lengthOf(uses[0]);
        });
        std::vector<std::pair<std::pair<int, int>, double>> seams(agreement.begin(), agreement.end());
        std::ranges::sort(seams, std::greater{}, [](const auto& seam) { return std::abs(seam.second); });
        Patches groups(std::ranges::max(m_patch) + 1);
        for (const auto& [pair, length] : seams)
            groups.join(pair.first, pair.second, length < 0);
        // Each group keeps the winding that most of its triangles came with.
        std::map<int, int> votes;
        for (std::size_t t = 0; t < m_patch.size(); ++t) {
            const auto [group, turned] = groups.find(m_patch[t]);
            votes[group] += turned != m_turned[t] ? 1 : -1;
        }
        for (int t = 0; t < std::ssize(m_patch); ++t)
            if (const auto [group, turned] = groups.find(m_patch[t]); turned != (votes[group] > 0))
                turn(t);
        m_report.turned = static_cast<int>(std::count(m_turned.begin(), m_turned.end(), true));
    }

    const Stitching& report() const { return m_report; }

private:
    struct FreeVertex {
        double key;
        int vertex;
        double shortestEdge;
    };

    static double keyOf(const Vec3& point) { return point.dot(Vec3(0.8, 0.48, 0.36)); }
    double lengthOf(const EdgeUse& edge) const
    {
        return (m_mesh.vertices[edge.low] - m_mesh.vertices[edge.high]).norm();
    }

    void turn(int triangle)
    {
        std::swap(m_mesh.triangles[triangle][1], m_mesh.triangles[triangle][2]);
        m_turned[triangle] = !m_turned[triangle];
    }

    void count(double gap)
    {
        ++m_report.joins;
        m_report.widestGap = std::max(m_report.widestGap, gap);
    }

    void findFreeEdges()
    {
        m_edges.clear();
        std::map<int, double> shortest;
        forEachEdge(m_mesh, [&](std::span<const EdgeUse> uses) {
            if (uses.size() != 1 || uses[0].low == uses[0].high)
                return;
            m_edges.push_back(uses[0]);
            for (const int vertex : {uses[0].low, uses[0].high}) {
                double& length = shortest.try_emplace(vertex, lengthOf(uses[0])).first->second;
                length = std::min(length, lengthOf(uses[0]));
            }
        });
        m_free.clear();
        for (const auto& [vertex, length] : shortest)
            m_free.push_back({keyOf(m_mesh.vertices[vertex]), vertex, length});
        std::ranges::sort(m_free, {}, &FreeVertex::key);
    }

    std::map<double, int> verticesBeside(int from, int to, const Triangle& triangle, double tolerance)
    {
        const Vec3& start = m_mesh.vertices[from];
        const Vec3 along = m_mesh.vertices[to] - start;
        const double highest = std::max(keyOf(start), keyOf(start + along)) + tolerance;
        std::map<double, int> beside;
        auto free = std::ranges::lower_bound(m_free, std::min(keyOf(start), keyOf(start + along)) - tolerance,
                                             {}, &FreeVertex::key);
        for (; free != m_free.end() && free->key <= highest; ++free) {
            const Vec3 offset = m_mesh.vertices[free->vertex] - start;
            const double t = offset.dot(along) / along.squaredNorm();
            const double gap = (offset - t * along).norm();
            // The seam must stay shallow, or a sharp bow's two deck edges would be sewn together.
            if (t > 0 && t < 1 && gap <= std::min(tolerance, 0.12 * std::min(t, 1 - t) * along.norm()) &&
                std::ranges::count(triangle, free->vertex) == 0) {
                beside[t] = free->vertex;
                count(gap);
            }
        }
        return beside;
    }

    Mesh& m_mesh;
    std::vector<int> m_patch;
    std::vector<bool> m_turned;
    std::vector<EdgeUse> m_edges;
    std::vector<FreeVertex> m_free;
    Stitching m_report;
};

} // namespace

Stitching stitch(Mesh& mesh, double reach)
{
    Stitcher stitcher(mesh);
    stitcher.windEachPatch();
    for (const double share : {1e-3, 0.03, 0.2, 1.0}) {
        for (int round = 0, joins = -1; round < 6 && stitcher.report().joins != joins; ++round) {
            joins = stitcher.report().joins;
            stitcher.joinVertices(share * reach);
            stitcher.joinVerticesToEdges(share * reach);
        }
    }
    stitcher.windAlike();
    std::erase_if(mesh.triangles,
                  [](const Triangle& t) { return t[0] == t[1] || t[1] == t[2] || t[2] == t[0]; });
    return stitcher.report();
}

void splitAtVertices(Mesh& mesh, double reach)
{
    Stitcher stitcher(mesh);
    for (int round = 0, joins = -1; round < 6 && stitcher.report().joins != joins; ++round) {
        joins = stitcher.report().joins;
        stitcher.joinVerticesToEdges(reach);
    }
}

} // namespace evolute
