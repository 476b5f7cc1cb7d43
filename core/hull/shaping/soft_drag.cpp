#include "core/hull/shaping/soft_drag.h"

#include "core/hull/offset_edits.h"
#include "core/hull/shaping/panels.h"
#include "core/hull/station_match.h"

#include <algorithm>

namespace evolute {

namespace {

double bump(double squared)
{
    return squared < 1 ? std::pow(1 - squared, 3) : 0;
}

/// The curves of a table, with the girths at which a bump stops.
struct Skin {
    explicit Skin(const Offsets& offsets)
    {
        for (const Station& station : offsets.stations) {
            const StationCurve& curve = curves.emplace_back(station, offsets.surface);
            const std::vector<int> corners = cornersOf(station, offsets.surface);
            std::vector<double>& own = stops.emplace_back();
            for (std::size_t n = curve.firstOffset(); n <= curve.lastOffset(); ++n)
                if (std::ranges::binary_search(corners, curve.nodes()[n].point))
                    own.push_back(curve.nodes()[n].girth);
        }
        matches = matchesOf(offsets.stations, curves);
    }

    std::vector<StationCurve> curves;
    std::vector<StationMatch> matches;
    std::vector<std::vector<double>> stops;
};

void spreadRound(std::map<PointRef, double>& weights, const Skin& skin, int station, double centre,
                 double along, double reach)
{
    const StationCurve& curve = skin.curves[station];
    const double slight = 1e-7 * curve.girth();
    double below = reach;
    double above = reach;
    for (const double stop : skin.stops[station]) {
        if (stop < centre - slight)
            below = std::min(below, centre - stop);
        if (stop > centre + slight)
            above = std::min(above, stop - centre);
    }
    for (std::size_t n = curve.firstOffset(); n <= curve.lastOffset(); ++n) {
        const double distance = curve.nodes()[n].girth - centre;
        const double round = distance / (distance < 0 ? below : above);
        if (const double weight = bump(along * along + round * round); weight > 1e-9) {
            double& greatest = weights[{station, curve.nodes()[n].point}];
            greatest = std::max(greatest, weight);
        }
    }
}

/// Puts the points that were on waterlines back on them, along the station's new curve, if they keep their
/// order.
void backOnWaterlines(Station& station, const Station& original, const Offsets& table,
                      const std::set<int>& free)
{
    if (std::ranges::any_of(station.points, [](const OffsetPoint& point) { return point.y < 0; }))
        return;
    const StationCurve curve(station, table.surface);
    Station result = station;
    for (int i = 1; i + 1 < std::ssize(station.points); ++i) {
        const OffsetPoint& old = original.points[i];
        if (old.z == station.points[i].z || old.knuckle || free.contains(i) || !waterlineAt(table, old.z))
            continue;
        const std::optional<double> girth = curve.girthAtHeight(old.z);
        if (!girth)
            return;
        result.points[i] = {curve.at(*girth).x(), old.z};
    }
    if (std::ranges::is_sorted(result.points, {}, &OffsetPoint::z))
        station = std::move(result);
}

} // namespace

Reach reachOf(const Offsets& offsets, double share)
{
    const Vec3 size = boundsOf(offsets).sizes();
    return {share * size.x(), 2 * share * size.tail<2>().norm()};
}

std::map<PointRef, double> softWeights(const Offsets& offsets, const std::set<PointRef>& dragged,
                                       const Reach& reach)
{
    std::map<PointRef, double> weights;
    if (reach.along > 0 && reach.round > 0 && !dragged.empty()) {
        const Skin skin(offsets);
        for (const PointRef& ref : dragged) {
            const StationCurve& own = skin.curves[ref.station];
            const double start = own.girthOf(ref.point);
            for (const int step : {-1, 1}) {
                double girth = start;
                for (int i = ref.station;; i += step) {
                    const double along =
                        (offsets.stations[i].x - offsets.stations[ref.station].x) / reach.along;
                    if (std::abs(along) >= 1)
                        break;
                    spreadRound(weights, skin, i, girth, along, reach.round);
                    // A dragged point on the next station spreads a bump of its own.
                    if (i + step < 0 || i + step >= std::ssize(offsets.stations) ||
                        (dragged.size() > 200 && dragged.contains({i + step, ref.point})))
                        break;
                    const double preferred =
                        start / std::max(own.girth(), 1e-12) * skin.curves[i + step].girth();
                    girth = step > 0 ? skin.matches[i].follow(0, girth, preferred)
                                     : skin.matches[i - 1].follow(1, girth, preferred);
                }
            }
        }
    }
    for (const PointRef& ref : dragged)
        weights[ref] = 1;
    return weights;
}

bool dragPoints(Offsets& offsets, const std::set<PointRef>& dragged,
                const std::map<PointRef, double>& weights, const Vec2& by, bool free, double precision)
{
    const Offsets before = offsets;
    const auto placeIn = [](const Offsets& table, PointRef ref) {
        return table.stations[ref.station].points[ref.point].position();
    };
    const auto drag = [&](Offsets& tried, double share) {
        movePoints(tried, dragged, share * by, free, precision);
        // The others follow what the dragged points were allowed to do.
        Vec2 move = Vec2::Zero();
        for (const PointRef& ref : dragged)
            move += (placeIn(tried, ref) - placeIn(before, ref)) / static_cast<double>(dragged.size());
        std::map<int, std::set<int>> stations;
        for (const auto& [ref, weight] : weights) {
            std::set<int>& own = stations[ref.station];
            if (dragged.contains(ref)) {
                own.insert(ref.point);
                continue;
            }
            OffsetPoint& point = tried.stations[ref.station].points[ref.point];
            // Towards the centreline the sideways move dies out, so that the keel and the stem stay on it.
            const double room = std::min(1.0, point.y / (2 * std::abs(move.x()) * weight + 1e-12));
            point.y += weight * move.x() * room * (2 - room);
            point.z += weight * move.y();
        }
        if (move.y() != 0 && !free && weights.size() > dragged.size())
            for (const auto& [station, own] : stations)
                backOnWaterlines(tried.stations[station], before.stations[station], before, own);
    };
    return changeWhileSound(offsets, drag) == 1;
}

std::optional<PointRef> nearestOffset(const Offsets& offsets, const Vec3& point)
{
    std::optional<PointRef> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (int i = 0; i < std::ssize(offsets.stations); ++i) {
        const Station& station = offsets.stations[i];
        for (int k = 0; k < std::ssize(station.points); ++k) {
            const Vec3 way(station.x - point.x(), station.points[k].y - std::abs(point.y()),
                           station.points[k].z - point.z());
            if (way.norm() < least) {
                least = way.norm();
                nearest = {i, k};
            }
        }
    }
    return nearest;
}

Vec2 outwardAt(const Offsets& offsets, PointRef point)
{
    const std::vector<OffsetPoint>& points = offsets.stations[point.station].points;
    const Vec2 own = points[point.point].position();
    const Vec2 after = points[std::min<std::size_t>(point.point + 1, points.size() - 1)].position();
    if (point.point == 0 && own.x() == 0 && after.x() > 0)
        return -Vec2::UnitY();
    const Vec2 before = points[std::max(point.point - 1, 0)].position();
    const Vec2 tangent = (own - before).normalized() + (after - own).normalized();
    return tangent.isZero() ? Vec2(Vec2::UnitX()) : Vec2(-leftOf(tangent.normalized()));
}

} // namespace evolute
