#include "core/geometry/triangle_cutting.h"

#include <algorithm>

namespace evolute {
namespace {

Vec3 normalOf(const Corners& triangle)
{
    return (triangle[1] - triangle[0]).cross(triangle[2] - triangle[0]);
}

/// Always from the lower end, so that the two sides of an edge agree to the last bit.
Vec3 levelPoint(const Vec3& a, double heightA, const Vec3& b, double heightB)
{
    return heightA > heightB ? levelPoint(b, heightB, a, heightA)
                             : a + (b - a) * (heightA / (heightA - heightB));
}

/// Positive on the inner side of one edge of a triangle.
double depthInside(const Corners& triangle, const Vec3& normal, int edge, const Vec3& point)
{
    return (triangle[(edge + 1) % 3] - triangle[edge]).cross(point - triangle[edge]).dot(normal);
}

bool liesOver(const Corners& triangle, const Vec3& normal, const Vec3& point)
{
    return !normal.isZero(0) && depthInside(triangle, normal, 0, point) >= 0 &&
           depthInside(triangle, normal, 1, point) >= 0 && depthInside(triangle, normal, 2, point) >= 0;
}

} // namespace

std::optional<TriangleCut> cutOf(const Corners& triangle, const Corners& other)
{
    const Vec3 normal = normalOf(other);
    std::array<double, 3> heights{};
    std::ranges::transform(triangle, heights.begin(),
                           [&](const Vec3& p) { return normal.dot(p - other[0]); });
    if (std::ranges::min(heights) >= 0 || std::ranges::max(heights) <= 0)
        return std::nullopt;
    std::array<Vec3, 2> chord;
    for (int i = 0, found = 0; i < 3; ++i)
        if (const int next = (i + 1) % 3; (heights[i] < 0) != (heights[next] < 0))
            chord[found++] = levelPoint(triangle[i], heights[i], triangle[next], heights[next]);
    double first = 0;
    double last = 1;
    for (int edge = 0; edge < 3; ++edge) {
        const double from = depthInside(other, normal, edge, chord[0]);
        const double to = depthInside(other, normal, edge, chord[1]);
        if (from < 0 && to < 0)
            return std::nullopt;
        if (from < 0)
            first = std::max(first, from / (from - to));
        else if (to < 0)
            last = std::min(last, from / (from - to));
    }
    const Vec3 along = chord[1] - chord[0];
    const Vec3 across = normalOf(triangle).cross(along);
    if (first > last || across.isZero(0))
        return std::nullopt;
    return TriangleCut{{chord[0] + first * along, chord[0] + last * along}, across.normalized()};
}

Polyline3 partBelow(const Polyline3& polygon, const std::vector<double>& heights)
{
    Polyline3 part;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const std::size_t next = (i + 1) % polygon.size();
        if (heights[i] <= 0)
            part.push_back(polygon[i]);
        if (std::min(heights[i], heights[next]) < 0 && std::max(heights[i], heights[next]) > 0)
            part.push_back(levelPoint(polygon[i], heights[i], polygon[next], heights[next]));
    }
    return part;
}

std::vector<Polyline3> piecesBetween(const Corners& triangle, std::vector<TriangleCut> cuts, double tolerance)
{
    // A binary space partition: each cut divides only the piece that it lies in.
    std::vector<std::pair<Polyline3, std::vector<TriangleCut>>> waiting;
    waiting.emplace_back(Polyline3(triangle.begin(), triangle.end()), std::move(cuts));
    std::vector<Polyline3> pieces;
    while (!waiting.empty()) {
        auto [piece, within] = std::move(waiting.back());
        waiting.pop_back();
        if (within.empty()) {
            pieces.push_back(std::move(piece));
            continue;
        }
        std::swap(within[within.size() / 2], within.back());
        const TriangleCut knife = within.back();
        within.pop_back();
        for (const double side : {-1, 1}) {
            const auto heightOf = [&](const Vec3& point) {
                const double height = side * knife.across.dot(point - knife.stretch.from);
                return std::abs(height) <= tolerance ? 0 : height;
            };
            std::vector<double> heights(piece.size());
            std::ranges::transform(piece, heights.begin(), heightOf);
            if (std::ranges::min(heights) >= 0)
                continue;
            std::vector<TriangleCut> left;
            for (TriangleCut cut : within) {
                const double from = heightOf(cut.stretch.from);
                const double to = heightOf(cut.stretch.to);
                if (from >= 0 && to >= 0)
                    continue;
                if (from > 0 || to > 0)
                    (from > 0 ? cut.stretch.from : cut.stretch.to) =
                        levelPoint(cut.stretch.from, from, cut.stretch.to, to);
                left.push_back(cut);
            }
            waiting.emplace_back(partBelow(piece, heights), std::move(left));
        }
    }
    return pieces;
}

std::optional<double> piercing(const Segment& segment, const Corners& triangle)
{
    const Vec3 normal = normalOf(triangle);
    const double from = normal.dot(segment.from - triangle[0]);
    const double to = normal.dot(segment.to - triangle[0]);
    if ((from < 0) == (to < 0) || !liesOver(triangle, normal, levelPoint(segment.from, from, segment.to, to)))
        return std::nullopt;
    return from / (from - to);
}

double distanceFrom(const Corners& triangle, const Vec3& point)
{
    if (const Vec3 normal = normalOf(triangle); liesOver(triangle, normal, point))
        return std::abs(normal.normalized().dot(point - triangle[0]));
    double least = INFINITY;
    for (int i = 0; i < 3; ++i) {
        const Vec3 edge = triangle[(i + 1) % 3] - triangle[i];
        const double t =
            edge.isZero(0) ? 0 : std::clamp(edge.dot(point - triangle[i]) / edge.squaredNorm(), 0.0, 1.0);
        least = std::min(least, (triangle[i] + t * edge - point).norm());
    }
    return least;
}

void addPolygon(Mesh& mesh, const Polyline3& polygon)
{
    const auto first = static_cast<int>(mesh.vertices.size());
    mesh.vertices.insert(mesh.vertices.end(), polygon.begin(), polygon.end());
    for (int i = 2; i < std::ssize(polygon); ++i)
        mesh.triangles.push_back({first, first + i - 1, first + i});
}

} // namespace evolute
