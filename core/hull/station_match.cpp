#include "core/hull/station_match.h"

#include "core/base/units.h"
#include "core/geometry/polygon.h"
#include "core/numerics/parallel.h"

#include <algorithm>

namespace evolute {
namespace {

using Link = StationMatch::Link;
using Nodes = std::vector<std::size_t>;

/// The side's nodes at each of its heights, in order: a level run gives its two ends.
struct Level {
    double z;
    double firstGirth;
    double lastGirth;
};

std::vector<Level> levelsOf(const StationCurve& curve)
{
    std::vector<Level> levels;
    for (std::size_t i = 0; i <= curve.deckEdge(); ++i) {
        const StationCurve::Node& node = curve.nodes()[i];
        if (!levels.empty() && std::abs(node.position.y() - levels.back().z) <= sameHeight)
            levels.back().lastGirth = node.girth;
        else
            levels.push_back({node.position.y(), node.girth, node.girth});
    }
    return levels;
}

/// Links along common waterlines, or none if the stations do not share most of their heights.
std::vector<Link> waterlineLinks(const StationCurve& aft, const StationCurve& forward)
{
    const std::vector<Level> first = levelsOf(aft);
    const std::vector<Level> second = levelsOf(forward);
    std::vector<Link> links;
    auto next = second.begin();
    for (const Level& level : first) {
        const auto twin = std::find_if(next, second.end(), [&](const Level& other) {
            return std::abs(other.z - level.z) <= sameHeight;
        });
        if (twin == second.end())
            continue;
        links.push_back({level.firstGirth, twin->firstGirth});
        links.push_back({level.lastGirth, twin->lastGirth});
        next = twin + 1;
    }
    // Keel and deck edge may each lie between waterlines.
    const std::size_t shared = links.size() / 2;
    return 2 * shared + 2 >= std::min(first.size(), second.size()) ? links : std::vector<Link>{};
}

/// True if the `count + 1` offsets of each side meet a common waterline at different places in their order.
bool sharesHeightsOutOfOrder(const StationCurve& aft, const StationCurve& forward, std::size_t count)
{
    const auto level = [&](std::size_t i, std::size_t j) {
        return std::abs(aft.nodes()[aft.firstOffset() + i].position.y() -
                        forward.nodes()[forward.firstOffset() + j].position.y()) <= sameHeight;
    };
    for (std::size_t i = 1; i < count; ++i)
        for (std::size_t j = 1; j < count && !level(i, i); ++j)
            if (level(i, j))
                return true;
    return false;
}

/// The nodes of the side that are marked as knuckles or, with `unmarked`, plainly are corners.
Nodes cornersOf(const StationCurve& curve, bool unmarked)
{
    Nodes corners;
    for (std::size_t i = 1; i < curve.deckEdge(); ++i)
        if (curve.nodes()[i].knuckle || (unmarked && std::abs(curve.turnAt(i)) > 35 * degree))
            corners.push_back(i);
    return corners;
}

double nearestGirth(const StationCurve& curve, const Vec2& point)
{
    const std::vector<StationCurve::Node>& nodes = curve.nodes();
    double least = (nodes[0].position - point).norm();
    double girth = 0;
    for (std::size_t i = 0; i < curve.deckEdge(); ++i) {
        const double t = nearestFraction(nodes[i].position, nodes[i + 1].position, point);
        const double distance =
            (nodes[i].position + t * (nodes[i + 1].position - nodes[i].position) - point).norm();
        if (distance < least) {
            least = distance;
            girth = std::lerp(nodes[i].girth, nodes[i + 1].girth, t);
        }
    }
    return girth;
}

/// Pairs corners in order, at the least total distance. One without a partner fades out at the
/// nearest point of the other station; those links come last, since they yield to the pairs.
std::vector<Link> cornerLinks(const StationCurve& aft, const StationCurve& forward, bool unmarked)
{
    const Nodes a = cornersOf(aft, unmarked);
    const Nodes b = cornersOf(forward, unmarked);
    const bool allPair =
        !a.empty() && a.size() == b.size() && a == cornersOf(aft, false) && b == cornersOf(forward, false);
    const double alone = (allPair ? 100 : 0.15) * std::max(aft.girth(), forward.girth());
    const auto paired = [&](std::size_t i, std::size_t j) {
        const bool alike = allPair || aft.turnAt(a[i]) * forward.turnAt(b[j]) >= 0;
        return alike ? (aft.nodes()[a[i]].position - forward.nodes()[b[j]].position).norm() : 3 * alone;
    };
    // cost[i][j] is the least for the corners from a[i] and b[j] onwards.
    std::vector cost(a.size() + 1, std::vector<double>(b.size() + 1));
    for (std::size_t i = a.size() + 1; i-- > 0;)
        for (std::size_t j = b.size() + 1; j-- > 0;)
            cost[i][j] = i == a.size() || j == b.size()
                             ? alone * static_cast<double>(a.size() - i + b.size() - j)
                             : std::min(paired(i, j) + cost[i + 1][j + 1],
                                        alone + std::min(cost[i + 1][j], cost[i][j + 1]));

    std::vector<Link> pairs;
    std::vector<Link> fading;
    // A marked knuckle, such as the root of a fin, has a better claim than a mere corner, such as its tip.
    std::ptrdiff_t marked = 0;
    const auto fade = [&](const StationCurve::Node& node, const Link& link) {
        fading.insert(node.knuckle ? fading.begin() + marked++ : fading.end(), link);
    };
    for (std::size_t i = 0, j = 0; i < a.size() || j < b.size();) {
        const bool both = i < a.size() && j < b.size();
        if (both && paired(i, j) + cost[i + 1][j + 1] <= alone + std::min(cost[i + 1][j], cost[i][j + 1])) {
            pairs.push_back({aft.nodes()[a[i++]].girth, forward.nodes()[b[j++]].girth});
        } else if (both ? cost[i + 1][j] <= cost[i][j + 1] : i < a.size()) {
            const StationCurve::Node& node = aft.nodes()[a[i++]];
            fade(node, {node.girth, nearestGirth(forward, node.position)});
        } else {
            const StationCurve::Node& node = forward.nodes()[b[j++]];
            fade(node, {nearestGirth(aft, node.position), node.girth});
        }
    }
    // In a grid the waterlines already lead a lone knuckle to the right place.
    if (unmarked)
        pairs.insert(pairs.end(), fading.begin(), fading.end());
    return pairs;
}

} // namespace

StationMatch::StationMatch(const StationCurve& aft, const StationCurve& forward, bool byIndex)
    : m_anchors{{0, 0}, {aft.girth(), forward.girth()}}
{
    const auto addNodes = [&](std::size_t a, std::size_t b) {
        add({aft.nodes()[a].girth, forward.nodes()[b].girth});
    };
    addNodes(aft.deckEdge(), forward.deckEdge());

    const std::vector<Link> waterlines = waterlineLinks(aft, forward);
    const std::size_t count = aft.deckEdge() - aft.firstOffset();
    const bool grid = !waterlines.empty();
    // A few points to a station are named lines, such as keel, chine and sheer.
    const bool inOrder = count == forward.deckEdge() - forward.firstOffset() && (byIndex || count <= 5) &&
                         (!grid || !sharesHeightsOutOfOrder(aft, forward, count));
    if (inOrder && cornersOf(aft, false) == cornersOf(forward, false)) {
        for (std::size_t i = 0; i < count; ++i)
            addNodes(aft.firstOffset() + i, forward.firstOffset() + i);
        return;
    }
    const Nodes aftCorners = cornersOf(aft, false);
    Nodes forwardCorners = cornersOf(forward, false);
    if (forward.nodes()[0].knuckle && aftCorners.size() == forwardCorners.size() + 1) {
        forwardCorners.insert(forwardCorners.begin(), 0); // the lowest chine ends on the stem
        for (std::size_t i = 0; i < aftCorners.size(); ++i)
            addNodes(aftCorners[i], forwardCorners[i]);
    } else {
        for (const Link& link : cornerLinks(aft, forward, !grid))
            add(link);
    }
    if (grid) {
        addNodes(aft.firstOffset(), forward.firstOffset());
        // Over a rising keel the waterlines run across the bottom, not along it, and following them
        // would make the smooth surface wavy. There the lines fan out evenly from the keel instead.
        const Vec2 keels(aft.nodes()[0].position.y(), forward.nodes()[0].position.y());
        const double fanTop =
            aft.isSmooth() ? keels.maxCoeff() + 4 * std::abs(keels[0] - keels[1]) : keels.minCoeff();
        const double side = aft.nodes()[aft.deckEdge()].position.y() - keels.maxCoeff();
        for (const Link& link : waterlines)
            if (aft.at(link[0]).y() >= std::min(fanTop, keels.maxCoeff() + 0.7 * side) ||
                aft.at(link[0]).x() * forward.at(link[1]).x() == 0)
                add(link);
    }
}

void StationMatch::add(const Link& link)
{
    // A link that would cross an earlier one, which has the better claim, is dropped.
    const auto next = std::ranges::lower_bound(m_anchors, link);
    if (next != m_anchors.begin() && next != m_anchors.end() && *next != link && (*next)[1] >= link[1] &&
        (*std::prev(next))[1] <= link[1])
        m_anchors.insert(next, link);
}

double StationMatch::follow(int from, double girth, double preferred) const
{
    const int to = 1 - from;
    const double tolerance = 1e-11 * m_anchors.back()[from];
    const auto own = [from](const Link& link) { return link[from]; };
    const auto first = std::ranges::lower_bound(m_anchors, girth - tolerance, {}, own);
    const auto last = std::ranges::upper_bound(m_anchors, girth + tolerance, {}, own);
    if (first != last)
        return std::clamp(preferred, (*first)[to], (*std::prev(last))[to]);
    const Link& before = *std::prev(first);
    return std::lerp(before[to], (*first)[to], (girth - before[from]) / ((*first)[from] - before[from]));
}

std::vector<StationMatch> matchesOf(const std::vector<Station>& stations,
                                    const std::vector<StationCurve>& curves)
{
    const bool byIndex = std::ranges::all_of(
        stations, [&](const Station& station) { return station.points.size() == stations[0].points.size(); });
    if (curves.empty())
        return {};
    return madeInParallel(curves.size() - 1, curves.size() * curves[curves.size() / 2].nodes().size() > 3000,
                          [&](std::size_t i) { return StationMatch(curves[i], curves[i + 1], byIndex); });
}

} // namespace evolute
