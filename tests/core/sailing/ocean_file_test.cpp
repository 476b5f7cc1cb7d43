#include "core/sailing/ocean/download.h"
#include "core/sailing/ocean/file_field.h"
#include "core/sailing/ocean/utc.h"
#include "tests/netcdf_writer.h"
#include "tests/stand_in_client.h"
#include "tests/support.h"

#include <thread>

#include <QDate>

namespace evolute::test {
namespace {

constexpr double newYear2024 = 1704067200;

class OceanFile : public testing::Test {
protected:
    /// Linear in each of its arguments, so that interpolation is exact.
    static std::array<double, 2> exact(double latitude, double longitude, double hours)
    {
        return {0.1 * latitude + 0.01 * hours, 0.2 * longitude + 0.05 * latitude * longitude};
    }

    void SetUp() override
    {
        sample.values = [](FlowSample::Node& at) { return exact(at["lat"], at["lon"], at["time"]); };
    }

    Flow flowAt(double latitude, double longitude, double hours, Medium medium = Medium::Current)
    {
        const QString path = sample.write(folder.path(QString::number(++written) + ".nc"));
        return openField({path}, medium, warnings)
            ->at({latitude * degree, longitude * degree}, newYear2024 + hours * hour);
    }

    void expectExact(double tolerance = 1e-6, Medium medium = Medium::Current)
    {
        const Flow flow = flowAt(0.7, -1.3, 30, medium);
        EXPECT_EQ(flow.cover, Flow::Cover::Known);
        EXPECT_LT((flow.velocity - Vec2(exact(0.7, -1.3, 30).data())).norm(), tolerance);
    }

