#include "core/hull/offsets.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/geometry/polygon.h"
#include "core/hull/transom.h"

namespace evolute {

bool isLoop(const Station& station)
{
    return station.points.front().y > 0 &&
           station.points.front().position() == station.points.back().position();
}

Polyline2 halfOutline(const Station& station)
{
    Polyline2 outline{{0, station.points.front().z}};
    for (const OffsetPoint& point : station.points)
        outline.push_back(point.position());
    outline.emplace_back(0, station.points.back().z);
    return outline;
}

Box boundsOf(const Offsets& offsets)
{
    Box box;
    for (const Station& station : offsets.stations) {
        if (station.points.empty())
            continue;
        Eigen::AlignedBox2d own(Vec2(0, station.points.front().z));
        for (const OffsetPoint& point : station.points)
            own.extend(point.position());
        box.extend(Vec3(station.x, own.min().x(), own.min().y()))
            .extend(Vec3(station.x, own.max().x(), own.max().y()));
    }
    return box;
}

void validate(const Offsets& offsets)
{
    if (offsets.stations.size() < 2)
        throw Error(Text::tr("a hull needs at least two stations"));
    limits::stations.check(std::ssize(offsets.stations));
    const Vec3 size = boundsOf(offsets).sizes();
    const double negligible = 1e-4 * size.y() * size.z();
    const Station* previous = nullptr;
    for (const Station& station : offsets.stations) {
        const auto refuse = [&](const QString& cause) {
            throw Error(Text::tr("the station at x = %1 %2").arg(quoted(Quantity::Length, station.x), cause));
        };
        if (previous && !(station.x > previous->x))
            refuse(Text::tr("is not forward of the one before it, at %1")
                       .arg(quoted(Quantity::Length, previous->x)));
        previous = &station;
        limits::stationPoints.check(std::ssize(station.points), [&] {
            return Text::tr("the station at x = %1").arg(quoted(Quantity::Length, station.x));
        });
        if (station.points.empty())
            refuse(Text::tr("has no points"));
        for (const OffsetPoint& point : station.points) {
            if (!Vec3(station.x, point.y, point.z).allFinite() ||
                Vec3(station.x, point.y, point.z).norm() + std::abs(station.camber) > 1e7)
                refuse(Text::tr("has a point more than 10,000 km from the origin"));
            if (point.y < 0)
                refuse(Text::tr("has a negative half-breadth, %1, at z = %2")
                           .arg(quoted(Quantity::Length, point.y), quoted(Quantity::Length, point.z)));
        }
        if (std::ranges::is_sorted(station.points, {}, &OffsetPoint::z))
            continue; // what never turns down cannot cross itself
        const Polyline2 outline = halfOutline(station);
        if (const std::optional<Vec2> crossing = selfCrossing(outline, negligible))
            refuse(
                Text::tr("crosses itself at y = %1, z = %2; its points must run in order from keel to deck")
                    .arg(quoted(Quantity::Length, crossing->x()), quoted(Quantity::Length, crossing->y())));
        if (signedArea(outline) < -negligible)
            refuse(Text::tr("runs from deck to keel; its points must start at the keel"));
    }
    if (!(size.y() > 0 && size.z() > 0))
        throw Error(Text::tr("the hull encloses no volume"));
    checkTransomRake(offsets);
}

} // namespace evolute
