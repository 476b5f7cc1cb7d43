#include "core/classroom/integration_lesson.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/centres_reader.h"
#include "core/io/tables/waterline_reader.h"
#include "core/project/file/lesson_file.h"
#include "tests/shapes.h"
#include "tests/support.h"

namespace evolute::test {

using testing::DoubleNear;
using testing::Pointwise;

TEST(Integration, TheBargeConvergesAsTheTextbookSays)
{
    const Polyline2 barge{{0, 2}, {10, 2}, {12, 0}};
    Warnings warnings;
    EXPECT_NEAR(integrateWaterline(barge, IntegrationRule::Exact, warnings).it, 56, 1e-12);
    for (const auto& [step, it] : {std::pair(1.0, 56.667), {0.5, 56.167}, {0.1, 56.007}})
        EXPECT_NEAR(integrateWaterline(resampledWaterline(barge, step, warnings), IntegrationRule::Trapezoid,
                                       warnings)
                        .it,
                    it, 5e-4);
    EXPECT_EQ(joined(warnings), "");
    integrateWaterline(barge, IntegrationRule::Simpson, warnings);
    resampledWaterline(barge, 5, warnings);
    EXPECT_THAT(joined(warnings), AllOf(HasSubstr("x = 12 m has a negative multiplier"),
                                        HasSubstr("the last interval is 2 m")));
}

TEST(Integration, SimpsonHasTheClassicalMultipliers)
{
    const auto multipliers = [](const std::vector<double>& xs) {
        Polyline2 line;
        for (const double x : xs)
            line.emplace_back(x, 1);
        return workingOf(line, IntegrationRule::Simpson).multipliers;
    };
    EXPECT_THAT(multipliers({0, 1, 2, 3, 4}), Pointwise(DoubleNear(1e-12), {1, 4, 2, 4, 1}));
    EXPECT_THAT(multipliers({0, 1, 2, 3}),
                Pointwise(DoubleNear(1e-12), {9 / 8.0, 27 / 8.0, 27 / 8.0, 9 / 8.0}));
    EXPECT_THAT(multipliers({0, 0.5, 1, 2, 3}), Pointwise(DoubleNear(1e-12), {0.5, 2.0, 1.5, 4.0, 1.0}));
}

TEST(Integration, SimpsonIsExactForAParabolaAtAnySpacing)
{
    Dice dice(9);
    for (int trial = 0; trial < 50; ++trial) {
        Polyline2 line{{0, 1}};
        for (std::size_t i = 0, count = 2 + dice.below(9); i < count; ++i) {
            const double x = line.back().x() + (dice.below(2) == 0 ? 1 : dice.between(0.6, 1.5));
            line.emplace_back(x, 1 + x * x);
        }
        Warnings warnings;
        const double end = line.back().x();
        ASSERT_NEAR(integrateWaterline(line, IntegrationRule::Simpson, warnings).area,
                    2 * (end + end * end * end / 3), 1e-9);
    }
}

TEST(Integration, TheExamplesExactFiguresAreTheLimitsOfTheRules)
{
    Warnings warnings;
    for (const Exhibit::Waterline kind : {Exhibit::Waterline::Parabola, Exhibit::Waterline::Ellipse}) {
        const LessonWaterline line = lessonWaterline({.waterline = kind}, nullptr);
        for (const RuleComparison& one : compareWithExact(
                 line, integrateWaterline(line.ordinates(20000), IntegrationRule::Simpson, warnings), 2, 1))
            EXPECT_NEAR(*one.error, 0, 1e-5) << one.column.key;
    }
    const LessonWaterline parabola = lessonWaterline({.waterline = Exhibit::Waterline::Parabola}, nullptr);
    for (const auto& [rule, gain] :
         {std::pair(IntegrationRule::Trapezoid, 4.0), {IntegrationRule::Simpson, 16.0}}) {
        const Polyline2 errors = convergence(parabola, rule, &WaterlineFigures::it, 8);
        EXPECT_NEAR(errors[1].y() / errors[0].y(), gain, 0.02);
    }
    const WaterlineFigures tanker =
        integrateWaterline(lessonWaterline({.waterline = Exhibit::Waterline::Tanker}, nullptr).outline,
                           IntegrationRule::Trapezoid, warnings);
    EXPECT_NEAR(tanker.area, 1796.6, 0.05);
    EXPECT_NEAR(tanker.lcf, 59.4923, 1e-4);
}

TEST(Integration, AHullsWaterlineHasHerAreaUnlessItIsInPieces)
{
    const Exhibit exhibit{.draft = 1, .waterline = Exhibit::Waterline::Hull};
    EXPECT_NEAR(lessonWaterline(exhibit, hullOf(boxShip(30, 6, 4)).get()).exact.it, 30.0 * 216 / 12, 1e-6);
    Mesh twins = boxMesh({0, 2, 0}, {10, 3, 2});
    append(twins, boxMesh({0, -3, 0}, {10, -2, 2}));
    EXPECT_THAT(errorOf([&] { lessonWaterline(exhibit, hullOf(twins).get()); }), HasSubstr("several pieces"));
}

TEST(ClassroomTables, WaterlinesReadInAnyOrderDirectionAndUnit)
{
    Warnings warnings;
    const auto read = [&](const char* text) { return readWaterline(parseTableText(text).sheet, warnings); };
    const Polyline2 barge{{0, 2}, {10, 2}, {12, 0}};
    EXPECT_EQ(read("Barge\nHalf-breadth (mm);x (m)\n0;12\n2000;10\n2000;0\n"), barge);
    EXPECT_EQ(read("x,0,10,12\ny,2,2,0\n"), barge);
    EXPECT_EQ(joined(warnings), "");
    EXPECT_THAT(errorOf([&] { read("x,y\n0,2\n5,two\n10,1\n"); }), HasSubstr("B3"));
    EXPECT_THAT(errorOf([&] { read("x,y\n0,2\n5,-1\n"); }), HasSubstr("negative"));
    EXPECT_THAT(errorOf([&] { read("x,y\n0,2\n0,1\n"); }), HasSubstr("twice"));
}

TEST(ClassroomTables, AShipsTableMayRunAcrossAsInTheBook)
{
    Warnings warnings;
    const TabulatedShip ship =
        readTabulatedShip(parseTableText("Heel (deg),0,15\nwater above K,1.729,1.575\nKN,0,1.122\nB above "
                                         "K,1.272,1.121\nM above K (m),4.596,3.711\n")
                              .sheet,
                          warnings);
    EXPECT_EQ(ship.rows, std::vector({lido9().rows[0], lido9().rows[1]}));
    EXPECT_TRUE(ship.halfSection.empty());
    const TabulatedShip stacked = readTabulatedShip(
        parseTableText("heel,water,kn,b,m\n0,2,0,1,4\n15,2,1,1,3\n\ny,z\n0,0\n3,1\n3,3\n").sheet, warnings);
    EXPECT_EQ(stacked.rows.size(), 2U);
    EXPECT_EQ(stacked.halfSection, Polyline2({{0, 0}, {3, 1}, {3, 3}}));
}

TEST(LessonFile, KeepsEveryStepAndNamesItsFaults)
{
    Exhibit second{.topic = Exhibit::Topic::Ship,
                   .shape = Exhibit::Shape::Polygon,
                   .outline = {{{0, 0}, {1, 0.5}, {0, 1}}},
                   .ship = lido9(),
                   .layers = {}};
    second.ship->name = "Mine <&>";
    const Lesson lesson{"“Title”", {{"one", {}}, {"two", second, 2.5, true}, {"three", {}}}};
    EXPECT_EQ(parseLesson(lessonText(lesson)), lesson);

    const auto fault = [](const char* step) {
        return errorOf([&] {
            parseLesson(R"({"format": "evolute-lesson", "version": 1, "title": "t", "steps": [)" +
                        QByteArray(step) + "]}");
        });
    };
    EXPECT_THAT(fault(R"({"caption": "c", "hell": 3})"), HasSubstr("steps[0].hell is not known"));
    EXPECT_THAT(fault(R"({"caption": "c", "layers": ["x"]})"),
                HasSubstr("steps[0].layers[0] must be one of"));
    EXPECT_THAT(fault(R"({"caption": "c", "shape": "polygon"})"), HasSubstr("steps[0].outline is missing"));
    EXPECT_THAT(fault(""), HasSubstr("one step or more"));
}

} // namespace evolute::test
