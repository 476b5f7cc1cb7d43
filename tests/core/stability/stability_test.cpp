#include "core/numerics/steps.h"
#include "core/stability/cross_curves.h"
#include "core/stability/hull_stability.h"
#include "core/stability/tabulated_curve.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

constexpr double boxBm = 20.0 * 20 / 120;

HullStability boxAtTenMetres(const Condition& condition)
{
    Condition loaded = condition;
    loaded.amount = 10;
    return {hullOf(boxShip(100, 20, 20)), loaded, 1025};
}

HullStability stabilityOf(const Project& project)
{
    return {std::make_shared<const Hull>(project.hull, project.perpendiculars), project.condition,
            project.density};
}

} // namespace

TEST(Stability, FollowsTheWallSidedFormula)
{
    const HullStability box = boxAtTenMetres({.kg = 7.5, .fsc = 0.1});
    const double gm = 5 + boxBm - 7.6;
    EXPECT_NEAR(box.curve().gm(), gm, 1e-10);
    for (const double angle : {-40.0, -3.3, 0.0, 12.34, 44.0}) {
        const double heel = angle * degree;
        const double tangent = std::tan(heel);
        const double gz = std::sin(heel) * (gm + boxBm * tangent * tangent / 2);
        EXPECT_NEAR(box.at(heel).gz, gz, 1e-9);
        EXPECT_NEAR(box.curve().gz(heel), gz, 1e-6);
        EXPECT_NEAR(box.curve().area(heel),
                    gm * (1 - std::cos(heel)) + boxBm / 2 * (1 / std::cos(heel) + std::cos(heel) - 2), 1e-7);
        EXPECT_LT((box.at(heel).flotation.metacentre() -
                   Vec3(50, boxBm * std::pow(tangent, 3), 5 + boxBm * (1 + 1.5 * tangent * tangent)))
                      .norm(),
                  1e-8);
    }
    EXPECT_NEAR(*box.deckEdgeHeel(), 45 * degree, 1e-8);
}

TEST(Stability, FindsLollAndList)
{
    for (const double gm : {-0.2, -1e-4})
        EXPECT_NEAR(*boxAtTenMetres({.kg = 5 + boxBm - gm}).curve().equilibriumHeel(),
                    std::atan(std::sqrt(-2 * gm / boxBm)), 1e-5);

    const double tangent = std::tan(10 * degree);
    const double tcg = tangent * (1 + boxBm * tangent * tangent / 2);
    const RightingCurve toPort = boxAtTenMetres({.kg = 4 + boxBm, .tcg = tcg}).curve();
    const RightingCurve toStarboard = boxAtTenMetres({.kg = 4 + boxBm, .tcg = -tcg}).curve();
    EXPECT_NEAR(*toPort.equilibriumHeel(), -10 * degree, 1e-7);
    EXPECT_NEAR(*toStarboard.equilibriumHeel(), 10 * degree, 1e-7);
    EXPECT_NEAR(*toPort.maxGz(), *toStarboard.maxGz(), 1e-8);
    EXPECT_NEAR(*toPort.maxGzHeel(), -*toStarboard.maxGzHeel(), 1e-5);
}

