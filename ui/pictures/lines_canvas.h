#pragma once

#include "core/base/units.h"
#include "core/hull/lines_plan.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

/// Draws the strokes of a sheet, with `toPixels` placing them. On `paper` they are black and grey.
void paintLines(QPainter& painter, const LinesSheet& sheet, const QTransform& toPixels, bool paper = false);

/// Shows the body plan of a hull, or her profile over her half-breadth plan.
class LinesCanvas : public Canvas {
    Q_OBJECT

public:
    enum class View { Body, ProfileAndPlan };

    explicit LinesCanvas(View view);

    /// With `reframe` false the drawing keeps its place, as it must while a point is dragged.
    void setPlan(const LinesPlan& plan, const Units& units, bool reframe = true);

protected:
    /// Whether the body plan makes room for the parts, or gives it all to the hull.
    void setFramesParts(bool frames);
    View view() const { return m_view; }
    const Units& units() const { return m_units; }
    double midships() const { return m_midships; }
    /// The height in the drawing of the half-breadth plan's centreline.
    double planBase() const { return m_planBase; }

    /// The height in the drawing that divides the profile from the half-breadth plan.
    double divide() const { return m_profileBottom - 10 / scale(); }

    /// What lies under the lines.
    virtual void drawBehind(QPainter& /*painter*/) {}
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;

private:
    void frameSheet();

    View m_view;
    LinesSheet m_sheet;
    Units m_units;
    bool m_framesParts = true;
    double m_midships = 0;
    double m_planBase = 0;
    double m_profileBottom = 0;
};

} // namespace evolute
