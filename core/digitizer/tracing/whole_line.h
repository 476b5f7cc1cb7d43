#pragma once

#include "core/digitizer/pen.h"
#include "core/digitizer/tracing/line_tracing.h"

namespace evolute {

/// A path that is within a pixel or two of its stroke.
struct RoughLine {
    Pen pen;
    Polyline2 path;
};

/// The line under a click, for at most `reach` pixels each way. Of the pens near it, that one is taken which
/// goes on.
std::optional<RoughLine> roughLineAt(const InkImage::Layers& layers, const Vec2& click,
                                     const LineHints& hints, double reach);

} // namespace evolute
