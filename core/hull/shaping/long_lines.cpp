#include "core/hull/shaping/long_lines.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/hull/shaping/panels.h"
#include "core/hull/station_match.h"
#include "core/numerics/parallel.h"

#include <algorithm>

namespace evolute {

namespace {

/// The pieces of one coordinate between the line's station `i` and the next, as the surface has them.
Cubic pieceOf(const LongLine& line, std::size_t i, int axis)
{
    const std::size_t from = line.isSmooth ? i - std::min<std::size_t>(i, 2) : i;
    const std::size_t to = line.isSmooth ? std::min(i + 3, line.places.size() - 1) : i + 1;
    std::array<double, 6> xs{};
    std::array<double, 6> values{};
    for (std::size_t k = from; k <= to; ++k) {
        xs[k - from] = line.places[k].x();
        values[k - from] = line.places[k][axis];
    }
    return shapePreservingPiece({xs.data(), to - from + 1}, {values.data(), to - from + 1}, i - from);
}

/// For each corner of a station, the corner of the next one that it runs to, or −1.
std::vector<int> continuations(const Offsets& offsets, std::size_t station, const std::vector<int>& aft,
                               const std::vector<int>& forward)
{
    if (aft.size() == forward.size())
        return forward;
    // On a stem that is a station of its own, a chine has no corner, but keeps its place among the points.
    const std::vector<OffsetPoint>& ahead = offsets.stations[station + 1].points;
    if (forward.empty() && station + 2 == offsets.stations.size() &&
        ahead.size() == offsets.stations[station].points.size() &&
        std::ranges::all_of(aft, [&](int corner) { return ahead[corner].y == 0 && !ahead.front().knuckle; }))
        return aft;
    const OffsetPoint& foot = ahead.front();
    if (aft.size() == forward.size() + 1 && foot.knuckle && foot.y == 0) {
        std::vector<int> next{0}; // the lowest chine ends on the stem
        next.insert(next.end(), forward.begin(), forward.end());
        return next;
    }
    const StationCurve from(offsets.stations[station], offsets.surface);
    const StationCurve to(offsets.stations[station + 1], offsets.surface);
    const StationMatch match(from, to, false);
    std::vector<int> next;
    auto free = forward.begin();
    for (const int corner : aft) {
        const auto met = std::find_if(free, forward.end(), [&](int other) {
            const double girth = to.girthOf(other);
            return std::abs(match.follow(0, from.girthOf(corner), girth) - girth) < 1e-6 * to.girth();
        });
        next.push_back(met == forward.end() ? -1 : *met);
        free = met == forward.end() ? free : met + 1;
    }
    return next;
}

std::vector<LongLine> chinesOf(const Offsets& offsets, const LongLine& keel)
{
    std::vector<LongLine> chines;
    std::vector<int> before;
    for (int i = 0; i < std::ssize(offsets.stations); ++i) {
        std::vector<int> corners = cornersOf(offsets.stations[i], offsets.surface);
        if (keel.points[i] > 0 && finRootOf(offsets.stations[i], 0, corners) == keel.points[i])
            std::erase_if(corners, [&](int corner) { return corner < keel.points[i]; });
        std::erase(corners, keel.points[i]);
        const std::vector<int> next =
            before.empty() ? before : continuations(offsets, i - 1, before, corners);
        for (LongLine& chine : chines)
            if (const auto own = std::ranges::find(before, chine.points.back());
                chine.last() == i - 1 && own != before.end() && next[own - before.begin()] >= 0)
                chine.points.push_back(next[own - before.begin()]);
        for (const int corner : corners)
            if (std::ranges::find(next, corner) == next.end())
                chines.push_back({.kind = LongLine::Kind::Chine, .first = i, .points = {corner}});
        before = std::move(corners);
    }
    std::erase_if(chines, [](const LongLine& chine) { return chine.points.size() < 2; });
    std::ranges::stable_sort(chines, {}, [&](const LongLine& chine) {
        const auto middle = static_cast<int>(chine.points.size() - 1) / 2;
        return static_cast<double>(chine.points[middle]) /
               static_cast<double>(offsets.stations[chine.first + middle].points.size());
    });
    for (std::size_t i = 0; i < chines.size() && chines.size() > 1; ++i)
        chines[i].number = static_cast<int>(i) + 1;
    return chines;
}

/// Takes the keel over a short fin along its root. A long keel, or a corner that goes on as a chine, is no
/// such fin.
void runOverFins(LongLine& keel, const Offsets& offsets)
{
    std::vector<int> roots = keel.points;
    double finned = 0;
    std::size_t cornersBefore = 0;
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const Station& station = offsets.stations[i];
        const std::vector<int> corners = cornersOf(station, offsets.surface);
        roots[i] = finRootOf(station, roots[i], corners).value_or(roots[i]);
        const bool hasFin = roots[i] != keel.points[i];
        if (i > 0 && hasFin != (roots[i - 1] != keel.points[i - 1]) && corners.size() == cornersBefore)
            return;
        finned += i > 0 && hasFin ? station.x - offsets.stations[i - 1].x : 0;
        cornersBefore = corners.size();
    }
    if (finned < 0.4 * (offsets.stations.back().x - offsets.stations.front().x))
        keel.points = std::move(roots);
}

double lengthOf(const LongLine& line)
{
    return line.places.back().x() - line.places.front().x();
}

/// The nearest points below and above `point` that stay where they are, or the point itself if there is none.
/// A short knuckle, such as the root of a fin, is carried along, or the hull would get a step where it ends.
std::array<int, 2> stopsRound(const Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line,
                              int station, int point)
{
    const std::vector<OffsetPoint>& points = offsets.stations[station].points;
    const bool hasTunnel = std::any_of(points.begin(), points.begin() + point,
                                       [](const OffsetPoint& below) { return below.y > 0; });
    std::array stops{hasTunnel ? 0 : point, point};
    for (std::size_t k = 0; k < lines.size(); ++k) {
        const std::optional<int> other = lines[k].pointOn(station);
        if (k == line || !other || lengthOf(lines[k]) < 0.4 * lengthOf(lines.front()))
            continue;
        if (*other < point && (stops[0] == point || *other > stops[0]))
            stops[0] = *other;
        if (*other > point && (stops[1] == point || *other < stops[1]))
            stops[1] = *other;
    }
    return stops;
}

} // namespace

