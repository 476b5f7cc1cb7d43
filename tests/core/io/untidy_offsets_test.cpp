#include "tests/core/io/reading.h"

namespace evolute::test {

TEST(FreeshipExports, OnlyStationsAreReadHoweverTheyAreMarked)
{
    for (const char* form :
         {"Station %1\n%1 0.000 0.000\n%1 1.000 0.000 KNUCKLE\n%1 1.000 2.000\n",
          "Station %1\n2 segments.\nSEGMENT 1\n%1 1.000 2.000\n%1 1.000 0.000\nSEGMENT 2\n%1 0.000 0.000\n%1 "
          "1.000 0.000\n",
          "Station :%1\nNumber of segments: 1\nSegment 1\n0.0 0.0\n1.0 0.0 (knuckle)\n1.0 2.0\n",
          "Station %1\n1.0 0.0\n1.0 2.0\n"}) {
        const QString others = "Buttock 0.500\n3.000 0.500 0.900\nDiagonal :1.0\n4.000 0.200 0.100\nControl "
                               "curve\n1.0 1.0\nEOF\n";
        const Reading box = readBytes(
            (QString(form).arg("0.000") + QString(form).arg("10.000") + others).toUtf8(), {}, "hull.txt");
        EXPECT_NEAR(box.at(1.5).volume, 30, 1e-9) << form;
        EXPECT_THAT(box.warnings, HasSubstr("were left out: 3"));
    }
}

TEST(FreeshipExports, AStationCountMayBeOneOut)
{
    const auto table = [](int count) {
        return "2\n" + QByteArray::number(count) + "\n0\n0\n0\n0\n0\n10\n2\n1\n0 2\n0 1 1\n5 1 1\n10 1 1\n";
    };
    for (const int count : {2, 4}) {
        const Reading box = readBytes(table(count), {}, "hull.txt");
        EXPECT_NEAR(box.at(1.5).volume, 30, 1e-9);
        EXPECT_THAT(box.warnings, HasSubstr("but contains 3"));
    }
    EXPECT_THAT(refusalOf(table(6), {}, "hull.txt"), HasSubstr("3 numbers are expected"));
}

namespace {

/// A hull 20 m long with straight sides: the half-breadth is (1 + z) times 0, 1, 1 and 0 at x = 0, 5, 15
/// and 20.
const QByteArray flaredRows = "0,0,0,0\n5,1,1.5,2\n15,1,1.5,2\n20,0,0,0\n";
constexpr double flaredVolume = 15 * 2 * 1.5;
const ImportOptions straight{.surface = SurfaceKind::Linear};

void expectFlared(const QByteArray& table, const char* warning, double draft = 1)
{
    const Reading read = readBytes(table, straight);
    EXPECT_NEAR(read.at(draft).volume, flaredVolume, 0.01 * flaredVolume) << table.toStdString();
    EXPECT_THAT(read.warnings, HasSubstr(warning)) << table.toStdString();
}

} // namespace

TEST(UntidyOffsets, WaterlineHeadingsMeanWhatTheySay)
{
    expectFlared("Waterline spacing 0.5 m\nx,0,1,2\n" + flaredRows, "waterline spacing, 0.5 m");
    expectFlared("Waterline spacing 0.5 m\nx,0,0.5,1\n" + flaredRows, "");
    expectFlared("x,WL - 1.0m,WL - 0.5m,WL 0m\n" + flaredRows, "minus sign", 0);
    expectFlared("x,WL-0.5m,WL 0m,WL+0.5m\n" + flaredRows, "minus sign", 0.5);
    expectFlared("x,WL - 0m,WL - 0.5m,WL - 1m\n" + flaredRows, "");
    expectFlared("x,1 m below WL,0.5 m below WL,WL 0 m\n" + flaredRows, "lowest point");
    expectFlared("x,WL -0.5m,DWL,WL +0.5m\n" + flaredRows, "", 0.5);
    expectFlared("WL 0m,WL 1m,x\n0,0,0\n1,2,5\n1,2,15\n0,0,20\n", "");
    EXPECT_THAT(readBytes("x,0,1\n0,2,0.1\n9,2,0.1\n").warnings, HasSubstr("--heights-down"));
    expectFlared("x,Flat of bottom,0.5,1\n" + flaredRows, "");
    expectFlared("x,0.5,1,1.5\n" + flaredRows, "0.5 m above the baseline", 1.5);
    EXPECT_THAT(refusalOf("x,Plank 1,Plank 2,Plank 3\n" + flaredRows, {.table = {.waterlineSpacing = 1}}),
                HasSubstr("no table of offsets"));
}

TEST(UntidyOffsets, ADeckOfNoBreadthWasNotGiven)
{
    expectFlared("x,0,1,deck height,deck half-breadth\n0,0,0,2,0\n5,1,2,2,0\n15,1,2,2,0\n20,0,0,2,0\n",
                 "taken as not given");
}

TEST(UntidyOffsets, WhatIsNoStationIsLeftOutAndNamed)
{
    const QByteArray table = "x,0,0.5,1\n" + flaredRows;
    expectFlared(table + "Stern contour,-1,-0.5,0\nStem contour,20,21,22\n",
                 "“Stem contour”, which is not a station");
    expectFlared(table + "Transom,0,0.2,0.4\n", "“Transom”, since it has no position");
    for (const char* between : {"\nThe same in mm\n", "", "x (mm)", "\nx"})
        expectFlared(table + between +
                         ",0,500,1000\n0,0,0,0\n5000,1000,1500,2000\n15000,1000,1500,2000\n20000,0,0,0\n",
                     "left out the one in rows");
}

TEST(UntidyOffsets, TheShapeOfTheNumbersOutweighsTheCorner)
{
    expectFlared("WL,0,0.5,1\n" + flaredRows, "took each row as a station");
    const QByteArray turned = ",0,5,15,20\n0,0,1,1,0\n0.5,0,1.5,1.5,0\n1,0,2,2,0\n";
    expectFlared("WL" + turned, "");
    expectFlared("x" + turned, "took each column as a station");

    QByteArray levers = ",10,20,30,40,50";
    for (const double km : {6.0, 5.5, 5.2}) {
        levers += '\n' + QByteArray::number(8 - km);
        for (int heel = 10; heel <= 50; heel += 10)
            levers += ',' + QByteArray::number(km * std::sin(heel * degree));
    }
    EXPECT_THAT(refusalOf("Draught" + levers), HasSubstr("cross curves"));
}

TEST(UntidyOffsets, HeadingsMayBeChinese)
{
    const Reading read =
        readBytes("站号,基线,500水线,1000水线\n0,0,0,0\n1,1000,1500,2000\n3,1000,1500,2000\n4,0,0,0\n",
                  {.table = {.unit = 0.001, .stationSpacing = 5}, .surface = SurfaceKind::Linear});
    EXPECT_NEAR(read.at(1).volume, flaredVolume, 0.01 * flaredVolume);
}

TEST(StatedFigures, AHullIsCheckedAgainstWhatItsSheetSaysOfIt)
{
    const auto warningsWith = [](const QByteArray& notes) {
        return readBytes(notes + "\n\nx,0,1,2\n0,2,2,2\n10,2,2,2\n20,2,2,2\n").warnings;
    };
    EXPECT_THAT(warningsWith("Beam = 4 m\nDepth = 2 m\nDraught = 1 m\nDisplacement = 82 t"),
                Not(HasSubstr("the sheet says")));
    EXPECT_THAT(warningsWith("Beam = 2 m"), HasSubstr("a breadth of 4 m"));
    EXPECT_THAT(warningsWith("Depth = 3 m"), HasSubstr("a depth of 2 m"));
    EXPECT_THAT(warningsWith("Draught = 1 m\nDisplacement = 41 t"), HasSubstr("80 m³, or 82 t"));
}

TEST(StatedFigures, AShipOfSeveralKilometresNeedsItsUnit)
{
    const QByteArray table = "x,0,2000\n0,2000,2000\n20000,2000,2000\n";
    EXPECT_THAT(refusalOf(table), HasSubstr("--unit mm"));
    EXPECT_NEAR(readBytes(table, {.table = {.unit = 0.001}}).at(1).volume, 80, 1e-9);
}

} // namespace evolute::test
