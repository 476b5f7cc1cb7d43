#pragma once

#include "core/geometry/vectors.h"
#include "core/sailing/boat/sailboat.h"
#include "core/stability/righting_curve.h"

namespace evolute {

inline constexpr double airDensity = 1.2;

/// A boat that sails straight at a steady speed. She is seen from above with the wind on her port side, and
/// angles are positive towards the wind; a negative course has it to starboard.
struct SteadyState {
    double wind = 0;   ///< At the sail's height.
    double course = 0; ///< From her track to where the true wind comes from.
    double speed = 0;  ///< Zero if the course cannot be sailed; what follows then has no meaning.
    double sail = 0;   ///< From the hull to the sail's leading edge.
    double tail = 0;   ///< From the sail to the tail's leading edge.
    double leeway = 0; ///< From her track to her bow.
    double heel = 0;

    /// The same on the other tack.
    SteadyState mirrored() const { return {wind, -course, speed, -sail, -tail, -leeway, -heel}; }
    /// Her speed towards the wind.
    double madeGood() const { return speed * std::cos(course); }
};

/// How she moves: where the true wind comes from, off her bow; her velocity forward and to port; her rate of
/// turn to port.
using BoatMotion = Eigen::Vector4d;

BoatMotion motionOf(const SteadyState& state);

/// Forward and to port.
struct BoatForces {
    Vec2 sail;
    Vec2 tail;
    Vec2 keel;
    Vec2 hull;
    double yawMoment;
    double heel;
};

/// The forces on a Sailboat, and the motion that follows from them. Safe to share between threads.
class BoatModel {
public:
    /// With a `curve`, that takes the place of the lever. She is taken to heel towards its positive side.
    /// Throws if a figure that must be above zero is not.
    explicit BoatModel(const Sailboat& boat, const RightingCurve* curve = nullptr);

    const Sailboat& boat() const { return m_boat; }
    BoatModel withHeelLimit(double limit) const;

    /// Her own limit, or less if she would capsize before it.
    double heelLimit() const { return std::min(m_boat.heelLimit, m_capsizingHeel); }

    /// From the athwartships forces of the air and on the keel. Never negative. It goes on growing past the
    /// heel at which she capsizes, so that a search can find its way back.
    double heelUnder(double airForce, double keelForce) const;

    /// Of the hull alone. The cubic law counts as residuary.
    Resistance resistance(double speed, double heel, double keelForce) const;

    /// That of the hull, and the keel's drag, at another speed with the heel and leeway of `state`.
    std::pair<Resistance, double> resistanceLike(const SteadyState& state, double speed) const;

    /// With the wind and the controls of `trim`.
    BoatForces forces(const SteadyState& trim, const BoatMotion& motion) const;
    BoatMotion rateOfChange(const SteadyState& trim, const BoatMotion& motion) const;

    /// True if every small disturbance dies away while the controls are left alone.
    bool isStable(const SteadyState& state) const;

    /// For a search, downwards from one that no trim reaches in this wind. They take in each dip in her
    /// resistance.
    std::vector<double> speedsToTry(double wind) const;

    /// About her hull, and about states of up to this speed.
    Warnings warnings(double greatestSpeed) const;

    bool operator==(const BoatModel& other) const
    {
        return m_boat == other.m_boat && m_levers == other.m_levers;
    }

private:
    Sailboat m_boat;
    DelftSeries m_delft;
    std::vector<double> m_levers; ///< GZ / cos φ where it passes all earlier values.
    std::vector<double> m_heels;
    double m_capsizingHeel = pi / 2;
};

struct Recovery {
    double time;
    double heading; ///< From the steady one.
    double speed;
};

/// What she does after being turned through `push`, with the controls left alone, until she has settled.
std::vector<Recovery> recoveryOf(const BoatModel& model, const SteadyState& state, double push);

} // namespace evolute
