#include "core/geometry/repair/overruns.h"

#include "core/base/quoting.h"
#include "core/base/result_table.h"
#include "core/geometry/mesh_topology.h"
#include "core/geometry/repair/mesh_repair.h"
#include "core/geometry/triangle_cutting.h"
#include "core/geometry/triangle_tree.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// For each vertex, the number of the piece of the mesh that it belongs to.
std::vector<int> piecesByVertex(const Mesh& mesh)
{
    Patches pieces(mesh.vertices.size());
    for (const auto& [a, b, c] : mesh.triangles) {
        pieces.join(a, b);
        pieces.join(a, c);
    }
    return pieces.numbered();
}

bool isPlane(const Mesh& mesh)
{
    const Triangle largest =
        std::ranges::max(mesh.triangles, {}, [&](const Triangle& t) { return areaVector(mesh, t).norm(); });
    const Vec3 normal = areaVector(mesh, largest).normalized();
    const double tolerance = 1e-5 * boundsOf(mesh).sizes().norm();
    return std::ranges::all_of(mesh.vertices, [&](const Vec3& vertex) {
        return std::abs(normal.dot(vertex - mesh.vertices[largest[0]])) <= tolerance;
    });
}

/// Trims one patch at a time against all the others.
class Trimmer {
public:
    explicit Trimmer(const Mesh& all)
        : m_all(all), m_patchOf(piecesByVertex(all)), m_tree(all), m_patches(std::ranges::max(m_patchOf) + 1)
    {
        std::vector<int> places;
        for (std::size_t v = 0; v < all.vertices.size(); ++v) {
            Polyline3& own = m_patches[m_patchOf[v]].vertices;
            places.push_back(static_cast<int>(own.size()));
            own.push_back(all.vertices[v]);
        }
        Box curved; // a plane may be far larger than the ship
        for (const auto& [a, b, c] : all.triangles)
            m_patches[m_patchOf[a]].triangles.push_back({places[a], places[b], places[c]});
        for (const Mesh& patch : m_patches)
            if (!isPlane(patch))
                curved.extend(boundsOf(patch));
        m_reach = widestSeam * (curved.isEmpty() ? boundsOf(all) : curved).sizes().norm();
    }

    int count() const { return static_cast<int>(m_patches.size()); }
    const Mesh& patch(int index) const { return m_patches[index]; }

    /// True for a flat patch whose border meets nothing.
    bool isDrawingPlane(int index) const
    {
        const Mesh& mesh = m_patches[index];
        if (count() == 1 || !isPlane(mesh))
            return false;
        double border = 0;
        double loose = 0;
        for (const auto& [a, b] : openEdges(mesh)) {
            const Vec3 edge = mesh.vertices[b] - mesh.vertices[a];
            border += edge.norm();
            for (int i = 0; i < 20; ++i)
                loose +=
                    touchesAnother(mesh.vertices[a] + (i + 0.5) / 20 * edge, index) ? 0 : edge.norm() / 20;
        }
        return loose > 0.8 * border;
    }

    /// Empty if the patch has no flap.
    std::optional<Mesh> trimmed(int index) const
    {
        if (freeEdges(m_patches[index], index).empty())
            return std::nullopt;
        const Mesh mesh = refined(index);
        std::map<std::pair<int, int>, double> crossings; // from the lower vertex
        Patches regions(mesh.vertices.size());
        forEachEdge(mesh, [&](std::span<const EdgeUse> uses) {
            if (const Value at = crossing({mesh.vertices[uses[0].low], mesh.vertices[uses[0].high]}, index))
                crossings[{uses[0].low, uses[0].high}] = *at;
            else
                regions.join(uses[0].low, uses[0].high);
        });
        const std::vector<bool> inFlap = flapVertices(mesh, index, regions.numbered());
        if (std::ranges::count(inFlap, true) == 0)
            return std::nullopt;
        Mesh kept;
        for (const Triangle& triangle : mesh.triangles) {
            Polyline3 polygon;
            for (int i = 0; i < 3; ++i) {
                if (!inFlap[triangle[i]])
                    polygon.push_back(mesh.vertices[triangle[i]]);
                if (const auto [low, high] = std::minmax(triangle[i], triangle[(i + 1) % 3]);
                    inFlap[low] != inFlap[high])
                    polygon.emplace_back(mesh.vertices[low] +
                                         crossings[{low, high}] * (mesh.vertices[high] - mesh.vertices[low]));
            }
            addPolygon(kept, polygon);
        }
        return welded(kept, 0);
    }

private:
    template <typename Visit>
    void forOthersNear(const Box& box, int own, const Visit& visit) const
    {
        m_tree.forEachNear(box, [&](int t) {
            if (m_patchOf[m_all.triangles[t][0]] != own)
                visit(cornersOf(m_all, m_all.triangles[t]));
        });
    }

