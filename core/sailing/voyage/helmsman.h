#pragma once

#include "core/geometry/vectors.h"
#include "core/sailing/boat/speed_polar.h"

namespace evolute {

/// Chooses a course from a polar. Courses are angles from the wind, positive on either one tack.
class Helmsman {
public:
    /// The polar must outlive it.
    explicit Helmsman(const SpeedPolar& polar);

    /// `direct` itself, unless two other courses, sailed in turn, would make over 2 % more that way. Then it
    /// is the one of the two that makes more.
    double courseFor(double wind, double direct) const;

private:
    const SpeedPolar& m_polar;
    std::vector<double> m_courses;
    std::vector<Polyline2> m_velocities; ///< By row and course: towards the wind, and across it.
};

} // namespace evolute
