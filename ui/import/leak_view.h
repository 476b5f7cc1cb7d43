#pragma once

#include "core/geometry/repair/mesh_capping.h"
#include "ui/widgets/plots/canvas.h"

namespace evolute {

/// A refused mesh in profile and in plan, with the edges along which it leaks.
class LeakView : public Canvas {
    Q_OBJECT

public:
    LeakView();
    void setLeak(const MeshLeak& leak);

protected:
    void draw(QPainter& painter, Labels& labels) override;

private:
    QList<QLineF> m_wires;
    QList<QLineF> m_leaks;
    std::array<QPointF, 2> m_corners; ///< Of the two views, for their names.
};

} // namespace evolute
