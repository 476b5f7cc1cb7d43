#include "core/geometry/solid.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/area_moments.h"
#include "core/numerics/parallel.h"

#include <algorithm>
#include <numeric>

namespace evolute {

namespace {

using lanes::blockSize;

constexpr unsigned placeBits = 11;

/// The bits of `value`, with two zeros between each and the next.
std::uint64_t spreadBits(std::uint64_t value)
{
    value = (value | value << 16U) & 0xff0000ffULL;
    value = (value | value << 8U) & 0xf00f00f00fULL;
    value = (value | value << 4U) & 0xc30c30c30c3ULL;
    return (value | value << 2U) & 0x249249249249ULL;
}

/// A triangle and its place along a Morton curve, in whose order neighbours in space stay together.
struct Placed {
    std::uint64_t place : 3 * placeBits;
    std::uint64_t triangle : 64 - 3 * placeBits;
};

std::vector<Placed> inSpatialOrder(const Mesh& mesh, const Box& bounds)
{
    // Waterplanes run nearly along x, so long thin boxes are the ones that they miss most often.
    const Vec3 scale = Vec3(0.5, 1, 1).cwiseQuotient(bounds.sizes()) * ((1U << placeBits) - 1);
    std::vector<Placed> placed;
    placed.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 centre = (mesh.vertices[a] + mesh.vertices[b] + mesh.vertices[c]) / 3 - bounds.min();
        const Eigen::Vector3i cell = centre.cwiseProduct(scale).cast<int>();
        placed.push_back(
            {spreadBits(cell.y()) << 2U | spreadBits(cell.z()) << 1U | spreadBits(cell.x()), placed.size()});
    }

    // A radix sort, since the tree is built anew at each step of a drag.
    std::vector<Placed> sorted(placed.size());
    for (unsigned shift = 0; shift < 3 * placeBits; shift += placeBits) {
        const auto digit = [shift](const Placed& item) {
            return item.place >> shift & ((1U << placeBits) - 1);
        };
        std::array<std::size_t, 1U << placeBits> starts{};
        for (const Placed& item : placed)
            ++starts[digit(item)];
        std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::size_t{0});
        for (const Placed& item : placed)
            sorted[starts[digit(item)]++] = item;
        placed.swap(sorted);
    }
    return placed;
}

Vec3 inLane(const double (&rows)[3][blockSize], int lane)
{
    return {rows[0][lane], rows[1][lane], rows[2][lane]};
}

/// A box and the sums over what it holds, on its way into a node.
struct Summary {
    Box box;
    double sixVolumes = 0;
    Vec3 moment = Vec3::Zero();
    double area = 0;
};

Summary summaryOf(const lanes::FaceBlock& block, int count)
{
    Summary sum;
    for (int lane = 0; lane < count; ++lane) {
        for (const auto& corner : block.corner) {
            sum.box.extend(inLane(corner, lane));
            sum.moment += block.sixVolumes[lane] * inLane(corner, lane);
        }
        sum.sixVolumes += block.sixVolumes[lane];
        sum.area += block.area[lane];
    }
    return sum;
}

} // namespace

Solid::Instructions Solid::widestInstructions()
{
    return lanes::hasAvx512() ? Instructions::Avx512
           : lanes::hasAvx2() ? Instructions::Avx2
                              : Instructions::Portable;
}

Solid::Solid(const Mesh& mesh, Instructions instructions)
    : m_bounds(boundsOf(mesh)), m_origin(m_bounds.center()),
      m_faceCount(static_cast<int>(mesh.triangles.size()))
{
    if (mesh.triangles.empty() || m_bounds.volume() <= 0)
        throw Error(Text::tr("the hull encloses no volume"));
    m_tolerance = flushDepth(m_bounds);
    m_cut = std::array{lanes::cutPortably, lanes::cutWithAvx2,
                       lanes::cutWithAvx512}[static_cast<int>(instructions)];

    const std::vector<Placed> placed = inSpatialOrder(mesh, m_bounds);
    m_faces.resize((placed.size() + blockSize - 1) / blockSize);
    const auto fill = [&](std::size_t i) {
        lanes::FaceBlock& block = m_faces[i / blockSize];
        const std::size_t lane = i % blockSize;
        std::array<Vec3, 3> corners;
        for (int c = 0; c < 3; ++c) {
            corners[c] = mesh.vertices[mesh.triangles[placed[i].triangle][c]] - m_origin;
            for (int k = 0; k < 3; ++k)
                block.corner[c][k][lane] = corners[c][k];
        }
        const Vec3 normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
        block.sixVolumes[lane] = corners[0].dot(normal);
        block.area[lane] = normal.norm() / 2;
    };
    constexpr std::size_t batch = std::size_t{1024} * blockSize;
    inParallel((placed.size() + batch - 1) / batch, {}, [&](std::size_t k) {
        for (std::size_t i = k * batch; i < std::min((k + 1) * batch, placed.size()); ++i)
            fill(i);
    });
    buildNodes();
}

