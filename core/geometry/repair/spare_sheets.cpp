#include "core/geometry/repair/spare_sheets.h"

#include "core/geometry/mesh_topology.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

struct Patch {
    std::vector<Triangle> triangles;
    Box bounds;
    double area = 0;
    bool spare = false;
};

bool liesOn(const Mesh& mesh, const Vec3& point, const Triangle& triangle, double tolerance)
{
    const Vec3 normal = areaVector(mesh, triangle).normalized();
    if (normal.isZero() || std::abs((point - mesh.vertices[triangle[0]]).dot(normal)) > tolerance)
        return false;
    for (int corner = 0; corner < 3; ++corner) {
        const Vec3& from = mesh.vertices[triangle[corner]];
        if ((mesh.vertices[triangle[(corner + 1) % 3]] - from).cross(point - from).dot(normal) < 0)
            return false;
    }
    return true;
}

/// Judged by thirty points, spread over the patch by area.
bool isCovered(const Mesh& mesh, const Patch& patch, const Patch& cover, double tolerance)
{
    constexpr int samples = 30;
    int taken = 0;
    int missed = 0;
    double passed = 0;
    for (const Triangle& triangle : patch.triangles) {
        passed += areaVector(mesh, triangle).norm();
        for (; taken + 0.5 < samples * passed / patch.area; ++taken) {
            Vec3 weights = Vec3::Constant(0.21);
            weights[taken % 3] = 0.58;
            const Vec3 point = weights[0] * mesh.vertices[triangle[0]] +
                               weights[1] * mesh.vertices[triangle[1]] +
                               weights[2] * mesh.vertices[triangle[2]];
            if (std::ranges::none_of(
                    cover.triangles,
                    [&](const Triangle& other) { return liesOn(mesh, point, other, tolerance); }) &&
                ++missed > 1)
                return false;
        }
    }
    return taken > 0;
}

} // namespace

int removeDoubledPatches(Mesh& mesh, double tolerance)
{
    const std::vector<int> patchOf = patchesOf(mesh).numbered();
    std::vector<Patch> patches(std::ranges::max(patchOf) + 1);
    for (std::size_t t = 0; t < patchOf.size(); ++t) {
        Patch& patch = patches[patchOf[t]];
        patch.triangles.push_back(mesh.triangles[t]);
        patch.area += areaVector(mesh, mesh.triangles[t]).norm();
        for (const int corner : mesh.triangles[t])
            patch.bounds.extend(mesh.vertices[corner]);
    }
    std::ranges::stable_sort(patches, std::greater{}, &Patch::area);
    constexpr std::size_t compared = 500; // beyond the largest few hundred, they are single slivers
    for (std::size_t i = 1; i < std::min(patches.size(), compared); ++i) {
        for (std::size_t larger = 0; larger < i && !patches[i].spare; ++larger) {
            const Vec3 slack = Vec3::Constant(tolerance + 0.03 * patches[i].bounds.sizes().norm());
            patches[i].spare = !patches[larger].spare &&
                               Box(patches[larger].bounds.min() - slack, patches[larger].bounds.max() + slack)
                                   .contains(patches[i].bounds) &&
                               isCovered(mesh, patches[i], patches[larger], tolerance);
        }
    }
    const auto removed =
        static_cast<int>(std::erase_if(patches, [](const Patch& patch) { return patch.spare; }));
    mesh.triangles.clear();
    for (const Patch& patch : patches)
        mesh.triangles.insert(mesh.triangles.end(), patch.triangles.begin(), patch.triangles.end());
    return removed;
}

int removeInnerSheets(Mesh& mesh)
{
    int removed = 0;
    for (; removed < 200; ++removed) {
        const std::vector<int> patchOf = patchesOf(mesh).numbered();
        std::map<int, double> hanging; // the length that each hangs by, and then its area
        std::map<int, double> free;
        forEachEdge(mesh, [&](std::span<const EdgeUse> uses) {
            if (uses.size() == 1 || uses.size() == 3)
                for (const EdgeUse& use : uses)
                    (uses.size() == 3 ? hanging : free)[patchOf[use.triangle]] +=
                        (mesh.vertices[use.low] - mesh.vertices[use.high]).norm();
        });
        // A patch of the skin may meet a third by chance, but only along a short stretch.
        std::erase_if(hanging, [&](const auto& patch) { return patch.second < 0.05 * free[patch.first]; });
        for (auto& patch : hanging)
            patch.second = 0;
        if (hanging.empty())
            break;
        // A bulkhead is smaller than either part of the hull that it divides.
        for (std::size_t t = 0; t < patchOf.size(); ++t)
            if (const auto patch = hanging.find(patchOf[t]); patch != hanging.end())
                patch->second += areaVector(mesh, mesh.triangles[t]).norm();
        const int smallest =
            std::ranges::min_element(hanging, {}, [](const auto& patch) { return patch.second; })->first;
        std::erase_if(mesh.triangles, [&](const Triangle& triangle) {
            return patchOf[&triangle - mesh.triangles.data()] == smallest;
        });
    }
    return removed;
}

} // namespace evolute
