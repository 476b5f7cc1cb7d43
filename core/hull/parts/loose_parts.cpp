#include "core/hull/parts/loose_parts.h"

#include "core/geometry/triangle_cutting.h"
#include "core/geometry/triangle_tree.h"

#include <algorithm>

namespace evolute {

namespace {

bool surfacesMeet(const Mesh& part, const Mesh& other, double gap)
{
    const auto widened = [gap](const Box& box) {
        return Box(box.min().array() - gap, box.max().array() + gap);
    };
    const Box room = widened(boundsOf(part));
    const TriangleTree tree(other, [&](const Box& box) { return box.intersects(room); });
    return std::ranges::any_of(part.triangles, [&](const Triangle& triangle) {
        const Corners own = cornersOf(part, triangle);
        bool meets = false;
        tree.forEachNear(widened(boundsOf(part, triangle)), [&](int index) {
            const Corners near = cornersOf(other, other.triangles[index]);
            meets = meets || cutOf(own, near) || distanceFrom(near, own[0]) < gap ||
                    distanceFrom(own, near[0]) < gap;
        });
        return meets;
    });
}

} // namespace

std::set<int> looseParts(const Hull& hull)
{
    const double gap = 1e-4 * hull.body().size();
    std::set<int> loose;
    for (const Hull::FittedPart& part : hull.parts())
        if (part.role == Part::Role::Buoyant && !surfacesMeet(part.mesh, hull.bare().mesh(), gap) &&
            std::ranges::none_of(hull.parts(), [&](const Hull::FittedPart& other) {
                return other.index != part.index && other.role == Part::Role::Buoyant &&
                       surfacesMeet(part.mesh, other.mesh, gap);
            }))
            loose.insert(part.index);
    return loose;
}

} // namespace evolute
