#include "ui/widgets/plots/canvas.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/plots/picture_export.h"

#include <QMouseEvent>

#include <QPaintEngine>
#include <cmath>

namespace evolute {

void addZoomActions(QWidget& widget, const std::function<void(double)>& zoom,
                    const std::function<void()>& reset)
{
    addLocalAction(widget, Canvas::tr("Zoom in"), Qt::Key_Plus, [zoom] { zoom(1.4); });
    addLocalAction(widget, Canvas::tr("Zoom out"), Qt::Key_Minus, [zoom] { zoom(1 / 1.4); });
    addLocalAction(widget, Canvas::tr("Reset view"), Qt::Key_Home, reset);
    addSeparator(widget);
}

Canvas::Canvas(const QString& name)
{
    setAccessibleName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(120, 70);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);
    addZoomActions(
        *this, [this](double factor) { zoomAt(rect().center(), factor); }, [this] { resetView(); });
    addPictureActions(*this, [this](QPainter& painter) { paintPicture(painter); });
}

void Canvas::setFrame(const QRectF& frame)
{
    if (frame.width() > 0 && frame.height() > 0)
        m_frame = frame;
    update();
}

void Canvas::setMessage(const QString& message)
{
    m_message = message;
    update();
}

void Canvas::resetView()
{
    m_zoom = 1;
    m_shift = {};
    update();
}

double Canvas::scale() const
{
    constexpr int margins = 32;
    return m_zoom * std::min(std::max(width() - margins, 1) / m_frame.width(),
                             std::max(height() - margins, 1) / m_frame.height());
}

QTransform Canvas::transform() const
{
    const QPointF centre = m_frame.center() + m_shift;
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale(), -scale())
        .translate(-centre.x(), -centre.y());
}

void Canvas::zoomAt(const QPointF& pixel, double factor)
{
    const QPointF before = toWorld(pixel);
    m_zoom = std::clamp(m_zoom * factor, 0.05, 300.0);
    m_shift += before - toWorld(pixel);
    update();
}

void Canvas::panBy(const QPointF& pixels)
{
    m_shift += toWorld({}) - toWorld(pixels);
    update();
}

void Canvas::paintPicture(QPainter& painter)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(rect());
    painter.setFont(font());
    painter.fillRect(rect(), color(Ink::Paper));
    Labels labels(painter, rect());
    if (m_message.isEmpty())
        draw(painter, labels);
    else
        drawMessage(painter, rect(), m_message);
}

void Canvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintPicture(painter);
    drawKeyboardFocus(painter, *this);
    if (!m_pointer || m_panFrom || !m_message.isEmpty())
        return;
    std::vector<std::pair<QString, QColor>> lines;
    for (const QString& line : readOut(toWorld(*m_pointer)))
        lines.emplace_back(line, color(Ink::Text));
    painter.setFont(font());
    if (!lines.empty())
        drawReadOut(painter, *m_pointer, rect(), lines);
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    zoomAt(event->position(), wheelZoom(*event));
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::RightButton)
        m_panFrom = event->position();
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    m_pointer = event->position();
    if (m_panFrom)
        panBy(*m_pointer - *std::exchange(m_panFrom, m_pointer));
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_panFrom.reset();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    resetView();
}

void Canvas::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    update();
}

void drawStroke(QPainter& painter, const QPolygonF& line)
{
    const QPen pen = painter.pen();
    if (pen.widthF() <= 1 || pen.widthF() > 2 || pen.style() != Qt::SolidLine || line.size() < 3 ||
        painter.paintEngine()->type() != QPaintEngine::Raster || painter.deviceTransform().isScaling())
        return painter.drawPolyline(line);
    std::array<QPolygonF, 2> sides{line, line};
    for (qsizetype i = 0; i < line.size(); ++i) {
        const QPointF way = line[std::min(i + 1, line.size() - 1)] - line[std::max<qsizetype>(i - 1, 0)];
        const double length = std::max(std::sqrt(QPointF::dotProduct(way, way)), 1e-9);
        const QPointF aside = QPointF(-way.y(), way.x()) * (pen.widthF() - 1) / (2 * length);
        sides[0][i] += aside;
        sides[1][i] -= aside;
    }
    painter.setPen(QPen(pen.color(), 1));
    for (const QPolygonF& side : sides)
        painter.drawPolyline(side);
    painter.setPen(pen);
}

void drawKeyboardFocus(QPainter& painter, const QWidget& widget)
{
    if (!widget.hasFocus() || !widget.window()->testAttribute(Qt::WA_KeyboardFocusChange))
        return;
    painter.setPen(QPen(color(Ink::Accent), 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
}

double wheelZoom(const QWheelEvent& event)
{
    return std::pow(1.2, event.angleDelta().y() / 120.0);
}

QPointF arrowDirection(const QKeyEvent& event)
{
    const auto is = [&](Qt::Key key) { return event.key() == key ? 1.0 : 0.0; };
    return {is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Down) - is(Qt::Key_Up)};
}

} // namespace evolute
