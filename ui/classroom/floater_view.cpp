#include "ui/classroom/floater_view.h"

#include "core/geometry/polygon.h"
#include "core/hydrostatics/floating_section.h"
#include "core/numerics/steps.h"
#include "ui/classroom/floater_frame.h"
#include "ui/classroom/floater_layers.h"
#include "ui/pictures/outline_path.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QMouseEvent>

namespace evolute {

FloaterView::FloaterView(Stage& stage) : Canvas(tr("Afloat")), m_stage(stage)
{
    connect(&stage, &Stage::changed, this, &FloaterView::follow);
    connect(&stage, &Stage::lessonBegun, this, &Canvas::resetView);
}

void FloaterView::follow()
{
    setMessage(m_stage.floater() ? QString() : m_stage.problem());
    const Exhibit& exhibit = m_stage.exhibit();
    // While a point is held the body keeps its place on screen, and the water gives way instead.
    if (!m_stage.floater() || !exhibit.isFloater() || m_grip == Grip::Corner)
        return;
    if (exhibit.zoom != m_framed.zoom || exhibit.topic != m_framed.topic || exhibit.shape != m_framed.shape ||
        exhibit.holdBody != m_framed.holdBody) {
        resetView();
        m_corner.reset();
    }
    m_framed = exhibit;
    m_placement = placementOf(m_stage, m_stage.now());
    if (m_grip != Grip::None && exhibit.zoom == Exhibit::Zoom::Body)
        return;
    setFrame(withRoomBelow(floaterFrame(m_stage),
                           exhibit.shows(Exhibit::Layer::Equilibria) ? 72 * emphasisOf(font()) : 0,
                           height() - 32));
}

QPointF FloaterView::pixelOf(const Vec2& point) const
{
    return toScreen(m_placement.map(toPoint(point)));
}

Vec2 FloaterView::pointAt(const QPointF& pixel) const
{
    const QPointF point = m_placement.inverted().map(toWorld(pixel));
    const double step = roundStep(0.3 / scale());
    return {roundToDigits(step * std::round(point.x() / step), 12),
            roundToDigits(step * std::round(point.y() / step), 12)};
}

bool FloaterView::hasCorners() const
{
    return m_stage.exhibit().topic == Exhibit::Topic::Section &&
           m_stage.exhibit().shape == Exhibit::Shape::Polygon;
}

std::optional<std::size_t> FloaterView::cornerAt(const QPointF& pixel) const
{
    if (!hasCorners())
        return std::nullopt;
    const Polyline2& corners = m_stage.exhibit().outline.front();
    const auto distance = [&](const Vec2& corner) { return QLineF(pixelOf(corner), pixel).length(); };
    const auto nearest = std::ranges::min_element(corners, {}, distance);
    return distance(*nearest) < 12 * emphasisOf(font())
               ? std::optional<std::size_t>(nearest - corners.begin())
               : std::nullopt;
}

FloaterView::Grip FloaterView::gripAt(const QPointF& pixel) const
{
    if (!m_stage.floater())
        return Grip::None;
    if (m_stage.exhibit().shows(Exhibit::Layer::G) &&
        QLineF(pixelOf(m_stage.exhibit().g()), pixel).length() < 13 * emphasisOf(font()))
        return Grip::G;
    if (cornerAt(pixel))
        return Grip::Corner;
    // Zoomed in, the body may fill the view, and a drag has to pan.
    const Eigen::AlignedBox2d& bounds = m_stage.floater()->bounds;
    const bool isWhole = bounds.sizes().minCoeff() * scale() < 1.5 * std::max(width(), height());
    return isWhole && pathOf(m_stage.floater()->outline).contains(toPoint(pointAt(pixel))) ? Grip::Body
                                                                                           : Grip::None;
}

double FloaterView::bearingOf(const QPointF& pixel) const
{
    return std::atan2(pixel.y() - m_pivot.y(), pixel.x() - m_pivot.x()) *
           (m_stage.exhibit().holdBody ? -1 : 1);
}

void FloaterView::draw(QPainter& painter, Labels& labels)
{
    if (!m_stage.floater())
        return;
    const std::vector<QRectF> boxes = equilibriumBoxes(m_stage, size(), font());
    for (const QRectF& box : boxes)
        labels.reserve(box);
    Sketch sketch(painter, labels, m_placement * transform(), rect());
    drawFloater(sketch, m_stage);
    if (!m_stage.problem().isEmpty())
        drawFault(sketch);
    if (hasCorners()) {
        const Polyline2& corners = m_stage.exhibit().outline.front();
        const QPointF half = QPointF(4, 4) * sketch.emphasis();
        for (std::size_t i = 0; i < corners.size(); ++i) {
            painter.setPen(sketch.pen(color(Ink::Accent), 1.6));
            painter.setBrush(color(m_corner == i ? Ink::Accent : Ink::Paper));
            painter.drawRect(QRectF(pixelOf(corners[i]) - half, pixelOf(corners[i]) + half));
        }
    }
    sketch.finish();

    const Centres& now = m_stage.now();
    if (m_stage.exhibit().shows(Exhibit::Layer::M))
        labels.pointBeyond(pixelOf(now.b), pixelOf(now.m()),
                           m_stage.isAsking()
                               ? tr("M")
                               : tr("M, %1 above B").arg(m_stage.units().text(Quantity::Length, now.bm)),
                           color(Ink::Metacentre));
    painter.setFont(scaledFont(font(), 0.8));
    for (std::size_t i = 0; i < boxes.size(); ++i)
        drawEquilibrium(painter, boxes[i], m_stage, picturedEquilibria(m_stage)[i]);
}

void FloaterView::drawFault(Sketch& sketch) const
{
    const Outline wanted = outlineOf(m_stage.exhibit(), m_stage.hull());
    sketch.stroke(wanted, sketch.pen(color(Ink::Error), 1.6, Qt::DashLine));
    const Eigen::AlignedBox2d& bounds = m_stage.floater()->bounds;
    if (const std::optional<Vec2> crossing = sectionCrossing(wanted)) {
        sketch.note(*crossing, tr("Crosses itself"), Ink::Error, {1, -1}, 6);
    } else {
        const double draft = m_stage.exhibit().draft;
        sketch.line({{bounds.min().x(), draft}, {bounds.max().x(), draft}},
                    sketch.pen(color(Ink::Error), 1.6));
        sketch.note({bounds.max().x(), draft}, tr("Draught"), Ink::Error, {1, 0}, 4);
    }

    QPainter& painter = sketch.painter();
    const QString text = m_stage.problem() + ' ' + tr("This is the last shape that floated.");
    const int flags = Qt::AlignRight | Qt::TextWordWrap;
    const QRectF box =
        painter.boundingRect(QRectF(0.35 * width(), 8, 0.65 * width() - 12, height()), flags, text);
    painter.fillRect(box.adjusted(-5, -3, 5, 3), color(Ink::Paper, 0.9));
    painter.setPen(color(Ink::Error));
    painter.drawText(box, flags, text);
    sketch.labels().reserve(box);
}

QStringList FloaterView::readOut(const QPointF& world) const
{
    if (!m_stage.floater() || m_grip != Grip::None || m_stage.isAsking())
        return {};
    const QPointF pixel = toScreen(world);
    const std::vector<QRectF> boxes = equilibriumBoxes(m_stage, size(), font());
    for (std::size_t i = 0; i < boxes.size(); ++i)
        if (boxes[i].contains(pixel))
            return {picturedEquilibria(m_stage)[i].stable ? tr("Stable: M is above G")
                                                          : tr("Unstable: M is below G"),
                    tr("Click to go there")};

    using Layer = Exhibit::Layer;
    const Centres& now = m_stage.now();
    const Vec2 g = m_stage.exhibit().g();
    const auto place = [&](const Vec2& point) {
        return tr("y %1, z %2")
            .arg(m_stage.units().text(Quantity::Length, point.x()),
                 m_stage.units().text(Quantity::Length, point.y()));
    };
    const std::vector<std::tuple<Layer, QString, Vec2>> points{
        {Layer::G, tr("G: the centre of gravity. Drag it"), g},
        {Layer::B, tr("B: the centre of buoyancy"), now.b},
        {Layer::M, tr("M: the metacentre, the centre of curvature of the B-curve"), now.m()},
        {Layer::Z, tr("Z: level with G on the line of buoyancy"), g + now.gz(g) * acrossAt(now.heel)},
        {Layer::F, tr("F: the centre of the waterline"), now.f}};
    for (const auto& [layer, name, point] : points)
        if (m_stage.exhibit().shows(layer) && QLineF(pixelOf(point), pixel).length() < 10)
            return {name, place(point)};
    if (const std::optional<std::size_t> corner = cornerAt(pixel))
        return {place(m_stage.exhibit().outline.front()[*corner])};
    return emphasisOf(font()) > 1 ? QStringList() : QStringList{place(pointAt(pixel))};
}

void FloaterView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return Canvas::mousePressEvent(event);
    const std::vector<QRectF> boxes = equilibriumBoxes(m_stage, size(), font());
    for (std::size_t i = 0; i < boxes.size(); ++i)
        if (boxes[i].contains(event->position()))
            return m_stage.setHeel(picturedEquilibria(m_stage)[i].centres.heel);

