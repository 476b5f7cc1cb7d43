#include "core/sailing/voyage/voyage_tables.h"
#include "tests/app/program.h"

namespace evolute::test {

TEST_F(Program, APolarThatIsExportedSailsAVoyage)
{
    const Outcome polar = run("polar --wind 10 --course 20,90 --format json");
    EXPECT_TRUE(polar.json()["rows"][0]["sail"].isNull());
    EXPECT_NEAR(polar.json()["rows"][1]["speed"].toDouble(), 1.0517, 0.001);
    ASSERT_EQ(run("polar --export boat.pol").status, 0);
    const QString voyage =
        "voyage --polar boat.pol --from 20,-20 --to 19.5,-21 --start 2024-01-03 --hours 200 --format json ";
    EXPECT_THAT(run(voyage).err, HasSubstr("needs a wind"));
    const Outcome sailed = run(voyage + "--formula-ocean --gpx track.gpx");
    EXPECT_EQ(sailed.json()["outcome"].toString(), "arrived");
    EXPECT_EQ(sailed.json()["rows"][1]["time"].toString(), "2024-01-03T01:00:00Z");
    EXPECT_THAT(sailed.err, HasSubstr("synthetic"));
    EXPECT_THAT(readFile(folder.path("track.gpx")).toStdString(),
                HasSubstr(R"(<trkpt lat="20.000000" lon="-20.000000">)"));
}

TEST(Starts, ThoseThatRunOutOfDataAreCountedApart)
{
    std::vector<Voyage> voyages(4);
    for (Voyage& voyage : voyages) {
        voyage.track.emplace_back();
        voyage.outcome = Voyage::Outcome::OutOfData;
    }
    voyages[0].outcome = Voyage::Outcome::Arrived;
    voyages[1].outcome = Voyage::Outcome::Aground;
    const ResultTable table = startsTable(voyages, true);
    EXPECT_EQ(table.summary.at(0).value, 0.25);
    EXPECT_EQ(table.summary.at(1).value, 0.5);
}

TEST_F(Program, AVoyageTakesSouthernAndWesternPositions)
{
    const Outcome outcome =
        run("voyage --speed 1 --from -10,-20 --to -11,-20 --start 2024-01-03 --hours 1 --format json");
    EXPECT_EQ(outcome.json()["outcome"].toString(), "time-up");
    EXPECT_NEAR(outcome.json()["distance_nmi"].toDouble(), 3600.0 / 1852, 1e-9);
    EXPECT_TRUE(outcome.json()["rows"][0]["wind"].isNull());
}

} // namespace evolute::test
