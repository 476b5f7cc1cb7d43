#pragma once

#include "core/digitizer/ink_layers.h"

#include <functional>

namespace evolute {

/// The colour of the line that is being followed.
struct Pen {
    Vec3 hue = Vec3::Ones().normalized();

    bool isGrey() const { return hue.dot(Vec3::Ones().normalized()) > 0.99; }
    /// The amount of this ink in a pixel. Ink of another colour counts against it.
    double amountIn(const Vec3& ink) const
    {
        const double along = ink.dot(hue);
        return std::max(along - 1.5 * std::sqrt(std::max(ink.squaredNorm() - along * along, 0.0)), 0.0);
    }
};

/// The place within `reach` of a click that scores best, nearer ones being preferred.
Vec2 bestNear(const Vec2& click, double reach, const std::function<double(const Vec2&)>& score);

/// Averaged over a few pixels, so that a thick line is stronger than a thin one of the same ink.
Vec3 inkRound(const cv::Mat3b& ink, const Vec2& at);

/// At most `most` colours, each of which at least `least` samples have; the commonest first.
std::vector<InkColour> commonColours(std::vector<Vec3> samples, std::size_t most, std::size_t least);

/// The pens that have drawn near these clicks. The click itself is a poor sample: it often lies on an axis, a
/// crossing or a marker, so the line's own pen is only one of these.
std::vector<Pen> pensNear(const InkImage::Layers& layers, const Polyline2& clicks);

} // namespace evolute
