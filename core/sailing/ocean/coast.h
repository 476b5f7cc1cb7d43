#pragma once

#include "core/base/error.h"
#include "core/sailing/ocean/globe.h"

#include <array>
#include <memory>
#include <vector>

namespace evolute {

/// The world's shores, of lakes too, from a binned file of GSHHG (Wessel and Smith, Journal of Geophysical
/// Research 101, 1996). Safe to share between threads.
class Coast {
public:
    /// Throws if it is no such file.
    explicit Coast(const QString& path);

    bool isLand(const Position& position) const;
    /// True within some tens of kilometres of a shore, at the least.
    bool isNear(const Position& position) const;

private:
    struct Edge {
        std::array<std::uint16_t, 2> from;
        std::array<std::uint16_t, 2> to;
    };
    static constexpr int strips = 16;
    /// A square of latitude and longitude, in which places run from 0 to 65535.
    struct Bin {
        bool isCornerLand = false; ///< In the south-west.
        std::vector<std::uint16_t> westCrossings;
        std::vector<std::vector<Edge>> edges; ///< By strip of latitude; none without a shore.
    };

    static void addShore(Bin& bin, const std::vector<std::array<std::uint16_t, 2>>& points, int code);

    double m_binSize = 0;
    int m_columns = 0;
    int m_rows = 0;
    std::vector<Bin> m_bins;      ///< From the north, and eastwards from Greenwich.
    std::vector<bool> m_hasShore; ///< For each half degree.
};

/// Those of the package gmt-gshhg-low, good to about a kilometre. Null if that is not installed.
std::shared_ptr<const Coast> worldCoast();

} // namespace evolute
