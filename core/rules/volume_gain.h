#pragma once

#include "core/rules/verdict.h"
#include "core/stability/hull_stability.h"

namespace evolute {

/// What a figure of stability gains for each cubic metre by which the hull bulges at a place, half to port
/// and half to starboard. The displacement and G stay as they are, so the ship rises and trims.
///
/// The bulge is a small ball, which keeps the gain finite where it meets the waterline. No new flotation is
/// needed: a wet volume δV at P moves B by (P − F)·δV/V.
class VolumeGain {
public:
    static VolumeGain ofGm(const HullStability& stability);
    /// Of the righting lever, to whichever side the heel is. Throws if the curve does not reach it.
    static VolumeGain ofGz(const HullStability& stability, double heel);
    /// Of the criterion's margin on its worse side. Throws if it has no margin.
    static VolumeGain ofCriterion(const HullStability& stability, const Topsides& topsides,
                                  const Particulars& typed, double density, const RuleSet& set,
                                  const Criterion& criterion);

    double at(const Vec3& point) const;
    Quantity quantity() const { return m_quantity; }
    /// Of the ball.
    double radius() const { return m_radius; }
    /// A gain that few places of the surface exceed, by which to scale colours.
    double scaleOn(const Mesh& mesh) const;

private:
    /// A gain that is linear in the place, and counts as far as the ball is under one waterplane.
    struct Term {
        Waterplane water;
        Vec3 centre; ///< F
        double constant = 0;
        Vec3 gradient = Vec3::Zero();
        double inertia = 0; ///< The gain from a unit of the waterplane's transverse second moment.
    };

    VolumeGain(const HullStability& stability, Quantity quantity);
    void addGm(const HullStability& stability, double weight);
    void addGz(const LoadedShip& ship, const HeeledShip& heeled, double weight);
    /// The height of a point of the ship over the water.
    void addHeight(const LoadedShip& ship, const HeeledShip& heeled, const Vec3& point, double weight);
    /// The heel at which the first of some points goes under.
    void addAngle(const HullStability& stability, const Polyline3& points, double heel, double weight);

    std::vector<Term> m_terms;
    Quantity m_quantity;
    double m_radius;
};

} // namespace evolute
