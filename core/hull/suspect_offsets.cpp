#include "core/hull/suspect_offsets.h"

#include "core/base/quoting.h"
#include "core/hull/station_points.h"
#include "core/hull/surface.h"
#include "core/numerics/quantile.h"

#include <algorithm>

namespace evolute {
namespace {

struct Prediction {
    double value;
    bool between; ///< It has neighbours on both sides.
};

/// From up to two (argument, value) neighbours each side, in ascending order.
std::optional<Prediction> predict(const Polyline2& neighbours, double at)
{
    std::vector<double> x;
    std::vector<double> y;
    for (const Vec2& point : neighbours) {
        if (!x.empty() && point.x() <= x.back())
            return std::nullopt;
        x.push_back(point.x());
        y.push_back(point.y());
    }
    if (x.size() < 2)
        return std::nullopt;
    const std::size_t i = intervalOf(x, at);
    const double t = (at - x[i]) / (x[i + 1] - x[i]);
    if (t > 0 && t < 1)
        return Prediction{shapePreservingPiece(x, y, i).value(t), true};
    return Prediction{std::max(std::lerp(y[i], y[i + 1], t), 0.0), false};
}

class SuspectFinder {
public:
    explicit SuspectFinder(const Offsets& offsets) : m_stations(offsets.stations)
    {
        std::vector<double> breadths{0};
        std::vector<double> tops;
        std::vector<double> bottoms;
        for (const Station& station : m_stations) {
            m_rising.push_back(std::ranges::is_sorted(station.points, {}, &OffsetPoint::z));
            for (const OffsetPoint& point : station.points)
                breadths.push_back(point.y);
            tops.push_back(std::ranges::max(station.points, {}, &OffsetPoint::z).z);
            bottoms.push_back(std::ranges::min(station.points, {}, &OffsetPoint::z).z);
        }
        m_halfBeam = quantile(breadths, 0.85);
        m_top = quantile(tops, 0.7);
        m_bottom = quantile(bottoms, 0.25);
    }

    std::optional<Vec2> suggestionFor(PointRef ref) const
    {
        const std::vector<OffsetPoint>& points = m_stations[ref.station].points;
        const OffsetPoint& point = points[ref.point];
        if (std::max(point.z - m_top, m_bottom - point.z) > 2 * (m_top - m_bottom))
            return Vec2(point.y, heightFromNeighbours(ref));

        if (point.y == 0 && ref.point + 1 == std::ssize(points))
            return std::nullopt; // the middle of the deck
        const std::optional<Prediction> up = upTheStation(ref);
        const std::optional<Prediction> along = alongTheWaterline(ref);
        const std::optional<Prediction> best = along && (along->between || !up) ? along : up;
        if (!best)
            return std::nullopt;
        const double miss = std::abs(point.y - best->value);
        const auto isNear = [&](double value) { return std::abs(value - best->value) < 0.12 * best->value; };
        // The typed digits are better than the curve's value, but only if they fit as well.
        const auto withPointMoved = [&](double factor) {
            return std::abs(point.y * factor - best->value) < 0.01 * m_halfBeam ? point.y * factor
                                                                                : best->value;
        };
        if (point.y > 3 * m_halfBeam && miss > m_halfBeam)
            return Vec2(withPointMoved(0.1), point.z);
        // At a knuckle, or along a nearly flat bottom, the neighbours are no guide.
        if (!up || !along || point.knuckle || isOnFlat(ref) || miss < 0.05 * m_halfBeam || !best->between)
            return std::nullopt;
        const double otherMiss = std::min(std::abs(point.y - up->value), std::abs(point.y - along->value));
        for (const double factor : {10.0, 0.1})
            if (isNear(point.y * factor) && otherMiss > 0.4 * miss && miss > 0.15 * m_halfBeam)
                return Vec2(withPointMoved(factor), point.z);
        const bool agree = std::abs(up->value - along->value) < 0.25 * otherMiss;
        if (agree && (up->between == along->between || miss > 0.15 * m_halfBeam))
            return Vec2(up->between == along->between ? (up->value + along->value) / 2 : best->value,
                        point.z);
        return std::nullopt;
    }

private:
    bool isOnFlat(PointRef ref) const
    {
        const std::vector<OffsetPoint>& points = m_stations[ref.station].points;
        const OffsetPoint& below = points[std::max(ref.point - 1, 0)];
        const OffsetPoint& above = points[std::min<std::size_t>(ref.point + 1, points.size() - 1)];
        const bool inside = ref.point > 0 && ref.point + 1 < std::ssize(points);
        return inside && std::abs(above.y - below.y) > 8 * std::abs(above.z - below.z);
    }

