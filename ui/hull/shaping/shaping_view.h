#pragma once

#include "ui/hull/parts/part_lines_view.h"
#include "ui/hull/shaping/line_editor.h"
#include "ui/hull/shaping/underlays.h"

namespace evolute {

/// A view of the lines plan in which, while the long lines are being edited, their handles are dragged.
/// Scans, and the lines of another variant, may lie behind it.
class ShapingView : public PartLinesView {
    Q_OBJECT

public:
    ShapingView(View view, Document& document, LineEditor& lines, PartEditor& parts);

    bool isDragging() const override { return m_handleDrag.has_value() || PartLinesView::isDragging(); }
    /// Empty to compare with none.
    void setComparedPlan(const std::optional<LinesPlan>& plan);
    /// Where a point of the hull is drawn in the view along this axis, in pixels.
    QPointF pixelOfPoint(const Vec3& point, int viewAxis) const;

protected:
    void drawBehind(QPainter& painter) override;
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A handle as it is drawn in one view.
    struct Knob {
        int line;
        int handle;
        int viewAxis;
        Vec3 place;
    };
    struct HandleDrag {
        Knob knob;
        QPointF from;
        bool moved = false;
    };

    std::vector<int> viewAxes() const;
    bool isShownAlong(const LongLine& line, int viewAxis) const;
    std::vector<Knob> knobs() const;
    std::optional<Knob> knobAt(const QPointF& pixel) const;
    /// The line under the pointer, and the x there.
    std::optional<std::pair<int, double>> lineAt(const QPointF& pixel) const;
    /// The move of a handle that a move on the screen means.
    Vec3 moveOf(const Knob& knob, const QPointF& pixels) const;
    Vec3 snapped(const Vec3& from, const Vec3& by) const;
    void drawLongLine(QPainter& painter, int index, int viewAxis) const;

    const Document& m_document;
    LineEditor& m_lines;
    UnderlayPainter m_underlays;
    std::optional<LinesPlan> m_compared;
    std::optional<HandleDrag> m_handleDrag;
    int m_lastViewAxis;
    Gesture m_handleNudging = newGesture();
};

} // namespace evolute