void Solid::buildNodes()
{
    std::vector<Summary> level = madeInParallel(m_faces.size(), m_faceCount > 20'000, [&](std::size_t i) {
        return summaryOf(m_faces[i], std::min(blockSize, m_faceCount - blockSize * static_cast<int>(i)));
    });
    m_nodes.reserve(m_faces.size() / (blockSize - 1) + 12);

    for (int firstBelow = -1; firstBelow < 0 || level.size() > 1;) {
        const auto firstHere = static_cast<int>(m_nodes.size());
        std::vector<Summary> above;
        for (int first = 0; first < std::ssize(level); first += blockSize) {
            lanes::NodeBlock& node = m_nodes.emplace_back();
            node.firstChild = std::max(firstBelow, 0) + first;
            node.holdsFaces = firstBelow < 0;
            Summary& sum = above.emplace_back();
            for (int lane = 0; lane < blockSize; ++lane) {
                const bool isSpare = first + lane >= std::ssize(level);
                const Summary part =
                    isSpare ? Summary{{Vec3::Constant(1e100), Vec3::Constant(-1e100)}} : level[first + lane];
                for (int k = 0; k < 3; ++k) {
                    node.centre[k][lane] = part.box.center()[k];
                    node.halfSize[k][lane] = part.box.sizes()[k] / 2;
                    node.moment[k][lane] = part.moment[k];
                }
                sum.box.extend(part.box);
                sum.moment += part.moment;
                sum.sixVolumes += node.sixVolumes[lane] = part.sixVolumes;
                sum.area += node.area[lane] = part.area;
            }
        }
        level = std::move(above);
        firstBelow = firstHere;
    }
    m_volume = level.front().sixVolumes / 6;
}

Immersion Solid::immerse(const Waterplane& water) const
{
    const Attitude& axes = water.attitude;
    const double height = -water.heightOf(m_origin);
    lanes::Plane cutting{.height = height, .tolerance = m_tolerance};
    Vec3::Map(cutting.up) = axes.up;
    Vec3::Map(cutting.forward) = axes.forward;
    Vec3::Map(cutting.port) = axes.port;
    const lanes::Cut wet =
        m_cut({m_nodes.data(), m_faces.data(), static_cast<int>(m_nodes.size()) - 1}, cutting);
    const AreaMoments plane(wet.twoAreas, Vec2(wet.first), Vec2(wet.second), wet.product);

    const double area = plane.area();
    const Vec2 first = plane.firstMoments();
    const Vec3 areaMoment = first.x() * axes.forward + first.y() * axes.port + area * height * axes.up;

    // The waterplane closes the body with a cone from the origin.
    Immersion result;
    const double volume = wet.sixVolumes / 6 + area * height / 3;
    if (volume > 0) {
        result.volume = volume;
        result.buoyancyCentre = m_origin + (Vec3(wet.moment) / 24 + areaMoment * height / 4) / volume;
    }
    result.wettedArea = wet.area;
    result.flotationCentre = m_origin + height * axes.up;
    if (area > m_tolerance * m_bounds.sizes().norm()) {
        result.waterplaneArea = area;
        result.flotationCentre = m_origin + areaMoment / area;
        result.il = plane.spread().x();
        result.it = plane.spread().y();
        result.ixy = plane.product();
        const Vec2 shift(axes.forward.dot(m_origin), axes.port.dot(m_origin));
        result.waterline = {Vec2(Vec2(wet.low) + shift), Vec2(Vec2(wet.high) + shift)};
    }
    return result;
}

std::vector<Segment> Solid::slice(const Vec3& normal, double level) const
{
    std::vector<Segment> outline;
    sliceNode(static_cast<int>(m_nodes.size()) - 1, normal, level - normal.dot(m_origin), outline);
    return outline;
}

void Solid::sliceNode(int index, const Vec3& normal, double height, std::vector<Segment>& outline) const
{
    const lanes::NodeBlock& node = m_nodes[index];
    for (int lane = 0; lane < blockSize; ++lane) {
        if (std::abs(normal.dot(inLane(node.centre, lane)) - height) >
            normal.cwiseAbs().dot(inLane(node.halfSize, lane)) + 4 * m_tolerance)
            continue;
        if (node.holdsFaces)
            sliceFaces(m_faces[node.firstChild + lane], normal, height, outline);
        else
            sliceNode(node.firstChild + lane, normal, height, outline);
    }
}

void Solid::sliceFaces(const lanes::FaceBlock& block, const Vec3& normal, double height,
                       std::vector<Segment>& outline) const
{
    // All lanes at once, which the compiler makes vector code of.
    std::array<Eigen::Array<double, blockSize, 1>, 3> depths;
    for (int corner = 0; corner < 3; ++corner) {
        const auto row = [&](int axis) {
            return Eigen::Array<double, blockSize, 1>::Map(block.corner[corner][axis]);
        };
        depths[corner] = height - (normal.x() * row(0) + normal.y() * row(1) + normal.z() * row(2));
    }
    for (int lane = 0; lane < blockSize; ++lane) {
        const std::array depth{depths[0][lane], depths[1][lane], depths[2][lane]};
        const int wet = (depth[0] > m_tolerance ? 1 : 0) | (depth[1] > m_tolerance ? 2 : 0) |
                        (depth[2] > m_tolerance ? 4 : 0);
        if (wet == 0 || wet == 7)
            continue;
        const bool tipIsWet = (wet & (wet - 1)) == 0;
        const int a = (tipIsWet ? wet : 7 - wet) / 2;
        const Vec3 tip = inLane(block.corner[a], lane);
        const auto toward = [&](int other) {
            return Vec3(tip + std::clamp(depth[a] / (depth[a] - depth[other]), 0.0, 1.0) *
                                  (inLane(block.corner[other], lane) - tip));
        };
        const Vec3 from = toward((a + (tipIsWet ? 2 : 1)) % 3);
        const Vec3 to = toward((a + (tipIsWet ? 1 : 2)) % 3);
        if (from != to)
            outline.push_back({from + m_origin, to + m_origin});
    }
}

} // namespace evolute
