#pragma once

#include "core/hull/outlines.h"

#include <QString>
#include <functional>

namespace evolute {

/// The lines of a hull's port side, cut from her true surface.
struct LinesPlan {
    struct Line {
        double position; ///< x of a station, z of a waterline, y of a buttock.
        Outline outline;
    };

    Box bounds;
    double midships = 0; ///< Stations forward of this are drawn on the right of the body plan.
    std::optional<Perpendiculars> perpendiculars;
    std::vector<Line> stations;
    std::vector<Line> waterlines;
    std::vector<Line> buttocks;
    Line designWaterline;
    Outline profile;              ///< On the centreline.
    std::vector<Polyline3> edges; ///< The deck edge and the knuckles.

    struct PartLines {
        Part::Role role;
        Box bounds;
        std::array<Outline, 3> views; ///< As seen along x, y and z.
    };
    std::vector<PartLines> parts;

    /// The bounds of the hull and its parts.
    Box extent() const;
};

/// At the table's own stations and waterlines, thinned if there are very many; for a mesh, at round ones.
/// `shape` is that of the hull.
LinesPlan linesPlan(const Hull& hull, const HullShape& shape, double designDraft);

struct LinePositions {
    std::vector<double> stations;
    std::vector<double> waterlines;
    std::vector<double> buttocks;
};
LinesPlan linesPlanAt(const Hull& ship, const LinePositions& positions, double designDraft);

/// The plan as strokes on one sheet, in metres at equal scale with y upwards.
struct LinesSheet {
    enum class Kind { Grid, Station, Waterline, Buttock, Edge, DesignWaterline, Part, Deduction, Frame };
    struct Stroke {
        Kind kind;
        Polyline2 points;
    };
    struct Caption {
        Vec2 at;
        QString text;
        bool isAtLeft = false; ///< Of its point, rather than under it.
        /// If it is given, the height of the capitals; the text then begins at its point, on its baseline.
        double height = 0;
    };

    std::vector<Stroke> strokes;
    std::vector<Caption> captions;
    Eigen::AlignedBox2d frame;
};

/// The fore body on the right and the after body on the left, about the centreline at `origin`.
void drawBodyPlan(LinesSheet& sheet, const LinesPlan& plan, const Vec2& origin = Vec2::Zero());
/// The profile in ship coordinates, and the half-breadth plan with its centreline at height `planBase`.
void drawProfileAndPlan(LinesSheet& sheet, const LinesPlan& plan, double planBase);
/// Writes the stations' x under the half-breadth plan, for as many as there is room.
void captionStations(LinesSheet& sheet, const LinesPlan& plan, double planBase,
                     const std::function<QString(double)>& text);
/// Writes the waterlines' z beside a body plan that is drawn about the origin, for as many as there is room.
void captionWaterlines(LinesSheet& sheet, const LinesPlan& plan, const std::function<QString(double)>& text);
/// The `planBase` that leaves a gap under the profile.
double usualPlanBase(const Box& bounds);

} // namespace evolute
