#pragma once

#include "core/hydrostatics/hydrostatics.h"
#include "core/hydrostatics/shape_modes.h"
#include <algorithm>

namespace evolute {

/// Figures that a hull should have at level keel, with its parts. Those that are empty may change.
struct Targets {
    double draft = 0;
    Value displacement;
    Value lcb;
    Value cp;
    Value kmt;
    bool keepsBreadth = false;

    bool isEmpty() const { return !displacement && !lcb && !cp && !kmt; }
};

struct TargetFigure {
    Value Targets::*wanted;
    Value Hydrostatics::*found;
};

inline constexpr std::array<TargetFigure, 4> targetFigures{
    {{&Targets::displacement, &Hydrostatics::displacement},
     {&Targets::lcb, &Hydrostatics::lcb},
     {&Targets::cp, &Hydrostatics::cp},
     {&Targets::kmt, &Hydrostatics::kmt}}};

/// Which figures are held at their present values while a hull is shaped.
struct Locks {
    std::array<bool, targetFigures.size()> held{};
    bool keepsBreadth = true;

    bool holdsAny() const { return std::ranges::find(held, true) != held.end(); }
    Targets targetsFor(const Hydrostatics& present) const;
};

/// A hull that meets its targets, or comes as near to them as it can.
struct Reshaped {
    HullShape shape;
    Hydrostatics figures;
    QString shortfall;       ///< Says how near it came. Empty if the targets are met.
    double greatestMove = 0; ///< Of a point, across the ship and in height.
};

/// Meets targets by Newton's method on ShapeModes, each step being the one that moves the surface least.
/// It remembers its last answer, so it is quick for a series of like hulls, as in a drag.
class Reshaper {
public:
    /// Nothing moves at x = `spared`. Throws if the hull has no such figures at that draught.
    Reshaper(const HullShape& shape, std::optional<Perpendiculars> perpendiculars, double density,
             const Targets& targets, Value spared = {});

    /// `shape` is that given first, or one like it.
    Reshaped solve(const HullShape& shape);

private:
    Reshaper(const HullShape& shape, const Hull& hull, double density, const Targets& targets, Value spared);

    /// Empty if the amounts make no hull.
    std::optional<Hydrostatics> figuresOf(const HullShape& shape, const Eigen::VectorXd& amounts) const;
    Eigen::VectorXd missOf(const Hydrostatics& figures) const;
    void findSlopes(HullShape shape);
    Eigen::VectorXd stepFor(const Eigen::VectorXd& miss, double damping) const;
    QString shortfallOf(const Hydrostatics& figures) const;

    std::optional<Perpendiculars> m_perpendiculars;
    double m_density;
    Targets m_targets;
    double m_length;
    ShapeModes m_modes;
    Eigen::MatrixXd m_metric;
    Eigen::MatrixXd m_slopes;
    Eigen::VectorXd m_amounts;
};

/// The hull changed as little as will meet the targets. Stations move fore and aft only for LCB or Cp.
Reshaped reshaped(const HullShape& shape, const std::optional<Perpendiculars>& perpendiculars, double density,
                  const Targets& targets);

} // namespace evolute
