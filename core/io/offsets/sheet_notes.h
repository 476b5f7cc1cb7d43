#pragma once

#include "core/hull/hull.h"
#include "core/io/sheet/sheet.h"

namespace evolute {

/// What the lines above or below a table of offsets say of the ship, as "Lpp = 146 m" or "Surface, linear"
/// do.
struct SheetNotes {
    std::optional<double> lpp;
    std::optional<double> stationSpacing;
    std::optional<double> frameSpacing;
    std::optional<double> waterlineSpacing;
    std::optional<Perpendiculars> perpendiculars;
    std::optional<SurfaceKind> surface;
    bool fromBow = false;
    QString name;

    /// A figure that the table can be checked against, in SI units. Without a unit it may mean either.
    struct Stated {
        QString words;
        std::array<double, 2> values;
    };
    std::optional<Stated> beam;
    std::optional<Stated> depth;
    std::optional<Stated> draft;
    std::optional<Stated> volume; ///< Of the displacement, as in sea water.

    double transomRake = 0; ///< By which the stern is to be cut off. See Transom.
};

/// `unit` is that of lengths for which the note names none.
SheetNotes readNotes(const Sheet& sheet, double unit);

/// Names each stated figure that the hull is far from.
Warnings disagreements(const SheetNotes& notes, const Offsets& offsets);

/// The rows that readNotes() reads these back from.
Sheet::Rows noteRows(const QString& name, const std::optional<Perpendiculars>& perpendiculars,
                     SurfaceKind surface, double transomRake = 0);

} // namespace evolute
