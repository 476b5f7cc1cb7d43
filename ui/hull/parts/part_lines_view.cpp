#include "ui/hull/parts/part_lines_view.h"

#include "core/numerics/steps.h"
#include "ui/pictures/outline_path.h"

#include <QMouseEvent>

namespace evolute {

QPointF PartLinesView::Projection::operator()(const Vec3& point) const
{
    return toPoint(origin + matrix * point);
}

PartLinesView::PartLinesView(View view, OffsetEditor& offsets, PartEditor& parts)
    : LinesView(view, offsets), m_parts(parts)
{
    connect(&parts, &PartEditor::changed, this, [this] {
        setFramesParts(m_parts.isActive());
        update();
    });
}

std::vector<PartLinesView::Projection> PartLinesView::projectionsOf(const Part& part) const
{
    using Matrix = Eigen::Matrix<double, 2, 3>;
    const Vec3 centre = part.bounds().center();
    const double side = centre.y() < 0 ? -1 : 1;
    if (view() == View::Body)
        return {{0, Matrix{{0, centre.x() < midships() ? -side : side, 0}, {0, 0, 1}}, Vec2::Zero(), side}};
    return {{1, Matrix{{1, 0, 0}, {0, 0, 1}}, Vec2::Zero(), side},
            {2, Matrix{{1, 0, 0}, {0, side, 0}}, {0, planBase()}, side}};
}

QPointF PartLinesView::pixelOfPlace(const Vec3& point, int viewAxis) const
{
    return toScreen(projectionsOf(*m_parts.chosen())[viewAxis / 2](point));
}

QRectF PartLinesView::boxOf(const Part& part, const Projection& projection) const
{
    const auto shown = [&](Vec3 corner) {
        corner.y() = projection.side * std::max(projection.side * corner.y(), 0.0);
        return toScreen(projection(corner));
    };
    return QRectF(shown(part.low), shown(part.high)).normalized();
}

std::vector<PartLinesView::Grip> PartLinesView::grips() const
{
    std::vector<Grip> all;
    const Part* part = m_parts.chosen();
    for (const Projection& projection : part ? projectionsOf(*part) : std::vector<Projection>())
        for (const PartHandle& handle : handlesOf(*part, projection.viewAxis))
            if (projection.viewAxis == 1 || projection.side * handle.position.y() >= 0 ||
                (handle.kind == PartHandle::Kind::Corner && !isSymmetric(*part)))
                all.push_back({handle, projection});
    return all;
}

std::optional<PartLinesView::Grip> PartLinesView::gripAt(const QPointF& pixel) const
{
    std::optional<Grip> nearest;
    double least = 7;
    for (const Grip& grip : grips()) {
        if (const double distance = QLineF(toScreen(grip.projection(grip.handle.position)), pixel).length();
            distance <= least) {
            least = distance;
            nearest = grip;
        }
    }
    return nearest;
}

void PartLinesView::draw(QPainter& painter, Labels& labels)
{
    if (!m_parts.isActive())
        return LinesView::draw(painter, labels);
    LinesCanvas::draw(painter, labels); // NOLINT(bugprone-parent-virtual-call): without the offsets
    const Part* part = m_parts.chosen();
    if (!part)
        return;
    painter.setPen(QPen(color(Ink::Accent, 0.7), 1, Qt::DotLine));
    painter.setBrush(color(Ink::Accent, 0.07));
    for (const Projection& projection : projectionsOf(*part))
        painter.drawRect(boxOf(*part, projection));
    painter.setPen(QPen(color(Ink::Accent), 1.3));
    for (const Grip& grip : grips()) {
        const QPointF at = toScreen(grip.projection(grip.handle.position));
        painter.setBrush(color(grip.handle.kind == PartHandle::Kind::Side ? Ink::Paper : Ink::Accent));
        if (grip.handle.kind == PartHandle::Kind::Whole)
            painter.drawEllipse(at, 3.8, 3.8);
        else
            painter.drawRect(QRectF(at - QPointF(2.5, 2.5), QSizeF(5, 5)));
    }
}

QStringList PartLinesView::readOut(const QPointF& world) const
{
    if (!m_parts.isActive())
        return LinesView::readOut(world);
    QStringList lines = LinesCanvas::readOut(world); // NOLINT(bugprone-parent-virtual-call)
    if (m_parts.chosen() && (m_partDrag || gripAt(toScreen(world))))
        lines.prepend(m_parts.chosen()->name);
    return lines;
}

void PartLinesView::choosePartAt(const QPointF& pixel)
{
    double least = INFINITY; // so that a small part inside a large one can be reached
    int found = -1;
    for (int index = 0; index < std::ssize(m_parts.parts()); ++index) {
        for (const Projection& projection : projectionsOf(m_parts.parts()[index])) {
            const QRectF box = boxOf(m_parts.parts()[index], projection).adjusted(-3, -3, 3, 3);
            if (box.contains(pixel) && box.width() * box.height() < least) {
                least = box.width() * box.height();
                found = index;
            }
        }
    }
    m_parts.choose(found);
}

void PartLinesView::mousePressEvent(QMouseEvent* event)
{
    if (!m_parts.isActive())
        return LinesView::mousePressEvent(event);
    m_partNudging = newGesture();
    if (event->button() == Qt::LeftButton) {
        if (const std::optional<Grip> grip = gripAt(event->position())) {
            m_partDrag = PartDrag{*grip, event->position(), *m_parts.chosen(), newGesture()};
            return;
        }
        choosePartAt(event->position());
    }
    Canvas::mousePressEvent(event); // NOLINT(bugprone-parent-virtual-call)
}

void PartLinesView::movePart(const Part& part, const Grip& grip, const QPointF& by, bool free,
                             Gesture gesture)
{
    // About a pixel, so that a drag gives round figures, and zooming in finer ones.
    const double step = std::max(
        units().lastDigit(Quantity::Length),
        units().fromShown(Quantity::Length, roundStep(units().toShown(Quantity::Length, 0.5 / scale()))));
    try {
        m_parts.edit(
            tr("Move the part"),
            [&](Part& edited) {
                edited = dragged(part, grip.handle, grip.projection.matrix.transpose() * Vec2(by.x(), by.y()),
                                 step, free);
            },
            gesture);
    } catch (const Error&) {
        // The part stays as it last was a solid.
    }
}

void PartLinesView::mouseMoveEvent(QMouseEvent* event)
{
    LinesView::mouseMoveEvent(event);
    if (!m_partDrag)
        return;
    QPointF pixels = event->position() - m_partDrag->from;
    m_partDrag->moved = m_partDrag->moved || pixels.manhattanLength() >= 3;
    // A hand that strays a little means to move one way only.
    pixels = {std::abs(pixels.x()) < 0.08 * std::abs(pixels.y()) ? 0 : pixels.x(),
              std::abs(pixels.y()) < 0.08 * std::abs(pixels.x()) ? 0 : -pixels.y()};
    if (m_partDrag->moved)
        movePart(m_partDrag->before, m_partDrag->grip, pixels / scale(),
                 event->modifiers() & Qt::ShiftModifier, m_partDrag->gesture);
}

void PartLinesView::mouseReleaseEvent(QMouseEvent* event)
{
    LinesView::mouseReleaseEvent(event);
    if (std::exchange(m_partDrag, std::nullopt))
        emit dragEnded();
}

void PartLinesView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!m_parts.isActive() || !gripAt(event->position()))
        LinesView::mouseDoubleClickEvent(event);
}

void PartLinesView::keyPressEvent(QKeyEvent* event)
{
    if (!m_parts.isActive())
        return LinesView::keyPressEvent(event);
    if (event->key() == Qt::Key_Escape && m_partDrag) {
        m_parts.edit(
            {}, [&](Part& part) { part = m_partDrag->before; }, m_partDrag->gesture);
        m_partDrag.reset();
        emit dragEnded();
    } else if (const QPointF way = arrowDirection(*event); !way.isNull() && m_parts.chosen() && !m_partDrag) {
        const double pixels = event->modifiers() & Qt::ControlModifier ? 10 : 1;
        movePart(Part(*m_parts.chosen()), grips().front(), QPointF(way.x(), -way.y()) * pixels / scale(),
                 event->modifiers() & Qt::ShiftModifier, m_partNudging);
    } else {
        Canvas::keyPressEvent(event); // NOLINT(bugprone-parent-virtual-call)
    }
}

} // namespace evolute