    m_grip = gripAt(event->position());
    m_corner = m_grip == Grip::Corner ? cornerAt(event->position()) : std::nullopt;
    m_gesture = newGesture();
    if (m_grip == Grip::None)
        return Canvas::mousePressEvent(event);
    emit m_stage.edited(); // a hand on the body stops its motion
    m_pivot = pixelOf(m_stage.floater()->bounds.center());
    m_heelLessBearing = m_stage.now().heel - bearingOf(event->position());
    update();
}

void FloaterView::mouseMoveEvent(QMouseEvent* event)
{
    Vec2 point = pointAt(event->position());
    if (m_grip == Grip::G) {
        point.x() = std::abs(point.x()) * scale() < 8 ? 0 : point.x();
        m_stage.edit(
            tr("Move G"),
            [&](Exhibit& exhibit) {
                exhibit.tcg = point.x();
                exhibit.kg = point.y();
            },
            m_gesture);
    } else if (m_grip == Grip::Corner) {
        moveCorner(point, m_gesture);
    } else if (m_grip == Grip::Body && QLineF(m_pivot, event->position()).length() > 8) {
        m_stage.setHeel(
            std::round(withinTurn(m_heelLessBearing + bearingOf(event->position())) / degree * 2) / 2 *
                degree,
            m_gesture);
    }
    const Grip grip = m_grip == Grip::None ? gripAt(event->position()) : m_grip;
    setCursor(grip == Grip::None   ? Qt::ArrowCursor
              : grip == Grip::Body ? Qt::OpenHandCursor
                                   : Qt::SizeAllCursor);
    Canvas::mouseMoveEvent(event);
}

