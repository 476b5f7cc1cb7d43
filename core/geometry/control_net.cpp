#include "core/geometry/control_net.h"

#include "core/base/units.h"
#include "core/geometry/polygon.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

ControlNet splitNet(const ControlNet& net)
{
    using enum ControlNet::Kind;
    ControlNet fine{net.points, net.kinds};
    const auto add = [&](const Vec3& point) {
        fine.points.push_back(point);
        fine.kinds.push_back(Regular);
        return static_cast<int>(fine.points.size()) - 1;
    };
    std::map<ControlNet::Edge, int> middles;
    const auto middleOf = [&](int a, int b) {
        const auto [place, isNew] = middles.try_emplace(std::minmax(a, b));
        if (isNew)
            place->second = add((net.points[a] + net.points[b]) / 2);
        return place->second;
    };
    for (const auto& [corners, layer] : net.faces) {
        const std::size_t count = corners.size();
        std::vector<int> sides;
        Vec3 sum = Vec3::Zero();
        for (std::size_t i = 0; i < count; ++i) {
            sides.push_back(middleOf(corners[i], corners[(i + 1) % count]));
            sum += net.points[corners[i]];
        }
        const int centre = count == 3 ? -1 : add(sum / static_cast<double>(count));
        for (std::size_t i = 0; i < count; ++i) {
            fine.faces.push_back({{sides[(i + count - 1) % count], corners[i], sides[i]}, layer});
            if (count > 3)
                fine.faces.back().corners.push_back(centre);
        }
        if (count == 3)
            fine.faces.push_back({sides, layer});
    }
    for (const auto& [a, b] : net.creases) {
        const int middle = middleOf(a, b);
        fine.kinds[middle] = Crease;
        fine.creases.insert(fine.creases.end(), {{a, middle}, {b, middle}});
    }
    return fine;
}

/// What lies round one point.
struct Surroundings {
    Vec3 faces = Vec3::Zero(); ///< The weighted sum of their centres.
    int quads = 0;
    int triangles = 0;
    Vec3 alongCreases = Vec3::Zero(); ///< The sum of the neighbours there.
    int creases = 0;
};

std::vector<Surroundings> surroundingsOf(const ControlNet& net)
{
    std::vector<Surroundings> all(net.points.size());
    std::vector<ControlNet::Edge> edges;
    for (const ControlNet::Face& face : net.faces) {
        const std::vector<int>& corners = face.corners;
        Vec3 sum = Vec3::Zero();
        for (const int corner : corners)
            sum += net.points[corner];
        for (std::size_t i = 0; i < corners.size(); ++i) {
            Surroundings& around = all[corners[i]];
            around.faces += 0.75 * sum - (corners.size() == 3 ? 0.25 : 0) * net.points[corners[i]];
            ++(corners.size() == 3 ? around.triangles : around.quads);
            edges.emplace_back(std::minmax(corners[i], corners[(i + 1) % corners.size()]));
        }
    }
    // An edge with one face is as sharp as a crease.
    std::ranges::sort(edges);
    std::vector<ControlNet::Edge> sharp = net.creases;
    for (std::size_t i = 0; i < edges.size(); ++i)
        if ((i == 0 || edges[i - 1] != edges[i]) && (i + 1 == edges.size() || edges[i + 1] != edges[i]))
            sharp.push_back(edges[i]);
    std::ranges::sort(sharp);
    sharp.erase(std::unique(sharp.begin(), sharp.end()), sharp.end());
    for (const auto& [a, b] : sharp) {
        for (const auto& [point, neighbour] : {std::pair(a, b), {b, a}}) {
            all[point].alongCreases += net.points[neighbour];
            ++all[point].creases;
        }
    }
    return all;
}

Vec3 averaged(const Vec3& point, ControlNet::Kind kind, const Surroundings& around)
{
    using enum ControlNet::Kind;
    const double weight = 3 * around.quads + 2 * around.triangles;
    if (kind == Corner || weight == 0)
        return point;
    if (kind == Crease)
        return around.creases == 2 ? Vec3(point / 2 + around.alongCreases / 4) : point;
    const double share =
        around.quads > 0 ? 12 / weight
                         : 5.0 / 3 - 8.0 / 3 * std::pow(0.375 + std::cos(2 * pi / around.triangles) / 4, 2);
    return point + share * (around.faces / weight - point);
}

} // namespace

ControlNet subdivided(const ControlNet& net)
{
    ControlNet fine = splitNet(net);
    const std::vector<Surroundings> around = surroundingsOf(fine);
    for (std::size_t i = 0; i < fine.points.size(); ++i)
        fine.points[i] = averaged(fine.points[i], fine.kinds[i], around[i]);
    return fine;
}

Mesh meshOfLayer(const ControlNet& net, int layer)
{
    Mesh mesh{net.points};
    for (const ControlNet::Face& face : net.faces)
        if (face.layer == layer)
            std::ranges::copy(triangulateFace(mesh, face.corners), std::back_inserter(mesh.triangles));
    return compacted(mesh);
}

} // namespace evolute
