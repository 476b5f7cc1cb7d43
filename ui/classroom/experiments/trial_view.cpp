#include "ui/classroom/experiments/trial_view.h"

#include "core/geometry/polygon.h"
#include "ui/classroom/experiments/trial_drawing.h"
#include "ui/pictures/outline_path.h"

#include <QMouseEvent>

namespace evolute {

TrialView::TrialView(Stage& stage) : Canvas(tr("Afloat")), m_stage(stage)
{
    connect(&stage, &Stage::changed, this, &TrialView::follow);
    connect(&stage, &Stage::lessonBegun, this, &Canvas::resetView);
}

void TrialView::follow()
{
    if (m_stage.exhibit().topic != Exhibit::Topic::Experiment)
        return;
    setMessage(m_stage.problem());
    if (std::exchange(m_framed, m_stage.exhibit().experiment) != m_stage.exhibit().experiment)
        resetView();
    if (m_pressed || !m_stage.trial())
        return;
    QRectF frame = trialFrame(m_stage.exhibit());
    const double margin = 0.15 * m_stage.exhibit().depth;
    for (const TrialGrip& grip : gripsOf(m_stage.exhibit(), *m_stage.trial()))
        frame |= QRectF(toPoint(grip.at), QSizeF()).adjusted(-margin, -margin, margin, margin);
    setFrame(frame);
}

void TrialView::draw(QPainter& painter, Labels& labels)
{
    if (!m_stage.trial())
        return;
    Sketch sketch(painter, labels, transform(), rect());
    drawTrial(sketch, m_stage);
    painter.setPen(sketch.pen(color(Ink::Accent), 1.6));
    painter.setBrush(Qt::NoBrush);
    for (const TrialGrip& grip : gripsOf(m_stage.exhibit(), *m_stage.trial()))
        if (grip.kind != TrialGrip::Kind::G)
            painter.drawEllipse(sketch.pixel(grip.at), 8 * sketch.emphasis(), 8 * sketch.emphasis());
    sketch.finish();
}

std::optional<TrialGrip::Kind> TrialView::gripAt(const QPointF& pixel) const
{
    if (!m_stage.trial())
        return std::nullopt;
    const auto distance = [&](const TrialGrip& grip) {
        return QLineF(toScreen(toPoint(grip.at)), pixel).length();
    };
    const TrialGrip nearest = std::ranges::min(gripsOf(m_stage.exhibit(), *m_stage.trial()), {}, distance);
    return distance(nearest) < 18 * emphasisOf(font()) ? std::optional(nearest.kind) : std::nullopt;
}

bool TrialView::isOnBarge(const QPointF& pixel) const
{
    const QPointF point = toWorld(pixel);
    return m_stage.trial() && !m_stage.exhibit().isInProfile() &&
           encloses(m_stage.trial()->hull, {point.x(), point.y()});
}

double TrialView::bearingOf(const QPointF& pixel) const
{
    const QPointF from = pixel - toScreen({});
    return std::atan2(from.y(), from.x());
}

void TrialView::mousePressEvent(QMouseEvent* event)
{
    m_grip = gripAt(event->position());
    if (event->button() != Qt::LeftButton || (!m_grip && !isOnBarge(event->position())))
        return Canvas::mousePressEvent(event);
    emit m_stage.edited(); // a hand on the barge stops its motion
    m_pressed = m_stage.trial();
    m_gesture = newGesture();
    m_heelLessBearing = m_pressed->turn - bearingOf(event->position());
}

void TrialView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF point = toWorld(event->position());
    if (m_pressed && m_grip)
        m_stage.edit(
            tr("Drag"),
            [&](Exhibit& exhibit) {
                dragGrip(exhibit, *m_pressed, *m_grip, {point.x(), point.y()});
            },
            m_gesture);
    else if (m_pressed)
        m_stage.setHeel(
            std::round(withinTurn(m_heelLessBearing + bearingOf(event->position())) / degree * 2) / 2 *
                degree,
            m_gesture);
    else
        setCursor(gripAt(event->position())      ? Qt::SizeAllCursor
                  : isOnBarge(event->position()) ? Qt::OpenHandCursor
                                                 : Qt::ArrowCursor);
    Canvas::mouseMoveEvent(event);
}

void TrialView::mouseReleaseEvent(QMouseEvent* event)
{
    Canvas::mouseReleaseEvent(event);
    m_pressed.reset();
    follow();
}

void TrialView::keyPressEvent(QKeyEvent* event)
{
    if (const int way = qRound(arrowDirection(*event).x()); way != 0)
        m_stage.stepHeel(way);
    else
        Canvas::keyPressEvent(event);
}

} // namespace evolute
