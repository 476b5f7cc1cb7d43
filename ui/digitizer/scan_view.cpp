#include "ui/digitizer/scan_view.h"

#include "core/digitizer/scan_edits.h"
#include "core/digitizer/tracing/line_tracing.h"
#include "core/geometry/polygon.h"
#include "core/numerics/steps.h"
#include "ui/pictures/outline_path.h"
#include "ui/pictures/scan_overlay.h"

#include <QMouseEvent>

namespace evolute {

namespace {

using Tool = ScanEditor::Tool;

/// Draws the part of the image that `target` shows. `toScreen` maps its pixels.
void drawScanImage(QPainter& painter, const ScanPicture& picture, const QTransform& toScreen,
                   const QRectF& target)
{
    std::size_t level = 0;
    while (level + 1 < picture.levels.size() &&
           toScreen.m11() * painter.device()->devicePixelRatioF() * (2 << level) <= 1.2)
        ++level;
    const QImage& image = picture.levels[level];
    const QTransform place =
        QTransform::fromScale(static_cast<double>(picture.levels[0].width()) / image.width(),
                              static_cast<double>(picture.levels[0].height()) / image.height()) *
        QTransform::fromTranslate(-0.5, -0.5) * toScreen;
    const QRect seen = place.inverted().mapRect(target).toAlignedRect().adjusted(-1, -1, 1, 1) & image.rect();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    if (!seen.isEmpty())
        painter.drawImage(place.mapRect(QRectF(seen)), image, seen);
}

void drawOverlay(QPainter& painter, const ScanEditor& editor, const Polyline2& preview,
                 const QTransform& toScreen, Labels* labels)
{
    const std::optional<Scan>& proposal = editor.proposal();
    const std::optional<Calibration> calibration = proposal ? Calibration(*proposal) : editor.calibration();
    ScanOverlay{.scan = proposal ? *proposal : *editor.scan(),
                .calibration = calibration,
                .current = editor.trace(),
                .stressesGrid = editor.tool() == Tool::Calibrate,
                .showsPoints = editor.tool() == Tool::Adjust || editor.tool() == Tool::ByHand,
                .preview = preview,
                .hull = editor.hullLines()}
        .draw(painter, toScreen, labels);
}

} // namespace

ScanView::ScanView(ScanEditor& editor)
    : Canvas(tr("Image")), m_editor(editor), m_previewer(tr("Following the line"), this)
{
    setCursor(Qt::CrossCursor);
    connect(&editor, &ScanEditor::changed, this, [this] {
        m_previewer.discard();
        m_preview.clear();
        update();
    });
    connect(&editor, &ScanEditor::pictureChanged, this, [this] {
        m_grip.reset();
        setMessage(m_editor.picture() ? QString() : tr("Opening the image…"));
        if (m_editor.picture()) {
            const QSize size = m_editor.picture()->levels[0].size();
            setFrame(QRectF(0, -size.height(), size.width(), size.height()));
            resetView();
        }
    });
    connect(&editor, &ScanEditor::axisPointAdded, this, [this](int index) { m_grip = Grip{true, index}; });
}

QTransform ScanView::pixelsToScreen() const
{
    return QTransform::fromScale(1, -1) * transform();
}

QPointF ScanView::screenOf(const Vec2& pixel) const
{
    return pixelsToScreen().map(toPoint(pixel));
}

Vec2 ScanView::pixelAt(const QPointF& screen) const
{
    const QPointF world = toWorld(screen);
    return {world.x(), -world.y()};
}

std::optional<Vec2> ScanView::placeOf(const std::optional<Grip>& grip) const
{
    if (grip && grip->isAxis && m_editor.scan() && grip->index < std::ssize(m_editor.scan()->axes))
        return m_editor.scan()->axes[grip->index].pixel;
    if (grip && !grip->isAxis && m_editor.trace() && grip->index < std::ssize(m_editor.trace()->points))
        return m_editor.trace()->points[grip->index];
    return std::nullopt;
}

std::optional<ScanView::Grip> ScanView::gripAt(const QPointF& screen) const
{
    std::optional<Grip> nearest;
    double least = 9;
    for (const bool isAxis : {false, true}) {
        if (!isAxis && m_editor.tool() != Tool::Adjust && m_editor.tool() != Tool::ByHand)
            continue;
        for (Grip grip{isAxis, 0}; placeOf(grip); ++grip.index) {
            if (const double distance = QLineF(screenOf(*placeOf(grip)), screen).length(); distance < least) {
                least = distance;
                nearest = grip;
            }
        }
    }
    return nearest;
}

void ScanView::moveGrip(const Vec2& to)
{
    if (m_grip->isAxis)
        m_editor.edit(
            tr("Move calibration point"), [&](Scan& scan) { scan.axes[m_grip->index].pixel = to; },
            m_gesture);
    else
        m_editor.editTrace(
            tr("Move point"), [&](Trace& trace) { trace.points[m_grip->index] = to; }, m_gesture);
}

/// A calibration point that has been moved is as sure as it is near a crossing.
void ScanView::measureGrip()
{
    if (m_editor.picture())
        m_editor.edit(
            tr("Move calibration point"),
            [this](Scan& scan) {
                AxisPoint& point = scan.axes[m_grip->index];
                point.doubt = axisPointAt(*m_editor.picture()->ink, point.pixel, 0).doubt;
            },
            m_gesture);
}

/// Removes what lies between the point and the nearer end of its trace.
void ScanView::cutAtGrip()
{
    const int index = std::exchange(m_grip, std::nullopt)->index;
    m_editor.editTrace(tr("Cut the trace"), [index](Trace& trace) {
        Polyline2& points = trace.points;
        if (2 * index < std::ssize(points))
            points.erase(points.begin(), points.begin() + index);
        else
            points.resize(index + 1);
    });
}

void ScanView::removeGrip()
{
    const Grip grip = *std::exchange(m_grip, std::nullopt);
    if (grip.isAxis)
        m_editor.edit(tr("Delete calibration point"),
                      [&](Scan& scan) { scan.axes.erase(scan.axes.begin() + grip.index); });
    else
        m_editor.editTrace(tr("Delete point"),
                           [&](Trace& trace) { trace.points.erase(trace.points.begin() + grip.index); });
}

/// On the present trace a click adds a point; on another, it takes that one in hand.
void ScanView::adjustAt(const QPointF& screen)
{
    const Vec2 pixel = pixelAt(screen);
    double least = 7 / scale();
    std::optional<std::pair<int, int>> nearest;
    const std::vector<Trace>& traces = m_editor.scan()->traces;
    for (int t = 0; t < std::ssize(traces); ++t) {
        const Polyline2& points = traces[t].points;
        for (int i = 0; i + (traces[t].isClosed() ? 0 : 1) < std::ssize(points); ++i) {
            const Vec2& next = points[(i + 1) % points.size()];
            if (const double distance =
                    (points[i] + nearestFraction(points[i], next, pixel) * (next - points[i]) - pixel).norm();
                distance < least) {
                least = distance;
                nearest = {t, i + 1};
            }
        }
    }
    if (nearest && nearest->first != m_editor.traceIndex())
        return m_editor.selectTrace(nearest->first);
    if (nearest) {
        m_editor.editTrace(tr("Insert point"), [&](Trace& trace) {
            trace.points.insert(trace.points.begin() + nearest->second, pixel);
        });
        m_grip = Grip{false, nearest->second};
    }
}

void ScanView::mousePressEvent(QMouseEvent* event)
{
    const std::optional<Grip> grip =
        event->button() == Qt::LeftButton ? gripAt(event->position()) : std::nullopt;
    m_pressedAt = event->button() == Qt::LeftButton ? std::optional(event->position()) : std::nullopt;
    m_moved = false;
    m_dragging = grip.has_value();
    m_grip = grip;
    m_gesture = newGesture();
    if (m_editor.tool() == Tool::Ignore && m_pressedAt) {
        m_dragging = false;
        m_grip.reset();
    } else if (!grip)
        Canvas::mousePressEvent(event);
}

void ScanView::mouseMoveEvent(QMouseEvent* event)
{
    m_pointer = event->position();
    m_nudged = m_aimsByKeys = false;
    m_moved = m_moved || (m_pressedAt && (*m_pointer - *m_pressedAt).manhattanLength() > 4);
    if (m_dragging && m_moved && placeOf(m_grip))
        moveGrip(pixelAt(*m_pointer));
    if (m_editor.tool() == Tool::Ignore && m_pressedAt) {
        const Vec2 from = pixelAt(*m_pressedAt);
        const Vec2 to = pixelAt(*m_pointer);
        m_preview = {from, {to.x(), from.y()}, to, {from.x(), to.y()}, from};
        return update();
    }
    if (m_moved || !m_pressedAt)
        Canvas::mouseMoveEvent(event);
    if (event->buttons() == Qt::NoButton)
        updatePreview();
}

void ScanView::mouseReleaseEvent(QMouseEvent* event)
{
    Canvas::mouseReleaseEvent(event);
    const bool wasOnGrip = std::exchange(m_dragging, false);
    const std::optional<QPointF> pressedAt = std::exchange(m_pressedAt, std::nullopt);
    if (pressedAt && !m_moved)
        clickAt(event->position(), wasOnGrip, event->modifiers());
    else if (pressedAt && m_editor.tool() == Tool::Ignore)
        m_editor.ignore({pixelAt(*pressedAt), pixelAt(event->position())});
    else if (wasOnGrip && placeOf(m_grip) && m_grip->isAxis)
        measureGrip();
}

void ScanView::clickAt(const QPointF& screen, bool wasOnGrip, Qt::KeyboardModifiers modifiers)
{
    if (!m_editor.picture())
        return;
    // A curve often starts on a calibration point, so while tracing a click there is for the trace.
    const bool picksGrip = wasOnGrip && (m_editor.tool() == Tool::Calibrate ||
                                         m_editor.tool() == Tool::Adjust || !m_grip->isAxis);
    if (picksGrip)
        return update();
    m_grip.reset();
    if (m_editor.tool() == Tool::Adjust)
        return adjustAt(screen);
    m_editor.click(pixelAt(screen), modifiers & Qt::ShiftModifier ? 0 : std::clamp(7 / scale(), 4.0, 60.0));
    if (m_editor.tool() == Tool::ByHand && m_editor.trace())
        m_grip = Grip{false, static_cast<int>(m_editor.trace()->points.size()) - 1};
}

void ScanView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    m_pressedAt.reset();
    if (m_editor.trace() && (m_editor.tool() == Tool::Guided || m_editor.tool() == Tool::ByHand))
        m_editor.setTool(Tool::Adjust);
}

