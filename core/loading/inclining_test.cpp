#include "core/loading/inclining_test.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/hull/outlines.h"

#include <algorithm>

namespace evolute {

namespace {

using TestList = TestRowError::List;

double needed(const Value& value, const QString& what)
{
    if (!value)
        throw Error(Text::tr("give %1").arg(what));
    return *value;
}

double slackMoment(const IncliningTest& test)
{
    double moment = 0;
    for (int i = 0; i < std::ssize(test.slackTanks); ++i) {
        const IncliningTest::SlackTank& tank = test.slackTanks[i];
        if (!tank.inertia && !tank.length && !tank.breadth && !tank.density)
            continue;
        if (!tank.density || (!tank.inertia && !(tank.length && tank.breadth)))
            throw TestRowError(TestList::SlackTanks, i,
                               tank.density ? Text::tr("give its length and breadth, or its second moment")
                                            : Text::tr("the density is missing"));
        moment +=
            *tank.density * (tank.inertia ? *tank.inertia : *tank.length * std::pow(*tank.breadth, 3) / 12);
    }
    return moment;
}

void warnOfTrim(double trim, double length, Warnings& warnings)
{
    if (std::abs(trim) > 0.01 * length)
        warnings << Text::tr("the trim is %1, which is over 1 % of the length")
                        .arg(quoted(Quantity::Length, std::abs(trim), 3));
}

/// Hulls bend by a few thousandths of their length at the most.
void checkBend(const IncliningTest& test, double length, Warnings& warnings)
{
    const double bend = std::abs(sagOf(test).value_or(0));
    if (bend <= length / 500)
        return;
    const QString doubt = Text::tr("the midship draught is %1 from the mean of the ends, which is more than "
                                   "a hull bends; check the draughts")
                              .arg(quoted(Quantity::Length, bend, 3));
    if (bend > length / 100)
        throw Error(doubt);
    warnings << doubt;
}

/// What a parabola of unit sag adds to the straight waterline with the same volume and LCB: at midships, and
/// for each metre forward. It is the line that fits the parabola best over the waterplane.
Vec2 straightenedSag(const Hull& hull, double draft, double length)
{
    Eigen::Matrix2d moments = Eigen::Matrix2d::Zero();
    Vec2 layer = Vec2::Zero();
    for (const Polyline2& ring : waterlineOutline(hull, draft)) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2 edge = ring[(i + 1) % ring.size()] - ring[i];
            // Green's theorem, with three Gauss points on each edge.
            for (const auto& [share, weight] :
                 {std::pair(0.5 - std::sqrt(0.15), 5.0), {0.5, 8.0}, {0.5 + std::sqrt(0.15), 5.0}}) {
                const Vec2 at = ring[i] + share * edge;
                const Vec2 powers(1, at.x() - hull.midships());
                const double strip = weight * at.y() * edge.x();
                moments += strip * powers * powers.transpose();
                layer += strip * (1 - std::pow(2 * powers.y() / length, 2)) * powers;
            }
        }
    }
    return moments.determinant() > 0 ? Vec2(moments.inverse() * layer) : Vec2::Zero();
}

/// Sets displacement, KM, KG and LCG.
void floatOnHull(Inclined& ship, const IncliningTest& test, const Hull& hull, Warnings& warnings)
{
    const double aft = needed(test.draftAft, Text::tr("the draught aft"));
    const double forward = needed(test.draftForward, Text::tr("the draught forward"));
    const double length = hull.perpendiculars() ? hull.perpendiculars()->length() : hull.length();
    if (!hull.perpendiculars())
        warnings << Text::tr(
            "the ship has no perpendiculars, so the draughts were taken at the ends of the hull");
    checkBend(test, length, warnings);
    const double sag = sagOf(test).value_or(0);
    const Vec2 more =
        sag == 0 ? Vec2::Zero() : Vec2(sag * straightenedSag(hull, (aft + forward) / 2 + 0.75 * sag, length));
    const Waterplane water = hull.waterplane((aft + forward) / 2 + more.x(),
                                             std::atan2(forward - aft + more.y() * length, length));
    const Flotation afloat{water, hull.body().immerse(water)};
    if (afloat.immersion.volume <= 0 || afloat.immersion.waterplaneArea <= 0)
        throw Error(Text::tr("at those draughts the waterline does not cut the hull"));
    if (std::max(aft, forward) > hull.bounds().max().z())
        throw Error(Text::tr("a draught of %1 is above the top of the hull, which is at %2")
                        .arg(quoted(Quantity::Length, std::max(aft, forward)),
                             quoted(Quantity::Length, hull.bounds().max().z(), 4)));
    ship.displacement = afloat.immersion.volume * needed(test.density, Text::tr("the water's density"));
    ship.km = afloat.metacentre().z();
    ship.fsc = ship.freeSurfaceMoment / ship.displacement;
    ship.kg = ship.km - ship.fit.slope / ship.displacement - ship.fsc;
    const Vec3& b = afloat.immersion.buoyancyCentre;
    ship.lcg = b.x() - (*ship.kg - b.z()) * std::tan(water.attitude.trim);
    warnOfTrim(forward - aft, length, warnings);
}

