#include "core/numerics/roots.h"
#include "core/rules/loaded_case.h"
#include "tests/support.h"

namespace evolute::test {

namespace {

/// Of a ship with Δ·GM = 100 t·m.
std::vector<Reading> cleanReadings()
{
    std::vector<Reading> readings;
    for (const double moment : {0, 2, 4, 2, 0, -2, -4, -2, 0})
        readings.push_back({static_cast<int>(readings.size()), 0, moment * tonne, moment / 100});
    return readings;
}

} // namespace

TEST(Inclining, ASimulatedTestOfATrimmedHullWithASlackTankGivesHerKgBack)
{
    const Project project = example("trawler");
    const auto hull = std::make_shared<const Hull>(project.hull, project.perpendiculars);
    // 3 m by 2.4 m, with 0.6 m of oil in it.
    Loading loading{{{"Lightship", 160 * tonne, 10.5, 0, 3.02}},
                    {{"Slack", {10, -1.2, 1.5}, {13, 1.2, 2.7}, 850}},
                    {{"Test", {{"Weights", 2 * tonne, 12, 0, 4.5}}, {0.5}}}};
    const auto spaces = tankSpaces(hull, loading.tanks);

    IncliningTest test{.density = 1018, .pendulums = {{"", 3}}};
    test.slackTanks = {{"Slack", 3, 2.4, {}, 850}};
    test.corrections = {{loading.cases[0].weights[0]}, {{"Oil", 850 * 3 * 2.4 * 0.6, 11.5, 0, 1.8}}};
    for (const double distance : {0.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0}) {
        *loading.cases[0].weights[0].tcg -= distance;
        const LoadSum sum = loadSum(loading, loading.cases[0], *spaces, *test.density);
        const LoadedShip ship(*hull, sum.condition, *test.density, sum.liquids);
        const double heel =
            findRoot([&](double angle) { return ship.heeled(angle, ship.upright()).gz; }, -0.1, 0.1);
        test.shifts.push_back({2 * tonne, distance, {}, {{3 * std::tan(heel)}}});
        if (distance == 0) {
            test.draftAft = Hull::draftAt(ship.upright().flotation.water, 0);
            test.draftForward = Hull::draftAt(ship.upright().flotation.water, 24);
        }
    }
    ASSERT_GT(*test.draftAft - *test.draftForward, 0.5);

    Warnings warnings;
    const Weight found = inclinedShip(test, hull.get(), warnings).lightship.value();
    EXPECT_NEAR(*found.vcg, 3.02, 0.002);
    EXPECT_NEAR(*found.lcg, 10.5, 0.002);
    EXPECT_NEAR(*found.mass, 160 * tonne, 1);
    EXPECT_THAT(joined(warnings), AllOf(HasSubstr("over 1 % of the length"), Not(HasSubstr("stray"))));
}

TEST(Inclining, WarnsOfWhatTheCodeAsksFor)
{
    // Δ·GM is 100 t·m, so 4 t·m heel the ship by 2.3°, and swing a pendulum of 4 m by 16 cm.
    const auto warningsOf = [](const std::vector<double>& moments, const std::vector<double>& lengths,
                               double slip = 0) {
        IncliningTest test{.pendulums = {}};
        for (const double length : lengths)
            test.pendulums.push_back({{}, length});
        for (const double moment : moments) {
            test.shifts.push_back({.moment = moment * tonne});
            for (const double length : lengths)
                test.shifts.back().deflections.push_back(
                    {length * (moment / 100 + (test.shifts.size() == 2 ? slip : 0))});
        }
        Warnings warnings;
        fitReadings(readingsOf(test), warnings);
        return joined(warnings);
    };
    const std::vector<double> eight{0, 2, 4, 2, 0, -2, -4, -2, 0};
    const std::vector<double> six{0, 2, 4, 0, -2, -4, 0};
    EXPECT_EQ(warningsOf(eight, {4, 4}), "");
    EXPECT_EQ(warningsOf(six, {4, 4}), "");
    EXPECT_THAT(warningsOf(six, {4, 4}, 0.005), HasSubstr("6 weight movements"));
    EXPECT_THAT(warningsOf({0, 0, 2, 4, 4, 0, -4, 0}, {4, 4}), HasSubstr("5 weight movements"));
    EXPECT_THAT(warningsOf(eight, {4}), HasSubstr("only one pendulum"));
    EXPECT_THAT(warningsOf(eight, {4, 3}),
                AllOf(HasSubstr("pendulum 2 deflects by only 12 cm"), Not(HasSubstr("pendulum 1"))));
    EXPECT_THAT(warningsOf({0, 2, 4, 2, 0, -0.5, -1, -0.5, 0}, {20, 20}),
                AllOf(HasSubstr("to port is 0.573°"), Not(HasSubstr("starboard"))));
    EXPECT_THAT(warningsOf({0, 1, 2, 3, 4, 3, 2, 1, 0}, {4, 4}), HasSubstr("one side only"));
}

TEST(Inclining, TypedTablesFollowTheTextbook)
{
    IncliningTest test{.draftAft = 3.2,
                       .draftForward = 2.8,
                       .density = 1000,
                       .fromHull = false,
                       .tables = {.length = 50,
                                  .flotationAft = 2,
                                  .designTrim = 0.1,
                                  .displacement = 205 * tonne,
                                  .km = 4,
                                  .lcb = 24,
                                  .mct = 410 * tonne}};
    takeReadings(test, cleanReadings());
    test.corrections = {{{"Off", 20 * tonne, 10, 0, 5}},
                        {{"On", 10 * tonne, 30, 0, 8}, IncliningTest::Correction::Kind::Missing}};
    EXPECT_NEAR(*draftAtFlotation(test), 3 + 0.3 * 2 / 50, 1e-12);
    Warnings warnings;
    const Inclined ship = inclinedShip(test, nullptr, warnings);
    EXPECT_NEAR(*ship.kg, 4 - 100.0 / 200, 1e-12);
    EXPECT_NEAR(*ship.lcg, 24 - 0.3 * 2, 1e-12);
    EXPECT_NEAR(*ship.lightship->vcg, (200 * 3.5 - 100 + 80) / 190, 1e-12);
    EXPECT_THAT(warnings, testing::ElementsAre(testing::Truly(
                              [](const QString& text) { return text.startsWith("only one pendulum"); })));

    EXPECT_NEAR(incliningWeight(30 * tonne, 0.5, 2, 10 * degree), 1.3 * tonne, 30);
    EXPECT_NEAR(gmFromRoll(0.8, 7, 7), 0.64, 1e-12);
}

TEST(Inclining, AStrayIsMarkedAndCanBeLeftOut)
{
    std::vector<Reading> readings = cleanReadings();
    readings[2].tangent += 0.008;
    Warnings warnings;
    const IncliningFit fit = fitReadings(readings, warnings);
    EXPECT_EQ(std::ranges::count(fit.readings, true, &Reading::stray), 1);
    EXPECT_THAT(joined(warnings), HasSubstr("shift 3, pendulum 1"));
    EXPECT_FALSE(fit.lolls);
    readings[2].used = false;
    EXPECT_NEAR(fitReadings(readings, warnings).slope, 100 * tonne, 1e-6);
}

TEST(Inclining, TheIntervalHoldsTheTruthNineteenTimesInTwenty)
{
    Dice dice(4);
    int held = 0;
    for (int trial = 0; trial < 1000; ++trial) {
        std::vector<Reading> readings = cleanReadings();
        for (Reading& reading : readings)
            reading.tangent += dice.between(-3e-4, 3e-4) + dice.between(-3e-4, 3e-4);
        Warnings warnings;
        const IncliningFit fit = fitReadings(readings, warnings);
        held += std::abs(fit.slope - 100 * tonne) < *fit.uncertainty ? 1 : 0;
        ASSERT_FALSE(fit.lolls);
    }
    EXPECT_NEAR(held, 950, 25);
}

TEST(Inclining, PoorTestsAreWarnedOfOrRefused)
{
    const auto changed = [](const std::function<void(Reading&)>& change) {
        std::vector<Reading> readings = cleanReadings();
        std::ranges::for_each(readings, change);
        Warnings warnings;
        const std::string error = errorOf([&] { fitReadings(readings, warnings); });
        return error + joined(warnings);
    };
    EXPECT_THAT(changed([](Reading& one) { one.tangent = 0.01; }), HasSubstr("no slope"));
    EXPECT_THAT(changed([](Reading& one) { one.moment = 5; }), HasSubstr("same moment"));
    EXPECT_THAT(changed([](Reading& one) { one.tangent *= -1; }), HasSubstr("against the moment"));
    EXPECT_THAT(changed([](Reading& one) { one.tangent *= 3; }), HasSubstr("between 1° and 4°"));
    EXPECT_THAT(changed([](Reading& one) { one.used = one.shift < 3; }),
                AllOf(HasSubstr("fewer than 4"), HasSubstr("one side only")));
    EXPECT_THAT(changed([](Reading& one) { one.tangent = one.tangent / 3 - (one.shift >= 5 ? 0.05 : 0); }),
                HasSubstr("not valid"));
}

TEST(Inclining, SagAddsTheParabolasVolumeAndMoment)
{
    IncliningTest test{.draftAft = 4, .draftForward = 4, .density = 1000};
    takeReadings(test, cleanReadings());
    test.draftMidships = 4.06;
    Warnings warnings;
    const auto box = hullOf(gridOf({0, 50, 100}, {0, 10}, [](double, double) { return 10; }));
    EXPECT_NEAR(inclinedShip(test, box.get(), warnings).displacement, 2000 * 4.04 * tonne, 1);

    // On a triangle the layer has the same mean depth, and its centre lies at two fifths of the length.
    const auto wedge = hullOf(gridOf({0, 50, 100}, {0, 10}, [](double x, double) { return 10 - x / 10; }));
    const Inclined ship = inclinedShip(test, wedge.get(), warnings);
    EXPECT_NEAR(ship.displacement, 1000 * 4.04 * tonne, 10);
    EXPECT_NEAR(*ship.lcg, (4 * 100.0 / 3 + 0.04 * 40) / 4.04, 0.01);
    EXPECT_THAT(joined(warnings), Not(HasSubstr("midship draught")));

    test.tables = {.length = 100, .flotationAft = 0};
    EXPECT_NEAR(*draftAtFlotation(test), (4 + 6 * 4.06 + 4) / 8, 1e-12);
    test.draftMidships = 3.5;
    inclinedShip(test, box.get(), warnings);
    EXPECT_THAT(joined(warnings), HasSubstr("check the draughts"));
    test.draftMidships = 0.4;
    EXPECT_THAT(errorOf([&] { inclinedShip(test, box.get(), warnings); }), HasSubstr("check the draughts"));
}

} // namespace evolute::test
