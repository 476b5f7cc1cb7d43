#include "core/digitizer/ink_image.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/digitizer/ink_layers.h"
#include "core/digitizer/pen.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace evolute {
namespace {

cv::Mat3b halved(const cv::Mat3b& image)
{
    cv::Mat3b half;
    cv::resize(image(cv::Rect(0, 0, image.cols / 2 * 2, image.rows / 2 * 2)), half, {}, 0.5, 0.5,
               cv::INTER_AREA);
    return half;
}

/// The mean ink along an arm of a line that passes `offset` beside `centre`.
double armInk(const cv::Mat3b& ink, const Vec2& centre, const Vec2& along, double offset, double length)
{
    const Vec2 start = centre + offset * Vec2(-along.y(), along.x());
    // The lower third is taken, so that another line that crosses the arm adds nothing.
    std::array<double, 12> samples{};
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] =
            sampleAt(ink, start + along * length * (0.25 + 0.75 * static_cast<double>(i) / 11)).mean();
    std::ranges::sort(samples);
    return (samples[2] + samples[3] + samples[4] + samples[5]) / 4;
}

std::optional<Eigen::Hyperplane<double, 2>> lineNear(const cv::Mat3b& ink, const Vec2& centre,
                                                     double direction, double reach)
{
    const double length = std::max(24.0, 3 * reach);
    const double step = std::max(0.25, reach / 40);
    double best = 0;
    double bestScore = 0;
    std::optional<std::pair<Vec2, double>> found;
    for (int tilt = -8; tilt <= 8; ++tilt) {
        for (const double arm : {0.0, pi}) {
            const Vec2 along(std::cos(direction + arm + tilt * degree),
                             std::sin(direction + arm + tilt * degree));
            for (int k = -static_cast<int>(reach / step); k * step <= reach; k += 2) {
                const double amount = armInk(ink, centre, along, k * step, length) +
                                      0.3 * armInk(ink, centre, -along, -k * step, length);
                // A thin line under the click beats a heavy one at the edge of the reach.
                const double aside =
                    std::max(std::abs(k * step), std::abs(k * step + 0.6 * length * tilt * degree));
                const double score = std::cbrt(amount) * (1 - 0.5 * aside / reach);
                if (amount > 0.06 && score > bestScore) {
                    bestScore = score;
                    best = amount;
                    found = {along, k * step};
                }
            }
        }
    }
    if (!found)
        return std::nullopt;
    // The stroke's middle near the centre and further out gives the line, whatever tilt found it.
    const auto [along, offset] = *found;
    const Vec2 across(-along.y(), along.x());
    const auto middleAt = [&, along = along, offset = offset](double distance,
                                                              double sign) -> std::optional<Vec2> {
        const Vec2 base = centre + distance * along;
        const auto inkAt = [&](double at) {
            return armInk(ink, base, sign * along, sign * at, 0.6 * length);
        };
        double peak = offset;
        for (int k = -8; k <= 8; ++k)
            peak = inkAt(offset + k * step) > inkAt(peak) ? offset + k * step : peak;
        const double half = inkAt(peak) / 2;
        double sum = 0;
        double moment = 0;
        for (const int way : {-1, 1}) {
            for (int k = way > 0 ? 0 : 1; k * step < reach + 4 && inkAt(peak + way * k * step) > half; ++k) {
                sum += inkAt(peak + way * k * step) - half;
                moment += (inkAt(peak + way * k * step) - half) * (peak + way * k * step);
            }
        }
        return half > 0.2 * best
                   ? std::optional<Vec2>(base + sign * 0.375 * length * along + moment / sum * across)
                   : std::nullopt;
    };
    const std::optional<Vec2> near = middleAt(0, 1);
    const std::optional<Vec2> opposite = middleAt(0, -1);
    const std::optional<Vec2> other = opposite ? opposite : middleAt(0.8 * length, 1);
    return near ? std::optional(Eigen::Hyperplane<double, 2>::Through(*near, other.value_or(*near + along)))
                : std::nullopt;
}

} // namespace

Vec3 sampleAt(const cv::Mat3b& image, const Vec2& pixel)
{
    const double x = std::clamp(pixel.x(), 0.0, image.cols - 1.001);
    const double y = std::clamp(pixel.y(), 0.0, image.rows - 1.001);
    const int column = static_cast<int>(x);
    const int row = static_cast<int>(y);
    Vec3 result;
    for (int c = 0; c < 3; ++c) {
        const auto along = [&](int r) {
            return image(r, column)[c] + (x - column) * (image(r, column + 1)[c] - image(r, column)[c]);
        };
        result[c] = (along(row) + (y - row) * (along(row + 1) - along(row))) / 255;
    }
    return result;
}

