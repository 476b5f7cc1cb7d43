#include "core/geometry/repair/mesh_capping.h"

#include "core/base/quoting.h"
#include "core/geometry/mesh_topology.h"
#include "core/geometry/polygon.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

using Loop = std::vector<int>;

/// The open edges as closed rounds, none of which passes a vertex twice.
std::vector<Loop> loopsOf(const std::vector<std::array<int, 2>>& edges)
{
    std::multimap<int, int> next;
    for (const auto& [from, to] : edges)
        next.emplace(from, to);
    std::vector<Loop> loops;
    while (!next.empty()) {
        Loop path{next.begin()->first};
        std::map<int, std::size_t> place{{path[0], 0}};
        for (auto edge = next.begin(); edge != next.end(); edge = next.find(path.back())) {
            const int vertex = edge->second;
            next.erase(edge);
            if (const auto [seen, isNew] = place.emplace(vertex, path.size()); isNew) {
                path.push_back(vertex);
            } else {
                const std::size_t start = seen->second;
                loops.emplace_back(path.begin() + static_cast<std::ptrdiff_t>(start), path.end());
                for (; path.size() > start + 1; path.pop_back())
                    place.erase(path.back());
            }
        }
    }
    return loops;
}

/// Works from the foremost point down both sides, always by the shorter rung. On a deck with sheer that
/// lays level beams from side to side, and goes on down an open transom.
std::vector<Triangle> rungsAcross(const Mesh& mesh, Loop loop)
{
    const auto at = [&](std::size_t i) -> const Vec3& { return mesh.vertices[loop[i]]; };
    std::rotate(
        loop.begin(),
        std::ranges::max_element(
            loop, {}, [&](int v) { return mesh.vertices[v].x() - 0.05 * std::abs(mesh.vertices[v].y()); }),
        loop.end());
    std::vector<Triangle> cap{{loop.back(), loop[0], loop[1]}};
    for (std::size_t left = 1, right = loop.size() - 1; left + 1 < right;) {
        if ((at(left + 1) - at(right)).norm() <= (at(left) - at(right - 1)).norm()) {
            cap.push_back({loop[left], loop[left + 1], loop[right]});
            ++left;
        } else {
            cap.push_back({loop[left], loop[right - 1], loop[right]});
            --right;
        }
    }
    return cap;
}

std::vector<Triangle> capOf(const Mesh& mesh, const Loop& loop)
{
    if (loop.size() < 3)
        return {};
    const Vec3& origin = mesh.vertices[loop[0]];
    Vec3 normal = Vec3::Zero();
    for (std::size_t i = 2; i < loop.size(); ++i)
        normal += areaVector(mesh, {loop[0], loop[i - 1], loop[i]});
    const double flatness = 1e-4 * std::sqrt(normal.norm());
    const bool isPlane =
        flatness > 0 && std::ranges::all_of(loop, [&](int v) {
            return std::abs((mesh.vertices[v] - origin).dot(normal.normalized())) <= flatness;
        });
    return isPlane && loop.size() < 3000 ? triangulateFace(mesh, loop) : rungsAcross(mesh, loop);
}

struct Opening {
    Loop loop;
    std::vector<Triangle> cap;
};

struct OpeningSize {
    double area = 0;
    double deck = 0; ///< The part of the area that faces up.
    double end = 0;  ///< The part that faces out of the bow or stern.
    double perimeter = 0;
    Box bounds;
};

OpeningSize measure(const Mesh& mesh, const Opening& opening, const Box& hull, double outwards)
{
    OpeningSize size;
    for (std::size_t i = 0; i < opening.loop.size(); ++i) {
        size.bounds.extend(mesh.vertices[opening.loop[i]]);
        size.perimeter +=
            (mesh.vertices[opening.loop[i]] - mesh.vertices[opening.loop[(i + 1) % opening.loop.size()]])
                .norm();
    }
    for (const Triangle& triangle : opening.cap) {
        const Vec3 vector = outwards * areaVector(mesh, triangle);
        const double along = (mesh.vertices[triangle[0]].x() - hull.center().x()) / hull.sizes().x();
        size.area += vector.norm();
        if (vector.z() > 0.5 * vector.norm())
            size.deck += vector.norm();
        else if (std::abs(along) > 0.35 && vector.x() * (along > 0 ? 1 : -1) > 0.5 * vector.norm())
            size.end += vector.norm();
    }
    return size;
}

/// The connected bodies of a closed mesh.
class Bodies {
public:
    explicit Bodies(const Mesh& mesh) : m_sets(mesh.vertices.size())
    {
        for (const auto& [a, b, c] : mesh.triangles) {
            m_sets.join(a, b);
            m_sets.join(a, c);
        }
        for (const Triangle& triangle : mesh.triangles) {
            const int root = m_sets.find(triangle[0]).first;
            Extent& body = m_bodies[root];
            body.volume +=
                areaVector(mesh, triangle).dot(mesh.vertices[triangle[0]] - mesh.vertices[root]) / 3;
            for (const int corner : triangle)
                body.bounds.extend(mesh.vertices[corner]);
        }
    }

