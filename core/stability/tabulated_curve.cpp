#include "core/stability/tabulated_curve.h"

#include <algorithm>
#include <cmath>

#include "core/base/quoting.h"
#include "core/stability/curve_readings.h"

namespace evolute {

namespace {

/// At upright, of the spline through the levers and their mirror image. A spline's free end is much less
/// sure.
double oddSlope(const LeverTable& table)
{
    std::vector<double> heels = table.heels;
    std::vector<double> levers = table.levers;
    for (std::size_t i = 1; i < table.heels.size(); ++i) {
        heels.insert(heels.begin(), -table.heels[i]);
        levers.insert(levers.begin(), -table.levers[i]);
    }
    return splineSlopes(heels, levers)[table.heels.size() - 1];
}

/// A spline's free end may dip under zero before the first lever, though GM is positive. There the curve is
/// then that of a wall-sided ship. The samples run to both sides.
void removeFalseLoll(std::vector<RightingCurve::Sample>& samples, double gm, double firstHeel)
{
    const RightingCurve spline(samples, gm);
    if (gm <= 0 || spline.slope(0) > 0 || spline.gz(firstHeel) <= 0 || firstHeel > 60 * degree)
        return;
    const double growth =
        (spline.gz(firstHeel) / std::sin(firstHeel) - gm) / std::pow(std::tan(firstHeel), 2);
    std::erase_if(samples, [&](const RightingCurve::Sample& sample) {
        return std::abs(sample.heel) < firstHeel - 1e-9;
    });
    for (int tenth = -9; tenth <= 9; ++tenth)
        samples.push_back(wallSidedSample(tenth * firstHeel / 10, gm, growth));
    std::ranges::sort(samples, {}, &RightingCurve::Sample::heel);
}

} // namespace

RightingCurve tabulatedCurve(LeverTable table, const LeverParticulars& ship, Warnings& warnings)
{
    const bool isKn = table.kind == LeverTable::Kind::Kn;
    if (isKn && !ship.kg)
        throw Error(Text::tr("a table of KN needs the ship's KG (--kg)"));
    if (ship.km && !ship.kg)
        throw Error(Text::tr("KM gives GM only together with KG: give --kg"));
    if (ship.fsc < 0)
        throw Error(Text::tr("the free-surface correction cannot be negative, as %1 is")
                        .arg(quoted(Quantity::Length, ship.fsc)));
    if (!table.heels.empty() && table.heels.front() > 0) {
        table.heels.insert(table.heels.begin(), 0);
        table.levers.insert(table.levers.begin(), 0);
        warnings << Text::tr("the table does not start upright; the lever there was taken as zero");
    }
    if (table.heels.size() < 3 || table.heels.back() <= 0)
        throw Error(Text::tr("a curve needs levers at three heels or more, to starboard of upright"));

    const double rise = ship.fsc + (isKn ? *ship.kg : 0);
    const std::vector<double> slopes = splineSlopes(table.heels, table.levers);
    std::vector<RightingCurve::Sample> samples;
    for (std::size_t i = 0; i < table.heels.size(); ++i)
        samples.push_back({table.heels[i], table.levers[i], slopes[i]});
    samples = withRaisedG({samples, 0}, rise).samples();
    const bool isOdd = table.heels.front() == 0 && std::abs(table.levers.front()) < 1e-9;
    if (table.heels.front() == 0 && !isOdd)
        warnings << Text::tr("the lever when upright is %1, not zero, so the ship lists")
                        .arg(quoted(Quantity::Length, table.levers.front()));
    if (isOdd) {
        const std::vector<RightingCurve::Sample> starboard = samples;
        samples.clear();
        for (auto sample = starboard.rbegin(); sample + 1 != starboard.rend(); ++sample)
            samples.push_back({-sample->heel, -sample->gz, sample->slope});
        samples.insert(samples.end(), starboard.begin(), starboard.end());
    }

    const double slope = isOdd ? oddSlope(table) - rise : RightingCurve(samples, 0).slope(0);
    const double gm = ship.gm ? *ship.gm - ship.fsc : ship.km ? *ship.km - *ship.kg - ship.fsc : slope;
    if (!ship.gm && !ship.km)
        warnings << Text::tr(
            "GM was estimated from the initial slope of the curve; give KM or GM for the true value");
    else if (std::abs(gm - slope) > 0.15 + 0.25 * std::abs(gm))
        warnings << Text::tr("GM is %1 by the figures given, but the initial slope of the curve gives %2")
                        .arg(quoted(Quantity::Length, gm), quoted(Quantity::Length, slope));
    if (const double greatest = std::ranges::max(samples, {}, &RightingCurve::Sample::gz).gz; greatest > 20)
        warnings << Text::tr("GZ reaches %1, which is more than ships have; check the unit of the levers")
                        .arg(quoted(Quantity::Length, greatest, 3));
    if (isOdd)
        removeFalseLoll(samples, gm, table.heels[1]);
    RightingCurve curve(std::move(samples), gm, ship.displacement);
    std::vector<double> given = table.heels;
    for (std::size_t i = 1; isOdd && i < table.heels.size(); ++i)
        given.insert(given.begin(), -table.heels[i]);
    curve.setDoubt({.givenHeels = given});
    if (!ship.gm && !ship.km)
        setGmDoubt(curve, *std::ranges::upper_bound(table.heels, 0.0), roundingOf(table.levers));
    return curve;
}

} // namespace evolute
