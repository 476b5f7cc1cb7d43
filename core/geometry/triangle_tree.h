#pragma once

#include "core/geometry/mesh.h"

#include <functional>
#include <memory>

namespace evolute {

Box boundsOf(const Mesh& mesh, const Triangle& triangle);

/// Finds the triangles of a mesh that lie near a place. The mesh must outlive it.
class TriangleTree {
public:
    /// It holds only the triangles whose bounds are `wanted`, or all.
    explicit TriangleTree(const Mesh& mesh, const std::function<bool(const Box&)>& wanted = {});
    TriangleTree(TriangleTree&& other) noexcept;
    ~TriangleTree();

    /// Calls `visit` with the index of each triangle whose bounds meet the box.
    void forEachNear(const Box& box, const std::function<void(int)>& visit) const;

    /// How often a closed mesh winds round a point that is not on it: 1 inside and 0 outside. The tree must
    /// hold every triangle above the point.
    int windingAt(const Vec3& point) const;

private:
    struct Boxes;
    const Mesh* m_mesh;
    std::unique_ptr<Boxes> m_boxes;
};

} // namespace evolute
