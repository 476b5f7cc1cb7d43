#include "core/io/writers/gpx.h"
#include "core/sailing/ocean/file_field.h"
#include "core/sailing/ocean/utc.h"
#include "core/sailing/voyage/voyage_tables.h"
#include "tests/netcdf_writer.h"
#include "tests/support.h"

namespace evolute::test {
namespace {

// WGS 84 at the equator.
constexpr double metresADegreeEast = 6378137 * degree;
constexpr double metresADegreeNorth = 6335439.327 * degree;

class FunctionField : public FlowField {
public:
    using Function = std::function<Vec2(const Position&, double)>;
    explicit FunctionField(Function function) : m_function(std::move(function)) {}
    Flow at(const Position& position, double moment) const override { return {m_function(position, moment)}; }

private:
    Function m_function;
};

std::shared_ptr<const FlowField> uniformFlow(double east, double north)
{
    return std::make_shared<FunctionField>([=](const Position&, double) { return Vec2(east, north); });
}

/// Each test runs at Greenwich and again across the date line.
class Voyages : public testing::TestWithParam<double> {
protected:
    /// From metres east and north of the test's origin, and back.
    static Position place(double east, double north)
    {
        return {north / metresADegreeNorth * degree,
                std::remainder(GetParam() + east / metresADegreeEast, 360) * degree};
    }
    static Vec2 metres(const Position& position)
    {
        return {std::remainder(position.longitude / degree - GetParam(), 360) * metresADegreeEast,
                position.latitude / degree * metresADegreeNorth};
    }

    Voyage sailed(const Propulsion& propulsion) { return sail(plan, propulsion, ocean, warnings)[0]; }

    /// A current from a file, 4° each way, with land where `isLand` says so.
    void useFile(const std::function<bool(double east, double north)>& isLand)
    {
        FlowSample sample;
        sample.axes[0].attributes["units"] = "hours since 1970-01-01";
        sample.axes[1].values = evenValues(-2, 2, 200);
        sample.axes[2].values = evenValues(GetParam() - 2, GetParam() + 2, 200);
        sample.values = [&](FlowSample::Node& at) {
            return std::array{isLand(at["lon"] - GetParam(), at["lat"]) ? NAN : 0.0, 0.0};
        };
        ocean.current = openField({sample.write(folder.path("current.nc"))}, Medium::Current, warnings);
    }