TEST(Stability, MatchesMaxsurfForAPontoon)
{
    const HullStability pontoon(hullOf(boxShip(8, 4, 1.5)), {Condition::Given::Displacement, 11'500, 0.75},
                                1025);
    const std::array printed{0.571, 0.869, 0.933, 0.911, 0.811, 0.649, 0.451, 0.231};
    for (std::size_t i = 0; i < printed.size(); ++i)
        EXPECT_NEAR(pontoon.curve().gz(static_cast<double>(i + 1) * 10 * degree), printed[i], 0.0007);
    EXPECT_NEAR(*pontoon.curve().vanishingHeel(), 90 * degree, 1e-7);
}

TEST(Stability, CrossCurvesMatchMaxsurfForAVPrism)
{
    const auto hull = hullOf(gridOf({0, 20}, {0, 4}, [](double, double z) { return 1.25 * z; }));
    const CrossCurves curves = crossCurves(*hull, {282'800}, {90 * degree, 10 * degree, -50 * degree}, 1025);
    EXPECT_THAT(curves.kn[0], testing::Pointwise(testing::DoubleNear(0.001), {2.539, 0.993, -2.525}));
}

TEST(Stability, TheFirstSlopeIsGmAndTheAreaIsTheRiseOfGOverB)
{
    for (const HullForm& form : hullForms()) {
        Project project = example(form.key);
        project.condition.trim =
            0; // with trim, heel is not about a level axis, and the work has a factor cos θ
        const HullStability stability = stabilityOf(project);
        const double size = form.usual.breadth;
        EXPECT_NEAR(stability.at(1e-6).gz / 1e-6, stability.curve().gm(), 1e-3 * size) << form.key;
        const auto height = [&](double heel) {
            const Flotation state = stability.at(heel).flotation;
            return (stability.ship().gravityCentre() - state.immersion.buoyancyCentre)
                .dot(state.water.attitude.up);
        };
        for (const double heel : {0.3, -1.0, 2.0, pi})
            EXPECT_NEAR(stability.curve().area(heel), height(heel) - height(0), 1e-6 * size) << form.key;
    }
}

TEST(Stability, IsInBalanceAtEveryHeelWhereverGIs)
{
    Dice dice(4);
    for (const HullForm& form : hullForms()) {
        Project project = example(form.key);
        project.condition.amount *= dice.between(0.8, 1.15);
        project.condition.lcg = form.usual.length * dice.between(0.44, 0.52);
        project.condition.tcg = form.usual.breadth * dice.between(-0.03, 0.03);
        const HullStability stability = stabilityOf(project);
        for (int i = 0; i < 20; ++i) {
            const double heel = dice.between(-pi, pi);
            const HeeledShip ship = stability.at(heel);
            const Immersion wet = stability.hull().body().immerse(ship.flotation.water);
            EXPECT_NEAR(wet.volume * 1025 / stability.ship().displacement(), 1, 1e-9);
            EXPECT_NEAR((wet.buoyancyCentre - stability.ship().gravityCentre())
                            .dot(ship.flotation.water.attitude.forward),
                        0, 1e-7);
            EXPECT_NEAR(stability.curve().gz(heel), ship.gz, 1e-5 * form.usual.breadth) << form.key;
        }
    }
}

TEST(Stability, FollowsTheSharpRiseOfAVeryLightBarge)
{
    const HullStability barge(hullOf(boxShip(60, 20, 3)), {.amount = 0.01, .kg = 1}, 1025);
    for (const double angle : {0.03, 0.2, 0.7, 1.5}) {
        const double tangent = std::tan(angle * degree);
        const double wetBottom = std::sqrt(2 * 20 * 0.01 / tangent);
        const Vec2 b = wetBottom < 20 ? Vec2(10 - wetBottom / 3, wetBottom * tangent / 3)
                                      : Vec2(400 / 0.12 * tangent, 0.005 + 400 / 0.24 * tangent * tangent);
        EXPECT_NEAR(barge.curve().gz(angle * degree),
                    b.x() * std::cos(angle * degree) + (b.y() - 1) * std::sin(angle * degree), 1e-4);
    }
}

TEST(Stability, RefusesWhatCannotFloatWithTheFigures)
{
    const auto hull = hullOf(boxShip(8, 4, 1.5));
    const auto refusal = [&](const Condition& condition) {
        return errorOf([&] { return HullStability(hull, condition, 1025); });
    };
    EXPECT_THAT(refusal({Condition::Given::Displacement, 60'000, 0.75}),
                AllOf(HasSubstr("60 t"), HasSubstr("49.2 t")));
    EXPECT_THAT(refusal({.amount = 2}), HasSubstr("fully submerged"));
    EXPECT_THAT(refusal({.amount = 1, .kg = 0.75, .lcg = 30}), HasSubstr("stands on end"));
}

TEST(Stability, SaysWhenSheCapsizes)
{
    const HullStability box = boxAtTenMetres({.kg = 14});
    EXPECT_FALSE(box.curve().equilibriumHeel());
    EXPECT_FALSE(box.curve().maxGz());
    EXPECT_THAT(joined(box.warnings()), HasSubstr("capsizes"));
}

TEST(TabulatedCurve, TakesKgOffKnAndNeverExtrapolates)
{
    LeverTable table{LeverTable::Kind::Kn, steps(0, 5 * degree, 60 * degree)};
    for (const double heel : table.heels)
        table.levers.push_back(5 * std::sin(heel) + std::sin(3 * heel));
    Warnings warnings;
    const RightingCurve curve = tabulatedCurve(table, {.kg = 4.9, .km = 8, .fsc = 0.1}, warnings);
    EXPECT_NEAR(curve.gz(-0.4), std::sin(-1.2), 1e-4);
    EXPECT_NEAR(curve.area(pi / 6), 1.0 / 3, 1e-5);
    EXPECT_NEAR(*curve.maxGzHeel(), pi / 6, 1e-3);
    EXPECT_NEAR(curve.gm(), 3, 1e-12);
    EXPECT_THAT(errorOf([&] { curve.gz(61 * degree); }), HasSubstr("has no value at 61°"));
}

} // namespace evolute::test
