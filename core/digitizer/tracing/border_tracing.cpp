#include "core/digitizer/tracing/border_tracing.h"

#include "core/digitizer/ink_layers.h"
#include "core/digitizer/strokes.h"
#include "core/geometry/polygon.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace evolute {
namespace {

using Contour = std::vector<cv::Point>;
using Line = Eigen::ParametrizedLine<double, 2>;

/// How fast the colour changes at each pixel. Unlike ink, that does not depend on lighting, or on whether
/// the figure is filled.
cv::Mat1f edgeStrength(const cv::Mat3b& colour)
{
    cv::Mat3f smooth;
    colour.convertTo(smooth, CV_32F);
    cv::GaussianBlur(smooth, smooth, {}, 1.3);
    cv::Mat3f across;
    cv::Mat3f down;
    cv::Sobel(smooth, across, CV_32F, 1, 0, 3, 0.125);
    cv::Sobel(smooth, down, CV_32F, 0, 1, 3, 0.125);
    cv::Mat1f strength;
    cv::transform(across.mul(across) + down.mul(down), strength, cv::Matx13f(1, 1, 1));
    cv::sqrt(strength / 3, strength);
    // The middle of a stroke is level; closing makes one wall of its two flanks.
    cv::morphologyEx(strength, strength, cv::MORPH_CLOSE, cv::getStructuringElement(cv::MORPH_RECT, {3, 3}));
    return strength;
}

/// The pixels that can be reached from the seed without crossing an edge so strong. Empty if they reach
/// the side of the image.
cv::Mat1b regionWithin(const cv::Mat1f& strength, const cv::Point& seed, double wall)
{
    cv::Mat1b open = strength < wall;
    cv::Rect box;
    if (open(seed) == 0)
        return {};
    cv::floodFill(open, seed, 1, &box);
    const bool leaks = box.x == 0 || box.y == 0 || box.br().x == open.cols || box.br().y == open.rows;
    return leaks ? cv::Mat1b() : cv::Mat1b(open == 1);
}

cv::Mat1b regionRound(const cv::Mat1f& strength, const cv::Point& seed, Warnings& warnings)
{
    double strongest = 0;
    cv::minMaxLoc(strength, nullptr, &strongest);
    for (int step = 1; strongest * std::pow(0.85, step) > 2; ++step) {
        const double wall = strongest * std::pow(0.85, step);
        const cv::Mat1b outer = regionWithin(strength, seed, wall);
        if (outer.empty())
            continue;
        if (wall < 0.4 * strongest)
            warnings << Text::tr("only faint lines close this figure; if they are a grid, its border is open "
                                 "and the results are wrong");
        // This is the strongest closed line round the seed. One nearly as strong inside it is the figure,
        // and that was its frame; but many such are a grid.
        const cv::Mat1b inner = regionWithin(strength, seed, 0.62 * wall);
        return inner.empty() ? outer : inner;
    }
    return {};
}

Line fittedLine(const Polyline2& points)
{
    std::vector<cv::Point2f> converted;
    for (const Vec2& point : points)
        converted.emplace_back(static_cast<float>(point.x()), static_cast<float>(point.y()));
    cv::Vec4f line;
    cv::fitLine(converted, line, cv::DIST_HUBER, 0, 0.001, 0.0001);
    return {Vec2(line[2], line[3]), Vec2(line[0], line[1])};
}

/// Straight sides are fitted as lines, and meet in the sharp corners that blur has rounded.
Polyline2 polygonThrough(Polyline2 ring, double rounding)
{
    std::rotate(ring.begin(), std::ranges::min_element(ring, {}, [](const Vec2& p) { return p.sum(); }),
                ring.end());
    ring.push_back(ring.front());
    const Polyline2 corners = simplified(ring, 0.8);
    struct Side {
        Line line;
        Vec2 from;
        Vec2 to;
        bool isLong;
    };
    std::vector<Side> sides;
    auto start = ring.begin();
    for (std::size_t i = 1; i < corners.size(); ++i) {
        const auto end = std::find(start + 1, ring.end(), corners[i]);
        const bool isLong = (corners[i] - corners[i - 1]).norm() > 2.5 * rounding;
        sides.push_back({fittedLine({start, end + 1}), corners[i - 1], corners[i], isLong});
        start = end;
    }
    if (const auto firstLong = std::ranges::find(sides, true, &Side::isLong); firstLong != sides.end())
        std::rotate(sides.begin(), firstLong, sides.end());

    Polyline2 polygon;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Side& side = sides[i];
        std::size_t next = i + 1;
        while (side.isLong && !sides[next % sides.size()].isLong)
            ++next;
        const Side& after = sides[next % sides.size()];
        if (side.isLong && std::abs(cross(side.line.direction(), after.line.direction())) > 0.3 &&
            (after.from - side.to).norm() < 3 * rounding) {
            const Vec2 corner = side.line.intersectionPoint(Eigen::Hyperplane<double, 2>(after.line));
            if ((corner - side.to).norm() < 4 * rounding) {
                polygon.push_back(corner);
                i = next - 1;
                continue;
            }
        }
        polygon.emplace_back(
            (side.line.projection(side.to) + sides[(i + 1) % sides.size()].line.projection(side.to)) / 2);
    }
    return polygon;
}

