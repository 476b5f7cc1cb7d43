#pragma once

#include "core/hull/station_curve.h"

namespace evolute {

/// Which place on one station lies on the same fore-and-aft line as which place on the next.
///
/// Keel, knuckles and deck edge meet their like. Between those, the offsets of a grid meet those on the
/// same waterline, and other points meet by their share of the girth. A chine ends on the stem where the
/// first point of the next station lies on the centreline and is marked as a knuckle.
class StationMatch {
public:
    /// A girth on the after station and one on the forward station.
    using Link = std::array<double, 2>;

    /// With `byIndex`, stations that are no grid and have equally many points match them in order.
    StationMatch(const StationCurve& aft, const StationCurve& forward, bool byIndex);

    /// Links that ascend on both stations, and between which the match is linear.
    const std::vector<Link>& anchors() const { return m_anchors; }

    /// The girth on the other station that meets `girth` on station `from` (0 aft, 1 forward).
    /// Where a whole stretch meets that one place, gives the point of it nearest to `preferred`.
    double follow(int from, double girth, double preferred) const;

private:
    void add(const Link& link);

    std::vector<Link> m_anchors;
};

/// The match of each station with the next, as the surface has it. `curves` are those of the stations.
std::vector<StationMatch> matchesOf(const std::vector<Station>& stations,
                                    const std::vector<StationCurve>& curves);

} // namespace evolute
