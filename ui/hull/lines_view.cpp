#include "ui/hull/lines_view.h"

#include "core/hull/fairing.h"
#include "core/numerics/steps.h"
#include "ui/hull/shape_dialogs.h"
#include "ui/pictures/outline_path.h"

#include <QMouseEvent>

#include <algorithm>

namespace evolute {

void drawComb(QPainter& painter, const std::vector<CombTooth>& teeth, const QTransform& toPixels,
              double length)
{
    // Scaled by a typical tooth, not the longest, or one kink would flatten all the rest.
    std::vector<double> sizes{1e-9};
    for (const CombTooth& tooth : teeth)
        sizes.push_back(tooth.curvature.norm());
    std::ranges::sort(sizes);
    const double typical = std::max(sizes[sizes.size() * 9 / 10], 0.01 / length);
    QPolygonF tips;
    painter.setPen(QPen(color(Ink::Area, 0.6), 1));
    for (const CombTooth& tooth : teeth) {
        const Vec2 reach = tooth.curvature / std::max(typical, tooth.curvature.norm() / 2.5);
        tips << toPixels.map(toPoint(tooth.root - length * reach));
        painter.drawLine(toPixels.map(toPoint(tooth.root)), tips.back());
    }
    painter.setPen(QPen(color(Ink::Area), 1));
    painter.drawPolyline(tips);
}

void drawWeight(QPainter& painter, const QPointF& pixel, double weight)
{
    // Hundreds of smooth discs take longer than a frame, so each size is drawn once and stamped.
    constexpr int sizes = 12;
    constexpr double room = 14;
    static std::map<std::tuple<int, QRgb, double>, QImage> stamps;
    const int size = qRound(weight * sizes);
    const double ratio = painter.device()->devicePixelRatioF();
    QImage& stamp = stamps[{size, color(Ink::Area).rgb(), ratio}];
    if (stamp.isNull()) {
        stamp = QImage(QSize(1, 1) * room * ratio, QImage::Format_ARGB32_Premultiplied);
        stamp.setDevicePixelRatio(ratio);
        stamp.fill(Qt::transparent);
        QPainter own(&stamp);
        own.setRenderHint(QPainter::Antialiasing);
        own.setPen(Qt::NoPen);
        own.setBrush(color(Ink::Area, 0.25 + 0.5 * size / sizes));
        own.drawEllipse(QPointF(room, room) / 2, 2 + 4.0 * size / sizes, 2 + 4.0 * size / sizes);
    }
    painter.drawImage((pixel - QPointF(room, room) / 2).toPoint(), stamp);
}

LinesView::LinesView(View view, OffsetEditor& editor) : LinesCanvas(view), m_editor(editor)
{
    connect(&editor, &OffsetEditor::offsetsChanged, this, qOverload<>(&QWidget::update));
    connect(&editor, &OffsetEditor::toolsChanged, this, qOverload<>(&QWidget::update));
    connect(&editor, &OffsetEditor::selectionChanged, this, [this](const QObject* source) {
        m_nudging = newGesture();
        if (source != this)
            m_lastToOffset.setZero();
        update();
    });
}

void LinesView::setCombShown(bool shown)
{
    m_comb = shown;
    update();
}

LinesView::Handle LinesView::mainHandle(PointRef ref) const
{
    const double x = m_editor.offsets().stations[ref.station].x;
    const OffsetPoint& point = m_editor.point(ref);
    if (view() == View::ProfileAndPlan)
        return {ref, {x, planBase() + point.y}, Eigen::Matrix2d{{0, 1}, {0, 0}}};
    const double side = x >= midships() ? 1 : -1;
    return {ref, {side * point.y, point.z}, Eigen::Matrix2d{{side, 0}, {0, 1}}};
}

QPointF LinesView::pixelOf(PointRef ref) const
{
    return toScreen(mainHandle(ref).world);
}

std::vector<LinesView::Handle> LinesView::handles() const
{
    const std::vector<Station>& stations = m_editor.offsets().stations;
    // In a very large table, the dots of all stations would hide the lines. In a soft drag, its reach takes
    // their place.
    const bool crowded =
        m_editor.isDraggingSoftly() ||
        (!stations.empty() && stations.size() * stations[m_editor.station()].points.size() > 1500);
    std::vector<Handle> all;
    for (int i = 0; i < std::ssize(stations); ++i) {
        const auto count = static_cast<int>(stations[i].points.size());
        for (int k = 0; k < count; ++k) {
            const PointRef ref{i, k};
            if (crowded && i != m_editor.station() &&
                (m_editor.selected().size() > 1500 || !m_editor.selected().contains(ref)) &&
                !m_editor.suspectAt(ref))
                continue;
            all.push_back(mainHandle(ref));
            const OffsetPoint& point = stations[i].points[k];
            if (view() == View::ProfileAndPlan && (k == 0 || k + 1 == count || point.knuckle))
                all.push_back({ref, {stations[i].x, point.z}, Eigen::Matrix2d{{0, 0}, {0, 1}}});
        }
    }
    return all;
}

std::optional<LinesView::Handle> LinesView::handleAt(const QPointF& pixel) const
{
    const QTransform toPixels = transform();
    std::optional<Handle> nearest;
    double least = 8;
    for (const Handle& handle : handles()) {
        // Where points crowd together, the selected one and the present station's are meant.
        const double favour = m_editor.selected().contains(handle.ref)   ? 2.5
                              : handle.ref.station == m_editor.station() ? 1
                                                                         : 0;
        if (const double distance = QLineF(toPixels.map(handle.world), pixel).length() - favour;
            distance < least) {
            least = distance;
            nearest = handle;
        }
    }
    return nearest;
}

void LinesView::drawCurrentLine(QPainter& painter) const
{
    const Offsets& offsets = m_editor.offsets();
    const Station& station = offsets.stations[m_editor.station()];
    painter.setPen(QPen(color(Ink::Accent), view() == View::Body ? 2 : 1));
    if (view() == View::ProfileAndPlan) {
        painter.drawLine(toScreen({station.x, frame().top()}), toScreen({station.x, frame().bottom()}));
        if (m_comb && !m_editor.selected().empty())
            drawComb(painter, waterlineComb(offsets, m_editor.point(*m_editor.selected().begin()).z),
                     QTransform::fromTranslate(0, planBase()) * transform(), 0.03 * frame().width());
        return;
    }
    const QTransform toPixels = QTransform::fromScale(station.x >= midships() ? 1 : -1, 1) * transform();
    const StationCurve curve(station, offsets.surface, !isLoop(station));
    QPolygonF line;
    for (const double girth : curve.samples(6))
        if (girth <= curve.nodes()[curve.lastOffset()].girth)
            line << toPixels.map(toPoint(curve.at(girth)));
    drawStroke(painter, line);
    if (m_comb)
        drawComb(painter, stationComb(station, offsets.surface), toPixels, 0.07 * frame().width());
}

void LinesView::drawReach(QPainter& painter) const
{
    const QTransform toPixels = transform();
    for (const auto& [ref, weight] : m_editor.shownWeights())
        drawWeight(painter, toPixels.map(mainHandle(ref).world), weight);
}

void LinesView::draw(QPainter& painter, Labels& labels)
{
    LinesCanvas::draw(painter, labels);
    if (m_editor.offsets().stations.empty())
        return;
    drawCurrentLine(painter);
    drawReach(painter);
    const QTransform toPixels = transform();
    const std::vector<Handle> all = handles();
    for (const Handle& handle : all) {
        const bool current = handle.ref.station == m_editor.station();
        const int side = current ? 5 : 2;
        painter.fillRect(
            QRect((toPixels.map(handle.world) - QPointF(side, side) / 2).toPoint(), QSize(side, side)),
            color(current ? Ink::Accent : Ink::Muted));
    }
    const double mark = m_editor.selected().size() > 150 ? 1.5 : 3.5;
    for (const Handle& handle : all) {
        if (m_editor.suspectAt(handle.ref)) {
            painter.setPen(QPen(color(Ink::Area), 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(toPixels.map(handle.world), 8, 8);
        }
        if (m_editor.selected().contains(handle.ref))
            painter.fillRect(
                QRectF(toPixels.map(handle.world) - QPointF(mark, mark), QSizeF(2 * mark, 2 * mark)),
                color(Ink::Text));
    }
    if (m_band) {
        painter.setPen(color(Ink::Accent));
        painter.setBrush(color(Ink::Accent, 0.1));
        painter.drawRect(m_band->normalized());
    }
}

QStringList LinesView::readOut(const QPointF& world) const
{
    const std::optional<Handle> handle = m_drag && m_editor.selected().contains(m_drag->handle.ref)
                                             ? m_drag->handle
                                             : handleAt(toScreen(world));
    if (!handle)
        return LinesCanvas::readOut(world);
    const auto length = [&](double value) { return units().text(Quantity::Length, value); };
    const OffsetPoint& point = m_editor.point(handle->ref);
    return {tr("Station %1, x %2")
                .arg(QString::number(handle->ref.station),
                     length(m_editor.offsets().stations[handle->ref.station].x)),
            tr("y %1, z %2").arg(length(point.y), length(point.z))};
}

double LinesView::precision() const
{
    return units().fromShown(Quantity::Length, std::pow(10.0, -units().decimals(Quantity::Length)));
}

double LinesView::dragStep() const
{
    const double snap =
        units().fromShown(Quantity::Length, roundStep(units().toShown(Quantity::Length, 4 / scale())));
    return m_editor.tools().snaps ? std::max(snap, precision()) : precision();
}

void LinesView::wheelEvent(QWheelEvent* event)
{
    const std::optional<Handle> handle = handleAt(event->position());
    OffsetEditor::Tools tools = m_editor.tools();
    if (!tools.isSoft || !(m_drag || (handle && m_editor.selected().contains(handle->ref))))
        return LinesCanvas::wheelEvent(event);
    tools.reach *= wheelZoom(*event);
    m_editor.setTools(tools);
}

void LinesView::choose(std::set<PointRef> points, int station)
{
    m_editor.select(std::move(points), station, this);
}

void LinesView::mousePressEvent(QMouseEvent* event)
{
    const bool adding = event->modifiers() & (Qt::ControlModifier | Qt::ShiftModifier);
    const std::optional<Handle> handle =
        event->button() == Qt::LeftButton ? handleAt(event->position()) : std::nullopt;
    if (!handle) {
        if (adding && event->button() == Qt::LeftButton)
            m_band = QRectF(event->position(), QSizeF());
        else
            LinesCanvas::mousePressEvent(event);
        return;
    }
    std::set<PointRef> points = m_editor.selected();
    m_lastToOffset = handle->toOffset;
    if (event->modifiers() & Qt::ControlModifier) {
        if (points.erase(handle->ref) == 0)
            points.insert(handle->ref);
        return choose(std::move(points), handle->ref.station);
    }
    choose(points.contains(handle->ref) ? points : std::set{handle->ref}, handle->ref.station);
    m_drag = Drag{*handle, event->position()};
    m_editor.beginDrag(tr("Move points"));
}

void LinesView::mouseMoveEvent(QMouseEvent* event)
{
    LinesCanvas::mouseMoveEvent(event);
    if (m_band)
        m_band->setBottomRight(event->position());
    if (!m_drag || (!m_drag->moved && (event->position() - m_drag->from).manhattanLength() < 3))
        return;
    m_drag->moved = true;
    const QPointF moved = toWorld(event->position()) - toWorld(m_drag->from);
    m_editor.dragBy(m_drag->handle.toOffset * Vec2(moved.x(), moved.y()),
                    event->modifiers() & Qt::ShiftModifier, dragStep());
}

void LinesView::mouseReleaseEvent(QMouseEvent* event)
{
    LinesCanvas::mouseReleaseEvent(event);
    if (const std::optional<QRectF> band = std::exchange(m_band, std::nullopt)) {
        std::set<PointRef> points =
            event->modifiers() & Qt::ControlModifier ? m_editor.selected() : std::set<PointRef>{};
        for (const Handle& handle : handles()) {
            if (band->normalized().contains(toScreen(handle.world))) {
                points.insert(handle.ref);
                m_lastToOffset = handle.toOffset;
            }
        }
        choose(points, points.empty() ? m_editor.station() : points.begin()->station);
    }
    if (const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt)) {
        m_editor.endDrag();
        if (!drag->moved)
            choose({drag->handle.ref}, drag->handle.ref.station);
        emit dragEnded();
    }
}

void LinesView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Escape && m_drag) {
        m_editor.endDrag(false);
        m_drag.reset();
        emit dragEnded();
        return;
    }
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !m_drag)
        return askToMovePoints(*this, m_editor);
    if (key == Qt::Key_Escape)
        return choose({}, m_editor.station());
    const Vec2 way(arrowDirection(*event).x(), -arrowDirection(*event).y());
    if (way.isZero() || m_editor.selected().empty() || m_drag)
        return LinesCanvas::keyPressEvent(event);
    // About half a pixel, so that zooming in makes the step finer.
    const double step = std::max(
        units().fromShown(Quantity::Length, roundStep(units().toShown(Quantity::Length, 0.3 / scale()))),
        precision());
    const Eigen::Matrix2d toOffset =
        m_lastToOffset.isZero() ? mainHandle(*m_editor.selected().begin()).toOffset : m_lastToOffset;
    const bool free = event->modifiers() & Qt::ShiftModifier;
    const Vec2 by = toOffset * way * step * (event->modifiers() & Qt::ControlModifier ? 10 : 1);
    m_editor.beginDrag(tr("Nudge points"), m_nudging);
    m_editor.dragBy(by, free, precision());
    m_editor.endDrag();
}

} // namespace evolute