    bool touchesAnother(const Vec3& point, int own) const
    {
        bool touches = false;
        forOthersNear({point.array() - m_reach, point.array() + m_reach}, own, [&](const Corners& other) {
            touches = touches || distanceFrom(other, point) < m_reach;
        });
        return touches;
    }

    Value crossing(const Segment& edge, int own) const
    {
        Value at;
        forOthersNear(Box(edge.from).extend(edge.to), own,
                      [&](const Corners& other) { at = at ? at : piercing(edge, other); });
        return at;
    }

    /// The border that meets neither another patch nor the centreplane.
    std::vector<std::array<int, 2>> freeEdges(const Mesh& mesh, int own) const
    {
        std::vector<std::array<int, 2>> edges = openEdges(mesh);
        std::erase_if(edges, [&](const std::array<int, 2>& edge) {
            const Vec3 middle = (mesh.vertices[edge[0]] + mesh.vertices[edge[1]]) / 2;
            return std::abs(middle.y()) < 0.1 * m_reach || touchesAnother(middle, own);
        });
        return edges;
    }

    /// Halves the edges of crossed triangles until a straight cut through each leaves a seam that can be
    /// sewn.
    Mesh refined(int index) const
    {
        Mesh mesh = m_patches[index];
        for (int round = 0; round < 24; ++round) {
            std::map<std::pair<int, int>, int> middles;
            for (const Triangle& triangle : mesh.triangles) {
                const Corners corners = cornersOf(mesh, triangle);
                const int longest = std::ranges::max(std::array{0, 1, 2}, {}, [&](int i) {
                    return (corners[i] - corners[(i + 1) % 3]).norm();
                });
                if ((corners[longest] - corners[(longest + 1) % 3]).norm() > m_reach &&
                    isCrossed(corners, index))
                    middles[std::minmax(triangle[longest], triangle[(longest + 1) % 3])] = 0;
            }
            if (middles.empty())
                break;
            for (auto& [edge, middle] : middles) {
                middle = static_cast<int>(mesh.vertices.size());
                mesh.vertices.emplace_back(
                    Vec3((mesh.vertices[edge.first] + mesh.vertices[edge.second]) / 2));
            }
            for (std::size_t t = 0; t < mesh.triangles.size(); ++t) {
                for (int i = 0; i < 3; ++i) {
                    const Triangle whole = mesh.triangles[t];
                    if (const auto found = middles.find(std::minmax(whole[i], whole[(i + 1) % 3]));
                        found != middles.end()) {
                        mesh.triangles[t][(i + 1) % 3] = found->second;
                        mesh.triangles.push_back({found->second, whole[(i + 1) % 3], whole[(i + 2) % 3]});
                    }
                }
            }
        }
        return mesh;
    }

    bool isCrossed(const Corners& corners, int own) const
    {
        bool crossed = false;
        forOthersNear(Box(corners[0]).extend(corners[1]).extend(corners[2]), own,
                      [&](const Corners& other) { crossed = crossed || cutOf(corners, other); });
        return crossed;
    }

    /// A flap is far narrower, measured from its free border, than the rest of its patch. It is also a small
    /// part of the patch, unless that is a deck or a transom which is trimmed all round.
    std::vector<bool> flapVertices(const Mesh& mesh, int own, const std::vector<int>& regionOf) const
    {
        std::vector<double> areas(std::ranges::max(regionOf) + 1);
        std::vector<double> free(areas.size());
        for (const Triangle& triangle : mesh.triangles)
            for (const int corner : triangle)
                areas[regionOf[corner]] += areaVector(mesh, triangle).norm() / 3;
        for (const auto& [a, b] : freeEdges(mesh, own))
            if (regionOf[a] == regionOf[b])
                free[regionOf[a]] += (mesh.vertices[a] - mesh.vertices[b]).norm();
        const double whole = surfaceAreaOf(mesh);
        double widest = 0;
        for (std::size_t region = 0; region < areas.size(); ++region)
            if (areas[region] > 0.1 * whole)
                widest = std::max(widest, areas[region] / (free[region] + m_reach));
        const bool isSheet =
            std::abs(areaVectorOf(mesh).y()) < 0.5 * whole && areaVectorOf(mesh).norm() > 0.9 * whole;
        std::vector<bool> inFlap;
        inFlap.reserve(regionOf.size());
        for (const int region : regionOf)
            inFlap.push_back(free[region] > 0 && areas[region] / free[region] < 0.5 * widest &&
                             (isSheet || areas[region] < 0.25 * whole));
        return inFlap;
    }

    static Vec3 areaVectorOf(const Mesh& mesh)
    {
        Vec3 sum = Vec3::Zero();
        for (const Triangle& triangle : mesh.triangles)
            sum += areaVector(mesh, triangle);
        return sum;
    }

