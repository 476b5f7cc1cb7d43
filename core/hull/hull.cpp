#include "core/hull/hull.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/base/result_table.h"
#include "core/geometry/boolean.h"
#include "core/geometry/mesh_topology.h"
#include "core/hull/deck_edge.h"
#include "core/hull/parts/part_shapes.h"
#include "core/hull/surface.h"
#include "core/hull/transom.h"

#include <algorithm>
#include <list>

namespace evolute {
namespace {

/// `deductions` are taken from each share.
std::vector<Body::Part> sharesOf(const Mesh& mesh, const HullShape& shape,
                                 const std::vector<Operand>& deductions = {})
{
    if (!shape.mesh || shape.shares.empty())
        return {{std::make_shared<const Solid>(mesh), 1}};
    std::vector<Body::Part> parts;
    std::size_t taken = 0;
    auto first = mesh.triangles.begin();
    for (const HullShape::Share& share : shape.shares) {
        if (share.triangles < 1 || share.triangles > mesh.triangles.end() - first)
            break;
        Mesh part{mesh.vertices, {first, first + share.triangles}};
        first += share.triangles;
        const bool deducts = volumeOf(part) < 0;
        if (deducts)
            turnInsideOut(part);
        part = welded(part, 0);
        std::vector<Operand> operands{{&part}};
        operands.insert(operands.end(), deductions.begin(), deductions.end());
        if (!deductions.empty())
            part = combined(operands);
        ++taken;
        if (!part.triangles.empty())
            parts.push_back({std::make_shared<const Solid>(part), deducts ? -share.weight : share.weight});
    }
    if (first != mesh.triangles.end() || taken != shape.shares.size())
        throw Error(Text::tr("the shares of buoyancy do not fit the mesh"));
    return parts;
}

/// The whole surface floats in full, less what each share of the hull lacks.
Body bodyWithParts(const Mesh& whole, const Mesh& hull, const HullShape& shape, std::vector<Operand> operands)
{
    std::vector<Body::Part> solids{{std::make_shared<const Solid>(whole), 1}};
    std::erase_if(operands, [](const Operand& operand) { return !operand.deducts; });
    if (shape.mesh && !shape.shares.empty())
        for (const auto& [solid, weight] : sharesOf(hull, shape, operands))
            if (std::abs(weight) != 1)
                solids.push_back({solid, weight - std::copysign(1.0, weight)});
    return Body(std::move(solids));
}

} // namespace

bool HullShape::operator==(const HullShape& other) const
{
    return offsets == other.offsets && deckLine == other.deckLine && shares == other.shares &&
           parts == other.parts && endsAtWaterline == other.endsAtWaterline &&
           (mesh == other.mesh || (mesh && other.mesh && *mesh == *other.mesh));
}

Box boundsOf(const HullShape& shape)
{
    if (shape.mesh)
        return boundsOf(*shape.mesh);
    Box box = boundsOf(shape.offsets);
    box.min().y() = -box.max().y();
    return box;
}

Hull::Hull(const HullShape& shape, std::optional<Perpendiculars> perpendiculars)
    : Hull(skinOf(shape), shape, perpendiculars)
{
}

Hull::Hull(Skin skin, const HullShape& shape, std::optional<Perpendiculars> perpendiculars)
    : m_mesh(std::move(skin.mesh)), m_body(sharesOf(*m_mesh, shape)), m_edges(std::move(skin.edges)),
      m_perpendiculars(perpendiculars), m_symmetric(!shape.mesh),
      m_hasDeck(shape.mesh || shape.offsets.hasDeck)
{
    if (!(m_body.volume() > 1e-9 * bounds().volume()))
        throw Error(Text::tr("the hull encloses no volume"));
    if (perpendiculars && !(perpendiculars->length() > 0))
        throw Error(Text::tr("the forward perpendicular must lie forward of the aft one"));
    findDeckEdge(std::move(skin.deckEdge), shape);
    if (shape.endsAtWaterline) {
        std::ranges::copy_if(m_mesh->vertices, std::back_inserter(m_openTop), [&](const Vec3& vertex) {
            return vertex.z() > bounds().max().z() - 2e-3 * bounds().sizes().z();
        });
        m_hasDeck = true; // rather than warn twice
    }
    if (std::ranges::any_of(shape.parts, &Part::enabled))
        fitParts(shape);
}

void Hull::fitParts(const HullShape& shape)
{
    limits::parts.check(std::ssize(shape.parts));
    m_bare = std::make_shared<const Hull>(*this);
    std::list<Mesh> meshes; // which the operands point to
    std::vector<Operand> operands{{m_mesh.get()}};
    for (int index = 0; index < std::ssize(shape.parts); ++index) {
        const Part& part = shape.parts[index];
        if (!part.enabled)
            continue;
        withPlace(part.name, [&] { validate(part); });
        const Mesh* within = part.withinDeckEdge
                                 ? &meshes.emplace_back(spaceOverDeck(
                                       m_deckEdge, part.high.z() + 0.1 * part.bounds().sizes().z()))
                                 : nullptr;
        const Mesh own = meshOf(part);
        for (int twin = 0; twin < (part.mirrored ? 2 : 1); ++twin) {
            const Mesh& mesh = meshes.emplace_back(twin == 0 ? own : mirrorImage(own, 1));
            if (Mesh fitted = within ? sealed(combined({{&mesh, false, within}})) : mesh;
                !fitted.triangles.empty())
                m_parts.push_back({index, part.role, std::move(fitted)});
            if (part.role != Part::Role::Windage)
                operands.push_back({&mesh, part.role == Part::Role::Deducted, within});
        }
        m_symmetric = m_symmetric && (part.role == Part::Role::Windage || evolute::isSymmetric(part));
    }
    if (operands.size() == 1)
        return;
    m_mesh = std::make_shared<const Mesh>(combined(operands));
    if (!(volumeOf(*m_mesh) > 1e-6 * m_body.volume()))
        throw Error(Text::tr("the deducted parts leave nothing of the hull"));
    m_body = bodyWithParts(*m_mesh, m_bare->mesh(), shape, operands);
}

void Hull::findDeckEdge(Polyline3 ofOffsets, const HullShape& shape)
{
    const Value house = shape.mesh ? Value() : firstDeckhouseStation(shape.offsets);
    if ((house || !shape.deckLine.empty()) && !std::exchange(m_hasDeck, true))
        m_deckWarnings << Text::tr("the hull is taken as watertight up to the top of the table of offsets");
    if (!shape.deckLine.empty()) {
        m_deckEdge = withoutAppendages(markedDeckEdge(m_body, shape.deckLine), bounds());
        return;
    }
    m_deckEdge =
        withoutAppendages(shape.mesh || house ? estimatedDeckEdge(m_body) : std::move(ofOffsets), bounds());
    if (house)
        m_deckWarnings << Text::tr("the station at x = %1 seems to include a deckhouse, so the deck edge was "
                                   "taken where the side turns inboard; mark the deck edge to be sure of the "
                                   "depth, the freeboard and the deck-edge angle")
                              .arg(quoted(Quantity::Length, *house, 4));
    else if (const Value rise = stepUpAmidships(m_deckEdge, bounds(), midships()))
        m_deckWarnings
            << Text::tr("the deck edge steps up by %1 towards amidships; if that is a deckhouse, mark the "
                        "deck edge, since the depth, the freeboard and the deck-edge angle follow it")
                   .arg(quoted(Quantity::Length, *rise, 3));
}

Hull::Skin Hull::skinOf(const HullShape& shape)
{
    if (shape.mesh)
        return {shape.mesh, {}};
    const Surface surface(shape.offsets);
    Mesh mesh = surface.mesh();
    std::vector<Polyline3> edges = surface.edges();
    if (shape.offsets.transomRake != 0) {
        const Transom transom(shape.offsets);
        for (Polyline3& edge : edges)
            edge = transom.cut(edge);
        std::erase_if(edges, [](const Polyline3& edge) { return edge.size() < 2; });
        mesh = transom.cut(mesh, &edges);
    }
    Skin skin{std::make_shared<const Mesh>(std::move(mesh)), {}, std::move(edges)};
    for (const Vec3& point : skin.edges.front()) {
        skin.deckEdge.push_back(point);
        skin.deckEdge.emplace_back(point.x(), -point.y(), point.z());
    }
    return skin;
}

double Hull::midships() const
{
    return m_perpendiculars ? (m_perpendiculars->aft + m_perpendiculars->forward) / 2
                            : bare().bounds().center().x();
}

Waterplane Hull::waterplane(double draft, double trim) const
{
    return Waterplane::through({midships(), 0, draft}, {0, trim});
}

double Hull::draftAt(const Waterplane& water, double x)
{
    return -water.heightOf({x, 0, 0}) / water.attitude.up.z();
}

} // namespace evolute
