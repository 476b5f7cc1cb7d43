#include "core/geometry/mesh_topology.h"
#include "core/geometry/smooth_surface.h"
#include "core/hull/hull_forms.h"
#include "core/hull/shaping/chines.h"
#include "core/hull/shaping/line_handles.h"
#include "core/hull/shaping/panels.h"
#include "core/hull/shaping/section_figures.h"
#include "core/hull/shaping/soft_drag.h"
#include "core/numerics/steps.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

/// 20 m long, with the keel at z = 0, a chine at (2, 0.5) and the sheer at (2.5, 2), and straight between.
Offsets chinedPrism()
{
    Offsets offsets;
    for (const double x : evenValues(0, 20, 10))
        offsets.stations.push_back({x, {{0, 0}, {1, 0.25}, {2, 0.5, true}, {2.25, 1.25}, {2.5, 2}}});
    return offsets;
}

std::set<PointRef> everyPointOf(const Offsets& offsets)
{
    std::set<PointRef> points;
    for (int i = 0; i < std::ssize(offsets.stations); ++i)
        for (int k = 0; k < std::ssize(offsets.stations[i].points); ++k)
            points.insert({i, k});
    return points;
}

TEST(Transom, CutsAWedgeOffABox)
{
    for (const double rake : {20 * degree, -20 * degree}) {
        Offsets box = gridOf({0, 0.5, 1, 10, 20}, {0, 1, 4}, [](double, double) { return 3; });
        box.transomRake = rake;
        const Hull hull({box});
        const double slope = std::tan(20 * degree);
        EXPECT_TRUE(openEdges(hull.mesh()).empty());
        EXPECT_NEAR(hull.body().volume(), 6 * (20 * 4 - 4 * 4 * slope / 2), 1e-9);
        EXPECT_NEAR(atDraft(hull, 1).waterplaneArea, 6 * (20 - (rake > 0 ? 3 : 1) * slope), 1e-9);
        EXPECT_NEAR(hull.length(), 20, 1e-9);
    }
}

TEST(Transom, LeavesEveryExampleClosedAndRefusesTooMuchRake)
{
    for (const HullForm& form : hullForms()) {
        for (const double rake : {-25.0, 7.0, 30.0}) {
            Offsets offsets = example(form.key).hull.offsets;
            offsets.transomRake = rake * degree;
            EXPECT_TRUE(openEdges(Hull({offsets}).mesh()).empty()) << form.key << rake;
        }
    }
    Offsets stubby = gridOf({0, 4}, {0, 4}, [](double, double) { return 3; });
    stubby.transomRake = 45 * degree;
    EXPECT_THAT(errorOf([&] { validate(stubby); }), HasSubstr("forward of amidships"));
}

TEST(LongLines, AreFoundWithOrWithoutMarkedKnuckles)
{
    Offsets offsets = chinedPrism();
    for (const bool marked : {true, false}) {
        for (Station& station : offsets.stations)
            station.points[2].knuckle = marked;
        const std::vector<LongLine> lines = longLinesOf(offsets);
        ASSERT_EQ(lines.size(), 3);
        EXPECT_EQ(lines[1].at(7), Vec3(7, 2, 0.5));
        EXPECT_EQ(lines[2].at(7), Vec3(7, 2.5, 2));
    }
    EXPECT_EQ(longLinesOf(example("trawler").hull.offsets).size(), 2);
}

TEST(LongLines, AHandleMovesItsLineAndNothingBeyondItsNeighbours)
{
    const Offsets before = chinedPrism();
    Offsets offsets = before;
    std::vector<double> handles{0, 6, 13, 20};
    ASSERT_TRUE(moveHandle(offsets, 1, handles, 2, {13.5, 1.9, 0.8}));
    const std::vector<LongLine> lines = longLinesOf(offsets);
    EXPECT_NEAR((lines[1].at(13.5) - Vec3(13.5, 1.9, 0.8)).norm(), 0, 1e-8);
    EXPECT_EQ(handles[2], 13.5);
    for (std::size_t i = 0; i < offsets.stations.size(); ++i) {
        const Station& station = offsets.stations[i];
        EXPECT_EQ(station.points.front(), before.stations[i].points.front());
        EXPECT_EQ(station.points.back(), before.stations[i].points.back());
        EXPECT_TRUE(station.points[2].knuckle);
        EXPECT_NEAR(sagOf(station, 0, 2) + sagOf(station, 2, 4), 0, 1e-12);
        EXPECT_EQ(station == before.stations[i], station.x <= 6 || station.x == 20) << station.x;
    }
}

