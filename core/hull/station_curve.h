#pragma once

#include "core/hull/offsets.h"
#include "core/numerics/cubic.h"

#include <optional>

namespace evolute {

/// The curve through one station, from the centreline at the keel to the centreline on deck.
/// A place on it is a girth: the length of the straight lines through the offsets up to there.
class StationCurve {
public:
    /// An offset, or an end on the centreline.
    struct Node {
        Vec2 position;
        double girth = 0;
        int point = 0; ///< Its index in the station; for an end on the centreline, that of the nearest.
        bool knuckle = false; ///< Marked so by the user.
        bool sharp = false;   ///< The curve may have a corner here.
    };

    /// With `open` false, a loop (see isLoop) is not joined to the centreline.
    StationCurve(const Station& station, SurfaceKind kind, bool open = true);

    /// The index in the station of the offset at its deck edge, which needs no curve to be fitted.
    static int deckEdgeOf(const Station& station);

    const std::vector<Node>& nodes() const { return m_nodes; }
    bool isSmooth() const { return m_smooth; }
    double girth() const { return m_nodes.back().girth; }
    /// The nodes of the first and last offsets, and of the point where the side meets the deck.
    std::size_t firstOffset() const { return m_firstOffset; }
    std::size_t lastOffset() const { return m_lastOffset; }
    std::size_t deckEdge() const { return m_deckEdge; }
    /// The angle through which the offsets turn at a node; positive where the section is convex.
    double turnAt(std::size_t node) const;

    /// Of the station's offset with this index.
    double girthOf(int point) const;

    Vec2 at(double girth) const;
    /// Points to the centre of curvature, and is as long as the curvature.
    Vec2 curvatureAt(double girth) const;
    /// The girths of a polyline that follows the curve with `parts` pieces between offsets.
    std::vector<double> samples(int parts) const;
    /// The girth at which the side is widest among the places where it has the height `z`, if any.
    std::optional<double> girthAtHeight(double z) const;

private:
    struct Piece {
        Cubic y;
        Cubic z;
        bool flatClosure = false;
    };

    StationCurve() = default;
    void collectNodes(const Station& station, bool open);
    void findDeckEdge();
    void fitPieces(bool smooth, double camber);
    std::pair<std::size_t, double> locate(double girth) const;

    std::vector<Node> m_nodes;
    std::vector<double> m_girths;
    std::vector<Piece> m_pieces;
    std::size_t m_firstOffset = 0;
    std::size_t m_lastOffset = 0;
    std::size_t m_deckEdge = 0;
    bool m_smooth = false;
};

} // namespace evolute
