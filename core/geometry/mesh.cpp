#include "core/geometry/mesh.h"

namespace evolute {

Box boundsOf(const Mesh& mesh)
{
    std::vector<std::uint8_t> isUsed(mesh.vertices.size());
    for (const Triangle& triangle : mesh.triangles)
        for (const int corner : triangle)
            isUsed[corner] = 1;
    Box box;
    for (std::size_t i = 0; i < isUsed.size(); ++i)
        if (isUsed[i] != 0)
            box.extend(mesh.vertices[i]);
    return box;
}

double volumeOf(const Mesh& mesh)
{
    if (mesh.triangles.empty())
        return 0;
    const Vec3 origin = mesh.vertices[mesh.triangles.front()[0]];
    double sum = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        sum += (mesh.vertices[a] - origin).dot((mesh.vertices[b] - origin).cross(mesh.vertices[c] - origin));
    return sum / 6;
}

Mesh transformed(Mesh mesh, const Eigen::Affine3d& transform)
{
    for (Vec3& vertex : mesh.vertices)
        vertex = transform * vertex;
    if (transform.linear().determinant() < 0)
        turnInsideOut(mesh);
    return mesh;
}

double surfaceAreaOf(const Mesh& mesh)
{
    double area = 0;
    for (const Triangle& triangle : mesh.triangles)
        area += areaVector(mesh, triangle).norm();
    return area;
}

Mesh mirrorImage(Mesh mesh, int axis)
{
    for (Vec3& vertex : mesh.vertices)
        vertex[axis] = 0 - vertex[axis];
    turnInsideOut(mesh);
    return mesh;
}

Mesh compacted(const Mesh& mesh)
{
    Mesh result{{}, mesh.triangles};
    std::vector<int> places(mesh.vertices.size(), -1);
    for (Triangle& triangle : result.triangles) {
        for (int& corner : triangle) {
            if (places[corner] < 0) {
                places[corner] = static_cast<int>(result.vertices.size());
                result.vertices.push_back(mesh.vertices[corner]);
            }
            corner = places[corner];
        }
    }
    return result;
}

void append(Mesh& mesh, const Mesh& more)
{
    const int first = static_cast<int>(mesh.vertices.size());
    mesh.vertices.insert(mesh.vertices.end(), more.vertices.begin(), more.vertices.end());
    for (const auto& [a, b, c] : more.triangles)
        mesh.triangles.push_back({first + a, first + b, first + c});
}

void turnInsideOut(Mesh& mesh)
{
    for (Triangle& triangle : mesh.triangles)
        std::swap(triangle[1], triangle[2]);
}

} // namespace evolute
