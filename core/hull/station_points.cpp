#include "core/hull/station_points.h"

#include "core/base/quoting.h"
#include "core/geometry/polygon.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

using Points = std::vector<OffsetPoint>;

/// The part of a whole section that lies on the side `sign`, with positive half-breadths.
Points sideOf(Points points, double sign)
{
    for (OffsetPoint& point : points)
        point.y *= sign;
    if (std::ranges::none_of(points, [](const OffsetPoint& point) { return point.y < 0; }))
        return points;
    // Start the round just after the other side, so that this side comes in one run.
    const auto outside = [](const OffsetPoint& point) { return point.y < 0; };
    std::rotate(points.begin(), std::ranges::find_if(points, outside), points.end());
    Points side;
    for (std::size_t i = 1; i < points.size(); ++i)
        if (!outside(points[i]) && (side.empty() || points[i].position() != side.back().position()))
            side.push_back(points[i]);
    // Sides listed one after the other both begin at the keel, which leaves it at both ends.
    if (side.size() > 2 && side.back().y == 0 && side.front().position() == side.back().position())
        side.pop_back();
    if (side.size() > 2 && side.back().y == 0 && side.front().y > 0 && side.back().z <= side.front().z &&
        side.front().z < side[side.size() - 2].z)
        std::rotate(side.begin(), side.end() - 1, side.end());
    return side;
}

double areaOf(const Points& points)
{
    return points.empty() ? 0 : signedArea(halfOutline({0, points}));
}

} // namespace

void makeHalfSections(Offsets& offsets, Warnings& warnings)
{
    const Box box = boundsOf(offsets);
    const double noise = 1e-6 * box.sizes().tail<2>().norm();
    const bool port = box.max().y() > noise;
    const bool bothSides = port && box.min().y() < -noise;
    for (Station& station : offsets.stations) {
        for (OffsetPoint& point : station.points)
            point.y = std::abs(point.y) <= noise ? 0 : point.y;
        Points side = sideOf(station.points, port ? 1 : -1);
        const double area = areaOf(side);
        if (bothSides && std::abs(std::abs(areaOf(sideOf(station.points, -1))) - std::abs(area)) >
                             0.005 * box.sizes().y() * box.sizes().z())
            throw Error(
                Text::tr(
                    "the station at x = %1 has points on both sides, and the sides differ. Offsets describe "
                    "a symmetric hull: check for a stray minus sign, or import the hull as a mesh")
                    .arg(quoted(Quantity::Length, station.x)));
        if (area < 0 || (area == 0 && !side.empty() && side.front().z > side.back().z))
            std::ranges::reverse(side);
        // A half section drawn as a closed figure returns down the centreline.
        if (side.size() > 2 && side.front().y == 0 && side.front().position() == side.back().position())
            side.pop_back();
        station.points = std::move(side);
    }
    if (bothSides)
        warnings << Text::tr("both sides are given; the one with positive y was used for both");
    fillEmptyStations(offsets);
    offsets.hasDeck = !endsLevel(offsets);
    offsets.waterlines = suitableWaterlines(offsets);
}

void fillEmptyStations(Offsets& offsets)
{
    const std::vector<Station> given = offsets.stations;
    for (Station& station : offsets.stations) {
        if (!station.points.empty())
            continue;
        const auto nearest = std::ranges::min_element(given, {}, [&](const Station& other) {
            return other.points.empty() ? 1e300 : std::abs(other.x - station.x);
        });
        for (const OffsetPoint& point : nearest->points)
            if (station.points.empty() || point.z > station.points.back().z)
                station.points.push_back({0, point.z});
    }
}

bool endsLevel(const Offsets& offsets)
{
    const double top = boundsOf(offsets).max().z();
    bool open = false;
    for (const Station& station : offsets.stations) {
        if (station.points.empty() || station.camber != 0 || station.points.back().z < top - sameHeight)
            return false;
        open = open || station.points.back().y > 0;
    }
    return open;
}

std::vector<double> suitableWaterlines(const Offsets& offsets)
{
    std::map<double, std::size_t> counts;
    std::size_t points = 0;
    for (const Station& station : offsets.stations) {
        points += station.points.size();
        for (const OffsetPoint& point : station.points)
            ++counts[point.z];
    }
    std::vector<double> shared;
    std::size_t covered = 0;
    for (const auto& [z, count] : counts) {
        if (count > 1 && 3 * count > offsets.stations.size()) {
            shared.push_back(z);
            covered += count;
        }
    }
    const Box box = boundsOf(offsets);
    if (shared.size() >= 2 && 2 * covered > points)
        return shared;
    return roundValues(box.min().z() - 1e-6 * box.sizes().z(), box.max().z(), 14);
}

double sideBreadthAt(const std::vector<OffsetPoint>& points, double z)
{
    if (points.empty())
        return 0;
    const auto above = std::ranges::lower_bound(points, z, {}, &OffsetPoint::z);
    if (above == points.begin() || above == points.end())
        return above == points.begin() ? points.front().y : points.back().y;
    const OffsetPoint& below = *std::prev(above);
    return std::lerp(below.y, above->y, (z - below.z) / (above->z - below.z));
}

std::vector<OffsetPoint> fromKeelOnCentreline(std::vector<OffsetPoint> ring)
{
    if (ring.size() > 1 && ring.front().position() == ring.back().position())
        ring.pop_back();
    Polyline2 outline;
    for (const OffsetPoint& point : ring)
        outline.push_back(point.position());
    if (signedArea(outline) < 0)
        std::ranges::reverse(ring);
    const auto isCentral = [](const OffsetPoint& point) { return point.y <= 1e-6; };
    std::rotate(ring.begin(),
                std::ranges::min_element(
                    ring, {}, [&](const OffsetPoint& point) { return isCentral(point) ? point.z : 1e300; }),
                ring.end());
    while (ring.size() > 2 && isCentral(ring.back()) && isCentral(ring[ring.size() - 2]) &&
           ring.back().z < ring[ring.size() - 2].z)
        ring.pop_back();
    return ring;
}

} // namespace evolute
