#include "ui/hull/shaping/shaping_view.h"

#include "core/geometry/polygon.h"
#include "ui/pictures/outline_path.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace evolute {

// While the long lines are edited, the offsets and the parts are out of play, so events go past their
// classes. NOLINTBEGIN(bugprone-parent-virtual-call)

ShapingView::ShapingView(View view, Document& document, LineEditor& lines, PartEditor& parts)
    : PartLinesView(view, lines.offsetEditor(), parts), m_document(document), m_lines(lines),
      m_lastViewAxis(view == View::Body ? 0 : 1)
{
    connect(&lines, &LineEditor::changed, this, qOverload<>(&QWidget::update));
}

void ShapingView::setComparedPlan(const std::optional<LinesPlan>& plan)
{
    m_compared = plan;
    update();
}

std::vector<int> ShapingView::viewAxes() const
{
    return view() == View::Body ? std::vector{0} : std::vector{1, 2};
}

QPointF ShapingView::pixelOfPoint(const Vec3& point, int viewAxis) const
{
    if (viewAxis == 0)
        return toScreen({point.x() >= midships() ? point.y() : -point.y(), point.z()});
    return toScreen({point.x(), viewAxis == 1 ? point.z() : planBase() + point.y()});
}

bool ShapingView::isShownAlong(const LongLine& line, int viewAxis) const
{
    return viewAxis == 1 || std::ranges::any_of(line.places, [](const Vec3& place) { return place.y() > 0; });
}

std::vector<ShapingView::Knob> ShapingView::knobs() const
{
    std::vector<Knob> all;
    for (const int viewAxis : viewAxes())
        for (int line = 0; line < std::ssize(m_lines.lines()); ++line)
            for (int handle = 0;
                 isShownAlong(m_lines.lines()[line], viewAxis) && handle < m_lines.handleCount(line);
                 ++handle)
                all.push_back({line, handle, viewAxis, m_lines.placeOf(line, handle)});
    if (view() != View::Body && !m_lines.lines().empty())
        all.push_back({m_lines.transomIndex(), 0, 1, transomHandle(editor().offsets())});
    return all;
}

std::optional<ShapingView::Knob> ShapingView::knobAt(const QPointF& pixel) const
{
    std::optional<Knob> nearest;
    double least = 8;
    for (const Knob& knob : knobs()) {
        const double favour = knob.line == m_lines.chosen() ? 2 : 0;
        if (const double distance = QLineF(pixelOfPoint(knob.place, knob.viewAxis), pixel).length() - favour;
            distance < least) {
            least = distance;
            nearest = knob;
        }
    }
    return nearest;
}

std::optional<std::pair<int, double>> ShapingView::lineAt(const QPointF& pixel) const
{
    std::optional<std::pair<int, double>> nearest;
    double least = 5;
    const auto onScreen = [&](const Vec3& point, int viewAxis) {
        const QPointF from = pixelOfPoint(point, viewAxis) - pixel;
        return Vec2(from.x(), from.y());
    };
    for (int line = 0; line < std::ssize(m_lines.lines()) && view() != View::Body; ++line) {
        const Polyline3 points = m_lines.lines()[line].traced();
        for (const int viewAxis : viewAxes()) {
            for (std::size_t i = 0; i + 1 < points.size(); ++i) {
                const Vec2 from = onScreen(points[i], viewAxis);
                const Vec2 to = onScreen(points[i + 1], viewAxis);
                const double t = nearestFraction(from, to, Vec2::Zero());
                if ((from + t * (to - from)).norm() < least) {
                    least = (from + t * (to - from)).norm();
                    nearest = {line, std::lerp(points[i].x(), points[i + 1].x(), t)};
                }
            }
        }
    }
    return nearest;
}

