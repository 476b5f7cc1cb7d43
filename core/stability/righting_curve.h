#pragma once

#include "core/base/result_table.h"
#include "core/numerics/cubic.h"

namespace evolute {

/// GZ against heel, whether it came from a hull or from a table. Angles are in radians, positive to
/// starboard; GZ is positive when it turns the ship to port, so it is odd in a symmetric ship.
///
/// The curve is a cubic between samples that its maker chose, so no area or angle depends on which
/// heels a user prints. It is never extrapolated: asking outside its range throws.
class RightingCurve {
public:
    struct Sample {
        double heel;
        double gz;
        double slope; ///< dGZ/dφ
    };

    /// What a table or a trace leaves open. A hull's curve has none of it.
    struct Doubt {
        // How far other reasonable readings of the first slope lie from an estimated GM.
        double gmBelow = 0;
        double gmAbove = 0;
        std::vector<double> givenHeels; ///< Of a table. Between them, the levers are only interpolated.
        // Of levers that were read from a scan: how far they may be out, at these heels from upright.
        std::vector<double> errorHeels;
        std::vector<double> leverErrors;
        double gmError = 0; ///< The same for a GM that was read from one, and is not estimated.

        /// To either side. Zero if the levers are not from a scan.
        double leverError(double heel) const
        {
            return errorHeels.empty() ? 0 : interpolated(errorHeels, leverErrors, std::abs(heel));
        }
    };

    /// `samples` ascend, and are not all to port. `gm` is corrected for free surfaces.
    RightingCurve(std::vector<Sample> samples, double gm, Value displacement = {});

    /// The curve as it is seen with one side (1 or −1) as positive, and with its figures taken on that side
    /// even if the ship lists to the other. The equilibrium heel is then negative.
    RightingCurve towards(int side) const;
    /// The same levers with another GM.
    RightingCurve withGm(double gm) const;

    const Doubt& doubt() const { return m_doubt; }
    void setDoubt(Doubt doubt) { m_doubt = std::move(doubt); }

    double firstHeel() const { return m_heels.front(); }
    double lastHeel() const { return m_heels.back(); }
    bool covers(double heel) const { return heel >= firstHeel() - 1e-12 && heel <= lastHeel() + 1e-12; }
    const std::vector<Sample>& samples() const { return m_samples; }

    double gz(double heel) const;
    double slope(double heel) const;
    /// Dynamical stability: ∫GZ dφ from upright, in m·rad; from its start, for a trace that begins later.
    double area(double heel) const;

    double gm() const { return m_gm; }
    Value displacement() const { return m_displacement; }

    /// The side to which she lists, and on which the figures below are taken: 1 starboard, −1 port.
    /// A list of under 0.06°, such as an unevenly meshed hull has, counts as none.
    int lowSide() const { return m_lowSide; }
    /// Where she rests: upright, at a list or at the angle of loll. Empty if she goes over past 90°.
    Value equilibriumHeel() const { return m_equilibriumHeel; }
    /// The greatest righting lever between rest and the vanishing angle; positive on either side.
    Value maxGz() const;
    Value maxGzHeel() const { return m_maxGzHeel; }
    /// Where the lever ceases to right her. Empty if the curve ends before that.
    Value vanishingHeel() const { return m_vanishingHeel; }

private:
    /// With `side` 0, the figures are taken on the low side.
    RightingCurve(std::vector<Sample> samples, double gm, Value displacement, int side);

    std::pair<std::size_t, double> locate(double heel) const;
    Cubic piece(std::size_t i) const;
    double areaFromStart(double heel) const;
    std::vector<double> probes(int side) const;
    void findLandmarks(int side);

    std::vector<Sample> m_samples;
    std::vector<double> m_heels;
    std::vector<double> m_areas;
    double m_gm;
    Value m_displacement;
    int m_lowSide = 1;
    Value m_equilibriumHeel;
    Value m_maxGzHeel;
    Value m_vanishingHeel;
    Doubt m_doubt;
};

/// The curve of the same ship with G higher by `rise`.
RightingCurve withRaisedG(const RightingCurve& curve, double rise);

/// A curve that is given further to starboard than to port, completed as that of a symmetric hull whose G may
/// be off the centreline: GZ(−φ) = 2·GZ(0)·cos φ − GZ(φ). It is returned as it is if it does not start by
/// upright, or if what it gives to port disagrees.
RightingCurve withOtherSide(const RightingCurve& curve);

} // namespace evolute
