#pragma once

#include "core/digitizer/ink_image.h"
#include "core/digitizer/straight_lines.h"

#include <mutex>
#include <opencv2/core.hpp>

namespace evolute {

struct InkImage::Layers {
    /// For red, green and blue, the share of the paper's light that is missing, out of 255.
    /// Each level has half the size of the one before.
    std::vector<cv::Mat3b> ink;
    /// The image as it came, halved until it has a few million pixels.
    cv::Mat3b colour;
    int colourLevel = 0;
    bool hasDarkGround = false;
    std::vector<Eigen::AlignedBox2d> ignored;

    /// A finer scan has wider strokes, and is clicked less exactly. This is 1 up to about ten megapixels.
    double grain() const { return std::max(1.0, std::sqrt(static_cast<double>(ink.front().total())) / 3000); }
    /// The finest level that has no more pixels than this, or else the coarsest.
    int levelOf(std::size_t pixels) const;
    bool isIgnored(const Vec2& pixel) const;
    /// They are found when they are first needed.
    const std::vector<StraightLine>& straightLines() const;

private:
    mutable std::once_flag m_linesFound;
    mutable std::vector<StraightLine> m_lines;
};

/// A pixel of the full image, on a level that is halved so many times; and back.
inline Vec2 toLevel(const Vec2& pixel, int level)
{
    return (pixel.array() + 0.5) / (1 << level) - 0.5;
}
inline Vec2 fromLevel(const Vec2& pixel, int level)
{
    return (pixel.array() + 0.5) * (1 << level) - 0.5;
}

/// Between pixel centres, from 0 to 1. Beyond the image, its edge goes on.
Vec3 sampleAt(const cv::Mat3b& image, const Vec2& pixel);

} // namespace evolute
