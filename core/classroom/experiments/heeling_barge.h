#pragma once

#include "core/classroom/experiments/trial.h"
#include "core/hydrostatics/exact_rectangle.h"

namespace evolute {

/// A box barge in sea water with an experiment's weight or liquid aboard, in its own axes and exact at any
/// heel. It does not trim. A weight has no buoyancy of its own.
struct HeelingBarge {
    /// Throws if it sinks, or if the weight or the liquid is more than its displacement.
    explicit HeelingBarge(const Exhibit& exhibit);

    ExactRectangle box;
    double mass = 0;
    Vec2 solidG;
    std::optional<ExactRectangle> tank; ///< One of its equal parts, if it is slack.
    double liquidMass = 0;

    /// With the liquid where it runs to.
    Vec2 g(double heel) const;
    double gz(double heel) const { return acrossAt(heel).dot(box.at(heel).b - g(heel)); }
    double km() const { return box.draft / 2 + box.p(); }
    /// What the free surface takes from the upright GM.
    double correction() const { return tank ? liquidMass / mass * tank->p() : 0; }
    /// The first stable heel on the way that GZ turns it from `start`.
    double restFrom(double start) const;
};

Trial heelingTrial(const Exhibit& exhibit);

} // namespace evolute
