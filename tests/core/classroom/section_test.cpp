#include "core/classroom/floater.h"
#include "core/classroom/section_shapes.h"
#include "core/classroom/swing.h"
#include "core/geometry/polygon.h"
#include "core/hydrostatics/floating_section.h"
#include "tests/shapes.h"
#include "tests/support.h"

namespace evolute::test {

namespace {

/// Star-shaped, so it never crosses itself; often with hollows that part the waterline.
Outline randomPolygon(Dice& dice)
{
    Polyline2 corners;
    const std::size_t count = 4 + dice.below(12);
    for (std::size_t i = 0; i < count; ++i)
        corners.emplace_back(
            dice.between(0.3, 2) *
            acrossAt(2 * pi * (static_cast<double>(i) + dice.between(0, 0.8)) / static_cast<double>(count)));
    return {corners};
}

double randomDraft(Dice& dice, const Outline& section)
{
    return std::lerp(boundsOf(section).min().y(), boundsOf(section).max().y(), dice.between(0.1, 0.9));
}

} // namespace

TEST(Rectangle, BothMethodsGiveBansWorkedValues)
{
    for (const auto& [draft, heel, by, bz, my, mz] :
         {std::array{0.3, 45.0, 0.717029, 0.382971, 0.334058, 0.765942},
          {0.3, 60.90029, 0.814286, 0.513333, 0.210284, 0.849512},
          {1.2, 17.1759, 0.103889, 0.616056, -0.009925, 0.984278},
          {1.2, 45.0, 0.196151, 0.667349, 0.080635, 0.782865}}) {
        const Centres general = sectionCurves(trapezoid(2.2, 1.54, 1), draft).at(heel * degree);
        const ExactRectangle::Points exact = ExactRectangle{2.2, 1.54, draft}.at(heel * degree);
        for (const Vec2& b : {general.b, exact.b})
            EXPECT_LT((b - Vec2(by, bz)).norm(), 2e-6) << draft << ' ' << heel;
        for (const Vec2& m : {general.m(), exact.m})
            EXPECT_LT((m - Vec2(my, mz)).norm(), 2e-6) << draft << ' ' << heel;
    }
}

TEST(Rectangle, ClosedFormsAndTheGeneralMethodAgreeOnRandomOnes)
{
    Dice dice(6);
    for (int trial = 0; trial < 200; ++trial) {
        const double depth = dice.between(0.2, 5);
        const ExactRectangle rectangle{dice.between(0.2, 8), depth, depth * dice.between(0.02, 0.98)};
        const MetacentricCurves curves =
            sectionCurves(trapezoid(rectangle.breadth, depth, 1), rectangle.draft);
        ASSERT_LT(greatestDifference(rectangle, curves), 1e-9) << trial;
        const double heel = dice.between(-pi, pi);
        ASSERT_LT((curves.at(heel).m() - rectangle.at(heel).m).norm(), 1e-9) << trial;

        const std::vector<Centres> cusps = cuspsOf(curves);
        ASSERT_EQ(cusps.size(), rectangle.hasSwallowtails() ? 16U : 8U) << trial;

        if (rectangle.hasSwallowtails()) {
            EXPECT_NEAR(cusps[1].heel, rectangle.firstCornerHeel(), 1e-8);
            EXPECT_NEAR(cusps[2].heel, pi / 4, 1e-7);
            EXPECT_NEAR(cusps[3].heel, rectangle.secondCornerHeel(), 1e-8);
        }
    }
}

TEST(Rectangle, ThePrintedEquationsHold)
{
    for (const double draft : {0.3, 1.2}) {
        const ExactRectangle box{2.2, 1.54, draft};
        const MetacentricCurves curves = sectionCurves(trapezoid(2.2, 1.54, 1), draft);
        const Vec2 first = curves.at(10 * degree).m();
        EXPECT_NEAR(27 * box.p() * std::pow(first.x(), 2), 8 * std::pow(first.y() - draft / 2 - box.p(), 3),
                    1e-12);
        const Vec2 third = curves.at(75 * degree).m();
        EXPECT_NEAR(27 * box.q() * std::pow(third.y() - 0.77, 2),
                    8 * std::pow(box.sideOffset() - box.q() - third.x(), 3), 1e-12);

        const auto turned = [&](const Vec2& point) {
            return Vec2(acrossAt(pi / 4).dot(point - box.hyperbolaOrigin()),
                        upAt(pi / 4).dot(point - box.hyperbolaOrigin()));
        };
        const Vec2 b = turned(curves.at(30 * degree).b);
        const Vec2 m = turned(curves.at(30 * degree).m());
        EXPECT_NEAR(b.y() * b.y() - b.x() * b.x(), box.a() * box.a(), 1e-12);
        EXPECT_NEAR(std::cbrt(m.y() * m.y()) - std::cbrt(m.x() * m.x()), std::cbrt(4 * box.a() * box.a()),
                    1e-12);
    }
    EXPECT_TRUE(encloses(swallowtailRegion(3), {2.2 / 1.54, 1.2 / 1.54}));
    EXPECT_FALSE(encloses(swallowtailRegion(3), {2.2 / 1.54, 0.7 / 1.54}));
}

TEST(FloatingSection, NormalsTouchTheEvoluteOnRandomPolygons)
{
    Dice dice(7);
    for (int trial = 0; trial < 100; ++trial) {
        const Outline section = randomPolygon(dice);
        const MetacentricCurves curves = sectionCurves(section, randomDraft(dice, section));
        const double heel = dice.between(-pi, pi);
        constexpr double step = 1e-6;
        const Centres before = curves.at(heel - step);
        const Centres after = curves.at(heel + step);
        const Centres at = curves.at(heel);
        // B moves along the water by BM·dφ, and M only along the normal.
        ASSERT_LT(((after.b - before.b) / (2 * step) - at.bm * acrossAt(heel)).norm(), 1e-6 * (1 + at.bm))
            << trial;
        ASSERT_NEAR((after.m() - before.m()).dot(acrossAt(heel)) / (2 * step), 0, 1e-5 * (1 + at.bm))
            << trial;
    }
}

TEST(FloatingSection, CuspsAndEquilibriaMatchAFineSearch)
{
    Dice dice(8);
    for (int trial = 0; trial < 12; ++trial) {
        const Outline section = randomPolygon(dice);
        const MetacentricCurves curves = sectionCurves(section, randomDraft(dice, section));
        const Vec2 g(dice.between(-0.2, 0.2), dice.between(-0.2, 0.2));
        constexpr int count = 36000;
        std::vector<Centres> fine;
        fine.reserve(count);
        for (int i = 0; i < count; ++i)
            fine.push_back(curves.at(2 * pi * i / count));
        std::size_t extremes = 0;
        std::size_t zeros = 0;
        for (int i = 0; i < count; ++i) {
            const Centres& next = fine[(i + 1) % count];
            extremes += (next.bm - fine[i].bm) * (fine[(i + 2) % count].bm - next.bm) < 0 ? 1 : 0;
            zeros += fine[i].gz(g) * next.gz(g) < 0 ? 1 : 0;
        }
        EXPECT_EQ(cuspsOf(curves).size(), extremes) << trial;
        EXPECT_EQ(equilibriaOf(curves, g).size(), zeros) << trial;
        for (const Equilibrium& one : equilibriaOf(curves, g))
            EXPECT_EQ(one.stable, one.centres.gm(g) > 0);
    }
}

TEST(FloatingSection, TheTrueEllipseIsTheLimitOfPolygonsAndACircleIsNeutral)
{
    const MetacentricCurves exact = ellipseCurves(3, 2, 0.7);
    const MetacentricCurves faceted = sectionCurves(ellipseOutline(3, 2), 0.7);
    for (const double heel : {0.0, 0.6, 2.0, -1.3}) {
        EXPECT_LT((exact.at(heel).m() - faceted.at(heel).m()).norm(), 5e-4);
        EXPECT_LT((exact.at(heel).f - faceted.at(heel).f).norm(), 5e-4);
    }
    EXPECT_EQ(cuspsOf(exact).size(), 4U);
    EXPECT_EQ(cuspsOf(faceted, 0.01).size(), 4U);
    EXPECT_TRUE(cuspsOf(ellipseCurves(2, 2, 0.7)).empty());
    EXPECT_TRUE(equilibriaOf(ellipseCurves(2, 2, 0.7), {0, 1}).empty());
}

TEST(FloatingSection, SeparateHullsAndHolesFollowTheParallelAxisRule)
{
    const Polyline2 right{{2, 0}, {3, 0}, {3, 2}, {2, 2}};
    const Polyline2 left{{-2, 0}, {-3, 0}, {-3, 2}, {-2, 2}};
    const MetacentricCurves twins = sectionCurves({right, left}, 1);
    EXPECT_NEAR(twins.at(0).bm, 1.0 / 12 + 2.5 * 2.5, 1e-12);
    EXPECT_LT((twins.at(pi / 2).b - Vec2(2.5, 1)).norm(), 1e-12);
    EXPECT_NEAR(twins.at(pi / 2).bm, 0, 1e-12);

    const Polyline2 hole{{-1, 0.5}, {1, 0.5}, {1, 1.5}, {-1, 1.5}};
    EXPECT_NEAR(sectionCurves({trapezoid(4, 2, 1)[0], hole}, 1).at(0).bm, (64.0 - 8) / 12 / 3, 1e-12);
}

TEST(FloatingSection, ABoxShipHasHerSectionsCurves)
{
    const ExactRectangle rectangle{6, 4, 1};
    EXPECT_LT(greatestDifference(rectangle, hullCurves(hullOf(boxShip(30, 6, 4)), 1)), 1e-7);
}

TEST(FloatingSection, FaultsAreNamedWithTheirPlace)
{
    EXPECT_THAT(errorOf([] {
                    sectionCurves({{{0, 0}, {2, 2}, {2, 0}, {0, 2}}}, 1);
                }),
                HasSubstr("crosses itself at (1 m, 1 m)"));
    EXPECT_THAT(errorOf([] { sectionCurves(trapezoid(2, 1, 1), 1); }), HasSubstr("the top at 1 m"));
    EXPECT_THAT(errorOf([] { sectionCurves({{{0, 0}, {1, 1}, {2, 2}}}, 1); }), HasSubstr("no area"));
}

TEST(Floater, WedgesShiftBAndTheDryPartScalesToIt)
{
    const Floater floater = floaterOf({.shape = Exhibit::Shape::Trapezoid}, {});
    const Centres heeled = floater.curves.at(40 * degree);
    const SectionPart in = immersedWedge(floater, heeled);
    const double share = momentsOf(in.outline).area() / momentsOf(wetPart(floater, heeled).outline).area();
    EXPECT_LT(
        (share * (*in.centroid - *emergedWedge(floater, heeled).centroid) - (heeled.b - floater.upright.b))
            .norm(),
        1e-12);
    EXPECT_LT((complementOf(floater).dry(heeled.b) - *dryPart(floater, heeled).centroid).norm(), 1e-12);
}

TEST(Floater, AStationStaysSymmetricAsAPolygon)
{
    const Hull hull(example("trawler").hull);
    for (const Outline& outline : {sternView(hull, 12), ellipseOutline(3, 2)}) {
        const Polyline2 corners = editablePolygon(outline);
        EXPECT_LE(corners.size(), 16U);
        EXPECT_NEAR(momentsOf({corners}).centroid().x(), 0, 1e-12);
        EXPECT_NEAR(signedArea(corners) / signedArea(outline[0]), 1, 0.06);
    }
}

TEST(Floater, LidoNinesRowsTurnIntoShipAxes)
{
    const Centres at = tabulatedCentres(lido9()).at(31 * degree);
    EXPECT_LT((at.b - Vec2(1.358, 1.605)).norm(), 1e-3);
    EXPECT_LT((at.m() - Vec2(0.285, 3.464)).norm(), 1e-3);
}

TEST(Swing, EndsAtTheWallSidedLollCornerDownOrCapsized)
{
    const double loll = std::atan(std::sqrt(2 * 0.05 / 0.48));
    EXPECT_NEAR(swingToRest(sectionCurves(trapezoid(2.4, 2, 1), 1), {0, 1.03}, 0).back(), loll, 1e-9);
    EXPECT_NEAR(swingToRest(sectionCurves(trapezoid(1, 1, 1), 0.5), {0, 0.5}, 0).back(), pi / 4, 1e-9);
    const MetacentricCurves raft = sectionCurves(trapezoid(2.2, 1.3, 1), 0.6);
    EXPECT_EQ(swingToRest(raft, {0, 0.65}, 80 * degree).back(), 0);
    EXPECT_EQ(swingToRest(raft, {0, 0.65}, 100 * degree).back(), pi);
}

} // namespace evolute::test
