#include "ui/sailing/boat_view.h"

#include "ui/widgets/plots/labels.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace evolute {
namespace {

double drawnLength(const Sailboat& boat)
{
    return boat.drag == Sailboat::Drag::Delft ? boat.hull.lwl : typicalLength(boat);
}

double drawnReach(const Sailboat& boat)
{
    return std::max(0.6 * drawnLength(boat), 1.2 * boat.tailBehind + std::abs(boat.sailAhead));
}

/// A wing section, one unit long, that leads along x and pivots at the origin.
QPainterPath wingSection()
{
    QPainterPath path({0.3, 0});
    path.cubicTo({0.3, 0.13}, {-0.2, 0.09}, {-0.7, 0});
    path.cubicTo({-0.2, -0.09}, {0.3, -0.13}, {0.3, 0});
    return path;
}

} // namespace

QPainterPath hullFromAbove()
{
    QPainterPath path({0.5, 0});
    path.cubicTo({0.25, 0.15}, {-0.15, 0.18}, {-0.5, 0.09});
    path.lineTo(-0.5, -0.09);
    path.cubicTo({-0.15, -0.18}, {0.25, -0.15}, {0.5, 0});
    return path;
}

BoatView::BoatView(PolarStudy& study) : Canvas(tr("From above")), m_study(study)
{
    connect(&study, &PolarStudy::pickChanged, this, &BoatView::showPick);
}

void BoatView::showPick()
{
    const PolarStudy::Pick& pick = m_study.picked();
    if (!pick.model)
        return setMessage(m_study.sailing().table
                              ? tr("A polar table gives only the boat's speed, and not its trim.")
                              : m_study.problem());
    const double reach = drawnReach(pick.model->boat());
    setFrame({-1.3 * reach, -reach, 2.6 * reach, 2 * reach});
    setMessage(
        pick.state.speed > 0
            ? QString()
            : tr("The boat cannot sail this course: no trim is steady, stable and within the limits."));
}

void BoatView::draw(QPainter& painter, Labels& labels)
{
    const PolarStudy::Pick& pick = m_study.picked();
    if (!pick.model)
        return;
    const SteadyState& state = pick.state;
    const Sailboat& boat = pick.model->boat();
    const Units units = m_study.units();
    const double reach = drawnReach(boat);
    const QTransform body = QTransform().rotateRadians(pi / 2 - state.course + state.leeway) * transform();
    const auto pixel = [&](const Vec2& point) { return body.map(QPointF(point.x(), point.y())); };
    const auto shape = [&](const QPainterPath& path, const Vec2& at, double angle, double size, Ink fill) {
        painter.setPen(QPen(color(Ink::HullLine), 1.2));
        painter.setBrush(color(fill));
        painter.drawPath(
            (QTransform().translate(at.x(), at.y()).rotateRadians(angle).scale(size, size) * body).map(path));
    };
    painter.setFont(scaledFont(font(), 0.9));

    const Vec2 track = reach * directionOf(-state.leeway);
    const Vec2 sailAt(boat.sailAhead, 0);
    const Vec2 keelAt(boat.keelAhead, 0);
    const Vec2 tailAt = sailAt - boat.tailBehind * directionOf(state.sail);
    shape(hullFromAbove(), {0, 0}, 0, drawnLength(boat), Ink::HullFill);
    shape(wingSection(), keelAt, 0, 0.7 * std::sqrt(boat.keelArea), Ink::Border);
    painter.setPen(QPen(color(Ink::Muted), 1, Qt::DashLine));
    painter.drawLine(pixel(-track), pixel(track));
    painter.setPen(QPen(color(Ink::HullLine), 1.5));
    painter.drawLine(pixel(sailAt), pixel(tailAt));
    shape(wingSection(), sailAt, state.sail, 0.8 * std::sqrt(boat.sailArea), Ink::First);
    shape(wingSection(), tailAt, state.sail + state.tail, 0.8 * std::sqrt(boat.tailArea), Ink::Second);

    // Both winds end at one point in the corner, to one scale.
    const Vec2 apparent = Vec2(0, state.wind) + state.speed * towards(state.course);
    const double windScale = 50 / std::max(state.wind, apparent.norm());
    const QPointF corner(state.course > 0 ? 62 : width() - 62, 76);
    const QPointF trueFrom = corner - QPointF(0, windScale * state.wind);
    const QPointF apparentFrom = corner + windScale * QPointF(apparent.x(), -apparent.y());
    drawArrow(painter, trueFrom, corner, color(Ink::Muted), 2);
    drawArrow(painter, apparentFrom, corner, color(Ink::Water), 2);
    labels.write(trueFrom, tr("true"), color(Ink::Muted), {state.course > 0 ? -1.0 : 1.0, 0});
    labels.write(apparentFrom, tr("apparent"), color(Ink::Buoyancy), {state.course > 0 ? 1.0 : -1.0, 0});

    const BoatForces forces = pick.model->forces(state, motionOf(state));
    const double forceScale =
        0.8 * reach / std::max({forces.sail.norm(), forces.keel.norm(), forces.hull.norm()});
    for (const auto& [name, at, force, ink] : {std::tuple(tr("sail"), sailAt, forces.sail, Ink::First),
                                               {tr("keel"), keelAt, forces.keel, Ink::Buoyancy},
                                               {tr("hull"), Vec2::Zero(), forces.hull, Ink::Text},
                                               {tr("tail"), tailAt, forces.tail, Ink::Second}}) {
        const QPointF tip = pixel(at + forceScale * force);
        const bool shows = QLineF(pixel(at), tip).length() > 9;
        if (shows)
            drawArrow(painter, pixel(at), tip, color(ink), 2);
        // The hull's force lies within her outline, so its name stands astern.
        labels.write(ink == Ink::Text ? pixel(-0.5 * drawnLength(boat) * directionOf(-state.leeway)) : tip,
                     name + ' ' + units.text(Quantity::Force, force.norm()), color(ink),
                     shows ? tip - pixel(at) : pixel(at) - pixel({0, 0}));
    }
    labels.write(pixel(track), tr("track"), color(Ink::Muted), pixel(track) - pixel({0, 0}), true);
}

} // namespace evolute