    double heightFromNeighbours(PointRef ref) const
    {
        const std::vector<OffsetPoint>& points = m_stations[ref.station].points;
        if (const double tenth = points[ref.point].z / 10;
            tenth >= m_bottom && tenth <= m_top + (m_top - m_bottom) / 2)
            return tenth;
        if (ref.point == 0 || ref.point + 1 == std::ssize(points))
            return ref.point == 0 ? m_bottom : m_top;
        return (points[ref.point - 1].z + points[ref.point + 1].z) / 2;
    }

    std::optional<Prediction> upTheStation(PointRef ref) const
    {
        const std::vector<OffsetPoint>& points = m_stations[ref.station].points;
        Polyline2 neighbours;
        for (int i = std::max(ref.point - 2, 0); i <= ref.point + 2 && i < std::ssize(points); ++i)
            if (i != ref.point)
                neighbours.emplace_back(points[i].z, points[i].y);
        return predict(neighbours, points[ref.point].z);
    }

    std::optional<Prediction> alongTheWaterline(PointRef ref) const
    {
        const double z = m_stations[ref.station].points[ref.point].z;
        Polyline2 neighbours;
        for (int i = std::max(ref.station - 2, 0); i <= ref.station + 2 && i < std::ssize(m_stations); ++i) {
            const std::vector<OffsetPoint>& points = m_stations[i].points;
            if (i != ref.station && m_rising[i] && z >= points.front().z && z <= points.back().z)
                neighbours.emplace_back(m_stations[i].x, sideBreadthAt(points, z));
        }
        return m_rising[ref.station] ? predict(neighbours, m_stations[ref.station].x) : std::nullopt;
    }

    const std::vector<Station>& m_stations;
    std::vector<bool> m_rising;
    double m_halfBeam = 0;
    double m_top = 0;
    double m_bottom = 0;
};

} // namespace

std::vector<SuspectOffset> findSuspects(const Offsets& offsets)
{
    std::vector<SuspectOffset> suspects;
    if (offsets.stations.size() < 4)
        return suspects; // too few to tell a slip from a shape
    const SuspectFinder finder(offsets);
    for (int station = 0; station < std::ssize(offsets.stations); ++station)
        for (int point = 0; point < std::ssize(offsets.stations[station].points); ++point)
            if (const std::optional<Vec2> suggested = finder.suggestionFor({station, point}))
                suspects.push_back({{station, point}, *suggested});
    return suspects;
}

Warnings suspectWarnings(const Offsets& offsets)
{
    constexpr qsizetype most = 8;
    const std::vector<SuspectOffset> suspects = findSuspects(offsets);
    Warnings warnings;
    for (const auto& [ref, suggested] : suspects) {
        if (warnings.size() == most)
            return warnings << Text::tr("more offsets are out of line, %1 in total").arg(suspects.size());
        const Station& station = offsets.stations[ref.station];
        const OffsetPoint& point = station.points[ref.point];
        warnings << (suggested.y() == point.z
                         ? Text::tr("the half-breadth %1 at x = %2, z = %3 is far out of line with its "
                                    "neighbours, which suggest %4; it was used as given")
                               .arg(quoted(Quantity::Length, point.y), quoted(Quantity::Length, station.x),
                                    quoted(Quantity::Length, point.z),
                                    quoted(Quantity::Length, suggested.x()))
                         : Text::tr("the height %1 at x = %2, y = %3 is far out of line with its neighbours, "
                                    "which suggest %4; it was used as given")
                               .arg(quoted(Quantity::Length, point.z), quoted(Quantity::Length, station.x),
                                    quoted(Quantity::Length, point.y),
                                    quoted(Quantity::Length, suggested.y())));
    }
    return warnings;
}

Warnings roundingWarnings(const Offsets& offsets)
{
    Offsets straight = offsets;
    straight.surface = SurfaceKind::Linear;
    const double change = volumeOf(Surface(offsets).mesh()) / volumeOf(Surface(straight).mesh()) - 1;
    if (!(std::abs(change) > 0.03))
        return {};
    return {Text::tr("the offsets are so few that smooth curves and straight lines through them differ by %1 "
                     "% in volume. Curves were used; if the hull has chines or flat panels, mark its "
                     "knuckles or give --surface linear")
                .arg(figure(100 * std::abs(change), 2))};
}

} // namespace evolute
