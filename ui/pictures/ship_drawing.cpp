#include "ui/pictures/ship_drawing.h"

#include "ui/pictures/outline_path.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace evolute {

void drawProfile(QPainter& painter, const QTransform& toPixels, const SideView& side,
                 const Polyline2& skyline)
{
    const auto deckAt = [&](double x) {
        const auto last = static_cast<double>(side.strips.size() - 1);
        const SideView::Strip& strip =
            side.strips[static_cast<std::size_t>(std::clamp((x - side.aft) / side.width, 0.0, last))];
        return QPointF(x, (strip.top + strip.bottom) / 2);
    };
    if (skyline.size() > 1) {
        painter.setPen(QPen(color(Ink::Muted), 1));
        painter.setBrush(color(Ink::Muted, 0.14));
        painter.drawPolygon(
            toPixels.map(polygonOf(skyline) << deckAt(skyline.back().x()) << deckAt(skyline.front().x())));
    }
    painter.setPen(QPen(color(Ink::HullLine), 1));
    painter.setBrush(color(Ink::HullFill));
    for (const SideView& part : side.parts)
        painter.drawPolygon(toPixels.map(polygonOf(part.outline())));
    painter.setPen(QPen(color(Ink::HullLine), 1.4));
    painter.drawPolygon(toPixels.map(polygonOf(side.outline())));
}

void drawSea(QPainter& painter, const QTransform& toPixels, const QRectF& bounds, const Waterplane& water)
{
    const QRectF seen = toPixels.inverted().mapRect(bounds);
    const QPointF left = toPixels.map(QPointF(seen.left(), Hull::draftAt(water, seen.left())));
    const QPointF right = toPixels.map(QPointF(seen.right(), Hull::draftAt(water, seen.right())));
    painter.setPen(Qt::NoPen);
    painter.setBrush(color(Ink::Water, 0.22));
    painter.drawPolygon(QPolygonF{left,
                                  right,
                                  {right.x(), std::max(bounds.bottom(), right.y())},
                                  {left.x(), std::max(bounds.bottom(), left.y())}});
    painter.setPen(QPen(color(Ink::Water), 1.5));
    painter.drawLine(left, right);
}

void drawOpening(QPainter& painter, const QPointF& at, bool isUnder)
{
    painter.setPen(QPen(color(isUnder ? Ink::Error : Ink::Second), 2));
    painter.setBrush(color(isUnder ? Ink::Error : Ink::Paper));
    painter.drawEllipse(at, 3.5, 3.5);
}

QRectF profileFrame(const SideView& side, const Topsides& topsides)
{
    QPolygonF points = polygonOf(side.outline()) + polygonOf(topsides.skyline);
    for (const SideView& part : side.parts)
        points += polygonOf(part.outline());
    for (const Opening& opening : topsides.openings)
        points << QPointF(opening.point.x(), opening.point.z());
    return points.boundingRect();
}

} // namespace evolute
