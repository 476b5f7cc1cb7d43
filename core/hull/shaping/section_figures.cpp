#include "core/hull/shaping/section_figures.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/base/result_table.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/geometry/polygon.h"
#include "core/hull/shaping/batten.h"
#include "core/hull/shaping/panels.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {

namespace {

/// The straight lines of a section's bottom and side, and the corner between them.
struct Frame {
    int keel = 0;
    int sheer = 0;
    std::vector<int> chines;
    Vec2 foot;      ///< On the keel, or under the centreline of a flat bottom.
    Vec2 bottomEnd; ///< Where the line of the bottom is taken to.
    Vec2 sideStart; ///< Where the line of the side is taken from.
    Vec2 top;       ///< On the sheer.
    double widest = 0;
    Vec2 corner = Vec2::Zero();
    std::optional<double> radius;

    double deadrise() const { return std::atan2(bottomEnd.y() - foot.y(), bottomEnd.x() - foot.x()); }
    double flare() const { return std::atan2(top.x() - sideStart.x(), top.y() - sideStart.y()); }
    /// Half of the angle through which the section turns from the bottom to the side.
    double halfTurn() const { return (pi / 2 - flare() - deadrise()) / 2; }

    /// The foot, an arc of this radius in the corner, and the top; always equally many points.
    Polyline2 ideal(double withRadius) const
    {
        const Vec2 along = directionOf(deadrise());
        const double longest = 0.98 * std::min((corner - foot).norm(), (corner - top).norm());
        const double tangent = std::clamp(withRadius * std::tan(halfTurn()), 1e-3 * longest, longest);
        const double r = tangent / std::tan(halfTurn());
        const Vec2 centre = corner - tangent * along + r * leftOf(along);
        Polyline2 line{foot};
        for (int k = 0; k <= 24; ++k)
            line.emplace_back(centre - r * leftOf(directionOf(deadrise() + halfTurn() * k / 12)));
        line.push_back(top);
        return line;
    }
};

void findBilge(Frame& frame, const StationCurve& curve, double from, double to)
{
    if (!frame.chines.empty() || frame.halfTurn() < 20 * degree)
        return;
    const Vec2 bottom = frame.bottomEnd - frame.foot;
    const Vec2 side = frame.top - frame.sideStart;
    frame.corner = frame.foot + bottom * cross(frame.top - frame.foot, side) / cross(bottom, side);
    const auto nearness = [&](double girth) { return -(curve.at(girth) - frame.corner).norm(); };
    const double radius =
        -nearness(findGreatest(nearness, from, to, (to - from) / 30)) / (1 / std::cos(frame.halfTurn()) - 1);
    // A bulb or a hollow section has no bilge.
    if (radius < 1.5 * frame.widest && (frame.corner - frame.foot).dot(bottom) > 0 &&
        (frame.top - frame.corner).dot(side) > 0)
        frame.radius = radius;
}

std::optional<Frame> frameOf(const Station& station, SurfaceKind kind, double least)
{
    const GridRow row = gridRow({.stations = {station}, .surface = kind}, 0);
    const std::vector<OffsetPoint>& points = station.points;
    Frame frame{.keel = row.keel, .sheer = row.deckEdge, .chines = cornersOf(station, kind)};
    frame.keel = finRootOf(station, row.keel, frame.chines).value_or(row.keel);
    std::erase_if(frame.chines, [&](int chine) { return chine <= frame.keel; });
    frame.foot = points[frame.keel].position();
    frame.top = points[row.deckEdge].position();
    for (int i = row.keel; i <= row.deckEdge; ++i)
        frame.widest = std::max(frame.widest, points[i].y);
    // A first offset well out from the centreline is the edge of a flat bottom, and not a keel.
    if (frame.keel == 0 && !isLoop(station) && frame.foot.x() > 0.25 * frame.widest)
        frame.foot.x() = 0;
    if (frame.widest - frame.foot.x() < least || frame.top.y() - frame.foot.y() < least)
        return std::nullopt;

    const StationCurve curve(station, kind);
    const auto girthOf = [&](const Vec2& place) {
        return std::ranges::min(
                   curve.nodes(), {},
                   [&](const StationCurve::Node& node) { return (node.position - place).norm(); })
            .girth;
    };
    const double from = girthOf(frame.foot);
    const double to = girthOf(frame.top);
    const auto firstAt = [&](int axis, double value) {
        for (const StationCurve::Node& node : curve.nodes())
            if (node.girth > from && node.position[axis] >= value)
                return curve.at(
                    findRoot([&](double girth) { return curve.at(girth)[axis] - value; }, from, node.girth));
        return frame.top;
    };
    const bool isFlat = frame.foot != points[frame.keel].position();
    frame.bottomEnd = frame.chines.empty() || isFlat ? firstAt(0, (frame.foot.x() + frame.widest) / 2)
                                                     : points[frame.chines.front()].position();
    frame.sideStart = frame.chines.empty() ? firstAt(1, std::lerp(frame.foot.y(), frame.top.y(), 0.7))
                                           : points[frame.chines.back()].position();
    findBilge(frame, curve, from, to);
    return frame;
}

std::optional<double> figureOf(const std::optional<Frame>& frame, SectionFigure figure)
{
    if (!frame || figure == SectionFigure::BilgeRadius)
        return frame ? frame->radius : std::nullopt;
    return figure == SectionFigure::Deadrise ? frame->deadrise() : frame->flare();
}

double leastSize(const Offsets& offsets)
{
    return 0.08 * boundsOf(offsets).sizes().tail<2>().minCoeff();
}

/// Slides every point as the place nearest to it on one line slides to its like on another.
void slideBetween(Station& station, const Frame& frame, const Polyline2& from, const Polyline2& to)
{
    for (int i = frame.keel; i < frame.sheer; ++i) {
        OffsetPoint& point = station.points[i];
        double least = std::numeric_limits<double>::infinity();
        Vec2 move = Vec2::Zero();
        for (std::size_t k = 0; k + 1 < from.size(); ++k) {
            const double t = nearestFraction(from[k], from[k + 1], point.position());
            const Vec2 near = from[k] + t * (from[k + 1] - from[k]);
            if ((near - point.position()).norm() < least) {
                least = (near - point.position()).norm();
                move = to[k] + t * (to[k + 1] - to[k]) - near;
            }
        }
        point.y += move.x();
        // The edge of a flat bottom stays on it.
        point.z += point.z == frame.foot.y() ? 0 : move.y();
    }
}

/// The station with more of the figure. `amount` is a length, and is zero for the station as it is.
Station withMore(Station station, const Frame& frame, SectionFigure figure, double amount)
{
    const Station original = station;
    const double height = frame.top.y() - frame.foot.y();
    const bool isFlat = frame.foot != original.points[frame.keel].position();
    if (figure == SectionFigure::BilgeRadius) {
        const double radius = frame.radius.value_or(0);
        slideBetween(station, frame, frame.ideal(radius), frame.ideal(radius + amount));
    } else if (!frame.chines.empty() && !(isFlat && figure == SectionFigure::Deadrise)) {
        const bool isBottom = figure == SectionFigure::Deadrise;
        std::vector<int> stops = frame.chines;
        stops.insert(stops.begin(), frame.keel);
        stops.push_back(frame.sheer);
        const std::size_t moved = isBottom ? 1 : stops.size() - 2;
        const Vec2 by = isBottom ? Vec2(0, amount) : Vec2(-amount, 0);
        for (const std::size_t stop : {moved - 1, moved + 1})
            carryPanel(station, original, stops[moved], stops[stop], by, Follow::Chord);
        station.points[stops[moved]].y += by.x();
        station.points[stops[moved]].z += by.y();
    } else {
        for (int i = frame.keel; i < frame.sheer; ++i) {
            OffsetPoint& point = station.points[i];
            const double out = (point.y - frame.foot.x()) / (frame.widest - frame.foot.x());
            const double under = 1 - (point.z - frame.foot.y()) / height;
            if (figure == SectionFigure::Deadrise)
                point.z += amount * out * under;
            else
                point.y -= amount * out * under;
        }
        if (isFlat && figure == SectionFigure::Deadrise)
            station.points.insert(station.points.begin(), {0, frame.foot.y()});
    }
    for (const int chine : frame.chines)
        station.points[chine + std::ssize(station.points) - std::ssize(original.points)].knuckle = true;
    return station;
}

/// Gives a station the value, or comes as near as it can.
void bringTo(Offsets& offsets, std::size_t index, SectionFigure figure, double value, bool gridded,
             double least)
{
    const Offsets before{{offsets.stations[index]}, offsets.waterlines, offsets.surface};
    const std::optional<Frame> frame = frameOf(before.stations[0], offsets.surface, least);
    const std::optional<double> present = figureOf(frame, figure);
    if (!frame || !present || std::abs(*present - value) < 1e-9)
        return;
    Offsets tried = before;
    // Empty where the station would be unsound.
    const auto missAt = [&](double amount) -> std::optional<double> {
        tried.stations[0] = withMore(before.stations[0], *frame, figure, amount);
        if (!isSound(tried, before))
            return std::nullopt;
        if (gridded)
            regrid(tried.stations[0], offsets);
        const std::optional<Frame> now = frameOf(tried.stations[0], offsets.surface, least);
        if (!now ||
            (now->foot - frame->foot).norm() > 1e-9) // a bilge that sinks below the keel is no longer one
            return std::nullopt;
        const std::optional<double> found = figureOf(now, figure);
        return found ? std::optional(*found - value) : std::nullopt;
    };
    const double size = (frame->top - frame->foot).norm();
    const double sign = value > *present ? 1 : -1;
    const auto fallsShort = [&](double amount) { return missAt(amount).value_or(sign) * sign < 0; };
    double near = 0;
    double far = sign * size / 256;
    while (std::abs(far) < size && fallsShort(far))
        near = std::exchange(far, 2 * far);
    for (int round = 0; round < 24; ++round) {
        const double middle = (near + far) / 2;
        (fallsShort(middle) ? near : far) = middle;
    }
    if (near != 0 && missAt(near))
        offsets.stations[index] = tried.stations[0];
}

} // namespace

