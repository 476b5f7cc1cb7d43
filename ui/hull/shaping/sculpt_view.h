#pragma once

#include "ui/hull/offset_editor.h"
#include "ui/hull/shaded_view.h"

namespace evolute {

/// The 3-D view, in which a soft drag pulls the hull out or pushes it in.
class SculptView : public ShadedView {
    Q_OBJECT

public:
    explicit SculptView(OffsetEditor& editor);

    bool isDragging() const { return m_pull.has_value(); }

signals:
    void dragEnded();

protected:
    void paintOver(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Pull {
        QPointF from;
        Vec2 outward;     ///< As (y, z).
        QPointF perPixel; ///< The metres outwards that a pixel each way is worth.
    };

    Vec3 placeOf(PointRef ref, double side) const;
    void endPull(bool keep);

    OffsetEditor& m_editor;
    std::optional<Pull> m_pull;
};

} // namespace evolute
