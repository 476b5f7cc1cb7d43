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
    m_colours.reset();
    ++m_subject;
    redraw();
}

void ShadedView::setColouring(const Colouring& colouring, const Project& project)
{
    m_colouring = colouring;
    m_project = colouring.kind == Colouring::Kind::Plain ? nullptr : std::make_shared<const Project>(project);
}

void ShadedView::setHeld(bool held)
{
    m_heldBounds = held && m_stability ? std::optional(m_stability->hull().bounds()) : std::nullopt;
    if (!held)
        redraw();
}

float ShadedView::nearnessAt(const QPointF& pixel) const
{
    const QPoint fine = (pixel * m_picture.fineness).toPoint();
    if (!m_picture.nearness || !m_picture.image.rect().contains(fine))
        return -INFINITY;
    return (*m_picture.nearness)[static_cast<std::size_t>(fine.y()) * m_picture.image.width() + fine.x()];
}

std::optional<Vec3> ShadedView::pointAt(const QPointF& pixel) const
{
    const double nearness = nearnessAt(pixel);
    if (nearness < -1e29)
        return std::nullopt;
    return m_picture.projection.inverse() *
           Vec3(pixel.x() * m_picture.fineness, pixel.y() * m_picture.fineness, nearness);
}

std::optional<QPointF> ShadedView::pixelOf(const Vec3& point, bool evenIfHidden) const
{
    const Vec3 fine = m_picture.projection * point;
    const QPointF pixel = QPointF(fine.x(), fine.y()) / m_picture.fineness;
    if (!m_picture.nearness || (!evenIfHidden && nearnessAt(pixel) > fine.z() + 5 * m_picture.fineness))
        return std::nullopt;
    return pixel;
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
    const Box bounds = m_heldBounds.value_or(m_stability->hull().bounds());
    const double fit = std::min(1.05 * width(), (m_project ? 1.6 : 2.0) * height()) / bounds.sizes().norm();
    const Scene camera{.bounds = bounds,
                       .azimuth = m_azimuth,
                       .elevation = m_elevation,
                       .scale = fineness * m_zoom * fit,
                       .centre = fineness * (QRectF(rect()).center() + m_pan)};
    m_worker.request(
        [camera, stability = m_stability, heel = m_heel, pixels = size() * fineness, fineness,
         colouring = m_colouring, project = m_project, known = m_colours](const Cancellation&) {
            const Hull& hull = stability->hull();
            const bool isHeeled = !project || colouring.kind == Colouring::Kind::Gz;
            const Flotation state = stability->at(isHeeled ? heel : 0).flotation;
            Scene scene = camera;
            scene.mesh = &hull.mesh();
            for (const Hull::FittedPart& part : hull.parts())
                if (part.role == Part::Role::Windage)
                    scene.windage.push_back(&part.mesh);
            scene.water = state.water;
            scene.lines = hull.body().slice(state.water.attitude.up, state.water.level);
            Picture picture{.projection = scene.projection(), .fineness = fineness};
            if (project) {
                picture.colours =
                    known ? known
                          : std::make_shared<const SurfaceColours>(colouring, *stability, heel, *project);
                picture.colours->applyTo(scene);
                picture.key = picture.colours->key();
            } else {
                for (const double x : evenValues(scene.bounds.min().x(), scene.bounds.max().x(), 14))
                    std::ranges::copy(hull.body().station(x), std::back_inserter(scene.lines));
            }
            const auto placeOf = [&](const Vec3& point) {
                const Vec3 pixel = scene.projection() * point / fineness;
                return QPointF(pixel.x(), pixel.y());
            };
            std::vector<float> nearness;
            picture.image = renderScene(scene, pixels, &nearness);
            picture.nearness = std::make_shared<const std::vector<float>>(std::move(nearness));
            picture.gravity = placeOf(stability->ship().gravityCentre());
            picture.buoyancy = placeOf(state.immersion.buoyancyCentre);
            return picture;
        },
        [this, subject = m_subject](const Picture& picture) {
            m_picture = picture;
            if (subject == m_subject)
                m_colours = picture.colours;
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
    paintOver(painter);
    if (m_picture.colours) {
        painter.setFont(scaledFont(font(), 0.88));
        return m_picture.key.paint(painter, rect());
    }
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