    const Mesh& m_all;
    std::vector<int> m_patchOf;
    TriangleTree m_tree;
    std::vector<Mesh> m_patches;
    double m_reach = 0;
};

/// True if a flat patch has a good part of the other patches on each side of it.
bool runsThrough(const Trimmer& trimmer, int index)
{
    const Mesh& plane = trimmer.patch(index);
    const Vec3 normal = areaVector(plane, plane.triangles.front());
    std::array<double, 2> areas{};
    for (int other = 0; other < trimmer.count(); ++other) {
        const Mesh& patch = trimmer.patch(other);
        if (other == index || isPlane(patch))
            continue;
        for (const Triangle& triangle : patch.triangles)
            for (const int corner : triangle)
                areas[normal.dot(patch.vertices[corner] - plane.vertices.front()) > 0 ? 1 : 0] +=
                    areaVector(patch, triangle).norm();
    }
    return std::min(areas[0], areas[1]) > 0.2 * (areas[0] + areas[1]);
}

/// Takes out the drawing planes that run through the hull, which must not trim it as a transom or a deck may.
Mesh withoutCrossingPlanes(const Mesh& all, int& planes)
{
    const Trimmer trimmer(all);
    Mesh kept;
    for (int index = 0; index < trimmer.count(); ++index) {
        if (trimmer.isDrawingPlane(index) && runsThrough(trimmer, index))
            ++planes;
        else
            append(kept, trimmer.patch(index));
    }
    return kept;
}

/// True if most lines across the ship that meet the surface meet it only once.
bool isOneSide(const Mesh& mesh, const Box& box)
{
    int balance = 0;
    for (int i = 0; i < 25; ++i) {
        const Vec3 start =
            box.min() + box.sizes().cwiseProduct(Vec3(0.02 + 0.039 * i, -1, 0.13 + 0.19 * (i % 5)));
        const Segment line{start, start + 3 * box.sizes().y() * Vec3::UnitY()};
        const auto met = std::ranges::count_if(mesh.triangles, [&](const Triangle& triangle) {
            const Box own = boundsOf(mesh, triangle);
            return own.min().x() <= start.x() && start.x() <= own.max().x() &&
                   piercing(line, cornersOf(mesh, triangle));
        });
        balance += met == 1 ? 1 : met > 1 ? -1 : 0;
    }
    return balance > 0;
}

void cutAtCentreplane(Mesh& mesh, Warnings& warnings)
{
    const Box box = boundsOf(mesh);
    const double side = box.center().y() > 0 ? 1 : -1;
    const double overrun = std::min(-box.min().y(), box.max().y());
    if (overrun < 1e-4 * box.sizes().norm() || overrun > 0.2 * box.sizes().y())
        return;
    if (!isOneSide(mesh, box))
        return;
    Mesh half;
    for (const Triangle& triangle : mesh.triangles) {
        const Corners corners = cornersOf(mesh, triangle);
        addPolygon(half, partBelow({corners.begin(), corners.end()},
                                   {-side * corners[0].y(), -side * corners[1].y(), -side * corners[2].y()}));
    }
    mesh = std::move(half);
    warnings << Text::tr("cut off the surfaces at y = 0, which they ran past by up to %1")
                    .arg(quoted(Quantity::Length, overrun, 3));
}

} // namespace

Mesh withoutOverruns(const Mesh& patches, Warnings& warnings)
{
    if (patches.triangles.empty())
        return patches;
    int planes = 0;
    const Mesh all = withoutCrossingPlanes(compacted(patches), planes);
    const Trimmer trimmer(all);
    std::vector<bool> isLoose(trimmer.count());
    for (int index = 0; index < trimmer.count(); ++index)
        isLoose[index] = trimmer.isDrawingPlane(index);
    // If there is nothing else, loose planes are the hull's plates.
    const bool hasMore = std::ranges::count(isLoose, false) > 0;
    Mesh kept;
    double flaps = 0;
    for (int index = 0; index < trimmer.count(); ++index) {
        if (hasMore && isLoose[index]) {
            ++planes;
        } else if (const std::optional<Mesh> trimmed = trimmer.trimmed(index)) {
            flaps += surfaceAreaOf(trimmer.patch(index)) - surfaceAreaOf(*trimmed);
            append(kept, *trimmed);
        } else {
            append(kept, trimmer.patch(index));
        }
    }
    if (planes > 0)
        warnings << Text::tr("left out %n planes that are not joined to the hull", nullptr, planes);
    if (flaps > 0)
        warnings << Text::tr("cut off %1 of surface that ran past other surfaces")
                        .arg(quoted(Quantity::Area, flaps, 3));
    cutAtCentreplane(kept, warnings);
    return kept;
}

} // namespace evolute
