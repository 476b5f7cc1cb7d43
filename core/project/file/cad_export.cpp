#include "core/project/file/cad_export.h"

#include "core/hull/hull_splines.h"
#include "core/hull/parts/part_shapes.h"

#include <algorithm>

namespace evolute {
namespace {

/// A mesh with no more triangles than this may be written as it is.
constexpr std::size_t mostFlatFaces = 1500;
constexpr double unremarkedChange = 3e-4;

SplineBody remarkedSkin(HullSplines splines, const QString& name, Warnings& warnings)
{
    if (std::abs(splines.volumeChange) > unremarkedChange)
        warnings << Text::tr("the surfaces of “%1” enclose a volume that differs by %2 %")
                        .arg(name, figure(100 * splines.volumeChange, 2));
    return std::move(splines.skin);
}

/// Smooth surfaces, unless the mesh is coarse and either is not meant to be smooth or cannot be fitted well.
SplineBody skinOfMesh(const Mesh& mesh, bool isSmooth, const QString& name, Warnings& warnings)
{
    const bool isCoarse = mesh.triangles.size() <= mostFlatFaces;
    if (isCoarse && !isSmooth)
        return splinesOf(mesh);
    // About its own centreplane, which need not be the ship's.
    const Eigen::Affine3d aside(Eigen::Translation3d(0, boundsOf(mesh).center().y(), 0));
    try {
        HullSplines splines =
            splinesOf(Hull({{}, std::make_shared<const Mesh>(transformed(mesh, aside.inverse()))}));
        if (!isCoarse || std::abs(splines.volumeChange) <= unremarkedChange)
            return transformed(remarkedSkin(std::move(splines), name, warnings), aside);
    } catch (const Error& error) {
        if (!isCoarse)
            throw Error(Text::tr("no surfaces can be fitted to “%1”: %2. Export the ship as STL or OBJ")
                            .arg(name, error.message()));
    }
    return splinesOf(mesh);
}

} // namespace

std::vector<CadBody> cadBodies(const Project& project, const Hull& hull, Warnings& warnings)
{
    std::vector<double> stations;
    for (const Station& station : project.hull.offsets.stations)
        if (project.hull.offsets.surface == SurfaceKind::Linear)
            stations.push_back(station.x);
    const QString title = Text::tr("Hull");
    std::vector<CadBody> bodies{
        {title, project.hull.mesh ? skinOfMesh(*project.hull.mesh, true, title, warnings)
                                  : remarkedSkin(splinesOf(hull.bare(), stations), title, warnings)}};
    int last = -1;
    for (const Hull::FittedPart& fitted : hull.parts()) {
        const Part& part = project.hull.parts[fitted.index];
        const bool isTwin = std::exchange(last, fitted.index) == fitted.index;
        if (part.role == Part::Role::Windage)
            continue;
        SplineBody skin = part.mesh || part.withinDeckEdge
                              ? skinOfMesh(fitted.mesh, part.withinDeckEdge, part.name, warnings)
                          : isTwin
                              ? transformed(splinesOf(part), Eigen::Affine3d(Eigen::Scaling(1.0, -1.0, 1.0)))
                              : splinesOf(part);
        // A name tells the bodies apart when the file is read.
        QString name = part.name;
        const QString mark = part.role == Part::Role::Deducted ? deductedMark : QString();
        for (int copy = 2; std::ranges::count(bodies, name + mark, &CadBody::name) > 0; ++copy)
            name = QStringLiteral("%1 %2").arg(part.name, QString::number(copy));
        bodies.push_back({name + mark, std::move(skin)});
    }
    if (bodies.size() > 1)
        warnings << Text::tr("each part is a body of its own, which overlaps the hull; another program must "
                             "unite them, and subtract those that are named as deducted");
    return bodies;
}

} // namespace evolute
