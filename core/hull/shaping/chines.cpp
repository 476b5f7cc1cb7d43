#include "core/hull/shaping/chines.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/hull/offset_edits.h"
#include "core/hull/shaping/panels.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {

namespace {

/// The nearest points of other lines below and above `point` on a station, or the point itself.
std::array<int, 2> linesRound(const std::vector<LongLine>& lines, int station, int point)
{
    std::array round{point, point};
    for (const LongLine& line : lines) {
        const int other = line.pointOn(station).value_or(point);
        if (other < point && (round[0] == point || other > round[0]))
            round[0] = other;
        if (other > point && (round[1] == point || other < round[1]))
            round[1] = other;
    }
    return round;
}

/// Marks the corners that the curve has only for want of points, so that they outlast an added one.
void markCorners(Station& station, SurfaceKind kind)
{
    for (const int corner : cornersOf(station, kind))
        station.points[corner].knuckle = true;
}

void keepIfSound(Offsets& offsets, Offsets changed)
{
    if (!isSound(changed, offsets))
        throw Error(Text::tr("that would make the hull cross itself"));
    offsets = std::move(changed);
}

/// Takes the bottom panel off a station, so that its side runs down to the keel.
void dropBottom(Station& station, SurfaceKind kind, int chine, int above)
{
    const Station original = station;
    const Vec2 keel = original.points.front().position();
    carryPanel(station, original, chine, above, keel - original.points[chine].position(), Follow::Chord);
    station.points[chine] = {keel.x(), keel.y()};
    // A hollow side may now reach over the centreline.
    if (std::ranges::any_of(station.points, [](const OffsetPoint& point) { return point.y < 0; }))
        straightenPanel(station, chine, above);
    // The side keeps four offsets or more, since three would be joined by straight lines.
    if (above - chine == 2 && kind == SurfaceKind::Smooth) {
        const Vec2 middle = station.points[chine + 1].position();
        const Vec2 top = station.points[above].position();
        const Vec2 sag = 0.75 * (middle - (keel + top) / 2);
        const auto quarter = [&](double share) {
            const Vec2 place = keel + share * (top - keel) + sag;
            return OffsetPoint{std::max(place.x(), 0.1 * share * top.x()), place.y()};
        };
        station.points.insert(station.points.begin() + above, quarter(0.75));
        station.points.insert(station.points.begin() + chine + 1, quarter(0.25));
    }
    station.points.erase(station.points.begin(), station.points.begin() + chine);
}

} // namespace

double usualChineShare(const Offsets& offsets, std::size_t below)
{
    const std::vector<LongLine> lines = longLinesOf(offsets);
    const LongLine& line = lines.at(below);
    const int station = (line.first + line.last()) / 2;
    const int point = line.points[station - line.first];
    const int above = linesRound(lines, station, point)[1];
    if (above == point || sagOf(offsets.stations[station], point, above) < 0.05)
        return 0.5;
    const StationCurve curve(offsets.stations[station], offsets.surface);
    const double from = curve.girthOf(point);
    const double to = curve.girthOf(above);
    const Vec2 chord = curve.at(to) - curve.at(from);
    return findGreatest(
        [&](double share) {
            return std::abs(cross(chord, curve.at(std::lerp(from, to, share)) - curve.at(from)));
        },
        0.1, 0.9, 0.05);
}

std::size_t addChine(Offsets& offsets, std::size_t below, double share)
{
    const std::vector<LongLine> lines = longLinesOf(offsets);
    if (below + 1 >= lines.size() || !(share > 0 && share < 1))
        throw Error(Text::tr("a chine must lie between the keel and the sheer"));
    Offsets changed = offsets;
    std::vector<PointRef> added;
    for (int i = lines[below].first; i < std::ssize(offsets.stations); ++i) {
        Station& station = changed.stations[i];
        // Forward of a chine that ends on the stem, the stem takes its place.
        if (i > lines[below].last() && lines[below].points.back() != 0)
            break;
        const int point = lines[below].pointOn(i).value_or(0);
        markCorners(station, offsets.surface);
        const StationCurve curve(station, offsets.surface);
        const double from = curve.girthOf(point);
        const double to = curve.girthOf(linesRound(lines, i, point)[1]);
        const double girth = std::lerp(from, to, share);
        if (to - from < 1e-6 || curve.at(girth).x() == 0)
            continue;
        int index = addPointAtGirth(station, offsets.surface, girth);
        station.points[index].knuckle = true;
        // An offset right beside the chine would only disturb it.
        for (const int side : {1, -1}) {
            const int other = index + side;
            if (other > point && other + 1 < std::ssize(station.points) && !station.points[other].knuckle &&
                (station.points[other].position() - station.points[index].position()).norm() <
                    0.02 * (to - from)) {
                station.points.erase(station.points.begin() + other);
                index -= side < 0 ? 1 : 0;
            }
        }
        added.push_back({i, index});
    }
    const std::vector<LongLine> now = longLinesOf(changed);
    const auto chine = std::ranges::find_if(now, [&](const LongLine& line) {
        return !added.empty() &&
               line.pointOn(added[added.size() / 2].station) == added[added.size() / 2].point;
    });
    if (chine == now.end())
        throw Error(Text::tr("there is no room for a chine between these lines"));
    keepIfSound(offsets, std::move(changed));
    return chine - now.begin();
}

