#pragma once

#include "ui/classroom/stage.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

class Sketch;

/// The floating body, which can be turned by hand, and whose G and corners can be dragged.
class FloaterView : public Canvas {
    Q_OBJECT

public:
    explicit FloaterView(Stage& stage);

    /// Where a point of the body is drawn.
    QPointF pixelOf(const Vec2& point) const;

protected:
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Grip { None, G, Corner, Body };

    void follow();
    Vec2 pointAt(const QPointF& pixel) const;
    bool hasCorners() const;
    std::optional<std::size_t> cornerAt(const QPointF& pixel) const;
    Grip gripAt(const QPointF& pixel) const;
    double bearingOf(const QPointF& pixel) const;
    void moveCorner(const Vec2& to, Gesture gesture);
    void removeCorner();
    void drawFault(Sketch& sketch) const;

    Stage& m_stage;
    QTransform m_placement;
    Exhibit m_framed;
    Grip m_grip = Grip::None;
    Gesture m_gesture = Gesture::None;
    std::optional<std::size_t> m_corner;
    QPointF m_pivot;
    double m_heelLessBearing = 0;
};

} // namespace evolute
