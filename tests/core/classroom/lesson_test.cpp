#include "core/classroom/integration_lesson.h"
#include "core/classroom/posed_step.h"
#include "core/classroom/section_shapes.h"
#include "core/hydrostatics/floating_section.h"
#include "core/project/file/lesson_file.h"
#include "tests/support.h"

namespace evolute::test {

namespace {

Lesson lessonWith(const QByteArray& exercise)
{
    return parseLesson(R"({"format": "evolute-lesson", "version": 2, "title": "t", "steps": [{"caption": "",
        "breadth": 3, "draft": 0.5, "exercise": )" +
                       exercise + "}]}");
}

PosedStep posedFirst(const Lesson& lesson, unsigned seed = 1)
{
    return posedStep(lesson, 0, seed, nullptr, UnitSystem::Metric);
}

} // namespace

TEST(Lessons, AnExerciseVariesWithItsSeedAndChecksWithinItsTolerance)
{
    const Lesson lesson = lessonWith(
        R"({"question": "KG is {kg}.", "answer": "gm0", "tolerance": 0.01, "working": "KM is {km}.", "vary": {"kg": [0.5, 1, 0.1]}})");
    std::set<double> heights;
    for (unsigned seed = 1; seed <= 60; ++seed) {
        const PosedStep posed = posedFirst(lesson, seed);
        const double kg = posed.step.exhibit.kg;
        heights.insert(kg);
        EXPECT_EQ(posedFirst(lesson, seed).step, posed.step);
        EXPECT_EQ(posed.step.exercise->question, QStringLiteral("KG is %1\u00a0m.").arg(kg));
        EXPECT_TRUE(posed.accepts(1.009 * (1.75 - kg)));
        EXPECT_FALSE(posed.accepts(1.011 * (1.75 - kg)));
    }
    EXPECT_EQ(heights, (std::set{0.5, 0.6, 0.7, 0.8, 0.9, 1.0}));
    EXPECT_EQ(parseLesson(lessonText(lesson)), lesson);
}

TEST(Lessons, AFaultyExerciseIsNamed)
{
    const auto fault = [](const char* exercise) {
        return errorOf([&] { posedFirst(lessonWith(exercise)); });
    };
    EXPECT_THAT(fault(R"({"question": "q", "answer": "gmo"})"), HasSubstr("step 1: “gmo” is not one of"));
    EXPECT_THAT(fault(R"({"question": "{kq}", "answer": "gz"})"), HasSubstr("“kq” is not one of"));
    EXPECT_THAT(fault(R"({"question": "q", "choices": ["a", "b"], "answer": 3})"),
                HasSubstr("exercise.answer"));
    EXPECT_THAT(fault(R"({"question": "q", "answer": "gz", "vary": {"kg": [2, 1, 1]}})"),
                HasSubstr("vary.kg"));
    EXPECT_THAT(fault(R"({"question": "q", "answer": "gz", "vary": {"gk": [1, 2, 1]}})"),
                HasSubstr("vary.gk"));
}

TEST(Lessons, EveryReadyStepCanBePosedWithAnySeedAndIsSavedWhole)
{
    for (const QString& path : readyLessonPaths()) {
        const Lesson lesson = loadLesson(path);
        EXPECT_EQ(parseLesson(lessonText(lesson)), lesson) << path;
        for (int step = 0; step < std::ssize(lesson.steps); ++step) {
            for (unsigned seed = 1; seed <= (lesson.steps[step].exercise ? 40U : 1U); ++seed) {
                const PosedStep posed = posedStep(lesson, step, seed, nullptr, UnitSystem::Metric);
                EXPECT_TRUE(!posed.asksNumber() || posed.answer > 0.02) << path << step;
            }
        }
    }
}

TEST(Lessons, TheTextbookWorkingOfEachExerciseIsAccepted)
{
    const std::map<QString, std::function<double(const Exhibit&)>> workings{
        {"heel",
         [](const Exhibit& e) { return std::atan(e.load * e.place / (492 * tonne) / (11.0 / 3 - e.kg)); }},
        {"g_rise", [](const Exhibit& e) { return e.load * (e.height - 4) / (492 * tonne); }},
        {"correction", [](const Exhibit& e) { return e.extent * std::pow(8 * e.share, 3) / 12 / 480; }},
        {"measured_gm", [](const Exhibit& e) { return 11.0 / 3 - e.kg; }},
        {"trim", [](const Exhibit& e) { return e.load * (e.place + 1.556) / (148.88 * tonne); }},
        {"draft_forward", [](const Exhibit& e) { return e.draft * 20 / (20 - e.extent); }},
        {"gust_heel", [](const Exhibit& e) { return 2 * e.lever / (11.0 / 3 - e.kg); }}};
    std::set<QString> met;
    for (const QString& path : readyLessonPaths()) {
        const Lesson lesson = loadLesson(path);
        for (int step = 0; step < std::ssize(lesson.steps); ++step) {
            const QString key = lesson.steps[step].exercise.value_or(Exercise()).figure;
            for (unsigned seed = 1; seed <= 100 && workings.contains(key); ++seed) {
                const PosedStep posed = posedStep(lesson, step, seed, nullptr, UnitSystem::Metric);
                ASSERT_TRUE(posed.accepts(workings.at(key)(posed.step.exhibit))) << key << seed;
                met.insert(key);
            }
        }
    }
    EXPECT_EQ(met.size(), workings.size());
}

