#include "core/digitizer/underlay.h"
#include "core/project/file/export.h"
#include "core/project/file/project_file.h"
#include "core/project/resizing.h"
#include "core/project/variants.h"
#include "tests/core/io/reading.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

TEST(Variants, EachKeepsItsShipThroughSwitchingAndSaving)
{
    const Project original = example("trawler");
    Project project = original;
    addVariant(project, " Wide ");
    stretch(project, {1, 1.2, 1});
    project.hull.offsets.transomRake = 0.2;
    const Variant::Ship wide = shipOf(project);
    EXPECT_THAT(errorOf([&] { addVariant(project, "Wide"); }), HasSubstr("already a variant"));

    useVariant(project, 0);
    EXPECT_TRUE(shipOf(project) == shipOf(original));
    Project reopened = parseProject(projectText(project));
    EXPECT_TRUE(reopened == project);
    removeVariant(reopened, 0);
    EXPECT_TRUE(shipOf(reopened) == wide);
    EXPECT_TRUE(reopened.variants.empty());
}

TEST(Transom, ItsRakeSurvivesATableOfOffsets)
{
    Project project = example("launch");
    project.hull.offsets.transomRake = -12 * degree;
    for (const QString extension : {"csv", "xlsx"}) {
        Warnings warnings;
        const Reading read = readBytes(exportedBytes(project, extension, warnings), {}, "a." + extension);
        EXPECT_NEAR(read.hull.shape.offsets.transomRake, -12 * degree, 1e-9) << extension;
    }
}

TEST(Underlay, IsPlacedByTheCalibrationAndSaved)
{
    Project project = example("barge");
    project.scans = {{"Sheet",
                      "not read here",
                      {{{0, 100}, 0, 0}, {{200, 100}, 2000, 0}, {{0, 0}, 0, 1000}},
                      false,
                      "cm"}};
    project.scans[0].underlays = {{Underlay::View::Plan, {1, 6}, false, true}};
    EXPECT_NEAR(
        (underlayPlaces(project.scans[0], project.scans[0].underlays[0], {{50, 60}})[0] - Vec2(4, 2)).norm(),
        0, 1e-9);
    EXPECT_TRUE(parseProject(projectText(project)) == project);
}

} // namespace
} // namespace evolute::test