    Folder folder;
    FlowSample sample;
    Warnings warnings;
    int written = 0;
};

TEST_F(OceanFile, DimensionsMayComeInAnyOrderAndRunEitherWayUnevenly)
{
    sample.axes[1].values = {2, 1.9, 0.5, 0, -2};
    sample.axes[2].values = evenValues(2, -2, 70); // over several blocks
    const auto byName = [](const FlowSample::Axis& a, const FlowSample::Axis& b) { return a.name < b.name; };
    std::sort(sample.axes.begin(), sample.axes.end(), byName);
    do {
        sample.classic = !sample.classic;
        expectExact();
    } while (std::next_permutation(sample.axes.begin(), sample.axes.end(), byName));
    EXPECT_TRUE(warnings.isEmpty()) << joined(warnings);
}

TEST_F(OceanFile, VariablesAreKnownByNameOrByStandardName)
{
    for (const auto& names : {std::array<QString, 2>{"utotal", "vtotal"}, {"water_u", "water_v"}}) {
        sample.names = names;
        expectExact();
    }
    for (const auto& names : {std::array<QString, 2>{"u10", "v10"},
                              {"U10M", "V10M"},
                              {"air_u", "air_v"},
                              {"eastward_wind", "northward_wind"}}) {
        sample.names = names;
        expectExact(1e-6, Medium::Wind);
    }
    sample.names = {"a", "b"};
    EXPECT_THAT(errorOf([&] { flowAt(0, 0, 0); }),
                AllOf(HasSubstr(".nc: there is no current"), HasSubstr("time, lat, lon, a, b")));
    sample.attributes[0]["standard_name"] = "eastward_sea_water_velocity";
    sample.attributes[1]["standard_name"] = "northward_sea_water_velocity";
    expectExact();
}

TEST_F(OceanFile, PackedIntegersInOtherUnitsAreUnpackedAndFillsAreLand)
{
    sample.type = NC_SHORT;
    sample.setAttribute("scale_factor", 0.01);
    sample.setAttribute("add_offset", 5);
    sample.setAttribute("_FillValue", -999);
    sample.setAttribute("units", "cm s**-1");
    sample.values = [](FlowSample::Node& at) {
        const std::array<double, 2> flow = exact(at["lat"], at["lon"], at["time"]);
        return at["lon"] > 1.2 ? std::array{-999.0, -999.0}
                               : std::array{std::round(1e4 * flow[0] - 500), std::round(1e4 * flow[1] - 500)};
    };
    expectExact(1e-4);
    EXPECT_EQ(flowAt(0, 1.26, 0).cover, Flow::Cover::Missing);
    const Flow inshore = flowAt(0, 1.24, 0);
    EXPECT_EQ(inshore.cover, Flow::Cover::Known);
    EXPECT_NEAR(inshore.velocity.y(), 0.2, 1e-6);
    sample.setAttribute("units", "furlongs");
    EXPECT_THAT(errorOf([&] { flowAt(0, 0, 0); }), HasSubstr("furlongs"));
}

TEST_F(OceanFile, TakesTheShallowestCurrentAndTheWindAtTenMetres)
{
    sample.axes.insert(sample.axes.begin(), {"level", {100, 10, 0.5}, {{"units", "m"}}});
    sample.values = [](FlowSample::Node& at) { return std::array{at["level"], 0.0}; };
    EXPECT_EQ(flowAt(0, 0, 0).velocity.x(), 0.5);
    sample.names = {"air_u", "air_v"};
    EXPECT_EQ(flowAt(0, 0, 0, Medium::Wind).velocity.x(), 10);
    EXPECT_TRUE(warnings.isEmpty());
    sample.axes[0].values = {100, 50};
    EXPECT_NEAR(flowAt(0, 0, 0, Medium::Wind).velocity.x(), 50 * std::pow(0.2, 0.11), 1e-5);
    EXPECT_THAT(joined(warnings), HasSubstr("at 50 m"));
}

TEST_F(OceanFile, LongitudesWrapAtTheSeamAndAtTheDateLine)
{
    sample.values = [](FlowSample::Node& at) { return std::array{std::sin(at["lon"] * degree), 0.0}; };
    for (const std::vector<double>& axis :
         {evenValues(0, 359, 359), evenValues(-180, 179, 359), evenValues(0, 360, 360)}) {
        sample.axes[2].values = axis;
        for (const double longitude : {-0.4, 179.6, -179.7, -90.0}) {
            const Flow flow = flowAt(0, longitude, 0);
            EXPECT_EQ(flow.cover, Flow::Cover::Known);
            EXPECT_NEAR(flow.velocity.x(), std::sin(longitude * degree), 1e-5);
        }
    }
    sample.axes[2].values = {178, 179, -180, -179};
    EXPECT_NEAR(flowAt(0, -179.5, 0).velocity.x(), std::sin(-179.5 * degree), 1e-5);
    EXPECT_EQ(flowAt(0, 0, 0).cover, Flow::Cover::Outside);
}

TEST_F(OceanFile, FilesJoinInTimeButNotAcrossAGap)
{
    QStringList paths;
    for (const double first : {240, 48, 0}) {
        sample.axes[0].values = {first, first + 12, first + 24};
        paths << sample.write(folder.path(QString::number(first) + ".nc"));
    }
    const auto field = openField(paths, Medium::Current, warnings);
    EXPECT_NEAR(field->at({}, newYear2024 + 30 * hour).velocity.x(), 0.3, 1e-6);
    EXPECT_EQ(field->at({}, newYear2024 + 30 * hour).cover, Flow::Cover::Known);
    EXPECT_EQ(field->at({}, newYear2024 + 100 * hour).cover, Flow::Cover::Outside);
    EXPECT_THAT(joined(warnings), HasSubstr("no data from 2024-01-04 00:00"));

    sample.axes[0].values = {24};
    EXPECT_NEAR(flowAt(0, 0, 9000).velocity.x(), 0.24, 1e-6);
    EXPECT_THAT(joined(warnings), HasSubstr("single time"));
}

TEST_F(OceanFile, AJulianCalendarMeansOrdinaryDatesAndAGzipIsUnpacked)
{
    sample.axes[0].attributes["calendar"] = "JULIAN";
    expectExact();
    EXPECT_THAT(joined(warnings), HasSubstr("julian"));
    const QString packed = folder.write("flow.nc.gz", readFile(folder.path("1.nc")));
    EXPECT_NEAR(openField({packed}, Medium::Current, warnings)->at({degree, 0}, newYear2024).velocity.x(),
                0.1, 1e-6);
}

TEST_F(OceanFile, AValidRangeHoldsWhetherItIsPackedOrNot)
{
    sample.type = NC_SHORT;
    sample.setAttribute("scale_factor", 0.001);
    sample.values = [](FlowSample::Node& at) { return std::array{at["lon"] > 1 ? 9000.0 : 1500.0, 0.0}; };
    for (const double most : {3000.0, 3.0}) {
        sample.setAttribute("valid_max", most);
        EXPECT_NEAR(flowAt(0, 0, 0).velocity.x(), 1.5, 1e-6);
        EXPECT_EQ(flowAt(0, 1.8, 0).cover, Flow::Cover::Missing);
    }
}

TEST_F(OceanFile, TheTwoVersionsOfEra5AreOneSeries)
{
    sample.axes.insert(sample.axes.begin() + 1, {"expver", {1, 5}});
    sample.values = [](FlowSample::Node& at) {
        return (at["expver"] == 5) == (at["time"] > 24) ? exact(at["lat"], at["lon"], at["time"])
                                                        : std::array<double, 2>{NAN, NAN};
    };
    expectExact();
}

TEST_F(OceanFile, ComponentsAndTilesMayHaveAFileEach)
{
    QStringList paths;
    for (const std::vector<double>& longitudes : {std::vector{-2.0, -1.0, 0.0}, {1.0, 2.0}}) {
        for (const auto& names : {std::array<QString, 2>{"other", "vo"}, {"uo", "other"}}) {
            sample.axes[2].values = longitudes;
            sample.names = names;
            paths << sample.write(folder.path(QString::number(paths.size()) + ".nc"));
        }
    }
    const std::shared_ptr<const FlowField> field = openField(paths, Medium::Current, warnings);
    for (const double longitude : {-1.3, 0.4, 1.6}) {
        const Flow flow = field->at({0.7 * degree, longitude * degree}, newYear2024 + 30 * hour);
        EXPECT_EQ(flow.cover, Flow::Cover::Known);
        EXPECT_LT((flow.velocity - Vec2(exact(0.7, longitude, 30).data())).norm(), 1e-6);
    }
    EXPECT_EQ(field->at({0, 2.3 * degree}, newYear2024).cover, Flow::Cover::Outside);
    EXPECT_THAT(errorOf([&] { openField(paths.mid(1), Medium::Current, warnings); }),
                HasSubstr("only the component “uo”"));
}

TEST_F(OceanFile, WhatIsNotWholeNetcdfIsRefused)
{
    sample.classic = true;
    const QByteArray bytes = readFile(sample.write(folder.path("whole.nc")));
    const auto refusal = [&](const QByteArray& content) {
        return errorOf([&] { openField({folder.write("bad.nc", content)}, Medium::Current, warnings); });
    };
    EXPECT_THAT(refusal(bytes.left(bytes.size() / 2)), HasSubstr("bad.nc: the file is cut short"));
    EXPECT_THAT(refusal("<html>Please log in</html>"), HasSubstr("not NetCDF"));
}

TEST(CfTime, EveryUnitAndCalendarNamesTheSameNewYear)
{
    Warnings warnings;
    for (const auto& [value, units, calendar] : std::vector<std::tuple<double, const char*, const char*>>{
             {newYear2024, "seconds since 1970-01-01T00:00:00Z", ""},
             {27028, "days since 1950-1-1", "gregorian"},
             {1086960, "Hour since 1900-01-01 00:00:0.0", "standard"},
             {30, "minutes since 2024-01-01 00:30:00 +01:00", ""},
             {5e3, "milliseconds since 2023-12-31 17:59:55 -6:00", ""},
             {738885, "days since 0001-01-01", "proleptic_gregorian"},
             {738887 * 24.0, "hours since 1-1-1 00:00:0.0",
              ""}, // that year is Julian, and began two days sooner
             {24 * 365, "days since 2000-01-01", "noleap"},
             {24 * 360, "days since 2000-01-01", "360_day"}})
        EXPECT_EQ(cfMoments({value}, units, calendar, warnings)[0], newYear2024) << units;
    EXPECT_THAT(errorOf([&] { cfMoments({1}, "hours", "", warnings); }),
                HasSubstr("“hours” is not understood"));
    EXPECT_EQ(parseMoment("2024-01-01T02:00+02:00"), newYear2024);
    for (const char* bad : {"01/02/2024", "2024-02-30", "2024-01", "2024-01-01T25:00"})
        EXPECT_THAT(errorOf([&] { parseMoment(bad); }), HasSubstr("not a time"));
}

class Download : public testing::Test {
protected:
    QStringList fetch(const QString& behaviour, const Cancellation& cancellation = {})
    {
        return download(requestsFor(plan), client.install(behaviour), cache.path("data"), warnings,
                        cancellation);
    }

