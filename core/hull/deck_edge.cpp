#include "core/hull/deck_edge.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/numerics/cubic.h"
#include "core/numerics/steps.h"

#include <algorithm>

namespace evolute {

Polyline3 estimatedDeckEdge(const Body& body)
{
    Polyline3 edge;
    for (const double x : evenValues(body.bounds().min().x(), body.bounds().max().x(), 80)) {
        const std::vector<Segment> outline = body.station(x);
        // The outline runs anticlockwise, so faces that look up run to starboard.
        std::vector<Segment> upward;
        std::ranges::copy_if(outline, std::back_inserter(upward), [&](const Segment& s) {
            return s.from.y() - s.to.y() > 0.8 * (s.to - s.from).norm() + 1e-9 * body.size();
        });
        const auto isOpen = [&](const Segment& face) {
            const Vec3 middle = (face.from + face.to) / 2;
            return std::ranges::none_of(outline, [&](const Segment& s) {
                return s.from.y() < middle.y() && s.to.y() > middle.y() &&
                       std::min(s.from.z(), s.to.z()) > middle.z();
            });
        };
        std::ranges::sort(upward, {}, [](const Segment& s) { return s.to.y(); });
        const auto starboard = std::ranges::find_if(upward, isOpen);
        if (starboard == upward.end())
            continue;
        edge.push_back(starboard->to);
        edge.push_back(std::find_if(upward.rbegin(), upward.rend(), isOpen)->from);
    }
    return edge;
}

Polyline3 markedDeckEdge(const Body& body, Polyline2 line)
{
    for (const Vec2& point : line)
        if (point.y() > body.bounds().max().z() + 0.1 * body.bounds().sizes().z())
            throw Error(
                Text::tr("the deck edge is marked at z = %1, but the hull's highest point is at z = %2")
                    .arg(quoted(Quantity::Length, point.y()),
                         quoted(Quantity::Length, body.bounds().max().z())));
    std::ranges::stable_sort(line, {}, [](const Vec2& point) { return point.x(); });
    std::vector<double> xs;
    std::vector<double> zs;
    for (const Vec2& point : line) { // two heights at one x are a step
        xs.push_back(xs.empty() ? point.x() : std::max(point.x(), xs.back() + 1e-9 * body.size()));
        zs.push_back(point.y());
    }
    std::vector<double> places = evenValues(body.bounds().min().x(), body.bounds().max().x(), 80);
    places.insert(places.end(), xs.begin(), xs.end());
    std::ranges::sort(places);

    Polyline3 edge;
    for (const double x : places) {
        const double top = xs.size() == 1 ? zs.front() : interpolated(xs, zs, x);
        Polyline3 below;
        for (const auto& [from, to] : body.station(x)) {
            if (from.z() <= top)
                below.push_back(from);
            if ((from.z() <= top) != (to.z() <= top))
                below.push_back(from + (to - from) * ((top - from.z()) / (to.z() - from.z())));
        }
        if (below.empty())
            continue;
        for (const int side : {-1, 1})
            edge.push_back(std::ranges::max(
                below, {}, [side](const Vec3& point) { return side * point.y() + point.z(); }));
    }
    if (edge.empty())
        throw Error(Text::tr("the marked deck edge lies below the hull, whose lowest point is at z = %1")
                        .arg(quoted(Quantity::Length, body.bounds().min().z())));
    return edge;
}

std::optional<double> firstDeckhouseStation(const Offsets& offsets)
{
    const Box bounds = boundsOf(offsets);
    for (const Station& station : offsets.stations) {
        const std::vector<OffsetPoint>& points = station.points;
        if (points.size() < 4 || points.back().y < sameHeight || isLoop(station))
            continue; // a station that goes on to the centreline has its deck edge found with its curve
        double widestAbove = points.back().y;
        for (std::size_t i = points.size() - 2; i >= 2; --i) {
            widestAbove = std::max(widestAbove, points[i].y);
            const OffsetPoint& outer = points[i - 1];
            const Vec2 step = points[i].position() - outer.position();
            // The top of a bulb is a ledge too, but a narrow one.
            if (std::abs(step.y()) < -0.4 * step.x() && outer.y - widestAbove > 0.05 * outer.y &&
                outer.y > 0.5 * bounds.max().y() && points.back().z - points[i].z > 0.05 * bounds.sizes().z())
                return station.x;
        }
    }
    return std::nullopt;
}

std::optional<double> stepUpAmidships(Polyline3 edge, const Box& bounds, double midships)
{
    std::erase_if(edge, [&](const Vec3& point) { return point.y() < bounds.center().y(); });
    if (edge.empty())
        return std::nullopt;
    const Vec3 middle =
        std::ranges::min(edge, {}, [&](const Vec3& point) { return std::abs(point.x() - midships); });
    const double rise =
        middle.z() - std::ranges::min(edge, {}, [](const Vec3& point) { return point.z(); }).z();
    if (rise < 0.15 * (middle.z() - bounds.min().z()))
        return std::nullopt;
    for (const Vec3& low : edge)
        for (const Vec3& high : edge)
            if (low.z() < middle.z() - rise / 2 && high.z() - low.z() > rise / 2 &&
                std::abs(high.x() - low.x()) < 0.11 * bounds.sizes().x())
                return rise;
    return std::nullopt;
}

Polyline3 withoutAppendages(Polyline3 edge, const Box& bounds)
{
    if (edge.empty())
        return edge;
    Polyline3 byHeight = edge;
    std::ranges::sort(byHeight, {}, [](const Vec3& point) { return point.z(); });
    const double low = std::lerp(bounds.min().z(), byHeight[byHeight.size() / 2].z(), 0.85);
    std::erase_if(edge, [&](const Vec3& point) {
        return point.z() < low && std::abs(point.y() - bounds.center().y()) < 0.2 * bounds.sizes().y();
    });
    return edge;
}

} // namespace evolute