bool ScanView::aimByKey(const QKeyEvent& event)
{
    const QPointF way = arrowDirection(event);
    const bool isClick = event.key() == Qt::Key_Space;
    if (!m_editor.picture() || !m_editor.scan())
        return false;
    if (!m_aimsByKeys && (isClick || (!way.isNull() && !placeOf(m_grip)))) {
        m_aimsByKeys = true;
        m_pointer = m_pointer.value_or(QRectF(rect()).center());
    } else if (m_aimsByKeys && isClick) {
        m_grip = gripAt(*m_pointer);
        m_gesture = newGesture();
        clickAt(*m_pointer, m_grip.has_value(), event.modifiers());
    } else if (m_aimsByKeys && !way.isNull()) {
        const double stride = event.modifiers() & Qt::ShiftModifier     ? 1
                              : event.modifiers() & Qt::ControlModifier ? 50
                                                                        : 8;
        const QPointF wanted = *m_pointer + stride * way;
        m_pointer = {std::clamp(wanted.x(), 0.0, 1.0 * width()), std::clamp(wanted.y(), 0.0, 1.0 * height())};
        panBy(*m_pointer - wanted);
        updatePreview();
    } else if (m_aimsByKeys && event.key() == Qt::Key_Escape) {
        m_aimsByKeys = false;
        m_pointer.reset();
    } else {
        return false;
    }
    m_nudged = false;
    update();
    return true;
}

