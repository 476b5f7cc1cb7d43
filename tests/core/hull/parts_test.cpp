#include "core/hull/parts/loose_parts.h"
#include "core/hull/parts/part_edits.h"
#include "core/hull/parts/part_shapes.h"
#include "core/hull/parts/usual_parts.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/project/file/project_file.h"
#include "core/project/resizing.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

/// A box 20 × 6 × 3 m.
HullShape boxWith(std::vector<Part> parts)
{
    return {.offsets = gridOf({0, 10, 20}, {0, 1.5, 3}, [](double, double) { return 3; }),
            .parts = std::move(parts)};
}

const Part house{.name = "House", .low = {6, -2, 2.5}, .high = {12, 2, 5}};
const Part fin{.name = "Fin", .low = {1, -0.2, -0.5}, .high = {4, 0.2, 0.5}};

} // namespace

TEST(Parts, EachShapeHasTheVolumeOfItsFormula)
{
    using enum Part::Shape;
    const auto volume = [](const Part& part) { return volumeOf(meshOf(part)); };
    const Vec3 high(4, 2, 3);
    EXPECT_NEAR(volume({.high = high}), 24, 1e-12);
    EXPECT_NEAR(volume({.shape = Bulb, .high = high}), 4 * pi, 1e-9);
    for (const int axis : {0, 1, 2})
        EXPECT_NEAR(volume({.shape = Cylinder, .high = high, .axis = axis}), 6 * pi, 1e-9);
    const Polyline2 ell{{0, 0}, {0, 2}, {1, 2}, {1, 1}, {4, 1}, {4, 0}};
    EXPECT_NEAR(volume(withOutline({.shape = PlanOutline, .high = high, .taper = 0.5}, ell)),
                5 * 3 * (1 + 0.5 + 0.25) / 3, 1e-12);
    // The outline's centroid is at x = 1.7, where the breadth is 0.5 + 0.5 × 1.7 / 4 of the full one.
    EXPECT_NEAR(volume(withOutline(
                    {.shape = ProfileOutline, .high = high, .taper = 0.5, .narrowEnd = Part::End::Aft}, ell)),
                5 * 2 * 0.7125, 1e-12);
    // The integral of the NACA thickness is 0.6809 of chord × thickness.
    EXPECT_NEAR(volume({.shape = Foil, .high = {4, 0.4, 3}, .taper = 0.5, .sweep = 1}) /
                    (0.6809 * 1.6 * 1.75),
                1, 0.004);
}

TEST(Parts, OverlapsCountOnceAndTheFormStaysTheHulls)
{
    const Hull ship(boxWith({house, fin}));
    EXPECT_NEAR(ship.body().volume(), 360 + 48 + 0.6, 1e-6);
    const Hydrostatics afloat = hydrostaticsAt(ship, ship.waterplane(1.5), 1000);
    EXPECT_NEAR(*afloat.volume, 180.6, 1e-6);
    EXPECT_NEAR(*afloat.wettedSurface, 120 + 52 * 1.5 + 6.8 * 0.5, 1e-6);
    for (const Value coefficient : {afloat.cb, afloat.cp, afloat.cm, afloat.cw})
        EXPECT_NEAR(*coefficient, 1, 1e-12);
    EXPECT_EQ(lowestDeckHeight(ship), 3);
    EXPECT_EQ(mainDimensions({}, ship), (MainDimensions{20, 6, 3, 0}));
}

TEST(Parts, RolesTwinsAndSwitches)
{
    Part well{
        .name = "Well", .role = Part::Role::Deducted, .low = {2, 1, 0}, .high = {4, 2, 3}, .mirrored = true};
    EXPECT_NEAR(atDraft(Hull(boxWith({well})), 1).waterplaneArea, 116, 1e-7);
    EXPECT_TRUE(Hull(boxWith({well})).isSymmetric());
    well.mirrored = false;
    EXPECT_NEAR(atDraft(Hull(boxWith({well})), 1).buoyancyCentre.y(), -3.0 / 118, 1e-9);
    EXPECT_FALSE(Hull(boxWith({well})).isSymmetric());
    well.enabled = false;
    EXPECT_NEAR(Hull(boxWith({well})).body().volume(), 360, 1e-9);
    const Part wide{.low = {15, -9, 0}, .high = {30, 9, 4}, .withinDeckEdge = true};
    EXPECT_NEAR(Hull(boxWith({wide})).body().volume(), 390, 1e-6);
    EXPECT_THAT(errorOf([] {
                    Hull(boxWith({{.role = Part::Role::Deducted, .low = {-1, -4, -1}, .high = {21, 4, 4}}}));
                }),
                HasSubstr("leave nothing"));
}

