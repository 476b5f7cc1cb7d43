#pragma once

#include "ui/loading/load_study.h"
#include "ui/pictures/arrangement.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

/// The profile and the plan, with weights, tanks, openings and the waterline.
class ArrangementView : public Canvas {
    Q_OBJECT

public:
    explicit ArrangementView(LoadStudy& study);

    /// Outlines this tank; −1 for none.
    void highlight(int tank);

protected:
    void draw(QPainter& painter, Labels& labels) override;
    QStringList readOut(const QPointF& world) const override;

    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    /// There must be a hull.
    Arrangement arrangement() const;

    LoadStudy& m_study;
    Arrangement::Layout m_layout;
    int m_highlighted = -1;
};

} // namespace evolute
