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

/// A long boom is drawn shortened and dashed, so that the hull and its forces get the room.
double drawnBoom(const Sailboat& boat)
{
    return std::min(boat.tailBehind, 0.55 * drawnLength(boat));
}

double drawnReach(const Sailboat& boat)
{
    return std::max(0.6 * drawnLength(boat), 1.2 * drawnBoom(boat) + std::abs(boat.sailAhead));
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

QString whyNoTrim(const PolarStudy& study)
{
    if (!study.picked().model)
        return study.sailing().table
                   ? BoatView::tr("A polar table gives only the boat's speed, and not its trim.")
                   : study.problem();
    return study.picked().state.speed > 0
               ? QString()
               : BoatView::tr(
                     "The boat cannot sail this course: no trim is steady, stable and within the limits.");
}

void BoatView::showPick()
{
    setMessage(whyNoTrim(m_study));
    if (const PolarStudy::Pick& pick = m_study.picked(); pick.model) {
        const double reach = drawnReach(pick.model->boat());
        setFrame({(pick.state.course < 0 ? -1.35 : -2.25) * reach, -0.9 * reach, 3.6 * reach, 1.8 * reach});
    }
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
    const Vec2 tailAt = sailAt - drawnBoom(boat) * directionOf(state.sail);
    shape(hullFromAbove(), {0, 0}, 0, drawnLength(boat), Ink::HullFill);
    shape(wingSection(), keelAt, 0, 0.7 * std::sqrt(boat.keelArea), Ink::Border);
    painter.setPen(QPen(color(Ink::Muted), 1, Qt::DashLine));
    painter.drawLine(pixel(-track), pixel(track));
    painter.setPen(
        QPen(color(Ink::HullLine), 1.5, drawnBoom(boat) < boat.tailBehind ? Qt::DashLine : Qt::SolidLine));
    painter.drawLine(pixel(sailAt), pixel(tailAt));
    shape(wingSection(), sailAt, state.sail, 0.8 * std::sqrt(boat.sailArea), Ink::First);
    shape(wingSection(), tailAt, state.sail + state.tail, 0.8 * std::sqrt(boat.tailArea), Ink::Second);

    // The two winds stand beside the boat, to one scale, with their names one under the other.
    const Vec2 apparent = Vec2(0, state.wind) + state.speed * towards(state.course);
    const double line = painter.fontMetrics().height();
    const double inwards = state.course < 0 ? -1 : 1;
    const double edge = state.course < 0 ? width() - 4 : 4;
    const double length = std::clamp(0.42 * height(), 30.0, 200.0);
    const double windScale = length / std::max(state.wind, apparent.norm());
    const QPointF trueTip(edge + 14 * inwards, 2 * line + 14 + length);
    const QPointF apparentTip = trueTip + QPointF(22 * inwards, 0);
    const auto wind = [&](const QPointF& tip, const Vec2& from, const QString& name, Ink ink, double top) {
        const QPointF tail = tip + windScale * QPointF(from.x(), -from.y());
        if (QLineF(tail, tip).length() > 9)
            drawArrow(painter, tail, tip, color(ink), 2.6);
        labels.reserve(QRectF(tail, tip).normalized().adjusted(-4, 0, 4, 0));
        labels.write({edge, top}, name.arg(units.text(Quantity::Speed, from.norm())), color(ink),
                     {inwards, 0});
    };
    wind(trueTip, {0, state.wind}, tr("true wind %1"), Ink::Muted, 0.5 * line + 2);
    wind(apparentTip, apparent, tr("apparent %1"), Ink::Fourth, 1.5 * line + 2);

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
            drawArrow(painter, pixel(at), tip, color(ink), 2.4);
        // The hull's force lies within its outline, so its name stands astern.
        labels.write(ink == Ink::Text ? pixel(-0.5 * drawnLength(boat) * directionOf(-state.leeway)) : tip,
                     name + ' ' + units.text(Quantity::Force, force.norm()), color(ink),
                     shows ? tip - pixel(at) : pixel(at) - pixel({0, 0}));
    }
    labels.write(pixel(track), tr("track"), color(Ink::Muted), pixel(track) - pixel({0, 0}), true);
}

} // namespace evolute
