#include "core/digitizer/tracing/centring.h"

#include "core/base/units.h"
#include "core/digitizer/strokes.h"
#include "core/numerics/quantile.h"

#include <Eigen/SparseCholesky>

#include <algorithm>
#include <numeric>
#include <set>

namespace evolute {
namespace {

/// Weighted least squares with a price on bending (Whittaker's smoother), over about `reach` points.
/// The line may break at `corners`.
Polyline2 smoothed(const Polyline2& points, const std::vector<double>& weights, double reach,
                   const std::set<std::size_t>& corners = {})
{
    const auto count = static_cast<int>(points.size());
    std::vector<Eigen::Triplet<double>> terms;
    Eigen::MatrixX2d right(count, 2);
    constexpr std::array bend{1.0, -2.0, 1.0};
    for (int i = 0; i < count; ++i) {
        terms.emplace_back(i, i, weights[i]);
        right.row(i) = weights[i] * points[i];
        for (int a = 0; a < 3 && i + 2 < count && !corners.contains(i + 1); ++a)
            for (int b = 0; b < 3; ++b)
                terms.emplace_back(i + a, i + b, std::pow(reach, 4) * bend[a] * bend[b]);
    }
    Eigen::SparseMatrix<double> system(count, count);
    system.setFromTriplets(terms.begin(), terms.end());
    const Eigen::MatrixX2d solved =
        Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Lower, Eigen::NaturalOrdering<int>>(system)
            .solve(right);
    Polyline2 result;
    for (int i = 0; i < count; ++i)
        result.emplace_back(solved.row(i));
    return result;
}

struct Centring {
    Polyline2 line;
    std::set<std::size_t> markers;
    double width = 1;
    double peak = 1;
};

/// The centre of a round or square marker about `width` across, if the ink near `start` is one.
std::optional<Vec2> markerAt(const std::function<double(const Vec2&)>& ink, Vec2 centre, double width,
                             double peak)
{
    constexpr int rays = 16;
    for (int pass = 0; pass < 6; ++pass) {
        std::vector<double> radii;
        const auto way = [](int ray) {
            return Vec2(std::cos(2 * pi * ray / rays), std::sin(2 * pi * ray / rays));
        };
        for (int ray = 0; ray < rays; ++ray) {
            int steps = 0;
            while (0.1 * steps < 0.8 * width && ink(centre + 0.1 * steps * way(ray)) > peak / 2)
                ++steps;
            radii.push_back(0.1 * steps);
        }
        // Where lines cross, most rays end at once and a few run on; a marker ends them all alike.
        const double radius = medianOf(radii);
        if (pass == 5) {
            std::vector<double> lopsided; // the middle of a triangle is not the point that it marks
            lopsided.reserve(rays / 2);
            for (int ray = 0; ray < rays / 2; ++ray)
                lopsided.push_back(std::abs(radii[ray] - radii[ray + rays / 2]));
            return std::ranges::min(radii) > 0.8 * radius && radius > 0.4 * width &&
                           medianOf(lopsided) < 0.1 * radius
                       ? std::optional(centre)
                       : std::nullopt;
        }
        for (int ray = 0; ray < rays; ++ray)
            if (pass < 2 || std::max(radii[ray], radii[(ray + rays / 2) % rays]) < 1.2 * radius)
                centre += way(ray) * std::min(radii[ray], 1.3 * radius) * 2 / rays;
    }
    return std::nullopt;
}

Centring centred(const cv::Mat3b& ink, const Pen& pen, const Polyline2& line, double reach)
{
    std::vector<std::optional<StrokeCut>> cuts;
    std::vector<double> widths;
    std::vector<double> peaks;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Vec2 normal = normalAt(line, i, 5, false);
        cuts.push_back(cutAcross(
            [&](double at) { return pen.amountIn(sampleAt(ink, line[i] + at * normal)); }, 0, reach));
        if (cuts.back()) {
            widths.push_back(cuts.back()->width);
            peaks.push_back(cuts.back()->peak);
        }
    }
    const double width = medianOf(widths);
    const double peak = peaks.empty() ? 1 : std::max(medianOf(peaks), 0.5 * std::ranges::max(peaks));
    Centring result{line, {}, std::max(width, 1.0), peak};
    std::vector<double> weights(line.size(), 0.002);
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (!cuts[i] || cuts[i]->peak < 0.4 * peak || std::abs(cuts[i]->middle) > width + 1.5)
            continue;
        // Where the stroke swells, another line or a marker has joined it, and its middle is not to be
        // trusted.
        const double swelling = (cuts[i]->width - width) / (0.12 * width + 0.2);
        weights[i] =
            std::max(std::pow(std::min(cuts[i]->peak / peak, 1.0), 4) / (1 + std::pow(swelling, 4)), 0.002);
        result.line[i] += normalAt(line, i, 5, false) * cuts[i]->middle;
    }
    // The less of a line can be trusted, as of a dotted one, the stiffer it must be.
    const double trusted =
        std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(weights.size());
    const double stiffness = std::max(1.5, 0.4 * width) * (trusted > 0.55 ? 1 : 2);
    // A marker shows the very point that was plotted, and the line may have a corner there.
    const auto widthAt = [&](std::size_t i) { return i < cuts.size() && cuts[i] ? cuts[i]->width : 0; };
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (widthAt(i) < 2 * width + 1 || widthAt(i) < widthAt(i - 1) || widthAt(i) <= widthAt(i + 1))
            continue;
        if (const std::optional<Vec2> centre =
                markerAt([&](const Vec2& at) { return pen.amountIn(sampleAt(ink, at)); }, result.line[i],
                         widthAt(i), peak)) {
            const std::size_t nearest =
                std::ranges::min_element(line, {},
                                         [&](const Vec2& point) { return (point - *centre).norm(); }) -
                line.begin();
            result.line[nearest] = *centre;
            weights[nearest] = 50;
            result.markers.insert(nearest);
        }
    }
    result.line = smoothed(result.line, weights, stiffness, result.markers);
    return result;
}

