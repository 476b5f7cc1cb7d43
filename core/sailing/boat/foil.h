#pragma once

namespace evolute {

enum class FoilModel {
    Sinusoidal, ///< CL = 0.9 sin 2α and CD = 0.02 + 0.9 (1 − cos 2α).
    Naca0015,   ///< Measured through the whole half turn.
};

struct FoilCoefficients {
    double lift;
    double drag;
};

/// At any angle of attack: the chord's direction less that of the foil's motion through its fluid.
FoilCoefficients foilCoefficients(FoilModel model, double attack);

/// The angle of attack of the greatest lift.
double stallAngle(FoilModel model);

/// The angle short of the stall that gives this lift; the stall itself for more than the foil can give.
double attackForLift(FoilModel model, double lift);

} // namespace evolute
