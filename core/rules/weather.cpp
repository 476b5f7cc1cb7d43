#include "core/rules/weather.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/cubic.h"

namespace evolute {

namespace {

using Table = std::vector<double>;

double windwardRoll(const Vessel& vessel, double period, Warnings& warnings)
{
    const Particulars& ship = vessel.particulars;
    const double slenderness = *ship.breadth / *ship.draft;
    const double height = (vessel.needKg() + vessel.fsc) / *ship.draft - 1;
    const double x1 =
        interpolated(Table{2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.4, 3.5},
                     Table{1, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.82, 0.80}, slenderness);
    const double x2 = interpolated(Table{0.45, 0.50, 0.55, 0.60, 0.65, 0.70},
                                   Table{0.75, 0.82, 0.89, 0.95, 0.97, 1}, *ship.blockCoefficient);
    const double k = ship.sharpBilge
                         ? 0.7
                         : interpolated(Table{0, 1, 1.5, 2, 2.5, 3, 3.5, 4},
                                        Table{1, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70},
                                        100 * ship.keelArea.value_or(0) / (*ship.length * *ship.breadth));
    const double s = interpolated(Table{6, 7, 8, 12, 14, 16, 18, 20},
                                  Table{0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035}, period);
    const double r = 0.73 + 0.6 * height;
    if (r <= 0)
        throw Error(Text::tr("KG is too far below the baseline for the weather criterion's formula"));

    QStringList outside;
    if (slenderness >= 3.5)
        outside << Text::tr("B/d is %1, and should be under 3.5").arg(figure(slenderness, 3));
    if (height < -0.3 || height > 0.5)
        outside << Text::tr("KG/d − 1 is %1, and should be from −0.3 to 0.5").arg(figure(height, 3));
    if (period >= 20)
        outside << Text::tr("the roll period is %1 s, and should be under 20 s").arg(figure(period, 3));
    if (!outside.isEmpty())
        warnings << Text::tr("the weather criterion's tables were not made for such a ship: %1")
                        .arg(outside.join("; "));
    if (!ship.sharpBilge && !ship.keelArea)
        warnings << Text::tr(
            "the ship was assumed to have round bilges and no keels, which gives the largest roll");
    return 109 * k * x1 * x2 * std::sqrt(r * s) * degree;
}

} // namespace

double staticHeel(const Crossings& crossings, const RightingCurve& curve, const HeelingArm& arm)
{
    if (crossings.first)
        return *crossings.first;
    if (crossings.complete)
        throw Hopeless(Text::tr("GZ never reaches the heeling lever “%1”: the ship capsizes").arg(arm.name));
    throw Error(Text::tr("the curve ends at %1°, before it meets the heeling lever “%2”")
                    .arg(figure(curve.lastHeel() / degree, 4), arm.name));
}

double rollCoefficient(const Vessel& vessel)
{
    const std::vector<double> v =
        vessel.need({&Particulars::breadth, &Particulars::draft, &Particulars::length});
    return 0.373 + 0.023 * v[0] / v[1] - 0.043 * v[2] / 100;
}

Weather weatherOf(const Vessel& vessel, Warnings& warnings, bool isFishing)
{
    using P = Particulars;
    const RightingCurve& curve = vessel.curve;
    vessel.need({&P::windArea, &P::windLever, &P::displacement, &P::length, &P::breadth, &P::draft});
    if (curve.gm() <= 0)
        throw Error(Text::tr("GM is %1; unless it is above zero, the ship has no roll period")
                        .arg(quoted(Quantity::Length, curve.gm(), 3)));

    using enum HeelingArm::Kind;
    Weather weather{heelingArm(isFishing ? FishingWind : ImoWind, vessel, warnings),
                    heelingArm(isFishing ? FishingGust : ImoGust, vessel, warnings)};
    weather.period = 2 * rollCoefficient(vessel) * *vessel.particulars.breadth / std::sqrt(curve.gm());
    weather.roll = windwardRoll(vessel, weather.period, warnings);
    weather.steadyHeel = staticHeel(crossingsOf(curve, weather.wind), curve, weather.wind);
    const Crossings gust = crossingsOf(curve, weather.gust);
    weather.gustHeel = staticHeel(gust, curve, weather.gust);

    const double end =
        std::min({vessel.particulars.floodingAngle.value_or(pi), 50 * degree, gust.second.value_or(pi)});
    weather.bIsWhole = curve.covers(end);
    weather.end = std::max(std::min(end, curve.lastHeel()), weather.gustHeel);
    weather.a = -residualArea(curve, weather.gust, weather.steadyHeel - weather.roll, weather.gustHeel);
    weather.b = residualArea(curve, weather.gust, weather.gustHeel, weather.end);
    return weather;
}

std::vector<ResultTable::Figure> weatherFigures(const Weather& weather)
{
    using enum Quantity;
    return {{{"wind", Text::tr("Steady wind heeling lever, lw1"), Length}, weather.wind.upright},
            {{"gust", Text::tr("Gust heeling lever, lw2"), Length}, weather.gust.upright},
            {{"period", Text::tr("Roll period, T"), Time}, weather.period},
            {{"steady", Text::tr("Steady heel, φ₀"), Angle}, weather.steadyHeel},
            {{"roll", Text::tr("Roll to windward, φ₁"), Angle}, weather.roll},
            {{"end", Text::tr("End of area b, φ₂"), Angle}, weather.end}};
}

} // namespace evolute
