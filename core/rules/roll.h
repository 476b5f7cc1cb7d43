#pragma once

#include "core/rules/vessel.h"

namespace evolute {

/// What sets a ship rolling, and what slows her. Angles are positive to starboard.
struct RollSettings {
    double gyradius = 0;
    double windArm = 0;    ///< BV 1033's arm when upright. It blows her towards her low side from time zero.
    Value gustLasts;       ///< Empty: for ever.
    Value startHeel;       ///< Empty: where she rests.
    double waveHeight = 0; ///< Of a regular beam wave in deep water, from trough to crest.
    Value wavePeriod;
    double damping = 0;          ///< ζ
    double quadraticDamping = 0; ///< q, for each radian.
    Value duration;              ///< Empty: about eight periods.

    /// The wave's slope at the ship, as the heel that would keep her square to the water.
    double waveSlope(double time) const;
    /// Whether there is a gust, a wave or an initial heel.
    bool disturbs() const { return windArm != 0 || waveHeight != 0 || startHeel; }
    bool operator==(const RollSettings&) const = default;
};

struct Roll {
    enum class End { Afloat, Capsized, OffTheCurve };
    struct State {
        double time;
        double heel;
        double rate;
    };

    std::vector<State> states; ///< At even times, until the end.
    End end = End::Afloat;
    State greatest{};    ///< Where the heel is furthest from upright.
    Value period;        ///< The mean between like extremes; the natural one if she does not move.
    Value naturalPeriod; ///< Of small rolls about her rest.

    /// Straight between the states.
    State at(double time) const;
};

/// Integrates φ″ + 2ζωφ′ + qφ′|φ′| + (g/i²)·(GZ(φ − α) − kW(φ)) = 0, where α is the wave's slope.
/// She has capsized once she is past her vanishing angle. Throws for settings that cannot be used.
Roll rollOf(const Vessel& vessel, const RollSettings& settings, Warnings& warnings);

/// The least wind arm that capsizes her with the other settings as they are. Empty if none does, or if the
/// curve ends too soon to tell.
Value capsizingGust(const Vessel& vessel, const RollSettings& settings);

/// The gyradius that gives the weather criterion's period. Empty for want of particulars.
Value usualGyradius(const Vessel& vessel);

ResultTable rollTable(const Roll& roll, Value gust);

} // namespace evolute
