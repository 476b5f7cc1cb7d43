#include "core/hull/station_curve.h"

#include "core/base/units.h"
#include "core/numerics/roots.h"

#include <algorithm>

namespace evolute {

StationCurve::StationCurve(const Station& station, SurfaceKind kind, bool open)
    : m_smooth(kind == SurfaceKind::Smooth)
{
    collectNodes(station, open);
    findDeckEdge();
    fitPieces(m_smooth && m_lastOffset - m_firstOffset >= 3, station.camber);
}

int StationCurve::deckEdgeOf(const Station& station)
{
    StationCurve bare;
    bare.collectNodes(station, true);
    bare.findDeckEdge();
    return bare.m_nodes[bare.m_deckEdge].point;
}

void StationCurve::collectNodes(const Station& station, bool open)
{
    const auto add = [&](const Vec2& position, int point, bool knuckle) {
        const double step = m_nodes.empty() ? 0 : (position - m_nodes.back().position).norm();
        if (!m_nodes.empty() && step < sameHeight)
            m_nodes.back().knuckle = true; // Giving a point twice is a common way to mark a knuckle.
        else
            m_nodes.push_back({position, m_nodes.empty() ? 0 : girth() + step, point, knuckle});
    };
    m_nodes.reserve(station.points.size() + 2);
    m_girths.reserve(station.points.size() + 2);
    const OffsetPoint& first = station.points.front();
    const OffsetPoint& last = station.points.back();
    if (open && first.y >= sameHeight)
        add({0, first.z}, 0, false);
    m_firstOffset = m_nodes.size();
    int index = 0;
    for (const OffsetPoint& point : station.points)
        add({point.y < sameHeight ? 0 : point.y, point.z}, index++, point.knuckle);
    m_lastOffset = m_nodes.size() - 1;
    if (open && last.y >= sameHeight)
        add({0, last.z + station.camber}, index - 1, false);

    for (std::size_t i = 0; i < m_nodes.size(); ++i) {
        Node& node = m_nodes[i];
        node.sharp = node.knuckle || i <= m_firstOffset || i >= m_lastOffset || node.position.x() == 0;
        m_girths.push_back(node.girth);
    }
}

void StationCurve::findDeckEdge()
{
    // Points may go on over the deck. The edge is then the first from which the outline runs inboard,
    // nearly level, never to widen again: that passes over the top of a bulb, and stops short of a cabin.
    m_deckEdge = m_lastOffset;
    const double noise = 1e-3 * girth();
    for (std::size_t i = m_lastOffset; i > m_firstOffset + 1; --i) {
        const Vec2 step = m_nodes[i].position - m_nodes[i - 1].position;
        if (step.x() > noise || (m_nodes[i - 1].position.x() == 0))
            break;
        if (std::abs(step.y()) < -0.7 * step.x())
            m_deckEdge = i - 1;
        else if (m_lastOffset + 1 < m_nodes.size())
            break; // points that stop short of the centreline have no cabin, but may have a slip
    }
    if (turnAt(m_deckEdge) > 30 * degree)
        m_nodes[m_deckEdge].sharp = true;
}

void StationCurve::fitPieces(bool smooth, double camber)
{
    std::vector<double> ys;
    std::vector<double> zs;
    ys.reserve(m_nodes.size());
    zs.reserve(m_nodes.size());
    m_pieces.reserve(m_nodes.size());
    for (const Node& node : m_nodes) {
        ys.push_back(node.position.x());
        zs.push_back(node.position.y());
    }
    for (std::size_t from = 0; from + 1 < m_nodes.size();) {
        std::size_t to = from + 1;
        while (smooth && !m_nodes[to].sharp)
            ++to;
        const auto run = [&](const std::vector<double>& values) {
            return std::span(values).subspan(from, to - from + 1);
        };
        for (std::size_t i = 0; i < to - from; ++i)
            m_pieces.push_back({shapePreservingPiece(run(m_girths), run(ys), i),
                                shapePreservingPiece(run(m_girths), run(zs), i),
                                from < m_firstOffset || from >= m_lastOffset});
        from = to;
    }
    if (camber != 0 && m_lastOffset + 1 < m_nodes.size()) {
        const double width = girth() - m_girths[m_lastOffset];
        m_pieces.back().z = Cubic(width, zs[m_lastOffset], zs.back(), 2 * camber / width, 0);
        m_pieces.back().flatClosure = false;
    }
}

double StationCurve::turnAt(std::size_t node) const
{
    if (node == 0 || node + 1 >= m_nodes.size())
        return 0;
    const Vec2 before = m_nodes[node].position - m_nodes[node - 1].position;
    const Vec2 after = m_nodes[node + 1].position - m_nodes[node].position;
    return std::atan2(cross(before, after), before.dot(after));
}

double StationCurve::girthOf(int point) const
{
    std::size_t node = m_firstOffset;
    while (node < m_lastOffset && m_nodes[node + 1].point <= point)
        ++node;
    return m_nodes[node].girth;
}

std::pair<std::size_t, double> StationCurve::locate(double girth) const
{
    const std::size_t i = intervalOf(m_girths, girth);
    return {i, (girth - m_girths[i]) / (m_girths[i + 1] - m_girths[i])};
}

Vec2 StationCurve::at(double girth) const
{
    if (m_pieces.empty())
        return m_nodes.front().position;
    const auto [i, t] = locate(girth);
    // Exactly at the offsets, so that a point on the centreline stays on it.
    if (t < 1e-12 || t > 1 - 1e-12)
        return m_nodes[t < 0.5 ? i : i + 1].position;
    return {std::max(m_pieces[i].y.value(t), 0.0), m_pieces[i].z.value(t)};
}

Vec2 StationCurve::curvatureAt(double girth) const
{
    if (m_pieces.empty())
        return Vec2::Zero();
    const auto [i, t] = locate(girth);
    const Vec2 velocity(m_pieces[i].y.slope(t), m_pieces[i].z.slope(t));
    const Vec2 bend(m_pieces[i].y.bend(t), m_pieces[i].z.bend(t));
    const double speed = velocity.squaredNorm();
    if (speed < 1e-6)
        return Vec2::Zero();
    return Vec2(-velocity.y(), velocity.x()) * cross(velocity, bend) / (speed * speed);
}

std::vector<double> StationCurve::samples(int parts) const
{
    std::vector<double> girths{0};
    for (std::size_t i = 0; i < m_pieces.size(); ++i) {
        const int count = m_pieces[i].flatClosure ? 1 : i >= m_lastOffset ? 8 : parts;
        for (int k = 1; k <= count; ++k)
            girths.push_back(std::lerp(m_girths[i], m_girths[i + 1], static_cast<double>(k) / count));
    }
    return girths;
}

std::optional<double> StationCurve::girthAtHeight(double z) const
{
    std::optional<double> widest;
    const auto offer = [&](double girth) {
        if (!widest || at(girth).x() > at(*widest).x())
            widest = girth;
    };
    for (std::size_t i = m_firstOffset; i <= m_deckEdge; ++i) {
        const double here = m_nodes[i].position.y() - z;
        if (std::abs(here) <= sameHeight)
            offer(m_girths[i]);
        else if (const double next = i < m_deckEdge ? m_nodes[i + 1].position.y() - z : 0;
                 here * next < 0 && std::abs(next) > sameHeight)
            offer(findRoot([&](double girth) { return at(girth).y() - z; }, m_girths[i], m_girths[i + 1]));
    }
    return widest;
}

} // namespace evolute
