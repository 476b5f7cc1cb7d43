#include "ui/sailing/astern_view.h"

#include "core/sailing/boat/boat_figures.h"
#include "ui/sailing/boat_view.h"

#include <QPainterPath>

namespace evolute {

AsternView::AsternView(PolarStudy& study) : Canvas(tr("From astern")), m_study(study)
{
    connect(&study, &PolarStudy::pickChanged, this, [this] {
        setMessage(whyNoTrim(m_study));
        if (!m_study.picked().model)
            return;
        const Sailboat& boat = m_study.picked().model->boat();
        const double size = boat.sailHeight + boat.keelDepth;
        const double below = std::max(1.5 * boat.keelDepth, 0.45 * size);
        setFrame({-1.2 * size, -below, 2.4 * size, below + 1.35 * boat.sailHeight});
    });
}

void AsternView::draw(QPainter& painter, Labels& labels)
{
    const PolarStudy::Pick& pick = m_study.picked();
    if (!pick.model)
        return;
    const Sailboat& boat = pick.model->boat();
    const HeelingBalance balance = heelingBalance(*pick.model, pick.state);
    const Units units = m_study.units();
    const double size = boat.sailHeight + boat.keelDepth;
    const double lee = pick.state.course < 0 ? -1 : 1;
    const QTransform level = QTransform::fromScale(lee, 1) * transform();
    const QTransform heeled = QTransform().rotateRadians(-std::abs(pick.state.heel)) * level;
    painter.setFont(scaledFont(font(), 0.9));

    QPainterPath hull({-0.14 * size, 0.06 * size});
    hull.cubicTo({-0.14 * size, -0.1 * size}, {0.14 * size, -0.1 * size}, {0.14 * size, 0.06 * size});
    hull.closeSubpath();
    painter.setPen(QPen(color(Ink::HullLine), 3));
    painter.drawLine(heeled.map(QLineF(0, -1.5 * boat.keelDepth, 0, 1.35 * boat.sailHeight)));
    painter.setPen(QPen(color(Ink::HullLine), 1.2));
    painter.setBrush(color(Ink::HullFill));
    painter.drawPath(heeled.map(hull));
    painter.fillRect(QRectF(QPointF(0, toScreen({}).y()), QPointF(width(), height())),
                     color(Ink::Water, 0.2));

    // Each pair has a scale of its own, since the weight is many times the side force.
    const double sideScale = 0.6 * size / std::max({std::abs(balance.air), std::abs(balance.keel), 1e-12});
    const auto force = [&](const QPointF& from, const QPointF& to, const QString& name, double newtons,
                           Ink ink, double side) {
        if (QLineF(from, to).length() > 9)
            drawArrow(painter, from, to, color(ink), 2.4);
        labels.write(to, name + ' ' + units.text(Quantity::Force, std::abs(newtons)), color(ink),
                     {side * lee, 0});
    };
    force(heeled.map(QPointF(0, boat.sailHeight)),
          heeled.map(QPointF(sideScale * balance.air, boat.sailHeight)), tr("sail and tail"), balance.air,
          Ink::First, 1);
    force(heeled.map(QPointF(0, -boat.keelDepth)),
          heeled.map(QPointF(sideScale * balance.keel, -boat.keelDepth)), tr("keel"), balance.keel,
          Ink::Second, -1);
    force(level.map(QPointF()), level.map(QPointF(0, -0.4 * size)), tr("weight"), balance.weight,
          Ink::Gravity, 1);
    force(level.map(QPointF(balance.lever(), 0)), level.map(QPointF(balance.lever(), 0.3 * size)),
          tr("buoyancy"), balance.weight, Ink::Buoyancy, 1);
    painter.setPen(QPen(color(Ink::Lever), 3));
    painter.drawLine(level.map(QLineF(0, 0, balance.lever(), 0)));
    labels.write(level.map(QPointF(balance.lever(), 0)),
                 tr("GZ %1").arg(units.text(Quantity::Length, balance.lever())), color(Ink::Lever), {lee, 1});
    labels.write(heeled.map(QPointF(0, 1.3 * boat.sailHeight)),
                 tr("heel %1").arg(units.text(Quantity::Angle, std::abs(pick.state.heel))), color(Ink::Text),
                 {-lee, 0});
}

} // namespace evolute
