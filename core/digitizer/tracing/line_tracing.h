#pragma once

#include "core/base/error.h"
#include "core/digitizer/ink_image.h"

#include <functional>

namespace evolute {

/// A line on the middle of its stroke.
struct TracedLine {
    Polyline2 points;
    double stroke = 1; ///< Its width in pixels.
    InkColour colour = InkColour::Ones();
};

/// What is known of a line before it is traced.
struct LineHints {
    std::optional<InkColour> colour; ///< Empty: the one that persists along the line.
    /// The line is a graph: it never turns back against this direction on the image.
    std::optional<Vec2> advances;
    /// Where it may go. Empty: anywhere.
    std::function<bool(const Vec2&)> allows;
    /// Lines that have been traced already. At a fork, it prefers the branch that is none of them.
    std::vector<Polyline2> taken;
};

/// Follows the ink from each click to the next, and centres the line on its stroke to a fraction of a pixel.
/// Warns where a long stretch has no ink under it, and throws if most of it has none.
TracedLine traceLine(const InkImage& image, const Polyline2& clicks, const LineHints& hints,
                     Warnings& warnings);

/// Its points alone. `earlier` are clicks on the same line that only help to tell its colour.
Polyline2 traceThrough(const InkImage& image, const Polyline2& clicks, Warnings& warnings,
                       const Polyline2& earlier = {});

/// Follows the line under one click to both its ends: straight on at crossings, and over dashes and whatever
/// hides it. It does not turn onto the grid. Throws if there is no line there.
TracedLine traceWholeLine(const InkImage& image, const Vec2& click, const LineHints& hints,
                          Warnings& warnings);

} // namespace evolute
