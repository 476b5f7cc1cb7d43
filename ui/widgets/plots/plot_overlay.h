#pragma once

#include "ui/widgets/plots/plot_content.h"

#include <QPainter>

namespace evolute {

/// As a logarithmic axis labels it.
QString powerOfTen(int power);

QPen penOf(const PlotCurve& curve, double emphasis = 1);

/// The room that the legend needs above the plot.
double legendHeight(const PlotContent& content, const QFontMetricsF& metrics, double width);

/// Draws what Qt Charts does not: a legend that wraps, the shaded area, the marker, and labels that
/// keep clear of each other.
struct PlotOverlay {
    const PlotContent& content;
    QTransform toScreen;
    QRectF area; ///< Between the axes.
    QRectF whole;

    void draw(QPainter& painter) const;
    /// Labels the ticks of whichever axes are logarithmic, given the decades between them.
    void drawPowers(QPainter& painter, double xStep, double yStep) const;
    /// The values of the curves at `argument`, beside the pointer.
    void drawPointer(QPainter& painter, const QPointF& pointer, double argument) const;
};

} // namespace evolute