/// Moves a contour of the region out to the true border.
Polyline2 refinedBorder(const cv::Mat3b& colour, const cv::Mat1b& region, const Contour& contour)
{
    Polyline2 ring;
    for (const cv::Point& point : contour)
        ring.emplace_back(point.x, point.y);
    const auto isInRegion = [&](const Vec2& at) {
        return cv::Rect({}, region.size()).contains({cvRound(at.x()), cvRound(at.y())}) &&
               region(cvRound(at.y()), cvRound(at.x())) != 0;
    };
    int votes = 0;
    for (std::size_t i = 0; i < ring.size(); ++i)
        votes += isInRegion(ring[i] + 2 * normalAt(ring, i, 5, true)) ? -1 : 1;

    constexpr double reach = 22;
    std::vector<std::optional<double>> middles;
    std::vector<std::optional<double>> edges;
    std::vector<double> widths;
    const auto outwards = [&](std::size_t i) -> Vec2 {
        return normalAt(ring, i, 5, true) * (votes > 0 ? 1 : -1);
    };
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 normal = outwards(i);
        const Vec3 inside =
            (sampleAt(colour, ring[i] - normal) + sampleAt(colour, ring[i] - 2.5 * normal)) / 2;
        const auto change = [&](double at) {
            return (sampleAt(colour, ring[i] + at * normal) - inside).norm();
        };
        double top = 0;
        for (int k = 1; k <= 14; ++k)
            top = change(k / 2.0) > change(top) ? k / 2.0 : top;
        double rise = top;
        while (rise > -2 && change(rise - 0.05) > change(top) / 2)
            rise -= 0.05;
        edges.emplace_back(rise - 0.025);
        // A stroke has a far side as well, where the colour gives way to whatever lies beyond.
        const Vec3 peak = sampleAt(colour, ring[i] + top * normal);
        const Vec3 way = (peak - inside).normalized();
        const auto along = [&](double at) {
            return (sampleAt(colour, ring[i] + at * normal) - inside).dot(way);
        };
        double beyond = along(top);
        for (int k = 1; k <= reach; ++k)
            beyond = std::min(beyond, along(top + k));
        double fall = top;
        while (fall < top + reach && along(fall + 0.05) > (along(top) + std::max(beyond, -along(top))) / 2)
            fall += 0.05;
        middles.push_back(beyond < 0.6 * along(top) ? std::optional((rise + fall) / 2) : std::nullopt);
        if (middles.back())
            widths.push_back(fall - rise);
    }
    const bool outlined = 2 * widths.size() > ring.size();
    std::vector<double> offsets;
    for (const std::optional<double>& offset : outlined ? middles : edges)
        if (offset)
            offsets.push_back(*offset);
    const double usual = medianOf(offsets);
    Polyline2 border;
    for (std::size_t i = 0; i < ring.size(); ++i)
        if (const std::optional<double>& offset = (outlined ? middles : edges)[i];
            offset && std::abs(*offset - usual) < 1.3)
            border.push_back(ring[i] + *offset * outwards(i));
    if (border.size() < 12)
        return {};
    // A light running mean keeps the paper's grain from making corners.
    Polyline2 even = border;
    for (std::size_t i = 1; i + 1 < border.size(); ++i)
        if ((border[i + 1] - border[i - 1]).norm() < 3.5)
            even[i] = (border[i - 1] + border[i] + border[i + 1]) / 3;
    return polygonThrough(even, 4 + (outlined ? medianOf(widths) : 1));
}

} // namespace

std::vector<Polyline2> traceBorders(const InkImage& image, const Vec2& inside, Warnings& warnings)
{
    image.requireInside(inside);
    const InkImage::Layers& layers = image.layers();
    const cv::Mat1f strength = edgeStrength(layers.colour);
    const Vec2 start = toLevel(inside, layers.colourLevel);
    // A speck under the click must not stop it.
    const cv::Rect around =
        cv::Rect(cvRound(start.x()) - 4, cvRound(start.y()) - 4, 9, 9) & cv::Rect({}, strength.size());
    cv::Point seed;
    cv::minMaxLoc(strength(around), nullptr, nullptr, &seed);
    seed += around.tl();

    const QString open =
        Text::tr("the border round pixel %1,%2 is open, or there is none; trace it along its line instead")
            .arg(figure(inside.x()), figure(inside.y()));
    const cv::Mat1b region = regionRound(strength, seed, warnings);
    if (region.empty())
        throw Error(open);
    std::vector<Contour> contours;
    cv::findContours(region, contours, cv::RETR_LIST, cv::CHAIN_APPROX_NONE);
    std::ranges::sort(contours, std::greater{},
                      [](const Contour& contour) { return cv::contourArea(contour); });

    std::vector<Polyline2> borders;
    for (const Contour& contour : contours) {
        const double area = cv::contourArea(contour);
        const bool isHole = !borders.empty();
        const bool isStroke = area < 9 * cv::arcLength(contour, true);
        if (isHole && isStroke && contour.size() > 150) {
            // A bare stroke that bends round the click is a border with a gap, through which the region ran
            // out.
            Contour hull;
            cv::convexHull(contour, hull);
            if (cv::pointPolygonTest(hull, seed, true) > 3)
                throw Error(open);
        }
        if (isHole && (isStroke || area < 0.002 * cv::contourArea(contours.front())))
            continue;
        Polyline2 border = refinedBorder(layers.colour, region, contour);
        if (border.size() < 3 && !isHole)
            throw Error(Text::tr("the figure round pixel %1,%2 is too small to trace")
                            .arg(figure(inside.x()), figure(inside.y())));
        for (Vec2& point : border)
            point = fromLevel(point, layers.colourLevel);
        if (border.size() >= 3)
            borders.push_back(std::move(border));
    }
    if (borders.size() > 1)
        warnings << Text::tr("took %n closed shapes inside the figure as holes", nullptr,
                             static_cast<int>(borders.size()) - 1);
    return borders;
}

} // namespace evolute
