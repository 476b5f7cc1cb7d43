#pragma once

#include "core/base/result_table.h"
#include "core/geometry/vectors.h"
#include "core/stability/particulars.h"

#include <QByteArray>

#include <array>
#include <tuple>

namespace evolute {

// Pixels count from the top left of the image, and whole numbers are their centres.

/// A place on the image whose values on the drawing's axes are known, once both are typed.
struct AxisPoint {
    Vec2 pixel;
    Value x;
    Value y;
    double doubt = 0.5; ///< How far, in pixels, it may be from the place that was meant.

    bool operator==(const AxisPoint&) const = default;
};

/// A line on a scan. It is kept in pixels, so that correcting the calibration corrects every result.
struct Trace {
    enum class Kind {
        StabilityCurve, ///< GZ against heel in degrees.
        Figure,
        Hole,       ///< In whichever figure it lies.
        HalfFigure, ///< One side of a waterline, or of any figure that is symmetric about y = 0.
        Station,    ///< Of a body plan, on either side of x = 0.
        Points,
        CrossCurve,  ///< KN, or GZ for the scan's KG, against displacement.
        Hydrostatic, ///< Against the draught, which is y.
        Function,    ///< Any other y(x).
        Profile,     ///< The stern, keel and stem in one line.
    };
    /// What a hydrostatic curve shows.
    enum class Shows { Displacement, Km, Other };
    /// A hydrostatic curve's own scale: its value is `value` at x = `at`, and grows by `factor` for each unit
    /// of x.
    struct Scale {
        double factor = 1;
        double at = 0;
        double value = 0;

        double valueAt(double x) const { return value + factor * (x - at); }
        bool operator==(const Scale&) const = default;
    };

    Kind kind = Kind::StabilityCurve;
    QString name;
    Polyline2 points;
    Value position; ///< In metres: a station's x, or where the aft perpendicular is on a profile's x axis.
    Value kg;       ///< For which a stability curve was drawn.
    Value gm;       ///< As typed.
    std::optional<Vec2>
        tangent; ///< A pixel on the curve's first tangent, which gives GM unless that is typed.

    Particulars particulars;          ///< Of the ship whose stability curve it is.
    std::optional<QStringList> rules; ///< The names of that ship's rule sets. Empty: those of the project.

    Value stroke; ///< Its width in pixels, if the line was centred on the ink and not placed by hand.
    Value number; ///< A station's. With the scan's spacing, it gives the position.
    Value heel;   ///< Of a cross curve.
    Value step;   ///< At which a function is tabulated, in the units of its argument.
    Shows shows = Shows::Displacement;
    Scale scale;

    bool isClosed() const { return kind == Kind::Figure || kind == Kind::Hole; }
    bool operator==(const Trace&) const = default;
};

/// How the calibration points are to be read.
struct AxisStyle {
    enum class Layout {
        Points,   ///< Three or more, each with both values.
        Ticks,    ///< Two on the x axis with their x, then two on the y axis with their y.
        ScaleBar, ///< The ends of a level or upright bar, with their values as x, then a point with both.
    };

    Layout layout = Layout::Points;
    std::array<bool, 2> isLog{};

    /// Whether the point at `index` needs its x (0) or its y (1).
    bool needs(std::size_t index, int axis) const
    {
        return layout == Layout::Points || (index < 2 ? axis == 0 : layout == Layout::ScaleBar || axis == 1);
    }
    std::size_t pointCount() const { return layout == Layout::Ticks ? 4 : 3; }
    bool operator==(const AxisStyle&) const = default;
};

/// A part of the image, by two opposite corners.
using ImageRegion = std::array<Vec2, 2>;

/// How a scanned lines plan lies behind one view of the hull.
struct Underlay {
    enum class View { Body, Profile, Plan };

    View view = View::Body;
    /// Where the view's origin is on the scan's axes, in metres.
    Vec2 origin = Vec2::Zero();
    bool isMirrored = false; ///< Left for right.
    bool isInverted = false; ///< Top for bottom.

    bool operator==(const Underlay&) const = default;
};

/// An image with its calibration and all that has been traced on it.
struct Scan {
    /// What the displacements on a sheet are measured in. Volumes are of the project's water.
    enum class MassUnit { Tonne, LongTon, Kilogram, Pound, CubicMetre, CubicFoot };

    QString name;
    QByteArray image; ///< As an image file holds it.
    std::vector<AxisPoint> axes;
    bool perspective = false;
    QString unit = QStringLiteral("m"); ///< Of the lengths on the drawing: m, cm, mm, ft or in.
    std::vector<Trace> traces;
    AxisStyle style;
    int turns =
        0; ///< Quarter turns clockwise of the file's image, 0 to 3. Pixels are those of the turned image.
    std::vector<ImageRegion> ignored;
    MassUnit massUnit = MassUnit::Tonne;
    double kg = 0; ///< For which its cross curves were drawn.
    Value stationSpacing;
    std::vector<Underlay> underlays; ///< The views of the hull that it lies behind.

    bool operator==(const Scan& other) const
    {
        const auto rest = [](const Scan& scan) {
            return std::tie(scan.name, scan.axes, scan.perspective, scan.unit, scan.traces, scan.style,
                            scan.turns, scan.ignored, scan.massUnit, scan.kg, scan.stationSpacing,
                            scan.underlays);
        };
        // Copies share the image, which spares comparing megabytes at each edit.
        return rest(*this) == rest(other) && (image.isSharedWith(other.image) || image == other.image);
    }
};

/// The symbols of Scan::MassUnit, in order.
inline QStringList massUnitSymbols()
{
    return {"t", "LT", "kg", "lb", "m³", "ft³"};
}

} // namespace evolute
