#include "core/geometry/creases.h"

#include "core/base/units.h"
#include "core/geometry/mesh_topology.h"

#include <algorithm>

namespace evolute {
namespace {

constexpr double plainFold = 28 * degree;

struct Fold {
    int low;
    int high;
    std::array<int, 2> apexes; ///< The third corners of its two triangles.
    std::array<Vec3, 2> normals;
    double angle;
    std::array<int, 2> triangles;
    bool isConvex;
};

std::vector<Fold> foldsOf(const Mesh& mesh)
{
    std::vector<Fold> folds;
    forEachEdge(mesh, [&](std::span<const EdgeUse> uses) {
        if (uses.size() != 2)
            return;
        Fold fold{uses[0].low, uses[0].high};
        for (int i = 0; i < 2; ++i) {
            const Triangle& triangle = mesh.triangles[uses[i].triangle];
            fold.apexes[i] = triangle[0] + triangle[1] + triangle[2] - fold.low - fold.high;
            const Vec3 area = areaVector(mesh, triangle);
            if (area.norm() < 1e-7 * (mesh.vertices[fold.low] - mesh.vertices[fold.high]).squaredNorm())
                return; // a sliver's normal is noise
            fold.normals[i] = area.normalized();
        }
        fold.angle = std::acos(std::clamp(fold.normals[0].dot(fold.normals[1]), -1.0, 1.0));
        fold.triangles = {uses[0].triangle, uses[1].triangle};
        fold.isConvex = fold.normals[0].dot(mesh.vertices[fold.apexes[1]] - mesh.vertices[fold.low]) < 0;
        folds.push_back(fold);
    });
    return folds;
}

/// Long, thin triangles on a twisted surface fold in and out by turns, however smooth that is.
void removePleats(std::vector<Fold>& folds, std::size_t triangles)
{
    std::vector<std::array<double, 2>> sharpest(triangles); // concave, and convex
    for (const Fold& fold : folds)
        for (const int triangle : fold.triangles)
            sharpest[triangle][fold.isConvex] = std::max(sharpest[triangle][fold.isConvex], fold.angle);
    std::erase_if(folds, [&](const Fold& fold) {
        const auto [least, most] = std::minmax(sharpest[fold.triangles[0]][!fold.isConvex],
                                               sharpest[fold.triangles[1]][!fold.isConvex]);
        return (fold.angle < 70 * degree && least > 0.4 * fold.angle) ||
               (fold.angle < 40 * degree && most > 0.6 * fold.angle);
    });
}

/// All run the same general way, so that joinSegments() can chain them.
Segment segmentOf(const Mesh& mesh, const Fold& fold)
{
    const Vec3& a = mesh.vertices[fold.low];
    const Vec3& b = mesh.vertices[fold.high];
    return (b - a).dot(Vec3(1, 0.003, 0.01)) > 0 ? Segment{a, b} : Segment{b, a};
}

} // namespace

std::vector<Segment> creasesOf(const Mesh& mesh)
{
    std::vector<Fold> folds = foldsOf(mesh);
    std::vector<double> curving(mesh.vertices.size()); // the greatest gentle fold at each vertex
    for (const Fold& fold : folds)
        for (const int vertex : {fold.low, fold.high})
            if (fold.angle < plainFold)
                curving[vertex] = std::max(curving[vertex], fold.angle);
    removePleats(folds, mesh.triangles.size());
    std::erase_if(folds, [&](const Fold& fold) {
        return fold.angle < std::clamp(3 * std::max(curving[fold.apexes[0]], curving[fold.apexes[1]]),
                                       5 * degree, plainFold);
    });
    Patches chains(mesh.vertices.size());
    for (const Fold& fold : folds)
        chains.join(fold.low, fold.high);
    std::vector<Box> extents(mesh.vertices.size());
    for (const Fold& fold : folds)
        extents[chains.find(fold.low).first].extend(mesh.vertices[fold.low]).extend(mesh.vertices[fold.high]);
    const double shortest = 0.03 * boundsOf(mesh).sizes().norm();
    std::vector<Segment> creases;
    for (const Fold& fold : folds)
        if (extents[chains.find(fold.low).first].sizes().norm() > shortest)
            creases.push_back(segmentOf(mesh, fold));
    return creases;
}

std::vector<Segment> contourOf(const Mesh& mesh, int axis)
{
    std::vector<Segment> edges;
    for (const Fold& fold : foldsOf(mesh))
        if (fold.angle > plainFold ||
            (fold.angle > 1e-3 && (fold.normals[0][axis] > 1e-6) != (fold.normals[1][axis] > 1e-6)))
            edges.push_back(segmentOf(mesh, fold));
    return edges;
}

} // namespace evolute