void ScanView::keyPressEvent(QKeyEvent* event)
{
    if (aimByKey(*event))
        return;

    const QPointF way = arrowDirection(*event) * (event->modifiers() & Qt::ShiftModifier ? 1 : 0.1);
    if (!way.isNull() && placeOf(m_grip)) {
        m_nudged = true;
        moveGrip(*placeOf(m_grip) + Vec2(way.x(), way.y()));
        if (m_grip->isAxis)
            measureGrip();
    } else if (event->key() == Qt::Key_Delete && (event->modifiers() & Qt::ShiftModifier) &&
               placeOf(m_grip) && !m_grip->isAxis) {
        cutAtGrip();
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_editor.proposal()) {
        m_editor.acceptProposal();
    } else if ((event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) && placeOf(m_grip)) {
        removeGrip();
    } else if (event->key() == Qt::Key_Escape && m_editor.trace()) {
        m_editor.setTool(Tool::Adjust);
    } else {
        Canvas::keyPressEvent(event);
    }
}

void ScanView::leaveEvent(QEvent* event)
{
    Canvas::leaveEvent(event);
    if (m_aimsByKeys)
        return;
    m_pointer.reset();
    m_previewer.discard();
    m_preview.clear();
}

void ScanView::updatePreview()
{
    const Trace* trace = m_editor.trace();
    const Tool tool = m_editor.tool();
    const bool continues = trace && !trace->points.empty() && (tool == Tool::Guided || tool == Tool::ByHand);
    if (!m_editor.picture() || !m_editor.scan() || (!continues && tool != Tool::Whole))
        return;
    const auto show = [this](const Polyline2& line) {
        m_preview = line;
        update();
    };
    if (tool == Tool::ByHand)
        return show({trace->points.back(), pixelAt(*m_pointer)});
    m_previewer.request(
        [job = m_editor.tracing(pixelAt(*m_pointer))](const Cancellation&) {
            Warnings unused;
            return job(unused).points;
        },
        show, [show](const QString&) { show({}); }); // there is nothing to follow
}

