#pragma once

#include <vector>

namespace evolute {

/// A boat's speed by wind and course, as sailors tabulate it: the wind is that at 10 m.
struct SpeedPolar {
    struct Row {
        double wind = 0;
        std::vector<double> courses; ///< They ascend, from 0 to π.
        std::vector<double> speeds;

        /// Straight between its courses. Zero outside them, and next to a zero, since the edge of what she
        /// can sail may lie anywhere between the two.
        double speed(double course) const;
        bool operator==(const Row&) const = default;
    };

    std::vector<Row> rows; ///< By ascending wind.

    /// On either tack. It falls to zero in a calm, and stays at the last row in stronger winds than that.
    double speed(double wind, double course) const;
    bool operator==(const SpeedPolar&) const = default;
};

/// The wind at this height over that at 10 m.
double windShare(double height);

} // namespace evolute
