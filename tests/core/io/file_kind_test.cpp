#include "core/base/gzip.h"
#include "core/io/meshes/obj.h"
#include "core/io/meshes/stl.h" // the path without a folder must resolve too
#include "core/io/sheet/table_file.h"
#include "core/io/tables/polar_file.h"
#include "tests/core/io/reading.h"

namespace evolute::test {

TEST(FileKinds, GzipIsUnpackedAndItsDamageIsNamed)
{
    // printf 'x,0,1\n0,1,1\n9,1,1\n' | gzip -n
    const QByteArray packed =
        QByteArray::fromHex("1f8b0800000000000003abd031d031e4026220690926015b5b77dc12000000");
    EXPECT_NEAR(readBytes(packed, {}, "hull.csv").at(0.5).volume, 9, 1e-9);
    EXPECT_THAT(refusalOf(packed.chopped(6)), HasSubstr("damaged or cut short"));
    EXPECT_EQ(gunzipped(packed + gzipped("more"), limits::fileMegabytes), "x,0,1\n0,1,1\n9,1,1\nmore");
    EXPECT_NEAR(readBytes(objText(boxMesh({0, -1, 0}, {9, 1, 1})), {}, "hull.obj.gz").at(0.5).volume, 9,
                1e-9);
    EXPECT_THAT(refusalOf(gzipped(QByteArray(51'000'000, ' '))), HasSubstr("the limit is 50 MB"));
}

TEST(FileKinds, AnotherProgramsFileIsNamedWithWhatToExport)
{
    EXPECT_THAT(refusalOf("\1\2", {}, "ship.MSD"), AllOf(HasSubstr("Maxsurf"), HasSubstr("offsets")));
    EXPECT_THAT(refusalOf("\1\2", {}, "ship.fbm"), HasSubstr("DELFTship"));
    EXPECT_THAT(refusalOf("3D Geometry File Format 70", {}, "renamed.stl"),
                AllOf(HasSubstr("Rhino"), HasSubstr("STL")));
}

TEST(FileKinds, ABinaryStlIsReadWhateverItsCountAndItsTail)
{
    const QByteArray whole = stlBytes(boxMesh({0, -1, 0}, {9, 1, 1}));
    for (const char count : {'\0', '\5', '\14'}) {
        for (const QByteArray& tail :
             {QByteArray(), QByteArray(200, '\0'), QByteArray("A note. ").repeated(20)}) {
            QByteArray bytes = whole + tail;
            bytes[80] = count;
            const Reading read = readBytes(bytes, {}, "hull.stl");
            EXPECT_NEAR(read.at(0.5).volume, 9, 1e-9);
            EXPECT_EQ(read.warnings.empty(), bytes == whole);
        }
    }
}

TEST(FileKinds, AnOpenBoatWithAThinSkinDisplacesAllThatItHolds)
{
    // A tray 5 m by 2 m and 0.7 m deep, 20 mm thick: the outside, the rim, and the inside.
    QByteArray tray;
    for (const auto& [inset, z] : {std::pair(0.0, 0.0), {0.0, 0.7}, {0.02, 0.7}, {0.02, 0.02}})
        for (const auto& [x, y] : {std::pair(-1, -1), {1, -1}, {1, 1}, {-1, 1}})
            tray += QString("v %1 %2 %3\n").arg(x * (2.5 - inset)).arg(y * (1 - inset)).arg(z).toUtf8();
    tray += "f 4 3 2 1\nf 13 14 15 16\n";
    for (int ring = 1; ring < 13; ring += 4)
        for (int i = 0; i < 4; ++i)
            tray += QString("f %1 %2 %3 %4\n")
                        .arg(ring + i)
                        .arg(ring + (i + 1) % 4)
                        .arg(ring + 4 + (i + 1) % 4)
                        .arg(ring + 4 + i)
                        .toUtf8();
    const Reading boat = readBytes(tray, {}, "boat.obj");
    EXPECT_NEAR(boat.at(0.4).volume, 5 * 2 * 0.4, 1e-9);
    EXPECT_THAT(boat.warnings, HasSubstr("open boat"));
    EXPECT_NEAR(readBytes(tray, {.mesh = {.fill = false}}, "boat.obj").at(0.4).volume, 4 - 4.96 * 1.96 * 0.38,
                1e-9);
}

TEST(FileKinds, ARatingPolarRepeatsItsAngles)
{
    Warnings warnings;
    const SpeedPolar polar =
        readPolar(parseTableText("twa/tws;8;16\n40;5;0\n40;0;6.5\n60;6;8\n60;0;7.9\n").sheet, warnings);
    EXPECT_NEAR(polar.rows.at(0).speed(50 * degree), 5.5 * knot, 1e-9);
    EXPECT_NEAR(polar.rows.at(1).speed(50 * degree), 7.2 * knot, 1e-9);
    EXPECT_THAT(errorOf([&] { readPolar(parseTableText("twa/tws;8\n40;5\n40;6\n").sheet, warnings); }),
                HasSubstr("another speed"));
}

} // namespace evolute::test
