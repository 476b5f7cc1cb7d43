#include "ui/hull/shaping/sculpt_view.h"

#include "ui/hull/lines_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace evolute {

SculptView::SculptView(OffsetEditor& editor) : m_editor(editor)
{
    connect(&editor, &OffsetEditor::toolsChanged, this, qOverload<>(&QWidget::update));
    connect(&editor, &OffsetEditor::selectionChanged, this, [this] {
        if (m_editor.tools().isSoft)
            update();
    });
}

Vec3 SculptView::placeOf(PointRef ref, double side) const
{
    return {m_editor.offsets().stations[ref.station].x, side * m_editor.point(ref).y, m_editor.point(ref).z};
}

void SculptView::paintOver(QPainter& painter) const
{
    if (!m_pull && !colourKey().caption.isEmpty())
        return; // the dots would be taken for the colouring
    for (const auto& [ref, weight] : m_editor.shownWeights())
        for (const double side : {-1, 1})
            if (const std::optional<QPointF> pixel = pixelOf(placeOf(ref, side)))
                drawWeight(painter, *pixel, weight * std::min(1.0, width() / 600.0));
}

void SculptView::mousePressEvent(QMouseEvent* event)
{
    ShadedView::mousePressEvent(event);
    const std::optional<Vec3> point = pointAt(event->position());
    if (!m_editor.tools().isSoft || !point || event->button() != Qt::LeftButton ||
        event->modifiers() != Qt::NoModifier)
        return;
    const std::optional<PointRef> nearest = nearestOffset(m_editor.offsets(), *point);
    if (!nearest)
        return;
    m_editor.select({*nearest}, nearest->station, this);
    const double side = point->y() < 0 ? -1 : 1;
    const Vec2 outward = outwardAt(m_editor.offsets(), *nearest);
    const Vec3 place = placeOf(*nearest, side);
    const QPointF seen = pixelOf(place + Vec3(0, side * outward.x(), outward.y()), true).value_or(QPointF()) -
                         pixelOf(place, true).value_or(QPointF());
    // Where the surface faces the eye, its normal has no direction on the screen, and upwards means out.
    const double length = std::hypot(seen.x(), seen.y());
    m_pull = Pull{event->position(), outward,
                  length > 0.35 * scale() ? seen / (length * length) : QPointF(0, -1 / scale())};
    setHeld(true);
    m_editor.beginDrag(LinesView::tr("Move points"));
}

void SculptView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_pull)
        return ShadedView::mouseMoveEvent(event);
    // An offset on a waterline could not follow a bottom that is nearly flat.
    m_editor.dragBy(m_pull->outward * QPointF::dotProduct(event->position() - m_pull->from, m_pull->perPixel),
                    std::abs(m_pull->outward.y()) > 0.85, m_editor.units().lastDigit(Quantity::Length));
}

void SculptView::endPull(bool keep)
{
    if (!std::exchange(m_pull, std::nullopt))
        return;
    m_editor.endDrag(keep);
    setHeld(false);
    emit dragEnded();
}

void SculptView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    endPull(true);
}

void SculptView::wheelEvent(QWheelEvent* event)
{
    if (!m_pull)
        return ShadedView::wheelEvent(event);
    OffsetEditor::Tools tools = m_editor.tools();
    tools.reach *= wheelZoom(*event);
    m_editor.setTools(tools);
}

void SculptView::keyPressEvent(QKeyEvent* event)
{
    if (m_pull && event->key() == Qt::Key_Escape)
        endPull(false);
    else
        ShadedView::keyPressEvent(event);
}

} // namespace evolute
