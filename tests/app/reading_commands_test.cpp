#include "core/project/file/project_file.h"
#include "tests/app/program.h"

#include <QDataStream>
#include <QDir>

namespace evolute::test {
namespace {

/// An uncompressed TIFF of 200 × 100 pixels. Each page holds a black bar, 40 pixels high and as wide as
/// given.
QByteArray tiffOfBars(const std::vector<int>& widths)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.writeRawData("MM\0*", 4);
    for (const int width : widths) {
        const auto pixels = static_cast<quint32>(bytes.size() + 4);
        out << pixels + 20'000;
        for (int y = 0; y < 100; ++y)
            for (int x = 0; x < 200; ++x)
                out << quint8(x >= 40 && x < 40 + width && y >= 30 && y < 70 ? 0 : 255);
        const std::vector<std::pair<quint16, quint32>> tags{
            {256, 200}, {257, 100}, {258, 8}, {259, 1}, {262, 1}, {273, pixels}, {278, 100}, {279, 20'000}};
        out << quint16(tags.size());
        for (const auto& [tag, value] : tags)
            out << tag << quint16(4) << quint32(1) << value;
    }
    out << quint32(0);
    return bytes;
}

} // namespace

TEST_F(Program, DigitizeTakesTheChosenPageOfATiff)
{
    folder.write("bars.tif", tiffOfBars({120, 60}));
    const QString command =
        "digitize bars.tif --axis 0,99=0,0 --axis 20,99=1,0 --axis 0,79=0,1 --inside 70,50 "
        "--format json --page ";
    EXPECT_NEAR(run(command + "1").json()["area"].toDouble(), 12, 0.05);
    EXPECT_NEAR(run(command + "2").json()["area"].toDouble(), 6, 0.05);
    EXPECT_EQ(run(command + "3").status, 2);
}

TEST_F(Program, ARangeOrASheetChoosesAmongTablesOfLoads)
{
    folder.write("loads.csv", "name,mass,lcg,vcg,,name,mass,lcg,vcg\nShip,20500,50,7,,Ship,10250,50,7\n");
    const QString command = "gz box.csv --loads loads.csv --format json ";
    EXPECT_EQ(run(command).status, 2);
    EXPECT_NEAR(run(command + "--loads-range F1:I2").json()["displacement"].toDouble(), 10250, 1e-6);
    EXPECT_NEAR(run(command + "--loads-range A1:D2 --loads-sheet 1").json()["displacement"].toDouble(), 20500,
                1e-6);
    EXPECT_THAT(run(command + "--loads-sheet Arrival").err, HasSubstr("--loads-sheet is for workbooks"));
}

TEST_F(Program, TwoCurvesOnASheetNeedARange)
{
    folder.write("gz.csv", "heel,gz,gz\n0,0,0\n10,0.2,0.1\n20,0.4,0.2\n30,0.2,0.1\n40,0,0\n");
    EXPECT_THAT(run("gz gz.csv --gm 1.15").err, HasSubstr("two curves"));
    EXPECT_NEAR(run("gz gz.csv --gm 1.15 --range A1:B6 --format json").json()["max_gz"].toDouble(), 0.4,
                0.005);
}

TEST_F(Program, NumbersThatATableDoesNotUseAreNamed)
{
    folder.write("plate.csv", "x,y,,\n0,0\n6,0,,7\n6,2,,8\n0,2\n");
    EXPECT_THAT(run("figure plate.csv").err, HasSubstr("(D3): 2 numbers were not used"));
    EXPECT_EQ(run("figure plate.csv --range A1:B5").err, "");
    folder.write("line.csv", "x,half_breadth,z\n0,1,2\n5,1,2\n10,1,2\n");
    EXPECT_THAT(run("waterline line.csv --rule simpson").err, HasSubstr("“z” were not used"));
}

TEST_F(Program, AModelsIncliningTestShowsItsDigits)
{
    folder.write("model.csv", "moment,tangent\n0,0\n0.000004,0.04\n-0.000004,-0.04\n");
    EXPECT_THAT(run("incline model.csv --displacement 0.005 --km 0.1").out,
                AllOf(HasSubstr("0.005"), HasSubstr("0.020"), HasSubstr("0.080"), HasSubstr("0.000004")));
}

TEST_F(Program, ConvertKeepsARelativePathToOceanData)
{
    ASSERT_TRUE(QDir(folder.path(".")).mkdir("ships"));
    Project project = example("barge");
    project.sailing.windFiles = {folder.path("wind.nc")};
    saveProject(project, folder.path("ships/a.evolute"), project.sailing.windFiles);
    ASSERT_EQ(run("convert ships/a.evolute -o ships/b.evolute").status, 0);
    EXPECT_TRUE(readFile(folder.path("ships/b.evolute")).contains("\"../wind.nc\""));
}

} // namespace evolute::test
