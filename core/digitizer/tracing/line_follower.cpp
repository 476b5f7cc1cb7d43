#include "core/digitizer/tracing/line_follower.h"

#include "core/base/units.h"
#include "core/digitizer/strokes.h"
#include "core/geometry/polygon.h"
#include "core/numerics/quantile.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <span>

namespace evolute {
namespace {

constexpr double paceLength = 3;
constexpr double amountScale = 140;
/// For each pixel of bare paper, where a pixel of the stroke earns 1. A dotted line still pays.
constexpr double bareCost = 0.4;

Vec2 wayOf(double heading)
{
    return {std::cos(heading), std::sin(heading)};
}

double headingOf(const Vec2& way)
{
    return std::atan2(way.y(), way.x());
}

double turnBetween(double first, double second)
{
    return std::abs(std::remainder(first - second, 2 * pi));
}

} // namespace

struct LineFollower::Node {
    Pose pose;
    double bend = 0; ///< The running mean of its turns.
    double score = 0;
    double richest = 0; ///< The score at `end`.
    double debt = 0;    ///< How far it has fallen since.
    int end = 0;        ///< The node at which this way would end.
    int parent = -1;
    bool isOnInk = true;
    double run = 0; ///< How far it has been on ink, or off it.
};

LineFollower::LineFollower(const InkImage::Layers& layers, int level, const Pen& pen, LineHints hints)
    : m_layers(layers), m_level(level), m_ink(layers.ink[level]), m_pen(pen), m_hints(std::move(hints)),
      m_unit(std::clamp(std::sqrt(static_cast<double>(m_ink.total())) / 1200, 1.0, 2.0)),
      m_amounts(m_ink.size(), 0)
{
    markGrid();
    if (!m_hints.taken.empty())
        m_taken = cv::Mat1b(m_ink.size(), std::uint8_t{0});
    for (const Polyline2& line : m_hints.taken) {
        std::vector<cv::Point> points;
        for (const Vec2& point : line)
            points.emplace_back(cvRound(toLevel(point, level).x()), cvRound(toLevel(point, level).y()));
        cv::polylines(m_taken, points, false, 1, 2);
    }
}

bool LineFollower::isTaken(const Vec2& place) const
{
    const cv::Point pixel(cvRound(place.x()), cvRound(place.y()));
    return cv::Rect({}, m_taken.size()).contains(pixel) && m_taken(pixel) != 0;
}

double LineFollower::amountAt(int x, int y)
{
    std::uint8_t& known = m_amounts(y, x);
    if (known == 0) {
        const cv::Vec3b& ink = m_ink(y, x);
        known =
            static_cast<std::uint8_t>(1 + amountScale * m_pen.amountIn(Vec3(ink[0], ink[1], ink[2]) / 255));
    }
    return known - 1;
}

double LineFollower::amountAt(const Vec2& place)
{
    if (!(place.x() >= 0 && place.y() >= 0 && place.x() < m_ink.cols - 1 && place.y() < m_ink.rows - 1))
        return 0;
    const int x = static_cast<int>(place.x());
    const int y = static_cast<int>(place.y());
    const double right = place.x() - x;
    const double upper = amountAt(x, y) * (1 - right) + amountAt(x + 1, y) * right;
    const double lower = amountAt(x, y + 1) * (1 - right) + amountAt(x + 1, y + 1) * right;
    return (upper + (place.y() - y) * (lower - upper)) / amountScale;
}

/// The ink across the stroke's width, so that a thinner line has less. A filled area is no line, nor is its
/// edge.
double LineFollower::crest(const Vec2& place, const Vec2& way)
{
    const Vec2 across(-way.y(), way.x());
    const Vec2 third = across * m_stroke.width / 3;
    const double middle =
        (amountAt(place + way + third) + amountAt(place - way - third) + amountAt(place + way - third) +
         amountAt(place - way + third) + 2 * amountAt(place)) /
        6;
    if (middle < 0.1 * m_stroke.strength)
        return middle;
    const Vec2 side = across * (m_stroke.width / 2 + 2);
    double filled = 0;
    for (const double sign : {-1, 1})
        if (const double near = amountAt(place + sign * side); near > 0.5 * middle)
            filled = std::max(filled, std::min({near, amountAt(place + 1.5 * sign * side),
                                                amountAt(place + 2.1 * sign * side)}));
    return middle - 0.7 * filled;
}

void LineFollower::markGrid()
{
    for (cv::Mat1b& grid : m_grid)
        grid = cv::Mat1b(m_ink.rows / 2 + 1, m_ink.cols / 2 + 1, std::uint8_t{0});
    std::array<double, 2> longest{};
    for (const StraightLine& line : m_layers.straightLines())
        longest[line.axis] = std::max(longest[line.axis], line.length());
    for (const StraightLine& line : m_layers.straightLines()) {
        if (m_clickedLine && m_clickedLine->from == line.from)
            continue;
        const Vec2 from = toLevel(line.from, m_level);
        const Vec2 to = toLevel(line.to, m_level);
        const Vec2 way = (to - from).normalized();
        std::vector<double> crests;
        crests.reserve(40);
        for (int i = 0; i < 40; ++i)
            crests.push_back(crest(from + (to - from) * (i + 0.5) / 40, way));
        if (line.length() < 0.5 * longest[line.axis] && quantile(crests, 0.3) > 0.8 * m_stroke.strength)
            continue; // short, and as heavy as the curve: it is a level stretch of that
        const auto point = [](const Vec2& place) {
            return cv::Point(cvRound(8 * place.x()), cvRound(8 * place.y()));
        };
        cv::line(m_grid[line.axis], point(from - 12 * way), point(to + 12 * way),
                 amountScale * std::max(quantile(crests, 0.6), 0.0), 3, cv::LINE_8, 4);
    }
}

double LineFollower::gridAt(const Vec2& place, const Vec2& way) const
{
    const int axis = std::abs(way.x()) > std::abs(way.y()) ? 0 : 1;
    const cv::Point cell(cvRound(place.x() / 2), cvRound(place.y() / 2));
    return std::abs(way[1 - axis]) < 0.3 && cv::Rect({}, m_grid[axis].size()).contains(cell)
               ? m_grid[axis](cell) / amountScale
               : 0;
}

double LineFollower::rewardAt(const Vec2& place, const Vec2& way)
{
    // Where something else hides the line, or it may be the grid alone, nothing speaks for it or against it.
    constexpr double neutral = -0.08;
    const double amount = crest(place, way);
    const double share = amount / m_stroke.strength;
    if (share < 0.4) {
        const bool isHidden = amountAt(place) > 0.8 * m_stroke.strength ||
                              m_layers.isIgnored(fromLevel(place, m_level)) ||
                              sampleAt(m_ink, place).norm() - amountAt(place) > 0.6 * m_stroke.strength;
        return isHidden ? neutral : -bareCost;
    }
    const double reward =
        share > 1.7 ? 0.3
                    : std::min(-bareCost + (1 + bareCost) * (share - 0.4) / 0.33, isTaken(place) ? 0.8 : 1.0);
    return amount < 1.3 * gridAt(place, way) ? std::min(reward, neutral) : reward;
}

std::optional<LineFollower::Pose> LineFollower::seedNear(const Vec2& click, double reach)
{
    std::array<std::pair<double, Pose>, 2> best{}; // off the grid, and on it
    for (int turn = 0; turn < 60; ++turn) {
        const Vec2 way = wayOf(turn * 3 * degree);
        for (int offset = -8; offset <= 8; ++offset) {
            const Vec2 place = click + Vec2(-way.y(), way.x()) * reach * offset / 8;
            std::array<double, 2> sums{};
            for (int k = -7; k <= 7; ++k) {
                const Vec2 at = place + 2.5 * k * way;
                const double amount = crest(at, way);
                sums[amount < 1.3 * gridAt(at, way) ? 1 : 0] += std::sqrt(std::max(amount - 0.06, 0.0)) / 15;
            }
            for (const int kind : {0, 1})
                if (const double score = sums[kind] * (1 - 0.35 * std::abs(offset) / 8);
                    score > best[kind].first)
                    best[kind] = {score, {place, turn * 3 * degree}};
        }
    }
    if (best[0].first > std::max(0.15, 0.3 * best[1].first))
        return best[0].second;
    if (best[1].first < 0.15)
        return std::nullopt;
    const Vec2 pixel = fromLevel(best[1].second.place, m_level);
    const Vec2 way = wayOf(best[1].second.heading);
    m_clickedLine = std::ranges::min(m_layers.straightLines(), {}, [&](const StraightLine& line) {
        return std::abs(way[line.axis]) < 0.7 ? INFINITY
                                              : std::abs(line.at(pixel[line.axis]) - pixel[1 - line.axis]);
    });
    markGrid();
    return best[1].second;
}

const LineFollower::Stroke& LineFollower::learnStroke(const Polyline2& points)
{
    std::vector<std::pair<std::size_t, StrokeCut>> cuts;
    std::vector<double> peaks;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Vec2 normal = normalAt(points, i, 3, false);
        if (const auto cut = cutAcross([&](double at) { return amountAt(points[i] + at * normal); }, 0, 14)) {
            cuts.emplace_back(i, *cut);
            peaks.push_back(cut->peak);
        }
    }
    // The gaps of a dashed line say nothing of its stroke, and markers and crossings make it wider.
    std::erase_if(cuts,
                  [least = 0.6 * quantile(peaks, 0.7)](const auto& cut) { return cut.second.peak < least; });
    if (cuts.empty())
        return m_stroke;
    std::vector<double> values;
    values.reserve(cuts.size());
    for (const auto& [i, cut] : cuts)
        values.push_back(cut.width);
    m_stroke.width = std::max(quantile(values, 0.35), 1.5);
    values.clear();
    for (const auto& [i, cut] : cuts) {
        const Vec2 normal = normalAt(points, i, 3, false);
        values.push_back(crest(points[i] + cut.middle * normal, {normal.y(), -normal.x()}));
    }
    m_stroke.strength = std::max(quantile(values, 0.5), 0.08);
    markGrid();
    learnDashes(points);
    return m_stroke;
}

