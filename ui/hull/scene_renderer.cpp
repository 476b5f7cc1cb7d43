#include "ui/hull/scene_renderer.h"

#include "ui/widgets/theme.h"

#include <algorithm>

namespace evolute {
namespace {

using Point = Eigen::Vector3f;

Eigen::Array3f channels(const QColor& value)
{
    return {static_cast<float>(value.red()), static_cast<float>(value.green()),
            static_cast<float>(value.blue())};
}

/// For each pixel, how near the hull is and how brightly it is lit.
class DepthBuffer {
public:
    static constexpr float empty = -1e30F;

    DepthBuffer(const QSize& size, bool hasValues)
        : m_width(size.width()), m_height(size.height()),
          m_nearness(static_cast<std::size_t>(m_width) * m_height, empty), m_light(m_nearness.size()),
          m_values(hasValues ? m_nearness.size() : 0)
    {
    }

    /// `values` are those at the corners; NaN for a triangle that is not to be coloured.
    void addTriangle(const Point& a, const Point& b, const Point& c, const Point& values)
    {
        const Point normal = (c - a).cross(b - a); // the picture's y runs down, which turns the winding
        if (normal.z() <= 0)
            return;
        const Point low = a.cwiseMin(b).cwiseMin(c).cwiseMax(0);
        const Point high = a.cwiseMax(b).cwiseMax(c).cwiseMin(
            Point(static_cast<float>(m_width - 1), static_cast<float>(m_height - 1), 0));
        if (low.x() > high.x() || low.y() > high.y())
            return;
        const Point unit = normal.normalized();
        const float light =
            0.5F + 0.27F * unit.z() + 0.3F * std::max(unit.dot(Point(-0.45F, -0.62F, 0.64F)), 0.0F);
        for (int y = static_cast<int>(std::ceil(low.y())); y <= static_cast<int>(high.y()); ++y) {
            for (int x = static_cast<int>(std::ceil(low.x())); x <= static_cast<int>(high.x()); ++x) {
                const auto side = [&](const Point& from, const Point& to) {
                    return (x - from.x()) * (to.y() - from.y()) - (y - from.y()) * (to.x() - from.x());
                };
                const Point weights(side(b, c), side(c, a), side(a, b));
                if (weights.minCoeff() < -1e-3F * normal.z())
                    continue;
                const float nearness = weights.dot(Point(a.z(), b.z(), c.z())) / normal.z();
                if (const std::size_t at = index(x, y); nearness > m_nearness[at]) {
                    m_nearness[at] = nearness;
                    m_light[at] = light;
                    if (!m_values.empty())
                        m_values[at] = weights.dot(values) / normal.z();
                }
            }
        }
    }

    void addLine(const Point& from, const Point& to)
    {
        const int steps = std::clamp(static_cast<int>((to - from).head<2>().norm()) + 1, 1, 20000);
        for (int step = 0; step <= steps; ++step) {
            const Point point = from + (to - from) * (static_cast<float>(step) / static_cast<float>(steps));
            const int x = qRound(point.x());
            const int y = qRound(point.y());
            if (x >= 0 && y >= 0 && x < m_width && y < m_height && point.z() + 2.5F > m_nearness[index(x, y)])
                m_light[index(x, y)] = std::min(m_light[index(x, y)], 0.5F);
        }
    }

    float nearness(int x, int y) const { return m_nearness[index(x, y)]; }
    float light(int x, int y) const { return m_light[index(x, y)]; }
    float value(int x, int y) const { return m_values.empty() ? NAN : m_values[index(x, y)]; }
    std::vector<float> takeNearness() { return std::move(m_nearness); }

private:
    std::size_t index(int x, int y) const { return static_cast<std::size_t>(y) * m_width + x; }

    int m_width;
    int m_height;
    std::vector<float> m_nearness;
    std::vector<float> m_light;
    std::vector<float> m_values;
};

/// Gives a scene's field at pixels, which come row by row. It is slow, so a few neighbours share each value.
class FieldSampler {
public:
    FieldSampler(const Scene& scene, int width)
        : m_scene(scene), m_toShip(scene.projection().inverse()), m_samples(width / block + 1)
    {
    }

    double at(int x, int y, float nearness)
    {
        Sample& sample = m_samples[x / block];
        if (sample.row != y / block || std::abs(sample.nearness - nearness) > 2 * block)
            sample = {y / block, nearness, m_scene.field(m_toShip * Vec3(x, y, nearness))};
        return sample.value;
    }

private:
    static constexpr int block = 3;
    struct Sample {
        int row = -1;
        float nearness = 0;
        double value = 0;
    };

