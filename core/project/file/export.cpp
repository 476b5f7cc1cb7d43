#include "core/project/file/export.h"

#include "core/base/quoting.h"
#include "core/geometry/boolean.h"
#include "core/hull/mesh_stations.h"
#include "core/io/cad/ghs.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/panels.h"
#include "core/io/meshes/stl.h"
#include "core/io/offsets/sheet_notes.h"
#include "core/io/writers/dxf.h"
#include "core/io/writers/offset_writer.h"
#include "core/io/writers/xlsx_writer.h"
#include "core/project/file/cad_export.h"
#include "core/project/file/issued_lines.h"
#include "core/project/file/project_file.h"
#include "core/project/resizing.h"

namespace evolute {
namespace {

QByteArray wettedPanels(const Project& project, const Hull& hull, const std::optional<Waterplane>& given,
                        Warnings& warnings)
{
    const Waterplane water =
        given ? *given
              : waterplaneAtRest({std::make_shared<const Hull>(hull), project.condition, project.density});
    const auto degrees = [](double angle) { return figure(std::round(angle / degree * 100) / 100 + 0.0); };
    warnings << Text::tr(
                    "the panels are those under water at a draught of %1, a heel of %2° and a trim of %3°")
                    .arg(quoted(Quantity::Length, Hull::draftAt(water, hull.midships()), 4),
                         degrees(water.attitude.heel), degrees(water.attitude.trim));
    return gdfText(sealed(hull.mesh()), water, drawingTitle(project, hull, Units::standard(hull.length())));
}

} // namespace

QByteArray exportedBytes(const Project& project, const QString& extension, Warnings& warnings,
                         const std::optional<Waterplane>& water)
{
    if (extension == "evolute")
        return projectText(project);
    if (!project.hasHull())
        throw Error(Text::tr("this ship has no hull to export"));
    const Hull hull(project.hull, project.perpendiculars);
    if (project.hull.mesh && !project.hull.shares.empty() && extension != "dxf")
        warnings << Text::tr(
            "only a project keeps the effectiveness of the hull's components; this file counts them in full");
    if (project.hull.endsAtWaterline && extension != "dxf" && extension != "gdf")
        warnings << Text::tr("the hull stops at the waterline, but in this file its top looks like a deck");
    const auto cut = [&](const Hull& whole, int count, SurfaceKind kind) {
        Offsets offsets = cutIntoStations(whole, count, kind);
        warnings << volumeChange(whole, offsets, project.designDraft);
        return offsets;
    };
    if (extension == "csv" || extension == "xlsx") {
        if (!hull.parts().empty())
            warnings << Text::tr("a table of offsets holds the hull without its parts");
        const Offsets offsets =
            project.hull.mesh ? cut(hull.bare(), 81, SurfaceKind::Linear) : project.hull.offsets;
        Sheet::Rows rows = offsetRows(offsets);
        rows.emplace_back();
        std::ranges::move(
            noteRows(project.name, project.perpendiculars, offsets.surface, offsets.transomRake),
            std::back_inserter(rows));
        return extension == "csv" ? csvOf(rows) : workbookOf("Offsets", rows);
    }
    if (extension == "stl")
        return stlBytes(sealed(hull.mesh()));
    if (extension == "obj")
        return objText(sealed(hull.mesh()));
    if (extension == "gf")
        return ghsText(project.name, cut(hull, 161, SurfaceKind::Linear));
    if (extension == "igs" || extension == "iges")
        return cadBytes(cadBodies(project, hull, warnings), CadFormat::Iges);
    if (extension == "stp" || extension == "step")
        return cadBytes(cadBodies(project, hull, warnings), CadFormat::Step);
    if (extension == "gdf")
        return wettedPanels(project, hull, water, warnings);
    if (extension == "dxf")
        return dxfText(linesSheet(project, hull), {});
    throw Error(Text::tr("the extension must name a format: .evolute, .csv, .xlsx, .stl, .obj, .igs, .stp, "
                         ".gf, .gdf, .dxf, .svg or .pdf"));
}

Waterplane waterplaneAtRest(const HullStability& stability)
{
    const Value heel = stability.curve().equilibriumHeel();
    if (!heel)
        throw Error(Text::tr("the ship capsizes: there is no stable position within 90° of upright"));
    return stability.at(*heel).flotation.water;
}

LinesSheet linesSheet(const Project& project, const Hull& hull)
{
    return issuedLines(project, hull).sheet;
}

QString drawingTitle(const Project& project, const Hull& hull, const Units& units)
{
    const MainDimensions size = mainDimensions(project, hull);
    const auto length = [&](double value) { return units.text(Quantity::Length, value); };
    return Text::tr("%1: length %2, breadth %3, depth %4, draught %5")
        .arg(project.name, length(size.length), length(size.breadth), length(size.depth), length(size.draft));
}

} // namespace evolute