TEST(Lessons, EachFormatVersionOpensWhole)
{
    const Lesson first = loadLesson(EVOLUTE_SAMPLES "/lesson-1.json");
    ASSERT_EQ(first.steps.size(), 7U);
    EXPECT_EQ(first.steps[3].exhibit.zoom, Exhibit::Zoom::Swallowtail);
    EXPECT_EQ(first.steps[6].exhibit.draft, 1.1);
    EXPECT_EQ(parseLesson(lessonText(first)), first);

    const Lesson second = loadLesson(EVOLUTE_SAMPLES "/lesson-2.json");
    ASSERT_EQ(second.steps.size(), 6U);
    EXPECT_EQ(second.steps[3].exercise->right, 2);
    EXPECT_NEAR(*posedStep(second, 3, 1, nullptr, {}).outcome->trial()->figure("correction"), 0.75 / 4,
                1e-12);
    EXPECT_EQ(second.steps[4].exhibit.bulkheads, 1);
    EXPECT_EQ(second.steps[5].exercise->lots.size(), 2U);
}

TEST(ClosedForms, TheTriangleAndTrapezoidAgreeWithThePolygonUntilACornerMeetsTheWater)
{
    for (const double bottom : {0.0, 0.1, 0.5, 0.9}) {
        for (const double draft : {0.2, 0.7, 1.3}) {
            const ExactTriangle exact{2.4, 1.5, draft, bottom};
            const MetacentricCurves curves = sectionCurves(trapezoid(2.4, 1.5, bottom), draft);
            EXPECT_LT(greatestDifference(exact, curves), 1e-8) << bottom << ' ' << draft;
            const Centres last = curves.at(exact.cornerHeel());
            const auto height = [&](const Vec2& corner) {
                return std::abs(upAt(last.heel).dot(corner) - last.level());
            };
            EXPECT_LT(std::min(height({1.2, 1.5}), height({-1.2 * bottom, 0})), 1e-9);
        }
    }
}

TEST(ClosedForms, SplinesThroughATableMeetItsRowsAndFollowAWallSidedShip)
{
    EXPECT_LT((splinedCentres(lido9()).at(30 * degree).b - Vec2(1.358, 1.605)).norm(), 1e-3);
    const ExactRectangle box{4, 20, 10};
    TabulatedShip ship;
    for (const double heel : {0, 10, 20, 30, 40}) {
        const ExactRectangle::Points at = box.at(heel * degree);
        const Vec2 up = upAt(heel * degree);
        ship.rows.push_back(
            {heel * degree, 10 * up.y(), acrossAt(heel * degree).dot(at.b), up.dot(at.b), up.dot(at.m)});
    }
    for (const double heel : {4 * degree, 17 * degree, 33 * degree})
        EXPECT_LT((splinedCentres(ship).at(heel).b - box.at(heel).b).norm(), 5e-4);
}

TEST(ClosedForms, TheBargesGmIsRightToTheMillimetreAtAFineStep)
{
    const LessonWaterline barge = lessonWaterline({.waterline = Exhibit::Waterline::Barge}, nullptr);
    EXPECT_NEAR(compareWithExact(barge, barge.exact, 2.5, 1).back().exact, 4.3499, 5e-5);
    // Trapezoids miss It by ⅔h² of 110 m³, so GMt needs h ≤ 0.406 m.
    EXPECT_NEAR(stepForMillimetre(barge, IntegrationRule::Trapezoid, &WaterlineFigures::it, 2.5).value(), 0.2,
                1e-12);
    // Their errors in Il nearly cancel: at 2 m it is 2·880 − 44·(120/22)² = 450.909, for 450.990.
    EXPECT_EQ(stepForMillimetre(barge, IntegrationRule::Trapezoid, &WaterlineFigures::il, 2.5), 2);
    EXPECT_NEAR(stepForMillimetre(barge, IntegrationRule::Simpson, &WaterlineFigures::it, 2.5).value(), 1,
                1e-12);
}

} // namespace evolute::test
