#include "core/sailing/boat/swept_states.h"

#include "core/numerics/parallel.h"
#include "core/numerics/steps.h"

#include <Eigen/LU>

namespace evolute {
namespace {

/// Newton's method on the heading and the two velocities, with steps halved until they help.
std::optional<SteadyState> steadyStateNear(const BoatModel& model, SteadyState trim, Vec3 guess)
{
    const Sailboat& boat = model.boat();
    const double force = airDensity * trim.wind * trim.wind * boat.sailArea;
    const auto imbalance = [&](const Vec3& at) {
        const BoatForces on = model.forces(trim, {at[0], at[1], at[2], 0});
        const Vec2 sum = on.sail + on.tail + on.keel + on.hull;
        return Vec3(on.yawMoment / boat.tailBehind / force, sum.x() / force, sum.y() / force);
    };
    Vec3 left = imbalance(guess);
    for (int round = 0; round < 25 && left.norm() > 1e-10; ++round) {
        Eigen::Matrix3d jacobian;
        for (int i = 0; i < 3; ++i)
            jacobian.col(i) = (imbalance(guess + 1e-7 * Vec3::Unit(i)) - left) / 1e-7;
        Vec3 step = -jacobian.inverse() * left;
        Vec3 next = imbalance(guess + step);
        for (int halvings = 0; !(next.norm() < left.norm()); ++halvings) {
            if (halvings == 4)
                return {};
            step /= 2;
            next = imbalance(guess + step);
        }
        guess += step;
        left = next;
    }
    trim.speed = guess.tail<2>().norm();
    trim.leeway = -std::atan2(guess[2], guess[1]);
    trim.course = std::remainder(guess[0] + trim.leeway, 2 * pi);
    trim.heel = model.forces(trim, motionOf(trim)).heel;
    if (left.norm() > 1e-10 || std::abs(trim.leeway) >= stallAngle(boat.foil) ||
        trim.heel > model.heelLimit() || !model.isStable(trim))
        return {};
    if (trim.course < 0) {
        trim = trim.mirrored();
        trim.heel = -trim.heel;
    }
    return trim;
}

/// A start for Newton's method, from the forces on her at rest with the wind at this angle.
Vec3 guessFromRest(const BoatModel& model, const std::vector<double>& speeds, double wind, double windAngle,
                   const Vec2& air)
{
    const Sailboat& boat = model.boat();
    double speed = 0;
    double leeway = 0;
    for (const double tried : speeds) {
        speed = tried;
        const double keel = boat.waterDensity * speed * speed / 2 * boat.keelArea;
        leeway = attackForLift(boat.foil, -air.y() / keel);
        if (std::abs(leeway) > stallAngle(boat.foil) / 2 ||
            air.dot(directionOf(-leeway)) >
                model.resistance(speed, 0, air.y()).total() + keel * foilCoefficients(boat.foil, leeway).drag)
            break;
    }
    // It is the apparent wind that her tail holds at this angle.
    const Vec2 velocity = speed * directionOf(-leeway);
    const double drawn = std::asin(std::clamp(cross(velocity, directionOf(windAngle)) / wind, -0.9, 0.9));
    return {windAngle + drawn, velocity.x(), velocity.y()};
}

void addStatesOfTrim(const BoatModel& model, const std::vector<double>& speeds, const SteadyState& trim,
                     std::vector<SteadyState>& states)
{
    constexpr double step = 4 * degree;
    double before = 0;
    for (int i = -45; i <= 45; ++i) {
        const double windAngle = trim.sail + i * step;
        const BoatForces on = model.forces(trim, {windAngle, 0, 0, 0});
        const Vec2 air = on.sail + on.tail;
        const double moment = on.yawMoment - model.boat().keelAhead * air.y();
        if (before < 0 && moment >= 0) {
            const double balanced = windAngle - step * moment / (moment - before);
            const BoatForces there = model.forces(trim, {balanced, 0, 0, 0});
            if (const Vec2 force = there.sail + there.tail; force.x() > 0)
                if (const auto state = steadyStateNear(
                        model, trim, guessFromRest(model, speeds, trim.wind, balanced, force)))
                    states.push_back(*state);
        }
        before = moment;
    }
}

} // namespace

std::vector<SteadyState> sweptStates(const BoatModel& model, double wind, double step,
                                     const Cancellation& cancellation)
{
    const BoatModel unlimited = model.withHeelLimit(pi / 2);
    const std::vector<double> speeds = model.speedsToTry(wind);
    const auto count = static_cast<int>(pi / 2 / step + 1e-9);
    std::vector<std::vector<SteadyState>> byTail(count +
                                                 1); // a tail to the other side gives their mirror images
    inParallel(byTail.size(), cancellation, [&](std::size_t tail) {
        for (int sail = -count; sail <= count; ++sail)
            addStatesOfTrim(unlimited, speeds,
                            {.wind = wind, .sail = sail * step, .tail = static_cast<double>(tail) * step},
                            byTail[tail]);
    });
    std::vector<SteadyState> states;
    for (const std::vector<SteadyState>& some : byTail)
        states.insert(states.end(), some.begin(), some.end());
    return states;
}

} // namespace evolute
