#include "ui/classroom/floater_frame.h"

#include "core/geometry/polygon.h"
#include "ui/pictures/outline_path.h"

namespace evolute {

namespace {

QRectF bodyFrame(const Tableau& tableau)
{
    // Room for every heel, so that the view holds still while the body turns.
    const Floater& floater = *tableau.floater();
    const QRectF bounds(toPoint(floater.bounds.min()), toPoint(floater.bounds.max()));
    const QPainterPath outline = pathOf(floater.outline);
    QRectF frame;
    double next = -pi;
    for (const Centres& at : floater.curves.positions) {
        if (at.heel >= next) {
            frame |= floater.outline.empty() ? placementOf(tableau, at).mapRect(bounds)
                                             : placementOf(tableau, at).map(outline).controlPointRect();
            next = at.heel + 9.9 * degree;
        }
    }
    const double size = floater.bounds.sizes().norm();
    const double margin = (tableau.exhibit().holdBody ? 0.12 : 0.02) * size;
    frame.adjust(-margin, -margin, margin, margin);
    // A ship's M is often above her deck. A section's goes out of sight rather than shrink the picture.
    if (!floater.isPrism)
        frame.setBottom(std::clamp(
            placementOf(tableau, floater.upright).map(toPoint(floater.upright.m())).y() + 0.06 * size,
            frame.bottom(), frame.bottom() + 0.3 * size));
    return frame;
}

QRectF evoluteFrame(const Tableau& tableau)
{
    const Floater& floater = *tableau.floater();
    const bool tail = tableau.exhibit().zoom == Exhibit::Zoom::Swallowtail && floater.exact;
    const double spread = tail ? 2 * degree + std::max(std::min(pi / 4 - floater.exact->firstCornerHeel(),
                                                                floater.exact->secondCornerHeel() - pi / 4),
                                                       6 * degree)
                               : tableau.exhibit().reach + 1e-9;
    Polyline2 points;
    for (const Centres& at : floater.curves.positions)
        if (floater.isTabulated || std::abs(at.heel - (tail ? pi / 4 : 0)) <= spread)
            points.push_back(at.m());
    const Eigen::AlignedBox2d box = boundsOf({points});
    double radius = 0.01 * floater.bounds.sizes().norm(); // a circle's evolute is a point
    for (const Vec2& point : points)
        radius = std::max(radius, (point - box.center()).norm());
    const Vec2 half =
        (tail ? 1.3 : 1.15) *
        (tableau.exhibit().holdBody ? Vec2((box.sizes() / 2).cwiseMax(0.5 * radius)) : Vec2(radius, radius));
    const QPointF centre = placementOf(tableau, tableau.now()).map(toPoint(box.center()));
    return {centre - toPoint(half), centre + toPoint(half)};
}

} // namespace

QTransform placementOf(const Tableau& tableau, const Centres& at)
{
    if (tableau.exhibit().holdBody)
        return {};
    const Vec2 across = acrossAt(at.heel);
    const Vec2 up = upAt(at.heel);
    return {across.x(), up.x(), across.y(), up.y(), -across.dot(tableau.floater()->bounds.center()),
            -at.level()};
}

QRectF floaterFrame(const Tableau& tableau)
{
    return tableau.exhibit().zoom == Exhibit::Zoom::Body ? bodyFrame(tableau) : evoluteFrame(tableau);
}

QRectF withRoomBelow(QRectF frame, double strip, double height)
{
    frame.setTop(frame.top() - frame.height() * strip / std::max(height - strip, strip));
    return frame;
}

} // namespace evolute