void ShapingView::drawBehind(QPainter& painter)
{
    const std::vector<Scan>& scans = m_document.project().scans;
    const int cut = std::clamp(qRound(toScreen({0, divide()}).y()), 0, height());
    if (view() == View::Body) {
        m_underlays.paint(painter, scans, Underlay::View::Body, transform(), rect());
    } else {
        m_underlays.paint(painter, scans, Underlay::View::Profile, transform(), {0, 0, width(), cut});
        m_underlays.paint(painter, scans, Underlay::View::Plan,
                          QTransform::fromTranslate(0, planBase()) * transform(),
                          {0, cut, width(), height() - cut});
    }
    if (!m_compared)
        return;
    LinesSheet sheet;
    m_compared->midships = midships();
    if (view() == View::Body)
        drawBodyPlan(sheet, *m_compared);
    else
        drawProfileAndPlan(sheet, *m_compared, planBase());
    painter.setPen(QPen(color(Ink::Gravity, 0.75), 1));
    for (const auto& [kind, points] : sheet.strokes) {
        using enum LinesSheet::Kind;
        if (kind != Edge && kind != Station && kind != DesignWaterline && kind != Part)
            continue;
        QPolygonF line;
        for (const Vec2& point : points)
            line << toPoint(point);
        painter.drawPolyline(transform().map(line));
    }
}

void ShapingView::drawLongLine(QPainter& painter, int index, int viewAxis) const
{
    const LongLine& line = m_lines.lines()[index];
    const bool isChosen = index == m_lines.chosen();
    painter.setPen(QPen(color(Ink::Accent, isChosen ? 1 : 0.7), isChosen ? 2 : 1));
    std::array<QPolygonF, 2> halves; // the body plan shows the two ends on different sides
    for (const Vec3& point : line.traced())
        halves[viewAxis == 0 && point.x() >= midships() ? 1 : 0] << pixelOfPoint(point, viewAxis);
    for (const QPolygonF& half : halves)
        drawStroke(painter, half);
    if (isChosen && isCombShown() && viewAxis > 0)
        drawComb(painter, lineComb(line, 3 - viewAxis),
                 QTransform::fromTranslate(0, viewAxis == 2 ? planBase() : 0) * transform(),
                 0.025 * frame().width());
}

