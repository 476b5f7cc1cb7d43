#include "core/geometry/triangle_tree.h"

#include <limits>
#include <unsupported/Eigen/BVH>

namespace evolute {
namespace {

// Eigen fixes the names of these two functions.
struct BoxSearch {
    const Box& box;
    const std::vector<Box>& boxes;
    const std::vector<int>& triangles;
    const std::function<void(int)>& visit;

    bool intersectVolume(const Box& volume) const { return box.intersects(volume); }
    bool intersectObject(int item) const
    {
        if (box.intersects(boxes[item]))
            visit(triangles[item]);
        return false;
    }
};

/// 1 if the point lies to the left of the edge as seen from above, and else −1. The two triangles of an edge
/// get opposite answers, even for a point that is on it.
int sideFromAbove(const Vec3& from, const Vec3& to, const Vec3& point)
{
    if (std::pair(to.x(), to.y()) < std::pair(from.x(), from.y()))
        return -sideFromAbove(to, from, point);
    return cross((to - from).head<2>(), (point - from).head<2>()) >= 0 ? 1 : -1;
}

} // namespace

Box boundsOf(const Mesh& mesh, const Triangle& triangle)
{
    return Box(mesh.vertices[triangle[0]])
        .extend(mesh.vertices[triangle[1]])
        .extend(mesh.vertices[triangle[2]]);
}

struct TriangleTree::Boxes {
    std::vector<Box> boxes;
    std::vector<int> triangles;
    Eigen::KdBVH<double, 3, int> tree;
};

TriangleTree::TriangleTree(const Mesh& mesh, const std::function<bool(const Box&)>& wanted)
    : m_mesh(&mesh), m_boxes(std::make_unique<Boxes>())
{
    std::vector<int> items;
    for (int t = 0; t < std::ssize(mesh.triangles); ++t) {
        if (const Box box = boundsOf(mesh, mesh.triangles[t]); !wanted || wanted(box)) {
            items.push_back(static_cast<int>(items.size()));
            m_boxes->boxes.push_back(box);
            m_boxes->triangles.push_back(t);
        }
    }
    m_boxes->tree.init(items.begin(), items.end(), m_boxes->boxes.begin(), m_boxes->boxes.end());
}

TriangleTree::TriangleTree(TriangleTree&& other) noexcept = default;
TriangleTree::~TriangleTree() = default;

void TriangleTree::forEachNear(const Box& box, const std::function<void(int)>& visit) const
{
    BoxSearch search{box, m_boxes->boxes, m_boxes->triangles, visit};
    Eigen::BVIntersect(m_boxes->tree, search);
}

int TriangleTree::windingAt(const Vec3& point) const
{
    // A ray upwards, moved aside by less than matters, so that it passes no corner of a regular mesh.
    const Vec3 start =
        point + 8 * std::numeric_limits<double>::epsilon() * point.norm() * Vec3(0.83, 0.55, 0);
    int winding = 0;
    forEachNear({start, Vec3(start.x(), start.y(), INFINITY)}, [&](int index) {
        const Triangle& triangle = m_mesh->triangles[index];
        const Vec3& a = m_mesh->vertices[triangle[0]];
        const Vec3& b = m_mesh->vertices[triangle[1]];
        const Vec3& c = m_mesh->vertices[triangle[2]];
        const int facing = sideFromAbove(a, b, start);
        if (facing == sideFromAbove(b, c, start) && facing == sideFromAbove(c, a, start) &&
            facing * areaVector(*m_mesh, triangle).dot(a - start) > 0)
            winding += facing;
    });
    return winding;
}

} // namespace evolute
