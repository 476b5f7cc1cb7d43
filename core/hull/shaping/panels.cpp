#include "core/hull/shaping/panels.h"

#include "core/base/units.h"
#include "core/geometry/polygon.h"

#include <algorithm>

namespace evolute {

namespace {

bool crossesItself(const Station& station, double negligible)
{
    if (std::ranges::is_sorted(station.points, {}, &OffsetPoint::z))
        return false;
    const Polyline2 outline = halfOutline(station);
    return signedArea(outline) < -negligible || selfCrossing(outline, negligible);
}

} // namespace

std::vector<int> cornersOf(const Station& station, SurfaceKind kind)
{
    // Most stations plainly have none, and need no curve.
    bool mayHave = false;
    for (std::size_t i = 1; i + 1 < station.points.size() && !mayHave; ++i) {
        const Vec2 before = station.points[i].position() - station.points[i - 1].position();
        const Vec2 after = station.points[i + 1].position() - station.points[i].position();
        mayHave = station.points[i].y > 0 &&
                  (station.points[i].knuckle || std::abs(cross(before, after)) >= 0.35 * before.dot(after));
    }
    if (!mayHave)
        return {};

    const StationCurve curve(station, kind);
    const std::vector<StationCurve::Node>& nodes = curve.nodes();
    std::vector<int> corners;
    for (std::size_t n = curve.firstOffset() + 1; n < curve.deckEdge(); ++n) {
        const StationCurve::Node& node = nodes[n];
        if (node.position.x() == 0)
            continue;
        bool isCorner = node.knuckle;
        if (!isCorner && std::abs(curve.turnAt(n)) > 20 * degree) {
            const double step =
                1e-4 * std::min(node.girth - nodes[n - 1].girth, nodes[n + 1].girth - node.girth);
            const Vec2 before = node.position - curve.at(node.girth - step);
            const Vec2 after = curve.at(node.girth + step) - node.position;
            isCorner = std::abs(std::atan2(cross(before, after), before.dot(after))) > 20 * degree;
        }
        if (isCorner)
            corners.push_back(node.point);
    }
    return corners;
}

std::optional<int> finRootOf(const Station& station, int keel, const std::vector<int>& corners)
{
    const std::vector<OffsetPoint>& points = station.points;
    const double widest = std::ranges::max(points, {}, &OffsetPoint::y).y;
    for (const int corner : corners) {
        if (corner <= keel || corner + 1 >= std::ssize(points) || points[corner].y > 0.3 * widest)
            continue;
        const Vec2 before = points[corner].position() - points[corner - 1].position();
        const Vec2 after = points[corner + 1].position() - points[corner].position();
        if (std::atan2(cross(before, after), before.dot(after)) < -30 * degree)
            return corner;
    }
    return std::nullopt;
}

double sagOf(const Station& station, int from, int to)
{
    const Vec2 start = station.points[from].position();
    const Vec2 chord = station.points[to].position() - start;
    double greatest = 0;
    for (int i = std::min(from, to) + 1; i < std::max(from, to); ++i)
        greatest = std::max(greatest, std::abs(cross(chord, station.points[i].position() - start)));
    return greatest > 0 ? greatest / chord.squaredNorm() : 0;
}

void carryPanel(Station& station, const Station& original, int moved, int fixed, const Vec2& by, Follow how)
{
    const int step = moved > fixed ? 1 : -1;
    std::vector<Vec2> travelled{Vec2::Zero()};
    for (int i = fixed; i != moved; i += step) {
        const Vec2 piece = original.points[i + step].position() - original.points[i].position();
        const Vec2 even = Vec2::Constant(piece.norm());
        travelled.emplace_back(travelled.back() +
                               (how == Follow::Chord ? even : piece.cwiseAbs() + 1e-6 * even));
    }
    if (!(travelled.back().minCoeff() > 0))
        return;
    for (int k = 1; k + 1 < std::ssize(travelled); ++k) {
        const Vec2 share = travelled[k].cwiseQuotient(travelled.back());
        OffsetPoint& point = station.points[fixed + step * k];
        if (point.y > 0)
            point.y += share.x() * by.x();
        // A steeper fade would let a lowered sheer overtake the points under it.
        const double height = std::abs(original.points[moved].z - original.points[fixed].z);
        const double fade =
            how == Follow::Top ? std::clamp(0.6 * height / std::max(-by.y(), 1e-9), 1.0, 5.0) : 1;
        point.z += (share.y() < 1e-5 ? 0 : share.y() > 1 - 1e-5 ? 1 : std::pow(share.y(), fade)) * by.y();
    }
}

void straightenPanel(Station& station, int from, int to)
{
    std::vector<double> girths{0};
    for (int i = from; i < to; ++i)
        girths.push_back(girths.back() +
                         (station.points[i + 1].position() - station.points[i].position()).norm());
    for (int i = from + 1; i < to && girths.back() > 0; ++i) {
        const double share = girths[i - from] / girths.back();
        station.points[i].y = std::lerp(station.points[from].y, station.points[to].y, share);
        station.points[i].z = std::lerp(station.points[from].z, station.points[to].z, share);
    }
}

bool isGridded(const Offsets& offsets)
{
    int on = 0;
    int off = 0;
    for (const Station& station : offsets.stations) {
        if (!std::ranges::is_sorted(station.points, {}, &OffsetPoint::z))
            return false;
        for (std::size_t i = 1; i + 1 < station.points.size(); ++i)
            if (const OffsetPoint& point = station.points[i];
                !point.knuckle && point.y > 0 && point.z != station.points[0].z)
                ++(waterlineAt(offsets, point.z) ? on : off);
    }
    return on > 9 * off;
}

void regrid(Station& station, const Offsets& table)
{
    const std::vector<OffsetPoint>& old = station.points;
    if (!std::ranges::is_sorted(old, {}, &OffsetPoint::z))
        return;
    const StationCurve curve(station, table.surface);
    const int deckEdge = curve.nodes()[curve.deckEdge()].point;
    const std::vector<int> corners = cornersOf(station, table.surface);
    std::vector<OffsetPoint> points;
    bool drops = false;
    for (int i = 0; i < std::ssize(old); ++i) {
        const bool isCorner = std::ranges::binary_search(corners, i);
        const bool isLevel = i > 0 && old[i].z - old[i - 1].z <= sameHeight;
        if (i == 0 || i >= deckEdge || isCorner || isLevel || old[i].y == 0 || waterlineAt(table, old[i].z))
            points.push_back({old[i].y, old[i].z, old[i].knuckle || isCorner});
        else
            drops = true;
    }
    if (!drops)
        return;
    // An offset a hair from a corner would give the curve a slope that is mostly rounding.
    const double clearance = 2e-3 * (old[deckEdge].z - old.front().z);
    for (const double z : table.waterlines) {
        const auto above = std::ranges::lower_bound(points, z - clearance, {}, &OffsetPoint::z);
        if (above == points.begin() || above == points.end() || above->z <= z + clearance)
            continue;
        if (const std::optional<double> girth = curve.girthAtHeight(z))
            points.insert(above, {curve.at(*girth).x(), z});
    }
    // With fewer than four offsets a curve would become straight lines.
    if (points.size() >= std::min<std::size_t>(4, old.size()))
        station.points = std::move(points);
}

bool isSound(const Offsets& offsets, const Offsets& before)
{
    const Vec3 size = boundsOf(offsets).sizes();
    const double area = size.y() * size.z();
    for (std::size_t i = 0; i < offsets.stations.size(); ++i) {
        const Station& station = offsets.stations[i];
        if (i > 0 && !(station.x > offsets.stations[i - 1].x + 1e-6 * size.x()))
            return false;
        const Station& old = before.stations[std::min(i, before.stations.size() - 1)];
        if (station.points == old.points)
            continue;
        if (!std::ranges::all_of(station.points, [](const OffsetPoint& point) {
                return point.y >= 0 && point.position().norm() < 1e6;
            }))
            return false;
        // A slip that the table already had, and that validate() lets pass, must not block every move.
        if (crossesItself(station, 1e-7 * area) &&
            (!crossesItself(old, 1e-7 * area) || crossesItself(station, 1e-4 * area)))
            return false;
    }
    return area > 0;
}

double changeWhileSound(Offsets& offsets, const std::function<void(Offsets&, double)>& change)
{
    const Offsets before = offsets;
    double sound = 0;
    double unsound = 1;
    for (int round = 0; round < 13 && sound < 1; ++round) {
        const double share = round == 0 ? 1 : (sound + unsound) / 2;
        Offsets tried = before;
        change(tried, share);
        if (isSound(tried, before)) {
            offsets = std::move(tried);
            sound = share;
        } else {
            unsound = share;
        }
    }
    return sound;
}

} // namespace evolute
