#include "core/hull/surface.h"

#include "core/geometry/polygon.h"
#include "core/numerics/parallel.h"

#include <algorithm>

namespace evolute {
namespace {

/// Into how many parts to divide each interval between `count` offsets. An even number lets the
/// alternating diagonals of a twisted panel cancel each other's error in volume.
int partsFor(std::size_t count)
{
    return count <= 6 ? 16 : count <= 11 ? 8 : count <= 30 ? 4 : count <= 90 ? 2 : 1;
}

/// Builds a symmetric mesh from its port side.
class MirroredMesh {
public:
    int addVertex(const Vec3& point)
    {
        const auto index = static_cast<int>(m_mesh.vertices.size());
        m_mesh.vertices.push_back(point);
        if (point.y() > 0)
            m_mesh.vertices.emplace_back(point.x(), -point.y(), point.z());
        return index;
    }

    void addTriangle(int a, int b, int c)
    {
        // What lies wholly in the centreplane is no hull: it is beyond the stem or below the keel.
        if (a == b || b == c || c == a || (isCentral(a) && isCentral(b) && isCentral(c)))
            return;
        m_mesh.triangles.push_back({a, b, c});
        m_mesh.triangles.push_back({mirror(a), mirror(c), mirror(b)});
    }

    /// Closes an end station. Each stretch between points on the centreline is a figure of its own.
    void addCap(const std::vector<int>& ring, bool facesForward)
    {
        for (std::size_t from = 0; from + 1 < ring.size();) {
            std::size_t to = from + 1;
            while (to + 1 < ring.size() && !isCentral(ring[to]))
                ++to;
            Polyline2 outline;
            for (std::size_t i = from; i <= to; ++i)
                outline.emplace_back(m_mesh.vertices[ring[i]].tail<2>());
            if (ring[from] == ring[to])
                outline.pop_back();
            for (const auto& [a, b, c] : triangulate(outline))
                addTriangle(ring[from + a], ring[from + (facesForward ? b : c)],
                            ring[from + (facesForward ? c : b)]);
            from = to;
        }
    }

    const Vec3& vertex(int index) const { return m_mesh.vertices[index]; }
    Mesh take() { return std::move(m_mesh); }

private:
    bool isCentral(int index) const { return m_mesh.vertices[index].y() == 0; }
    int mirror(int index) const { return isCentral(index) ? index : index + 1; }

    Mesh m_mesh;
};

/// A station's polyline in the mesh.
struct Ring {
    std::vector<double> girths;
    std::vector<int> vertices;