TEST(LongLines, AMoveStopsAtTheCentrelineAndAtTheSheer)
{
    for (const Vec3& to : {Vec3(10, -3, 0.5), Vec3(10, 2, 9)}) {
        Offsets offsets = chinedPrism();
        std::vector<double> handles{0, 10, 20};
        EXPECT_FALSE(moveHandle(offsets, 1, handles, 1, to));
        const Vec3 reached = longLinesOf(offsets)[1].at(10);
        EXPECT_NEAR(to.y() < 0 ? reached.y() : reached.z() - 2, 0, 0.01);
        EXPECT_NO_THROW(validate(offsets));
    }
}

TEST(LongLines, RaisingTheSheerOfARoundHullLeavesItsGridAndItsDisplacement)
{
    Offsets offsets = example("cargo-ship").hull.offsets;
    const double volume = atDraft(*hullOf(offsets), 7.5).volume;
    const std::size_t sheer = longLinesOf(offsets).size() - 1;
    std::vector<double> handles{-3, 60, 124};
    ASSERT_TRUE(moveHandle(offsets, sheer, handles, 1, {60, 10, 12}));
    EXPECT_TRUE(isGridded(offsets));
    EXPECT_NEAR(atDraft(*hullOf(offsets), 7.5).volume / volume, 1, 1e-3);
}

TEST(LongLines, RandomMovesLeaveEveryExampleSound)
{
    Dice dice(21);
    for (const HullForm& form : hullForms()) {
        Offsets offsets = example(form.key).hull.offsets;
        for (int round = 0; round < 25; ++round) {
            const std::vector<LongLine> lines = longLinesOf(offsets);
            const auto line = static_cast<std::size_t>(dice.between(0, static_cast<double>(lines.size())));
            std::vector<double> handles = usualHandles(lines[line]);
            const auto handle =
                static_cast<std::size_t>(dice.between(0, static_cast<double>(handles.size())));
            const Vec3 by(dice.between(-1, 1), dice.between(-1, 1), dice.between(-1, 1));
            moveHandle(offsets, line, handles, handle,
                       lines[line].at(handles[handle]) + 0.1 * form.usual.depth * by);
            ASSERT_EQ(errorOf([&] { validate(offsets); }), "(no error)") << form.key << round;
            ASSERT_TRUE(openEdges(hullOf(offsets)->mesh()).empty()) << form.key << round;
        }
    }
}

TEST(LongLines, FairingOneThroughItsHandlesGivesTheParabola)
{
    Offsets offsets = chinedPrism();
    Dice dice(3);
    for (Station& station : offsets.stations)
        station.points[4].z =
            2 + station.x * station.x / 400 + (std::fmod(station.x, 10) == 0 ? 0 : dice.between(-0.05, 0.05));
    fairThroughHandles(offsets, 2, {0, 10, 20});
    for (const Station& station : offsets.stations)
        EXPECT_NEAR(station.points[4].z, 2 + station.x * station.x / 400, 1e-9);
    const std::vector<CombTooth> comb = lineComb(longLinesOf(offsets)[2], 2);
    EXPECT_NEAR(comb[comb.size() / 2].curvature.norm(), 2.0 / 400, 1e-4);
}

TEST(Chines, OneIsAddedOnTheSurfaceAndRoundedOffAgain)
{
    Offsets offsets;
    for (const double x : evenValues(0, 10, 5)) {
        offsets.stations.push_back({x});
        for (const double angle : evenValues(0, pi / 2, 12))
            offsets.stations.back().points.push_back({2 * std::sin(angle), 2 - 2 * std::cos(angle)});
    }
    EXPECT_NEAR(usualChineShare(offsets, 0), 0.5, 0.01);
    ASSERT_EQ(addChine(offsets, 0, 0.5), 1);
    EXPECT_NEAR(hullOf(offsets)->body().volume(), 10 * pi * 2, 0.05);
    straightenBeside(offsets, 1); // half of a regular octagon
    EXPECT_NEAR(hullOf(offsets)->body().volume(), 10 * 4 * std::sqrt(2), 1e-3);
    removeChine(offsets, 1);
    EXPECT_EQ(longLinesOf(offsets).size(), 2);
    EXPECT_THAT(errorOf([&] { removeChine(offsets, 0); }), HasSubstr("only a chine"));
}

