#pragma once

#include "core/base/cancellation.h"
#include "core/base/result_table.h"
#include "core/sailing/boat/speed_polar.h"
#include "core/sailing/ocean/flow_field.h"

#include <variant>

namespace evolute {

struct VoyagePlan {
    Position from{27.5 * degree, -19 * degree};
    Position to{16 * degree, -52 * degree};
    double start = 1704240000; ///< 3 January 2024.
    double duration = 90 * day;
    /// Between trims she keeps her angle to the wind, or without a polar her compass course. Zero is all the
    /// time.
    double trimInterval = 0;
    double arrivalRadius = 100;
    int starts = 1; ///< So many voyages, each `startInterval` after the last.
    double startInterval = day;

    bool operator==(const VoyagePlan&) const = default;
};

/// A polar, or a speed through the water on any course.
using Propulsion = std::variant<SpeedPolar, double>;

struct Voyage {
    enum class Outcome { Arrived, Aground, TimeUp, OutOfData };

    struct Fix {
        double moment = 0;
        Position position;
        double speed = 0;   ///< Through the water.
        double bearing = 0; ///< Of her way through the water, clockwise from north.
        std::optional<Vec2> wind;
        std::optional<Vec2> current;
        double distance = 0; ///< Over the ground, so far.

        double groundSpeed() const
        {
            return (speed * towards(bearing) + current.value_or(Vec2::Zero())).norm();
        }
    };

    std::vector<Fix> track; ///< From the start, a fix for each step. Never empty.
    Outcome outcome = Outcome::TimeUp;
    Medium lacking = Medium::Wind; ///< Which ran out.
    Vec2 drift = Vec2::Zero();     ///< How far the current has carried her, east and north.
    double remaining = 0;

    double duration() const { return track.back().moment - track.front().moment; }
    /// Between fixes, and at the nearer end outside them.
    Fix at(double moment) const;
};

/// Sails each start of the plan, on all cores. Throws if the first is on land or outside the data; a later
/// one that is outside ends at once, out of data.
std::vector<Voyage> sail(const VoyagePlan& plan, const Propulsion& propulsion, const Ocean& ocean,
                         Warnings& warnings, const Cancellation& cancellation = {});

} // namespace evolute
