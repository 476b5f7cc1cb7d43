#pragma once

#include "ui/widgets/plots/plot_content.h"

class QFontMetricsF;
class QPainter;

namespace evolute {

/// The ranges that suit a plot's curves, in SI units: the `present` ones while they do, or else round ones.
QRectF fittedView(const PlotContent& content, const std::optional<QRectF>& present = {});

/// The ticks of an axis, in the units on show. They stand at the multiples of the step.
struct AxisTicks {
    double low = 0;
    double high = 1;
    double step = 1;
    int decimals = 0;
};

/// Each tick's share of the axis, and its label.
std::vector<std::pair<double, QString>> labelledTicks(const AxisTicks& ticks, const PlotAxis& axis);

/// Where a plot's parts go in a picture of some size.
struct PlotLayout {
    QRectF area; ///< Between the axes.
    AxisTicks x;
    AxisTicks y;
};

PlotLayout plotLayout(const PlotContent& content, const QRectF& view, const QSizeF& size,
                      const QFontMetricsF& metrics);

/// From SI values to the picture.
QTransform plotTransform(const QRectF& view, const QRectF& area);

/// Draws a whole plot from the origin to `size`, in the painter's font. It needs no widget, and so no
/// display.
void paintPlot(QPainter& painter, const PlotContent& content, const QSizeF& size);

} // namespace evolute
