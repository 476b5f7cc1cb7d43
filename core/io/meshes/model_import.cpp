#include "core/io/meshes/model_import.h"

#include "core/base/length_unit_names.h"
#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/geometry/boolean.h"
#include "core/geometry/mesh_topology.h"
#include "core/geometry/repair/mesh_capping.h"
#include "core/geometry/repair/mesh_repair.h"
#include "core/geometry/repair/open_boat.h"
#include "core/geometry/repair/overlap.h"
#include "core/geometry/repair/overruns.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

QString listOfLayers(const Model& model, const std::function<bool(std::size_t)>& isListed)
{
    QStringList names;
    for (std::size_t i = 0; i < model.layers.size(); ++i)
        if (isListed(i))
            names << QStringLiteral("%1 “%2”").arg(QString::number(i + 1), model.layers[i].name);
    return names.mid(0, 12).join(", ") + (names.size() > 12 ? QStringLiteral(" …") : QString());
}

QString nameOfUnit(double unit)
{
    for (const QString& name : lengthUnitNames)
        if (std::abs(*lengthUnit(name) / unit - 1) < 1e-6)
            return name;
    return quoted(Quantity::Length, unit);
}

/// Of the two units that a file gives, the only one that makes it the size of a ship or a towing-tank model.
double likelierUnit(const Model& model, Warnings& warnings)
{
    Box box;
    for (const Layer& layer : model.layers)
        box.extend(boundsOf(layer.mesh));
    const std::array units{model.layers.front().unit.value_or(1), *model.otherUnit};
    const double length = box.sizes().maxCoeff();
    const auto fits = [&](double unit) { return length * unit > 0.5 && length * unit < 500; };
    const QString both =
        Text::tr("the file gives its unit both as %1 and as %2, so the ship is %3 or %4 long")
            .arg(nameOfUnit(units[0]), nameOfUnit(units[1]), quoted(Quantity::Length, length * units[0], 4),
                 quoted(Quantity::Length, length * units[1], 4));
    if (fits(units[0]) == fits(units[1]))
        throw Error(Text::tr("%1; give --unit to say which").arg(both));
    const double unit = units[fits(units[0]) ? 0 : 1];
    warnings << Text::tr("%1; it is read in %2 unless you give --unit").arg(both, nameOfUnit(unit));
    return unit;
}

/// The layers that are taken, in metres and ship axes but for the baseline.
std::vector<Layer> placedLayers(const Model& model, Value unit, const MeshHints& hints, Warnings& warnings)
{
    const std::vector<bool> taken = takenLayers(model, hints);
    const auto isLeft = [&](std::size_t i) { return !taken[i]; };
    if (std::ranges::count(taken, true) == 0)
        throw Error(
            Text::tr("no layer is taken; choose with --layers from %1").arg(listOfLayers(model, isLeft)));
    if (!hints.layers && std::ranges::count(taken, false) > 0)
        warnings << Text::tr("left out what the file marks as hidden or as not for hydrostatics: %1. To "
                             "change that, use --layers")
                        .arg(listOfLayers(model, isLeft));
    std::vector<Layer> layers;
    for (std::size_t i = 0; i < taken.size(); ++i) {
        const Layer& layer = model.layers[i];
        if (taken[i])
            layers.push_back(
                {layer.name,
                 transformed(layer.mesh, toShipAxes(unit.value_or(layer.unit.value_or(1)), hints))});
    }
    return layers;
}

/// Takes out the layers that close by themselves, which must not be sewn to the rest, and returns the rest as
/// one.
Mesh takeHullLayers(std::vector<Layer>& layers)
{
    const auto largest = std::ranges::max_element(layers, {}, [](const Layer& layer) {
        return layer.name.endsWith(deductedMark) || layer.mesh.triangles.empty()
                   ? -1
                   : boundsOf(layer.mesh).volume();
    });
    Mesh loose;
    std::vector<Layer> closed;
    for (Layer& layer : layers) {
        if (&layer != &*largest && isClosedAlone(layer.mesh))
            closed.push_back(std::move(layer));
        else
            append(loose, layer.mesh);
    }
    layers = std::move(closed);
    return loose;
}

