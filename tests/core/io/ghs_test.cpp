#include "core/project/file/open.h"
#include "core/project/file/project_file.h"
#include "tests/core/io/reading.h"

namespace evolute::test {
namespace {

/// A part that is a prism from x = 0 to `length`, forward.
QByteArray ghsPrism(const QByteArray& name, int type, int length, const QByteArrayList& outline,
                    const QByteArray& effectiveness = "1")
{
    const QByteArray section = QByteArray::number(outline.size()) + '\n' + outline.join('\n') + '\n';
    return "*\n" + name + "\n2\n-" + QByteArray::number(length) + ',' + section + "0," + section + "**\n" +
           name + "\n0\n" + effectiveness + "\n0,0,0\n" + name + "\n***\n" + name + "\nOIL\n" +
           QByteArray::number(type) + "\n0.85\n0,0,0\n1\n" + name + '\n';
}

const ImportOptions inMetres{.table = {.unit = 1.0}};

} // namespace

TEST(Ghs, AnOpenHalfSectionIsJoinedLevelAndAClosedOneIsATwinHull)
{
    const auto volume = [](const QByteArrayList& outline) {
        return readBytes("Ship\n" + ghsPrism("HULL", 1, 40, outline) + "****\n", inMetres, "ship.gft")
            .at(2)
            .volume;
    };
    EXPECT_NEAR(volume({"1,0", "4,0", "4,5"}), 40 * 8 * 2, 1e-6);
    EXPECT_NEAR(volume({"0,0", "4,0", "4,5"}), 40 * 8 * 2, 1e-6);
    EXPECT_NEAR(volume({"4,5", "4,0", "1,0"}), 40 * 8 * 2, 1e-6);
    EXPECT_NEAR(volume({"1,0", "4,0", "4,5", "1,5", "1,0"}), 40 * 6 * 2, 1e-6);
}

TEST(Ghs, AFileOfFreeshipStatesBothSizes)
{
    const QByteArray file =
        "Ship\n\\Made with FREE!ship\n" + ghsPrism("HULL", 1, 40, {"0,0", "4,0", "4,5"}) + "****\n";
    EXPECT_THAT(readBytes(file, {}, "ship.gf3").warnings,
                AllOf(HasSubstr("12.19 m long"), HasSubstr("40 m long")));
    EXPECT_EQ(readBytes(file, inMetres, "ship.gf3").warnings, "");
}

TEST(Ghs, EffectivenessTanksPointsAndSailsReachTheProjectAndItsFile)
{
    const Folder folder;
    const QString path = folder.write(
        "ship.gf", "Ship\n" + ghsPrism("HULL", 1, 40, {"0,0", "4,0", "4,5"}, "0.8") +
                       ghsPrism("FUEL", 4, 10, {"0,1", "2,1", "2,3"}, "0.95") +
                       ghsPrism("HOUSE", 10, 10, {"0,5", "2,5", "2,8"}) + "*CRT\n1,Vent\n-20,3,6\n****\n");
    Warnings warnings;
    const Project project = parseProject(projectText(openProject({path}, inMetres, warnings)));
    const Hull hull(project.hull);
    const Immersion wet = atDraft(hull, 2);
    EXPECT_NEAR(wet.volume, 0.8 * 40 * 8 * 2, 1e-6);
    EXPECT_NEAR(wet.it / wet.volume, 8.0 * 8 / (12 * 2), 1e-6);
    const Tank& tank = project.loading.tanks.at(0);
    EXPECT_NEAR(tank.permeability * tank.density * volumeOf(*tank.mesh), 0.95 * 850 * 10 * 4 * 2, 1e-3);
    EXPECT_EQ(project.topsides.openings.at(0).point, Vec3(20, -3, 6));
    EXPECT_NEAR(windageOf(sideViewOf(hull), project.topsides.skyline, hull.waterplane(2)).area,
                40 * 3 + 10 * 3, 0.7);
}

} // namespace evolute::test
