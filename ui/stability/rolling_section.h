#pragma once

#include "ui/stability/roll_study.h"
#include "ui/widgets/plots/canvas.h"

#include <QPainterPath>

namespace evolute {

/// The section as it lies at the study's time. A ship without a hull is drawn as a plain outline.
class RollingSection : public Canvas {
    Q_OBJECT

public:
    explicit RollingSection(RollStudy& study);

protected:
    void draw(QPainter& painter, Labels& labels) override;

private:
    void follow();

    RollStudy& m_study;
    QPainterPath m_outline; ///< To starboard and up from where the upright waterline meets the centreline.
    double m_draft = 0;
};

/// That drawing, with its Play button and the study's warnings.
QWidget* rollingView(RollStudy& study);

} // namespace evolute
