#include "core/project/file/project_file.h"
#include "core/project/file/recovery.h"
#include "core/project/resizing.h"
#include "core/project/variants.h"
#include "tests/support.h"

#include <QDir>

namespace evolute::test {

TEST(ProjectFile, TheExamplesAreWhatTheFormulasGive)
{
    for (const HullForm& form : hullForms())
        EXPECT_TRUE(loadProject(EVOLUTE_SOURCE "/resources/examples/" + form.key + ".evolute") ==
                    example(form.key))
            << form.key;
}

TEST(ProjectFile, OpensTheSamplesOfFormatVersion1)
{
    const Project project = loadProject(EVOLUTE_SAMPLES "/format-1-offsets.evolute");
    EXPECT_EQ(project.name, "Pråm <1>");
    EXPECT_EQ(project.perpendiculars, (Perpendiculars{0.5, 9.5}));
    EXPECT_EQ(project.designDraft, 1);
    EXPECT_EQ(project.density, 1000);
    EXPECT_EQ(project.units, UnitSystem::Imperial);
    EXPECT_EQ(project.condition,
              (Condition{Condition::Given::Displacement, 30'000, 1.2, 4.9, 0.05, 0.02, 0.01}));
    const std::vector<OffsetPoint> points{{0, 0}, {2, 0.5, true}, {2, 2}};
    EXPECT_EQ(project.hull.offsets,
              (Offsets{{{0, points, 0.1}, {10, points}}, {0, 1, 2}, SurfaceKind::Linear, true}));
    const Scan& scan = project.scans.at(0);
    EXPECT_EQ(scan, (Scan{"Plan",
                          scan.image,
                          {{{1, 30.5}, 0, {}}},
                          false,
                          "ft",
                          {{Trace::Kind::Station, "Aft", {{1, 2}, {3, 4.5}}, 2.5, 3, 0.5, Vec2(7, 8)}}}));
    EXPECT_TRUE(scan.image.startsWith("\x89PNG"));

    EXPECT_EQ(*loadProject(EVOLUTE_SAMPLES "/format-1-mesh.evolute").hull.mesh, boxShip(8, 4, 1.5));
}

TEST(ProjectFile, OpensTheSampleOfFormatVersion2)
{
    const Project project = loadProject(EVOLUTE_SAMPLES "/format-2.evolute");
    EXPECT_EQ(project.topsides, (Topsides{{{"Vent", {1, 2, 3}, false}}, {{0, 3}, {4, 3.5}}}));
    EXPECT_EQ(project.particulars,
              (Particulars{.floodingAngle = 0.7, .speed = 5, .shiftedMass = 800, .sharpBilge = true}));
    Sailing sailing{prototypeBoat(),
                    true,
                    {2, 7},
                    SpeedPolar{{{5, {1, 2}, {3, 4}}}},
                    "Sloop",
                    {{0.1, 0.2}, {0.3, -3}, 1e9, 9000, 600, 50, 4, 7200},
                    {EVOLUTE_SAMPLES "/wind.nc"}};
    sailing.boat.heelLimit = 0.4;
    sailing.boat.foil = FoilModel::Naca0015;
    EXPECT_TRUE(project.sailing == sailing);
    EXPECT_EQ(project.rules.sets().at(1).criteria.at(0).limit.plus, 0.6);
    EXPECT_EQ(project.booklet, (Booklet{LeverTable::Kind::Gz,
                                        {{9000, 2.5, {}}},
                                        {{0.1, {0.05}}, {0.2, {Value()}}},
                                        1.5,
                                        1,
                                        1.6,
                                        0.02,
                                        {.length = 9}}));
    EXPECT_EQ(project.loading, (Loading{{{"Hull", 5000, 5, {}, 1}},
                                        {{"Fuel", {1, -1, 0}, {2, 1, 1}, 850, 0.98, Tank::Kind::Cargo}},
                                        {{"Out", {{"Crew", 200, 4, 0.5, 2, 30}}, {0.5}}}}));
    EXPECT_EQ(project.inclining,
              (IncliningTest{{"y", "v", "d", "p", "w", "i", "a", "r"},
                             0.6,
                             0.5,
                             1010,
                             false,
                             {9, 4, 2, 0.3, 0.1, 1025, 9000, 2.5, 4.8, 7000},
                             {{"Aft", 2}},
                             {{100, 1.5, {}, {{0.04, false}}}},
                             {{"Day", 1, 0.5, {}, 850}},
                             {{{"Raft", 40, 3, {}, 2}, IncliningTest::Correction::Kind::Missing}}}));
    EXPECT_TRUE(parseProject(projectText(project)) == project);
}

TEST(ProjectFile, OpensTheSampleOfFormatVersion3)
{
    const Project project = loadProject(EVOLUTE_SAMPLES "/format-3.evolute");
    EXPECT_EQ(project.hull.deckLine, (Polyline2{{0, 1.5}, {10, 1.8}}));
    EXPECT_EQ(project.topsides.openings.at(0).kind, Opening::Kind::Weathertight);
    EXPECT_EQ(project.particulars,
              (Particulars{.lengthOverall = 10.5, .ruleLength = 9.6, .areaCategory = 2}));
    EXPECT_EQ(project.limitTrims, (std::vector{-0.02, 0.0}));
    EXPECT_EQ(project.variants.at(1).ship->hull.offsets.transomRake, 0.25);
    EXPECT_EQ(project.booklet->name, "Tug");
    EXPECT_EQ(project.bookletRules().names, QStringList{"imo-supply"});
    EXPECT_EQ(project.scans.at(0).traces.at(0).rules, QStringList{"mca-sailing"});
    EXPECT_TRUE(project.inclining.pendulums.at(0).readsTangents);
    EXPECT_EQ(project.scans.at(0).style, (AxisStyle{AxisStyle::Layout::Ticks, {false, true}}));
    EXPECT_EQ(project.scans.at(0).traces.at(1).scale, (Trace::Scale{0.5, 0, 4}));
    EXPECT_EQ(project.roll, (RollSettings{.windArm = 0.2, .damping = 0.05}));
    EXPECT_EQ(project.incliningPlan, (IncliningPlan{.gm = 1.5, .rollFactor = 1}));
    EXPECT_TRUE(parseProject(projectText(project)) == project);

    const Project bare{.name = "Neither hull nor table"};
    EXPECT_TRUE(parseProject(projectText(bare)) == bare);
}

TEST(ProjectFile, RefusesDamageAndNewerVersionsByName)
{
    const Folder folder;
    const QByteArray good = projectText(example("barge"));
    const auto refusal = [&](const QByteArray& bytes) {
        return errorOf([&] { loadProject(folder.write("ship.evolute", bytes)); });
    };
    EXPECT_THAT(refusal(good.left(good.size() / 2)),
                AllOf(HasSubstr("ship.evolute"), HasSubstr("damaged: line ")));
    EXPECT_THAT(refusal(QByteArray(good).replace("\"version\": 3", "\"version\": 99")),
                HasSubstr("version 99, from a newer"));
    EXPECT_THAT(refusal(QByteArray(good).replace("\"x\": 4,", "\"x\": \"4\",")),
                HasSubstr("hull.stations[1].x must be a number"));
    EXPECT_THAT(refusal(QByteArray(good).replace("\"kg\"", "\"vcg\"")), HasSubstr("condition.kg is missing"));
    EXPECT_THAT(refusal("[]"), HasSubstr("damaged"));
}

TEST(Recovery, OffersOnlyCopiesThatNobodyHolds)
{
    const Folder folder;
    {
        const RecoveryFile held(folder.path("copies"));
        held.store(example("barge"), "barge.evolute");
        EXPECT_EQ(RecoveryFile::findAbandoned(folder.path("copies")), nullptr);
    }
    const auto found = RecoveryFile::findAbandoned(folder.path("copies"));
    ASSERT_NE(found, nullptr);
    EXPECT_TRUE(found->project() == example("barge"));
    EXPECT_EQ(found->originalPath(), "barge.evolute");
}

TEST(NewProject, EveryFormHasTheDimensionsThatWereAskedFor)
{
    for (const HullForm& form : hullForms()) {
        const Project project = newProject(form, {12, 4, 2.4, 0.9});
        const MainDimensions found = mainDimensions(project, Hull(project.hull, project.perpendiculars));
        EXPECT_NEAR(found.breadth, 4, 0.0005) << form.key;
        EXPECT_NEAR(found.depth, 2.4, 0.0005) << form.key;
        EXPECT_EQ(project.particulars.sharpBilge, form.key == "launch");
    }
}

TEST(ProjectFile, KeepsTheSettingsOfTheRollAndOfThePlanner)
{
    Project project = exampleProject("barge");
    project.roll = {.windArm = 0.2,
                    .gustLasts = 4,
                    .startHeel = -0.1,
                    .waveHeight = 1.5,
                    .wavePeriod = 7,
                    .damping = 0.04,
                    .quadraticDamping = 0.3,
                    .duration = 90};
    project.incliningPlan = {8e5, 1.2, 5, 0.04, 0.2, 12, 9, 2};
    EXPECT_EQ(parseProject(projectText(project)), project);
}

} // namespace evolute::test
