#include "core/io/sheet/table_file.h"
#include "core/io/tables/polar_file.h"
#include "core/numerics/steps.h"
#include "core/project/file/project_file.h"
#include "core/project/project_boat.h"
#include "core/sailing/boat/best_trim.h"
#include "core/sailing/boat/boat_figures.h"
#include "core/sailing/boat/polar.h"
#include "core/sailing/boat/swept_states.h"
#include "tests/shapes.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

SpeedPolar polarFromText(const QString& text, Warnings& warnings)
{
    return readPolar(parseTableText(text).sheet, warnings);
}

TEST(Foil, NacaPassesThroughItsTableWithOddLiftAndEvenDrag)
{
    for (const auto& [angle, lift, drag] :
         {std::array{15.0, 1.031, .058}, {45, .962, 1.083}, {140, -.898, .943}}) {
        for (const double side : {1, -1}) {
            EXPECT_NEAR(foilCoefficients(FoilModel::Naca0015, side * angle * degree).lift, side * lift,
                        1e-12);
            EXPECT_NEAR(foilCoefficients(FoilModel::Naca0015, (side * angle + 360) * degree).drag, drag,
                        1e-12);
        }
    }
    for (const double angle : evenValues(-14.9 * degree, 14.9 * degree, 100)) {
        const FoilCoefficients foil = foilCoefficients(FoilModel::Naca0015, angle);
        EXPECT_NEAR(attackForLift(FoilModel::Naca0015, foil.lift), angle, 1e-10);
        EXPECT_GE(foil.drag, 0);
    }
}

TEST(Delft, GivesThePublishedResiduaryResistanceAndTheFormulasForTheRest)
{
    const DelftSeries series({10.02, 3.17, 0.57, 1.9, 24, 7.63, 22, 0.56, -0.035}, 1025, 2);
    const double speed = 0.35 * std::sqrt(9.81 * 10.02);
    const Resistance parts = series.at(speed, 0.3, 2000);
    EXPECT_NEAR(parts.residuary, 611.5, 0.1);
    // By hand: q Sc = 148,108 N; Rn = 2.0453e7; Ch = 0.022212; AR = 0.13885.
    EXPECT_NEAR(parts.friction, 393.85, 0.1);
    EXPECT_NEAR(parts.heeled, 120.90, 0.05);
    EXPECT_NEAR(parts.induced, 61.92, 0.05);
    EXPECT_TRUE(series.warnings().isEmpty());
    EXPECT_THAT(joined(BoatModel(prototypeBoat()).warnings(9)),
                AllOf(HasSubstr("Lwl/Bwl is 7.64"), HasSubstr("past the end")));
}

TEST(Polar, AgreesWithASeparateOptimiser)
{
    const BoatModel model{Sailboat()};
    for (const auto& [wind, course, speed] : {std::array{5.0, 20.0, 0.0},
                                              {5, 45, 0.3733},
                                              {5, 150, 0.7806},
                                              {10, 90, 1.0517},
                                              {30, 45, 0.9465},
                                              {30, 120, 2.5105}})
        EXPECT_NEAR(bestTrim(model, wind, course * degree).speed, speed, 0.0005 * speed)
            << wind << ' ' << course;
    const SteadyState port = bestTrim(model, 5, 60 * degree);
    const SteadyState starboard = bestTrim(model, 5, 300 * degree);
    EXPECT_NEAR(starboard.speed, port.speed, 1e-9);
    EXPECT_NEAR(starboard.sail, -port.sail, 1e-4);
    EXPECT_EQ(bestTrim(model, 0, 1).speed, 0);
}

TEST(Polar, NoSweptStateBeatsItAndSomeComeClose)
{
    Dice dice(9);
    for (int trial = 0; trial < 10; ++trial) {
        Sailboat boat = trial % 2 == 0 ? Sailboat() : prototypeBoat();
        boat.foil = trial % 4 < 2 ? FoilModel::Sinusoidal : FoilModel::Naca0015;
        if (trial >= 4) {
            for (double* value :
                 {&boat.sailArea, &boat.keelArea, &boat.tailArea, &boat.tailBehind, &boat.lever})
                *value *= dice.between(0.6, 1.5);
            boat.sailAhead += dice.between(-0.02, trial < 8 ? 0.02 : 0.3);
            boat.heelLimit = dice.between(5, 30) * degree;
        }
        const BoatModel model(boat);
        const double wind = dice.between(3, 25);
        int counted = 0;
        double closest = 0;
        for (const SteadyState& swept : sweptStates(model, wind, 6 * degree)) {
            if (swept.heel > boat.heelLimit)
                continue;
            const double best = bestTrim(model, wind, swept.course).speed;
            EXPECT_LE(swept.speed, best * 1.0001)
                << "trial " << trial << ", wind " << wind << ", course " << swept.course / degree << ", sail "
                << swept.sail / degree << ", tail " << swept.tail / degree << ", leeway "
                << swept.leeway / degree;
            closest = std::max(closest, swept.speed / best);
            ++counted;
        }
        EXPECT_GT(counted, 10) << trial;
        EXPECT_GT(closest, 0.98) << trial;
    }
}