    const Scene& m_scene;
    Eigen::Affine3d m_toShip;
    std::vector<Sample> m_samples;
};

/// From ship axes to the earth's, with the origin on the water amidships.
Eigen::Affine3d toEarth(const Scene& scene)
{
    const Attitude& axes = scene.water.attitude;
    Eigen::Matrix3d rows;
    rows << axes.forward.transpose(), axes.port.transpose(), axes.up.transpose();
    const Vec3 middle = scene.bounds.center();
    return rows * Eigen::Translation3d(axes.up * scene.water.heightOf(middle) - middle);
}

} // namespace

Eigen::Affine3d Scene::projection() const
{
    const Vec3 toEye(std::cos(azimuth) * std::cos(elevation), std::sin(azimuth) * std::cos(elevation),
                     std::sin(elevation));
    const Vec3 right(-std::sin(azimuth), std::cos(azimuth), 0);
    Eigen::Matrix3d rows;
    rows << right.transpose(), right.cross(toEye).transpose(), toEye.transpose();
    return Eigen::Translation3d(centre.x(), centre.y(), 0) * (scale * rows) * toEarth(*this);
}

QImage renderScene(const Scene& scene, const QSize& size, std::vector<float>* nearnessOut)
{
    const Eigen::Affine3d projection = scene.projection();
    const auto projected = [&](const Vec3& point) -> Point { return (projection * point).cast<float>(); };
    DepthBuffer buffer(size, scene.paint != nullptr);
    const auto addMesh = [&](const Mesh* mesh) {
        std::vector<Point> points(mesh->vertices.size());
        std::ranges::transform(mesh->vertices, points.begin(), projected);
        const bool hasValues = mesh == scene.mesh && !scene.values.empty();
        const Point plain = Point::Constant(mesh == scene.mesh ? 0 : NAN);
        for (const auto& [a, b, c] : mesh->triangles)
            buffer.addTriangle(
                points[a], points[b], points[c],
                hasValues ? Point(Vec3(scene.values[a], scene.values[b], scene.values[c]).cast<float>())
                          : plain);
    };
    addMesh(scene.mesh);
    std::ranges::for_each(scene.windage, addMesh);
    for (const auto& [from, to] : scene.lines)
        buffer.addLine(projected(from), projected(to));

    // The water is a see-through sheet round the ship, met by each pixel's line of sight.
    const Eigen::Affine3f earthOf = (toEarth(scene) * projection.inverse()).cast<float>();
    const Point sight = earthOf.linear().col(2);
    const Vec3 extent = scene.bounds.sizes();
    const Eigen::Array2f sheet =
        Eigen::Array2d(0.56 * extent.x(), 0.62 * extent.tail<2>().norm() + 0.03 * extent.x()).cast<float>();
    const Eigen::Array3f paper = channels(color(Ink::Paper));
    const Eigen::Array3f water = channels(color(Ink::Water));
    const Eigen::Array3f topsides(236, 230, 216);
    const Eigen::Array3f bottom(150, 170, 190);
    FieldSampler field(scene, size.width());
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const Point start = earthOf * Point(static_cast<float>(x), static_cast<float>(y), 0);
            const float nearness = buffer.nearness(x, y);
            Eigen::Array3f shade = paper;
            if (nearness != DepthBuffer::empty)
                shade = (start.z() + nearness * sight.z() < 0 ? bottom : topsides) * buffer.light(x, y);
            if (nearness != DepthBuffer::empty && !std::isnan(buffer.value(x, y)))
                shade = channels(scene.paint(scene.field ? field.at(x, y, nearness) : buffer.value(x, y))) *
                        (0.4F + 0.6F * buffer.light(x, y));
            const float waterNearness = -start.z() / sight.z();
            if (!scene.paint && waterNearness > nearness &&
                ((start + waterNearness * sight).head<2>().array().abs() < sheet).all())
                shade += 0.3F * (water - shade);
            const Eigen::Array3i rgb = shade.min(255).cast<int>();
            line[x] = qRgb(rgb[0], rgb[1], rgb[2]);
        }
    }
    if (nearnessOut)
        *nearnessOut = buffer.takeNearness();
    return image;
}

} // namespace evolute
