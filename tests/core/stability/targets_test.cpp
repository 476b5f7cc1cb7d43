#include "core/hydrostatics/targets.h"
#include "core/project/hull_brief.h"
#include "core/project/resizing.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

Hydrostatics figuresAt(const HullShape& shape, const Project& project)
{
    const Hull hull(shape, project.perpendiculars);
    return hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density);
}

TEST(Targets, RandomOnesAreMetToATenthOfAPerCentOnEveryExample)
{
    Dice dice(8);
    for (const HullForm& form : hullForms()) {
        const Project project = example(form.key);
        const Hydrostatics now = figuresAt(project.hull, project);
        for (int chosen = 1; chosen < 16; ++chosen) {
            const Targets all{project.designDraft, *now.displacement * dice.between(0.95, 1.05),
                              *now.lcb + form.usual.length * dice.between(-0.01, 0.01),
                              *now.cp + dice.between(-0.015, 0.015), *now.kmt * dice.between(0.96, 1.04)};
            Targets targets{.draft = all.draft};
            for (int k = 0; k < 4; ++k)
                if ((chosen >> k & 1) != 0)
                    targets.*targetFigures[k].wanted = all.*targetFigures[k].wanted;
            const Reshaped result = reshaped(project.hull, project.perpendiculars, project.density, targets);
            EXPECT_EQ(result.shortfall, "") << form.key << chosen;
            const Hydrostatics met = figuresAt(result.shape, project);
            for (const auto& [wanted, found] : targetFigures)
                EXPECT_NEAR(*(met.*found) / (targets.*wanted).value_or(*(met.*found)), 1, 1e-3)
                    << form.key << chosen;
            EXPECT_NEAR(boundsOf(result.shape).sizes().x(), boundsOf(project.hull).sizes().x(), 1e-9);
        }
    }
}

TEST(Targets, ABoxCanOnlyWidenAndSaysHowNearItCame)
{
    const HullShape box{gridOf({0, 50, 100}, {0, 10, 20}, [](double, double) { return 10; })};
    const Reshaped wider = reshaped(box, {}, 1000, {.draft = 10, .displacement = 22e6});
    EXPECT_NEAR(boundsOf(wider.shape).sizes().y(), 22, 1e-3);
    EXPECT_NEAR(wider.greatestMove, 1, 0.01);
    EXPECT_THAT(reshaped(box, {}, 1000, {.draft = 10, .displacement = 22e6, .keepsBreadth = true})
                    .shortfall.toStdString(),
                AllOf(HasSubstr("out of reach at this breadth"), HasSubstr("20000 t in place of 22000 t")));
    EXPECT_THAT(errorOf([&] { reshaped(box, {}, 1000, {.draft = 21, .displacement = 22e6}); }),
                HasSubstr("between the keel"));
}

TEST(Targets, TwinHullsSlimAboutTheirOwnKeels)
{
    const Project project = example("catamaran");
    const Reshaped slim =
        reshaped(project.hull, project.perpendiculars, project.density,
                 {.draft = project.designDraft, .displacement = 32e3, .keepsBreadth = true});
    EXPECT_EQ(slim.shortfall, "");
    for (const Station& station : slim.shape.offsets.stations)
        EXPECT_NEAR(station.points[6].y, 2.9, 1e-3) << station.x;
}

TEST(Targets, AMeshIsReshapedToo)
{
    Project project = example("trawler");
    project.hull = {.mesh = std::make_shared<const Mesh>(hullOf(project.hull.offsets)->mesh())};
    const Targets targets{.draft = project.designDraft, .displacement = 200e3, .lcb = 11.3};
    const Hydrostatics met =
        figuresAt(reshaped(project.hull, project.perpendiculars, project.density, targets).shape, project);
    EXPECT_NEAR(*met.displacement, 200e3, 20);
    EXPECT_NEAR(*met.lcb, 11.3, 1e-3);
}

TEST(Targets, ALockLeavesTheStationThatIsBeingShaped)
{
    const Project project = example("launch");
    const double displacement = *figuresAt(project.hull, project).displacement;
    Reshaper lock(project.hull, project.perpendiculars, project.density,
                  {.draft = project.designDraft, .displacement = displacement}, 3.6);
    HullShape dragged = project.hull;
    dragged.offsets.stations[4].points[2].z += 0.1;
    const HullShape held = lock.solve(dragged).shape;
    EXPECT_EQ(held.offsets.stations[4], dragged.offsets.stations[4]);
    EXPECT_NEAR(*figuresAt(held, project).displacement / displacement, 1, 1e-4);
}

TEST(NewHull, MeasuresWhatWasAskedAtEitherEndOfEverySlider)
{
    for (const HullForm& form : hullForms()) {
        HullBrief plain{
            inProportion(form, 1.37 * form.usual.length, 1.21 * form.usual.breadth, 1.45 * form.usual.depth),
            true};
        std::vector<HullBrief> briefs{plain};
        for (const FormSlider& slider : formSliders(form, plain)) {
            for (const double value : {slider.low, slider.high}) {
                briefs.push_back(plain);
                briefs.back().*slider.member = value;
            }
        }
        for (const HullBrief& brief : briefs) {
            Project project;
            ASSERT_EQ(errorOf([&] { project = newProject(form, brief); }), "(no error)")
                << form.key << &brief - briefs.data();
            const Hull hull(project.hull, project.perpendiculars);
            const MainDimensions size = mainDimensions(project, hull);
            EXPECT_NEAR(hull.length(), plain.dimensions.length, 1e-6) << form.key;
            EXPECT_NEAR(size.breadth, plain.dimensions.breadth, 1e-6) << form.key;
            EXPECT_NEAR(size.depth, plain.dimensions.depth, 1e-6) << form.key;
        }
    }
}

} // namespace
} // namespace evolute::test