TEST(Polar, EachStateBalancesKeepsItsLimitsAndReturnsAfterAPush)
{
    for (const Sailboat& boat : {Sailboat(), prototypeBoat()}) {
        const BoatModel model = BoatModel(boat).withHeelLimit(12 * degree);
        for (const double course : {50, 90, 140}) {
            const SteadyState state = bestTrim(model, 20, course * degree);
            ASSERT_GT(state.speed, 0);
            const BoatForces on = model.forces(state, motionOf(state));
            EXPECT_LT((on.sail + on.tail + on.keel + on.hull).norm() + std::abs(on.yawMoment),
                      1e-6 * on.sail.norm());
            const double moment = (on.sail + on.tail).y() * boat.sailHeight - on.keel.y() * boat.keelDepth;
            EXPECT_NEAR(std::tan(state.heel), std::abs(moment) / (boat.mass * 9.81 * boat.lever), 1e-9);
            EXPECT_LE(state.heel, 12 * degree);
            EXPECT_TRUE(course > 90 || state.heel > 11.99 * degree) << "on the wind, the limit binds";
            const Recovery last = recoveryOf(model, state, 10 * degree).back();
            EXPECT_NEAR(last.heading, 0, 0.1 * degree);
            EXPECT_NEAR(last.speed, state.speed, 0.002 * state.speed);
        }
    }
}

TEST(Polar, ABalancedStateThatRunsAwayDoesNotCount)
{
    // With the tail ahead of the sail, the forces are the same and every moment is reversed.
    const BoatModel model{Sailboat()};
    SteadyState state = bestTrim(model, 5, 90 * degree);
    EXPECT_TRUE(model.isStable(state));
    state.sail += pi;
    EXPECT_LT(model.rateOfChange(state, motionOf(state)).norm(), 1e-6);
    EXPECT_FALSE(model.isStable(state));
    EXPECT_GT(std::abs(recoveryOf(model, state, degree).back().heading), 10 * degree);
}

TEST(Polar, BestCoursesBeatAllOthers)
{
    const BoatModel model{Sailboat()};
    const PolarCurve curve = wholePolarOf(model, {8})[0];
    for (const double course : evenValues(0, pi, 171)) {
        EXPECT_LE(bestTrim(model, 8, course).madeGood(), curve.upwind.madeGood() + 1e-6);
        EXPECT_GE(bestTrim(model, 8, course).madeGood(), curve.downwind.madeGood() - 1e-3);
    }
}

TEST(Polar, ABoatOnAShipTakesHerHullAndHerRightingCurve)
{
    Project box{"Box", {gridOf({0, 1, 2}, {0, 0.25, 0.5}, [](double, double) { return 0.25; })}, {}, 0.2};
    box.condition = {.amount = 0.2, .kg = 0.1};
    box.sailing.onShip = true;
    Warnings warnings;
    const BoatModel model = boatOf(box, warnings);
    const DelftHull& hull = model.boat().hull;
    EXPECT_NEAR(model.boat().mass, 205, 1e-9);
    for (const auto& [actual, expected] : {std::pair(hull.lwl, 2.0),
                                           {hull.bwl, 0.5},
                                           {hull.canoeDraft, 0.2},
                                           {hull.cp, 1},
                                           {hull.lcb, 0},
                                           {hull.wettedArea, 2}})
        EXPECT_NEAR(actual, expected, 1e-6);
    // Wall-sided: GZ / cos φ = (GM + ½ BM tan² φ) tan φ, where GM = BM since G is at B.
    const double tangent = std::tan(20 * degree);
    const double moment = 205 * 9.81 * 0.25 / 2.4 * (1 + tangent * tangent / 2) * tangent;
    EXPECT_NEAR(model.heelUnder(moment / 0.5, 0), 20 * degree, 1e-5);

    Project yacht = example("keel-yacht");
    yacht.sailing.onShip = true;
    EXPECT_THAT(boatOf(yacht, warnings).boat().hull.canoeDraft, AllOf(testing::Gt(0.45), testing::Lt(0.6)))
        << "the fin is no part of it";
}