TEST(Chines, TheEndSlidesDownTheStemAndUpAgain)
{
    Offsets offsets = example("launch").hull.offsets;
    for (const double height : {0.9, 0.7, 1.2}) {
        std::vector<double> handles = usualHandles(longLinesOf(offsets)[1]);
        const Vec3 end = longLinesOf(offsets)[1].places.back();
        ASSERT_TRUE(moveHandle(offsets, 1, handles, handles.size() - 1, {end.x(), end.y(), height}));
        const std::vector<LongLine> lines = longLinesOf(offsets);
        ASSERT_EQ(lines.size(), 3);
        EXPECT_EQ(lines[1].places.back(), lines[0].at(handles.back()));
        EXPECT_NEAR(lines[1].places.back().z(), height, 2e-3);
        EXPECT_TRUE(openEdges(hullOf(offsets)->mesh()).empty());
    }
}

TEST(SectionFigures, DeadriseAndFlareOfAChinedHull)
{
    Offsets offsets = chinedPrism();
    EXPECT_NEAR(*sectionFigure(offsets, 3, SectionFigure::Deadrise), std::atan(0.25), 1e-12);
    EXPECT_NEAR(*sectionFigure(offsets, 3, SectionFigure::Flare), std::atan(1 / 3.0), 1e-12);
    EXPECT_FALSE(sectionFigure(offsets, 3, SectionFigure::BilgeRadius));
    setSectionFigure(offsets, SectionFigure::Deadrise, {0, 5, 10}, 2, 30 * degree);
    EXPECT_NEAR(offsets.stations[10].points[2].z, 2 * std::tan(30 * degree), 1e-6);
    EXPECT_EQ(offsets.stations[5], chinedPrism().stations[5]);
    setSectionFigure(offsets, SectionFigure::Flare, {0, 5, 10}, 0, 0);
    EXPECT_NEAR(offsets.stations[0].points[2].y, 2.5, 1e-6);
    EXPECT_THAT(errorOf([&] {
                    setSectionFigure(offsets, SectionFigure::Deadrise, {0, 5, 10}, 1, 80 * degree);
                }),
                HasSubstr("the nearest possible is 45"));
}

TEST(SectionFigures, ABilgeRadiusTakesTheAreaOfItsCorner)
{
    Offsets offsets;
    for (const double x : evenValues(0, 10, 4)) {
        offsets.stations.push_back({x, {{0, 0}, {4, 0}}});
        for (const double angle : evenValues(0, pi / 2, 10))
            offsets.stations.back().points.push_back({9 + std::sin(angle), 1 - std::cos(angle)});
        offsets.stations.back().points.insert(offsets.stations.back().points.end(), {{10, 6}, {10, 10}});
    }
    EXPECT_NEAR(*sectionFigure(offsets, 2, SectionFigure::BilgeRadius), 1, 1e-3);
    setSectionFigure(offsets, SectionFigure::BilgeRadius, {2}, 0, 2.5);
    EXPECT_NEAR(hullOf(offsets)->body().sectionArea(5, 10), 200 - 2 * 2.5 * 2.5 * (1 - pi / 4), 0.02);
}

TEST(SectionFigures, CanBeSetOnTheRoundExamples)
{
    for (const char* key : {"trawler", "cargo-ship", "wigley"}) {
        for (const SectionFigure figure : {SectionFigure::Deadrise, SectionFigure::Flare}) {
            Offsets offsets = example(key).hull.offsets;
            const std::vector<int> stations = usualStations(offsets, figure);
            const double wanted = *sectionFigure(offsets, stations[2], figure) + 2 * degree;
            EXPECT_EQ(errorOf([&] { setSectionFigure(offsets, figure, stations, 2, wanted); }), "(no error)")
                << key;
            EXPECT_NEAR(*sectionFigure(offsets, stations[2], figure), wanted, 0.05 * degree) << key;
            EXPECT_NO_THROW(validate(offsets));
        }
    }
}

TEST(SoftDrag, FollowsItsBumpAndStopsAtAKnuckle)
{
    const Offsets before = chinedPrism();
    Offsets offsets = before;
    const std::set<PointRef> dragged{{5, 3}};
    ASSERT_TRUE(dragPoints(offsets, dragged, softWeights(offsets, dragged, {6, 50}), {0.1, 0}, false, 1e-9));
    for (std::size_t i = 0; i < offsets.stations.size(); ++i) {
        const double r = std::min(std::abs(offsets.stations[i].x - 10) / 6, 1.0);
        EXPECT_NEAR(offsets.stations[i].points[3].y, 2.25 + 0.1 * std::pow(1 - r * r, 3), 1e-9);
        for (const int k : {0, 1, 2})
            EXPECT_EQ(offsets.stations[i].points[k], before.stations[i].points[k]);
    }
}

