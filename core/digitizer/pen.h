#pragma once

#include "core/digitizer/ink_layers.h"

#include <functional>

namespace evolute {

/// The colour of the line that is being followed.
struct Pen {
    Vec3 hue = Vec3::Ones().normalized();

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

} // namespace evolute
