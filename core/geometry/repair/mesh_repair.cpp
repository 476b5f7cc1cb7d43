#include "core/geometry/repair/mesh_repair.h"

#include "core/base/quoting.h"
#include "core/geometry/mesh_topology.h"
#include "core/geometry/repair/mesh_capping.h"
#include "core/geometry/repair/mesh_stitching.h"
#include "core/geometry/repair/overlap.h"
#include "core/geometry/repair/spare_sheets.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

constexpr double nearCentreline = 1e-4; // as a share of the hull's size

/// How far from y = 0 the cut of a half hull may stray.
double cutTolerance(const Box& box)
{
    return std::max(
        nearCentreline * box.sizes().norm(),
        std::min(0.01 * box.sizes().y(), 1.1 * std::min(std::abs(box.min().y()), std::abs(box.max().y()))));
}

/// Removes repeats of a triangle, and returns how many. Two that are wound against each other are a wall
/// between touching bodies, and both go; unless that leaves a hole, as when the surface is drawn two-sided.
std::size_t removeRepeats(Mesh& mesh)
{
    std::vector<std::pair<Triangle, int>> sorted;
    sorted.reserve(mesh.triangles.size());
    for (Triangle corners : mesh.triangles) {
        std::ranges::sort(corners);
        sorted.emplace_back(corners, static_cast<int>(sorted.size()));
    }
    std::ranges::sort(sorted);
    if (std::ranges::adjacent_find(sorted, {}, &std::pair<Triangle, int>::first) == sorted.end())
        return 0;

    const auto ascends = [&](int index) {
        const auto& [a, b, c] = mesh.triangles[index];
        return (a < b ? 1 : 0) + (b < c ? 1 : 0) + (c < a ? 1 : 0) == 2;
    };
    std::vector<Triangle> single;
    std::vector<Triangle> walls;
    for (std::size_t first = 0, last = 0; first < sorted.size(); first = last) {
        bool opposed = false;
        for (; last < sorted.size() && sorted[last].first == sorted[first].first; ++last)
            opposed = opposed || ascends(sorted[last].second) != ascends(sorted[first].second);
        (opposed ? walls : single).push_back(mesh.triangles[sorted[first].second]);
    }
    mesh.triangles = single;
    if (single.empty() || !openEdges(mesh).empty())
        mesh.triangles.insert(mesh.triangles.end(), walls.begin(), walls.end());
    return sorted.size() - mesh.triangles.size();
}

/// True if the mesh lies on one side of y = 0 and was plainly cut there: it is open, or flat on that side
/// alone.
bool isHalfHull(const Mesh& mesh, const Box& box, const std::vector<std::array<int, 2>>& open)
{
    const double near = cutTolerance(box);
    if (std::min(std::abs(box.min().y()), std::abs(box.max().y())) > near)
        return false;
    double cut = 0;
    for (const auto& [a, b] : open)
        if (std::abs(mesh.vertices[a].y()) <= near && std::abs(mesh.vertices[b].y()) <= near)
            cut += (mesh.vertices[a] - mesh.vertices[b]).norm() *
                   (mesh.vertices[a].z() < box.min().z() + near ? 1.1 : 1);
    // The far side of a whole hull is as flat as the near one, though a fin may stand out beyond it.
    double inner = 0;
    std::map<long, double> walls; // by their distance from y = 0
    for (const Triangle& triangle : mesh.triangles) {
        const auto distance = [&](int v) { return std::abs(mesh.vertices[v].y()); };
        const auto [least, most] =
            std::minmax({distance(triangle[0]), distance(triangle[1]), distance(triangle[2])});
        if (most <= near)
            inner += areaVector(mesh, triangle).norm();
        else if (most - least <= near)
            for (const long step : {0, 1})
                walls[std::lround(least / near) + step] += areaVector(mesh, triangle).norm();
    }
    double outer = 0;
    for (const auto& [place, area] : walls)
        outer = std::max(outer, area);
    // An open deck on a whole hull that lies beside y = 0 has one edge there; a cut has the keel too,
    // which counts for a little more, since with open ends it may be all there is.
    const bool flat = inner > 0.3 * box.sizes().x() * box.sizes().z();
    return flat ? inner > 1.1 * outer : cut > box.sizes().x();
}

/// Puts the cut exactly on y = 0, and takes away any wall that closes it.
void openAlongCentreline(Mesh& mesh)
{
    const Box box = boundsOf(mesh);
    const double near = cutTolerance(box);
    if (box.min().y() < -near && box.max().y() > near)
        throw Error(
            Text::tr("it cannot be mirrored: it lies on both sides of y = 0, from %1 to %2")
                .arg(quoted(Quantity::Length, box.min().y(), 4), quoted(Quantity::Length, box.max().y(), 4)));
    std::vector<bool> onBorder(mesh.vertices.size());
    for (const auto& [a, b] : openEdges(mesh))
        onBorder[a] = onBorder[b] = true;
    for (std::size_t v = 0; v < mesh.vertices.size(); ++v) {
        double& y = mesh.vertices[v].y();
        if (std::abs(y) <= (onBorder[v] ? near : 0.01 * near) || y * box.center().y() < 0)
            y = 0;
    }
    std::erase_if(mesh.triangles, [&](const Triangle& triangle) {
        return std::ranges::all_of(triangle, [&](int v) { return mesh.vertices[v].y() == 0; });
    });
    if (mesh.triangles.empty())
        throw Error(Text::tr("the mesh encloses no volume"));
}

