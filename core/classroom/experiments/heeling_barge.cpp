#include "core/classroom/experiments/heeling_barge.h"

#include "core/base/text.h"
#include "core/geometry/polygon.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"

namespace evolute {

namespace {

using enum Exhibit::Experiment;

/// The height above the origin of the level that leaves `area` of a polygon below it.
double levelWithArea(const Polyline2& polygon, double area, double heel)
{
    const auto [low, high] =
        std::ranges::minmax_element(polygon, {}, [&](const Vec2& p) { return upAt(heel).dot(p); });
    return findRoot([&](double level) { return signedArea(clipped(polygon, upAt(heel), level)) - area; },
                    upAt(heel).dot(*low), upAt(heel).dot(*high));
}

/// The first angle from `start` towards `end` at which `f` stops being negative.
Value firstRise(const ScalarFunction& f, double start, double end)
{
    const int count = std::max(1, qRound(std::abs(end - start) / (0.5 * degree)));
    double before = start;
    for (int i = 1; i <= count; ++i) {
        const double angle = std::lerp(start, end, static_cast<double>(i) / count);
        if (f(angle) >= 0)
            return findRoot(f, before, angle);
        before = angle;
    }
    return std::nullopt;
}

Polyline2 sampled(const ScalarFunction& f, double from, double to, double step)
{
    Polyline2 points;
    for (const double x : evenValues(from, to, std::max(1, qRound(std::abs(to - from) / step))))
        points.emplace_back(x, f(x));
    return points;
}

Polyline2 sectionOf(const Exhibit& exhibit)
{
    return rectangleFrom({-exhibit.breadth / 2, 0}, {exhibit.breadth / 2, exhibit.depth});
}

void placeAt(Trial& trial, const Exhibit& exhibit, const HeelingBarge& barge, double heel)
{
    const Polyline2 section = sectionOf(exhibit);
    trial.turn = heel;
    trial.keel = {-acrossAt(heel).y() * exhibit.depth / 2,
                  -levelWithArea(section, exhibit.breadth * barge.box.draft, heel)};
    trial.hull = trial.seenLine(section);
}

/// Returns the greatest heel, or the one from which the barge does not come back.
double balanceGust(Trial& trial, const Exhibit& exhibit, const HeelingBarge& barge)
{
    const auto surplus = [&](double heel) { return barge.gz(heel) - exhibit.lever; };
    // The area under the GZ curve is how far G has risen from B.
    const auto rise = [&](double heel) { return upAt(heel).dot(barge.solidG - barge.box.at(heel).b); };
    const auto balance = [&](double heel) { return rise(heel) - rise(0) - exhibit.lever * heel; };
    const Value steady = firstRise(surplus, 0, pi / 2);
    const double last =
        !steady ? pi / 2
                : firstRise([&](double heel) { return -surplus(heel); }, *steady + 1e-6, pi).value_or(pi);
    const Value greatest = !steady || balance(last) < 0 ? Value() : findRoot(balance, *steady, last);
    const double reached = greatest.value_or(last);
    const auto area = [&](double from, double to) {
        Polyline2 outline = sampled([&](double heel) { return barge.gz(heel); }, from, to, degree);
        outline.insert(outline.end(), {{to, exhibit.lever}, {from, exhibit.lever}});
        return outline;
    };
    trial.areas[0] = area(0, steady.value_or(last));
    if (steady) {
        trial.areas[1] = area(*steady, reached);
        placeAt(trial, exhibit, barge, *steady);
        trial.earlierHull = trial.hull;
    }
    trial.add("steady_heel", Text::tr("Steady heel"), Quantity::Angle, steady);
    trial.add("gust_heel", Text::tr("Heel in the gust"), Quantity::Angle, greatest);
    trial.add("area_a", Text::tr("Area a"), Quantity::LeverArea, steady ? Value(-balance(*steady)) : Value());
    trial.add("area_b", Text::tr("Area b"), Quantity::LeverArea,
              steady ? Value(balance(reached) - balance(*steady)) : Value());
    if (!greatest)
        trial.fate = steady ? Text::tr("The gust capsizes the barge.")
                            : Text::tr("Even a steady wind capsizes the barge.");
    return reached;
}

void fillTanks(Trial& trial, const Exhibit& exhibit)
{
    const auto [bottom, top] = tankHeights(exhibit);
    const double half = exhibit.share * exhibit.breadth / 2;
    const std::vector<double> walls = evenValues(-half, half, qRound(exhibit.bulkheads) + 1);
    for (std::size_t i = 0; i + 1 < walls.size(); ++i) {
        const Polyline2& tank =
            trial.tanks.emplace_back(trial.seenLine(rectangleFrom({walls[i], bottom}, {walls[i + 1], top})));
        trial.liquid.push_back(
            clipped(tank, {0, 1}, levelWithArea(tank, exhibit.fill * signedArea(tank), 0)));
    }
}

void readPendulum(Trial& trial, const Exhibit& exhibit, const HeelingBarge& barge)
{
    const double tangent = std::tan(trial.turn);
    const double moment = exhibit.load * exhibit.place;
    const bool isReadable = std::abs(trial.turn) < pi / 3;
    const bool lolls = barge.km() <= exhibit.kg;
    if (lolls && trial.fate.isEmpty())
        trial.fate = Text::tr("The barge lolls, so the test is void.");
    const Value gm = exhibit.rests && isReadable && !lolls && moment * tangent > 1e-9
                         ? Value(moment / (barge.mass * tangent))
                         : Value();
    trial.add("moment", Text::tr("Heeling moment"), Quantity::Moment, moment);
    trial.add("deflection", Text::tr("Deflection"), Quantity::Length,
              isReadable ? Value(exhibit.rope * tangent) : Value());
    trial.add("measured_gm", Text::tr("GM₀ measured"), Quantity::Length, gm);
    trial.add("measured_kg", Text::tr("KG measured"), Quantity::Length,
              gm ? Value(barge.km() - *gm) : Value());
    Trial::Curve readings{Text::tr("Deflection")};
    Exhibit moved = exhibit;
    for (const double place : evenValues(-exhibit.breadth / 2, exhibit.breadth / 2, 16)) {
        moved.place = place;
        if (const double heel = HeelingBarge(moved).restFrom(0);
            std::abs(heel) < pi / 3 && (!lolls || heel * trial.turn > 0))
            readings.points.emplace_back(exhibit.load * place, exhibit.rope * std::tan(heel));
    }
    trial.curves = {readings};
}

void addLeverCurves(Trial& trial, const Exhibit& exhibit, const HeelingBarge& barge)
{
    const double reach = std::max(exhibit.reach, std::abs(trial.turn));
    const bool isOneSided =
        trial.turn >= 0 && (exhibit.experiment == FreeSurface || exhibit.experiment >= Ballast);
    const auto add = [&](const QString& name, const ScalarFunction& lever) {
        trial.curves.push_back({name, sampled(lever, isOneSided ? 0 : -reach, reach, reach / 60)});
    };
    add(Text::tr("GZ"), [&](double heel) { return barge.gz(heel); });
    const Vec2 uprightB(0, barge.box.draft / 2);
    const ExactRectangle first{exhibit.breadth, exhibit.depth, exhibit.draft};
    if (exhibit.experiment == Gust) {
        add(Text::tr("Wind lever"), [&](double) { return exhibit.lever; });
    } else if (exhibit.experiment == Ballast) {
        add(Text::tr("From form"),
            [&](double heel) { return acrossAt(heel).dot(barge.box.at(heel).b - uprightB); });
        add(Text::tr("From weight"),
            [&](double heel) { return acrossAt(heel).dot(uprightB - barge.solidG); });
    } else {
        add(exhibit.experiment == FreeSurface   ? Text::tr("With the liquid frozen")
            : exhibit.experiment == AddedWeight ? Text::tr("Without the weight")
                                                : Text::tr("With the weight amidships on deck"),
            [&](double heel) { return acrossAt(heel).dot(first.at(heel).b - Vec2(0, exhibit.kg)); });
    }
}

} // namespace

HeelingBarge::HeelingBarge(const Exhibit& exhibit)
    : box{exhibit.breadth, exhibit.depth, exhibit.draft},
      mass(seaWaterDensity * exhibit.length * exhibit.breadth * exhibit.draft), solidG(0, exhibit.kg)
{
    if (exhibit.experiment == FreeSurface) {
        const auto [bottom, top] = tankHeights(exhibit);
        const double breadth = exhibit.share * exhibit.breadth;
        liquidMass = seaWaterDensity * exhibit.extent * breadth * exhibit.fill * (top - bottom);
        if (exhibit.extent > exhibit.length)
            throw Error(Text::tr("the tank is longer than the barge"));
        if (liquidMass >= mass)
            throw Error(Text::tr("the liquid weighs more than the barge displaces at this draught"));
        if (exhibit.fill > 0 && exhibit.fill < 1)
            tank = {breadth / (std::round(exhibit.bulkheads) + 1), top - bottom,
                    exhibit.fill * (top - bottom)};
    } else if (exhibit.experiment == AddedWeight) {
        box.draft *= (mass + exhibit.load) / mass;
        if (box.draft >= box.depth)
            throw Error(Text::tr("the barge sinks"));
        mass += exhibit.load;
        solidG += exhibit.load / mass * (Vec2(exhibit.place, exhibit.height) - solidG);
    } else if (exhibit.experiment != Gust) {
        if (exhibit.load >= mass)
            throw Error(Text::tr("the weight is more than the barge displaces at this draught"));
        const Vec2 travel = exhibit.experiment == Ballast ? Vec2(0, exhibit.height)
                            : exhibit.experiment == Inclining
                                ? Vec2(exhibit.place, 0)
                                : Vec2(exhibit.place, exhibit.height - exhibit.depth);
        solidG += exhibit.load / mass * travel;
    }
}

Vec2 HeelingBarge::g(double heel) const
{
    return tank ? Vec2(solidG + liquidMass / mass * (tank->at(heel).b - tank->at(0).b)) : solidG;
}

double HeelingBarge::restFrom(double start) const
{
    // One that is balanced, but unstable, falls to the right.
    const double lever = gz(start);
    const bool isBalanced = std::abs(lever) <= 1e-12 * box.breadth;
    const double from = isBalanced ? start + 1e-4 : start;
    if (isBalanced && gz(from) > 0)
        return start;
    const double way = !isBalanced && lever > 0 ? -1 : 1;
    const auto resistance = [&](double heel) { return way * gz(withinTurn(heel)); };
    return withinTurn(firstRise(resistance, from, start + 2 * pi * way).value_or(start));
}

Trial heelingTrial(const Exhibit& exhibit)
{
    using enum Quantity;
    const HeelingBarge barge(exhibit);
    Trial trial;
    const double rest = exhibit.experiment == Gust ? balanceGust(trial, exhibit, barge)
                        : exhibit.rests            ? barge.restFrom(exhibit.heel)
                                                   : exhibit.heel;
    const double heel = exhibit.rests ? rest : exhibit.heel;
    placeAt(trial, exhibit, barge, heel);
    trial.b = trial.seen(barge.box.at(heel).b);
    trial.g = trial.seen(barge.g(heel));
    trial.firstG = trial.seen({0, exhibit.kg});
    trial.m = trial.seen({0, barge.km()});
    if (exhibit.rests && std::abs(heel) >= pi / 2 - 1e-9 && trial.fate.isEmpty())
        trial.fate = Text::tr("The barge capsizes.");

    const double solidGm = barge.km() - barge.solidG.y();
    trial.add("heel", Text::tr("Heel"), Angle, heel);
    trial.add("gz", Text::tr("GZ"), Length, barge.gz(heel));
    trial.add("displacement", Text::tr("Displacement"), Mass, barge.mass);
    trial.add("new_draft", Text::tr("New draught"), Length, barge.box.draft);
    trial.add("kb", Text::tr("KB"), Length, barge.box.draft / 2);
    trial.add("bm0", Text::tr("BM₀"), Length, barge.box.p());
    trial.add("km", Text::tr("KM"), Length, barge.km());
    trial.add("new_kg", Text::tr("New KG"), Length, barge.solidG.y());
    trial.add("g_rise", Text::tr("Rise of G"), Length, barge.solidG.y() - exhibit.kg);
    trial.add("g_shift", Text::tr("Shift of G"), Length, barge.solidG.x());
    trial.add("gm0", Text::tr("GM₀"), Length, solidGm - barge.correction());
    if (exhibit.experiment == FreeSurface) {
        fillTanks(trial, exhibit);
        trial.add("tank_breadth", Text::tr("Tank breadth"), Length, exhibit.share * exhibit.breadth);
        trial.add("solid_gm", Text::tr("GM₀ solid"), Length, solidGm);
        trial.add("correction", Text::tr("Free-surface correction"), Length, barge.correction());
    }
    if (exhibit.experiment == Inclining)
        readPendulum(trial, exhibit, barge);
    else
        addLeverCurves(trial, exhibit, barge);
    return trial;
}

} // namespace evolute