bool reachesAcross(const Box& box, const Box& half)
{
    return (half.center().y() > 0 ? -box.min().y() : box.max().y()) > 0.01 * half.sizes().y();
}

/// The hull's own bodies, and then those of the layers that close by themselves.
std::vector<Mesh> repairedBodies(const Mesh& loose, const std::vector<Layer>& closed, const MeshHints& hints,
                                 std::vector<Part>& deducted, Warnings& warnings,
                                 const Cancellation& cancellation)
{
    const Box given = boundsOf(loose);
    std::optional<bool> mirror = hints.mirror;
    if (!mirror && std::ranges::any_of(closed, [&](const Layer& layer) {
            return reachesAcross(given, boundsOf(layer.mesh)) && reachesAcross(boundsOf(layer.mesh), given) &&
                   boundsOf(layer.mesh).volume() > 0.5 * given.volume();
        }))
        mirror = false; // the other half is given too
    std::vector<Mesh> bodies = closedShells(loose, warnings, mirror, cancellation);
    Mesh all;
    for (const Mesh& body : bodies)
        append(all, body);
    const bool wasMirrored = boundsOf(all).sizes().y() > 1.5 * given.sizes().y();
    if (hints.fill.value_or(true))
        if (const Mesh filled = withOpenBoatsFilled(all, warnings); filled != all)
            bodies = shellsOf(filled);
    for (const Layer& layer : closed) {
        Warnings ofSeams;
        std::vector<Mesh> shells =
            withPlace(layer.name, [&] { return closedShells(layer.mesh, ofSeams, false, cancellation); });
        if (wasMirrored && !reachesAcross(boundsOf(layer.mesh), given))
            for (const Mesh& shell : std::vector(shells))
                shells.push_back(mirrorImage(shell, 1));
        if (layer.name.endsWith(deductedMark)) {
            deducted.push_back(meshPart(layer.name.chopped(deductedMark.size()), united(shells)));
            deducted.back().role = Part::Role::Deducted;
        } else {
            std::ranges::move(shells, std::back_inserter(bodies));
        }
    }
    return bodies;
}

/// A part for the bodies of each layer. A body belongs to the smallest layer that could hold it.
std::vector<Part> partsByLayer(std::vector<Mesh> bodies, const std::vector<std::pair<QString, Box>>& layers,
                               const Box& hull)
{
    const auto folded = [](const Box& box) { // since a layer may be half of a body
        return Box(Vec3(box.min().x(), 0, box.min().z()),
                   Vec3(box.max().x(), std::max(box.max().y(), -box.min().y()), box.max().z()));
    };
    std::map<std::size_t, std::vector<Mesh>> byLayer;
    for (Mesh& body : bodies) {
        const Box own = boundsOf(body);
        const auto layer = std::ranges::min_element(layers, {}, [&](const auto& item) {
            const Box box = folded(item.second);
            return 1e3 * (box.merged(folded(own)).sizes() - box.sizes()).norm() + box.sizes().norm() +
                   1e-3 * (item.second.center() - own.center()).norm();
        });
        byLayer[layer - layers.begin()].push_back(std::move(body));
    }
    std::vector<Part> parts;
    for (const auto& [index, own] : byLayer) {
        const auto& [name, box] = layers[index];
        const bool isHulls = name.isEmpty() || box.sizes().x() > 0.99 * hull.sizes().x();
        parts.push_back(meshPart(isHulls ? Text::tr("Attached bodies") : name, united(own)));
    }
    return parts;
}

/// True if the top is flat at z = 0, with the whole hull below it.
bool isLevelAtZero(const Mesh& hull, double zero)
{
    const Box box = boundsOf(hull);
    const double near = 2e-3 * box.sizes().z();
    double lid = 0;
    double level = 0;
    for (const Triangle& triangle : hull.triangles) {
        const double area = std::abs(areaVector(hull, triangle).z());
        level += area;
        lid += std::ranges::all_of(triangle, [&](int v) { return hull.vertices[v].z() > zero - near; }) ? area
                                                                                                        : 0;
    }
    return std::abs(box.max().z() - zero) < near && lid > 0.01 * level;
}

