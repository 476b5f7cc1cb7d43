#pragma once

#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QPainter>

#include <vector>

namespace evolute {

/// Writes labels beside points of a picture, each where it covers no earlier one.
class Labels {
public:
    /// Dots and gaps grow with the painter's present font, as they must on a projector.
    Labels(QPainter& painter, const QRectF& bounds);

    /// How opaque the paper behind each label is.
    void setBacking(double opacity) { m_backing = opacity; }
    /// Keeps labels off this place.
    void reserve(const QRectF& place) { m_taken.push_back(place); }
    /// Draws a dot, and keeps labels off it.
    void dot(const QPointF& at, const QColor& color, double radius = 4);
    /// Tries `direction` first, then round the point, then further off with a leader line.
    /// An `optional` label is left out rather than moved away.
    void write(const QPointF& at, const QString& text, const QColor& color,
               const QPointF& direction = {1, -1}, bool optional = false);

    /// For a point that is out of sight: an arrow at the edge, on the way to it from `inside`.
    void pointBeyond(const QPointF& inside, const QPointF& unseen, const QString& text, const QColor& color);

private:
    QPainter& m_painter;
    QRectF m_bounds;
    double m_emphasis;
    double m_backing = 0.4;
    std::vector<QRectF> m_taken;
};

void drawArrow(QPainter& painter, const QPointF& from, const QPointF& to, const QColor& color, double width);

/// A box of text lines beside the mouse pointer, kept within `bounds`.
void drawReadOut(QPainter& painter, const QPointF& pointer, const QRectF& bounds,
                 const std::vector<std::pair<QString, QColor>>& lines);

/// Stands in the middle of a picture that has nothing to show.
void drawMessage(QPainter& painter, const QRectF& bounds, const QString& message);

} // namespace evolute
