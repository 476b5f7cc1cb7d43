#pragma once

#include "ui/sailing/polar_study.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

/// The boat on the selected course from astern, with the forces that heel it and those that right it.
class AsternView : public Canvas {
    Q_OBJECT

public:
    explicit AsternView(PolarStudy& study);

protected:
    void draw(QPainter& painter, Labels& labels) override;

private:
    PolarStudy& m_study;
};

} // namespace evolute