void removeChine(Offsets& offsets, std::size_t line)
{
    const std::vector<LongLine> lines = longLinesOf(offsets);
    const LongLine& chine = lines.at(line);
    if (chine.kind != LongLine::Kind::Chine)
        throw Error(Text::tr("only a chine can be removed"));
    Offsets changed = offsets;
    for (int i = chine.first; i <= chine.last(); ++i) {
        Station& station = changed.stations[i];
        const int point = chine.points[i - chine.first];
        markCorners(station, offsets.surface);
        const StationCurve curve(station, offsets.surface);
        station.points[point].knuckle = false;
        const std::array<int, 2> round = linesRound(lines, i, point);
        const double corner = curve.girthOf(point);
        // Under the keel of a flat bottom, or of twin hulls, the panel runs to the centreline.
        const double from = round[0] == point ? 0 : curve.girthOf(round[0]);
        const double to = curve.girthOf(round[1]);
        const double reach = 0.45 * std::min(corner - from, to - corner);
        if (reach < 1e-6)
            continue;

        std::vector<OffsetPoint> points;
        const auto keep = [&](double low, double high) {
            for (int k = 0; k < std::ssize(station.points); ++k)
                if (const double girth = curve.girthOf(k); girth >= low && girth <= high)
                    points.push_back(station.points[k]);
        };
        const auto add = [&](const Vec2& place) { points.push_back({place.x(), place.y()}); };
        // A point halfway along each panel keeps it straight up to the bilge.
        const std::array halfway{(from + corner - reach) / 2, (to + corner + reach) / 2};
        keep(0, std::max(from, halfway[0] - 0.2 * reach));
        add(curve.at(halfway[0]));
        for (const double t : {0.0, 1 / 6.0, 2 / 6.0, 0.5, 4 / 6.0, 5 / 6.0, 1.0})
            add((1 - t) * (1 - t) * curve.at(corner - reach) + 2 * t * (1 - t) * curve.at(corner) +
                t * t * curve.at(corner + reach));
        add(curve.at(halfway[1]));
        keep(std::min(to, halfway[1] + 0.2 * reach), curve.girth());
        station.points = std::move(points);
    }
    keepIfSound(offsets, std::move(changed));
}

void straightenBeside(Offsets& offsets, std::size_t line)
{
    const std::vector<LongLine> lines = longLinesOf(offsets);
    const LongLine& own = lines.at(line);
    const bool gridded = isGridded(offsets);
    const bool endsOnStem = own.kind == LongLine::Kind::Chine && own.points.back() == 0;
    Offsets changed = offsets;
    for (int i = own.first; i <= (endsOnStem ? lines.front().last() : own.last()); ++i) {
        Station& station = changed.stations[i];
        const int point = own.pointOn(i).value_or(0);
        const std::array<int, 2> round = linesRound(lines, i, point);
        straightenPanel(station, round[0], point);
        straightenPanel(station, point, round[1]);
        if (gridded)
            regrid(station, offsets);
    }
    keepIfSound(offsets, std::move(changed));
}

void endChineOnStem(Offsets& offsets, std::size_t line, double from, double x)
{
    const LongLine old = longLinesOf(offsets).at(line);
    const double oldEnd = old.places.back().x();
    const double length = offsets.stations.back().x - offsets.stations.front().x;
    const bool gridded = isGridded(offsets);
    // A station close by is moved there, which spares the hull a sliver between two.
    const auto nearest = std::ranges::min_element(
        offsets.stations, {}, [x](const Station& station) { return std::abs(station.x - x); });
    const bool isTip = nearest + 1 == offsets.stations.end();
    const bool isNear = std::abs(nearest->x - x) < 0.012 * length;
    const double replaced = nearest->x;
    if (std::abs(replaced - x) < 1e-9 || (isNear && isTip))
        x = replaced;
    else
        insertStation(offsets, x);

    const std::vector<LongLine> lines = longLinesOf(offsets);
    const LongLine& chine = lines.at(line);
    const Vec3 end = lines.front().at(x);
    const bool reachesTip = x == offsets.stations.back().x;
    for (int i = 0; i < std::ssize(offsets.stations); ++i) {
        Station& station = offsets.stations[i];
        if (station.x <= from)
            continue;
        const int point = chine.pointOn(i).value_or(0);
        const int above = linesRound(lines, i, point)[1];
        markCorners(station, offsets.surface);
        station.points.front().knuckle = false;
        if (station.x >= x) {
            if (point > 0 && !reachesTip)
                dropBottom(station, offsets.surface, point, above);
            station.points.front().knuckle = station.x == x && (point == 0 || !reachesTip);
            continue;
        }
        // In plan, the old end of the chine is drawn out or in to the new one. In profile, it becomes the
        // parabola that leaves the rest of the chine fair and meets the stem.
        const double t = (station.x - from) / (x - from);
        const double oldX = station.x + (oldEnd - x) * t * t;
        const double slope = (old.at(from + 1e-4 * length).z() - old.at(from).z()) / (1e-4 * length);
        const double tangent = old.at(from).z() + slope * (x - from);
        Vec2 place(old.at(std::max(oldX, from)).y() - old.places.back().y() * t * t,
                   std::lerp(old.at(from).z(), tangent, t) + (end.z() - tangent) * t * t);
        place.x() = std::max(place.x(), 1e-4 * length * (1 - t));
        const Station original = station;
        const Vec2 by = place - original.points[point].position();
        carryPanel(station, original, point, above, by, Follow::Chord);
        if (point > 0) {
            carryPanel(station, original, point, 0, by, Follow::Chord);
            station.points[point] = {place.x(), place.y(), true};
        } else {
            station.points.insert(station.points.begin() + 1, {place.x(), place.y(), true});
        }
        if (gridded)
            regrid(station, offsets);
    }
    if (isNear && !isTip && replaced != x)
        std::erase_if(offsets.stations, [replaced](const Station& station) { return station.x == replaced; });
}

} // namespace evolute