    VoyagePlan plan{place(-50e3, 0), place(50e3, 0), 0, 10 * day, 0, 10};
    Ocean ocean;
    Warnings warnings;
    Folder folder;
    /// 2 m/s in a wind of 10, from 45° to 180°.
    SpeedPolar polar{{{10, {45 * degree, pi}, {2, 2}}}};
};

INSTANTIATE_TEST_SUITE_P(Sailing, Voyages, testing::Values(0.0, 180.0));

TEST_P(Voyages, AFollowingCurrentAddsToHerSpeed)
{
    ocean.current = uniformFlow(0.5, 0);
    const Voyage voyage = sailed(2.0);
    EXPECT_EQ(voyage.outcome, Voyage::Outcome::Arrived);
    EXPECT_NEAR(voyage.duration(), (100e3 - 10) / 2.5, 0.01);
    EXPECT_NEAR(voyage.track.back().distance, 100e3 - 10, 0.01);
    EXPECT_NEAR(voyage.drift.x(), 0.5 * voyage.duration(), 0.01);
    EXPECT_EQ(voyage.track[1].moment, hour);
}

TEST_P(Voyages, ACrossCurrentGivesTheCurveOfPursuit)
{
    ocean.current = uniformFlow(0, 1);
    const Voyage voyage = sailed(2.0);
    EXPECT_NEAR(voyage.duration(), 100e3 * 2 / (2 * 2 - 1 * 1), 20);
    for (const Voyage::Fix& fix : voyage.track) {
        const double share = std::max((50e3 - metres(fix.position).x()) / 100e3, 0.0);
        if (share > 0.1) {
            EXPECT_NEAR(metres(fix.position).y(), 50e3 * (std::pow(share, 0.5) - std::pow(share, 1.5)), 10);
        }
    }
}

TEST_P(Voyages, SheDriftsInCirclesInFieldsThatRotateInSpaceOrInTime)
{
    constexpr double rate = 2 * pi / day;
    plan = {place(10e3, 0), place(1e6, 0), 0, 2 * day};
    const FunctionField::Function vortex = [=](const Position& at, double) {
        return Vec2(rate * leftOf(metres(at)));
    };
    const FunctionField::Function tide = [](const Position&, double moment) {
        return Vec2(10e3 * rate * leftOf(directionOf(rate * moment)));
    };
    for (const FunctionField::Function& field : {vortex, tide}) {
        ocean.current = std::make_shared<FunctionField>(field);
        const Voyage voyage = sailed(0.0);
        EXPECT_EQ(voyage.outcome, Voyage::Outcome::TimeUp);
        EXPECT_EQ(voyage.duration(), 2 * day);
        for (const Voyage::Fix& fix : voyage.track)
            EXPECT_LT((metres(fix.position) - 10e3 * directionOf(rate * fix.moment)).norm(), 6);
    }
}

TEST_P(Voyages, SheSailsStraightOnAReachAndTacksToWindward)
{
    ocean.wind = uniformFlow(0, -10);
    EXPECT_NEAR(sailed(polar).duration(), (100e3 - 10) / 2, 0.01);
    ocean.wind = uniformFlow(-5, 0); // half the wind, and so half the speed
    const Voyage beat = sailed(polar);
    EXPECT_EQ(beat.outcome, Voyage::Outcome::Arrived);
    EXPECT_NEAR(beat.duration(), (100e3 - 10) / std::cos(45 * degree), 30);
    EXPECT_TRUE(warnings.isEmpty());
    ocean.wind = uniformFlow(20, 0);
    EXPECT_NEAR(sailed(polar).duration(), (100e3 - 10) / 2, 0.01);
    EXPECT_THAT(joined(warnings), HasSubstr("polar ends at"));
}

TEST_P(Voyages, BetweenTrimsSheTurnsWithTheWind)
{
    constexpr double rate = 2 * pi / (2 * day);
    ocean.wind = std::make_shared<FunctionField>(
        [](const Position&, double moment) { return Vec2(10 * directionOf(rate * moment)); });
    plan.trimInterval = plan.duration = day;
    // Running before a wind that backs through a half turn, she sails a half circle of radius v / ω.
    EXPECT_LT((metres(sailed(polar).track.back().position) - Vec2(-50e3, 2 * 2 / rate)).norm(), 10);
}

TEST_P(Voyages, SheNeverJumpsAWallOneCellThick)
{
    useFile([](double east, double) { return std::abs(east) < 0.001; });
    const Voyage voyage = sailed(30.0);
    EXPECT_EQ(voyage.outcome, Voyage::Outcome::Aground);
    EXPECT_NEAR(metres(voyage.track.back().position).x(), -0.01 * metresADegreeEast, 0.1);
    plan.from = place(0, 0);
    EXPECT_THAT(errorOf([&] { sailed(1.0); }), HasSubstr("is on land"));
}

TEST_P(Voyages, SheStopsWhereTheDataDo)
{
    useFile([](double, double) { return false; });
    plan.to = place(0, 1e6);
    Voyage voyage = sailed(5.0);
    EXPECT_EQ(voyage.outcome, Voyage::Outcome::OutOfData);
    EXPECT_NEAR(voyage.track.back().position.latitude / degree, 2, 1e-4);
    EXPECT_THAT(joined(warnings), HasSubstr("destination is outside the current, which covers 2°S to 2°N"));
    voyage = sailed(0.1);
    EXPECT_NEAR(voyage.duration(), 2 * day, 0.01);
    EXPECT_THAT(outcomeSentence(voyage, ocean).toStdString(),
                HasSubstr("from 1970-01-01 00:00 to 1970-01-03 00:00"));
    plan.start = 5 * day;
    EXPECT_THAT(errorOf([&] { sailed(1.0); }), AllOf(HasSubstr("1970-01-06"), HasSubstr("to 1970-01-03")));
}

TEST_P(Voyages, ManyStartsTellTheShareThatArrive)
{
    useFile([](double, double) { return false; });
    plan.starts = 4;
    plan.startInterval = 18 * hour; // she needs 13.9 hours, and the data end at 48
    const std::vector<Voyage> voyages = sail(plan, 2.0, ocean, warnings);
    EXPECT_EQ(startsTable(voyages, true).summary[0].value, 0.5);
    EXPECT_EQ(voyages[3].outcome, Voyage::Outcome::OutOfData);
    EXPECT_EQ(gpxText(voyages).count("<trk>"), 4);
}

TEST(Globe, InStillWaterSheFollowsTheGeodesicEvenOverThePole)
{
    Warnings warnings;
    // Flinders Peak to Buninyong, Vincenty's line in the GDA technical manual.
    VoyagePlan plan{parsePosition("37°57'03.72030\"S 144°25'29.52440\"E"),
                    parsePosition("37 39 10.15610 S, 143 55 35.38390 E"),
                    0,
                    day,
                    0,
                    1};
    EXPECT_NEAR(sail(plan, 1.0, {}, warnings)[0].duration(), 54972.271 - 1, 0.02);
    plan = {{89 * degree, 0}, {89 * degree, pi}, 0, 9 * day, 0, 1};
    EXPECT_NEAR(sail(plan, 1.0, {}, warnings)[0].duration(), 2 * 111693.9, 150);
}

TEST(Globe, PositionsAreReadAsPeopleWriteThem)
{
    for (const char* text :
         {"48.1,-125.3", "48.1, -125.3", "48.1 -125.3", "48,1; -125,3", "48,1 -125,3", "48.1N 125.3W",
          "48°06'n,125°18'w", "N48 06 W125 18", "48.100°N 125.300°W", "48.1,234.7"}) {
        EXPECT_NEAR(parsePosition(text).latitude / degree, 48.1, 1e-12) << text;
        EXPECT_NEAR(parsePosition(text).longitude / degree, -125.3, 1e-12) << text;
    }
    for (const char* text : {"48.1", "125.3W 48.1N", "-48N 3E", "1,2,3", "48°70'N 3E"})
        EXPECT_THAT(errorOf([&] { parsePosition(text); }), HasSubstr("not a position")) << text;
    EXPECT_THAT(errorOf([] { parsePosition("-125,48"); }), HasSubstr("latitude comes first"));
}

} // namespace
} // namespace evolute::test
