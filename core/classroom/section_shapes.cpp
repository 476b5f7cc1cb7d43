#include "core/classroom/section_shapes.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/geometry/polygon.h"

#include <algorithm>

namespace evolute {

Outline trapezoid(double breadth, double depth, double bottom)
{
    Polyline2 corners{{bottom * breadth / 2, 0}, {breadth / 2, depth}, {-breadth / 2, depth}};
    if (bottom > 0)
        corners.emplace_back(-bottom * breadth / 2, 0);
    return {corners};
}

Outline ellipseOutline(double breadth, double depth)
{
    Polyline2 points;
    for (int angle = 0; angle < 360; ++angle)
        points.emplace_back(breadth / 2 * std::sin(angle * degree),
                            depth / 2 * (1 - std::cos(angle * degree)));
    return {points};
}

Outline twinHulls(double breadth, double depth, double share)
{
    const double outer = breadth / 2;
    const double inner = outer * (1 - share);
    return {withMirrorImage({{inner, 0.8 * depth}, {inner, 0}, {outer, 0}, {outer, depth}})};
}

Outline sternView(const Hull& hull, double x)
{
    Outline rings;
    const double tolerance = 1e-8 * hull.body().size();
    for (const Polyline2& line : stationOutline(hull, x)) {
        Polyline2 ring = simplified(line, tolerance);
        if (ring.size() > 1 && (ring.back() - ring.front()).norm() < tolerance)
            ring.pop_back();
        for (Vec2& point : ring)
            point.x() = -point.x();
        std::ranges::reverse(ring);
        if (ring.size() >= 3)
            rings.push_back(ring);
    }
    return rings;
}

Polyline2 withMirrorImage(const Polyline2& side)
{
    Polyline2 whole = side;
    for (auto point = side.rbegin(); point != side.rend(); ++point)
        if (point->x() != 0)
            whole.emplace_back(-point->x(), point->y());
    return whole;
}

Outline sectionFromRings(Outline rings, bool mirror, Warnings& warnings)
{
    if (rings.front().empty())
        return rings;
    const Eigen::AlignedBox2d box = boundsOf(rings);
    if (mirror && rings.size() > 1)
        throw Error(Text::tr("--mirror is for one line from keel to deck, and this table has several rings"));
    if (mirror)
        rings[0] = withMirrorImage(rings[0]);
    else if (box.min().x() == 0 && rings[0].front().x() == 0 && rings[0].front().y() == box.min().y() &&
             rings[0].size() > 4)
        warnings << Text::tr("the table was taken as the whole section; if it is one side, give --mirror");
    if (std::abs(box.min().y()) > 1e-9 * box.sizes().y())
        warnings << Text::tr(
                        "the draught is measured from z = 0, and the section's lowest point is at z = %1")
                        .arg(quoted(Quantity::Length, box.min().y()));
    return rings;
}

Outline standingOnOrigin(Outline outline, double unit)
{
    const Eigen::AlignedBox2d box = boundsOf(outline);
    for (Polyline2& ring : outline)
        for (Vec2& point : ring)
            point = unit * (point - Vec2(box.center().x(), box.min().y()));
    return outline;
}

Polyline2 editablePolygon(const Outline& outline)
{
    constexpr std::size_t mostCorners = 16;
    const Polyline2& largest = *std::ranges::max_element(
        outline, {}, [](const Polyline2& ring) { return std::abs(signedArea(ring)); });
    if (largest.size() <= mostCorners)
        return largest;
    const double size = boundsOf(outline).sizes().norm();
    const auto thinned = [&](const Polyline2& line, std::size_t most) {
        Polyline2 corners = line;
        for (double tolerance = 1e-3 * size; corners.size() > most;)
            corners = simplified(line, tolerance *= 1.3);
        return corners;
    };

    // A symmetric section must stay so, or it would list.
    Polyline2 side = clipped(largest, {-1, 0}, 0);
    if (std::abs(2 * signedArea(side) - signedArea(largest)) < 1e-6 * std::abs(signedArea(largest))) {
        for (Vec2& point : side)
            point.x() = point.x() < 1e-7 * size ? 0 : point.x();
        const auto keel = std::ranges::adjacent_find(
            side, [](const Vec2& a, const Vec2& b) { return a.x() == 0 && b.x() > 0; });
        std::rotate(side.begin(), keel == side.end() ? side.end() - 1 : keel, side.end());
        const auto deck =
            std::find_if(side.begin() + 1, side.end(), [](const Vec2& point) { return point.x() == 0; });
        if (deck != side.end() &&
            std::all_of(deck, side.end(), [](const Vec2& point) { return point.x() == 0; }))
            return withMirrorImage(thinned({side.begin(), deck + 1}, mostCorners / 2 + 1));
    }
    Polyline2 closed = largest;
    closed.push_back(largest.front());
    closed = thinned(closed, mostCorners + 1);
    closed.pop_back();
    return closed;
}

} // namespace evolute
