#pragma once

#include "core/geometry/vectors.h"

#include <opencv2/core.hpp>

namespace evolute {

/// A long line within a few degrees of level or upright: an axis, a side of the frame, or a line of the grid.
struct StraightLine {
    int axis; ///< The one that it runs along: 0 for a level line, 1 for an upright one.
    Vec2 from;
    Vec2 to;

    double length() const { return (to - from).norm(); }
    double slope() const { return (to - from)[1 - axis] / (to - from)[axis]; }
    /// Its other coordinate, at this one along its axis.
    double at(double along) const { return from[1 - axis] + slope() * (along - from[axis]); }
};

/// `ink` is the image halved `level` times. The lines are in the pixels of the whole image.
std::vector<StraightLine> findStraightLines(const cv::Mat3b& ink, int level);

/// The slope that lines along one axis have near this place across it. In a photograph it varies.
double slopeAmong(const std::vector<StraightLine>& lines, double across);

} // namespace evolute
