#include "core/io/sheet/text_table.h"
#include "core/io/writers/table_writer.h"
#include "tests/core/io/reading.h"

#include "core/io/sheet/table_file.h"
#include <QStringEncoder>

namespace evolute::test {

TEST(Cells, ReadNumbersAsPeopleWriteThem)
{
    const std::vector<std::pair<const char*, double>> cases{{"1.5", 1.5},
                                                            {"1,5", 1.5},
                                                            {" −2.5e1 ", -25},
                                                            {".5", 0.5},
                                                            {"1,234.5", 1234.5},
                                                            {"1.234,5", 1234.5},
                                                            {"1 234,5", 1234.5},
                                                            {"1'234.5", 1234.5},
                                                            {"1½", 1.5},
                                                            {"9 3/4", 9.75},
                                                            {"2-8-6", 2 + 8.75 / 12},
                                                            {"2-8-6+", 2 + 8.8125 / 12},
                                                            {"2' 6\"", 2.5},
                                                            {"30°", 30},
                                                            {"'4", 4}};
    for (const auto& [text, value] : cases)
        EXPECT_NEAR(parseCell(text).value_or(CellNumber{-99}).value, value, 1e-12) << text;
    for (const char* text : {"", "nan", "inf", "1e999", "1.2.3", "2O", "2024-01-05", "1 2", "5%", "2²"})
        EXPECT_FALSE(parseCell(text)) << text;
}

TEST(Table, ReadsTheSameHoweverItWasSaved)
{
    const QString clean = "x,0,1.5,3\n0,1,2.25,2.5\n10,1,2.25,2.5\n12,0,0.5,1\n";
    const auto encoded = [&](QStringConverter::Encoding encoding,
                             QStringConverter::Flags flags) -> QByteArray {
        return QStringEncoder(encoding, flags)(clean);
    };
    const std::vector<QByteArray> variants{
        encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom),
        encoded(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom),
        encoded(QStringConverter::Utf16LE, {}),
        "Aufma\xdf\r\n\r\nX (m);0;1,5;3\r\n0;1;2,25;2,5\r\n10;1;2,25;2,5\r\n12;0;0,5;1\r\n;;;\r\nStand "
        "2024\r\n",
        "sep=|\rx|0|1.5|3\r0|1|2.25|2.5\r10|1|2.25|2.5\r12|0|0.5|1",
        "\"x\",\"0\",\"1,5\",\"3\"\n\"0\",\"1\",\"2,25\",\"2,5\"\n10,1,2.25,2.5\n\n12,0,0.5,1\n",
        "# offsets\n x    0   1.5    3\n 0    1   2.25   2.5\n10    1   2.25   2.5\n12        0.5    1\n",
        "x\t0\t1.5\t3\t\n12\t-\t0.5\t1\t\n10\t1\t2.25\t2.5\t\n0\t1\t2.25\t2.5\t\n",
    };
    for (const QByteArray& variant : variants)
        EXPECT_EQ(readBytes(variant).offsets(), readBytes(clean.toUtf8()).offsets()) << variant.constData();
}

TEST(Table, SettlesThousandsMarksByTheOtherNumbersAndSaysSo)
{
    Warnings warnings;
    EXPECT_EQ(parseTextTable("1,250\t0,5\n", warnings).number(0, 0).value, 1.25);
    EXPECT_EQ(joined(warnings), "");
    EXPECT_EQ(parseTextTable("1,250\t950.5\n", warnings).number(0, 0).value, 1250);
    EXPECT_THAT(joined(warnings), HasSubstr("(A1): “1,250”"));
}

TEST(Table, SaysWhenTheFileStopsInTheMiddleOfARow)
{
    const QString start = "x,0,1,2\n0,1,2,3\n5,1,2,3\n10,1,2,3\n";
    Warnings warnings;
    for (const char* whole : {"", "15,1,2,3", "15,1,,", "15,1\n", "A note"})
        parseTextTable(start + whole, warnings);
    EXPECT_EQ(joined(warnings), "");
    parseTextTable(start + "15,1.", warnings);
    EXPECT_THAT(joined(warnings), HasSubstr("ends in row 5, after 2 of the 4 cells"));
}

TEST(Table, NamesTheLimitOfANumberThatIsTooLarge)
{
    Warnings warnings;
    EXPECT_THAT(errorOf([&] { parseTextTable("1,2e15\n", warnings).number(0, 1); }),
                HasSubstr("(B1): “2e15” is too large"));
}

TEST(Table, NamesTheFileAndCellOfAFault)
{
    EXPECT_THAT(refusalOf("x,0,3\n0,2,2\n10,2,2O\n"),
                AllOf(HasSubstr("hull.csv"), HasSubstr("row 3, column 3"), HasSubstr("“2O”")));
    EXPECT_THAT(refusalOf("x,0,3\n0,2,2\n10,-2,2\n"), HasSubstr("(B3): a half-breadth cannot be negative"));
    EXPECT_THAT(refusalOf("x,0,3\n0,2,2\n10,2,2\n10,1,1\n"), HasSubstr("already a station at x = 10"));
    EXPECT_THAT(refusalOf("x,0,3\n0,2,2\nten,2,2\n12,1,1\n"), HasSubstr("“ten”"));
    EXPECT_THAT(refusalOf(""), HasSubstr("the file is empty"));
}

