#pragma once

#include "ui/digitizer/scan_editor.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

/// The image, on which the user calibrates and traces. A click does what the tool says; a drag moves a
/// point if it starts on one, and otherwise pans. The arrow keys nudge the point last touched.
/// Space brings cross-hairs in place of the mouse, which the arrow keys move and Space clicks.
class ScanView : public Canvas {
    Q_OBJECT

public:
    explicit ScanView(ScanEditor& editor);

    /// Where a pixel of the image is on the widget.
    QPointF screenOf(const Vec2& pixel) const;

protected:
    void draw(QPainter& painter, Labels& labels) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// A calibration point, or a point of the present trace.
    struct Grip {
        bool isAxis;
        int index;
    };

    QTransform pixelsToScreen() const;
    Vec2 pixelAt(const QPointF& screen) const;
    std::optional<Vec2> placeOf(const std::optional<Grip>& grip) const;
    std::optional<Grip> gripAt(const QPointF& screen) const;
    void moveGrip(const Vec2& to);
    void measureGrip();
    void cutAtGrip();
    void removeGrip();
    void adjustAt(const QPointF& screen);
    void clickAt(const QPointF& screen, bool wasOnGrip, Qt::KeyboardModifiers modifiers);
    /// Returns whether the key was for the cross-hairs.
    bool aimByKey(const QKeyEvent& event);
    void updatePreview();
    void drawMagnifier(QPainter& painter, const Vec2& pixel) const;

    ScanEditor& m_editor;
    Worker m_previewer;
    Polyline2 m_preview; ///< From the trace's end to the pointer.
    std::optional<QPointF> m_pointer;
    std::optional<QPointF> m_pressedAt;
    bool m_moved = false;
    bool m_dragging = false;
    bool m_nudged = false;
    bool m_aimsByKeys = false;
    std::optional<Grip> m_grip;
    Gesture m_gesture = newGesture();
};

} // namespace evolute
