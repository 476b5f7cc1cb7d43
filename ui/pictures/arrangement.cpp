#include "ui/pictures/arrangement.h"

#include "core/geometry/polygon.h"
#include "ui/pictures/outline_path.h"
#include "ui/pictures/ship_drawing.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace evolute {
namespace {

/// Oil, fresh water and sea water.
Ink liquidInk(const Tank& tank)
{
    return tank.density < 990 ? Ink::First : tank.density < 1010 ? Ink::Fourth : Ink::Buoyancy;
}

void drawTanks(QPainter& painter, const Arrangement& ship, const QTransform& toProfile,
               const QTransform& toPlan)
{
    for (int i = 0; i < std::ssize(ship.spaces.spaces); ++i) {
        const TankSpace& space = ship.spaces.spaces[i];
        const Tank& tank = ship.spaces.tanks[i];
        const Ink ink = ship.spaces.cautions.contains(i) || !space.body ? Ink::Error : liquidInk(tank);
        if (ship.load && ship.loaded->sum && ship.load->fills[i] > 0) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(color(ink, 0.3));
            painter.drawPolygon(toProfile.map(
                polygonOf(clipped(space.profile, Vec2::UnitY(), ship.loaded->sum->tanks[i].level))));
            painter.setBrush(color(ink, 0.08 + 0.4 * ship.load->fills[i]));
            painter.drawPolygon(toPlan.map(polygonOf(space.plan)));
        }
        painter.setBrush(Qt::NoBrush);
        painter.setPen(
            QPen(color(ink), i == ship.highlightedTank ? 2.6 : 1, space.body ? Qt::SolidLine : Qt::DashLine));
        const auto box = [&](int axis) {
            return QPolygonF(
                QRectF(QPointF(tank.low.x(), tank.low[axis]), QPointF(tank.high.x(), tank.high[axis])));
        };
        painter.drawPolygon(toProfile.map(space.body ? polygonOf(space.profile) : box(2)));
        painter.drawPolygon(toPlan.map(space.body ? polygonOf(space.plan) : box(1)));
    }
}

void drawPoints(QPainter& painter, Labels& labels, const Arrangement& ship, const QTransform& toProfile,
                const QTransform& toPlan)
{
    const HullStability* stability = ship.loaded ? ship.loaded->stability.get() : nullptr;
    const auto inProfile = [&](const Vec3& point) { return toProfile.map(QPointF(point.x(), point.z())); };
    const auto inPlan = [&](const Vec3& point) { return toPlan.map(QPointF(point.x(), point.y())); };
    Waterplane water{{}, -INFINITY};
    if (stability)
        water = stability->at(stability->curve().equilibriumHeel().value_or(0)).flotation.water;
    for (const Opening& opening : ship.topsides.openings)
        for (const Vec3& point : opening.points())
            for (const QPointF& at : {inProfile(point), inPlan(point)}) {
                drawOpening(painter, at, water.heightOf(point) <= 0);
                labels.reserve({at - QPointF(5, 5), QSizeF(10, 10)});
            }

    const std::vector<Weight> weights = ship.placedWeights();
    const auto placeOf = [](const Weight& weight) {
        return Vec3(*weight.lcg, weight.tcg.value_or(0), *weight.vcg);
    };
    for (const Weight& weight : weights) {
        const double share = ship.loaded->sum ? std::abs(*weight.mass) / ship.loaded->sum->total.mass : 0;
        for (const QPointF& at : {inProfile(placeOf(weight)), inPlan(placeOf(weight))})
            labels.dot(at, color(Ink::Muted), 3 + 8 * std::sqrt(std::min(share, 1.0)));
    }
    const QFont font = painter.font();
    if (stability) {
        const Vec3& g = stability->ship().gravityCentre();
        const Vec3& b = stability->ship().upright().flotation.immersion.buoyancyCentre;
        labels.dot(inProfile(b), color(Ink::Buoyancy), 4.5);
        labels.dot(inProfile(g), color(Ink::Gravity), 4.5);
        labels.dot(inPlan(g), color(Ink::Gravity), 4.5);
        painter.setFont(scaledFont(font, 1.1, true));
        labels.write(inProfile(g), "G", color(Ink::Gravity), {-1, 0});
        labels.write(inProfile(b), "B", color(Ink::Buoyancy), {-1, 0});
    }
    painter.setFont(scaledFont(font, 0.85));
    for (const Weight& weight : weights)
        labels.write(inProfile(placeOf(weight)),
                     painter.fontMetrics().elidedText(weight.name, Qt::ElideRight, 140), color(Ink::Text),
                     {0.5, -1}, weights.size() > 8);
}

} // namespace

Arrangement::Layout Arrangement::layoutFor(const QSizeF& size) const
{
    const Box& hull = spaces.hull->bounds();
    const QRectF side = profileFrame(profile, topsides);
    const QRectF top(hull.min().x(), hull.min().y(), hull.sizes().x(), hull.sizes().y());
    const double seaBed = side.top() - 0.015 * side.width();
    const QPointF under(0, seaBed - 0.015 * side.width() - hull.max().y());
    const QPointF beside(1.08 * side.width(), side.center().y() - top.center().y());
    const auto scaleWith = [&](const QPointF& origin) {
        const QRectF whole = side | top.translated(origin);
        return std::min(size.width() / whole.width(), size.height() / whole.height());
    };
    const bool isSideBySide = scaleWith(beside) > 1.1 * scaleWith(under);
    const QPointF origin = isSideBySide ? beside : under;
    return {side | top.translated(origin), origin, seaBed, isSideBySide};
}

std::vector<Weight> Arrangement::placedWeights() const
{
    std::vector<Weight> weights = load ? load->weights : std::vector<Weight>();
    std::erase_if(weights, [](const Weight& weight) { return !weight.mass || !weight.lcg || !weight.vcg; });
    return weights;
}

void Arrangement::draw(QPainter& painter, Labels& labels, const Layout& layout, const QTransform& toPixels,
                       double width) const
{
    const QTransform toPlan =
        QTransform::fromTranslate(layout.planOrigin.x(), layout.planOrigin.y()) * toPixels;
    drawProfile(painter, toPixels, profile, topsides.skyline);
    painter.drawPolygon(toPlan.map(polygonOf(plan.outline())));
    painter.setPen(QPen(color(Ink::Muted, 0.7), 1, Qt::DashDotLine));
    painter.drawLine(toPlan.map(QLineF(plan.aft, 0, plan.strips.back().x, 0)));
    if (loaded && loaded->stability)
        drawSea(painter, toPixels,
                QRectF(0, 0, layout.isSideBySide ? toPixels.map(layout.frame.center()).x() : width,
                       toPixels.map(QPointF(0, layout.seaBed)).y()),
                loaded->stability->ship().upright().flotation.water);
    drawTanks(painter, *this, toPixels, toPlan);
    drawPoints(painter, labels, *this, toPixels, toPlan);
    // Without a load, there is room to name the tanks.
    for (std::size_t i = 0; !load && i < spaces.tanks.size(); ++i)
        if (spaces.spaces[i].body)
            labels.write(toPlan.map(polygonOf(spaces.spaces[i].plan).boundingRect().center()),
                         painter.fontMetrics().elidedText(spaces.tanks[i].name, Qt::ElideRight, 140),
                         color(Ink::Text), {0, -1}, spaces.tanks.size() > 12);
}

} // namespace evolute
