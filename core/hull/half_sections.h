#pragma once

#include "core/hull/hull.h"

namespace evolute {

/// Throws unless the hull's two sides are alike.
void checkSymmetry(const Hull& hull);

/// Starts from even stations, or from those that are `given`, and keeps halving the interval over which a
/// straight line fits the hull worst. The first and last lie just inside its ends.
std::vector<double> stationPositions(const Hull& hull, int count, const std::vector<double>& given = {});

/// The port half of a station, as one line from keel to deck.
struct HalfSection {
    Polyline2 line;
    std::vector<std::size_t> corners; ///< Its knuckles, ascending and without its ends.
};

/// `creases` are those of the hull's mesh.
HalfSection halfSection(const Hull& hull, const std::vector<Segment>& creases, double x);

} // namespace evolute
