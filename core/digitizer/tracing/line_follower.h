#pragma once

#include "core/digitizer/pen.h"
#include "core/digitizer/tracing/line_tracing.h"

namespace evolute {

/// Follows one pen's stroke from a point on it. It keeps many ways open for a few dozen pixels, rewards each
/// for the ink that it lies on, charges it for bending and for bare paper, and ends where the best was
/// richest. It works on one level of the image, and in that level's pixels.
class LineFollower {
public:
    struct Stroke {
        double width = 2.5;
        double strength = 0.5; ///< What crest() gives on it.
        double gap = 0;        ///< The longest that its dashes leave; zero if it is solid.
        double dash = 0;       ///< The longest that they are.
    };
    struct Pose {
        Vec2 place = Vec2::Zero();
        double heading = 0;
    };
    struct Way {
        Polyline2 points;
        double reward = 0;
    };

    LineFollower(const InkImage::Layers& layers, int level, const Pen& pen, LineHints hints);

    /// The best place and direction on a line within `reach`. It takes a grid line only if there is no other.
    std::optional<Pose> seedNear(const Vec2& click, double reach);
    const Stroke& stroke() const { return m_stroke; }
    bool isOnGridLine() const { return m_clickedLine.has_value(); }
    /// Measures the stroke along these points, and follows strokes like it from now on.
    const Stroke& learnStroke(const Polyline2& points);
    /// For at most `length` pixels.
    Way follow(const Pose& start, double length);

private:
    struct Node;
    /// A place where the line crosses another, and must keep its heading.
    using Crossing = Pose;

    double amountAt(int x, int y);
    double amountAt(const Vec2& place);
    double crest(const Vec2& place, const Vec2& way);
    double gridAt(const Vec2& place, const Vec2& way) const;
    double rewardAt(const Vec2& place, const Vec2& way);
    bool isTaken(const Vec2& place) const;
    void markGrid();
    void learnDashes(const Polyline2& points);
    Way search(const Pose& start, double length, const std::vector<Crossing>& crossings);
    std::optional<Crossing> changeOfLine(const Polyline2& points, const std::vector<Crossing>& known);

    const InkImage::Layers& m_layers;
    int m_level;
    const cv::Mat3b& m_ink;
    Pen m_pen;
    LineHints m_hints;
    double m_unit; ///< Lengths that depend on the size of the sheet are in this many pixels.
    Stroke m_stroke;
    cv::Mat1b m_amounts; ///< One more than the pen's amount out of 140; zero until it is needed.
    /// For level and upright lines, at half size: the usual crest of the grid line there, out of 140.
    std::array<cv::Mat1b, 2> m_grid;
    cv::Mat1b m_taken;                         ///< Where other traces lie; empty if there are none.
    std::optional<StraightLine> m_clickedLine; ///< It is straight, but no part of the grid.
};

} // namespace evolute
