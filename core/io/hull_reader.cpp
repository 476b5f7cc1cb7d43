#include "core/io/hull_reader.h"

#include "core/base/units.h"
#include "core/hull/suspect_offsets.h"
#include "core/io/cad/ghs.h"
#include "core/io/files.h"
#include "core/io/foreign_kinds.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/stl.h"
#include "core/io/offsets/offset_reader.h"
#include "core/io/offsets/sheet_notes.h"
#include "core/io/sheet/table_file.h"
#include "core/io/sheet/text_encoding.h"

#include <QFileInfo>

#include "core/base/quoting.h"
#include "core/geometry/boolean.h"
#include "core/io/cad/cad_file.h"
#include "core/io/cad/freeship_model.h"
#include "core/io/meshes/model_import.h"
#include "core/io/meshes/panels.h"
#include "core/io/meshes/ply.h"
#include "core/io/meshes/three_mf.h"
#include "core/io/offsets/noted_layout.h"
#include "core/io/sheet/remarks.h"
#include <QRegularExpression>
#include <algorithm>

namespace evolute {
namespace {

bool isMeshFile(const QString& path)
{
    return surfaceExtensions().contains(extensionOf(path));
}

/// Empty for a file that is a plain mesh.
std::optional<Model> parseModel(const QString& extension, const QByteArray& bytes,
                                const Cancellation& cancellation)
{
    if (extension == "stp" || extension == "step" || bytes.startsWith("ISO-10303-21"))
        return parseCad(bytes, CadFormat::Step, cancellation);
    if (extension == "igs" || extension == "iges")
        return parseCad(bytes, CadFormat::Iges, cancellation);
    if (extension == "fbm" || extension == "ftm")
        return parseFreeshipModel(bytes);
    if (extension == "gdf")
        return parseGdf(bytes);
    if (extension == "mar" || (extension == "dat" && isNemohMesh(bytes)))
        return parseNemoh(bytes);
    if (extension == "3mf")
        return parse3mf(bytes);
    return std::nullopt;
}

void addModel(HullSource& source, Model model, const QString& name, bool isAlone)
{
    std::erase_if(model.layers, [](const Layer& layer) { return layer.mesh.triangles.empty(); });
    if (model.layers.empty())
        throw Error(Text::tr("the file holds no surfaces"));
    if (model.otherUnit && !isAlone)
        throw Error(Text::tr("the file gives two different units; convert it by itself first"));
    for (Layer& layer : model.layers)
        if (layer.name.isEmpty() || (model.layers.size() == 1 && !isAlone))
            layer.name =
                model.layers.size() == 1 ? name : Text::tr("Body %1").arg(&layer - model.layers.data() + 1);
    source.kind = HullSource::Kind::Mesh;
    source.warnings << model.warnings;
    if (source.model.layers.empty()) {
        source.model = std::move(model);
    } else {
        source.model.kind = std::max(source.model.kind, model.kind);
        std::ranges::move(model.layers, std::back_inserter(source.model.layers));
    }
    qint64 triangles = 0;
    for (const Layer& layer : source.model.layers)
        triangles += std::ssize(layer.mesh.triangles);
    limits::triangles.check(triangles);
}

/// Where a mesh file may name its unit: the header of an STL, or the first comments of an OBJ or PLY.
QString commentsOf(const QString& path, const QByteArray& bytes)
{
    if (extensionOf(path) == "stl")
        return QString::fromLatin1(bytes.left(80)).section('\n', 0, 0).section(QChar(0), 0, 0);
    return QString::fromUtf8(bytes.left(1000))
        .split('\n')
        .filter(QRegularExpression("^(#|comment )"))
        .join('\n')
        .remove('#');
}

/// A sheet of notes or results may have numbers too; a table of offsets has stations and half-breadths.
bool holdsOffsets(const Sheet& sheet, const TableHints& hints)
{
    try {
        Warnings unused;
        const OffsetLayout layout = detectLayout(sheet, hints, unused);
        const auto waterlines = std::ranges::count_if(layout.fields, [](const Field& field) {
            return field.role == FieldRole::Waterline && !field.name.isEmpty();
        });
        return std::ranges::count(layout.records, true) >= 2 &&
               (waterlines >= 2 || layout.has(FieldRole::PointY) || layout.has(FieldRole::LineBreadth));
    } catch (const Error&) {
        return false;
    }
}

ImportedHull importTable(const HullSource& source, const ImportOptions& options, Warnings& warnings)
{
    const NamedSheet& chosen = source.sheets[offsetSheetOf(source, options)];
    const auto read = [&] {
        warnings << chosen.warnings;
        const OffsetLayout layout = layoutOf(chosen.sheet, options, warnings);
        const SheetNotes notes =
            readNotes(chosen.sheet, layout.sheetUnit.value_or(options.table.unit.value_or(1)));
        OffsetTable table =
            readOffsets(chosen.sheet, layout, withNotes(options.table, notes, layout, warnings), warnings);
        const std::optional<SurfaceKind> surface = options.surface ? options.surface : notes.surface;
        table.offsets.surface = surface.value_or(SurfaceKind::Smooth);
        table.offsets.transomRake = notes.transomRake;
        const Warnings suspects = suspectWarnings(table.offsets);
        warnings << (suspects.isEmpty() && !surface ? roundingWarnings(table.offsets) : suspects);
        warnings << disagreements(notes, table.offsets);
        return ImportedHull{{std::move(table.offsets), {}},
                            notes.perpendiculars && !options.table.lpp ? notes.perpendiculars
                                                                       : table.perpendiculars,
                            notes.name};
    };
    return source.sheets.size() > 1 ? withPlace(Text::tr("sheet “%1”").arg(chosen.name), read) : read();
}

Warnings sizeWarnings(const Box& bounds, bool hasUnit)
{
    const Vec3 size = bounds.sizes();
    Warnings warnings;
    if (size.maxCoeff() > 1500 && !hasUnit) // three times the longest ship ever built
        throw Error(Text::tr("the ship would be %1 long; if the file is in millimetres, give --unit mm")
                        .arg(quoted(Quantity::Length, size.maxCoeff())));
    if (size.maxCoeff() > 500)
        warnings << Text::tr(
                        "the ship would be %1 long; if the file is not in metres, give --unit ft, cm or mm")
                        .arg(quoted(Quantity::Length, size.maxCoeff()));
    if (size.maxCoeff() < 0.05)
        warnings << Text::tr("the ship would be only %1 long; if the file is in metres, give --unit m")
                        .arg(quoted(Quantity::Length, size.maxCoeff()));
    if (size.x() < std::max(size.y(), size.z()) || size.x() > 50 * size.y() || size.y() > 40 * size.z() ||
        size.z() > 6 * size.y())
        warnings << Text::tr("the ship would be %1 long, %2 wide and %3 deep; check the axes and units")
                        .arg(quoted(Quantity::Length, size.x(), 4), quoted(Quantity::Length, size.y(), 4),
                             quoted(Quantity::Length, size.z(), 4));
    if (std::abs(bounds.center().y()) > 0.01 * size.y())
        warnings << Text::tr("the hull is centred on y = %1 and not on y = 0, from which KN and TCG are "
                             "measured; if this is half a hull, give --mirror")
                        .arg(quoted(Quantity::Length, bounds.center().y(), 4));
    return warnings;
}

/// An option that cannot apply must not pass in silence.
void warnOfIdleOptions(HullSource::Kind kind, const ImportOptions& options, Warnings& warnings)
{
    TableHints forTables = options.table;
    forTables.lpp = forTables.unit = std::nullopt;
    if (kind != HullSource::Kind::Table &&
        (forTables != TableHints{} || !options.sheet.isEmpty() || options.surface))
        warnings << Text::tr(
            "the options for tables of offsets do not apply to this file, and were not used");
    if (kind != HullSource::Kind::Mesh && options.mesh != MeshHints{})
        warnings << Text::tr("the options for meshes do not apply to this file, and were not used");
}

} // namespace

QStringList surfaceExtensions()
{
    return {"stl", "obj", "ply", "3mf", "igs", "iges", "stp", "step", "fbm", "ftm", "gdf", "mar"};
}

bool isTableFile(const QString& path)
{
    return !isMeshFile(path) &&
           !QStringList{"gf", "gf1", "gf2", "gf3", "gft", "ghs"}.contains(extensionOf(path));
}

HullSource loadHullSource(const QStringList& paths, const Cancellation& cancellation)
{
    HullSource source{.place = paths.join(", "), .name = QFileInfo(paths.front()).completeBaseName()};
    if (paths.size() > 1 && !std::ranges::all_of(paths, isMeshFile))
        throw Error(Text::tr(
            "only meshes and CAD models can be joined into one ship; give any other file by itself"));
    for (const QString& path : paths) {
        const QByteArray bytes =
            readFile(path, isMeshFile(path) ? limits::fileMegabytes : limits::tableMegabytes);
        withPlace(path, [&] {
            if (bytes.isEmpty())
                throw Error(Text::tr("the file is empty"));
            refuseForeignKind(path, bytes);
            Warnings unused; // of the code page, which matters to names only
            const QString extension = extensionOf(path);
            const QString name = QFileInfo(path).completeBaseName();
            if (std::optional<Model> model = parseModel(extension, bytes, cancellation)) {
                addModel(source, std::move(*model), name, paths.size() == 1);
            } else if (isMeshFile(path)) {
                source.kind = HullSource::Kind::Mesh;
                Mesh mesh = extension == "stl"   ? parseStl(bytes, source.warnings, cancellation)
                            : extension == "ply" ? parsePly(bytes, cancellation)
                                                 : parseObj(bytes, cancellation);
                append(source.triangles, mesh);
                source.text += commentsOf(path, bytes) + '\n';
                limits::triangles.check(std::ssize(source.triangles.triangles));
                if (paths.size() > 1)
                    addModel(source, {.layers = {{name, std::move(mesh)}}}, name, false);
            } else if (isTableFile(path)) {
                source.sheets = parseTableFile(bytes);
            } else {
                source.kind = HullSource::Kind::Ghs;
                source.text = decodeText(bytes, unused);
            }
        });
    }
    return source;
}

std::size_t offsetSheetOf(const HullSource& source, const ImportOptions& options)
{
    return chooseSheet(source.sheets, options.sheet,
                       [&](const Sheet& sheet) { return holdsOffsets(sheet, options.table); });
}

OffsetLayout layoutOf(const Sheet& sheet, const ImportOptions& options, Warnings& warnings)
{
    const LayoutCorrections& corrections = options.corrections;
    OffsetLayout layout =
        detectLayout(corrections.range ? sheet.within(*corrections.range) : sheet, options.table, warnings);
    settleByNotedSpacing(layout, sheet, options.table, warnings);
    settleStations(layout, sheet, options.table);
    layout.fields.resize(layout.stationsAcross ? sheet.rowCount() : sheet.columnCount());
    layout.records.resize(layout.stationsAcross ? sheet.columnCount() : sheet.rowCount());
    for (const auto& [index, field] : corrections.fields)
        if (index < std::ssize(layout.fields))
            layout.fields[index] = field;
    for (const auto& [index, read] : corrections.records)
        if (index < std::ssize(layout.records))
            layout.records[index] = read;
    return layout;
}

ImportedHull importHull(const HullSource& source, const ImportOptions& options, Warnings& warnings,
                        const Cancellation& cancellation)
{
    warnOfIdleOptions(source.kind, options, warnings);
    warnings << source.warnings;
    ImportedHull hull;
    if (source.kind == HullSource::Kind::Table) {
        hull = importTable(source, options, warnings);
    } else if (source.kind == HullSource::Kind::Ghs) {
        GhsShip ship = readGhs(source.text, options.table.unit, warnings);
        hull = {.shape = std::move(ship.shape),
                .tanks = std::move(ship.tanks),
                .topsides = std::move(ship.topsides)};
    } else {
        const auto shipOf = [&](const Model& model) {
            return shipOfModel(model, options.table.unit, options.mesh, warnings, cancellation);
        };
        ModelShip ship = source.model.layers.empty() ? shipOf({.layers = {{source.name, source.triangles}}})
                                                     : shipOf(source.model);
        hull = {.shape = std::move(ship.shape), .name = source.model.name, .designDraft = ship.draft};
    }
    if (source.kind != HullSource::Kind::Table && !options.table.unit) {
        const bool isGhs = source.kind == HullSource::Kind::Ghs;
        const QString comments = isGhs ? source.text.section("\n*", 0, 0).left(1000) : source.text;
        for (const QString& warning :
             otherUnitWarnings(comments.split('\n'), Measure::Length, isGhs ? foot : 1))
            warnings << Text::tr("%1; give --unit to change that").arg(warning);
    }
    if (options.table.lpp && !hull.perpendiculars)
        hull.perpendiculars = Perpendiculars{0, *options.table.lpp};
    hull.name = hull.name.isEmpty() ? source.name : hull.name;
    if (!options.mesh.isPart)
        warnings << sizeWarnings(boundsOf(hull.shape), options.table.unit.has_value());
    warnings.removeDuplicates();
    return hull;
}

Mesh closedSurfaceOf(const HullShape& shape)
{
    return shape.mesh && shape.parts.empty() ? *shape.mesh : sealed(Hull(shape).mesh());
}

ImportedHull readHull(const QStringList& paths, const ImportOptions& options, Warnings& warnings,
                      const Cancellation& cancellation)
{
    const HullSource source = loadHullSource(paths, cancellation);
    Warnings found;
    ImportedHull hull =
        withPlace(source.place, [&] { return importHull(source, options, found, cancellation); });
    for (const QString& warning : found)
        warnings << source.place + ": " + warning;
    return hull;
}

} // namespace evolute
