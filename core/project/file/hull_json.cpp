#include "core/project/file/hull_json.h"

#include "core/base/limits.h"
#include "core/geometry/mesh_topology.h"
#include "core/project/file/json_members.h"

#include <QJsonArray>
#include <QtEndian>

#include <algorithm>

namespace evolute {
namespace {

const QStringList surfaceNames{"smooth", "linear"};

template <typename Number, typename Triple>
QString packed(const std::vector<Triple>& triples)
{
    QByteArray bytes(static_cast<qsizetype>(triples.size() * 3 * sizeof(Number)), 0);
    char* at = bytes.data();
    for (const Triple& triple : triples)
        for (int i = 0; i < 3; ++i, at += sizeof(Number))
            qToLittleEndian<Number>(triple[i], at);
    return QString::fromLatin1(bytes.toBase64());
}

template <typename Number, typename Triple>
std::vector<Triple> unpacked(const JsonField& json)
{
    const QByteArray bytes = json.base64();
    if (bytes.isEmpty() || bytes.size() % (3 * sizeof(Number)) != 0)
        json.refuse(Text::tr("whole triples of numbers"));
    std::vector<Triple> triples(bytes.size() / (3 * sizeof(Number)));
    const char* at = bytes.constData();
    for (Triple& triple : triples)
        for (int i = 0; i < 3; ++i, at += sizeof(Number))
            triple[i] = qFromLittleEndian<Number>(at);
    return triples;
}

Mesh meshFrom(const JsonField& json)
{
    Mesh mesh{unpacked<double, Vec3>(json["vertices"]), unpacked<qint32, Triangle>(json["triangles"])};
    if (!std::ranges::all_of(mesh.vertices, [](const Vec3& vertex) {
            return (vertex.array().abs() <= limits::largestNumber).all();
        }))
        json["vertices"].refuse(Text::tr("finite numbers"));
    for (const Triangle& triangle : mesh.triangles)
        if (std::ranges::min(triangle) < 0 || std::ranges::max(triangle) >= std::ssize(mesh.vertices))
            json["triangles"].refuse(Text::tr("indices of vertices"));
    if (!openEdges(mesh).empty())
        json.refuse(Text::tr("a closed surface"));
    return mesh;
}

Station stationFrom(const JsonField& json)
{
    Station station{json["x"].number(), {}, json["camber"].optionalNumber().value_or(0)};
    for (const JsonField& point : json["points"].items()) {
        const std::vector<JsonField> parts = point.items();
        if (parts.size() < 2 || parts.size() > 3)
            point.refuse(Text::tr("a half-breadth and a height"));
        station.points.push_back(
            {parts[0].number(), parts[1].number(), parts.size() == 3 && parts[2].choice({"knuckle"}) == 0});
    }
    if (station.points.empty())
        json["points"].refuse(Text::tr("a list of one point or more"));
    return station;
}

QJsonObject meshJson(const Mesh& mesh)
{
    return {{"vertices", packed<double>(mesh.vertices)}, {"triangles", packed<qint32>(mesh.triangles)}};
}

const QStringList partShapeNames{"box", "plan", "profile", "foil", "bulb", "cylinder", "mesh"};
const QStringList partRoleNames{"buoyant", "deducted", "windage"};
const QStringList partEndNames{"top", "bottom", "aft", "forward"};
const QStringList axisNames{"x", "y", "z"};
const JsonMembers partMembers(Keyed{"name", &Part::name}, Keyed{"low", &Part::low},
                              Keyed{"high", &Part::high}, Keyed{"taper", &Part::taper},
                              Keyed{"sweep", &Part::sweep}, Keyed{"mirrored", &Part::mirrored},
                              Keyed{"within_deck_edge", &Part::withinDeckEdge},
                              Keyed{"enabled", &Part::enabled});

QJsonObject partJson(const Part& part)
{
    QJsonObject json = partMembers.json(part);
    json["shape"] = partShapeNames[static_cast<int>(part.shape)];
    json["role"] = partRoleNames[static_cast<int>(part.role)];
    json["narrow_end"] = partEndNames[static_cast<int>(part.narrowEnd)];
    json["axis"] = axisNames[part.axis];
    if (part.hasOutline())
        json["outline"] = lineJson(part.outline);
    if (part.mesh)
        json["mesh"] = meshJson(*part.mesh);
    return json;
}

Part partFrom(const JsonField& json)
{
    Part part = partMembers.read(json);
    part.shape = static_cast<Part::Shape>(json["shape"].choice(partShapeNames));
    part.role = static_cast<Part::Role>(json["role"].choice(partRoleNames));
    part.narrowEnd = static_cast<Part::End>(json["narrow_end"].choice(partEndNames));
    part.axis = json["axis"].choice(axisNames);
    if (part.shape == Part::Shape::Mesh)
        part.mesh = std::make_shared<const Mesh>(meshFrom(json["mesh"]));
    if (part.hasOutline())
        part = withOutline(part, json["outline"].line());
    withPlace(part.name, [&] { validate(part); });
    return part;
}

} // namespace

QJsonObject hullJson(const HullShape& shape)
{
    QJsonObject json;
    QJsonArray parts;
    std::ranges::transform(shape.parts, std::back_inserter(parts), partJson);
    if (!parts.isEmpty())
        json["parts"] = parts;
    if (shape.endsAtWaterline)
        json["ends_at_waterline"] = true;
    if (!shape.deckLine.empty())
        json["deck_edge"] = lineJson(shape.deckLine);
    if (shape.mesh) {
        json["mesh"] = meshJson(*shape.mesh);
        QJsonArray shares;
        for (const HullShape::Share& share : shape.shares)
            shares.append(QJsonObject{{"triangles", share.triangles}, {"weight", share.weight}});
        if (!shares.isEmpty())
            json["shares"] = shares;
        return json;
    }
    QJsonArray stations;
    for (const Station& station : shape.offsets.stations) {
        QJsonArray points;
        for (const OffsetPoint& point : station.points)
            points.append(point.knuckle ? QJsonArray{point.y, point.z, "knuckle"}
                                        : QJsonArray{point.y, point.z});
        stations.append(QJsonObject{{"x", station.x}, {"camber", station.camber}, {"points", points}});
    }
    QJsonArray waterlines;
    std::ranges::copy(shape.offsets.waterlines, std::back_inserter(waterlines));
    json["surface"] = surfaceNames[static_cast<int>(shape.offsets.surface)];
    json["has_deck"] = shape.offsets.hasDeck;
    if (shape.offsets.transomRake != 0)
        json["transom_rake_rad"] = shape.offsets.transomRake;
    json["waterlines"] = waterlines;
    json["stations"] = stations;
    return json;
}

HullShape hullFromJson(const JsonField& json)
{
    HullShape shape;
    if (json["parts"].exists())
        std::ranges::transform(json["parts"].items(), std::back_inserter(shape.parts), partFrom);
    shape.endsAtWaterline = json["ends_at_waterline"].exists() && json["ends_at_waterline"].flag();
    if (json["deck_edge"].exists())
        shape.deckLine = json["deck_edge"].line();
    if (json["mesh"].exists()) {
        shape.mesh = std::make_shared<const Mesh>(meshFrom(json["mesh"]));
        if (json["shares"].exists())
            for (const JsonField& share : json["shares"].items())
                shape.shares.push_back({static_cast<int>(share["triangles"].numberWithin(1, 1e9)),
                                        share["weight"].positiveNumber()});
        return shape;
    }
    Offsets& offsets = shape.offsets;
    offsets.surface = static_cast<SurfaceKind>(json["surface"].choice(surfaceNames));
    offsets.hasDeck = json["has_deck"].flag();
    offsets.transomRake = json["transom_rake_rad"].optionalNumber().value_or(0);
    offsets.waterlines = json["waterlines"].numbers();
    if (std::ranges::adjacent_find(offsets.waterlines, std::greater_equal{}) != offsets.waterlines.end())
        json["waterlines"].refuse(Text::tr("ascending"));
    for (const JsonField& station : json["stations"].items())
        offsets.stations.push_back(stationFrom(station));
    if (offsets.stations.size() < 2 || std::ranges::adjacent_find(offsets.stations, std::greater_equal{},
                                                                  &Station::x) != offsets.stations.end())
        json["stations"].refuse(Text::tr("two or more, from aft to forward"));
    return shape;
}

} // namespace evolute