void floatOnTables(Inclined& ship, const IncliningTest& test, Warnings& warnings)
{
    const IncliningTest::Tables& tables = test.tables;
    const double tabulated =
        needed(tables.displacement, Text::tr("the displacement from the hydrostatic tables"));
    ship.km = needed(tables.km, Text::tr("KM from the hydrostatic tables"));
    ship.displacement = tabulated * needed(test.density, Text::tr("the water's density")) /
                        tables.density.value_or(seaWaterDensity);
    ship.fsc = ship.freeSurfaceMoment / ship.displacement;
    ship.kg = ship.km - ship.fit.slope / ship.displacement - ship.fsc;
    if (!test.draftAft || !test.draftForward)
        return;
    if (tables.length)
        checkBend(test, *tables.length, warnings);
    const double trim = *test.draftAft - *test.draftForward - tables.designTrim.value_or(0);
    if (tables.lcb && (tables.mct || trim == 0))
        ship.lcg = *tables.lcb - trim * tables.mct.value_or(0) / tabulated;
    if (tables.length && std::abs(trim) > 0.01 * *tables.length) {
        warnOfTrim(trim, *tables.length, warnings);
        warnings << Text::tr(
            "at such a trim, KM from level-keel tables usually makes KG look lower than it is");
    }
}

/// Also adds up the surplus and the missing weights.
Weight lightshipOf(Inclined& ship, const IncliningTest& test, Warnings& warnings)
{
    MassSum sum{ship.displacement, ship.displacement * Vec3(ship.lcg.value_or(0), 0, *ship.kg)};
    for (int i = 0; i < std::ssize(test.corrections); ++i) {
        Weight weight = test.corrections[i].weight;
        const bool isSurplus = test.corrections[i].kind == IncliningTest::Correction::Kind::Surplus;
        if (!ship.lcg && weight.mass)
            weight.lcg = 0;
        try {
            sum.add(weight, isSurplus ? -1 : 1);
        } catch (const Error& error) {
            throw TestRowError(TestList::Corrections, i, error.message());
        }
        (isSurplus ? ship.surplus : ship.missing) += weight.mass.value_or(0);
        if (sum.mass <= 0)
            throw TestRowError(TestList::Corrections, i,
                               Text::tr("with this weight deducted, the ship has no mass"));
    }
    if (ship.surplus == 0 || std::ranges::any_of(test.shifts, [&](const IncliningTest::Shift& shift) {
            return shift.mass > ship.surplus;
        }))
        warnings << Text::tr("the inclining weights do not seem to be among the surplus weights, so the "
                             "lightship includes them");
    if (!ship.lcg)
        warnings << Text::tr("LCG needs both draughts, LCB and MCT");
    return {Text::tr("Lightship, as inclined"), sum.mass, ship.lcg ? Value(sum.centre().x()) : Value(),
            sum.centre().y(), sum.centre().z()};
}

} // namespace

TestRowError::TestRowError(List list, int row, const QString& reason)
    : Error(QStringList{Text::tr("pendulum %1"), Text::tr("shift %1"), Text::tr("slack tank %1"),
                        Text::tr("surplus or missing weight %1")}[static_cast<int>(list)]
                .arg(row + 1) +
            ": " + reason),
      m_list(list), m_row(row), m_reason(reason)
{
}

std::vector<Value> shiftMoments(const IncliningTest& test)
{
    std::vector<Value> moments;
    Value moment = 0;
    for (const IncliningTest::Shift& shift : test.shifts) {
        // A row without either is a reading with nothing moved, as at the start.
        if (shift.moment)
            moment = shift.moment;
        else if (shift.mass || shift.distance)
            moment = moment && shift.mass && shift.distance ? Value(*moment + *shift.mass * *shift.distance)
                                                            : Value();
        moments.push_back(moment);
    }
    return moments;
}

std::vector<Reading> readingsOf(const IncliningTest& test)
{
    const std::vector<Value> moments = shiftMoments(test);
    std::vector<Reading> readings;
    for (int i = 0; i < std::ssize(test.shifts); ++i) {
        for (int k = 0; k < std::ssize(test.pendulums); ++k) {
            const IncliningTest::Deflection& deflection = test.shifts[i].deflections[k];
            if (!deflection.size)
                continue;
            if (!test.pendulums[k].length)
                throw TestRowError(TestList::Pendulums, k, Text::tr("the length is missing"));
            if (!moments[i]) {
                int first = i;
                while (first > 0 && !moments[first - 1])
                    --first;
                throw TestRowError(TestList::Shifts, first, Text::tr("give both the weight and its shift"));
            }
            readings.push_back(
                {i, k, *moments[i], *deflection.size / *test.pendulums[k].length, deflection.used});
            if (!test.pendulums[k].readsTangents || test.pendulums[k].length != 1)
                readings.back().length = test.pendulums[k].length;
        }
    }
    return readings;
}

