#pragma once

#include "core/base/result_table.h"
#include "core/hull/hull.h"

#include <Eigen/Core>

namespace evolute {

/// A few smooth ways in which a hull can change: its breadth and taper, the fullness of its sections at
/// several heights and along its length, the height of its bilge, and Lackenby's two shifts. Within their
/// limits none can make the hull cross itself, and all leave its length, its depth and its knuckles as they
/// are.
class ShapeModes {
public:
    struct Freedom {
        bool breadth = true;
        bool taper = true;
        bool shifts = true;
        Value spared; ///< The x at which nothing moves.
    };

    ShapeModes(const HullShape& shape, const Hull& hull, const Freedom& freedom);

    Eigen::Index count() const { return m_limits.size(); }
    /// Each amount may lie between minus this and this.
    const Eigen::VectorXd& limits() const { return m_limits; }
    /// The matrix M for which aᵀ·M·a is the mean square by which the amounts a move the surface along its
    /// normal.
    Eigen::MatrixXd metric(const Mesh& mesh) const;

    Vec3 moved(const Vec3& point, const Eigen::VectorXd& amounts) const;
    HullShape applied(HullShape shape, const Eigen::VectorXd& amounts) const;

private:
    enum Mode {
        Breadth,
        Taper,
        Full,
        FullLow,
        FullKeel,
        FullBow,
        FullEnds,
        Rise,
        RiseBow,
        ShiftAlong,
        ShiftOut,
        ModeCount
    };

    std::vector<Mode> m_modes;
    Eigen::VectorXd m_limits;
    Box m_bounds;
    double m_depth;
    double m_axis; ///< How far out each of twin hulls lies, about which it grows fuller. Zero for one hull.
    Value m_spared;
};

} // namespace evolute