/// Few enough points to edit, yet close enough that a spline through them follows the line.
Polyline2 thinnedLine(const Centring& centring, double spacing)
{
    const Polyline2& line = centring.line;
    Polyline2 kept{line.front()};
    std::size_t last = 0;
    for (std::size_t i = 3; i + 3 < line.size(); ++i) {
        const Vec2 chord = (line[i + 1] - line[last]).normalized();
        const bool bends = std::any_of(
            line.begin() + static_cast<std::ptrdiff_t>(last), line.begin() + static_cast<std::ptrdiff_t>(i),
            [&](const Vec2& point) { return std::abs(cross(chord, point - line[last])) > 0.2 * spacing; });
        const auto marker = centring.markers.upper_bound(last);
        const std::size_t toMarker =
            marker == centring.markers.end() || *marker < i ? line.size() : *marker - i;
        // A point close on each side of a corner keeps the spline from swinging wide of it.
        if (toMarker == 0 || (i >= last + 3 && toMarker >= 3 &&
                              (bends || i >= last + 14 || toMarker == 3 || centring.markers.contains(last))))
            kept.push_back(line[last = i]);
    }
    kept.push_back(line.back());
    return kept;
}

/// Calls `take` with the length and the middle of each stretch of a path that is off the pen's ink. Returns
/// the length of the path.
double forEachGap(const InkImage::Layers& layers, const Pen& pen, const Polyline2& path,
                  const std::function<void(double, const Vec2&)>& take)
{
    const double spacing = 2 * layers.grain();
    const Polyline2 line = resampled(path, spacing);
    std::vector<double> amounts;
    for (std::size_t i = 0; i < line.size(); ++i) {
        double most = 0;
        for (const double aside : {-1.5, -0.75, 0.0, 0.75, 1.5})
            most = std::max(
                most, pen.amountIn(sampleAt(layers.ink.front(),
                                            line[i] + aside * layers.grain() * normalAt(line, i, 3, false))));
        amounts.push_back(most);
    }
    const double least = std::max(0.35 * quantile(amounts, 0.75), 0.13);
    std::size_t run = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        if (i < line.size() && amounts[i] < least && !layers.isIgnored(line[i]))
            ++run;
        else if (const std::size_t gap = std::exchange(run, 0); gap > 0)
            take(static_cast<double>(gap) * spacing, line[i - 1 - gap / 2]);
    }
    return static_cast<double>(line.size()) * spacing;
}

/// The longest gap that a dashed line has on a sheet of this size.
double dashGap(const InkImage::Layers& layers)
{
    return std::max(16.0, std::sqrt(static_cast<double>(layers.ink.front().total())) / 80);
}

} // namespace

InkGaps gapsAlong(const InkImage::Layers& layers, const Pen& pen, const Polyline2& path)
{
    InkGaps gaps;
    gaps.length = forEachGap(layers, pen, path, [&](double length, const Vec2&) {
        (length > dashGap(layers) ? gaps.bare : gaps.dashes) += length;
    });
    return gaps;
}

TracedLine centredLine(const InkImage::Layers& layers, const Pen& pen, Polyline2 path, Warnings& warnings)
{
    const double grain = layers.grain();
    path = resampled(path, 2 * grain);
    if (path.size() < 5)
        return {{path.front(), path.back()}, 2 * grain, pen.hue / pen.hue.maxCoeff()};
    Centring centring{smoothed(path, std::vector<double>(path.size(), 1), 1.5)};
    for (int pass = 0; pass < 2; ++pass)
        centring = centred(layers.ink.front(), pen, centring.line, 12 * grain);
    forEachGap(layers, pen, centring.line, [&](double length, const Vec2& middle) {
        if (length > 2.5 * dashGap(layers))
            warnings << Text::tr("the trace crosses %1 pixels without ink, near pixel %2,%3; check it there")
                            .arg(qRound(length))
                            .arg(qRound(middle.x()))
                            .arg(qRound(middle.y()));
    });
    return {thinnedLine(centring, grain), centring.width, pen.hue * centring.peak};
}

} // namespace evolute
