#include "core/loading/tank.h"

#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/geometry/mesh_clipping.h"
#include "core/geometry/polygon.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/stability/topsides.h"

#include <algorithm>

namespace evolute {

namespace {

Mesh meshOfBox(const Box& box)
{
    Mesh mesh;
    for (int i = 0; i < 8; ++i)
        mesh.vertices.push_back(box.corner(static_cast<Box::CornerType>(i)));
    for (const auto& [a, b, c, d] :
         {std::array{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}})
        mesh.triangles.insert(mesh.triangles.end(), {{a, b, c}, {a, c, d}});
    return mesh;
}

Immersion filledTo(const Body& space, double z)
{
    return space.immerse({{}, z});
}

double largestInertiaOf(const Body& space)
{
    const double margin = 1e-9 * space.size();
    const std::vector<double> levels =
        evenValues(space.bounds().min().z() + margin, space.bounds().max().z() - margin, 40);
    const auto inertia = [&](double z) { return filledTo(space, z).it; };
    const std::ptrdiff_t best = std::ranges::max_element(levels, {}, inertia) - levels.begin();
    return std::max(inertia(levels[best]),
                    inertia(findMaximum(inertia, levels[std::max<std::ptrdiff_t>(best - 1, 0)],
                                        levels[std::min<std::ptrdiff_t>(best + 1, 40)])));
}

} // namespace

bool Tank::hasSameSpace(const Tank& other) const
{
    return low == other.low && high == other.high &&
           (mesh == other.mesh || (mesh && other.mesh && *mesh == *other.mesh));
}

bool Tank::operator==(const Tank& other) const
{
    return name == other.name && density == other.density && permeability == other.permeability &&
           kind == other.kind && hasSameSpace(other);
}

void checkFill(double fill)
{
    if (fill < 0 || fill > 1 + 1e-12)
        throw Error(Text::tr("a tank's fill must lie between 0 and 100 %, not %1 %").arg(figure(100 * fill)));
}

void checkPermeability(double permeability)
{
    if (permeability <= 0 || permeability > 1 + 1e-12)
        throw Error(Text::tr("the permeability must be above 0 and at most 100 %, not %1 %")
                        .arg(figure(100 * permeability)));
}

TankSpace tankSpace(const Tank& tank, const Hull& hull)
{
    const Box box(tank.low, tank.high);
    for (int axis = 0; axis < 3; ++axis)
        if (!(tank.high[axis] > tank.low[axis]))
            return {{}, Text::tr("its maximum %1 must be greater than its minimum").arg(QChar("xyz"[axis]))};
    Mesh mesh = tank.mesh ? *tank.mesh : clippedByBox(hull.mesh(), box);
    const double volume = mesh.triangles.empty() ? 0 : volumeOf(mesh);
    const QString outside =
        Text::tr("the tank lies outside the hull, which spans x %1 to %2, y %3 to %4 and z %5 to %6")
            .arg(quoted(Quantity::Length, hull.bounds().min().x(), 4),
                 quoted(Quantity::Length, hull.bounds().max().x(), 4),
                 quoted(Quantity::Length, hull.bounds().min().y(), 4),
                 quoted(Quantity::Length, hull.bounds().max().y(), 4),
                 quoted(Quantity::Length, hull.bounds().min().z(), 4),
                 quoted(Quantity::Length, hull.bounds().max().z(), 4));
    if (volume < 1e-9 * std::min(box.volume(), hull.body().volume()))
        return {{}, outside};
    if (const Box tight = boundsOf(mesh); volume > tight.volume() * (1 - 1e-10))
        mesh = meshOfBox(tight); // wholly inside, and far quicker so

    TankSpace space{std::make_shared<const Body>(mesh)};
    if (tank.mesh && sharedVolume(*space.body, hull.body()) == 0)
        return {{}, outside};
    space.largestInertia = largestInertiaOf(*space.body);
    space.profile = silhouetteOf(mesh, 2, 40).outline();
    space.plan = silhouetteOf(mesh, 1, 40).outline();
    return space;
}

std::shared_ptr<const TankSpaces> tankSpaces(const std::shared_ptr<const Hull>& hull,
                                             const std::vector<Tank>& tanks,
                                             const std::shared_ptr<const TankSpaces>& known)
{
    limits::tanks.check(std::ssize(tanks));
    if (known && known->hull == hull && known->tanks == tanks)
        return known;
    TankSpaces all{hull, tanks};
    for (const Tank& tank : tanks) {
        std::size_t old = 0;
        while (known && old < known->tanks.size() && !known->tanks[old].hasSameSpace(tank))
            ++old;
        const int row = static_cast<int>(all.spaces.size());
        const TankSpace& space = all.spaces.emplace_back(
            known && known->hull == hull && old < known->tanks.size() ? known->spaces[old]
                                                                      : tankSpace(tank, *hull));
        if (!space.body)
            continue;
        if (tank.mesh &&
            sharedVolume(*space.body, hull->body()) < 0.97 * sharedVolume(*space.body, *space.body))
            all.cautions[row] =
                Text::tr("“%1” reaches outside the hull; a mesh is not clipped").arg(tank.name);
        for (int other = 0; other < row; ++other) {
            const std::shared_ptr<const Body>& earlier = all.spaces[other].body;
            if (const double shared = earlier ? sharedVolume(*space.body, *earlier) : 0;
                earlier && shared > 1e-4 * std::min(space.body->volume(), earlier->volume()))
                all.cautions[row] =
                    Text::tr("“%1” overlaps “%2” by about %3, which counts twice when both are full")
                        .arg(tank.name, tanks[other].name, quoted(Quantity::Volume, shared, 2));
        }
    }
    return std::make_shared<const TankSpaces>(std::move(all));
}

QStringList tankKindTitles()
{
    return {Text::tr("Ordinary"), Text::tr("Cargo"), Text::tr("Consumable")};
}

ResultTable tankTable(const TankSpaces& spaces)
{
    using enum Quantity;
    ResultTable table{.columns = {{"name", Text::tr("Tank")},
                                  {.key = "kind", .title = Text::tr("Kind"), .names = tankKindTitles()},
                                  {"volume", Text::tr("Capacity"), Volume},
                                  {"density", Text::tr("Density"), Density},
                                  {"mass", Text::tr("Mass"), Mass},
                                  {"permeability", Text::tr("Permeability"), Percent},
                                  {"x_min", Text::tr("From x"), Length},
                                  {"x_max", Text::tr("To x"), Length}}};
    for (std::size_t i = 0; i < spaces.tanks.size(); ++i) {
        const Tank& tank = spaces.tanks[i];
        std::vector<Value>& row = table.rows.emplace_back(
            std::vector<Value>{table.columns[0].addName(tank.name), static_cast<int>(tank.kind)});
        if (const std::shared_ptr<const Body>& body = spaces.spaces[i].body) {
            const double volume = body->volume() * tank.permeability;
            row.insert(row.end(), {volume, tank.density, volume * tank.density, tank.permeability,
                                   body->bounds().min().x(), body->bounds().max().x()});
        }
        row.resize(table.columns.size());
    }
    return table;
}

ResultTable soundingTable(const Tank& tank, const TankSpace& space, const Units& units)
{
    using enum Quantity;
    ResultTable table{
        .columns = {
            {"sounding", Text::tr("Sounding"), Length,
             Text::tr("Depth of the liquid above the tank's lowest point, at level keel")},
            {"level", Text::tr("Level"), Length,
             Text::tr("Height of the liquid's surface above the baseline")},
            {"fill", Text::tr("Fill"), Percent},
            {"volume", Text::tr("Volume"), Volume, Text::tr("Net volume, allowing for the permeability")},
            {"mass", Text::tr("Mass"), Mass},
            {"lcg", Text::tr("LCG"), Length},
            {"tcg", Text::tr("TCG"), Length, Text::tr("Positive to port")},
            {"vcg", Text::tr("VCG"), Length},
            {"fsm", Text::tr("FSM"), Moment,
             Text::tr("Free-surface moment: density times the surface's second moment")}}};
    if (!space.body)
        return table;
    const double bottom = space.body->bounds().min().z();
    const double height = space.body->bounds().sizes().z();
    std::vector<double> soundings = roundValues(units, Length, 0, 0.999 * height, 25);
    soundings.push_back(height);
    const double density = tank.density * tank.permeability;
    for (const double sounding : soundings) {
        const Immersion wet =
            filledTo(*space.body, bottom + sounding + (sounding == height ? 1e-6 * height : 0));
        table.rows.push_back({sounding, bottom + sounding, wet.volume / space.body->volume(),
                              wet.volume * tank.permeability, wet.volume * density, wet.buoyancyCentre.x(),
                              wet.buoyancyCentre.y(), wet.buoyancyCentre.z(), wet.it * density});
    }
    return table;
}

} // namespace evolute
