#include "ui/classroom/sketch.h"

#include "ui/pictures/outline_path.h"

namespace evolute {

Sketch::Sketch(QPainter& painter, Labels& labels, const QTransform& toPixels, const QRectF& bounds)
    : m_painter(painter), m_labels(labels), m_toPixels(toPixels), m_bounds(bounds), m_font(painter.font()),
      m_emphasis(emphasisOf(m_font))
{
}

QPointF Sketch::pixel(const Vec2& point) const
{
    return m_toPixels.map(toPoint(point));
}

QPointF Sketch::way(const Vec2& direction) const
{
    const QPointF step = pixel(direction) - pixel(Vec2::Zero());
    return step.isNull() ? QPointF(0, -1) : step / std::hypot(step.x(), step.y());
}

double Sketch::length(double pixels) const
{
    return pixels / std::hypot(m_toPixels.m11(), m_toPixels.m12());
}

double Sketch::beyondSight(const Vec2& from) const
{
    return length(m_bounds.width() + m_bounds.height() + QLineF(pixel(from), m_bounds.center()).length());
}

QPen Sketch::pen(const QColor& ink, double width, Qt::PenStyle style) const
{
    return {ink, width * m_emphasis, style, style == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap,
            Qt::RoundJoin};
}

void Sketch::line(const Polyline2& points, const QPen& pen) const
{
    if (m_record)
        return m_record->push_back({SketchedItem::Kind::Line, {points}, pen});
    // Points that the eye cannot part cost time to stroke. A turn back is a cusp, and stays.
    QPolygonF pixels;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const QPointF at = pixel(points[i]);
        if (i == 0 || i + 1 == points.size() || (at - pixels.back()).manhattanLength() > 4 ||
            (points[i] - points[i - 1]).dot(points[i + 1] - points[i]) < 0)
            pixels << at;
    }
    m_painter.setPen(pen);
    m_painter.drawPolyline(pixels);
}

void Sketch::fill(const Outline& outline, const QBrush& brush) const
{
    if (m_record)
        return m_record->push_back({SketchedItem::Kind::Fill, outline, brush.color()});
    m_painter.fillPath(m_toPixels.map(pathOf(outline)), brush);
}

void Sketch::stroke(const Outline& outline, const QPen& pen) const
{
    for (Polyline2 ring : outline) {
        if (!ring.empty())
            ring.push_back(ring.front());
        if (m_record) {
            line(ring, pen);
        } else {
            m_painter.setPen(pen);
            m_painter.drawPolyline(m_toPixels.map(polygonOf(ring)));
        }
    }
}

void Sketch::arrow(const Vec2& from, const Vec2& to, Ink ink, double width) const
{
    if ((to - from).norm() <= length(5 * width * m_emphasis))
        return;
    if (m_record)
        m_record->push_back({SketchedItem::Kind::Arrow, {{from, to}}, pen(color(ink), width)});
    else
        drawArrow(m_painter, pixel(from), pixel(to), color(ink), width * m_emphasis);
}

void Sketch::point(const Vec2& at, const QString& name, Ink ink, const QPointF& direction, double radius)
{
    if (m_record)
        return m_record->push_back({SketchedItem::Kind::Point, {{at}}, color(ink), name, direction, radius});
    m_points.push_back({pixel(at), name, ink, direction, radius});
}

void Sketch::note(const Vec2& at, const QString& text, Ink ink, const QPointF& direction, double radius,
                  bool optional)
{
    if (m_record)
        return m_record->push_back(
            {SketchedItem::Kind::Note, {{at}}, color(ink), text, direction, radius, optional});
    m_notes.push_back({pixel(at), text, ink, direction, radius, optional});
}

void Sketch::key(const QString& name, const QPen& pen)
{
    if (m_record)
        return m_record->push_back({SketchedItem::Kind::Key, {}, pen, name});
    if (!m_hidesFigures || pen.style() != Qt::NoPen)
        m_key.emplace_back(name, pen);
}

void Sketch::finish()
{
    m_painter.setFont(scaledFont(m_font, 0.92));
    const QFontMetricsF metrics(m_painter.font());
    QPointF at = m_bounds.topLeft() + QPointF(10, 4);
    for (const auto& [name, pen] : m_key) {
        const double swatch = pen.style() == Qt::NoPen ? -4 : 18 * m_emphasis;
        const QRectF box(at, QSizeF(swatch + 10 + metrics.horizontalAdvance(name), metrics.height()));
        m_painter.fillRect(box.adjusted(-4, 0, 0, 0), color(Ink::Paper, 0.7));
        m_painter.setPen(pen);
        m_painter.drawLine(
            QLineF(box.left() + 2, box.center().y(), box.left() + swatch - 2, box.center().y()));
        m_painter.setPen(color(Ink::Text));
        m_painter.drawText(box.adjusted(swatch + 6, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, name);
        m_labels.reserve(box);
        at.ry() += metrics.height();
    }

    for (const std::vector<Mark>* marks : {&m_notes, &m_points})
        for (const Mark& mark : *marks)
            if (mark.radius > 0)
                m_labels.dot(mark.at, color(mark.ink), mark.radius);
    for (const std::vector<Mark>* marks : {&m_points, &m_notes}) {
        m_painter.setFont(marks == &m_points ? scaledFont(m_font, 1.3, true) : scaledFont(m_font, 0.92));
        for (const Mark& mark : *marks)
            if (!mark.text.isEmpty())
                m_labels.write(mark.at, mark.text, color(mark.ink), mark.direction, mark.optional);
    }
}

} // namespace evolute