    VoyagePlan plan{{}, {0.2 * degree, 0.2 * degree}, newYear2024, day};
    StandInClient client;
    Folder cache;
    Warnings warnings;
};

TEST_F(Download, AsksForTheVoyagesAreaAndDatesOnce)
{
    const QStringList paths = fetch(StandInClient::delivers);
    EXPECT_EQ(openField({paths[1]}, Medium::Wind, warnings)->at({}, newYear2024).velocity.x(), 6);
    EXPECT_TRUE(warnings.isEmpty()) << joined(warnings);
    ASSERT_EQ(client.calls().size(), 2);
    EXPECT_THAT(
        client.calls()[0].toStdString(),
        testing::StartsWith(
            "subset -i cmems_mod_glo_phy_anfc_0.083deg_PT1H-m -v uo -v vo -z 0 -Z 1 -x -1 -X 1 -y -1 -Y 1 "
            "-t 2024-01-01T00:00:00 -T 2024-01-02T00:00:00 -o "));
    EXPECT_EQ(fetch(StandInClient::delivers), paths);
    EXPECT_EQ(client.calls().size(), 2);

    plan = {{0, -179 * degree}, {0, 179 * degree}, parseMoment("2010-01-01"), day};
    const DataRequest old = requestsFor(plan)[0];
    EXPECT_EQ(old.dataset, "cmems_obs-mob_glo_phy-cur_my_0.25deg_PT1H-i");
    EXPECT_NEAR(old.extent.west / degree, 178, 1e-9);
    EXPECT_NEAR(old.extent.east / degree, 182, 1e-9);

    const auto windFor = [&](int daysAgo) {
        plan.start = parseMoment(QDate::currentDate().addDays(-daysAgo).toString(Qt::ISODate));
        return requestsFor(plan)[1].dataset;
    };
    EXPECT_EQ(windFor(10), "cmems_obs-wind_glo_phy_nrt_l4_0.125deg_PT1H");
    EXPECT_EQ(windFor(1500), "cmems_obs-wind_glo_phy_my_l4_0.125deg_PT1H");
    EXPECT_THAT(errorOf([&] { windFor(-5); }), HasSubstr("in the future"));
}

TEST_F(Download, ChecksWhatCameBackAndKeepsNothingBad)
{
    EXPECT_THAT(errorOf([&] { fetch("printf 'username: '; read name || { echo Aborted; exit 1; }"); }),
                HasSubstr("copernicusmarine login"));
    EXPECT_THAT(errorOf([&] { fetch(R"(echo rubbish > "$out")"); }), HasSubstr("cannot be used"));
    EXPECT_THAT(errorOf([&] { fetch("true"); }), HasSubstr("cannot be used"));
    const Cancellation cancellation;
    std::jthread user([&] {
        for (int waited = 0; cancellation.done() < 0.2 && waited < 2000; ++waited)
            std::this_thread::sleep_for(std::chrono::milliseconds(5));
        cancellation.cancel();
    });
    EXPECT_THROW(fetch(R"(echo half > "$out"; echo ' 50%|##  |' >&2; exec sleep 100)", cancellation),
                 Cancelled);
    EXPECT_EQ(cancellation.done(), 0.25);
    EXPECT_TRUE(QDir(cache.path("data")).isEmpty());

    plan.duration = 9 * day;
    fetch(StandInClient::delivers);
    EXPECT_THAT(joined(warnings), AllOf(HasSubstr("gave only"), HasSubstr("to 2024-01-03 00:00")));
}

} // namespace
} // namespace evolute::test
