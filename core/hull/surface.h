#pragma once

#include "core/geometry/mesh.h"
#include "core/hull/station_match.h"

namespace evolute {

/// The surface through a table of offsets.
///
/// Each station is a curve. Between two stations run fore-and-aft lines from each place on one to the
/// place that it matches on the other. A line's shape comes from following it two stations further
/// each way, so an edit changes the hull only nearby.
class Surface {
public:
    /// Throws if the offsets are not valid.
    explicit Surface(const Offsets& offsets);

    /// Both sides, closed by the deck, the bottom and the end stations. A raked transom is not yet cut.
    Mesh mesh() const;
    /// The sharp lines of the port side: first the whole deck edge, then the knuckles piece by piece.
    std::vector<Polyline3> edges() const;
    /// A station at `x` with the present shape, and with a point for each of its nearer neighbour's.
    Station stationAt(double x) const;

private:
    /// A fore-and-aft line over one interval, for arguments from 0 to 1.
    struct Line {
        Cubic y;
        Cubic z;
    };

    Line line(std::size_t interval, const StationMatch::Link& link) const;
    Polyline3 trace(std::size_t interval, const StationMatch::Link& link) const;
    Vec3 pointOn(const Line& line, std::size_t interval, double t) const;

    Offsets m_offsets;
    std::vector<StationCurve> m_curves;
    std::vector<StationMatch> m_matches;
    bool m_smoothLengthwise = false;
    int m_partsRound = 1;
    int m_partsAlong = 1;
};

} // namespace evolute
