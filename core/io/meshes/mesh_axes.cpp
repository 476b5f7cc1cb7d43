#include "core/io/meshes/mesh_axes.h"

#include "core/base/quoting.h"
#include "core/geometry/mesh_topology.h"

#include <algorithm>

namespace evolute {
namespace {

Vec3 directionOf(FileAxis axis)
{
    return Vec3::Unit(static_cast<int>(axis) / 2) * (static_cast<int>(axis) % 2 == 0 ? 1 : -1);
}

/// Along each axis, how far the surface's centre lies from the middle of its extent, as a share of that.
Vec3 lopsidednessOf(const Mesh& mesh, const Box& box)
{
    Vec3 moment = Vec3::Zero();
    double total = 0;
    for (const Triangle& triangle : mesh.triangles) {
        const double area = areaVector(mesh, triangle).norm();
        total += area;
        moment +=
            area *
            ((mesh.vertices[triangle[0]] + mesh.vertices[triangle[1]] + mesh.vertices[triangle[2]]) / 3 -
             box.center());
    }
    return (moment / total).cwiseQuotient(box.sizes()).cwiseAbs();
}

/// True if she is centred on y = 0 and her outermost tenths match. Unlike her area, a hole does not upset
/// that.
bool hasLikeSides(const Mesh& mesh, const Box& box)
{
    std::array<Box, 2> sides;
    for (const Vec3& vertex : mesh.vertices)
        if (std::abs(vertex.y()) > 0.4 * box.sizes().y())
            sides[vertex.y() > 0 ? 1 : 0].extend(vertex);
    const Vec3 unlike = (sides[0].sizes() - sides[1].sizes()).cwiseQuotient(box.sizes()).cwiseAbs();
    return std::abs(box.center().y()) < 0.01 * box.sizes().y() && unlike.maxCoeff() < 0.1;
}

/// The length of free edge that lies in the plane where coordinate `axis` is zero, and not where `other` is.
double cutLength(const Mesh& mesh, int axis, int other, double near)
{
    double length = 0;
    forEachEdge(mesh, [&](std::span<const EdgeUse> uses) {
        const Vec3& a = mesh.vertices[uses[0].low];
        const Vec3& b = mesh.vertices[uses[0].high];
        const Vec3 off = a.cwiseAbs().cwiseMax(b.cwiseAbs());
        if (uses.size() == 1 && off[axis] < near && off[other] >= near)
            length += (a - b).norm();
    });
    return length;
}

/// A ship is symmetric from side to side, is not so from keel to deck, and is longer than wide.
void checkAxes(const Mesh& mesh, const MeshHints& hints)
{
    constexpr double even = 0.002;
    constexpr double uneven = 0.008;
    const Box box = boundsOf(mesh);
    const Vec3 size = box.sizes();
    const Vec3 lopsided = lopsidednessOf(mesh, box);
    int longest = 0;
    size.maxCoeff(&longest);
    if (!hints.forward && size[longest] > 1.5 * size.x() && lopsided.maxCoeff() > uneven &&
        (lopsided.x() < uneven || lopsided[longest] > even))
        throw Error(Text::tr("it is %1 along x, %2 along y and %3 along z, so x seems not to be forward. Say "
                             "which axis is, with --forward, and which is up, with --up")
                        .arg(quoted(Quantity::Length, size.x(), 4), quoted(Quantity::Length, size.y(), 4),
                             quoted(Quantity::Length, size.z(), 4)));
    if (hints.up || hints.forward || !(lopsided.y() > uneven) || hasLikeSides(mesh, box))
        return;
    const double near = std::max(1e-4 * size.norm(), 0.01 * size.tail<2>().minCoeff());
    bool sideways = lopsided.z() < even;
    if (!sideways && std::min(std::abs(box.min().z()), std::abs(box.max().z())) < near) {
        const Mesh joined = welded(mesh, 0);
        sideways =
            cutLength(joined, 2, 1, near) > 0.3 * size.y() && cutLength(joined, 1, 2, near) < 0.05 * size.z();
    } else if (sideways && std::min(std::abs(box.min().y()), std::abs(box.max().y())) < near) {
        // Half of a wall-sided hull is as even from keel to deck.
        sideways = std::abs(box.center().z()) < near;
    }
    if (sideways)
        throw Error(Text::tr("the centreplane seems to lie across z, as it does when y is up. Give --up y, "
                             "or --up z to use the mesh as it is"));
}

} // namespace

QStringList fileAxisNames()
{
    return {"x", "-x", "y", "-y", "z", "-z"};
}

Eigen::Affine3d toShipAxes(double unit, const MeshHints& hints)
{
    const Vec3 forward = directionOf(hints.forward.value_or(FileAxis::X));
    const Vec3 up = directionOf(hints.up.value_or(forward.z() == 0 ? FileAxis::Z : FileAxis::Y));
    if (forward.dot(up) != 0)
        throw Error(Text::tr("one axis cannot be both forward and up"));
    Eigen::Matrix3d rows;
    rows << forward.transpose(), up.cross(forward).transpose(), up.transpose();
    return Eigen::Affine3d(unit * rows);
}

double checkedBaseline(const Mesh& mesh, const MeshHints& hints, Warnings& warnings)
{
    if (mesh.triangles.empty())
        throw Error(Text::tr("the mesh has no triangles"));
    const Box box = boundsOf(mesh);
    if (box.min().cwiseAbs().cwiseMax(box.max().cwiseAbs()).maxCoeff() > 1e8)
        throw Error(Text::tr("the mesh has a point more than 100,000 km from the origin"));
    if (!hints.isPart)
        checkAxes(mesh, hints);

    const double baseline = hints.baselineAtKeel ? box.min().z() : hints.baseline.value_or(0);
    if (!hints.baseline && !hints.baselineAtKeel && !hints.isPart &&
        (box.min().z() < -0.2 * box.sizes().z() || box.min().z() > 0.05 * box.sizes().z()))
        warnings << Text::tr("the lowest point of the hull is at z = %1, but draughts and KG are measured "
                             "from z = 0; --baseline keel moves the baseline to the lowest point")
                        .arg(quoted(Quantity::Length, box.min().z(), 4));
    return baseline;
}

Mesh inShipAxes(Mesh mesh, double unit, const MeshHints& hints, Warnings& warnings)
{
    mesh = transformed(std::move(mesh), toShipAxes(unit, hints));
    const double baseline = checkedBaseline(mesh, hints, warnings);
    return transformed(std::move(mesh), Eigen::Affine3d(Eigen::Translation3d(0, 0, -baseline)));
}

} // namespace evolute
