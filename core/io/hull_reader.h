#pragma once

#include "core/base/cancellation.h"
#include "core/hull/hull.h"
#include "core/io/meshes/mesh_axes.h"
#include "core/io/meshes/model.h"
#include "core/io/offsets/offset_layout.h"
#include "core/loading/tank.h"
#include "core/stability/topsides.h"

#include <map>

namespace evolute {

/// What a user has corrected in the detected layout of a table.
struct LayoutCorrections {
    /// The first and last row, and the first and last column, outside which the sheet is passed over.
    std::optional<std::array<int, 4>> range;
    std::map<int, Field> fields;
    std::map<int, bool> records;
};

struct ImportOptions {
    TableHints table; ///< Its unit and Lpp serve meshes too.
    std::optional<SurfaceKind> surface;
    QString sheet;
    MeshHints mesh;
    LayoutCorrections corrections;
};

/// Hull files as they stand, before anything is decided about them.
struct HullSource {
    enum class Kind { Table, Mesh, Ghs };

    Kind kind = Kind::Table;
    QString place; ///< The files, as messages name them.
    QString name;  ///< For the ship.
    std::vector<NamedSheet> sheets;
    Mesh triangles;    ///< Of STL, OBJ and PLY files.
    QString text;      ///< A GHS file, or the comments of meshes.
    Warnings warnings; ///< From parsing them.
    Model model; ///< Of several files, or of one that has layers or a unit. Without layers, `triangles` are
                 ///< read.
};

struct ImportedHull {
    HullShape shape;
    std::optional<Perpendiculars> perpendiculars;
    QString name;
    std::vector<Tank> tanks;
    Topsides topsides;
    std::optional<double> designDraft;
};

/// True unless the name marks the file as a mesh, a CAD model or GHS geometry.
bool isTableFile(const QString& path);

/// The extensions of the meshes and CAD models that can be read.
QStringList surfaceExtensions();

/// Reads one table or GHS file, or one or more meshes and CAD models as one ship. Errors name the file.
HullSource loadHullSource(const QStringList& paths, const Cancellation& cancellation = {});

/// Which sheet of a source holds the offsets, by the options or by what it holds.
std::size_t offsetSheetOf(const HullSource& source, const ImportOptions& options);
/// The best reading of that sheet, with the user's corrections.
OffsetLayout layoutOf(const Sheet& sheet, const ImportOptions& options, Warnings& warnings);

/// Makes a hull of a source. Errors and warnings do not name the file.
ImportedHull importHull(const HullSource& source, const ImportOptions& options, Warnings& warnings,
                        const Cancellation& cancellation = {});

/// The closed surface of all that floats, parts included.
Mesh closedSurfaceOf(const HullShape& shape);

/// All of the above in one. Errors and warnings name the file.
ImportedHull readHull(const QStringList& paths, const ImportOptions& options, Warnings& warnings,
                      const Cancellation& cancellation = {});

} // namespace evolute