TEST(PolarFile, BothFormsReadAlikeAndComeBackFromTheirOwnText)
{
    Warnings warnings;
    const SpeedPolar matrix =
        polarFromText("TWA\\TWS;6;10\n0;0.0;0.0\n45;4;6\n90;5;7,5\n180;3;5\n", warnings);
    EXPECT_EQ(matrix, polarFromText(
                          "!My boat, 2024\n6\t0\t0\t45\t4\t90\t5\t180\t3\n10\t0\t0\t45\t6\t90\t7.5\t180\t5\n",
                          warnings));
    EXPECT_EQ(matrix, polarFromText("TWS\\TWA,0,45,90,180\n6,0,4,5,3\n10,0,6,7.5,5\n", warnings));
    for (const PolarForm form : {PolarForm::Matrix, PolarForm::Expedition})
        EXPECT_EQ(polarFromText(polarText(matrix, form), warnings), matrix);
    EXPECT_TRUE(warnings.isEmpty()) << joined(warnings);
    EXPECT_THAT(polarText(matrix, PolarForm::Matrix).toStdString(),
                testing::StartsWith("TWA\\TWS\t6\t10\n0\t0.0\t0.0\n"));

    EXPECT_NEAR(matrix.speed(8 * knot, -135 * degree), (4 + 6.25) / 2 * knot, 1e-12);
    EXPECT_NEAR(matrix.speed(3 * knot, 90 * degree), 2.5 * knot, 1e-12);
    EXPECT_EQ(matrix.speed(8 * knot, 40 * degree), 0);
}

TEST(PolarFile, FaultsAreNamedWhereTheyStand)
{
    Warnings warnings;
    EXPECT_NEAR(polarFromText("TWA\\TWS\t6\t8\n60\t4\t5\n90\t0\t6\n120\t5\t6\n", warnings)
                    .speed(6 * knot, 90 * degree),
                4.5 * knot, 1e-12);
    EXPECT_THAT(joined(warnings), HasSubstr("bare 0"));
    const auto refusal = [&](const char* text) { return errorOf([&] { polarFromText(text, warnings); }); };
    EXPECT_THAT(refusal("TWA\\TWS\t6\t8\n60\t4\tfast\n"), AllOf(HasSubstr("C2"), HasSubstr("fast")));
    EXPECT_THAT(refusal("TWA\\TWS\t6\t8\n60\t4\t-5\n"), HasSubstr("C2"));
    EXPECT_THAT(refusal("6\t45\t4\t90\n"), HasSubstr("no speed after it"));
    EXPECT_THAT(refusal("hello\n"), HasSubstr("no polar"));
}

TEST(PolarFile, TheBoatsWindIsRaisedToTenMetres)
{
    const BoatModel model{Sailboat()};
    const SpeedPolar polar = speedPolarOf(model, polarOf(model, {5}, {90 * degree}));
    EXPECT_NEAR(polar.rows[0].wind, 5 * std::pow(10 / 0.5, 0.11), 1e-12);
}

TEST(SailingProject, IsSavedWholeAndItsDataMoveWithIt)
{
    const Folder folder;
    Project project = example("barge");
    Warnings warnings;
    project.sailing = {prototypeBoat(),
                       true,
                       {2, 7},
                       polarFromText("6 45 4 90 5\n", warnings),
                       "<mine>",
                       {{0.1, 0.2}, {0.3, -3}, 1e9, 5 * day, hour, 50, 4, day},
                       {folder.path("wind.nc")},
                       {"/elsewhere/current.nc"}};
    project.sailing.boat.foil = FoilModel::Naca0015;
    saveProject(project, folder.path("a.evolute"));
    EXPECT_TRUE(loadProject(folder.path("a.evolute")) == project);
    const Folder other;
    EXPECT_EQ(loadProject(other.write("b.evolute", readFile(folder.path("a.evolute")))).sailing.windFiles,
              QStringList{other.path("wind.nc")});
}

} // namespace
TEST(BoatFigures, TheHeelingMomentIsWhatTheLeverRights)
{
    const BoatModel model(Sailboat{});
    SteadyState state{5, 60 * degree, 0.8, 30 * degree, 10 * degree, 4 * degree};
    state.heel = model.forces(state, motionOf(state)).heel;
    for (const SteadyState& tack : {state, state.mirrored()}) {
        const HeelingBalance balance = heelingBalance(model, tack);
        EXPECT_GT(balance.air, 0);
        EXPECT_LT(balance.keel, 0);
        EXPECT_NEAR(balance.lever(), 0.5 * std::sin(state.heel), 1e-12);
    }
}

TEST(BoatFigures, TheCubicLawsCoefficientGrowsWithTheFroudeNumber)
{
    for (const auto& [froude, parts] : resistanceCoefficients({})) {
        EXPECT_NEAR(parts.cubic, 6.5 * froude * std::sqrt(9.81 * 1.512) / (500 * 0.38569), 1e-12);
        EXPECT_THAT(parts.friction, AllOf(testing::Gt(0.003), testing::Lt(0.007)));
    }
}

} // namespace evolute::test