    int nearest(double girth) const
    {
        if (girths.size() == 1)
            return vertices[0];
        const std::size_t i = intervalOf(girths, girth);
        return vertices[girth - girths[i] <= girths[i + 1] - girth ? i : i + 1];
    }
};

/// A link at every vertex of either ring, and at every anchor, in order.
std::vector<StationMatch::Link> linksBetween(const StationMatch& match, const Ring& aft, const Ring& forward)
{
    std::vector<StationMatch::Link> links = match.anchors();
    for (const double girth : aft.girths)
        links.push_back({girth, match.follow(0, girth, 0)});
    for (const double girth : forward.girths)
        links.push_back({match.follow(1, girth, 0), girth});
    const auto progress = [](const StationMatch::Link& link) { return link[0] + link[1]; };
    std::ranges::sort(links, {}, progress);
    const double tolerance = 1e-12 * progress(links.back());
    links.erase(
        std::unique(links.begin(), links.end(),
                    [&](const auto& a, const auto& b) { return progress(b) - progress(a) <= tolerance; }),
        links.end());
    return links;
}

} // namespace

Surface::Surface(const Offsets& offsets) : m_offsets(offsets)
{
    validate(offsets);
    const std::vector<Station>& stations = offsets.stations;
    const bool twinHulls = std::ranges::all_of(stations, isLoop);
    std::vector<std::size_t> counts;
    counts.reserve(stations.size());
    for (const Station& station : stations)
        counts.push_back(station.points.size());
    std::ranges::sort(counts);
    m_curves = madeInParallel(stations.size(), stations.size() * counts.back() > 3000, [&](std::size_t i) {
        return StationCurve(stations[i], offsets.surface, !twinHulls);
    });
    m_matches = matchesOf(stations, m_curves);
    m_smoothLengthwise = offsets.surface == SurfaceKind::Smooth && stations.size() >= 4;
    m_partsRound = std::min(partsFor(counts[counts.size() * 3 / 4]), 8);
    m_partsAlong = partsFor(stations.size());
}

Surface::Line Surface::line(std::size_t interval, const StationMatch::Link& link) const
{
    // Slots 2 and 3 are the interval's own ends; those outside are filled as far as the line goes on.
    std::array<double, 6> x{};
    std::array<double, 6> y{};
    std::array<double, 6> z{};
    const auto fill = [&](std::size_t slot, double girth) {
        const std::size_t station = interval + slot - 2;
        const Vec2 point = m_curves[station].at(girth);
        x[slot] = m_offsets.stations[station].x;
        y[slot] = point.x();
        z[slot] = point.y();
    };
    fill(2, link[0]);
    fill(3, link[1]);
    std::size_t first = 2;
    std::size_t last = 3;
    if (m_smoothLengthwise) {
        const double whole = m_curves[interval].girth() + m_curves[interval + 1].girth();
        const double share = whole > 0 ? (link[0] + link[1]) / whole : 0;
        // Where a chine ends on the stem, the lines of the side change from following the one to following
        // the other. The surface has no kink there, so no line may take its slope from the two together.
        const auto endsChine = [&](std::size_t station) {
            return station > 0 && m_curves[station].nodes()[0].knuckle &&
                   m_matches[station - 1].follow(1, 0, INFINITY) > 0;
        };
        const auto edgeOf = [&](std::size_t station) {
            return m_curves[station].nodes()[m_curves[station].deckEdge()].girth;
        };
        double chine = 0;
        double lowness = 0;
        for (double girth = link[0]; first > 0 && interval + first > 2;) {
            const std::size_t station = interval + first - 3;
            if (endsChine(station + 1) && girth > 0)
                lowness = std::max(1 - girth / edgeOf(station + 1), 0.0);
            girth = m_matches[station].follow(
                1, girth, girth == 0 && endsChine(station + 1) ? 0 : share * m_curves[station].girth());
            fill(--first, girth);
            if (lowness > 0) { // as if the side ran on down to the keel
                chine = m_matches[station].follow(1, chine, INFINITY);
                const Vec2 down = lowness * (m_curves[station].at(0) - m_curves[station].at(chine));
                y[first] += down.x();
                z[first] += down.y();
            }
        }
        for (double girth = link[1]; last < 5 && interval + last - 1 < m_curves.size();) {
            const std::size_t station = interval + last - 1;
            if (link[0] > 0 && endsChine(station - 1) && girth < edgeOf(station - 1))
                break;
            girth = m_matches[station - 1].follow(0, girth, share * m_curves[station].girth());
            fill(++last, girth);
        }
    }
    const auto piece = [&](const std::array<double, 6>& values, std::size_t from, std::size_t to) {
        return shapePreservingPiece(std::span(x).subspan(from, to - from + 1),
                                    std::span(values).subspan(from, to - from + 1), 2 - from);
    };
    const Cubic height = piece(z, first, last);
    // A waterline ends, at an angle, at its first zero; the zeros beyond must not hollow it.
    while (first < 2 && y[first] == 0 && y[first + 1] == 0)
        ++first;
    while (last > 3 && y[last] == 0 && y[last - 1] == 0)
        --last;
    return {piece(y, first, last), height};
}

Vec3 Surface::pointOn(const Line& line, std::size_t interval, double t) const
{
    const double y = line.y.value(t);
    return {std::lerp(m_offsets.stations[interval].x, m_offsets.stations[interval + 1].x, t),
            y < sameHeight ? 0 : y, line.z.value(t)};
}

Mesh Surface::mesh() const
{
    MirroredMesh mesh;
    std::vector<Ring> rings;
    for (std::size_t i = 0; i < m_curves.size(); ++i) {
        Ring ring{m_curves[i].samples(m_partsRound), {}};
        for (const double girth : ring.girths) {
            const Vec2 point = m_curves[i].at(girth);
            const Vec3 vertex(m_offsets.stations[i].x, point.x(), point.y());
            const bool closesLoop = !ring.vertices.empty() && vertex == mesh.vertex(ring.vertices.front());
            ring.vertices.push_back(closesLoop ? ring.vertices.front() : mesh.addVertex(vertex));
        }
        rings.push_back(std::move(ring));
    }

    std::vector<int> below(m_partsAlong + 1);
    std::vector<int> above(m_partsAlong + 1);
    for (std::size_t i = 0; i < m_matches.size(); ++i) {
        const std::vector<StationMatch::Link> links = linksBetween(m_matches[i], rings[i], rings[i + 1]);
        std::vector<int> seam;
        for (std::size_t row = 0; row < links.size(); ++row) {
            above.front() = rings[i].nearest(links[row][0]);
            above.back() = rings[i + 1].nearest(links[row][1]);
            if (row > 0 && row + 1 == links.size() && above.front() == seam.front() &&
                above.back() == seam.back()) {
                above = seam;
            } else if (m_partsAlong > 1) {
                const Line along = line(i, links[row]);
                for (int k = 1; k < m_partsAlong; ++k)
                    above[k] = mesh.addVertex(pointOn(along, i, static_cast<double>(k) / m_partsAlong));
            }
            if (row == 0)
                seam = above;
            for (int k = 0; row > 0 && k < m_partsAlong; ++k) {
                if ((row + k) % 2 == 0) {
                    mesh.addTriangle(below[k], above[k], above[k + 1]);
                    mesh.addTriangle(below[k], above[k + 1], below[k + 1]);
                } else {
                    mesh.addTriangle(below[k], above[k], below[k + 1]);
                    mesh.addTriangle(above[k], above[k + 1], below[k + 1]);
                }
            }
            std::swap(below, above);
        }
    }
    mesh.addCap(rings.front().vertices, false);
    mesh.addCap(rings.back().vertices, true);
    return mesh.take();
}

Polyline3 Surface::trace(std::size_t interval, const StationMatch::Link& link) const
{
    const Line along = line(interval, link);
    Polyline3 points;
    for (int k = 0; k <= m_partsAlong; ++k)
        points.push_back(pointOn(along, interval, static_cast<double>(k) / m_partsAlong));
    return points;
}

std::vector<Polyline3> Surface::edges() const
{
    const auto edgeOf = [&](std::size_t i) { return m_curves[i].nodes()[m_curves[i].deckEdge()].girth; };
    const auto isKnuckle = [&](std::size_t i, double girth) {
        return std::ranges::any_of(m_curves[i].nodes(), [girth](const StationCurve::Node& node) {
            return node.knuckle && node.girth == girth;
        });
    };
    std::vector<Polyline3> lines(1);
    for (std::size_t i = 0; i < m_matches.size(); ++i) {
        const Polyline3 piece = trace(i, {edgeOf(i), edgeOf(i + 1)});
        lines[0].insert(lines[0].end(), piece.begin() + (i == 0 ? 0 : 1), piece.end());
        if (std::ranges::none_of(m_curves[i].nodes(), &StationCurve::Node::knuckle))
            continue;
        for (const StationMatch::Link& link : m_matches[i].anchors())
            if (isKnuckle(i, link[0]) && isKnuckle(i + 1, link[1]))
                lines.push_back(trace(i, link));
    }
    return lines;
}

Station Surface::stationAt(double x) const
{
    const std::vector<Station>& stations = m_offsets.stations;
    if (x <= stations.front().x || x >= stations.back().x) {
        Station end = x <= stations.front().x ? stations.front() : stations.back();
        end.x = x;
        return end;
    }
    const std::size_t i = std::ranges::upper_bound(stations, x, {}, &Station::x) - stations.begin() - 1;
    const double t = (x - stations[i].x) / (stations[i + 1].x - stations[i].x);

    // Lines from the offsets of the neighbour that has more of them, and from the other's corners.
    const int richer = stations[i + 1].points.size() > stations[i].points.size() ? 1 : 0;
    std::vector<std::pair<StationMatch::Link, bool>> links;
    for (const int side : {richer, 1 - richer}) {
        const StationCurve& curve = m_curves[i + side];
        for (std::size_t n = curve.firstOffset(); n <= curve.lastOffset(); ++n) {
            const StationCurve::Node& node = curve.nodes()[n];
            if (side != richer && !node.sharp)
                continue;
            const StationCurve& other = m_curves[i + 1 - side];
            const double preferred =
                other.nodes()[n == curve.firstOffset() ? other.firstOffset() : other.deckEdge()].girth;
            StationMatch::Link link{};
            link[side] = node.girth;
            link[1 - side] = m_matches[i].follow(side, node.girth, preferred);
            links.emplace_back(link, node.knuckle && n > 0);
        }
    }
    std::ranges::sort(links, {}, [](const auto& item) { return item.first[0] + item.first[1]; });

    Station station{x, {}, std::lerp(stations[i].camber, stations[i + 1].camber, t)};
    for (const auto& [link, knuckle] : links) {
        const Vec3 point = pointOn(line(i, link), i, t);
        if (!station.points.empty() && (point.tail<2>() - station.points.back().position()).norm() < 1e-7)
            station.points.back().knuckle = station.points.back().knuckle || knuckle;
        else
            station.points.push_back({point.y(), point.z(), knuckle});
    }
    return station;
}

} // namespace evolute
