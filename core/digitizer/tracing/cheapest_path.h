#pragma once

#include "core/geometry/vectors.h"

#include <cstdint>

namespace evolute {

/// What it costs to pass each pixel of a window: `unit` on the best ink, and more elsewhere.
struct CostMap {
    static constexpr int unit = 10;

    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> costs; ///< Row by row.
};

/// The cheapest way between two pixels of the map, with a price on turning, so that it goes straight on
/// at crossings and over the gaps of a dashed line. It may be steep, turn back or take a sharp corner.
Polyline2 cheapestPath(const CostMap& map, const Eigen::Vector2i& from, const Eigen::Vector2i& to);

} // namespace evolute