TEST(Parts, TheWindSeesEachPlaceOnceAndThroughGaps)
{
    const Part sail{.role = Part::Role::Windage, .low = {10, -0.1, 4}, .high = {22, 0.1, 6}};
    const Hull ship(boxWith({house, sail}));
    EXPECT_NEAR(ship.body().volume(), 408, 1e-6);
    const Windage wind = windageOf(sideViewOf(ship), {}, ship.waterplane(1));
    EXPECT_NEAR(wind.area, 40 + 12 + 24 - 2, 1e-9);
    EXPECT_NEAR(wind.centre.y(), (40 * 2 + 12 * 4 + 24 * 5 - 2 * 4.5) / 74, 1e-9);
}

TEST(Parts, ADeckhouseRightsTheShipAndHoldsATank)
{
    // On its side, the 162 m³ under water fill the hull to y = −0.5 and the house over 1.5 m of its breadth.
    const auto ship = std::make_shared<const Hull>(boxWith({{.low = {7, -2, 3}, .high = {13, 2, 5}}}));
    const HullStability stability(
        ship, {.given = Condition::Given::Displacement, .amount = 168'000, .kg = 1.5}, 1000);
    EXPECT_NEAR(stability.curve().gz(pi / 2), 18 * 2.5 / 168, 1e-7);
    const auto spaces = tankSpaces(ship, {{.name = "Tank", .low = {10, -3, 2}, .high = {15, 3, 9}}});
    EXPECT_NEAR(spaces->spaces[0].body->volume(), 30 + 24, 1e-6);
}

TEST(Parts, TheUsualOnesFitEveryExampleAndAreSaved)
{
    for (const HullForm& form : hullForms()) {
        SCOPED_TRACE(form.key.toStdString());
        Project project = example(form.key);
        project.hull.parts.clear();
        const Hull bare(project.hull);
        const std::vector<Part> parts = usualParts(bare, project.designDraft);
        for (const Part& part : parts) {
            project.hull.parts = {part};
            const double change = Hull(project.hull).body().volume() - bare.body().volume();
            const double own = volumeOf(meshOf(part));
            EXPECT_GE((part.role == Part::Role::Deducted ? -change : change), -1e-6 * own) << part.name;
            EXPECT_LE(std::abs(change), part.role == Part::Role::Windage ? 0 : own * (1 + 1e-6)) << part.name;
        }
        project.hull.parts = parts;
        project.hull.parts.push_back(meshPart("Mesh", boxMesh({1, 0, 1}, {2, 1, 2})));
        EXPECT_EQ(parseProject(projectText(project)), project);
        EXPECT_NO_THROW(Hull{project.hull});
    }
}

TEST(Parts, DragsKeepSymmetryAndStopAtAFault)
{
    const Part plan = withOutline({.shape = Part::Shape::PlanOutline}, {{0, -1}, {4, -1}, {4, 1}, {0, 1}});
    const PartHandle corner{PartHandle::Kind::Corner, {}, 2};
    EXPECT_EQ(dragged(plan, corner, {1.02, -0.5, 0}, 0.1).outline,
              (Polyline2{{0, -1}, {5, -0.5}, {5, 0.5}, {0, 1}}));
    EXPECT_FALSE(isSymmetric(dragged(plan, corner, {1, -0.5, 0}, 0.1, true)));
    EXPECT_THAT(errorOf([&] { dragged(plan, corner, {0, -2, 0}, 0.1); }), HasSubstr("crosses itself"));
    EXPECT_EQ(dragged(house, {PartHandle::Kind::Side, {}, 1, true}, {0, 0.5, 0}, 0.1).low.y(), -2.5);
    EXPECT_EQ(withSideAt(house, 0, false, 14).high.x(), 20);
}

TEST(Parts, ExamplesSavedWithoutThemGiveWhatTheyGave)
{
    // The figures are those that the program printed before it had parts.
    for (const auto& [name, displacement, gm, lever] :
         {std::tuple("trawler", 233.135088, 0.8170944, 0.0081673),
          {"keel-yacht", 5.868715, 1.1047045, 0.8067642}}) {
        const Project project = loadProject(QStringLiteral(EVOLUTE_SAMPLES "/format-2-%1.evolute").arg(name));
        const HullStability ship(std::make_shared<const Hull>(project.hull, project.perpendiculars),
                                 project.condition, project.density);
        EXPECT_TRUE(project.hull.parts.empty());
        EXPECT_NEAR(ship.ship().displacement() / tonne, displacement, 1e-5);
        EXPECT_NEAR(ship.ship().gm(), gm, 1e-6);
        EXPECT_NEAR(ship.curve().gz(70 * degree), lever, 1e-6);
    }
}

TEST(Parts, OneThatHangsInTheAirIsPointedOut)
{
    HullShape box{gridOf({0, 20}, {0, 4}, [](double, double) { return 3; })};
    box.parts = {{.name = "Flush", .low = {2, -1, 4}, .high = {6, 1, 6}},
                 {.name = "On top of it", .low = {3, -1, 5.5}, .high = {5, 1, 7}},
                 {.name = "Aloft", .low = {10, -1, 4.5}, .high = {14, 1, 6}}};
    EXPECT_EQ(looseParts(Hull(box)), std::set{2});
}

} // namespace evolute::test