void FloaterView::mouseReleaseEvent(QMouseEvent* event)
{
    Canvas::mouseReleaseEvent(event);
    m_grip = Grip::None;
    follow();
}

void FloaterView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (m_corner = cornerAt(event->position()); m_corner)
        return removeCorner();
    const Vec2 point = pointAt(event->position());
    for (std::size_t i = 0; hasCorners() && i < m_stage.exhibit().outline.front().size(); ++i) {
        const Polyline2& corners = m_stage.exhibit().outline.front();
        const Vec2 edge = corners[(i + 1) % corners.size()] - corners[i];
        const Vec2 foot = corners[i] + nearestFraction(corners[i], corners[i] + edge, point) * edge;
        if ((foot - point).norm() * scale() < 10) {
            m_corner = i + 1;
            return m_stage.edit(tr("Add a corner"), [&](Exhibit& exhibit) {
                exhibit.outline[0].insert(exhibit.outline[0].begin() + i + 1, foot);
            });
        }
    }
    Canvas::mouseDoubleClickEvent(event);
}

void FloaterView::keyPressEvent(QKeyEvent* event)
{
    const QPointF arrow = arrowDirection(*event);
    const std::size_t count = hasCorners() ? m_stage.exhibit().outline.front().size() : 0;
    if (m_corner >= count)
        m_corner.reset();
    if (count > 0 && (event->key() == Qt::Key_Comma || event->key() == Qt::Key_Period)) {
        m_corner = (m_corner.value_or(0) + (event->key() == Qt::Key_Comma ? count - 1 : 1)) % count;
        update();
    } else if (m_corner && event->key() == Qt::Key_Delete) {
        removeCorner();
    } else if (m_corner && !arrow.isNull()) {
        moveCorner(pointAt(pixelOf(m_stage.exhibit().outline.front()[*m_corner]) + 4 * arrow), Gesture::None);
    } else if (arrow.x() != 0) {
        m_stage.stepHeel(qRound(arrow.x()));
    } else {
        Canvas::keyPressEvent(event);
    }
}

void FloaterView::resizeEvent(QResizeEvent* /*event*/)
{
    follow();
}

void FloaterView::moveCorner(const Vec2& to, Gesture gesture)
{
    if (hasCorners() && m_corner < m_stage.exhibit().outline.front().size())
        m_stage.edit(
            tr("Move a corner"), [&](Exhibit& exhibit) { exhibit.outline[0][*m_corner] = to; }, gesture);
}

void FloaterView::removeCorner()
{
    const std::size_t corner = *std::exchange(m_corner, std::nullopt);
    if (m_stage.exhibit().outline.front().size() > 3)
        m_stage.edit(tr("Remove a corner"), [corner](Exhibit& exhibit) {
            exhibit.outline[0].erase(exhibit.outline[0].begin() + corner);
        });
}

} // namespace evolute
