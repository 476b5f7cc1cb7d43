#pragma once

#include "core/base/error.h"
#include "core/digitizer/pen.h"

namespace evolute {

/// Centres a rough path on its stroke to a fraction of a pixel, and thins it to points that can be edited.
Polyline2 centredLine(const cv::Mat3b& ink, const Pen& pen, Polyline2 path, double grain, Warnings& warnings);

} // namespace evolute
