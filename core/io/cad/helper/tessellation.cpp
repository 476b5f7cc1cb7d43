#include "core/io/cad/helper/tessellation.h"

#include "core/geometry/mesh_topology.h"
#include "core/io/cad/helper/progress.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <numeric>

namespace evolute {
namespace {

Vec3 vectorOf(const gp_Pnt& point)
{
    return {point.X(), point.Y(), point.Z()};
}

Mesh trianglesOf(const TopoDS_Face& face)
{
    TopLoc_Location place;
    const Handle(Poly_Triangulation) triangles = BRep_Tool::Triangulation(face, place);
    Mesh mesh;
    if (triangles.IsNull())
        return mesh;
    for (int i = 1; i <= triangles->NbNodes(); ++i)
        mesh.vertices.push_back(vectorOf(triangles->Node(i).Transformed(place.Transformation())));
    for (int i = 1; i <= triangles->NbTriangles(); ++i) {
        const Poly_Triangle& triangle = triangles->Triangle(i);
        mesh.triangles.push_back({triangle(1) - 1, triangle(2) - 1, triangle(3) - 1});
    }
    if ((face.Orientation() == TopAbs_REVERSED) != place.Transformation().IsNegative())
        turnInsideOut(mesh);
    return mesh;
}

/// For each triangle, the volume between it and the face. The gap is nearly quadratic, so its mean is that at
/// the middles of the edges.
std::vector<double> gapVolumes(const TopoDS_Face& face, const Mesh& mesh)
{
    TopLoc_Location place;
    const Handle(Poly_Triangulation) triangles = BRep_Tool::Triangulation(face, place);
    std::vector<double> volumes(mesh.triangles.size());
    if (triangles.IsNull() || !triangles->HasUVNodes())
        return volumes;
    const BRepAdaptor_Surface surface(face, false);
    for (std::size_t t = 0; t < volumes.size(); ++t) {
        const Triangle& triangle = mesh.triangles[t];
        for (int i = 0; i < 3; ++i) {
            const gp_XY middle = (triangles->UVNode(triangle[i] + 1).XY() +
                                  triangles->UVNode(triangle[(i + 1) % 3] + 1).XY()) /
                                 2;
            volumes[t] +=
                areaVector(mesh, triangle)
                    .dot(vectorOf(surface.Value(middle.X(), middle.Y())) - mesh.vertices[triangle[i]]) /
                3;
        }
    }
    return volumes;
}

struct Fit {
    double doubt = 0;
    std::size_t triangles = 0;
};

/// The surfaces need not close, so their volume is taken as that of the cones from the middle of the curved
/// ones, but no more than is usual for a ship of their size.
Fit fitOf(const TopoDS_Shape& shape)
{
    Fit fit;
    Mesh all;
    Box curved;
    double gap = 0;
    for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
        const Mesh mesh = trianglesOf(TopoDS::Face(faces.Current()));
        const std::vector<double> gaps = gapVolumes(TopoDS::Face(faces.Current()), mesh);
        const double own = std::abs(std::accumulate(gaps.begin(), gaps.end(), 0.0));
        if (own > 1e-9 * std::pow(surfaceAreaOf(mesh), 1.5))
            curved.extend(boundsOf(mesh));
        gap += own;
        append(all, mesh);
    }
    fit.triangles = all.triangles.size();
    if (curved.isEmpty())
        return fit;
    double cones = 0;
    for (const Triangle& triangle : all.triangles)
        cones += std::abs(areaVector(all, triangle).dot(all.vertices[triangle[0]] - curved.center())) / 3;
    fit.doubt = gap / std::min(cones, 0.6 * boundsOf(all).volume());
    return fit;
}

} // namespace

double tessellate(const TopoDS_Shape& shape)
{
    constexpr double aim = 4.5e-4;
    constexpr double mostTriangles = 1.5e6;
    Bnd_Box box;
    BRepBndLib::Add(shape, box);
    IMeshTools_Parameters parameters;
    parameters.Deflection = 2e-4 * std::sqrt(box.SquareExtent());
    parameters.Angle = 0.35;
    parameters.InParallel = true;
    Fit fit;
    double done = 0.3;
    for (int round = 0; round < 6; ++round) {
        const Handle(PrintedProgress) progress = new PrintedProgress(done, (done + 1) / 2);
        done = (done + 1) / 2;
        BRepTools::Clean(shape);
        const BRepMesh_IncrementalMesh mesher(shape, parameters, progress->Start());
        fit = fitOf(shape);
        // The gap goes as the deflection, and the number of triangles inversely.
        const double finer =
            std::max({0.8 * aim / fit.doubt, 0.03, static_cast<double>(fit.triangles) / mostTriangles});
        if (!(finer < 0.8))
            break;
        parameters.Deflection *= finer;
    }
    return fit.doubt;
}

Mesh meshOf(const TopoDS_Face& face)
{
    Mesh mesh = trianglesOf(face);
    const std::vector<double> gaps = gapVolumes(face, mesh);
    std::vector<bool> isInner(mesh.vertices.size(), true);
    for (const auto& [a, b] : openEdges(mesh))
        isInner[a] = isInner[b] = false;
    // Moving a vertex adds the volume of its step along a third of the area round it.
    std::vector<double> owed(mesh.vertices.size());
    Polyline3 areas(mesh.vertices.size(), Vec3::Zero());
    std::vector<double> plainAreas(mesh.vertices.size());
    for (std::size_t t = 0; t < gaps.size(); ++t) {
        const Triangle& triangle = mesh.triangles[t];
        const auto inner = std::ranges::count_if(triangle, [&](int v) { return isInner[v]; });
        for (const int v : triangle) {
            owed[v] += isInner[v] ? gaps[t] / static_cast<double>(inner) : 0;
            areas[v] += areaVector(mesh, triangle) / 3;
            plainAreas[v] += areaVector(mesh, triangle).norm() / 3;
        }
    }
    const Box bounds = boundsOf(mesh); // so that the breadth and the keel stay exact
    for (std::size_t v = 0; v < owed.size(); ++v)
        if (areas[v].norm() > 0.9 * plainAreas[v])
            mesh.vertices[v] = (mesh.vertices[v] + areas[v] * (owed[v] / areas[v].squaredNorm()))
                                   .cwiseMax(bounds.min())
                                   .cwiseMin(bounds.max());
    return mesh;
}

} // namespace evolute