QString LongLine::name() const
{
    if (kind == Kind::Chine)
        return number == 0 ? Text::tr("Chine") : Text::tr("Chine %1").arg(number);
    return kind == Kind::Keel ? Text::tr("Keel and stem") : Text::tr("Sheer");
}

std::optional<int> LongLine::pointOn(int station) const
{
    return station >= first && station <= last() ? std::optional(points[station - first]) : std::nullopt;
}

Vec3 LongLine::at(double x) const
{
    if (x <= places.front().x() || x >= places.back().x())
        return x <= places.front().x() ? places.front() : places.back();
    const std::size_t i =
        std::ranges::upper_bound(places, x, {}, [](const Vec3& place) { return place.x(); }) -
        places.begin() - 1;
    const double t = (x - places[i].x()) / (places[i + 1].x() - places[i].x());
    return {x, pieceOf(*this, i, 1).value(t), pieceOf(*this, i, 2).value(t)};
}

Polyline3 LongLine::traced() const
{
    const int parts = isSmooth ? std::clamp(160 / static_cast<int>(places.size()), 1, 12) : 1;
    Polyline3 line{places.front()};
    for (std::size_t i = 0; i + 1 < places.size(); ++i) {
        const Cubic y = pieceOf(*this, i, 1);
        const Cubic z = pieceOf(*this, i, 2);
        for (int k = 1; k <= parts; ++k) {
            const double t = static_cast<double>(k) / parts;
            line.emplace_back(std::lerp(places[i].x(), places[i + 1].x(), t), y.value(t), z.value(t));
        }
    }
    return line;
}

std::vector<LongLine> longLinesOf(const Offsets& offsets)
{
    if (offsets.stations.size() < 2)
        return {};
    LongLine keel;
    LongLine sheer{.kind = LongLine::Kind::Sheer};
    for (const Station& station : offsets.stations) {
        sheer.points.push_back(StationCurve::deckEdgeOf(station));
        keel.points.push_back(keelOf(station, sheer.points.back()));
    }
    runOverFins(keel, offsets);
    std::vector<LongLine> lines = chinesOf(offsets, keel);
    lines.insert(lines.begin(), std::move(keel));
    lines.push_back(std::move(sheer));
    for (LongLine& line : lines) {
        line.isSmooth = offsets.surface == SurfaceKind::Smooth && offsets.stations.size() >= 4;
        for (int i = line.first; i <= line.last(); ++i) {
            const OffsetPoint& point = offsets.stations[i].points[line.points[i - line.first]];
            line.places.emplace_back(offsets.stations[i].x, point.y, point.z);
        }
    }
    return lines;
}