Mesh mended(Mesh mesh, bool half, double size, Warnings& warnings, const Cancellation& cancellation)
{
    if (mesh.triangles.empty())
        throw Error(Text::tr("the mesh encloses no volume"));
    if (half)
        openAlongCentreline(mesh);
    const Stitching stitching = stitch(mesh, widestSeam * size);
    cancellation.checkpoint(0.7);
    if (stitching.joins > 0)
        warnings << Text::tr("sewed loose patches together at %n points, across gaps of up to %1", nullptr,
                             stitching.joins)
                        .arg(quoted(Quantity::Length, stitching.widestGap, 2));
    if (stitching.turned > 0)
        warnings << Text::tr("reversed %n triangles that faced the opposite way to their neighbours", nullptr,
                             stitching.turned);
    if (half) {
        append(mesh, mirrorImage(mesh, 1));
        mesh = welded(mesh, 0);
        warnings << Text::tr("it is half a hull, and was mirrored about y = 0");
    }
    capOpenings(mesh, widestSeam * size, warnings);
    return mesh;
}

/// First without the sheets that hang inside it; but where patches merely overlap, those are hull.
Mesh mendedEitherWay(Mesh mesh, bool half, double size, Warnings& warnings, const Cancellation& cancellation)
{
    if (const int doubled = removeDoubledPatches(mesh, 0.3 * nearCentreline * size); doubled > 0)
        warnings << Text::tr("left out %n patches that lie on top of others", nullptr, doubled);
    Mesh bare = mesh;
    if (const int sheets = removeInnerSheets(bare); sheets > 0) {
        if (bare.triangles.empty())
            return mended(std::move(mesh), half, size, warnings, cancellation);
        try {
            Warnings found{
                Text::tr("left out %n sheets of no thickness, such as bulkheads", nullptr, sheets)};
            bare = mended(std::move(bare), half, size, found, cancellation);
            warnings << found;
            return bare;
        } catch (const MeshLeak&) {
            return mended(mesh, half, size, warnings, cancellation);
        }
    }
    return mended(std::move(bare), half, size, warnings, cancellation);
}

} // namespace

std::vector<Mesh> closedShells(const Mesh& loose, Warnings& warnings, std::optional<bool> mirror,
                               const Cancellation& cancellation)
{
    Mesh mesh = welded(loose, 0);
    if (mesh.triangles.empty())
        throw Error(Text::tr("the mesh has no triangles"));
    cancellation.checkpoint(0.4);
    if (const std::size_t repeats = removeRepeats(mesh); repeats > 0)
        warnings << Text::tr("left out %n triangles that repeat others", nullptr, static_cast<int>(repeats));
    const Box box = boundsOf(mesh);
    const double size = box.sizes().norm();
    std::vector<std::array<int, 2>> open = openEdges(mesh);
    cancellation.checkpoint(0.55);

    if (!open.empty()) {
        const std::size_t before = mesh.vertices.size();
        mesh = welded(mesh, 1e-6 * size);
        if (mesh.vertices.size() < before)
            warnings << Text::tr("welded %n vertices to others less than %1 away", nullptr,
                                 static_cast<int>(before - mesh.vertices.size()))
                            .arg(quoted(Quantity::Length, 1e-6 * size, 2));
        open = openEdges(mesh);
    }
    if (const bool half = mirror ? *mirror : isHalfHull(mesh, box, open); half || !open.empty())
        mesh = mendedEitherWay(std::move(mesh), half, size, warnings, cancellation);
    cancellation.checkpoint(0.75);

    std::vector<Mesh> shells = shellsOf(mesh);
    if (std::erase_if(shells, [&](const Mesh& shell) {
            return std::abs(volumeOf(shell)) < 1e-13 * std::pow(size, 3);
        }) > 0)
        warnings << Text::tr("left out parts of the mesh that have no thickness");
    if (shells.empty())
        throw Error(Text::tr("the mesh encloses no volume"));
    for (Mesh& shell : shells) {
        if (volumeOf(shell) < 0) {
            turnInsideOut(shell);
            warnings << Text::tr("reversed a body whose triangles faced inwards");
        }
    }
    cancellation.checkpoint(0.9);
    return shells;
}

Mesh closedBodies(const Mesh& loose, Warnings& warnings, std::optional<bool> mirror,
                  const Cancellation& cancellation)
{
    Mesh bodies = joinedBodies(closedShells(loose, warnings, mirror, cancellation), warnings);
    warnings.removeDuplicates();
    return bodies;
}

bool isClosedAlone(const Mesh& loose)
{
    const double size = boundsOf(loose).sizes().norm();
    Mesh mesh = welded(loose, 1e-6 * size);
    if (mesh.triangles.empty())
        return false;
    stitch(mesh, widestSeam * size);
    double open = 0;
    for (const auto& [a, b] : openEdges(mesh))
        open += (mesh.vertices[a] - mesh.vertices[b]).norm();
    return open < 0.1 * size && std::abs(volumeOf(mesh)) > 1e-7 * std::pow(size, 3);
}

} // namespace evolute
