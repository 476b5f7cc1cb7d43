#pragma once

#include "core/base/units.h"
#include "ui/widgets/theme.h"

#include <QPolygonF>

#include <optional>
#include <vector>

namespace evolute {

struct PlotAxis {
    QString title;
    Quantity quantity = Quantity::Ratio;
    /// Exactly this range. Without it, the axis fits the curves between round values.
    std::optional<std::pair<double, double>> range;
    bool includesZero = true;
    /// The points hold common logarithms of what is shown, and the quantity is Ratio.
    bool logarithmic = false;
};

struct PlotCurve {
    enum class Naming { Legend, AtEnd, None };

    QString name;
    QPolygonF points;
    Ink ink = Ink::Accent;
    Qt::PenStyle style = Qt::SolidLine;
    double width = 2;
    Naming naming = Naming::Legend;
    bool isGuide = false; ///< A construction line: it has no read-out, and the axes need not hold it.
    std::optional<Quantity> quantity; ///< For the read-out, where it is not the axis's.
    double opacity = 1;
};

struct PlotMark {
    QPointF at;
    QString label;
    Ink ink = Ink::Text;
    QPointF direction{1, -1}; ///< Where the label would best stand, on screen.
    bool hasDot = true;
    bool optional = false; ///< The label is left out where it is crowded.
    double radius = 4;
};

/// A filled area. The axes need not hold it.
struct PlotRegion {
    QPolygonF outline;
    Ink ink = Ink::Area;
    double opacity = 0.2;
    bool outlined = false;
};

/// All that a Plot shows. Every number is in SI units; `units` says how to show them.
struct PlotContent {
    Units units;
    PlotAxis x;
    PlotAxis y;
    std::vector<PlotCurve> curves;
    std::vector<PlotMark> marks;
    QPolygonF alsoShown; ///< Points that the axes must hold beside the curves.
    QPolygonF shade;
    Ink shadeInk = Ink::Area;
    /// The curves are functions of y, as curves of form are of the draught.
    bool argumentIsY = false;
    /// A line across the plot at this value of the argument, which the user can drag.
    std::optional<double> marker;
    /// Says what the plot is of, in a copied or saved picture.
    QString caption;
    /// Shown in place of the plot, unless it is empty.
    QString message;

    std::vector<PlotRegion> regions;
    /// A press or a drag anywhere picks a point, in place of panning.
    bool picksPoints = false;
};

} // namespace evolute
