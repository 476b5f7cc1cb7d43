#include "core/hydrostatics/shape_modes.h"

#include "core/hull/shaping/panels.h"
#include "core/hydrostatics/hydrostatics.h"

#include <algorithm>

namespace evolute {

namespace {

double axisOf(const Hull& hull)
{
    const Box& box = hull.bounds();
    const double low = box.min().z() + 0.25 * box.sizes().z();
    for (const Segment& segment : hull.body().slice(Vec3::UnitY(), box.center().y() + 1e-6 * box.sizes().y()))
        if (segment.from.z() < low)
            return 0;
    Eigen::AlignedBox1d span;
    for (const Vec3& vertex : hull.mesh().vertices)
        if (vertex.z() < low)
            span.extend(Eigen::Matrix<double, 1, 1>(std::abs(vertex.y() - box.center().y())));
    return span.center()[0];
}

/// A flat plate stays flat, and an offset on a waterline stays on it.
void keepPanelsStraight(Station& station, const Station& original, SurfaceKind kind)
{
    std::vector<int> ends = cornersOf(original, kind);
    if (ends.empty() && original.points.front().y > 0)
        return;
    ends.push_back(static_cast<int>(original.points.size()) - 1);
    int from = 0;
    for (const int to : ends) {
        if (sagOf(original, from, to) < 2e-3) {
            const OffsetPoint low = station.points[from];
            const OffsetPoint high = station.points[to];
            for (int i = from + 1; i < to && high.z - low.z > 1e-6; ++i)
                station.points[i].y =
                    std::lerp(low.y, high.y, (station.points[i].z - low.z) / (high.z - low.z));
        }
        from = to;
    }
}

} // namespace

ShapeModes::ShapeModes(const HullShape& shape, const Hull& hull, const Freedom& freedom)
    : m_modes{Full, FullLow, FullKeel, FullBow, FullEnds}, m_bounds(boundsOf(shape)),
      m_depth(std::max(lowestDeckHeight(hull) - m_bounds.min().z(), 0.3 * m_bounds.sizes().z())),
      m_axis(axisOf(hull.bare())), m_spared(freedom.spared)
{
    if (freedom.breadth)
        m_modes.push_back(Breadth);
    if (freedom.taper)
        m_modes.push_back(Taper);
    // The offsets of a grid would leave their waterlines.
    if (shape.mesh || !isGridded(shape.offsets))
        m_modes.insert(m_modes.end(), {Rise, RiseBow});
    if (freedom.shifts)
        m_modes.insert(m_modes.end(), {ShiftAlong, ShiftOut});
    m_limits.resize(std::ssize(m_modes));
    for (Eigen::Index k = 0; k < count(); ++k)
        m_limits[k] = m_modes[k] <= Taper ? 0.5 : m_modes[k] >= Rise ? 0.45 : 2.0;
}

Vec3 ShapeModes::moved(const Vec3& point, const Eigen::VectorXd& amounts) const
{
    const double halfLength = m_bounds.sizes().x() / 2;
    const double away = m_spared ? std::min(std::abs(point.x() - *m_spared) / (0.7 * halfLength), 1.0) : 1;
    const double felt = 1 - std::pow(1 - away * away, 3);
    std::array<double, ModeCount> a{};
    for (Eigen::Index k = 0; k < count(); ++k)
        a[m_modes[k]] = felt * amounts[k];

    const double along = std::clamp((point.x() - m_bounds.center().x()) / halfLength, -1.0, 1.0);
    const double up = std::clamp((point.z() - m_bounds.min().z()) / m_depth, 0.0, 1.0);
    const double low = (1 - up * up) * (1 - up * up);
    const double under = 1 - up;
    const double fuller = std::exp(a[Full] + a[FullLow] * low + a[FullKeel] * under * under * under +
                                   along * (a[FullBow] + a[FullEnds] * along));
    // This map of the breadth keeps the centreline and the greatest breadth, and never folds.
    const double across = std::abs(point.y() - m_bounds.center().y());
    const double out = std::min(std::abs(across - m_axis) / (m_bounds.sizes().y() / 2 - m_axis), 1.0);
    // The inner side of a twin hull may lie nearer the centreline than the outer side does to the greatest
    // breadth.
    const double share = across < m_axis ? std::max(out, 1 - across / m_axis) : out;
    const double filled =
        share < 1 ? m_axis + (across - m_axis) * fuller / (1 + share * (fuller - 1)) : across;
    const double widening =
        std::exp(a[Breadth] + a[Taper] * (along * along - 1.0 / 3)) * (across > 0 ? filled / across : 1);
    return {point.x() + halfLength / 2 * (1 - along * along) * (a[ShiftAlong] + a[ShiftOut] * along),
            m_bounds.center().y() + (point.y() - m_bounds.center().y()) * widening,
            point.z() + m_depth * up * under * under * (a[Rise] + a[RiseBow] * along)};
}

Eigen::MatrixXd ShapeModes::metric(const Mesh& mesh) const
{
    constexpr double probe = 1e-3;
    Eigen::MatrixXd sum = Eigen::MatrixXd::Zero(count(), count());
    Eigen::VectorXd normals(count());
    double area = 0;
    const std::size_t stride = (mesh.triangles.size() / 600) | 1;
    for (std::size_t i = 0; i < mesh.triangles.size(); i += stride) {
        const Triangle& triangle = mesh.triangles[i];
        const Vec3 facing = areaVector(mesh, triangle);
        const Vec3 centre =
            (mesh.vertices[triangle[0]] + mesh.vertices[triangle[1]] + mesh.vertices[triangle[2]]) / 3;
        for (Eigen::Index k = 0; k < count(); ++k)
            normals[k] =
                facing.normalized().dot(moved(centre, probe * Eigen::VectorXd::Unit(count(), k)) - centre) /
                probe;
        sum += facing.norm() * normals * normals.transpose();
        area += facing.norm();
    }
    return sum / area;
}

HullShape ShapeModes::applied(HullShape shape, const Eigen::VectorXd& amounts) const
{
    if (amounts.isZero(0))
        return shape;
    if (shape.mesh) {
        Mesh mesh = *shape.mesh;
        for (Vec3& vertex : mesh.vertices)
            vertex = moved(vertex, amounts);
        shape.mesh = std::make_shared<const Mesh>(std::move(mesh));
    }
    for (Station& station : shape.offsets.stations) {
        const Station original = station;
        for (OffsetPoint& point : station.points) {
            const Vec3 place = moved({original.x, point.y, point.z}, amounts);
            station.x = place.x();
            point.y = place.y();
            point.z = place.z();
        }
        keepPanelsStraight(station, original, shape.offsets.surface);
    }
    for (Vec2& point : shape.deckLine)
        point.x() = moved({point.x(), 0, point.y()}, amounts).x();
    return shape;
}

} // namespace evolute
