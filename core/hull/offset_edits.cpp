#include "core/hull/offset_edits.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/hull/surface.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {
namespace {

bool isOnGrid(const Offsets& offsets, const Station& station)
{
    const auto onGrid = std::ranges::count_if(station.points, [&](const OffsetPoint& point) {
        return point.knuckle || waterlineAt(offsets, point.z);
    });
    return onGrid + 2 >= std::ssize(station.points) &&
           std::ranges::is_sorted(station.points, {}, &OffsetPoint::z);
}

/// The same curve, through offsets on the waterlines; its ends and knuckles stay.
Station onWaterlines(const Offsets& offsets, const Station& station)
{
    const StationCurve curve(station, offsets.surface);
    Station result{station.x, {}, station.camber};
    for (std::size_t i = 0; i < station.points.size(); ++i) {
        const OffsetPoint& point = station.points[i];
        if (i == 0 || i + 1 == station.points.size() || point.knuckle || point.y == 0 ||
            waterlineAt(offsets, point.z))
            result.points.push_back(point);
    }
    for (const double z : offsets.waterlines) {
        const auto above = std::ranges::lower_bound(result.points, z - sameHeight, {}, &OffsetPoint::z);
        const std::optional<double> girth = curve.girthAtHeight(z);
        if (girth && above != result.points.end() && above->z > z + sameHeight)
            result.points.insert(above, {curve.at(*girth).x(), z});
    }
    return result;
}

template <typename Item>
void eraseAt(std::vector<Item>& items, const std::set<int>& indices)
{
    for (auto index = indices.rbegin(); index != indices.rend(); ++index)
        items.erase(items.begin() + *index);
}

} // namespace

std::size_t insertStation(Offsets& offsets, double x)
{
    std::vector<Station>& stations = offsets.stations;
    const auto next = std::ranges::lower_bound(stations, x, {}, &Station::x);
    if (next != stations.end() && next->x == x)
        throw Error(Text::tr("there is already a station at x = %1").arg(quoted(Quantity::Length, x)));
    const Surface before(offsets);
    Station station = before.stationAt(x);
    const bool between = next != stations.begin() && next != stations.end();
    if (between && isOnGrid(offsets, *next) && isOnGrid(offsets, *std::prev(next)) &&
        std::ranges::is_sorted(station.points, {}, &OffsetPoint::z))
        station = onWaterlines(offsets, station);
    const bool allStraight = stations.size() == 3 && std::ranges::all_of(stations, [](const Station& other) {
                                 return other.points.size() < 4;
                             });
    const std::size_t index = next - stations.begin();
    stations.insert(next, std::move(station));
    // A fourth station would let the smooth surface round what has been straight so far.
    if (allStraight && between &&
        std::abs(volumeOf(Surface(offsets).mesh()) / volumeOf(before.mesh()) - 1) > 1e-6)
        offsets.surface = SurfaceKind::Linear;
    return index;
}

void removeStations(Offsets& offsets, const std::set<int>& stations)
{
    if (offsets.stations.size() < stations.size() + 2)
        throw Error(Text::tr("a hull needs at least two stations"));
    eraseAt(offsets.stations, stations);
}

void sortStations(Offsets& offsets)
{
    std::ranges::stable_sort(offsets.stations, {}, &Station::x);
    if (const auto twin = std::ranges::adjacent_find(offsets.stations, {}, &Station::x);
        twin != offsets.stations.end())
        throw Error(Text::tr("there is already a station at x = %1").arg(quoted(Quantity::Length, twin->x)));
}

std::size_t insertWaterline(Offsets& offsets, double z)
{
    if (waterlineAt(offsets, z))
        throw Error(Text::tr("there is already a waterline at z = %1").arg(quoted(Quantity::Length, z)));
    for (Station& station : offsets.stations)
        addPointAtHeight(station, offsets.surface, z);
    const auto added = offsets.waterlines.insert(std::ranges::lower_bound(offsets.waterlines, z), z);
    return added - offsets.waterlines.begin();
}

