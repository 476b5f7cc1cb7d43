#pragma once

#include "core/hull/parts/part_edits.h"
#include "ui/hull/lines_view.h"
#include "ui/hull/parts/part_editor.h"

namespace evolute {

/// A view of the lines plan in which, while parts are being edited, they are chosen and dragged.
class PartLinesView : public LinesView {
    Q_OBJECT

public:
    PartLinesView(View view, OffsetEditor& offsets, PartEditor& parts);

    bool isDragging() const override { return m_partDrag.has_value() || LinesView::isDragging(); }
    /// Where a point of the chosen part is drawn in the view along this axis, in pixels.
    QPointF pixelOfPlace(const Vec3& point, int viewAxis) const;

protected:
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// How a part is laid into one view. The body plan and the half-breadth plan show one side only.
    struct Projection {
        int viewAxis;
        Eigen::Matrix<double, 2, 3> matrix;
        Vec2 origin;
        double side; ///< 1 if the part lies to port, and −1 if it is shown as its mirror image.

        QPointF operator()(const Vec3& point) const;
    };
    struct Grip {
        PartHandle handle;
        Projection projection;
    };
    struct PartDrag {
        Grip grip;
        QPointF from;
        Part before;
        Gesture gesture;
        bool moved = false;
    };

    std::vector<Projection> projectionsOf(const Part& part) const;
    QRectF boxOf(const Part& part, const Projection& projection) const;
    std::vector<Grip> grips() const;
    std::optional<Grip> gripAt(const QPointF& pixel) const;
    void choosePartAt(const QPointF& pixel);
    void movePart(const Part& part, const Grip& grip, const QPointF& by, bool free, Gesture gesture);

    PartEditor& m_parts;
    std::optional<PartDrag> m_partDrag;
    Gesture m_partNudging = newGesture();
};

} // namespace evolute
