#include "core/hydrostatics/flotation.h"

#include "core/base/error.h"
#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/numerics/roots.h"

#include <algorithm>
#include <optional>

namespace evolute {
namespace {

constexpr double converged = 1e-10;
constexpr double acceptable = 1e-6; // after bracketing, which ends at the limit of the arithmetic
constexpr int newtonSteps = 12;
constexpr double steepestTrim = 89 * degree;

bool displaces(const Body& body, const Immersion& immersion, double volume, double tolerance)
{
    return std::abs(immersion.volume - volume) <= tolerance * volume + 1e-15 * body.volume();
}

/// The relative error that is left after bracketing. Far from the origin, a very light hull may float between
/// two levels that can be told apart.
double tolerable(const Body& body, const Flotation& state, double volume)
{
    return std::clamp(flushDepth(body.bounds()) * state.immersion.waterplaneArea / volume, acceptable,
                      1000 * acceptable);
}

/// How far B lies forward of G. It is also the rate at which potential energy rises with trim.
double trimmingLever(const Flotation& state, const Vec3& gravityCentre)
{
    return (state.immersion.buoyancyCentre - gravityCentre).dot(state.water.attitude.forward);
}

[[noreturn]] void refuseUnconverged(const Flotation& state, double volume)
{
    throw Error(Text::tr("no floating position was found at %1° of heel: the nearest displaces %2 instead of "
                         "%3, at %4° of trim")
                    .arg(figure(state.water.attitude.heel / degree),
                         quoted(Quantity::Volume, state.immersion.volume), quoted(Quantity::Volume, volume),
                         figure(state.water.attitude.trim / degree)));
}

/// Newton's method on sinkage and trim. About F the waterplane's area and second moment are the exact
/// Jacobian. Gives up wherever a step cannot be trusted.
std::optional<Flotation> newtonAtFreeTrim(const Body& body, double volume, const Vec3& gravityCentre,
                                          Waterplane water)
{
    for (int step = 0; step < newtonSteps; ++step) {
        const Flotation state{water, body.immerse(water)};
        const Immersion& wet = state.immersion;
        const Attitude& axes = water.attitude;
        const double lever = trimmingLever(state, gravityCentre);
        const double stiffness = wet.il + wet.volume * (wet.buoyancyCentre - gravityCentre).dot(axes.up);
        if (wet.volume <= 0 || wet.waterplaneArea <= 0 || stiffness <= 0)
            return std::nullopt;
        if (displaces(body, wet, volume, converged) && std::abs(lever) <= converged * body.size())
            return state;
        const double lacking = volume - wet.volume;
        const double moment =
            wet.volume * lever + lacking * (wet.flotationCentre - gravityCentre).dot(axes.forward);
        const double trim = axes.trim - moment / stiffness;
        if (std::abs(trim - axes.trim) > 10 * degree || std::abs(trim) > steepestTrim)
            return std::nullopt;
        water = Waterplane::through(wet.flotationCentre + axes.up * (lacking / wet.waterplaneArea),
                                    {axes.heel, trim});
    }
    return std::nullopt;
}

/// Walks downhill in energy, as the ship herself would, until the lever changes sign.
Flotation bracketAtFreeTrim(const Body& body, double volume, const Vec3& gravityCentre,
                            const Waterplane& guess)
{
    const double heel = guess.attitude.heel;
    const Flotation first = floatAtFixedTrim(body, volume, guess);
    Flotation state = first;
    const auto leverAt = [&](double trim) {
        state = floatAtFixedTrim(body, volume,
                                 Waterplane::through(state.immersion.flotationCentre, {heel, trim}));
        return trimmingLever(state, gravityCentre);
    };
    const double direction = trimmingLever(state, gravityCentre) > 0 ? -1 : 1;
    // Long strides may pass over a narrow range of balance, so she is not given up before short ones are
    // tried.
    for (const double longest : {3 * degree, 0.1 * degree}) {
        state = first;
        double from = guess.attitude.trim;
        for (double stride = std::min(0.25 * degree, longest); direction * from < steepestTrim;
             stride = std::min(2 * stride, longest)) {
            const double to = std::clamp(from + direction * stride, -steepestTrim, steepestTrim);
            if (direction * leverAt(to) >= 0) {
                const double lever = leverAt(findRoot(leverAt, from, to));
                if (std::abs(lever) > tolerable(body, state, volume) * body.size())
                    refuseUnconverged(state, volume);
                return state;
            }
            from = to;
        }
    }
    throw Error(Text::tr("at %1° of heel the ship has no equilibrium in trim and stands on end, with G at x "
                         "= %2 and z = %3. Move G, reduce the displacement, or fix the trim")
                    .arg(figure(heel / degree), quoted(Quantity::Length, gravityCentre.x()),
                         quoted(Quantity::Length, gravityCentre.z())));
}

} // namespace

Flotation floatAtFixedTrim(const Body& body, double volume, const Waterplane& guess)
{
    Flotation state{guess, {}};
    const auto excessAt = [&](double level) {
        state.water.level = level;
        state.immersion = body.immerse(state.water);
        return state.immersion.volume - volume;
    };
    double level = guess.level;
    for (int step = 0; step < newtonSteps; ++step) {
        const double excess = excessAt(level);
        if (displaces(body, state.immersion, volume, converged))
            return state;
        if (state.immersion.waterplaneArea <= 0)
            break;
        level -= excess / state.immersion.waterplaneArea;
    }
    const double middle = guess.attitude.up.dot(body.bounds().center());
    const double reach = 0.501 * guess.attitude.up.cwiseAbs().dot(body.bounds().sizes());
    excessAt(findRoot(excessAt, middle - reach, middle + reach));
    if (!displaces(body, state.immersion, volume, tolerable(body, state, volume)) ||
        state.immersion.volume <= 0)
        refuseUnconverged(state, volume);
    return state;
}

Flotation floatAtFreeTrim(const Body& body, double volume, const Vec3& gravityCentre, const Waterplane& guess)
{
    if (const std::optional<Flotation> state = newtonAtFreeTrim(body, volume, gravityCentre, guess))
        return *state;
    return bracketAtFreeTrim(body, volume, gravityCentre, guess);
}

double displacedVolume(const Body& body, double displacement, double density)
{
    checkDensity(density);
    if (!(displacement > 0))
        throw Error(Text::tr("the displacement must be above zero, not %1")
                        .arg(quoted(Quantity::Mass, displacement)));
    const double most = body.volume() * density;
    if (displacement >= most * (1 - 1e-9))
        throw Error(Text::tr("at %1 the ship is too heavy to float: fully submerged, the hull displaces %2")
                        .arg(quoted(Quantity::Mass, displacement), quoted(Quantity::Mass, most)));
    if (displacement < most * 1e-9)
        throw Error(Text::tr("%1 is too light to calculate: it is less than a billionth of the %2 that the "
                             "hull can displace")
                        .arg(quoted(Quantity::Mass, displacement), quoted(Quantity::Mass, most)));
    return displacement / density;
}

void checkDensity(double density)
{
    if (!(density >= 100 && density <= 20'000))
        throw Error(
            Text::tr("no liquid has a density of %1; sea water has %2")
                .arg(quoted(Quantity::Density, density), quoted(Quantity::Density, seaWaterDensity, 4)));
}

} // namespace evolute