/// Takes out the bodies that are sunk into the top of a hull which stops at the waterline: they are dry
/// wells.
std::vector<Mesh> takeWells(std::vector<Mesh>& bodies, double zero)
{
    std::ranges::stable_sort(bodies, std::greater{}, volumeOf);
    std::vector<Mesh> wells;
    for (std::size_t i = bodies.size(); i-- > 1 && isLevelAtZero(bodies.front(), zero);) {
        if (isLevelAtZero(bodies[i], zero) &&
            volumeOf(combined({{&bodies.front()}, {&bodies[i]}})) - volumeOf(bodies.front()) <
                1e-3 * volumeOf(bodies[i])) {
            wells.push_back(std::move(bodies[i]));
            bodies.erase(bodies.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return wells;
}

void settleTop(ModelShip& ship, const Model& model, const Mesh& loose, double zero, const MeshHints& hints,
               Warnings& warnings)
{
    const bool isLevel = !hints.isPart && isLevelAtZero(*ship.shape.mesh, zero);
    // A closed mesh has been given a top on purpose, and that may well be a deck.
    ship.shape.endsAtWaterline = hints.endsAtWaterline.value_or(
        isLevel && (model.kind != Model::Kind::Mesh || !isLevelAtZero(loose, zero)));
    if (isLevel && !hints.endsAtWaterline && !ship.shape.endsAtWaterline)
        warnings << Text::tr("the hull has a flat top at the file's z = 0, which is taken as a watertight "
                             "deck; if it is the waterline, give --top waterline");
    if (!ship.shape.endsAtWaterline)
        return;
    // A top that is level only to the file's last digit would lie half under the waterplane and half over it.
    Mesh levelled = *ship.shape.mesh;
    const Box box = boundsOf(levelled);
    const double top = isLevel ? zero : box.max().z();
    for (Vec3& vertex : levelled.vertices)
        if (vertex.z() > top - 2e-3 * box.sizes().z())
            vertex.z() = top;
    ship.shape.mesh = std::make_shared<const Mesh>(std::move(levelled));
    ship.draft = top;
    const QString capped =
        Text::tr("capped %1 of open deck, level from side to side, and took it as watertight");
    warnings.removeIf([&](const QString& warning) {
        return warning.endsWith(capped.section("%1", -1)) && warning.startsWith(capped.section("%1", 0, 0));
    });
    warnings << Text::tr("the hull stops at the waterline, so GZ is given only at lesser draughts, and only "
                         "until the water reaches its top; if that is a watertight deck, give --top deck");
}

/// Nearly every ship is finer at the bow than at the stern, high up.
void checkBow(const Mesh& hull, Warnings& warnings)
{
    const Box box = boundsOf(hull);
    std::array<Box, 2> ends; // aft and forward
    for (const Vec3& vertex : hull.vertices)
        if (const double along = (vertex.x() - box.center().x()) / box.sizes().x(); std::abs(along) > 0.48)
            ends[along > 0 ? 1 : 0].extend(vertex);
    if (ends[1].sizes().y() > std::max(0.4 * box.sizes().y(), 2.5 * ends[0].sizes().y()))
        warnings << Text::tr("the hull is much broader at the forward end than at the aft end; if its bow "
                             "points the other way, give --forward -x");
}

} // namespace

std::vector<bool> takenLayers(const Model& model, const MeshHints& hints)
{
    std::vector<bool> taken;
    for (const Layer& layer : model.layers)
        taken.push_back(layer.counts && !hints.layers);
    for (const QString& given : hints.layers.value_or(QStringList())) {
        const qsizetype number = given.toInt();
        const bool isNumber = number >= 1 && number <= std::ssize(taken);
        bool found = false;
        for (std::size_t i = 0; i < taken.size(); ++i)
            if (isNumber ? number == static_cast<qsizetype>(i) + 1
                         : model.layers[i].name.compare(given.trimmed(), Qt::CaseInsensitive) == 0)
                found = taken[i] = true;
        if (!found)
            throw Error(Text::tr("there is no layer “%1”; the file has %2")
                            .arg(given, listOfLayers(model, [](std::size_t) { return true; })));
    }
    return taken;
}

ModelShip shipOfModel(const Model& model, Value unit, const MeshHints& hints, Warnings& warnings,
                      const Cancellation& cancellation)
{
    if (!unit && model.otherUnit)
        unit = likelierUnit(model, warnings);
    std::vector<Layer> layers = placedLayers(model, unit, hints, warnings);
    std::vector<std::pair<QString, Box>> names;
    names.reserve(layers.size());
    for (const Layer& layer : layers)
        names.emplace_back(layer.name, boundsOf(layer.mesh));
    Mesh loose = takeHullLayers(layers);
    if (model.kind == Model::Kind::Surfaces)
        loose = withoutOverruns(loose, warnings);
    Mesh all = loose;
    for (const Layer& layer : layers)
        append(all, layer.mesh);
    const double baseline = checkedBaseline(std::exchange(all, {}), hints, warnings);
    const Eigen::Affine3d lowering(Eigen::Translation3d(0, 0, -baseline));
    loose = transformed(std::move(loose), lowering);
    for (Layer& layer : layers)
        layer.mesh = transformed(std::move(layer.mesh), lowering);
    for (auto& [name, box] : names)
        box.translate(lowering.translation());
    cancellation.checkpoint(0.25);

    ModelShip ship;
    std::vector<Mesh> bodies;
    try {
        bodies = repairedBodies(loose, layers, hints, ship.shape.parts, warnings, cancellation);
    } catch (MeshLeak& leak) {
        if (model.layers.size() > 1)
            static_cast<Error&>(leak) =
                Error(Text::tr("%1. If that is a fitting, leave it out with --layers; the file has %2")
                          .arg(leak.message(), listOfLayers(model, [](std::size_t) { return true; })));
        throw;
    }
    if (const std::vector<Mesh> wells =
            model.kind == Model::Kind::Panels ? takeWells(bodies, -baseline) : std::vector<Mesh>();
        !wells.empty()) {
        ship.shape.parts.push_back(meshPart(Text::tr("Wells"), united(wells)));
        ship.shape.parts.back().role = Part::Role::Deducted;
    }
    auto [hull, attached] = sortedBodies(std::move(bodies), warnings);
    const std::vector<Part> parts = partsByLayer(std::move(attached), names, boundsOf(hull));
    ship.shape.parts.insert(ship.shape.parts.begin(), parts.begin(), parts.end());
    limits::parts.check(std::ssize(ship.shape.parts));
    QStringList partNames;
    QStringList deductedNames;
    for (const Part& part : ship.shape.parts)
        (part.role == Part::Role::Deducted ? deductedNames : partNames) << part.name;
    if (!deductedNames.isEmpty())
        warnings << Text::tr("deducted these parts from the hull: %1").arg(deductedNames.join(", "));
    if (!partNames.isEmpty())
        warnings << Text::tr(
                        "took these as watertight parts beside the hull, and counted what overlaps once: %1")
                        .arg(partNames.join(", "));
    if (!hints.forward && !hints.isPart)
        checkBow(hull, warnings);
    ship.shape.mesh = std::make_shared<const Mesh>(std::move(hull));
    if (model.draft)
        ship.draft = *model.draft * unit.value_or(model.layers.front().unit.value_or(1)) - baseline;
    else if (const Box box = boundsOf(*ship.shape.mesh);
             model.kind == Model::Kind::Panels ||
             (model.kind == Model::Kind::Surfaces && -baseline - box.min().z() > 0.25 * box.sizes().z()))
        ship.draft = 0 - baseline;
    settleTop(ship, model, loose, -baseline, hints, warnings);
    return ship;
}

} // namespace evolute
