#pragma once

#include "core/digitizer/pen.h"
#include "core/digitizer/tracing/line_tracing.h"

namespace evolute {

/// How many pixels of a path have none of the pen's ink under them.
struct InkGaps {
    double length = 0; ///< Of the whole path.
    double dashes = 0; ///< In gaps as short as those of a dashed line.
    double bare = 0;   ///< In longer gaps, outside the ignored regions.
};
InkGaps gapsAlong(const InkImage::Layers& layers, const Pen& pen, const Polyline2& path);

/// Centres a rough path on its stroke to a fraction of a pixel, and thins it to points that can be edited.
TracedLine centredLine(const InkImage::Layers& layers, const Pen& pen, Polyline2 path, Warnings& warnings);

} // namespace evolute
