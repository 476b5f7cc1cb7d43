#include "ui/hull/shaded_view.h"

#include "core/numerics/steps.h"
#include "ui/widgets/plots/canvas.h"
#include "ui/widgets/plots/picture_export.h"
#include "ui/widgets/text_labels.h"

#include <QMouseEvent>

namespace evolute {

ShadedView::ShadedView() : m_worker(tr("Drawing the hull"), this)
{
    setAccessibleName(tr("3-D view"));
    setToolTip(tr("Drag to orbit, Shift-drag to pan, and use the wheel to zoom. The marker on the GZ plot "
                  "sets the heel"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(120, 70);
    addZoomActions(
        *this, [this](double factor) { zoom(factor); }, [this] { resetView(); });
    addPictureActions(*this, [this](QPainter& painter) { paintPicture(painter); });
    resetView();
}

void ShadedView::setShip(std::shared_ptr<const HullStability> stability, double heel, const QString& message)
{
    m_stability = std::move(stability);
    m_heel = heel;
    m_message = message;
    redraw();
}

void ShadedView::resetView()
{
    m_azimuth = -48 * degree; // off the starboard bow, where a heel to starboard shows her deck
    m_elevation = 9 * degree;
    m_zoom = 1;
    m_pan = {};
    redraw();
}

void ShadedView::redraw()
{
    const auto showMessage = [this](const QString& message) {
        m_message = message;
        m_picture = {};
        update();
    };
    if (!m_stability) {
        m_worker.discard();
        return showMessage(m_message);
    }
    // Twice the pixels each way smooth the edges.
    const double fineness = std::max(2.0, devicePixelRatioF());
    const Box& bounds = m_stability->hull().bounds();
    const double fit = std::min(1.05 * width(), 2.0 * height()) / bounds.sizes().norm();
    const Scene camera{.bounds = bounds,
                       .azimuth = m_azimuth,
                       .elevation = m_elevation,
                       .scale = fineness * m_zoom * fit,
                       .centre = fineness * (QRectF(rect()).center() + m_pan)};
    m_worker.request(
        [camera, stability = m_stability, heel = m_heel, pixels = size() * fineness,
         fineness](const Cancellation&) {
            const Hull& hull = stability->hull();
            const Flotation state = stability->at(heel).flotation;
            Scene scene = camera;
            scene.mesh = &hull.mesh();
            for (const Hull::FittedPart& part : hull.parts())
                if (part.role == Part::Role::Windage)
                    scene.windage.push_back(&part.mesh);
            scene.water = state.water;
            scene.lines = hull.body().slice(state.water.attitude.up, state.water.level);
            for (const double x : evenValues(scene.bounds.min().x(), scene.bounds.max().x(), 14))
                std::ranges::copy(hull.body().station(x), std::back_inserter(scene.lines));
            const auto pixelOf = [&](const Vec3& point) {
                const Vec3 pixel = scene.projection() * point / fineness;
                return QPointF(pixel.x(), pixel.y());
            };
            return Picture{renderScene(scene, pixels), pixelOf(stability->ship().gravityCentre()),
                           pixelOf(state.immersion.buoyancyCentre)};
        },
        [this](const Picture& picture) {
            m_picture = picture;
            update();
        },
        [showMessage](const QString& problem) { showMessage(sentence(problem)); });
}

void ShadedView::paintPicture(QPainter& painter) const
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(rect(), color(Ink::Paper));
    if (m_picture.image.isNull())
        return drawMessage(painter, rect(), m_message);
    painter.drawImage(rect(), m_picture.image);
    Labels labels(painter, rect());
    labels.dot(m_picture.buoyancy, color(Ink::Buoyancy), 4.5);
    labels.dot(m_picture.gravity, color(Ink::Gravity), 4.5);
    painter.setFont(scaledFont(font(), 1.05, true));
    labels.write(m_picture.gravity, tr("G"), color(Ink::Gravity), {0, -1});
    labels.write(m_picture.buoyancy, tr("B"), color(Ink::Buoyancy), {0, 1});
}

void ShadedView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintPicture(painter);
}

void ShadedView::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

void ShadedView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        redraw();
}

void ShadedView::orbit(const QPointF& pixels)
{
    m_azimuth -= pixels.x() * 0.5 * degree;
    m_elevation = std::clamp(m_elevation + pixels.y() * 0.5 * degree, -pi / 2, pi / 2);
    redraw();
}

void ShadedView::zoom(double factor)
{
    const double before = std::exchange(m_zoom, std::clamp(m_zoom * factor, 0.3, 20.0));
    m_pan *= m_zoom / before;
    redraw();
}

void ShadedView::mousePressEvent(QMouseEvent* event)
{
    m_pointer = event->position();
}

void ShadedView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF moved = event->position() - std::exchange(m_pointer, event->position());
    const bool panning = (event->buttons() & Qt::MiddleButton) || (event->modifiers() & Qt::ShiftModifier);
    m_pan += panning ? moved : QPointF();
    orbit(panning ? QPointF() : moved);
}

void ShadedView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    resetView();
}

void ShadedView::wheelEvent(QWheelEvent* event)
{
    zoom(wheelZoom(*event));
}

void ShadedView::keyPressEvent(QKeyEvent* event)
{
    const QPointF way = arrowDirection(*event);
    way.isNull() ? QWidget::keyPressEvent(event) : orbit(10 * way);
}

} // namespace evolute
