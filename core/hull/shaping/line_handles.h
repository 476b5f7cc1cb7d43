#pragma once

#include "core/hull/shaping/long_lines.h"

/// Shaping a long line by its handles. A handle is a place on the line, known by its x; the offsets remain
/// the only stored shape. Lines are counted as longLinesOf() gives them.
namespace evolute {

/// Bends a line as a batten, so that one of its handles comes to `to` and the others stay on it. An end
/// handle that moves along the ship takes the stations near it along, except that the end of a chine slides
/// along the stem. `handles` is brought up to date.
///
/// Returns false if the move stopped short, where the hull would cross itself or the centreline.
bool moveHandle(Offsets& offsets, std::size_t line, std::vector<double>& handles, std::size_t handle,
                const Vec3& to);

/// The same where the lines of these offsets are known, as they are all through a drag.
bool moveHandle(Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line,
                std::vector<double>& handles, std::size_t handle, const Vec3& to);

/// The middle of the transom on the centreline, by which its rake is dragged.
Vec3 transomHandle(const Offsets& offsets);
/// Rakes the transom so that its foot goes forward by twice this. Returns false if it stopped short.
bool moveTransomHandle(Offsets& offsets, double by);

/// True if the forward end of this line lies on the stem, along which it can slide.
bool slidesOnStem(const Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line);

/// Makes the line the smooth curve through its handles. Returns the greatest move. Throws if the hull would
/// then cross itself.
double fairThroughHandles(Offsets& offsets, std::size_t line, const std::vector<double>& handles);

} // namespace evolute