InkImage::InkImage(const RgbPixels& pixels, const std::vector<ImageRegion>& ignored)
    : m_layers(std::make_unique<Layers>())
{
    if (pixels.width < 16 || pixels.height < 16)
        throw Error(Text::tr("the image is only %1 × %2 pixels, which is too small to trace")
                        .arg(pixels.width)
                        .arg(pixels.height));
    const cv::Mat3b given(pixels.height, pixels.width,
                          reinterpret_cast<cv::Vec3b*>(const_cast<std::uint8_t*>(pixels.data)),
                          pixels.bytesPerLine);
    Layers& layers = *m_layers;
    layers.colour = given;
    for (; layers.colour.total() > 5'000'000 && std::min(layers.colour.rows, layers.colour.cols) > 64;
         ++layers.colourLevel)
        layers.colour = halved(layers.colour);
    layers.colour = layers.colour.clone();

    // The paper is what is left of a small copy once all marks are closed over.
    cv::Mat3b paper;
    const double shrink = std::min(1.0, 200.0 / std::max(layers.colour.cols, layers.colour.rows));
    cv::resize(layers.colour, paper,
               {std::max(cvRound(layers.colour.cols * shrink), 4),
                std::max(cvRound(layers.colour.rows * shrink), 4)},
               0, 0, cv::INTER_AREA);
    cv::Mat1b grey;
    cv::cvtColor(paper, grey, cv::COLOR_RGB2GRAY);
    const bool darkGround = 2 * static_cast<std::size_t>(cv::countNonZero(grey < 110)) > grey.total();
    cv::Mat3b inverted;
    if (darkGround) {
        cv::bitwise_not(paper, paper);
        cv::bitwise_not(given, inverted);
    }
    cv::morphologyEx(paper, paper, cv::MORPH_CLOSE, cv::getStructuringElement(cv::MORPH_RECT, {13, 13}),
                     {-1, -1}, 1, cv::BORDER_REPLICATE);
    cv::blur(paper, paper, {5, 5});
    cv::resize(cv::Mat(cv::max(paper, cv::Scalar::all(20))), paper, given.size(), 0, 0, cv::INTER_LINEAR);
    cv::divide(darkGround ? inverted : given, paper, paper, 255); // in place, since a scan is large
    cv::bitwise_not(paper, paper);
    layers.hasDarkGround = darkGround;
    for (const auto& [from, to] : ignored) {
        const Eigen::AlignedBox2d& box = layers.ignored.emplace_back(from.cwiseMin(to), from.cwiseMax(to));
        const auto on = [&box](const cv::Mat& image, int level) {
            const Vec2 low = toLevel(box.min(), level);
            const Vec2 high = toLevel(box.max(), level);
            return image(cv::Rect(cv::Point(cvRound(low.x()), cvRound(low.y())),
                                  cv::Point(cvRound(high.x()) + 1, cvRound(high.y()) + 1)) &
                         cv::Rect({}, image.size()));
        };
        if (cv::Mat part = on(layers.colour, layers.colourLevel); !part.empty() && !on(paper, 0).empty()) {
            cv::Mat1b marks;
            cv::cvtColor(cv::Mat(on(paper, 0)), marks, cv::COLOR_RGB2GRAY);
            part = cv::mean(on(given, 0), marks < 25);
            on(paper, 0) = cv::Scalar::all(0);
        }
    }
    layers.ink = {paper};
    while (layers.ink.back().total() > 100'000 &&
           std::min(layers.ink.back().rows, layers.ink.back().cols) > 32)
        layers.ink.push_back(halved(layers.ink.back()));
}

InkImage::~InkImage() = default;

void InkImage::requireInside(const Vec2& pixel) const
{
    const cv::Mat3b& ink = m_layers->ink.front();
    if (pixel.minCoeff() < -0.5 || pixel.x() > ink.cols - 0.5 || pixel.y() > ink.rows - 0.5)
        throw Error(Text::tr("the pixel %1,%2 is outside the image, which is %3 × %4")
                        .arg(figure(pixel.x()), figure(pixel.y()), figure(ink.cols), figure(ink.rows)));
}

int InkImage::Layers::levelOf(std::size_t pixels) const
{
    int level = 0;
    while (level + 1 < std::ssize(ink) && ink[level].total() > pixels)
        ++level;
    return level;
}

bool InkImage::Layers::isIgnored(const Vec2& pixel) const
{
    return std::ranges::any_of(ignored, [&](const Eigen::AlignedBox2d& box) { return box.contains(pixel); });
}

const std::vector<StraightLine>& InkImage::Layers::straightLines() const
{
    std::call_once(m_linesFound,
                   [this] { m_lines = findStraightLines(ink[levelOf(3'500'000)], levelOf(3'500'000)); });
    return m_lines;
}

std::vector<InkColour> InkImage::colours() const
{
    const cv::Mat3b& ink = m_layers->ink[m_layers->levelOf(2'000'000)];
    std::vector<Vec3> samples;
    for (int y = 0; y < ink.rows; y += 3)
        for (int x = 0; x < ink.cols; ++x)
            if (const cv::Vec3b& pixel = ink(y, x); std::max({pixel[0], pixel[1], pixel[2]}) > 110)
                samples.emplace_back(Vec3(pixel[0], pixel[1], pixel[2]) / 255);
    return commonColours(std::move(samples), 8, 40);
}

Vec3 InkImage::appearanceOf(const InkColour& colour) const
{
    return (m_layers->hasDarkGround ? colour : Vec3(Vec3::Ones() - colour)).cwiseMax(0).cwiseMin(1);
}

Vec2 snapToCrossing(const InkImage& image, const Vec2& pixel, double reach)
{
    const auto level = lineNear(image.layers().ink.front(), pixel, 0, reach);
    const auto upright = lineNear(image.layers().ink.front(), pixel, pi / 2, reach);
    const Vec2 crossing = level && upright ? level->intersection(*upright) : pixel;
    return (crossing - pixel).norm() <= 1.5 * reach ? crossing : pixel;
}

} // namespace evolute
