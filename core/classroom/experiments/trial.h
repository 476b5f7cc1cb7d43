#pragma once

#include "core/classroom/exhibit.h"

namespace evolute {

/// An experiment on a barge, worked out. Points are as a viewer sees them, with the water at z = 0.
struct Trial {
    /// Over the heel; or in profile, over the place of the weight or compartment.
    struct Curve {
        QString name;
        Polyline2 points;
    };

    double turn = 0;          ///< Clockwise: the heel, or the angle of trim by the bow.
    Vec2 keel = Vec2::Zero(); ///< Where the middle of the bottom is.
    Polyline2 hull;
    Vec2 b = Vec2::Zero();
    Vec2 g = Vec2::Zero();      ///< Where the whole weight acts.
    Vec2 firstG = Vec2::Zero(); ///< Where KG puts it.
    std::optional<Vec2> m;      ///< Upright.
    std::optional<Vec2> f;
    Outline tanks;
    Outline liquid;
    Polyline2 waterplane;  ///< Half of it, as (x from midships, y).
    Polyline2 earlierHull; ///< Before the weight or the damage; or for a gust, at the steady heel.
    std::array<Polyline2, 2>
        areas;                 ///< On the plot: the gust's work beyond the ship's, and the ship's beyond it.
    std::vector<Curve> curves; ///< The first is the one that counts.
    std::vector<ResultTable::Figure> figures;
    QString fate; ///< A sentence, if the barge capsizes or a deck edge or the keel meets the water.

    /// From the barge's own axes, and back.
    Vec2 seen(const Vec2& point) const
    {
        return keel + Vec2(acrossAt(turn).dot(point), upAt(turn).dot(point));
    }
    Vec2 own(const Vec2& point) const
    {
        return (point - keel).x() * acrossAt(turn) + (point - keel).y() * upAt(turn);
    }
    Polyline2 seenLine(Polyline2 points) const;
    /// Empty if there is none of this key.
    Value figure(const QString& key) const;
    void add(const char* key, const QString& title, Quantity quantity, Value value);
};

/// Throws if the barge sinks, or if what is put in it does not fit.
Trial trialOf(const Exhibit& exhibit);

/// The heel in each frame as the barge, let go, swings to rest.
std::vector<double> swingOfBarge(const Exhibit& exhibit);

/// The corners of an upright rectangle, anticlockwise.
Polyline2 rectangleFrom(const Vec2& low, const Vec2& high);

/// The bottom and top of the free-surface experiment's tank.
std::pair<double, double> tankHeights(const Exhibit& exhibit);

} // namespace evolute
