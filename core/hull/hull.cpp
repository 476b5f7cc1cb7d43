#include "core/hull/hull.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/base/result_table.h"
#include "core/geometry/mesh_topology.h"
#include "core/hull/deck_edge.h"
#include "core/hull/surface.h"

namespace evolute {
namespace {

Body bodyInShares(const Mesh& mesh, const HullShape& shape)
{
    if (!shape.mesh || shape.shares.empty())
        return Body(mesh);
    std::vector<Body::Part> parts;
    auto first = mesh.triangles.begin();
    for (const HullShape::Share& share : shape.shares) {
        if (share.triangles < 1 || share.triangles > mesh.triangles.end() - first)
            break;
        Mesh part{mesh.vertices, {first, first + share.triangles}};
        first += share.triangles;
        const bool deducts = volumeOf(part) < 0;
        if (deducts)
            turnInsideOut(part);
        parts.push_back(
            {std::make_shared<const Solid>(welded(part, 0)), deducts ? -share.weight : share.weight});
    }
    if (first != mesh.triangles.end() || parts.size() != shape.shares.size())
        throw Error(Text::tr("the shares of buoyancy do not fit the mesh"));
    return Body(std::move(parts));
}

} // namespace

bool HullShape::operator==(const HullShape& other) const
{
    return offsets == other.offsets && deckLine == other.deckLine && shares == other.shares &&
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
    : m_mesh(std::move(skin.mesh)), m_body(bodyInShares(*m_mesh, shape)), m_edges(std::move(skin.edges)),
      m_perpendiculars(perpendiculars), m_symmetric(!shape.mesh),
      m_hasDeck(shape.mesh || shape.offsets.hasDeck)
{
    if (!(m_body.volume() > 1e-9 * bounds().volume()))
        throw Error(Text::tr("the hull encloses no volume"));
    if (perpendiculars && !(perpendiculars->length() > 0))
        throw Error(Text::tr("the forward perpendicular must lie forward of the aft one"));
    const Value house = shape.mesh ? Value() : firstDeckhouseStation(shape.offsets);
    if ((house || !shape.deckLine.empty()) && !std::exchange(m_hasDeck, true))
        m_deckWarnings << Text::tr("the hull is taken as watertight up to the top of the table of offsets");
    if (!shape.deckLine.empty()) {
        m_deckEdge = withoutAppendages(markedDeckEdge(m_body, shape.deckLine), bounds());
        return;
    }
    m_deckEdge = withoutAppendages(shape.mesh || house ? estimatedDeckEdge(m_body) : std::move(skin.deckEdge),
                                   bounds());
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
    Skin skin{std::make_shared<const Mesh>(surface.mesh()), {}, surface.edges()};
    for (const Vec3& point : skin.edges.front()) {
        skin.deckEdge.push_back(point);
        skin.deckEdge.emplace_back(point.x(), -point.y(), point.z());
    }
    return skin;
}

double Hull::midships() const
{
    return m_perpendiculars ? (m_perpendiculars->aft + m_perpendiculars->forward) / 2 : bounds().center().x();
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
