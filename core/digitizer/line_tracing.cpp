#include "core/digitizer/line_tracing.h"

#include "core/base/units.h"
#include "core/digitizer/centring.h"
#include "core/digitizer/cheapest_path.h"
#include "core/digitizer/ink_layers.h"
#include "core/digitizer/strokes.h"
#include "core/geometry/polygon.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <span>

namespace evolute {
namespace {

/// A curve's ends often lie on black axes, so a colour at any click is taken as the curve's own.
Pen penAt(const cv::Mat3b& ink, const Polyline2& clicks, double reach)
{
    Vec3 sum = Vec3::Zero();
    Vec3 coloured = Vec3::Zero();
    for (const Vec2& click : clicks) {
        const Vec3 found =
            inkRound(ink, bestNear(click, reach, [&](const Vec2& at) { return inkRound(ink, at).norm(); }));
        sum += found;
        if (found.maxCoeff() - found.minCoeff() > std::max(0.35 * found.maxCoeff(), 0.1) &&
            (coloured.isZero() || coloured.normalized().dot(found.normalized()) > 0.95))
            coloured += found;
    }
    return sum.isZero() ? Pen{} : Pen{(coloured.isZero() ? sum : coloured).normalized()};
}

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

} // namespace

Polyline2 traceThrough(const InkImage& image, const Polyline2& clicks, Warnings& warnings,
                       const Polyline2& earlier)
{
    if (clicks.size() < 2)
        throw Error(Text::tr("a line needs at least two points"));
    const cv::Mat3b& ink = image.layers().ink.front();
    // A finer scan has wider strokes, and is clicked less exactly.
    const double grain = std::max(1.0, std::sqrt(static_cast<double>(ink.total())) / 3000);
    Polyline2 all = clicks;
    all.insert(all.end(), earlier.begin(), earlier.end());
    const Pen pen = penAt(ink, all, 4 * grain);
    for (Vec2& click : all) {
        image.requireInside(click);
        click = bestNear(click, 4 * grain,
                         [&](const Vec2& at) { return std::min(pen.amountIn(inkRound(ink, at)), 0.9); });
    }

    Polyline2 path{all.front()};
    for (std::size_t i = 1; i < clicks.size(); ++i) {
        const Polyline2 piece = pathBetween(image.layers(), pen, all, all[i - 1], all[i]);
        path.insert(path.end(), piece.begin() + 1, piece.end());
    }
    return centredLine(ink, pen, path, grain, warnings);
}

} // namespace evolute
