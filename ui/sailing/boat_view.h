#pragma once

#include "ui/sailing/polar_study.h"
#include "ui/widgets/plots/canvas.h"

#include <QPainterPath>

namespace evolute {

/// A hull from above, one unit long, with her bow along x.
QPainterPath hullFromAbove();

/// The picked state from above, with the wind from the top: her hull, sail and tail, and the forces on them.
class BoatView : public Canvas {
    Q_OBJECT

public:
    explicit BoatView(PolarStudy& study);

protected:
    void draw(QPainter& painter, Labels& labels) override;

private:
    void showPick();

    PolarStudy& m_study;
};

/// Why the selected course has no trim to draw; empty if it has.
QString whyNoTrim(const PolarStudy& study);

} // namespace evolute