void ShapingView::draw(QPainter& painter, Labels& labels)
{
    if (!m_lines.isActive())
        return PartLinesView::draw(painter, labels);
    LinesCanvas::draw(painter, labels);
    for (const int viewAxis : viewAxes())
        for (int line = 0; line < std::ssize(m_lines.lines()); ++line)
            if (isShownAlong(m_lines.lines()[line], viewAxis))
                drawLongLine(painter, line, viewAxis);
    for (const Knob& knob : knobs()) {
        const bool isChosen = knob.line == m_lines.chosen();
        const QPointF at = pixelOfPoint(knob.place, knob.viewAxis);
        const double radius = isChosen ? 4.5 : 3;
        painter.setPen(QPen(color(Ink::Accent), isChosen ? 1.6 : 1));
        painter.setBrush(color(isChosen && knob.handle == m_lines.chosenHandle() ? Ink::Accent : Ink::Paper));
        if (knob.line == m_lines.transomIndex())
            painter.drawRect(QRectF(at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
        else
            painter.drawEllipse(at, radius, radius);
    }
}

QStringList ShapingView::readOut(const QPointF& world) const
{
    if (!m_lines.isActive())
        return PartLinesView::readOut(world);
    const std::optional<Knob> knob = m_handleDrag ? m_handleDrag->knob : knobAt(toScreen(world));
    if (knob && knob->line == m_lines.transomIndex())
        return {tr("Transom rake %1").arg(units().text(Quantity::Angle, editor().offsets().transomRake))};
    if (!knob || knob->line >= m_lines.transomIndex() || knob->handle >= m_lines.handleCount(knob->line))
        return LinesCanvas::readOut(world);
    const Vec3 place = m_lines.placeOf(knob->line, knob->handle);
    const auto length = [&](double value) { return units().text(Quantity::Length, value); };
    return {m_lines.lines()[knob->line].name(),
            tr("x %1, y %2, z %3").arg(length(place.x()), length(place.y()), length(place.z()))};
}

Vec3 ShapingView::moveOf(const Knob& knob, const QPointF& pixels) const
{
    // A hand that strays a little means to move one way only.
    const double right = std::abs(pixels.x()) < 0.2 * std::abs(pixels.y()) ? 0 : pixels.x() / scale();
    const double up = std::abs(pixels.y()) < 0.08 * std::abs(pixels.x()) ? 0 : -pixels.y() / scale();
    if (knob.viewAxis == 0)
        return {0, knob.place.x() >= midships() ? right : -right, up};
    return knob.viewAxis == 1 ? Vec3(right, 0, up) : Vec3(right, up, 0);
}

Vec3 ShapingView::snapped(const Vec3& from, const Vec3& by) const
{
    const double step = dragStep();
    Vec3 to = ((from + by) / step).array().round() * step;
    const auto pull = [&](int axis, double line) {
        if (editor().tools().snaps && std::abs(from[axis] + by[axis] - line) * scale() < 4)
            to[axis] = line;
    };
    for (const Station& station : editor().offsets().stations)
        pull(0, station.x);
    pull(2, editor().designDraft());
    return (by.array() == 0).select(Vec3::Zero(), to - from);
}

void ShapingView::mousePressEvent(QMouseEvent* event)
{
    if (!m_lines.isActive())
        return PartLinesView::mousePressEvent(event);
    m_handleNudging = newGesture();
    if (event->button() == Qt::LeftButton) {
        if (const std::optional<Knob> knob = knobAt(event->position())) {
            m_lines.choose(knob->line, knob->handle);
            m_lastViewAxis = knob->viewAxis;
            m_handleDrag = HandleDrag{*knob, event->position()};
            return m_lines.beginMove();
        }
        if (const auto line = lineAt(event->position()); line && line->first != m_lines.chosen())
            m_lines.choose(line->first);
    }
    Canvas::mousePressEvent(event);
}

void ShapingView::mouseMoveEvent(QMouseEvent* event)
{
    PartLinesView::mouseMoveEvent(event);
    if (!m_handleDrag)
        return;
    const QPointF pixels = event->position() - m_handleDrag->from;
    m_handleDrag->moved = m_handleDrag->moved || pixels.manhattanLength() >= 3;
    if (m_handleDrag->moved)
        m_lines.moveBy(snapped(m_handleDrag->knob.place, moveOf(m_handleDrag->knob, pixels)));
}

void ShapingView::mouseReleaseEvent(QMouseEvent* event)
{
    PartLinesView::mouseReleaseEvent(event);
    if (std::exchange(m_handleDrag, std::nullopt)) {
        m_lines.endMove();
        emit dragEnded();
    }
}

void ShapingView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!m_lines.isActive())
        return PartLinesView::mouseDoubleClickEvent(event);
    if (knobAt(event->position()))
        return;
    if (const auto line = lineAt(event->position()); line && line->first == m_lines.chosen())
        m_lines.addHandle(line->second);
    else
        Canvas::mouseDoubleClickEvent(event);
}

void ShapingView::keyPressEvent(QKeyEvent* event)
{
    if (!m_lines.isActive())
        return PartLinesView::keyPressEvent(event);
    const QPointF way = arrowDirection(*event);
    if (event->key() == Qt::Key_Escape && m_handleDrag) {
        m_handleDrag.reset();
        m_lines.endMove(false);
        emit dragEnded();
    } else if (event->key() == Qt::Key_Delete && !m_handleDrag) {
        m_lines.removeHandle();
    } else if (!way.isNull() && m_lines.chosenLine() && !m_handleDrag) {
        const Knob knob{m_lines.chosen(), m_lines.chosenHandle(), m_lastViewAxis,
                        m_lines.placeOf(m_lines.chosen(), m_lines.chosenHandle())};
        m_lines.beginMove(m_handleNudging);
        m_lines.moveBy(moveOf(knob, way * (event->modifiers() & Qt::ControlModifier ? 5 : 0.5)));
        m_lines.endMove();
    } else {
        Canvas::keyPressEvent(event);
    }
}

// NOLINTEND(bugprone-parent-virtual-call)

} // namespace evolute
