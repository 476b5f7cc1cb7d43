#include "core/geometry/overlap.h"

#include "core/base/quoting.h"
#include "core/geometry/solid.h"

#include <algorithm>

namespace evolute {
namespace {

struct Crossing {
    double z;
    int body;
    int entering;
};

void addCrossings(std::vector<Crossing>& crossings, const std::vector<Segment>& outline, double y, int body)
{
    for (const auto& [from, to] : outline)
        if ((from.y() < y) != (to.y() < y))
            crossings.push_back({std::lerp(from.z(), to.z(), (y - from.y()) / (to.y() - from.y())), body,
                                 to.y() > from.y() ? 1 : -1});
}

struct Overlap {
    double common = 0;
    double second = 0; ///< The second body's volume within the box, by the same rays.
};

/// Estimated with a grid of vertical rays through `box`.
Overlap overlapOf(const Solid& first, const Solid& second, const Box& box)
{
    constexpr int rays = 48;
    const Vec3 cell = box.sizes() / rays;
    Overlap overlap;
    std::vector<Crossing> crossings;
    for (int i = 0; i < rays; ++i) {
        const double x = box.min().x() + (i + 0.5) * cell.x();
        const std::array outlines{first.slice(Vec3::UnitX(), x), second.slice(Vec3::UnitX(), x)};
        for (int j = 0; j < rays; ++j) {
            crossings.clear();
            for (int body = 0; body < 2; ++body)
                addCrossings(crossings, outlines[body], box.min().y() + (j + 0.5) * cell.y(), body);
            std::ranges::sort(crossings, {}, &Crossing::z);
            std::array inside{0, 0};
            for (std::size_t k = 0; k + 1 < crossings.size(); ++k) {
                inside[crossings[k].body] += crossings[k].entering;
                const double volume = (crossings[k + 1].z - crossings[k].z) * cell.x() * cell.y();
                overlap.second += inside[1] > 0 ? volume : 0;
                overlap.common += inside[0] > 0 && inside[1] > 0 ? volume : 0;
            }
        }
    }
    return overlap;
}

} // namespace

Mesh joinedBodies(std::vector<Mesh> bodies, Warnings& warnings)
{
    if (bodies.size() == 1)
        return std::move(bodies.front());

    std::vector<std::pair<Solid, const Mesh*>> solids;
    solids.reserve(bodies.size());
    for (const Mesh& body : bodies)
        solids.emplace_back(Solid(body), &body);
    std::ranges::stable_sort(solids, std::greater{}, [](const auto& item) { return item.first.volume(); });

    Mesh joined;
    std::vector<const Solid*> kept;
    double total = 0;
    double countedTwice = 0;
    for (const auto& [solid, mesh] : solids) {
        double shared = 0;
        bool enclosed = false;
        for (const Solid* larger : kept) {
            const Box box = larger->bounds().intersection(solid.bounds());
            if (box.isEmpty() || box.volume() == 0)
                continue;
            const Overlap overlap = overlapOf(*larger, solid, box);
            shared += overlap.common;
            enclosed =
                enclosed || (box.contains(solid.bounds()) && overlap.common > (1 - 1e-6) * overlap.second);
        }
        if (enclosed) {
            warnings << Text::tr("left out a body of %1 that lies inside another")
                            .arg(quoted(Quantity::Volume, solid.volume()));
            continue;
        }
        kept.push_back(&solid);
        append(joined, *mesh);
        total += solid.volume();
        countedTwice += shared;
    }
    const QString amount = quoted(Quantity::Volume, countedTwice, 2);
    if (countedTwice > 0.01 * total)
        throw Error(Text::tr("the bodies overlap by about %1 of %2, which would be counted twice. Unite them "
                             "in the program that made them")
                        .arg(amount, quoted(Quantity::Volume, total)));
    if (countedTwice > 1e-6 * total)
        warnings << Text::tr("the bodies overlap by about %1, which is counted twice").arg(amount);
    return joined;
}

} // namespace evolute