QString nameOf(SectionFigure figure)
{
    return figure == SectionFigure::Deadrise ? Text::tr("Deadrise")
           : figure == SectionFigure::Flare  ? Text::tr("Flare")
                                             : Text::tr("Bilge radius");
}

std::optional<double> sectionFigure(const Offsets& offsets, std::size_t station, SectionFigure figure)
{
    return figureOf(frameOf(offsets.stations.at(station), offsets.surface, leastSize(offsets)), figure);
}

std::vector<int> usualStations(const Offsets& offsets, SectionFigure figure)
{
    const double least = leastSize(offsets);
    std::vector<int> having;
    for (int i = 0; i < std::ssize(offsets.stations); ++i)
        if (figureOf(frameOf(offsets.stations[i], offsets.surface, least), figure))
            having.push_back(i);
    std::vector<int> stations;
    for (int k = 0; k <= 4 && !having.empty(); ++k) {
        const double x =
            std::lerp(offsets.stations[having.front()].x, offsets.stations[having.back()].x, k / 4.0);
        const int nearest =
            std::ranges::min(having, {}, [&](int i) { return std::abs(offsets.stations[i].x - x); });
        if (stations.empty() || stations.back() != nearest)
            stations.push_back(nearest);
    }
    return stations;
}

void setSectionFigure(Offsets& offsets, SectionFigure figure, const std::vector<int>& stations,
                      std::size_t which, double value)
{
    const double least = leastSize(offsets);
    const auto figureAt = [&](const Offsets& table, std::size_t i) {
        return figureOf(frameOf(table.stations.at(i), table.surface, least), figure);
    };
    const QString place = quoted(Quantity::Length, offsets.stations.at(stations.at(which)).x, 4);
    const std::optional<double> present = figureAt(offsets, stations[which]);
    if (!present)
        throw Error(Text::tr("the station at x = %1 does not have this figure").arg(place));
    std::vector<double> pins;
    pins.reserve(stations.size());
    for (const int station : stations)
        pins.push_back(offsets.stations[station].x);
    const Batten batten(pins, which);
    const bool gridded = isGridded(offsets);

    Offsets changed = offsets;
    for (std::size_t i = 0; i < offsets.stations.size(); ++i)
        if (const double share = batten.at(offsets.stations[i].x); share != 0)
            if (const std::optional<double> own = figureAt(offsets, i))
                bringTo(changed, i, figure, *own + share * (value - *present), gridded, least);

    const bool isAngle = figure != SectionFigure::BilgeRadius;
    const double reached = figureAt(changed, stations[which]).value_or(*present);
    if (std::abs(reached - value) > (isAngle ? 0.05 * degree : 0.005 * std::max(value, least)))
        throw Error(Text::tr("that is out of reach at x = %1, where the nearest possible is %2")
                        .arg(place, isAngle ? evolute::figure(reached / degree, 3) + "°"
                                            : quoted(Quantity::Length, reached, 3)));
    offsets = std::move(changed);
}

} // namespace evolute