void removeWaterlines(Offsets& offsets, const std::set<int>& waterlines)
{
    for (std::size_t i = 0; i < offsets.stations.size(); ++i) {
        const GridRow row = gridRow(offsets, i);
        std::vector<OffsetPoint>& points = offsets.stations[i].points;
        std::set<int> removed;
        for (const int waterline : waterlines)
            if (const auto& point = row.halfBreadths[waterline].point;
                point && *point != row.keel && *point != row.deckEdge && !points[*point].knuckle &&
                points[*point].z != points[row.keel].z)
                removed.insert(*point);
        eraseAt(points, removed);
    }
    eraseAt(offsets.waterlines, waterlines);
}

void moveWaterline(Offsets& offsets, std::size_t waterline, double z)
{
    std::vector<double>& heights = offsets.waterlines;
    if ((waterline > 0 && z <= heights[waterline - 1] + sameHeight) ||
        (waterline + 1 < heights.size() && z >= heights[waterline + 1] - sameHeight))
        throw Error(Text::tr("a waterline must stay between its neighbours"));
    const double old = std::exchange(heights[waterline], z);
    for (Station& station : offsets.stations) {
        const bool rising = std::ranges::is_sorted(station.points, {}, &OffsetPoint::z);
        for (OffsetPoint& point : station.points)
            if (std::abs(point.z - old) <= sameHeight)
                point.z = z;
        if (rising && !std::ranges::is_sorted(station.points, {}, &OffsetPoint::z))
            throw Error(Text::tr("at x = %1 its offset would pass the keel, a knuckle or the deck edge; "
                                 "insert a new waterline instead")
                            .arg(quoted(Quantity::Length, station.x)));
    }
}

int insertPoint(Offsets& offsets, PointRef after)
{
    Station& station = offsets.stations[after.station];
    const StationCurve curve(station, offsets.surface);
    if (curve.firstOffset() == curve.lastOffset()) {
        station.points.push_back(
            {station.points.back().y, station.points.back().z + boundsOf(offsets).sizes().z() / 10});
        return static_cast<int>(station.points.size()) - 1;
    }
    std::size_t node = curve.firstOffset();
    while (node + 1 < curve.lastOffset() && curve.nodes()[node + 1].point <= after.point)
        ++node;
    return addPointAtGirth(station, offsets.surface,
                           (curve.nodes()[node].girth + curve.nodes()[node + 1].girth) / 2);
}

void removePoints(Offsets& offsets, const std::set<PointRef>& points)
{
    for (auto ref = points.rbegin(); ref != points.rend(); ++ref) {
        std::vector<OffsetPoint>& own = offsets.stations[ref->station].points;
        if (own.size() == 1)
            throw Error(Text::tr("a station needs at least one point; delete the station instead"));
        own.erase(own.begin() + ref->point);
    }
}

void movePoints(Offsets& offsets, const std::set<PointRef>& points, const Vec2& by, bool free,
                double precision)
{
    const auto moved = [&](double value, double step) {
        return step == 0 ? value : roundToDigits(precision * std::round((value + step) / precision), 13);
    };
    for (const PointRef& ref : points) {
        std::vector<OffsetPoint>& own = offsets.stations[ref.station].points;
        OffsetPoint& point = own[ref.point];
        const bool isKeel = ref.point == 0 && point.y == 0 && (own.size() == 1 || own[1].y > 0);
        const bool isEnd = ref.point == 0 || ref.point + 1 == std::ssize(own);
        // A drag that is purely vertical means an end point's height, even where that lies on a waterline.
        const bool keepsHeight =
            waterlineAt(offsets, point.z) && !point.knuckle && !isKeel && !(isEnd && by.x() == 0);
        if (free || !isKeel)
            point.y = std::max(moved(point.y, by.x()), 0.0);
        if (free || !keepsHeight)
            point.z = moved(point.z, by.y());
    }
}

} // namespace evolute
