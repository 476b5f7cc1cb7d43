#include "core/io/cad/ghs.h"

#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/geometry/polygon.h"
#include "core/hull/station_points.h"
#include "core/hull/surface.h"
#include "core/io/cad/ghs_parser.h"

#include <QRegularExpression>

#include <algorithm>

namespace evolute {
namespace {

/// Closes each outline, anticlockwise from its lowest point, `clearance` further from the centreline.
Offsets asLoops(std::vector<Station> sections, double clearance)
{
    for (Station& section : sections) {
        std::vector<OffsetPoint>& points = section.points;
        if (points.size() > 1 && points.front() == points.back())
            points.pop_back();
        for (OffsetPoint& point : points)
            point.y += clearance;
        points.push_back(points.front());
        if (signedArea(halfOutline(section)) < 0)
            std::ranges::reverse(points);
        points.pop_back();
        std::rotate(
            points.begin(),
            std::ranges::min_element(points, {}, [](const OffsetPoint& p) { return p.z + 1e-3 * p.y; }),
            points.end());
        points.push_back(points.front());
    }
    return {std::move(sections), {}, SurfaceKind::Linear};
}

/// The component as offsets, if it is symmetric about its own centreline.
std::optional<Offsets> symmetricOffsets(const GhsComponent& component)
{
    Offsets offsets{component.sections, {}, SurfaceKind::Linear};
    const Box box = boundsOf(offsets);
    const bool crosses = box.min().y() < -1e-3 * box.max().y();
    if (crosses == (component.side == 0) || box.max().y() <= 0)
        return std::nullopt;
    const auto touches = [](const Station& section) {
        return std::ranges::any_of(section.points, [](const OffsetPoint& point) { return point.y <= 1e-6; });
    };
    if (std::ranges::none_of(offsets.stations, touches)) {
        offsets = asLoops(offsets.stations, 0);
    } else {
        // An outline closes with a straight line, wherever it began; offsets begin at the keel.
        for (Station& section : offsets.stations) {
            std::vector<OffsetPoint>& points = section.points;
            if (crosses)
                continue;
            points =
                touches(section) ? fromKeelOnCentreline(points) : asLoops({section}, 0).stations[0].points;
        }
        try {
            Warnings unused;
            makeHalfSections(offsets, unused);
        } catch (const Error&) {
            return std::nullopt; // its sides differ
        }
    }
    offsets.hasDeck = true;
    offsets.waterlines = suitableWaterlines(offsets);
    return offsets;
}

Mesh meshOf(const GhsComponent& component)
{
    Mesh mesh;
    if (const std::optional<Offsets> offsets = symmetricOffsets(component);
        offsets && (component.side != 0 || component.shift.y() == 0)) {
        mesh = Surface(*offsets).mesh();
    } else {
        // Moved clear of the centreline, any shape is one of twin hulls; keep that one.
        const Box box = boundsOf(Offsets{component.sections});
        const double clearance = box.sizes().y() - box.min().y();
        mesh = Surface(asLoops(component.sections, clearance)).mesh();
        std::erase_if(mesh.triangles,
                      [&](const Triangle& triangle) { return mesh.vertices[triangle[0]].y() < 0; });
        mesh = transformed(std::move(mesh),
                           Eigen::Scaling(1.0, -1.0, 1.0) * Eigen::Translation3d(0, -clearance, 0));
        if (component.side < 0)
            mesh = transformed(std::move(mesh), Eigen::Affine3d(Eigen::Scaling(1.0, -1.0, 1.0)));
        if (component.side == 0)
            append(mesh, transformed(mesh, Eigen::Affine3d(Eigen::Scaling(1.0, -1.0, 1.0))));
    }
    mesh = transformed(std::move(mesh), Eigen::Affine3d(Eigen::Translation3d(component.shift)));
    if (component.effectiveness < 0)
        turnInsideOut(mesh); // the kernel's sums are signed, so it is taken off
    return mesh;
}

HullShape shapeOf(const std::vector<GhsComponent>& components, Warnings& warnings)
{
    if (components.empty())
        throw Error(Text::tr("no part of it displaces water"));
    if (const GhsComponent& only = components.front();
        components.size() == 1 && only.effectiveness == 1 && only.shift.y() == 0) {
        if (std::optional<Offsets> offsets = symmetricOffsets(only)) {
            for (Station& station : offsets->stations) {
                station.x += only.shift.x();
                for (OffsetPoint& point : station.points)
                    point.z += only.shift.z();
            }
            offsets->waterlines = suitableWaterlines(*offsets);
            validate(*offsets);
            return {*offsets, {}};
        }
    }
    Mesh mesh;
    std::vector<HullShape::Share> shares;
    for (const GhsComponent& component : components) {
        const Mesh part = meshOf(component);
        append(mesh, part);
        if (!part.triangles.empty())
            shares.push_back({static_cast<int>(part.triangles.size()), std::abs(component.effectiveness)});
        if (std::abs(component.effectiveness) != 1)
            warnings << Text::tr("a component is %1 % effective, and that much of its buoyancy counts")
                            .arg(figure(100 * std::abs(component.effectiveness)));
    }
    if (std::ranges::all_of(shares, [](const HullShape::Share& share) { return share.weight == 1; }))
        shares.clear();
    if (components.size() > 1)
        warnings << Text::tr("its %1 components were added or deducted as given; the wetted surface includes "
                             "the faces between them")
                        .arg(components.size());
    return {.mesh = std::make_shared<const Mesh>(std::move(mesh)), .shares = std::move(shares)};
}

Mesh meshOf(const std::vector<GhsComponent>& components)
{
    Mesh mesh;
    for (const GhsComponent& component : components)
        append(mesh, meshOf(component));
    return mesh;
}

/// A container's effectiveness is its permeability. Throws if it has no volume.
Tank tankOf(const GhsPart& part, Warnings& warnings)
{
    const auto mesh = std::make_shared<Mesh>();
    double usable = 0;
    for (const GhsComponent& component : part.components) {
        const Mesh one = meshOf(component);
        append(*mesh, one);
        usable += std::abs(component.effectiveness) * volumeOf(one);
    }
    const double volume = volumeOf(*mesh);
    if (!(volume > 0))
        throw Error(Text::tr("the mesh encloses no volume"));
    const Box box = boundsOf(*mesh);
    Tank tank{.name = part.name,
              .low = box.min(),
              .high = box.max(),
              .permeability = std::clamp(usable / volume, 0.01, 1.0),
              .mesh = mesh};
    if (part.specificGravity > 0.1 && part.specificGravity < 15)
        tank.density = part.specificGravity * tonne;
    else
        warnings << Text::tr("“%1” has no usable specific gravity, and was given that of sea water")
                        .arg(part.name);
    return tank;
}

Polyline2 skylineOf(const Mesh& mesh)
{
    const SideView side = silhouetteOf(mesh, 2, 200);
    Polyline2 line;
    for (const SideView::Strip& strip : side.strips) {
        if (line.size() > 1 && std::abs(line.back().y() - strip.top) < 1e-9)
            line.back().x() = strip.x + side.width / 2;
        else
            line.insert(line.end(), {Vec2(strip.x - side.width / 2, strip.top),
                                     Vec2(strip.x + side.width / 2, strip.top)});
    }
    return line;
}

} // namespace

GhsShip readGhs(const QString& text, std::optional<double> unit, Warnings& warnings)
{
    const GhsFile file = parseGhsFile(text, unit.value_or(foot));
    GhsShip ship;
    std::vector<GhsComponent> displacers;
    Mesh sails;
    for (const GhsPart& part : file.parts) {
        try {
            if (part.type == GhsPart::displacer)
                displacers.insert(displacers.end(), part.components.begin(), part.components.end());
            else if (part.type == GhsPart::container)
                ship.tanks.push_back(tankOf(part, warnings));
            else if (part.type == GhsPart::sail)
                append(sails, meshOf(part.components));
            else
                throw Error(Text::tr("its type, %1, is not known").arg(part.type));
        } catch (const Error& error) {
            warnings << Text::tr("left out the part “%1”: %2").arg(part.name, error.message());
        }
    }
    limits::tanks.check(std::ssize(ship.tanks));
    ship.shape = shapeOf(displacers, warnings);
    if (!sails.triangles.empty()) {
        append(sails, meshOf(displacers));
        ship.topsides.skyline = skylineOf(sails);
    }
    for (const auto& [name, point] : file.criticalPoints)
        ship.topsides.openings.push_back({name, point});
    if (!file.criticalPoints.empty())
        warnings << Text::tr("its critical points were taken as unprotected openings on both sides; check "
                             "them under “Openings and windage”");
    if (const double length = boundsOf(ship.shape).sizes().x();
        !unit && text.left(2000).contains("FREE!ship", Qt::CaseInsensitive))
        warnings << Text::tr("read in feet, the hull is %1 long. FREE!ship Plus writes metres; if it is %2 "
                             "long, give --unit m")
                        .arg(quoted(Quantity::Length, length, 4), quoted(Quantity::Length, length / foot, 4));
    return ship;
}

HullShape parseGhs(const QString& text, Warnings& warnings)
{
    return readGhs(text, {}, warnings).shape;
}

QByteArray ghsText(const QString& name, const Offsets& offsets)
{
    const auto feet = [](double metres) { return QByteArray::number(metres / foot + 0.0, 'f', 6); };
    const QByteArray title = name.simplified().remove(QRegularExpression("[^ -~]|\\*")).left(50).toLatin1();
    QByteArrayList lines{title.isEmpty() ? "Hull" : title,           "P:M", "N:1", "*", "s1",
                         QByteArray::number(offsets.stations.size())};
    for (auto station = offsets.stations.rbegin(); station != offsets.stations.rend(); ++station) {
        lines << feet(-station->x) + ',' + QByteArray::number(station->points.size());
        for (const OffsetPoint& point : station->points)
            lines << feet(point.y) + ',' + feet(point.z);
    }
    lines << "0,0,0"
          << "**"
          << "HULL.C"
          << "0"
          << "1"
          << "0,0,0"
          << "s1";
    lines << "***"
          << "HULL"
          << "SALT WATER"
          << "1"
          << "1.025"
          << "0,0,0"
          << "1"
          << "HULL.C"
          << "****"
          << "";
    return lines.join("\r\n");
}

} // namespace evolute
