#include "core/hull/transom.h"

#include "core/base/error.h"
#include "core/base/result_table.h"
#include "core/base/text.h"
#include "core/geometry/polygon.h"

#include <algorithm>
#include <map>
#include <set>

namespace evolute {

namespace {

/// Joins directed edges into closed loops.
std::vector<std::vector<int>> loopsOf(std::set<std::pair<int, int>> edges)
{
    std::vector<std::vector<int>> loops;
    while (!edges.empty()) {
        std::vector<int>& loop = loops.emplace_back();
        for (auto edge = edges.begin(); edge != edges.end();) {
            const auto [from, to] = *edge;
            loop.push_back(from);
            edges.erase(edge);
            edge = edges.lower_bound({to, 0});
            if (to == loop.front() || (edge != edges.end() && edge->first != to))
                break;
        }
    }
    return loops;
}

} // namespace

Transom::Transom(const Offsets& offsets)
    : m_x(offsets.stations.front().x), m_slope(std::tan(offsets.transomRake)),
      m_slight(1e-7 * (offsets.stations.back().x - m_x))
{
    const Station& first = offsets.stations.front();
    const auto [lowest, highest] = std::ranges::minmax(first.points, {}, &OffsetPoint::z);
    m_z = m_slope < 0 ? lowest.z : std::max(highest.z, first.points.back().z + first.camber);
}

double Transom::heightOf(const Vec3& point) const
{
    const double height = point.x() - xAt(point.z());
    return std::abs(height) < m_slight ? 0 : height;
}

Mesh Transom::cut(const Mesh& mesh, std::vector<Polyline3>* outline) const
{
    Mesh kept{mesh.vertices, {}};
    kept.triangles.reserve(mesh.triangles.size());
    std::vector<double> heights;
    heights.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        heights.push_back(heightOf(vertex));

    std::map<std::pair<int, int>, int> crossings;
    const auto crossing = [&](int a, int b) {
        const auto [found, isNew] =
            crossings.try_emplace(std::minmax(a, b), static_cast<int>(kept.vertices.size()));
        if (isNew) {
            kept.vertices.emplace_back(mesh.vertices[a] + (mesh.vertices[b] - mesh.vertices[a]) *
                                                              (heights[a] / (heights[a] - heights[b])));
            heights.push_back(0);
        }
        return found->second;
    };
    std::set<std::pair<int, int>> rim; // as the face must run them
    for (const Triangle& triangle : mesh.triangles) {
        const auto [least, most] =
            std::minmax({heights[triangle[0]], heights[triangle[1]], heights[triangle[2]]});
        if (least > 0)
            kept.triangles.push_back(triangle);
        if (least > 0 || most <= 0)
            continue;
        std::vector<int> corners;
        for (int k = 0; k < 3; ++k) {
            const int from = triangle[k];
            const int to = triangle[(k + 1) % 3];
            if (heights[from] >= 0)
                corners.push_back(from);
            if (heights[from] * heights[to] < 0)
                corners.push_back(crossing(from, to));
        }
        for (std::size_t k = 0; k < corners.size(); ++k) {
            const int from = corners[k];
            const int to = corners[(k + 1) % corners.size()];
            if (heights[from] == 0 && heights[to] == 0 && rim.erase({from, to}) == 0)
                rim.emplace(to, from);
            if (k >= 2)
                kept.triangles.push_back({corners[0], corners[k - 1], from});
        }
    }
    for (const std::vector<int>& loop : loopsOf(std::move(rim))) {
        if (loop.size() < 3)
            continue;
        std::ranges::copy(triangulateFace(kept, loop), std::back_inserter(kept.triangles));
        bool isDrawing = false;
        for (std::size_t k = 0; outline && k < loop.size(); ++k) {
            const Vec3& from = kept.vertices[loop[k]];
            const Vec3& to = kept.vertices[loop[(k + 1) % loop.size()]];
            const bool isToPort = from.y() + to.y() > 0;
            if (isToPort && !isDrawing)
                outline->push_back({from});
            if (isToPort)
                outline->back().push_back(to);
            isDrawing = isToPort;
        }
    }
    return compacted(kept);
}

Polyline3 Transom::cut(const Polyline3& line) const
{
    const auto first = std::ranges::find_if(line, [&](const Vec3& point) { return heightOf(point) >= 0; });
    Polyline3 kept(first, line.end());
    if (first != line.begin() && first != line.end() && heightOf(*first) > 0) {
        const Vec3& aft = *std::prev(first);
        kept.insert(kept.begin(),
                    aft + (*first - aft) * (heightOf(aft) / (heightOf(aft) - heightOf(*first))));
    }
    return kept;
}

void checkTransomRake(const Offsets& offsets)
{
    if (offsets.transomRake == 0)
        return;
    if (!(std::abs(offsets.transomRake) <= 70 * degree + 1e-9))
        throw Error(Text::tr("the rake of the transom must lie between −70° and 70°"));
    const Box bounds = boundsOf(offsets);
    const Transom transom(offsets);
    for (const OffsetPoint& point : offsets.stations.front().points)
        if (transom.xAt(point.z) > bounds.center().x())
            throw Error(Text::tr("with a rake of %1° the transom would reach forward of amidships")
                            .arg(figure(offsets.transomRake / degree, 3)));
}

} // namespace evolute