TEST(Table, ReadsEmptyCellsByWhereTheyStand)
{
    const Reading reading = readBytes("x,0,1,2,3,4\n0,,,1,2,\n5,1,,2,2,2\n10,,,,,\n");
    const std::vector<Station>& stations = reading.offsets().stations;
    EXPECT_EQ(stations[0].points, (std::vector<OffsetPoint>{{0, 0}, {0, 1}, {1, 2}, {2, 3}}));
    EXPECT_EQ(stations[1].points.size(), 4);
    EXPECT_THAT(reading.warnings, HasSubstr("(C3) is empty between offsets"));
}

TEST(Table, ReadsKeelDeckAndCamberColumns)
{
    const Reading reading = readBytes(
        "x,keel,1,2,3,deck height,deck half-breadth,camber\n0,1.5,,1,2,3.5,2.1,0.1\n9,0.2,1,2,,2.5,2.2,\n");
    EXPECT_EQ(reading.offsets().stations[0], (Station{0, {{0, 1.5}, {1, 2}, {2, 3}, {2.1, 3.5}}, 0.1}));
    EXPECT_EQ(reading.offsets().stations[1], (Station{9, {{0, 0.2}, {1, 1}, {2, 2}, {2.2, 2.5}}}));
}

TEST(Table, ReadsPointListsOfEitherSideInEitherDirection)
{
    for (const char* rows : {"X,0,0\nX,2,1\nX,2,3\n", "X,2,3\nX,2,1\nX,0,0\n", "X,0,0\nX,-2,1\nX,-2,3\n",
                             "X,-2,3\nX,-2,1\nX,0,0\nX,2,1\nX,2,3\n"}) {
        const QByteArray text =
            "x,y,z\n" + QByteArray(rows).replace('X', "0") + QByteArray(rows).replace('X', "10");
        EXPECT_NEAR(readBytes(text).at(2).volume, 60, 1e-9) << rows;
    }
}

TEST(Stl, ReadsTextAndNamesTheLineOfAFault)
{
    const QByteArray text = textStl(boxShip(8000, 4000, 1500));
    EXPECT_NEAR(readBytes(text, {{.unit = 0.001}}, "box.STL").at(1).volume, 32, 1e-9);
    EXPECT_THAT(refusalOf(text, {}, "box.stl"), HasSubstr("--unit mm"));
    EXPECT_THAT(refusalOf(QByteArray(text).replace("vertex 0 -2000 0", "vertex 0 oops 0"), {}, "box.stl"),
                HasSubstr("line 4: “oops”"));
}

TEST(TableWriter, KeepsTextFromBecomingAFormula)
{
    EXPECT_EQ(separatedText({{"=1+1", "-2.5", "@x", "-a", "a,\"b\""}}, ','),
              "'=1+1,-2.5,'@x,'-a,\"a,\"\"b\"\"\"\n");
}

TEST(Table, SaysWhenSmoothingMayHaveRoundedAChine)
{
    const QByteArray station = "X,0,0\nX,2,0.5\nX,2.5,1.5\nX,2.5,3\n";
    const QByteArray text =
        "x,y,z\n" + QByteArray(station).replace('X', "0") + QByteArray(station).replace('X', "20");
    EXPECT_THAT(readBytes(text).warnings, HasSubstr("--surface linear"));
    EXPECT_NEAR(readBytes(text, {.surface = SurfaceKind::Linear}).at(1.5).volume, 110, 1e-9);
}

TEST(Table, NeverTakesASlipForAHeading)
{
    EXPECT_THAT(refusalOf("x,0,3\nO,1,2\n10,2,2\n12,1,1\n"), HasSubstr("(A2): “O”"));
    EXPECT_THAT(refusalOf("x,y,z\nNaN,0,0\n0,1,1\n5,0,0\n5,1,1\n"), HasSubstr("(A2): “NaN”"));
    EXPECT_THAT(refusalOf("x,0,n/a,3\n0,1,2,2\n10,1,2,2\n"), HasSubstr("(C1): the heading “n/a”"));
}

TEST(TextTables, AChineseOrRussianCodePageIsKnownByItsHeadings)
{
    const auto firstHeading = [](const QByteArray& bytes) {
        return parseTableFile(bytes + ",1\n").at(0).sheet.text(0, 0);
    };
    EXPECT_EQ(firstHeading("\xd5\xbe\xba\xc5"), QString("站号"));
    EXPECT_EQ(firstHeading("\xd8\xef\xe0\xed\xe3\xee\xf3\xf2"), QString("Шпангоут"));
    EXPECT_EQ(firstHeading("H\xf6he"), QString("Höhe"));
}

TEST(Knuckles, MayBeMarkedWithDecimals)
{
    const Reading read =
        readBytes("x,y,z,knuckle\n0,0,0,0.0\n0,1,0.4,1.0\n0,1.2,1,0.0\n5,0,0,0.0\n5,1,0.4,1.0\n5,1.2,1,0.0\n",
                  {}, "a.csv");
    EXPECT_EQ(read.hull.shape.offsets.stations[0].points,
              (std::vector<OffsetPoint>{{0, 0}, {1, 0.4, true}, {1.2, 1}}));
}

} // namespace evolute::test
