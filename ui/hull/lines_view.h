#pragma once

#include "core/hull/fairing.h"
#include "ui/hull/offset_editor.h"
#include "ui/pictures/lines_canvas.h"

namespace evolute {

/// Draws a curvature comb whose typical tooth has this length.
void drawComb(QPainter& painter, const std::vector<CombTooth>& teeth, const QTransform& toPixels,
              double length);
/// Marks a point that takes this share of a soft drag.
void drawWeight(QPainter& painter, const QPointF& pixel, double weight);

/// A view of the lines plan in which offsets are selected, dragged, and nudged with the arrow keys.
class LinesView : public LinesCanvas {
    Q_OBJECT

public:
    LinesView(View view, OffsetEditor& editor);

    void setCombShown(bool shown);
    virtual bool isDragging() const { return m_drag.has_value(); }
    /// Where an offset is drawn, in pixels: in the body plan, or in the half-breadth plan.
    QPointF pixelOf(PointRef ref) const;

signals:
    void dragEnded();

protected:
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

    OffsetEditor& editor() const { return m_editor; }
    bool isCombShown() const { return m_comb; }
    /// What a dragged coordinate is rounded to: the last digit on show, or with snapping some pixels.
    double dragStep() const;

private:
    /// An offset as drawn in one of the three views.
    struct Handle {
        PointRef ref;
        QPointF world;
        Eigen::Matrix2d toOffset; ///< From a move in the drawing to one in (y, z).
    };
    struct Drag {
        Handle handle;
        QPointF from;
        bool moved = false;
    };

    Handle mainHandle(PointRef ref) const;
    std::vector<Handle> handles() const;
    std::optional<Handle> handleAt(const QPointF& pixel) const;
    double precision() const;
    void drawCurrentLine(QPainter& painter) const;
    void drawReach(QPainter& painter) const;
    void choose(std::set<PointRef> points, int station);

    OffsetEditor& m_editor;
    bool m_comb = false;
    std::optional<Drag> m_drag;
    std::optional<QRectF> m_band;
    Gesture m_nudging = newGesture();
    Eigen::Matrix2d m_lastToOffset = Eigen::Matrix2d::Zero();
};

} // namespace evolute
