#include "core/sailing/boat/boat_figures.h"

#include "core/numerics/steps.h"

namespace evolute {

double froudeNumber(const Sailboat& boat, double speed)
{
    return speed / std::sqrt(gravityAcceleration * boat.hull.lwl);
}

std::vector<std::pair<double, ResistanceCoefficients>> resistanceCoefficients(const Sailboat& boat)
{
    const DelftSeries series(boat.hull, boat.waterDensity, boat.keelArea);
    std::vector<std::pair<double, ResistanceCoefficients>> rows;
    for (const double speed : evenValues(0.1 / froudeNumber(boat, 1), series.topSpeed(), 130)) {
        const double scale = boat.waterDensity * speed * speed * boat.hull.wettedArea / 2;
        const Resistance parts = series.at(speed, 0, 0);
        rows.push_back(
            {froudeNumber(boat, speed),
             {parts.friction / scale, parts.residuary / scale, boat.cubicDrag * std::pow(speed, 3) / scale}});
    }
    return rows;
}

HeelingBalance heelingBalance(const BoatModel& model, const SteadyState& state)
{
    const SteadyState port = state.course < 0 ? state.mirrored() : state;
    const BoatForces forces = model.forces(port, motionOf(port));
    const Sailboat& boat = model.boat();
    HeelingBalance balance{-(forces.sail + forces.tail).y(), -forces.keel.y(),
                           boat.mass * gravityAcceleration};
    balance.moment = (balance.air * boat.sailHeight - balance.keel * boat.keelDepth) * std::cos(state.heel);
    return balance;
}

} // namespace evolute
