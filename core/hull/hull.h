#pragma once

#include "core/base/error.h"
#include "core/geometry/body.h"
#include "core/hull/offsets.h"
#include "core/hull/parts/part.h"

#include <memory>
#include <optional>

namespace evolute {

/// A hull's shape as the user gave it: offsets, or a closed mesh.
struct HullShape {
    Offsets offsets;                  ///< Unused when there is a mesh.
    std::shared_ptr<const Mesh> mesh; ///< Shared, since every undo step holds the whole project.
    /// The height of the deck at side as the user has marked it: (x, z), straight between the points and
    /// level beyond them. Empty if the shape is to tell.
    Polyline2 deckLine;

    /// A run of the mesh's triangles that is a closed body, and the share of its buoyancy that counts.
    struct Share {
        int triangles = 0;
        double weight = 1;

        bool operator==(const Share&) const = default;
    };
    std::vector<Share> shares; ///< From the first triangle to the last. Empty if all count in full.

    std::vector<Part> parts;
    /// Only the wetted hull was given. Its flat top is no deck, and nothing is known above it.
    bool endsAtWaterline = false;

    bool operator==(const HullShape& other) const;
};

/// Without its parts.
Box boundsOf(const HullShape& shape);

struct Perpendiculars {
    double aft = 0; ///< x
    double forward = 0;

    double length() const { return forward - aft; }
    bool operator==(const Perpendiculars&) const = default;
};

/// A hull with its parts, made ready for calculation. It never changes, and is safe to share between threads.
class Hull {
public:
    /// A part that is switched on, or its twin, as it stands in the ship.
    struct FittedPart {
        int index; ///< Among the shape's parts.
        Part::Role role;
        Mesh mesh; ///< Closed, and with what lies inside the hull.
    };

    /// Throws if the shape encloses no volume, or its offsets are not valid.
    explicit Hull(const HullShape& shape, std::optional<Perpendiculars> perpendiculars = {});

    /// The same hull with another body to float on.
    Hull withBody(Body body) const
    {
        Hull other = *this;
        other.m_body = std::move(body);
        return other;
    }

    /// The moulded hull without its parts, which gives the main dimensions and the coefficients of form.
    const Hull& bare() const { return m_bare ? *m_bare : *this; }
    const std::vector<FittedPart>& parts() const { return m_parts; }

    /// The watertight surface of the hull and its parts. Where parts cut it, its triangles share no vertices.
    const Mesh& mesh() const { return *m_mesh; }
    const Body& body() const { return m_body; }
    const Box& bounds() const { return m_body.bounds(); }
    double length() const { return bare().bounds().sizes().x(); }
    const std::optional<Perpendiculars>& perpendiculars() const { return m_perpendiculars; }

    /// Points along the deck edge on both sides.
    const Polyline3& deckEdge() const { return m_deckEdge; }
    /// Says so if the shape seems to include a deckhouse, and the deck edge has not been marked.
    const Warnings& deckWarnings() const { return m_deckWarnings; }
    /// The deck edge, the knuckles and a raked transom of the port side, as lines. A mesh has none.
    const std::vector<Polyline3>& edges() const { return m_edges; }
    /// True when it is so by construction.
    bool isSymmetric() const { return m_symmetric; }
    /// False for a table of offsets that stops at its top waterline.
    bool hasDeck() const { return m_hasDeck; }

    /// If the hull ends at the waterline, the points of its top, over which the water must not rise.
    const Polyline3& openTop() const { return m_openTop; }

    /// Halfway between the perpendiculars, or between the ends if there are none.
    double midships() const;
    /// The upright waterplane with this draught amidships.
    Waterplane waterplane(double draft, double trim = 0) const;
    /// The height at `x` of an upright waterplane.
    static double draftAt(const Waterplane& water, double x);

private:
    struct Skin {
        std::shared_ptr<const Mesh> mesh;
        Polyline3 deckEdge;
        std::vector<Polyline3> edges;
    };
    static Skin skinOf(const HullShape& shape);
    Hull(Skin skin, const HullShape& shape, std::optional<Perpendiculars> perpendiculars);
    void findDeckEdge(Polyline3 ofOffsets, const HullShape& shape);
    void fitParts(const HullShape& shape);

    std::shared_ptr<const Hull> m_bare;
    std::vector<FittedPart> m_parts;
    Polyline3 m_openTop;
    std::shared_ptr<const Mesh> m_mesh;
    Body m_body;
    Polyline3 m_deckEdge;
    Warnings m_deckWarnings;
    std::vector<Polyline3> m_edges;
    std::optional<Perpendiculars> m_perpendiculars;
    bool m_symmetric;
    bool m_hasDeck;
};

} // namespace evolute
