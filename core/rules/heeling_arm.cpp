#include "core/rules/heeling_arm.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/cubic.h"
#include "core/numerics/roots.h"

#include <boost/math/quadrature/gauss.hpp>

namespace evolute {

namespace {

double bvPressure(double speed)
{
    constexpr std::array speeds{20 * knot, 40 * knot, 50 * knot, 70 * knot, 90 * knot};
    constexpr std::array pressures{100.0, 300.0, 500.0, 1000.0, 1500.0};
    return interpolated(speeds, pressures, speed);
}

/// IS Code, B 2.1.4: less wind near the water, for fishing vessels of 24 to 45 m.
double fishingPressure(const Vessel& vessel, Warnings& warnings)
{
    const Value length = vessel.particulars.ruleLength;
    if (!length || *length < 24 - 1e-9 || *length >= 45) {
        warnings << (length ? Text::tr("the lower wind pressures are for fishing vessels of %2 to %3, and L "
                                       "is %1, so 504 Pa was taken")
                                  .arg(quoted(Quantity::Length, *length, 4), quoted(Quantity::Length, 24, 4),
                                       quoted(Quantity::Length, 45, 4))
                            : Text::tr("the rule length is not given, so 504 Pa was taken and not the lower "
                                       "wind pressure of a small fishing vessel"));
        return 504;
    }
    const std::vector<double> v = vessel.need({&Particulars::windLever, &Particulars::draft});
    constexpr std::array heights{1.0, 2.0, 3.0, 4.0, 5.0, 6.0};
    constexpr std::array pressures{316.0, 386.0, 429.0, 460.0, 485.0, 504.0};
    return interpolated(heights, pressures, v[0] - v[1] / 2);
}

double sailGust(const Vessel& vessel)
{
    const double angle = std::min(vessel.particulars.floodingAngle.value_or(pi), 60 * degree);
    if (vessel.curve.gz(angle) <= 0)
        throw Hopeless(
            Text::tr(
                "the ship has no righting lever at %1°, from which the sailing heeling levers are derived")
                .arg(figure(angle / degree, 4)));
    return vessel.curve.gz(angle) / std::pow(std::cos(angle), 1.3);
}

} // namespace

double HeelingArm::at(double heel) const
{
    const double cosine = std::cos(heel);
    const bool isWhole = cosinePower == std::round(cosinePower);
    return upright *
           (steady + (1 - steady) * std::pow(isWhole ? cosine : std::max(cosine, 0.0), cosinePower));
}

double HeelingArm::area(double from, double to) const
{
    const auto within = [this](double a, double b) {
        return a == b ? 0
                      : boost::math::quadrature::gauss<double, 15>::integrate(
                            [this](double heel) { return at(heel); }, a, b);
    };
    const double kink = std::clamp(pi / 2, std::min(from, to), std::max(from, to));
    return within(from, kink) + within(kink, to);
}

QString armName(HeelingArm::Kind kind)
{
    return QStringList{Text::tr("Turning"),      Text::tr("IMO wind"),       Text::tr("IMO gust"),
                       Text::tr("BV 1033 wind"), Text::tr("Sailing gust"),   Text::tr("Sailing, steady"),
                       Text::tr("Crowding"),     Text::tr("Shifted weight"), Text::tr("Fishing wind"),
                       Text::tr("Fishing gust")}[static_cast<int>(kind)];
}

HeelingArm bvWindArm(double upright)
{
    return {armName(HeelingArm::Kind::BvWind), upright, 3, 0.25};
}

HeelingArm heelingArm(HeelingArm::Kind kind, const Vessel& vessel, Warnings& warnings)
{
    using P = Particulars;
    using enum HeelingArm::Kind;
    const auto wind = [&](double pressure) {
        const std::vector<double> v = vessel.need({&P::windArea, &P::windLever, &P::displacement});
        vessel.warnOf({&P::windArea, &P::windLever, &P::draft}, warnings);
        return pressure * v[0] * v[1] / (gravityAcceleration * v[2]);
    };
    const auto moment = [&](ParticularMember amount, double mass, ParticularMember lever) {
        const std::vector<double> v = vessel.need({amount, lever, &P::displacement});
        return HeelingArm{armName(kind), mass * v[0] * v[1] / v[2]};
    };
    switch (kind) {
    case Turning: {
        // With G below half draught she heels into the turn instead, by as much.
        const std::vector<double> v = vessel.need({&P::speed, &P::length, &P::draft});
        vessel.warnOf({&P::draft}, warnings);
        return {armName(kind),
                0.2 * v[0] * v[0] / (gravityAcceleration * v[1]) * std::abs(vessel.needKg() - v[2] / 2), 0};
    }
    case ImoWind:
    case ImoGust:
        return {armName(kind), wind(504) * (kind == ImoGust ? 1.5 : 1), 0};
    case FishingWind:
    case FishingGust:
        return {armName(kind), wind(fishingPressure(vessel, warnings)) * (kind == FishingGust ? 1.5 : 1), 0};
    case BvWind:
        if (!vessel.particulars.windSpeed)
            warnings << Text::tr("no wind speed is given for BV 1033, so its severest, 90 knots, was taken");
        return bvWindArm(wind(bvPressure(vessel.particulars.windSpeed.value_or(90 * knot))));
    case SailGust:
    case SailSteady:
        return {armName(kind), sailGust(vessel) * (kind == SailGust ? 1 : 0.5), 1.3};
    case Crowding:
        return moment(&P::passengers, 75, &P::passengerLever);
    case Shift:
        break;
    }
    return moment(&P::shiftedMass, 1, &P::shiftDistance);
}

bool isComplete(const RightingCurve& curve)
{
    return curve.vanishingHeel() || curve.lastHeel() > pi - 1e-9 ||
           (!curve.maxGzHeel() && curve.lastHeel() > pi / 2 - 1e-9);
}

double residualArea(const RightingCurve& curve, const HeelingArm& arm, double from, double to)
{
    return curve.area(to) - curve.area(from) - arm.area(from, to);
}

Crossings crossingsOf(const RightingCurve& curve, const HeelingArm& arm)
{
    Crossings found{.complete = isComplete(curve)};
    if (!curve.maxGzHeel())
        return found;
    const double start = curve.equilibriumHeel().value_or(std::max(curve.firstHeel(), 0.0));
    const double end = curve.vanishingHeel().value_or(curve.lastHeel());
    const auto excess = [&](double heel) { return curve.gz(heel) - arm.at(heel); };
    if (!curve.equilibriumHeel() && excess(start) > 0)
        throw Error(Text::tr("the curve starts at %1°, after GZ has passed the heeling lever")
                        .arg(figure(start / degree, 4)));

    const int steps = std::max(static_cast<int>(std::ceil((end - start) / (0.5 * degree))), 1);
    for (int i = 1; i <= steps && !found.second; ++i) {
        const double from = std::lerp(start, end, (i - 1.0) / steps);
        const double to = std::lerp(start, end, static_cast<double>(i) / steps);
        if (const bool above = excess(to) > 0; above && !found.first)
            found.first = findRoot(excess, from, to);
        else if (!above && found.first)
            found.second = findRoot(excess, from, to);
    }
    const auto reserve = [&](double heel) { return residualArea(curve, arm, start, heel); };
    if (found.first && curve.equilibriumHeel() && reserve(found.second.value_or(end)) >= 0)
        found.dynamic = findRoot(reserve, *found.first, found.second.value_or(end));
    return found;
}

} // namespace evolute
