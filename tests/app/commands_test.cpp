#include "tests/app/program.h"

namespace evolute::test {

TEST_F(Program, HydrostaticsGivesEveryKeyInTonnes)
{
    const QJsonValue rows =
        run("hydrostatics box.csv --draft 0:10:10 --density 1 --format json").json()["rows"];
    EXPECT_EQ(rows[1].toObject().keys().join(' '),
              "bml bmt bwl cb cm cp cw displacement draft kb kml kmt lcb lcf lwl mct tpc volume "
              "waterplane_area wetted_surface");
    EXPECT_NEAR(rows[1]["displacement"].toDouble(), 20'000, 1e-8);
    EXPECT_NEAR(rows[1]["tpc"].toDouble(), 20, 1e-10);
    EXPECT_NEAR(rows[1]["mct"].toDouble(), 20'000 * (10'000 / 120.0) / 10'000, 1e-8);
    EXPECT_TRUE(rows[0]["kb"].isNull());
}

TEST_F(Program, GzTakesNegativeListsAndItsSummaryIgnoresThem)
{
    const QJsonValue few = run("gz box.csv --draft 10 --kg 7.5 --heel -30:30:30 --format json").json();
    const QJsonValue all = run("gz box.csv --draft 10 --kg 7.5 --format json").json();
    EXPECT_EQ(few["rows"][0]["heel"].toDouble(), -30);
    EXPECT_NEAR(few["rows"][0]["gz"].toDouble(), -0.5 * (5.0 / 6 + 5.0 / 9), 1e-9);
    EXPECT_EQ(few["rows"][0]["b"].toArray().size(), 3);
    EXPECT_EQ(few["max_gz"], all["max_gz"]);
    EXPECT_EQ(few["rows"][2]["area"], all["rows"][6]["area"]);
}

TEST_F(Program, GzReadsATableOfKn)
{
    folder.write("kn.csv", "Heel (°);KN (m)\n0;0\n15;1,4\n30;2,6\n45;3,7\n");
    const QJsonValue result = run("gz kn.csv --kg 4 --km 5.4 --fsc 0.2 --heel 30 --format json").json();
    EXPECT_NEAR(result["rows"][0]["gz"].toDouble(), 0.5, 1e-12);
    EXPECT_NEAR(result["gm"].toDouble(), 1.2, 1e-12);
    EXPECT_TRUE(result["rows"][0]["b"].isNull());
}

TEST_F(Program, CrossCurvesWritesCsvToAFile)
{
    EXPECT_EQ(run("cross-curves box.csv --displacement 20500 --heel 90 -o kn.csv").status, 0);
    const QByteArrayList lines = readFile(folder.path("kn.csv")).split('\n');
    EXPECT_EQ(lines[0], "displacement,heel,kn");
    EXPECT_NEAR(lines[1].split(',')[2].toDouble(), 10, 1e-8);
}

TEST_F(Program, BadUsageExitsWithTwoAndNamesTheCause)
{
    const std::vector<std::pair<const char*, const char*>> cases{
        {"gz box.csv --draft 10", "--kg"},
        {"gz box.csv --draft 10 --kg nan", "--kg: “nan” is not a number"},
        {"gz box.csv --displacement 50000 --kg 5", "41000 t"},
        {"gz box.csv --draft 10 --kg 5 --heel 0:0:10", "--heel"},
        {"hydrostatics box.csv --density 1025", "sea water has 1.025"},
        {"hydrostatics missing.csv", "missing.csv"},
        {"hydrostatics box.csv --colour", "--colour"},
        {"hydrostatics box.csv -o nowhere/out.txt", "cannot write"},
        {"hydrostatic box.csv", "neither a file nor a command"},
        {"box.csv", "no display"}};
    for (const auto& [arguments, cause] : cases) {
        const Outcome outcome = run(arguments);
        EXPECT_EQ(outcome.status, 2) << arguments;
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

TEST_F(Program, HelpHasAnExample)
{
    EXPECT_THAT(run("gz --help").out, HasSubstr("evolute gz hull.csv"));
    EXPECT_THAT(run("--version").out, HasSubstr(EVOLUTE_VERSION));
}

TEST_F(Program, EveryCommandTakesAConvertedProject)
{
    folder.write("box.stl", textStl(boxShip(100, 20, 20)));
    for (const QString source : {"box.csv", "box.stl"}) {
        ASSERT_EQ(run("convert " + source + " --density 1 -o box.evolute").status, 0);
        EXPECT_NEAR(run("hydrostatics box.evolute --draft 10 --format json")
                        .json()["rows"][0]["displacement"]
                        .toDouble(),
                    20'000, 1e-8);
        EXPECT_NEAR(run("gz box.evolute --draft 10 --kg 7.5 --format json").json()["gm"].toDouble(), 5.0 / 6,
                    1e-9);
        EXPECT_NEAR(run("cross-curves box.evolute --displacement 9000 --heel 90 --format json")
                        .json()["rows"][0]["kn"]
                        .toDouble(),
                    10, 1e-8);
    }
}

TEST_F(Program, NewAndReshapeMeetTheirTargetsOrWriteNothing)
{
    const auto figures = [&](const QString& file, const char* draft) {
        return run("hydrostatics " + file + " --format json --draft " + draft).json()["rows"][0].toObject();
    };
    ASSERT_EQ(
        run("new launch --lpp 11 --beam 4 --depth 1.9 --draft 0.8 --displacement 14 --cp 0.78 -o a.evolute")
            .status,
        0);
    EXPECT_NEAR(figures("a.evolute", "0.8")["displacement"].toDouble(), 14, 0.002);
    EXPECT_NEAR(figures("a.evolute", "0.8")["cp"].toDouble(), 0.78, 1e-4);
    ASSERT_EQ(run("reshape a.evolute --lcb 4.5 --kmt 2.3 -o b.evolute").status, 0);
    EXPECT_NEAR(figures("b.evolute", "0.8")["lcb"].toDouble(), 4.5, 1e-3);
    EXPECT_NEAR(figures("b.evolute", "0.8")["kmt"].toDouble(), 2.3, 1e-3);

    EXPECT_THAT(run("reshape box.csv --displacement 22000 -o c.evolute").err, HasSubstr("give --draft"));
    EXPECT_THAT(run("reshape a.evolute -o c.evolute").err, HasSubstr("give a target"));
    const Outcome far = run("reshape box.csv --draft 10 --displacement 22000 --keep-breadth -o c.evolute");
    EXPECT_EQ(far.status, 2);
    EXPECT_THAT(far.err, HasSubstr("20500 t in place of 22000 t"));
    EXPECT_FALSE(QFile::exists(folder.path("c.evolute")));
}

TEST_F(Program, ConvertDrawsTheLinesPlanWithoutADisplay)
{
    for (const auto& [name, mark] :
         {std::pair("lines.pdf", "%PDF"), {"lines.svg", "1:300 on A3"}, {"lines.dxf", "STATIONS"}}) {
        const Outcome outcome = run(QStringLiteral("convert box.csv -o ") + name);
        ASSERT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_TRUE(readFile(folder.path(name)).contains(mark)) << name;
    }
    EXPECT_THAT(run("convert box.csv -o box.3dm").err, HasSubstr("must name a format"));
    EXPECT_THAT(run("convert box.csv -o box.gdf --draft 4").err, HasSubstr("at a draught of 4 m"));
    EXPECT_NEAR(run("hydrostatics box.gdf --draft 0 --format json").json()["rows"][0]["volume"].toDouble(),
                8000, 1e-4);
}

TEST_F(Program, FigureAndDigitizeMeasureARectangle)
{
    folder.write("plate.csv", "x,y\n0,0\n6,0\n6,2\n0,2\n");
    EXPECT_NEAR(run("figure plate.csv --format json").json()["ix"].toDouble(), 6.0 * 8 / 12, 1e-12);

    QByteArray image = "P5 200 100 255\n";
    for (int y = 0; y < 100; ++y)
        for (int x = 0; x < 200; ++x)
            image += x >= 40 && x < 160 && y >= 30 && y < 70 ? '\0' : '\xff';
    folder.write("plate.pgm", image);
    const QString command =
        "digitize plate.pgm --axis 0,99=0,0 --axis 20,99=1,0 --inside 100,50 --format json";
    EXPECT_NEAR(run(command + " --axis 0,79=0,1").json()["area"].toDouble(), 12, 0.05);
    const Outcome refused = run(command + " --axis 40,99=0,1");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("in a line"));
}

} // namespace evolute::test