void LineFollower::learnDashes(const Polyline2& points)
{
    const Polyline2 line = resampled(points, 1);
    std::array<std::vector<double>, 2> runs; // of paper, and of ink
    bool wasInked = true;
    for (std::size_t i = 0, start = 0; i < line.size(); ++i) {
        const Vec2 normal = normalAt(line, i, 6, false);
        const bool isInked = std::max({amountAt(line[i]), amountAt(line[i] + 1.5 * normal),
                                       amountAt(line[i] - 1.5 * normal)}) > 0.6 * m_stroke.strength;
        if (isInked != wasInked && start > 0)
            runs[wasInked ? 1 : 0].push_back(static_cast<double>(i - start));
        if (std::exchange(wasInked, isInked) != isInked)
            start = i + (i == 0 ? 1 : 0);
    }
    const bool isDashed = runs[0].size() >= 3 && !runs[1].empty();
    m_stroke.gap = isDashed ? 1.3 * quantile(runs[0], 0.7) + 2 * paceLength : 0;
    m_stroke.dash = isDashed ? 1.5 * std::ranges::max(runs[1]) + 4 * m_stroke.width + 2 * paceLength : 0;
}

LineFollower::Way LineFollower::search(const Pose& start, double length,
                                       const std::vector<Crossing>& crossings)
{
    constexpr std::array turns{0.0,   1.2,  -1.2,  3.5,  -3.5,  9.0,  -9.0, 20.0,
                               -20.0, 35.0, -35.0, 52.0, -52.0, 72.0, -72.0};
    constexpr std::size_t beamWidth = 60;
    constexpr int delay = 16; // paces, after which a fork is settled
    const double greatestDebt = 50 * m_unit;
    const Vec2 forward = m_hints.advances
                             ? Vec2(std::copysign(1.0, wayOf(start.heading).dot(*m_hints.advances)) *
                                    m_hints.advances->normalized())
                             : Vec2::Zero();
    const auto mayGo = [&](const Pose& pose, const Vec2& way) {
        return way.dot(forward) > -0.12 && pose.place.minCoeff() > 0 && pose.place.x() < m_ink.cols - 1 &&
               pose.place.y() < m_ink.rows - 1 &&
               std::ranges::none_of(crossings,
                                    [&](const Crossing& crossing) {
                                        return (pose.place - crossing.place).squaredNorm() < 30 * 30 &&
                                               turnBetween(pose.heading, crossing.heading) > 14 * degree;
                                    }) &&
               (!m_hints.allows || m_hints.allows(fromLevel(pose.place, m_level)));
    };
    std::vector<Node> nodes{{start}};
    const auto ancestor = [&](int node) {
        for (int back = 0; back < delay && nodes[node].parent >= 0; ++back)
            node = nodes[node].parent;
        return node;
    };
    int end = 0;
    std::vector<Node> next;
    std::vector<std::int64_t> cells;
    for (int first = 0, pace = 0; first < std::ssize(nodes) && pace * paceLength < length; ++pace) {
        next.clear();
        const int last = static_cast<int>(nodes.size());
        for (int i = first; i < last; ++i) {
            const Node& node = nodes[i];
            for (const double turn : std::span(turns).first(i - first < 8  ? turns.size()
                                                            : node.isOnInk ? 7
                                                                           : 3)) {
                const double heading = node.pose.heading + node.bend + turn * degree;
                const Vec2 way = wayOf(heading);
                Node child{{node.pose.place + paceLength * way, heading},
                           node.bend,
                           node.score,
                           node.richest,
                           node.debt,
                           node.end,
                           i};
                if (!mayGo(child.pose, way))
                    continue;
                double reward = rewardAt(child.pose.place, way);
                child.isOnInk = reward > 0;
                child.run = paceLength + (child.isOnInk == node.isOnInk ? node.run : 0);
                // A dashed line is paid for the gaps that it should have, and little for a stretch that has
                // none.
                if (m_stroke.gap > 0 && child.isOnInk && !node.isOnInk && node.run <= m_stroke.gap)
                    child.score += node.run * (bareCost + 0.7);
                if (m_stroke.gap > 0 && child.isOnInk && child.run > m_stroke.dash)
                    reward = std::min(reward, 0.3);
                child.score += paceLength * reward - (pace == 0 ? 0.05 : 0.22) * std::abs(turn);
                child.bend = 0.97 * node.bend + (std::abs(turn) < 10 ? 0.12 * turn * degree : 0);
                child.debt = std::max(child.debt, child.richest - child.score);
                if (child.debt < greatestDebt)
                    next.push_back(child);
            }
        }
        std::ranges::sort(next, std::greater(), &Node::score);
        first = last;
        cells.clear();
        const int anchor = next.empty() ? 0 : ancestor(next.front().parent);
        const bool isSettled =
            !next.empty() && next.front().score - nodes[anchor].score > 0.4 * delay * paceLength;
        for (Node& node : next) {
            if (cells.size() == beamWidth || node.score < next.front().score - 28)
                break;
            const std::int64_t cell =
                (std::llround(node.pose.place.x()) * 100'000 + std::llround(node.pose.place.y())) * 10'000 +
                std::llround(node.pose.heading / (4 * degree));
            if (std::ranges::find(cells, cell) != cells.end() ||
                (isSettled && (nodes[ancestor(node.parent)].pose.place - nodes[anchor].pose.place).norm() >
                                  m_stroke.width + 1))
                continue;
            cells.push_back(cell);
            // After a gap it must earn well before the line is believed to go on; lettering does not.
            if (node.score > node.richest + 1.5 * std::max(node.debt - 6, 0.0)) {
                node.richest = node.score;
                node.debt = 0;
                node.end = static_cast<int>(nodes.size());
            }
            nodes.push_back(node);
            if (node.richest > nodes[end].richest)
                end = node.end;
        }
        if (pace > 40 && (nodes[end].pose.place - start.place).norm() < paceLength && nodes[end].richest > 60)
            break; // it has gone round a closed figure
    }
    Way way{{}, nodes[end].richest};
    for (int node = end; node >= 0; node = nodes[node].parent)
        way.points.push_back(nodes[node].pose.place);
    std::ranges::reverse(way.points);
    return way;
}

/// At a true corner the new direction begins. Where it also has ink behind the corner, it is another line.
std::optional<LineFollower::Crossing> LineFollower::changeOfLine(const Polyline2& points,
                                                                 const std::vector<Crossing>& known)
{
    constexpr std::size_t arm = 7;
    std::size_t turnsFrom = 3;
    for (std::size_t i = 3; i + 4 < points.size(); ++i) {
        const Vec2 in = (points[i] - points[i - std::min(i, arm)]).normalized();
        const Vec2 out = (points[std::min(i + 1 + arm, points.size() - 1)] - points[i + 1]).normalized();
        turnsFrom = in.dot(out) > std::cos(14 * degree) ? i : turnsFrom;
        if (in.dot(out) > std::cos(20 * degree) || std::ranges::any_of(known, [&](const Crossing& old) {
                return (old.place - points[i]).norm() < 25;
            }))
            continue;
        const Polyline2 behind(points.begin() + static_cast<std::ptrdiff_t>(i - std::min<std::size_t>(i, 16)),
                               points.begin() + static_cast<std::ptrdiff_t>(i + 2));
        int apart = 0;
        int inked = 0;
        for (int back = 6; back < 40; back += 2) {
            const Vec2 place = points[i + 1] - back * out;
            if (std::ranges::any_of(
                    behind, [&](const Vec2& point) { return (point - place).norm() < m_stroke.width + 2.5; }))
                continue;
            const Vec2 across(-out.y(), out.x());
            ++apart;
            inked += std::max({crest(place, out), crest(place + across, out), crest(place - across, out)}) >
                             0.45 * m_stroke.strength
                         ? 1
                         : 0;
        }
        const std::size_t before = std::max(turnsFrom, i - std::min(i, arm));
        if (apart >= 8 && inked > 0.7 * apart)
            return Crossing{points[i],
                            headingOf(points[before] - points[before - std::min<std::size_t>(before, 5)])};
    }
    return std::nullopt;
}

LineFollower::Way LineFollower::follow(const Pose& start, double length)
{
    std::vector<Crossing> crossings;
    Way way = search(start, length, crossings);
    for (int round = 0; round < 4; ++round) {
        const std::optional<Crossing> crossing = changeOfLine(way.points, crossings);
        if (!crossing)
            break;
        crossings.push_back(*crossing);
        way = search(start, length, crossings);
    }
    return way;
}

} // namespace evolute