bool endsInPoint(const Offsets& offsets)
{
    Eigen::AlignedBox2d tip;
    for (const OffsetPoint& point : offsets.stations.back().points)
        tip.extend(point.position()).extend(Vec2(0, point.z));
    const Vec3 size = boundsOf(offsets).sizes();
    return tip.sizes().x() < 0.1 * size.y() && tip.sizes().y() < 0.12 * size.z();
}

std::vector<double> usualHandles(const LongLine& line)
{
    Box box;
    for (const Vec3& place : line.places)
        box.extend(place);
    const double close = std::max(0.015 * box.sizes().tail<2>().norm(), 1e-3 * lengthOf(line));
    LongLine fitted{.places = {line.places.front(), line.places.back()}, .isSmooth = line.isSmooth};
    while (fitted.places.size() < 7) {
        const Vec3* worst = nullptr;
        double greatest = fitted.places.size() < 4 ? 0 : close;
        for (const Vec3& place : line.places) {
            double room = lengthOf(line);
            for (const Vec3& handle : fitted.places)
                room = std::min(room, std::abs(handle.x() - place.x()));
            // Of places that fit equally well, the one with the most room is the most use.
            const double miss =
                (fitted.at(place.x()) - place).norm() + (close + 1e-9) * room / lengthOf(line);
            if (room > 0.06 * lengthOf(line) && miss > greatest) {
                greatest = miss;
                worst = &place;
            }
        }
        if (!worst)
            break;
        fitted.places.push_back(*worst);
        std::ranges::sort(fitted.places, {}, [](const Vec3& place) { return place.x(); });
    }
    std::vector<double> handles;
    for (const Vec3& place : fitted.places)
        handles.push_back(place.x());
    return handles;
}

std::vector<CombTooth> lineComb(const LongLine& line, int axis)
{
    const int teeth = std::clamp(90 / static_cast<int>(line.places.size()), 1, 6);
    std::vector<CombTooth> comb;
    for (std::size_t i = 0; i + 1 < line.places.size(); ++i)
        addTeeth(comb, pieceOf(line, i, axis), line.places[i].x(), line.places[i + 1].x(), teeth);
    return comb;
}

void carryLine(Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line, const Polyline2& moves)
{
    const LongLine& moved = lines[line];
    const bool isSheer = moved.kind == LongLine::Kind::Sheer;
    const bool gridded = isGridded(offsets);
    const int tip = endsInPoint(offsets) ? static_cast<int>(offsets.stations.size()) - 1 : -1;

    // A panel follows in the same way all along, or the hull would be unfair where the way changes.
    std::vector<std::array<int, 2>> stops;
    std::array follows{Follow::Chord, Follow::Chord};
    for (int i = moved.first; i <= moved.last(); ++i) {
        const int point = moved.points[i - moved.first];
        stops.push_back(stopsRound(offsets, lines, line, i, point));
        for (const int side : {0, 1})
            if (i != tip && sagOf(offsets.stations[i], point, stops.back()[side]) > 0.13)
                follows[side] = isSheer ? Follow::Top : Follow::Stretch;
    }

    for (int i = moved.first; i <= moved.last(); ++i) {
        const Vec2& by = moves[i - moved.first];
        if (by.isZero(1e-12))
            continue;
        Station& station = offsets.stations[i];
        const Station original = station;
        const int point = moved.points[i - moved.first];
        const std::array<int, 2>& own = stops[i - moved.first];
        const bool whole = i == tip && isSheer;
        for (const int side : {0, 1})
            if (own[side] != point && !whole)
                carryPanel(station, original, point, own[side], by, follows[side]);
        // What lies beyond the last line, such as the deck, goes with it.
        const double breadth = original.points[point].y;
        for (int k = 0; k < std::ssize(station.points); ++k) {
            if (k == point || whole || own[k < point ? 0 : 1] == point) {
                const double y = original.points[k].y;
                station.points[k].y += by.x() * (k == point    ? 1
                                                 : breadth > 0 ? std::min(y / breadth, 1.0)
                                                               : 0);
                station.points[k].z += by.y();
            }
        }
    }
    inParallel(gridded ? moves.size() : 0, {}, [&](std::size_t k) {
        Station& station = offsets.stations[moved.first + k];
        if (std::abs(moves[k].y()) > 1e-12 &&
            std::ranges::all_of(station.points, [](const OffsetPoint& offset) { return offset.y >= 0; }))
            regrid(station, offsets);
    });
    offsets.hasDeck =
        offsets.hasDeck ||
        (isSheer && std::ranges::any_of(moves, [](const Vec2& by) { return std::abs(by.y()) > sameHeight; }));
}

} // namespace evolute
