#pragma once

#include "core/classroom/experiments/dials.h"
#include "ui/classroom/stage.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

/// An experiment's barge, which can be turned by hand, and whose ringed points can be dragged.
class TrialView : public Canvas {
    Q_OBJECT

public:
    explicit TrialView(Stage& stage);

protected:
    void draw(QPainter& painter, Labels& labels) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow();
    std::optional<TrialGrip::Kind> gripAt(const QPointF& pixel) const;
    bool isOnBarge(const QPointF& pixel) const;
    double bearingOf(const QPointF& pixel) const;

    Stage& m_stage;
    /// How the barge lay when the drag began. If the pointer were read against the barge as it heels in
    /// answer, the weight would run away from it.
    std::optional<Trial> m_pressed;
    std::optional<TrialGrip::Kind> m_grip;
    std::optional<Exhibit::Experiment> m_framed;
    double m_heelLessBearing = 0;
    Gesture m_gesture = Gesture::None;
};

} // namespace evolute