void takeReadings(IncliningTest& test, const std::vector<Reading>& readings)
{
    test.pendulums.assign(std::ranges::max(readings, {}, &Reading::pendulum).pendulum + 1,
                          {Text::tr("Read as tangents"), 1, true});
    for (const Reading& reading : readings)
        if (reading.length)
            test.pendulums[reading.pendulum] = {{}, reading.length};
    test.shifts.assign(readings.back().shift + 1,
                       {{}, {}, {}, std::vector<IncliningTest::Deflection>(test.pendulums.size())});
    for (const Reading& reading : readings) {
        test.shifts[reading.shift].moment = reading.moment;
        test.shifts[reading.shift].deflections[reading.pendulum].size =
            reading.tangent * *test.pendulums[reading.pendulum].length;
    }
}

Value sagOf(const IncliningTest& test)
{
    if (!test.draftAft || !test.draftForward || !test.draftMidships)
        return std::nullopt;
    return *test.draftMidships - (*test.draftAft + *test.draftForward) / 2;
}

Value draftAtFlotation(const IncliningTest& test)
{
    const IncliningTest::Tables& tables = test.tables;
    if (!test.draftAft || !test.draftForward || !tables.length || !tables.flotationAft)
        return std::nullopt;
    return (*test.draftForward + *test.draftAft) / 2 + 0.75 * sagOf(test).value_or(0) +
           (*test.draftAft - *test.draftForward - tables.designTrim.value_or(0)) * *tables.flotationAft /
               *tables.length;
}

Inclined inclinedShip(const IncliningTest& test, const Hull* hull, Warnings& warnings)
{
    const std::vector<Reading> readings = readingsOf(test);
    Inclined ship;
    try {
        ship.fit = fitReadings(readings, warnings);
    } catch (const Error& error) {
        if (readings.size() < 2)
            throw;
        throw TestRowError(TestList::Shifts, readings.back().shift, error.message());
    }
    ship.freeSurfaceMoment = slackMoment(test);
    if (test.fromHull && hull)
        floatOnHull(ship, test, *hull, warnings);
    else
        floatOnTables(ship, test, warnings);
    if (ship.fit.lolls)
        ship.kg = ship.lcg = std::nullopt;
    else
        ship.lightship = lightshipOf(ship, test, warnings);
    return ship;
}

ResultTable inclinedTable(const Inclined& inclined)
{
    using enum Quantity;
    ResultTable table = incliningTable(inclined.fit, inclined.displacement, inclined.km, inclined.fsc);
    const Weight light = inclined.lightship.value_or(Weight());
    table.summary.insert(
        table.summary.end(),
        {{{"lcg", Text::tr("LCG"), Length, Text::tr("LCG as inclined, from LCB and the trim")}, inclined.lcg},
         {{"km", Text::tr("KM"), Length}, inclined.km},
         {{"fsc", Text::tr("Free surface"), Length,
           Text::tr("The free-surface correction for the slack tanks")},
          inclined.fsc},
         {{"lightship_mass", Text::tr("Lightship"), Mass,
           Text::tr("With the surplus weights deducted and the missing weights added")},
          light.mass},
         {{"lightship_lcg", Text::tr("Lightship LCG"), Length}, light.lcg},
         {{"lightship_kg", Text::tr("Lightship KG"), Length}, light.vcg}});
    return table;
}

double incliningWeight(double displacement, double gm, double lever, double heel)
{
    return displacement * gm * std::tan(heel) / lever;
}

double pendulumLength(double heel, double deflection)
{
    return deflection / std::tan(heel);
}

std::vector<RollFactor> rollFactors()
{
    return {
        {Text::tr("Empty, or in ballast"), 0.88},           {Text::tr("Loaded, 20 % of it liquids"), 0.78},
        {Text::tr("Loaded, 10 % of it liquids"), 0.75},     {Text::tr("Loaded, 5 % of it liquids"), 0.73},
        {Text::tr("Deep-sea fishing vessel"), 0.80},        {Text::tr("Double-boom shrimper"), 0.95},
        {Text::tr("Fishing vessel with a live well"), 0.60}};
}

double gmFromRoll(double f, double breadth, double period)
{
    return std::pow(f * breadth / period, 2);
}

} // namespace evolute
