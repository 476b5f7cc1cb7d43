#pragma once

#include "core/hull/hull.h"
#include "core/hydrostatics/flotation.h"
#include "core/stability/condition.h"
#include "core/stability/liquid.h"

namespace evolute {

/// A ship held at one angle of heel.
struct HeeledShip {
    Flotation flotation;
    double gz = 0; ///< Corrected for free surfaces.
    double kn = 0;
    double gzSlope = 0;                ///< dGZ/dφ, exact.
    double trimSlope = 0;              ///< dθ/dφ, exact.
    Vec3 gravityCentre = Vec3::Zero(); ///< With her liquids where they have run to.
    double liquidRise = 0;             ///< What their surfaces take from GM at this heel.
    Polyline3 surfaces;                ///< A point in the surface of each.

    double heel() const { return flotation.water.attitude.heel; }
    double trim() const { return flotation.water.attitude.trim; }
};

/// A hull with her weight aboard, which can be heeled. The hull must outlive it.
class LoadedShip {
public:
    /// Throws if she cannot float so.
    LoadedShip(const Hull& hull, const Condition& condition, double density,
               std::vector<Liquid> liquids = {});

    double displacement() const { return m_displacement; }
    /// The draught amidships that gives this displacement at level keel, or at the held trim.
    double nominalDraft() const { return m_nominalDraft; }
    /// The loading, with its displacement and LCG filled in.
    Condition condition() const;
    const std::vector<Liquid>& liquids() const { return m_liquids; }
    /// With her liquids as they lie at level keel.
    const Vec3& gravityCentre() const { return m_gravityCentre; }
    /// G raised by the condition's own free-surface correction. Without liquids, GZ is measured from here.
    Vec3 virtualGravityCentre() const { return m_gravityCentre + m_fsc * Vec3::UnitZ(); }
    const HeeledShip& upright() const { return m_upright; }
    double km() const { return m_upright.flotation.metacentre().z(); }
    /// Corrected for free surfaces.
    double gm() const { return km() - m_upright.gravityCentre.z() - freeSurfaceCorrection(); }
    /// Upright, for the condition and the liquids together.
    double freeSurfaceCorrection() const { return m_fsc + m_liquidCorrection; }
    /// KG with that correction, to set against a limiting KG.
    double correctedKg() const { return m_upright.gravityCentre.z() + freeSurfaceCorrection(); }

    /// Heels her on from a known position, in small steps, so that she keeps to one branch of trim.
    HeeledShip heeled(double heel, const HeeledShip& from) const;

    /// At 180°, floated afresh from her upright trim.
    HeeledShip upsideDown() const;

private:
    HeeledShip settle(const Waterplane& guess, Polyline3 surfaces) const;
    /// Floats her with her liquids level, and returns what they do.
    Slosh balance(HeeledShip& ship, Waterplane water) const;

    const Hull* m_hull;
    const Body* m_body;
    double m_displacement = 0;
    double m_volume = 0;
    double m_nominalDraft = 0;
    Vec3 m_gravityCentre;
    double m_fsc;
    bool m_freeTrim;
    std::vector<Liquid> m_liquids;
    HeeledShip m_upright;
    double m_liquidCorrection = 0;
};

} // namespace evolute
