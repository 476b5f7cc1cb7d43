#include "core/io/meshes/obj.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/booklet_reader.h"
#include "core/io/tables/polar_file.h"
#include "tests/core/io/reading.h"

namespace evolute::test {

TEST(Remarks, GiveTheUnitOfOffsetsInSeveralLanguages)
{
    const QByteArray box = "\nx,0,10\n0,5,5\n50,5,5\n";
    for (const char* note : {"All dimensions in decimal feet", "Medidas en pies", "Alle mål i fot"})
        EXPECT_NEAR(readBytes(note + box).at(5 * foot).volume, 2500 * std::pow(foot, 3), 1e-9) << note;
    EXPECT_NEAR(readBytes("Cotes en centimètres" + box).at(0.05).volume, 0.0025, 1e-12);
    EXPECT_THAT(refusalOf("Feet-inches-sixteenths" + box), HasSubstr("sixteenths"));
}

TEST(Remarks, GiveTheSpacingOfFramesOrStations)
{
    const QByteArray rows = ",0,2\n0,2,2\n8,2,2\n16,2,2\n";
    EXPECT_NEAR(readBytes("Frame spacing 500 mm\nFrame" + rows).at(0.5).volume, 16, 1e-9);
    EXPECT_NEAR(readBytes("Frame spacing 500 mm\nx" + rows).at(0.5).volume, 32, 1e-9);
    EXPECT_NEAR(readBytes("Station spacing 8 m\nStation" + rows).at(0.5).volume, 32, 1e-9);
    EXPECT_NEAR(readBytes("Spantabstand 4 m\nSpant,0,2\n0,2,2\n1,2,2\n2,2,2\n").at(0.5).volume, 16, 1e-9);
}

TEST(Remarks, GiveTheUnitAndTheAssumedKgOfLevers)
{
    Warnings warnings;
    const auto lastLever = [&](const QString& text) {
        return *readBooklet(parseTableText(text).sheet, {}, warnings)->rows.back().levers[0];
    };
    EXPECT_NEAR(lastLever("Righting arms in feet\nheel,gz\n0,0\n15,1\n30,2\n"), 0.6096, 1e-12);
    const QString grid = "\nDisplacement,0,10,20,30\n800,0,0.3,0.6,0.9\n1000,0,0.3,0.6,0.9\n";
    EXPECT_NEAR(lastLever("Cross curves for an assumed KG = 3.0 m" + grid), 0.9 + 1.5, 1e-12);
    EXPECT_NEAR(lastLever("KN. The ship has KG = 3.0 m" + grid), 0.9, 1e-12);
    EXPECT_THAT(joined(warnings), AllOf(HasSubstr("converted to KN"), HasSubstr("taken as KN")));
}

TEST(Remarks, AUnitThatCannotBeUsedIsNamed)
{
    Warnings warnings;
    EXPECT_THAT(errorOf([&] {
                    readPolar(parseTableText("TWA\\TWS (km/h);10;20\n45;2;4\n90;3;5\n").sheet, warnings);
                }),
                HasSubstr("must be in knots"));
    const QByteArray mesh = "# Units: feet\n" + objText(boxShip(40, 10, 6));
    EXPECT_THAT(readBytes(mesh, {}, "box.obj").warnings,
                AllOf(HasSubstr("“Units: feet”"), HasSubstr("--unit")));
    EXPECT_EQ(readBytes(mesh, {.table = {.unit = foot}}, "box.obj").warnings, "");
}

} // namespace evolute::test
