#include "core/classroom/experiments/dials.h"
#include "core/classroom/sweep.h"
#include "core/geometry/polygon.h"
#include "core/numerics/roots.h"
#include "tests/support.h"

#include <random>

namespace evolute::test {

namespace {

using enum Exhibit::Experiment;

// The first barge is 30 × 8 m at 2 m, with KG 2.6 m.
constexpr double bargeMass = 492 * tonne;
constexpr double bargeBm = 64.0 / 24;
constexpr double bargeGm = 1 + bargeBm - 2.6;

double trialFigure(const Exhibit& exhibit, const char* key)
{
    return trialOf(exhibit).figure(key).value();
}

double wallSidedHeel(double gm, double bm, double shift)
{
    return std::atan(findRoot([&](double t) { return t * (gm + bm * t * t / 2) - shift; }, 0, 1));
}

} // namespace

TEST(Experiments, BulkheadsDivideTheFreeSurfaceByTheSquareOfTheParts)
{
    Exhibit exhibit = firstExhibit(FreeSurface);
    exhibit.heel = 10 * degree;
    for (const double parts : {1, 2, 3}) {
        exhibit.bulkheads = parts - 1;
        const double loss = 12 * std::pow(6, 3) / 12 / 480 / (parts * parts);
        const double squared = std::pow(std::tan(exhibit.heel), 2);
        EXPECT_NEAR(trialFigure(exhibit, "correction"), loss, 1e-12);
        EXPECT_NEAR(trialFigure(exhibit, "gz"),
                    std::sin(exhibit.heel) * (bargeGm - loss + (bargeBm - loss) * squared / 2), 1e-12);
    }
    for (const double fill : {0, 1}) {
        exhibit.fill = fill;
        EXPECT_EQ(trialFigure(exhibit, "correction"), 0);
    }
}

TEST(Experiments, TheDrawnLiquidAndHullGiveTheLeverAtAnyHeel)
{
    std::mt19937 random(22);
    std::uniform_real_distribution<double> share(0.02, 0.98);
    for (int i = 0; i < 200; ++i) {
        Exhibit exhibit = firstExhibit(FreeSurface);
        exhibit.fill = share(random);
        exhibit.bulkheads = i % 3;
        exhibit.draft = 1 + 2.5 * share(random);
        exhibit.heel = (2 * share(random) - 1) * pi;
        const Trial trial = trialOf(exhibit);
        const AreaMoments wet = momentsOf({clipped(trial.hull, {0, 1}, 0)});
        const AreaMoments liquid = momentsOf(trial.liquid);
        const Vec2 frozen = trial.seen({0, 0.2 + 0.8 * exhibit.fill});
        const double g =
            trial.firstG.x() + 12 * liquid.area() / (30 * wet.area()) * (liquid.centroid() - frozen).x();
        ASSERT_NEAR(wet.area(), 8 * exhibit.draft, 1e-9);
        ASSERT_NEAR(*trial.figure("gz"), wet.centroid().x() - g, 1e-9) << i;
    }
}

TEST(Experiments, WeightsHeelTheBargeAsTheWallSidedFormulaSays)
{
    const double share = 20 * tonne / bargeMass;
    EXPECT_NEAR(trialFigure(firstExhibit(ShiftedWeight), "heel"), wallSidedHeel(bargeGm, bargeBm, 2 * share),
                1e-9);

    Exhibit hung = firstExhibit(HungWeight);
    for (const double rope : {0.5, 5.0}) {
        hung.rope = rope;
        EXPECT_NEAR(trialFigure(hung, "heel"), wallSidedHeel(bargeGm - 5 * share, bargeBm, 2 * share), 1e-9);
    }

    const double draft = 2 * 512.0 / 492;
    const double bm = 64 / (12 * draft);
    EXPECT_NEAR(trialFigure(firstExhibit(AddedWeight), "heel"),
                wallSidedHeel(draft / 2 + bm - (492 * 2.6 + 20 * 4) / 512, bm, 40.0 / 512), 1e-9);

    Exhibit lolling = firstExhibit(ShiftedWeight);
    lolling.place = 0;
    lolling.kg = 3.7;
    EXPECT_NEAR(std::tan(trialFigure(lolling, "heel")), std::sqrt(2 * (3.7 - 1 - bargeBm) / bargeBm), 1e-9);
    lolling.kg = 5;
    EXPECT_EQ(trialOf(lolling).fate, "The barge capsizes.");
}

TEST(Experiments, ThePendulumGivesKgBackAndReadsLowAtALargeHeel)
{
    Exhibit exhibit = firstExhibit(Inclining);
    EXPECT_NEAR(trialFigure(exhibit, "measured_kg"), 2.6, 1e-3);
    exhibit.kg = 3.5;
    const double tangent = trialFigure(exhibit, "deflection") / exhibit.rope;
    EXPECT_NEAR(trialFigure(exhibit, "measured_kg"), 3.5 - bargeBm * tangent * tangent / 2, 1e-9);
    exhibit.kg = 3.75;
    EXPECT_FALSE(trialOf(exhibit).figure("measured_gm"));
    EXPECT_EQ(trialOf(exhibit).fate, "The barge lolls, so the test is void.");
}

TEST(Experiments, AWeightOverFSinksTheBargeWithoutTrim)
{
    // A rectangle of 13⅓ × 8 m, and a triangle of 6⅔ m.
    const double area = 8 * 40.0 / 3 + 4 * 20.0 / 3;
    const double lcf = (8 * 40.0 / 3 * (-10.0 / 3) + 4 * 20.0 / 3 * (10.0 / 3 + 20.0 / 9)) / area;
    Exhibit exhibit = firstExhibit(Trim);
    exhibit.place = lcf;
    EXPECT_NEAR(trialFigure(exhibit, "lcf"), lcf, 1e-12);
    EXPECT_NEAR(trialFigure(exhibit, "trim"), 0, 1e-9);
    exhibit.place = 6;
    EXPECT_NEAR(trialFigure(exhibit, "sinkage"), 20 / 1.025 / area, 1e-9);
    exhibit.load = 10;
    EXPECT_NEAR(trialFigure(exhibit, "trim") * trialFigure(exhibit, "mct") / (10 * (6 - lcf)), 1, 1e-4);
}

TEST(Experiments, BothMethodsForABilgedCompartmentGiveOneWaterlineAndStiffness)
{
    Exhibit lost = firstExhibit(Bilging);
    lost.place = 0;
    lost.extent = 4;
    EXPECT_NEAR(trialFigure(lost, "draft_aft"), 2.5, 1e-12);
    EXPECT_NEAR(trialFigure(lost, "gm0"), 1.25 + 16 * 512.0 / 12 / 320 - 2.6, 1e-12);
    lost.extent = 3;
    for (const double place : {0, 3, -6, 8}) {
        lost.place = place;
        Exhibit added = lost;
        added.byAddedWeight = true;
        EXPECT_NEAR(trialFigure(added, "displacement"), 328 * tonne + trialFigure(lost, "flood_water"), 1e-5);
        EXPECT_NEAR(trialFigure(added, "stiffness") / trialFigure(lost, "stiffness"), 1, 1e-9);
        for (const Trial& trial : {trialOf(lost), trialOf(added)})
            EXPECT_NEAR(trial.b.x(), trial.g.x(), 1e-9);
    }
    lost.extent = 11;
    EXPECT_EQ(errorOf([&] { trialOf(lost); }), "the barge sinks");
}

TEST(Experiments, BallastChangesOnlyTheWeightsPartOfTheLever)
{
    Exhibit exhibit = firstExhibit(Ballast);
    const Trial high = trialOf(exhibit);
    exhibit.height -= 1;
    const Trial low = trialOf(exhibit);
    EXPECT_EQ(high.curves[1].points, low.curves[1].points);
    EXPECT_NEAR(*low.figure("gz") - *high.figure("gz"), 80 / 307.5 * std::sin(exhibit.heel), 1e-12);
}

TEST(Experiments, AGustStopsWhereTheAreasBalance)
{
    Exhibit exhibit = firstExhibit(Gust);
    const double heel = trialFigure(exhibit, "gust_heel");
    const double cosine = std::cos(heel);
    EXPECT_NEAR(bargeGm * (1 - cosine) + bargeBm / 2 * (1 / cosine + cosine - 2), exhibit.lever * heel,
                1e-12);
    EXPECT_GT(heel, 1.9 * trialFigure(exhibit, "steady_heel"));
    exhibit.lever = 0.56;
    EXPECT_EQ(trialOf(exhibit).fate, "The gust capsizes the barge.");
    EXPECT_FALSE(trialOf(exhibit).figure("gust_heel"));
    exhibit.lever = 0.8;
    EXPECT_FALSE(trialOf(exhibit).figure("steady_heel"));
}

TEST(Experiments, EveryGripGoesWhereItIsDragged)
{
    for (int kind = 0; kind <= static_cast<int>(Gust); ++kind) {
        const Exhibit first = firstExhibit(static_cast<Exhibit::Experiment>(kind));
        const Trial trial = trialOf(first);
        for (const TrialGrip& grip : gripsOf(first, trial)) {
            Exhibit exhibit = first;
            dragGrip(exhibit, trial, grip.kind, grip.at);
            EXPECT_EQ(exhibit, first) << kind;
            dragGrip(exhibit, trial, grip.kind, grip.at + Vec2(0.3, 0.3));
            EXPECT_NE(exhibit, first) << kind;
        }
    }
}

TEST(Experiments, ASweepKeepsTheStepsOwnValueAndNamesAWrongSlider)
{
    Exhibit exhibit = firstExhibit(ShiftedWeight);
    exhibit.place = 1.23;
    const Sweep sweep = mainSweep({exhibit, nullptr, UnitSystem::Metric}, 20);
    EXPECT_EQ(sweep.values[sweep.present], 1.23);
    EXPECT_NEAR(sweep.values.front(), -3.77, 1e-12);
    exhibit.slider = "fill";
    EXPECT_THAT(errorOf([&] {
                    mainSweep({exhibit, nullptr, UnitSystem::Metric}, 20);
                }),
                HasSubstr("not one of place, height, load"));
}

} // namespace evolute::test
