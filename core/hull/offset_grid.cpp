#include "core/hull/offset_grid.h"

#include "core/base/error.h"

#include <algorithm>

namespace evolute {
namespace {

GridCell cellAt(const StationCurve& curve, double z)
{
    const std::optional<double> girth = curve.girthAtHeight(z);
    if (!girth)
        return {};
    const auto node = std::ranges::lower_bound(curve.nodes(), *girth, {}, &StationCurve::Node::girth);
    return {curve.at(*girth).x(), node->girth == *girth ? std::optional(node->point) : std::nullopt};
}

void requireHalfBreadth(double y)
{
    if (y < 0)
        throw Error(Text::tr("a half-breadth cannot be negative"));
}

void clearOffset(Station& station, int point, int deckEdge)
{
    std::vector<OffsetPoint>& points = station.points;
    // As in a file: below the first offset an empty cell is a zero, and elsewhere it is no offset at all.
    const bool lowest = std::all_of(points.begin(), points.begin() + point,
                                    [](const OffsetPoint& below) { return below.y == 0; });
    if ((lowest && (point < deckEdge || points.size() <= 2)) || points.size() == 1)
        points[point].y = 0;
    else
        points.erase(points.begin() + point);
}

} // namespace

int keelOf(const Station& station, int deckEdge)
{
    const std::vector<OffsetPoint>& points = station.points;
    int first = 0;
    while (first < deckEdge && points[first].y == 0 && points[first + 1].y == 0)
        ++first;
    if (first == deckEdge)
        return 0;
    return static_cast<int>(
        std::min_element(points.begin() + first, points.begin() + deckEdge + 1,
                         [](const OffsetPoint& a, const OffsetPoint& b) { return a.z < b.z; }) -
        points.begin());
}

GridRow gridRow(const Offsets& offsets, std::size_t station)
{
    const StationCurve curve(offsets.stations[station], offsets.surface);
    GridRow row;
    row.deckEdge = curve.nodes()[curve.deckEdge()].point;
    row.keel = keelOf(offsets.stations[station], row.deckEdge);
    for (const double z : offsets.waterlines)
        row.halfBreadths.push_back(cellAt(curve, z));
    return row;
}

std::optional<std::size_t> waterlineAt(const Offsets& offsets, double z)
{
    const auto found = std::ranges::lower_bound(offsets.waterlines, z - sameHeight);
    if (found == offsets.waterlines.end() || *found > z + sameHeight)
        return std::nullopt;
    return found - offsets.waterlines.begin();
}

int addPointAtGirth(Station& station, SurfaceKind kind, double girth)
{
    const StationCurve curve(station, kind);
    const auto next = std::ranges::lower_bound(curve.nodes(), girth, {}, &StationCurve::Node::girth);
    const int index = next->point;
    if (next->girth == girth)
        return index;
    // Three offsets are joined by straight lines, but four by a curve, unless the corner is marked.
    if (station.points.size() == 3 && kind == SurfaceKind::Smooth &&
        std::abs(curve.turnAt(curve.firstOffset() + 1)) > 1e-9)
        station.points[1].knuckle = true;
    const Vec2 point = curve.at(girth);
    station.points.insert(station.points.begin() + index, {point.x(), point.y()});
    return index;
}

std::optional<int> addPointAtHeight(Station& station, SurfaceKind kind, double z)
{
    const std::optional<double> girth = StationCurve(station, kind).girthAtHeight(z);
    if (!girth)
        return std::nullopt;
    const int index = addPointAtGirth(station, kind, *girth);
    station.points[index].z = z;
    return index;
}

void setHalfBreadth(Offsets& offsets, std::size_t station, std::size_t waterline, std::optional<double> y)
{
    Station& edited = offsets.stations[station];
    std::vector<OffsetPoint>& points = edited.points;
    const double z = offsets.waterlines[waterline];
    const StationCurve curve(edited, offsets.surface);
    const int deckEdge = curve.nodes()[curve.deckEdge()].point;
    if (!y) {
        if (const std::optional<int> point = cellAt(curve, z).point)
            clearOffset(edited, *point, deckEdge);
        return;
    }
    requireHalfBreadth(*y);
    if (const std::optional<int> point = addPointAtHeight(edited, offsets.surface, z)) {
        points[*point].y = *y;
    } else if (*y == 0) {
        return; // there is no hull there, and the zero says just that
    } else if (z > points[deckEdge].z) {
        if (deckEdge + 1 != std::ssize(points))
            throw Error(Text::tr("this waterline is above the station's deck; raise the deck first"));
        points.push_back({*y, z});
    } else {
        const int keel = keelOf(edited, deckEdge);
        if (std::any_of(points.begin(), points.begin() + keel,
                        [](const OffsetPoint& point) { return point.y > 0; }))
            throw Error(Text::tr("this waterline is below the station's keel; lower the keel first"));
        const bool hasBreadth =
            std::ranges::any_of(points, [](const OffsetPoint& point) { return point.y > 0; });
        if (hasBreadth)
            points.erase(points.begin(), points.begin() + keel + (points[keel].y == 0 ? 1 : 0));
        points.insert(points.begin(), {*y, z});
        if (waterline > 0)
            points.insert(points.begin(), {0, offsets.waterlines[waterline - 1]});
    }
}

void setKeelHeight(Offsets& offsets, std::size_t station, double z)
{
    const GridRow row = gridRow(offsets, station);
    std::vector<OffsetPoint>& points = offsets.stations[station].points;
    if (row.keel != row.deckEdge && z >= points[row.deckEdge].z)
        throw Error(Text::tr("the keel must lie below the deck edge"));
    // A level bottom moves as one. Offsets that the keel rises past are no longer on the hull.
    const double old = points[row.keel].z;
    auto last = points.begin() + row.keel;
    for (; last != points.end() && last->z == old &&
           (last - points.begin() < row.deckEdge || row.keel == row.deckEdge);
         ++last)
        last->z = z;
    points.erase(last, std::find_if(last, points.end(),
                                    [z](const OffsetPoint& point) { return point.z > z + sameHeight; }));
    const auto keel = points.begin() + row.keel;
    if (std::all_of(points.begin(), keel, [](const OffsetPoint& point) { return point.y == 0; }))
        points.erase(std::find_if(points.begin(), keel,
                                  [z](const OffsetPoint& point) { return point.z > z - sameHeight; }),
                     keel);
}

void setDeckHeight(Offsets& offsets, std::size_t station, double z)
{
    const GridRow row = gridRow(offsets, station);
    std::vector<OffsetPoint>& points = offsets.stations[station].points;
    const OffsetPoint old = points[row.deckEdge];
    if (z <= points[row.keel].z)
        throw Error(Text::tr("the deck edge must lie above the keel"));
    offsets.hasDeck = true;
    for (std::size_t i = row.deckEdge; i < points.size(); ++i)
        points[i].z = z + (points[i].z - old.z);
    const auto edge = points.begin() + row.deckEdge;
    if (z > old.z && (waterlineAt(offsets, old.z) || row.keel == row.deckEdge))
        points.insert(edge, old); // the offset on the waterline stays
    else
        points.erase(std::find_if(points.begin() + row.keel, edge,
                                  [z](const OffsetPoint& point) { return point.z > z - sameHeight; }),
                     edge);
}

void setDeckBreadth(Offsets& offsets, std::size_t station, double y)
{
    requireHalfBreadth(y);
    offsets.stations[station].points[gridRow(offsets, station).deckEdge].y = y;
}

bool fitsGrid(const Offsets& offsets)
{
    return std::ranges::all_of(offsets.stations, [](const Station& station) {
        return std::ranges::is_sorted(station.points, {}, &OffsetPoint::z) &&
               std::ranges::none_of(station.points, &OffsetPoint::knuckle);
    });
}

} // namespace evolute
