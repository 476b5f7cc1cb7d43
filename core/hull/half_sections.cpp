#include "core/hull/half_sections.h"

#include "core/base/quoting.h"
#include "core/geometry/polygon.h"
#include "core/hull/outlines.h"
#include "core/numerics/steps.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// The port half of a station as one line from keel to deck. Pieces on the centreline follow each other up
/// it; a piece clear of it, such as a skeg, is tied in by a line there and back, which has no area.
Polyline2 portLine(const Hull& hull, double x, double tolerance)
{
    Outline central;
    Outline loose;
    for (const Polyline2& ring : stationOutline(hull, x)) {
        if (std::ranges::all_of(ring, [](const Vec2& point) { return point.x() > 0; })) {
            Polyline2 loop(ring.begin(), ring.end() - 1);
            std::rotate(
                loop.begin(),
                std::ranges::min_element(loop, {}, [](const Vec2& p) { return p.y() + 1e-3 * p.x(); }),
                loop.end());
            loop.push_back(loop.front());
            loose.push_back(simplified(loop, tolerance));
        } else {
            // Starting to starboard keeps each port piece in one run.
            Polyline2 loop(ring.begin(), ring.end() - 1);
            std::rotate(loop.begin(), std::ranges::min_element(loop, {}, [](const Vec2& p) { return p.x(); }),
                        loop.end());
            loop.push_back(loop.front());
            for (const Polyline2& piece : portSide({loop}, 0))
                central.push_back(simplified(piece, tolerance));
        }
    }
    std::ranges::sort(central, {},
                      [](const Polyline2& piece) { return std::min(piece.front().y(), piece.back().y()); });
    Polyline2 line;
    for (const Polyline2& piece : central)
        line.insert(line.end(), piece.begin(), piece.end());
    for (Polyline2& loop : loose) {
        if (line.empty()) {
            line = loop;
            continue;
        }
        loop.pop_back();
        const auto nearestOf = [&](const Vec2& point) {
            return std::ranges::min_element(line, {},
                                            [&](const Vec2& other) { return (other - point).norm(); });
        };
        std::rotate(loop.begin(),
                    std::ranges::min_element(
                        loop, {}, [&](const Vec2& point) { return (*nearestOf(point) - point).norm(); }),
                    loop.end());
        const auto tie = nearestOf(loop.front());
        loop.insert(loop.end(), {loop.front(), *tie});
        line.insert(tie + 1, loop.begin(), loop.end());
    }
    return line;
}

/// Between the chords to the first points that lie over `reach` away, which passes over a seam's ripples.
double turnOver(const Polyline2& line, std::size_t at, double reach)
{
    std::size_t first = at - 1;
    std::size_t last = at + 1;
    while (first > 0 && (line[first] - line[at]).norm() < reach)
        --first;
    while (last + 1 < line.size() && (line[last] - line[at]).norm() < reach)
        ++last;
    const Vec2 before = line[at] - line[first];
    const Vec2 after = line[last] - line[at];
    return std::abs(std::atan2(cross(before, after), before.dot(after)));
}

} // namespace

void checkSymmetry(const Hull& hull)
{
    const Box& box = hull.bounds();
    const double offCentre = hull.body().immerse({{}, box.max().z() + 1}).buoyancyCentre.y();
    if (std::max(std::abs(offCentre), std::abs(box.center().y())) > 2e-3 * box.sizes().y())
        throw Error(
            Text::tr("stations describe a hull that is symmetric about y = 0, but this hull's volume is "
                     "centred on y = %1 and its breadth on %2")
                .arg(quoted(Quantity::Length, offCentre, 3), quoted(Quantity::Length, box.center().y(), 3)));
}

std::vector<double> stationPositions(const Hull& hull, int count, const std::vector<double>& given)
{
    const Box& box = hull.bounds();
    std::map<double, Vec3> known;
    const auto areasAt = [&](double x) {
        const auto area = [&](double share) {
            return hull.body().sectionArea(x, std::lerp(box.min().z(), box.max().z(), share));
        };
        const auto found = known.find(x);
        return found != known.end() ? found->second
                                    : known[x] = Vec3(2 * area(0.25), 1.5 * area(0.5), area(1));
    };
    // Just inside the ends, where even a pointed hull has a section.
    const double margin = 1e-5 * box.sizes().x();
    std::vector<double> xs =
        evenValues(box.min().x() + margin, box.max().x() - margin, std::max(count / 2, 1));
    if (!given.empty()) {
        xs = {xs.front(), xs.back()};
        for (const double x : given)
            if (x > xs[xs.size() - 2] + margin && x < xs.back() - margin)
                xs.insert(xs.end() - 1, x);
    }
    while (std::ssize(xs) < count) {
        std::size_t worst = 0;
        double worstMisfit = -1;
        for (std::size_t i = 0; i + 1 < xs.size(); ++i) {
            const double width = xs[i + 1] - xs[i];
            const double misfit =
                width * (areasAt((xs[i] + xs[i + 1]) / 2) - (areasAt(xs[i]) + areasAt(xs[i + 1])) / 2).norm();
            if (width > 40 * margin && misfit > worstMisfit) {
                worst = i;
                worstMisfit = misfit;
            }
        }
        if (worstMisfit < 1e-8 * hull.body().volume())
            break;
        xs.insert(xs.begin() + static_cast<std::ptrdiff_t>(worst) + 1, (xs[worst] + xs[worst + 1]) / 2);
    }
    return xs;
}

HalfSection halfSection(const Hull& hull, const std::vector<Segment>& creases, double x)
{
    const double reach = 1e-3 * hull.bounds().sizes().tail<2>().norm();
    HalfSection section{portLine(hull, x, 1e-3 * reach)};
    const Polyline2& line = section.line;
    Polyline2 marks;
    for (const auto& [from, to] : creases)
        if ((from.x() < x) != (to.x() < x))
            marks.emplace_back((from + (to - from) * ((x - from.x()) / (to.x() - from.x()))).tail<2>());
    double lastTurn = 0;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const double turn = turnOver(line, i, reach);
        const bool isMarked = std::ranges::any_of(
            marks, [&](const Vec2& mark) { return (mark - line[i]).norm() < 0.01 * reach; });
        // It begins or ends a stretch up the centreplane, as between a bulb and the stem above it.
        const bool isCentral = std::ranges::any_of(std::array{i - 1, i + 1}, [&](std::size_t other) {
            return std::max(line[i].x(), line[other].x()) < 1e-3 * reach &&
                   (line[i] - line[other]).norm() > reach;
        });
        if (!isCentral && (turn < (isMarked ? 4 : 50) * degree ||
                           std::min((line[i] - line.front()).norm(), (line[i] - line.back()).norm()) < reach))
            continue;
        // Of two that lie close together, the sharper is the corner.
        const double sharpness = isCentral ? 2 * pi : turnOver(line, i, 0);
        const bool isClose =
            !section.corners.empty() && (line[section.corners.back()] - line[i]).norm() < 2 * reach;
        if (isClose && !isCentral && sharpness <= lastTurn)
            continue;
        if (isClose && lastTurn < 2 * pi)
            section.corners.pop_back();
        section.corners.push_back(i);
        lastTurn = sharpness;
    }
    return section;
}

} // namespace evolute
