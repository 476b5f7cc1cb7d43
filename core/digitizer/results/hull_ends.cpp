#include "core/digitizer/results/hull_ends.h"

#include "core/base/quoting.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {
namespace {

/// The other coordinate of each place where a line has this value on `axis`.
std::vector<double> placesOn(const Polyline2& line, int axis, double value)
{
    std::vector<double> places;
    for (std::size_t i = 1; i < line.size(); ++i)
        if (const Vec2& a = line[i - 1], &b = line[i];
            a[axis] != b[axis] && (a[axis] - value) * (b[axis] - value) <= 0)
            places.push_back(std::lerp(a[1 - axis], b[1 - axis], (value - a[axis]) / (b[axis] - a[axis])));
    return places;
}

/// Above the deck edge, the side goes straight up.
double stationBreadth(const Station& station, double z)
{
    Polyline2 line;
    std::ranges::transform(station.points, std::back_inserter(line), &OffsetPoint::position);
    const std::vector<double> breadths = placesOn(line, 1, z);
    return !breadths.empty() ? std::ranges::max(breadths) : z > line.back().y() ? line.back().x() : 0;
}

/// Each waterline runs straight from the last station to where the profile ends it: in a point or, if it is
/// still wide at the stern, at a transom.
std::vector<Station> stationsBeyond(const Station& inner, const Station& last, const Polyline2& profile,
                                    double tolerance)
{
    const double way = last.x > inner.x ? 1 : -1;
    const double spacing = std::abs(last.x - inner.x);
    const Vec2& end = way * profile.front().x() > way * profile.back().x() ? profile.front() : profile.back();
    const auto reachAt = [&](double z) {
        double reach = -1;
        for (const double x : placesOn(profile, 1, std::min(z, end.y() - 1e-9)))
            reach = std::max(reach, way * (x - last.x));
        return reach;
    };
    const double farthest =
        way *
        (std::ranges::max(profile, {}, [way](const Vec2& point) { return way * point.x(); }).x() - last.x);
    std::vector<Station> added;
    for (const double share : {0.35, 0.7, 0.98}) {
        const double distance = share * farthest;
        Station station{roundToDigits(last.x + way * distance, 5)};
        const std::vector<double> heights = placesOn(profile, 0, station.x);
        if (farthest < 2 * tolerance || heights.empty())
            continue;
        const double keel = std::ranges::min(heights);
        const double deck =
            std::lerp(last.points.back().z, end.y(),
                      std::min(distance / std::max(way * (end.x() - last.x), tolerance), 1.0));
        for (const double z :
             deck > keel + tolerance / 4 ? evenValues(keel, deck, 8) : std::vector<double>()) {
            const double reach = z == keel ? distance : reachAt(z);
            const double breadth = stationBreadth(last, z);
            const double straightOn =
                breadth + std::min(breadth - stationBreadth(inner, z), 0.0) * reach / spacing;
            const double atEnd = way < 0 && straightOn > 0.5 * breadth ? straightOn : 0;
            station.points.push_back(
                {reach < distance ? 0 : roundToDigits(std::lerp(breadth, atEnd, distance / reach), 4),
                 roundToDigits(z, 5)});
        }
        if (!station.points.empty())
            added.push_back(std::move(station));
    }
    return added;
}

} // namespace

void completeByProfile(std::vector<Station>& stations, const Polyline2& profile, double tolerance,
                       Warnings& warnings)
{
    for (Station& station : stations) {
        const std::vector<double> heights = placesOn(profile, 0, station.x);
        const auto [first, last] =
            std::ranges::minmax(profile, {}, [](const Vec2& point) { return point.x(); });
        if (station.x < first.x() - 3 * tolerance || station.x > last.x() + 3 * tolerance)
            throw Error(Text::tr("the station at x = %1 lies outside the profile, which runs from %2 to %3; "
                                 "check the spacing, and where the aft perpendicular is")
                            .arg(quoted(Quantity::Length, station.x), quoted(Quantity::Length, first.x(), 4),
                                 quoted(Quantity::Length, last.x(), 4)));
        if (heights.empty())
            continue;
        const double keel = std::ranges::min(heights);
        const OffsetPoint lowest = std::ranges::min(station.points, {}, &OffsetPoint::z);
        const double widest = std::ranges::max(station.points, {}, &OffsetPoint::y).y;
        if (keel > lowest.z + 5 * tolerance) {
            warnings << Text::tr("the station at x = %1 reaches %2 below the profile")
                            .arg(quoted(Quantity::Length, station.x),
                                 quoted(Quantity::Length, keel - lowest.z, 2));
        } else if (keel < lowest.z - tolerance && lowest.y > 0 && lowest == station.points.front()) {
            const bool isSiding = lowest.y < 0.06 * widest; // the station ends on the side of a keel
            station.points.front().knuckle = isSiding;
            station.points.insert(station.points.begin(), {isSiding ? lowest.y : 0, roundToDigits(keel, 5)});
        }
    }
    std::vector<Station> ends = stationsBeyond(stations[1], stations[0], profile, tolerance);
    std::ranges::copy(stationsBeyond(stations[stations.size() - 2], stations.back(), profile, tolerance),
                      std::back_inserter(ends));
    if (!ends.empty())
        warnings << Text::tr("the hull extends beyond its end stations; %1 more were estimated from the stem "
                             "and stern contours")
                        .arg(ends.size());
    stations.insert(stations.end(), ends.begin(), ends.end());
    std::ranges::sort(stations, {}, &Station::x);
}

} // namespace evolute
