#include "core/digitizer/tracing/line_tracing.h"

#include "core/base/units.h"
#include "core/digitizer/ink_layers.h"
#include "core/digitizer/strokes.h"
#include "core/digitizer/tracing/centring.h"
#include "core/digitizer/tracing/cheapest_path.h"
#include "core/digitizer/tracing/whole_line.h"
#include "core/geometry/polygon.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <span>

namespace evolute {
namespace {

/// The path between two clicks, found on the finest level at which the window round them is of modest size.
Polyline2 pathBetween(const InkImage::Layers& layers, const Pen& pen, const Polyline2& colourClicks,
                      const Vec2& from, const Vec2& to)
{
    const double margin = 0.6 * (to - from).norm() + 30;
    const Eigen::AlignedBox2d wanted(from.cwiseMin(to).array() - margin, from.cwiseMax(to).array() + margin);
    const auto windowOn = [&](int level) {
        const Vec2 low = toLevel(wanted.min(), level);
        const Vec2 high = toLevel(wanted.max(), level);
        return cv::Rect(cv::Point(cvFloor(low.x()), cvFloor(low.y())),
                        cv::Point(cvCeil(high.x()), cvCeil(high.y()))) &
               cv::Rect({}, layers.ink[level].size());
    };
    int level = 0;
    while (level + 1 < std::ssize(layers.ink) && windowOn(level).area() > 700'000)
        ++level;
    const cv::Rect window = windowOn(level);
    const cv::Mat3b& ink = layers.ink[level];

    // A click on a crossing or a marker shows more ink than the line has, so the weakest sets the standard.
    std::vector<double> strengths;
    for (const Vec2& click : colourClicks) {
        const auto amount = [&](const Vec2& at) { return pen.amountIn(inkRound(ink, at)); };
        strengths.push_back(amount(bestNear(toLevel(click, level), 2.5, amount)));
    }
    const double strongest = std::max(std::ranges::max(strengths), 0.1);
    double standard = strongest;
    for (const double strength : strengths)
        standard = strength > 0.3 * strongest ? std::min(standard, strength) : standard;

    standard *= 0.8; // a drawn line fades and swells along its length

    cv::Mat3b blurred;
    cv::GaussianBlur(ink(window), blurred, {3, 3}, 0.8);
    CostMap map{window.width, window.height, std::vector<std::uint8_t>(window.area())};
    constexpr double paperCost = 12;
    auto cost = map.costs.begin();
    for (int y = 0; y < window.height; ++y) {
        for (const cv::Vec3b& pixel : std::span(blurred[y], window.width)) {
            const bool blank = pixel[0] + pixel[1] + pixel[2] < 25 * standard;
            const double lack =
                blank ? 1
                      : 1 - std::min(pen.amountIn(Vec3(pixel[0], pixel[1], pixel[2]) / 255) / standard, 1.0);
            *cost++ = static_cast<std::uint8_t>(CostMap::unit * (1 + (paperCost - 1) * lack * lack * lack));
        }
    }
    const Vec2 corner(window.x, window.y);
    for (int i = 0; i < window.area() && !layers.ignored.empty(); ++i)
        if (layers.isIgnored(fromLevel(
                corner + Eigen::Vector2i(i % window.width, i / window.width).cast<double>(), level)))
            map.costs[i] = 2 * CostMap::unit;
    const auto inWindow = [&](const Vec2& pixel) -> Eigen::Vector2i {
        return (toLevel(pixel, level) - corner)
            .array()
            .round()
            .cast<int>()
            .max(1)
            .min(Eigen::Array2i(window.width - 2, window.height - 2));
    };
    Polyline2 path = cheapestPath(map, inWindow(from), inWindow(to));
    for (Vec2& point : path)
        point = fromLevel(point + corner, level);
    path.front() = from;
    path.back() = to;
    return path;
}

/// The path through the first `count` clicks, each of which is first drawn to the pen's ink.
Polyline2 pathThrough(const InkImage::Layers& layers, const Pen& pen, Polyline2 clicks, std::size_t count)
{
    for (Vec2& click : clicks)
        click = bestNear(click, 4 * layers.grain(), [&](const Vec2& at) {
            return std::min(pen.amountIn(inkRound(layers.ink.front(), at)), 0.9);
        });
    Polyline2 path{clicks.front()};
    for (std::size_t i = 1; i < count; ++i) {
        const Polyline2 piece = pathBetween(layers, pen, clicks, clicks[i - 1], clicks[i]);
        path.insert(path.end(), piece.begin() + 1, piece.end());
    }
    return path;
}

/// How many pixels of a path run along the axes and the grid.
double lengthOnGrid(const InkImage::Layers& layers, const Polyline2& path)
{
    const double spacing = 8 * layers.grain();
    const Polyline2 line = resampled(path, spacing);
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const auto carries = [&](const StraightLine& straight) {
            return std::ranges::all_of(
                std::array{line[i - 1], line[i]}, [&, axis = straight.axis](const Vec2& point) {
                    return point[axis] > straight.from[axis] && point[axis] < straight.to[axis] &&
                           std::abs(straight.at(point[axis]) - point[1 - axis]) < spacing / 5;
                });
        };
        length += std::ranges::any_of(layers.straightLines(), carries) ? spacing : 0;
    }
    return length;
}

/// The first place where the chords before and behind differ by more than `least`. They slide along the path,
/// since a corner in the middle of a chord would count as two of half its angle.
std::optional<Vec2> cornerOf(const Polyline2& path, double grain, double least)
{
    constexpr std::size_t chord = 6;
    const Polyline2 line = resampled(path, 2 * grain);
    for (std::size_t i = chord; i + chord < line.size(); ++i)
        if ((line[i + chord] - line[i]).normalized().dot((line[i] - line[i - chord]).normalized()) <
            std::cos(least))
            return line[i];
    return std::nullopt;
}

/// The part of a line from the first click to the last, if it passes them all in order. It may stop a little
/// short of the end ones, as a dashed line does.
std::optional<Polyline2> partThrough(Polyline2 line, const Polyline2& clicks, double grain)
{
    for (int end = 0; end < 2; ++end) {
        const Vec2 way =
            (line.back() - line[line.size() - std::min<std::size_t>(line.size(), 7)]).normalized();
        line.emplace_back(line.back() + 24 * grain * way);
        std::ranges::reverse(line);
    }
    line = resampled(line, 1);
    std::vector<std::ptrdiff_t> places;
    for (const Vec2& click : clicks) {
        const auto nearest = std::ranges::min_element(
            line, {}, [&](const Vec2& point) { return (point - click).squaredNorm(); });
        if ((*nearest - click).norm() > 5 * grain)
            return std::nullopt;
        places.push_back(nearest - line.begin());
    }
    const auto [first, last] = std::minmax(places.front(), places.back());
    if (first == last || (!std::ranges::is_sorted(places) && !std::ranges::is_sorted(places, std::greater())))
        return std::nullopt;
    Polyline2 part(line.begin() + first, line.begin() + last + 1);
    if (places.front() > places.back())
        std::ranges::reverse(part);
    return part;
}

/// The line under one of the clicks, if it passes through all of them by itself.
std::optional<RoughLine> oneLineThrough(const InkImage::Layers& layers, const Polyline2& clicks,
                                        const LineHints& hints, double reach)
{
    for (const Vec2& click : {clicks[clicks.size() / 2], clicks.front()})
        if (const std::optional<RoughLine> whole = roughLineAt(layers, click, {hints.colour}, reach))
            if (const std::optional<Polyline2> part =
                    partThrough(whole->path, clicks,
                                std::max(1.0, std::sqrt(static_cast<double>(layers.ink[0].total())) / 1300)))
                return RoughLine{whole->pen, *part};
    return std::nullopt;
}

TracedLine guidedLine(const InkImage& image, const Polyline2& clicks, const Polyline2& earlier,
                      const LineHints& hints, Warnings& warnings)
{
    if (clicks.size() < 2)
        throw Error(Text::tr("a line needs at least two points"));
    const InkImage::Layers& layers = image.layers();
    Polyline2 all = clicks;
    all.insert(all.end(), earlier.begin(), earlier.end());
    for (const Vec2& click : all)
        image.requireInside(click);

    // The line's pen is the one that goes all the way, and does so without the help of the grid.
    struct Attempt {
        Pen pen;
        Polyline2 path;
        InkGaps gaps;
        double onGrid = 0;
        double cost = INFINITY;
    } best;
    for (const Pen& pen :
         hints.colour ? std::vector{Pen{hints.colour->normalized()}} : pensNear(layers, all)) {
        Attempt attempt{pen, pathThrough(layers, pen, all, clicks.size())};
        attempt.gaps = gapsAlong(layers, pen, attempt.path);
        attempt.onGrid = lengthOnGrid(layers, attempt.path);
        attempt.cost = attempt.gaps.length * (pen.isGrey() ? 1.05 : 1) + 4 * attempt.gaps.bare +
                       0.5 * attempt.gaps.dashes + 2 * attempt.onGrid;
        if (attempt.cost < best.cost)
            best = std::move(attempt);
    }
    // The cheapest way leaves a dashed line for any solid one that goes roughly the same way.
    if (best.gaps.length > 40 && (best.gaps.bare + best.gaps.dashes + best.onGrid > 0.05 * best.gaps.length ||
                                  cornerOf(best.path, layers.grain(), 30 * degree)))
        if (const std::optional<RoughLine> line =
                oneLineThrough(layers, clicks, hints, 1.5 * best.gaps.length);
            line && gapsAlong(layers, line->pen, line->path).bare < best.gaps.bare + 0.07 * best.gaps.length)
            return centredLine(layers, line->pen, line->path, warnings);
    if (best.gaps.bare > 0.5 * best.gaps.length)
        throw Error(Text::tr("no line joins these points: %1 % of the way has no ink of one colour. Give "
                             "points on the line, and nearer to each other")
                        .arg(qRound(100 * best.gaps.bare / best.gaps.length)));
    if (const std::optional<Vec2> corner =
            hints.advances ? cornerOf(best.path, layers.grain(), 50 * degree) : std::nullopt) {
        if (best.onGrid > 0.3 * best.gaps.length)
            throw Error(
                Text::tr(
                    "the trace leaves the curve for the grid near pixel %1,%2. Give more points on the curve")
                    .arg(qRound(corner->x()))
                    .arg(qRound(corner->y())));
        warnings << Text::tr("the trace turns sharply near pixel %1,%2; check it there")
                        .arg(qRound(corner->x()))
                        .arg(qRound(corner->y()));
    }
    return centredLine(layers, best.pen, best.path, warnings);
}

} // namespace

TracedLine traceLine(const InkImage& image, const Polyline2& clicks, const LineHints& hints,
                     Warnings& warnings)
{
    return guidedLine(image, clicks, {}, hints, warnings);
}

Polyline2 traceThrough(const InkImage& image, const Polyline2& clicks, Warnings& warnings,
                       const Polyline2& earlier)
{
    return guidedLine(image, clicks, earlier, {}, warnings).points;
}

TracedLine traceWholeLine(const InkImage& image, const Vec2& click, const LineHints& hints,
                          Warnings& warnings)
{
    image.requireInside(click);
    const InkImage::Layers& layers = image.layers();
    std::optional<RoughLine> line =
        roughLineAt(layers, click, hints, 3.0 * std::max(layers.ink[0].cols, layers.ink[0].rows));
    if (!line)
        throw Error(Text::tr("there is no line to follow at pixel %1,%2")
                        .arg(qRound(click.x()))
                        .arg(qRound(click.y())));
    if (hints.advances && (line->path.back() - line->path.front()).dot(*hints.advances) < 0)
        std::ranges::reverse(line->path);
    return centredLine(layers, line->pen, line->path, warnings);
}

} // namespace evolute