void ScanView::draw(QPainter& painter, Labels& labels)
{
    if (!m_editor.picture() || !m_editor.scan())
        return;
    drawScanImage(painter, *m_editor.picture(), pixelsToScreen(), rect());
    painter.setFont(scaledFont(font(), 0.9, true));
    labels.setBacking(0.85);
    drawOverlay(painter, m_editor, m_preview, pixelsToScreen(), &labels);
    if (const std::optional<Vec2> place = placeOf(m_grip))
        drawHandle(painter, screenOf(*place), 3.5, Qt::black);
}

void ScanView::paintEvent(QPaintEvent* event)
{
    Canvas::paintEvent(event);
    const std::optional<Vec2> gripped = m_nudged || m_dragging ? placeOf(m_grip) : std::nullopt;
    if (m_editor.picture() && m_editor.scan() && (gripped || m_pointer)) {
        QPainter painter(this);
        if (m_aimsByKeys) {
            painter.setPen(QPen(QColor(0xe02020), 1, Qt::DashLine));
            painter.drawLine(QLineF(0, m_pointer->y(), width(), m_pointer->y()));
            painter.drawLine(QLineF(m_pointer->x(), 0, m_pointer->x(), height()));
        }
        drawMagnifier(painter, gripped ? *gripped : pixelAt(*m_pointer));
    }
}

void ScanView::drawMagnifier(QPainter& painter, const Vec2& pixel) const
{
    const QPointF at = screenOf(pixel);
    const double line = fontMetrics().height() + 2;
    QRectF box(at + QPointF(26, 26), QSizeF(132, 104 + line));
    if (box.right() > width())
        box.moveRight(at.x() - 26);
    if (box.bottom() > height())
        box.moveBottom(at.y() - 26);
    const QRectF glass = box.adjusted(0, 0, 0, -line);
    const double zoom = std::max(4 * scale(), 2.0);
    const QTransform toGlass = QTransform::fromTranslate(glass.center().x(), glass.center().y())
                                   .scale(zoom, zoom)
                                   .translate(-pixel.x(), -pixel.y());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(box, color(Ink::Paper));
    painter.setClipRect(glass);
    drawScanImage(painter, *m_editor.picture(), toGlass, glass);
    drawOverlay(painter, m_editor, m_preview, toGlass, nullptr);
    painter.setPen(QPen(QColor(0xe02020), 1));
    for (const QPointF& way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
        painter.drawLine(glass.center() + 3 * way, glass.center() + 70 * way);
    painter.setClipping(false);
    painter.setPen(color(Ink::Muted));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);

    QStringList coordinates;
    for (int axis = 0; axis < 2; ++axis) {
        const auto& calibration = m_editor.calibration();
        const double grain = calibration ? calibration->valuesPerPixel(pixel)[axis] : 1;
        coordinates << QLocale().toString(
            (calibration ? calibration->toValue(pixel) : pixel)[axis], 'f',
            std::clamp(static_cast<int>(std::ceil(0.3 - std::log10(grain))), 0, 8));
    }
    painter.setFont(scaledFont(font(), 0.9));
    painter.setPen(color(Ink::Text));
    painter.drawText(QRectF(glass.bottomLeft(), box.bottomRight()), Qt::AlignCenter,
                     coordinates.join(";  ") + (m_editor.calibration() ? QString() : tr(" px")));
}

} // namespace evolute