TEST(Fairing, KeepsAnUnmarkedChineSharpAndSmoothsItAlongTheHull)
{
    Offsets offsets = chinedPrism();
    for (Station& station : offsets.stations)
        station.points[2].knuckle = false;
    fair(offsets, everyPointOf(offsets), 0.05);
    EXPECT_NEAR(hullOf(offsets)->body().volume(), 20 * (2 * 0.5 + 4.5 * 1.5), 1e-6);

    offsets = chinedPrism();
    offsets.stations[5].points[2].z += 0.04;
    offsets.stations[4].points[3].y += 0.04;
    fair(offsets, everyPointOf(offsets), 0.05);
    EXPECT_NEAR(offsets.stations[5].points[2].z, 0.5, 0.02);
    EXPECT_NEAR(offsets.stations[4].points[3].y, 2.25, 0.02);
    EXPECT_TRUE(offsets.stations[5].points[2].knuckle);
}

TEST(Fairing, MovesNoExampleFarBetweenItsStations)
{
    for (const HullForm& form : hullForms()) {
        const Offsets before = example(form.key).hull.offsets;
        Offsets offsets = before;
        const double tolerance = form.usual.breadth / 400;
        fair(offsets, everyPointOf(offsets), tolerance);
        const Hull old({before});
        const Hull faired({offsets});
        for (std::size_t i = 0; i + 1 < before.stations.size(); ++i) {
            const double x = (before.stations[i].x + before.stations[i + 1].x) / 2;
            EXPECT_NEAR(faired.body().sectionArea(x, 99), old.body().sectionArea(x, 99),
                        2 * form.usual.breadth * tolerance)
                << form.key << x;
        }
    }
}

TEST(LongLines, RunOverAFinAlongItsRoot)
{
    const Offsets offsets = example("keel-yacht").hull.offsets;
    const std::vector<LongLine> lines = longLinesOf(offsets);
    ASSERT_EQ(lines.size(), 2);
    EXPECT_NEAR(lines[0].at(4.5).z(), 1.3, 0.01);
    EXPECT_LT(*sectionFigure(offsets, 9, SectionFigure::Deadrise), 15 * degree);
}

TEST(Fairing, CanKeepTheDisplacement)
{
    Offsets offsets = gridOf(evenValues(0, 100, 20), evenValues(0, 10, 16), wigleyBreadth);
    offsets.stations[8].points[5].y += 0.3;
    const double volume = atDraft(*hullOf(offsets), 6.25).volume;
    const std::set<PointRef> one{{8, 5}};
    Offsets plain = offsets;
    fair(plain, one, 0.3);
    EXPECT_LT(atDraft(*hullOf(plain), 6.25).volume, volume - 1);
    EXPECT_LE(fairKeepingVolume(offsets, everyPointOf(offsets), 0.3, 6.25), 0.3);
    EXPECT_NEAR(atDraft(*hullOf(offsets), 6.25).volume / volume, 1, 2e-6);
    EXPECT_NEAR(offsets.stations[8].points[5].y, wigleyBreadth(40, 3.125), 0.15);
}

TEST(GaussianCurvature, IsThatOfASphereACylinderAndATwistedPlate)
{
    const auto curvatureAt = [](const Offsets& offsets, const Vec3& place) {
        const Hull hull({offsets});
        const SmoothSurface surface = smoothSurfaceOf(hull.mesh(), hull.edges());
        const auto nearest = std::ranges::min_element(
            surface.mesh.vertices, {}, [&](const Vec3& vertex) { return (vertex - place).norm(); });
        return gaussianCurvature(surface)[nearest - surface.mesh.vertices.begin()];
    };
    const std::vector<double> places = evenValues(-2, 2, 20);
    EXPECT_NEAR(
        curvatureAt(gridOf(places, places, [](double x, double z) { return std::sqrt(25 - x * x - z * z); }),
                    {0, 5, 0}),
        1 / 25.0, 1e-3);
    EXPECT_NEAR(curvatureAt(gridOf(places, places, [](double, double z) { return std::sqrt(25 - z * z); }),
                            {0, 5, 0}),
                0, 1e-4);
    EXPECT_NEAR(
        curvatureAt(gridOf(places, places, [](double x, double z) { return 5 + 0.2 * x * z; }), {0, 5, 0}),
        -0.04, 1e-3);
}

} // namespace
} // namespace evolute::test
