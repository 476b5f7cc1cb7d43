#include "core/project/file/export.h"

#include "core/hull/mesh_stations.h"
#include "core/io/cad/ghs.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/stl.h"
#include "core/io/offsets/sheet_notes.h"
#include "core/io/writers/dxf.h"
#include "core/io/writers/offset_writer.h"
#include "core/io/writers/xlsx_writer.h"
#include "core/project/file/project_file.h"
#include "core/project/resizing.h"

namespace evolute {

QByteArray exportedBytes(const Project& project, const QString& extension, Warnings& warnings)
{
    if (extension == "evolute")
        return projectText(project);
    if (!project.hasHull())
        throw Error(Text::tr("this ship has no hull to export"));
    const Hull hull(project.hull, project.perpendiculars);
    if (project.hull.mesh && !project.hull.shares.empty() && extension != "dxf")
        warnings << Text::tr(
            "only a project keeps the effectiveness of the hull's components; this file counts them in full");
    const auto cut = [&](int count, SurfaceKind kind) {
        Offsets offsets = cutIntoStations(hull, count, kind);
        warnings << volumeChange(hull, offsets, project.designDraft);
        return offsets;
    };
    if (extension == "csv" || extension == "xlsx") {
        const Offsets offsets = project.hull.mesh ? cut(81, SurfaceKind::Linear) : project.hull.offsets;
        Sheet::Rows rows = offsetRows(offsets);
        rows.emplace_back();
        std::ranges::move(noteRows(project.name, project.perpendiculars, offsets.surface),
                          std::back_inserter(rows));
        return extension == "csv" ? csvOf(rows) : workbookOf("Offsets", rows);
    }
    if (extension == "stl")
        return stlBytes(hull.mesh());
    if (extension == "obj")
        return objText(hull.mesh());
    if (extension == "gf")
        return ghsText(project.name, cut(161, SurfaceKind::Linear));
    if (extension == "dxf")
        return dxfText(linesSheet(project, hull),
                       drawingTitle(project, hull, Units::standard(hull.length())));
    throw Error(Text::tr(
        "the extension must name a format: .evolute, .csv, .xlsx, .stl, .obj, .gf, .dxf, .svg or .pdf"));
}

LinesSheet linesSheet(const Project& project, const Hull& hull)
{
    const LinesPlan plan = linesPlan(hull, project.hull, project.designDraft);
    const Box& box = plan.bounds;
    const double planBase = usualPlanBase(box);
    LinesSheet sheet;
    drawProfileAndPlan(sheet, plan, planBase);
    drawBodyPlan(sheet, plan,
                 {box.max().x() + 0.04 * box.sizes().x() + std::max(box.max().y(), -box.min().y()), 0});
    captionStations(sheet, plan, planBase, [](double x) { return plainFigure(x, 4); });
    return sheet;
}

QString drawingTitle(const Project& project, const Hull& hull, const Units& units)
{
    const MainDimensions size = mainDimensions(project, hull);
    const auto length = [&](double value) { return units.text(Quantity::Length, value); };
    return Text::tr(
               "%1: length %2, breadth %3, depth %4, draught %5. Stations are marked with their x in metres")
        .arg(project.name, length(size.length), length(size.breadth), length(size.depth), length(size.draft));
}

} // namespace evolute
