#pragma once

#include "core/base/error.h"
#include "core/digitizer/ink_image.h"

namespace evolute {

/// The border of the closed figure round a pixel, then any holes in it. For a figure drawn in outline that
/// is the middle of the stroke, and for a filled one the edge. Lines much fainter than the border, such as
/// a grid, are passed over. Throws if the border is open.
std::vector<Polyline2> traceBorders(const InkImage& image, const Vec2& inside, Warnings& warnings);

/// A border is found as well as the middle of a stroke that is so many pixels wide.
inline constexpr double borderStroke = 2;

} // namespace evolute
