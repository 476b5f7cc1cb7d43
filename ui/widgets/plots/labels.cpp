#include "ui/widgets/plots/labels.h"

#include "core/base/units.h"

#include <algorithm>
#include <cmath>

namespace evolute {

Labels::Labels(QPainter& painter, const QRectF& bounds)
    : m_painter(painter), m_bounds(bounds), m_emphasis(emphasisOf(painter.font()))
{
}

void Labels::pointBeyond(const QPointF& inside, const QPointF& unseen, const QString& text,
                         const QColor& color)
{
    if (m_bounds.contains(unseen) || !m_bounds.contains(inside))
        return;
    const QPointF way = (unseen - inside) / QLineF(inside, unseen).length();
    QPointF edge = inside;
    while (m_bounds.adjusted(14, 14, -14, -14).contains(edge))
        edge += 3 * way;
    drawArrow(m_painter, edge - 16 * m_emphasis * way, edge, color, 2 * m_emphasis);
    write(edge - 10 * way, text, color, {-way.y(), way.x()});
}

void Labels::dot(const QPointF& at, const QColor& color, double radius)
{
    radius *= m_emphasis;
    m_painter.setPen(QPen(evolute::color(Ink::Paper), 1.2));
    m_painter.setBrush(color);
    m_painter.drawEllipse(at, radius, radius);
    reserve({at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)});
}

void Labels::write(const QPointF& at, const QString& text, const QColor& color, const QPointF& direction,
                   bool optional)
{
    if (!m_bounds.adjusted(-2, -2, 2, 2).contains(at))
        return;
    const QFontMetricsF metrics(m_painter.font());
    const QSizeF size(metrics.horizontalAdvance(text) + 4, metrics.height() - 2);
    const double first = std::atan2(direction.y(), direction.x());
    for (const double gap : {6.0, 18.0, 32.0, 50.0}) {
        for (const int eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
            const QPointF way(std::cos(first + eighths * pi / 4), std::sin(first + eighths * pi / 4));
            const QPointF touch = at + gap * m_emphasis * way;
            QRectF box({}, size);
            box.moveCenter(touch + QPointF(std::clamp(2 * way.x(), -1.0, 1.0) * size.width(),
                                           std::clamp(2 * way.y(), -1.0, 1.0) * size.height()) /
                                       2);
            if (!m_bounds.contains(box) ||
                std::ranges::any_of(m_taken, [&](const QRectF& taken) { return taken.intersects(box); }))
                continue;
            if (gap > 6) {
                m_painter.setPen(QPen(color, 0.8));
                m_painter.drawLine(at + 5 * way, touch);
            }
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(evolute::color(Ink::Paper, m_backing));
            m_painter.drawRoundedRect(box, 3, 3);
            m_painter.setPen(color);
            m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
            reserve(box);
            return;
        }
        if (optional)
            return;
    }
}

void drawArrow(QPainter& painter, const QPointF& from, const QPointF& to, const QColor& color, double width)
{
    const QPointF along = (to - from) / QLineF(from, to).length() * width;
    const QPointF across(-along.y(), along.x());
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(from, to - 4 * along);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawPolygon(QPolygonF{to, to - 4.5 * along + 2 * across, to - 4.5 * along - 2 * across});
}

void drawReadOut(QPainter& painter, const QPointF& pointer, const QRectF& bounds,
                 const std::vector<std::pair<QString, QColor>>& lines)
{
    const QFontMetricsF metrics(painter.font());
    double width = 0;
    for (const auto& line : lines)
        width = std::max(width, metrics.horizontalAdvance(line.first));
    QRectF box(pointer + QPointF(14, 14),
               QSizeF(width + 14, static_cast<double>(lines.size()) * metrics.height() + 8));
    if (box.right() > bounds.right())
        box.moveRight(std::max(pointer.x() - 14, bounds.left() + box.width()));
    if (box.bottom() > bounds.bottom())
        box.moveBottom(std::max(pointer.y() - 14, bounds.top() + box.height()));
    painter.setPen(color(Ink::Border));
    painter.setBrush(color(Ink::Paper, 0.95));
    painter.drawRoundedRect(box, 4, 4);
    QPointF baseline = box.topLeft() + QPointF(7, 4 + metrics.ascent());
    for (const auto& [text, ink] : lines) {
        painter.setPen(ink);
        painter.drawText(baseline, text);
        baseline.ry() += metrics.height();
    }
}

void drawMessage(QPainter& painter, const QRectF& bounds, const QString& message)
{
    painter.setPen(color(Ink::Muted));
    painter.drawText(bounds.adjusted(24, 8, -24, -8), Qt::AlignCenter | Qt::TextWordWrap, message);
}

} // namespace evolute