    /// 1 if the vertex's body is wound outwards, and −1 if inwards.
    double windingAt(int vertex) const { return volumeAt(vertex) < 0 ? -1 : 1; }

    /// True if an opening of this vertex's body lies at a far larger one, as the foot of a deckhouse or the
    /// root of a fin does.
    bool isRoot(int vertex, const Box& opening) const
    {
        return std::ranges::any_of(m_bodies, [&](const auto& item) {
            const auto& [volume, bounds] = item.second;
            const Vec3 slack = Vec3::Constant(0.01 * bounds.sizes().norm());
            return std::abs(volume) > 3 * std::abs(volumeAt(vertex)) &&
                   item.first != m_sets.find(vertex).first &&
                   Box(bounds.min() - slack, bounds.max() + slack).contains(opening);
        });
    }

private:
    struct Extent {
        double volume = 0;
        Box bounds;
    };

    double volumeAt(int vertex) const { return m_bodies.at(m_sets.find(vertex).first).volume; }

    Patches m_sets;
    std::map<int, Extent> m_bodies;
};

QString leakMessage(const std::vector<Segment>& edges)
{
    Box box;
    double length = 0;
    for (const auto& [from, to] : edges) {
        box.extend(from).extend(to);
        length += (to - from).norm();
    }
    const auto span = [&](int axis) {
        return Text::tr("%1 to %2")
            .arg(quoted(Quantity::Length, box.min()[axis], 4), quoted(Quantity::Length, box.max()[axis], 4));
    };
    return Text::tr("the mesh leaks: %1 of edge is open, within x %2, y %3 and z %4. Only an open deck or "
                    "end can be capped; close this hole in the program that made the mesh")
        .arg(quoted(Quantity::Length, length, 4), span(0), span(1), span(2));
}

} // namespace

MeshLeak::MeshLeak(const Mesh& mesh, std::vector<Segment> edges)
    : Error(leakMessage(edges)), m_mesh(std::make_shared<const Mesh>(mesh)), m_edges(std::move(edges))
{
}

void capOpenings(Mesh& mesh, double crackWidth, Warnings& warnings)
{
    const std::size_t given = mesh.triangles.size();
    const Box hull = boundsOf(mesh);
    std::vector<Opening> openings;
    for (const Loop& loop : loopsOf(openEdges(mesh))) {
        openings.push_back({loop, capOf(mesh, loop)});
        mesh.triangles.insert(mesh.triangles.end(), openings.back().cap.begin(), openings.back().cap.end());
    }
    if (openings.empty())
        return;
    const Bodies bodies(mesh);

    OpeningSize capped;
    int cracks = 0;
    int roots = 0;
    std::vector<Segment> leaks;
    for (const Opening& opening : openings) {
        const OpeningSize size = measure(mesh, opening, hull, bodies.windingAt(opening.loop[0]));
        const double width = 2 * size.area / size.perimeter;
        // A transom is wide; the end of a shaft boss is cut square.
        const bool isCut =
            size.bounds.sizes().y() > 0.1 * hull.sizes().y() || size.bounds.sizes().x() < 0.01 * width;
        if (width < 0.3 * crackWidth) {
            ++cracks;
        } else if (bodies.isRoot(opening.loop[0], size.bounds)) {
            ++roots;
        } else if (size.deck + (isCut ? size.end : 0) > 0.9 * size.area) {
            capped.deck += size.deck;
            capped.end += size.end;
        } else {
            for (std::size_t i = 0; i < opening.loop.size(); ++i)
                leaks.push_back({mesh.vertices[opening.loop[i]],
                                 mesh.vertices[opening.loop[(i + 1) % opening.loop.size()]]});
        }
    }
    if (!leaks.empty()) {
        mesh.triangles.resize(given);
        throw MeshLeak(mesh, std::move(leaks));
    }
    if (cracks > 0)
        warnings << Text::tr("filled %n narrow cracks", nullptr, cracks);
    if (roots > 0)
        warnings << Text::tr("closed %n openings of smaller bodies, where they meet a larger one", nullptr,
                             roots);
    if (capped.deck > 0)
        warnings << Text::tr("capped %1 of open deck, level from side to side, and took it as watertight")
                        .arg(quoted(Quantity::Area, capped.deck, 4));
    if (capped.end > 1e-3 * hull.sizes().y() * hull.sizes().z())
        warnings << Text::tr("capped %1 of open transom or end").arg(quoted(Quantity::Area, capped.end, 4));
}

void fillLoops(Mesh& mesh)
{
    for (const Loop& loop : loopsOf(openEdges(mesh)))
        std::ranges::copy(capOf(mesh, loop), std::back_inserter(mesh.triangles));
}

} // namespace evolute
