#include "core/project/file/lesson_file.h"
#include "tests/ui/window.h"
#include "ui/classroom/floater_view.h"
#include "ui/classroom/lesson_shelf.h"
#include "ui/classroom/player.h"
#include "ui/widgets/plots/plot.h"

#include <QDir>
#include <QGraphicsTextItem>
#include <QLabel>
#include <QMenuBar>
#include <QPlainTextEdit>

namespace evolute::test {

class Classroom : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        clickButton("Classroom");
    }

    Stage& stage() { return *window.findChild<Stage*>(); }
    const Exhibit& exhibit() { return stage().exhibit(); }
    FloaterView& view() { return find<FloaterView>(); }
    std::string caption() { return find<QLabel>("caption").text().toStdString(); }
};

TEST_F(Classroom, SlidersGiveTheWallSidedLeverAndADraughtOutsideIsMarked)
{
    enter("breadth", "2.4");
    enter("draft", "0.6");
    enter("kg", "0.9");
    enter("heel", "20");
    // KM = 0.3 + 0.8, so GZ = sin 20° (0.2 + 0.4 tan² 20°).
    EXPECT_EQ(figure("gz"), "0.087 m");
    enter("draft", "2");
    EXPECT_THAT(find<NumberField>("draft").problem().toStdString(), HasSubstr("top at 1.54 m"));
    EXPECT_EQ(figure("gz"), "0.087 m");
}

TEST_F(Classroom, ThePlotsAxisStandsWhereItsCurveIs)
{
    auto& plot = find<Plot>("GZ");
    int found = 0;
    for (QGraphicsItem* item : plot.scene()->items()) {
        if (auto* label = qgraphicsitem_cast<QGraphicsTextItem*>(item);
            label && label->toPlainText() == "0.00") {
            EXPECT_NEAR(label->sceneBoundingRect().center().y(), plot.toScreen({0, 0}).y(), 2);
            ++found;
        }
    }
    EXPECT_EQ(found, 1);
}

TEST_F(Classroom, GAndTheBodyAreDraggedAndUndoLeavesTheProjectAlone)
{
    drag(view(), view().pixelOf(exhibit().g()), view().pixelOf({0.3, 1}));
    EXPECT_LT((exhibit().g() - Vec2(0.3, 1)).norm(), 0.02);
    const Vec2 centre(0, 0.77);
    drag(view(), view().pixelOf(centre + Vec2(0.7, 0)),
         view().pixelOf(centre + 0.7 * acrossAt(-30 * degree)));
    EXPECT_NEAR(exhibit().heel / degree, 50, 1.1);
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(exhibit(), Exhibit());
    EXPECT_FALSE(window.document().isModified());
}

TEST_F(Classroom, ACornerDraggedAcrossKeepsTheLastGoodPicture)
{

    click(find<QComboBox>("Body"));
    QTest::keyClicks(QApplication::activePopupWidget()->focusWidget(), "A poly");
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Return);
    activate();
    ASSERT_EQ(exhibit().outline.at(0).size(), 4U);
    const Vec2 corner = exhibit().outline[0][0];
    drag(view(), view().pixelOf(corner), view().pixelOf({0, 1.8}));
    EXPECT_THAT(stage().problem().toStdString(), HasSubstr("crosses itself"));
    EXPECT_NE(stage().floaterExhibit().outline, exhibit().outline);
    EXPECT_EQ(view().message(), "");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(stage().problem(), "");
}

TEST_F(Classroom, AClickOnTheMapChoosesTheRectangle)
{
    choose("Topic", "The exact rectangle");
    EXPECT_EQ(figure("cusps"), "16");
    EXPECT_THAT(find<QLabel>("forms").text().toStdString(), AllOf(HasSubstr("15.3°"), HasSubstr("IIa")));
    auto& map = find<Plot>("Map");
    click(*map.viewport(), map.toScreen({2, 0.6}));
    EXPECT_NEAR(exhibit().breadth / exhibit().depth, 2, 0.02);
    EXPECT_EQ(figure("cusps"), "8");
    EXPECT_THAT(find<QLabel>("forms").text().toStdString(), HasSubstr("IIb"));
}

TEST_F(Classroom, LetGoComesToRestAndPlayStopsAtATouch)
{
    enter("heel", "1");
    clickButton("Release");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !window.findChild<Player*>()->isMoving(); }, 60'000));
    EXPECT_EQ(exhibit().heel, 0);
    clickButton("Play");
    ASSERT_TRUE(QTest::qWaitFor([&] { return exhibit().heel > degree; }, 60'000));
    clickButton("Step forward");
    EXPECT_FALSE(window.findChild<Player*>()->isMoving());
    EXPECT_NEAR(std::remainder(exhibit().heel / degree, 5), 0, 1e-9);
}

TEST_F(Classroom, ShipsComeFromTheOpenHullAndFromTables)
{
    openBox();
    choose("Topic", "A whole ship");
    enter("heel", "0");
    EXPECT_EQ(figure("bm"), "3.333 m");
    choose("Body", "Lido 9, from its table");
    enter("heel", "25");
    clickButton("Step forward");
    EXPECT_EQ(figure("bm"), "2.146 m");

    const QString path =
        folder.write("mine.csv", "heel,water,kn,b,m\n0,2,0,1,4.5\n15,2,1,1,3\n\ny,z\n0,0\n3,1\n3,3\n");
    inNextDialog([&] { answerFileDialog(path); });
    find<QComboBox>("Body").setFocus();
    press(Qt::Key_Down);
    EXPECT_EQ(figure("bm"), "3.500 m");
}

TEST_F(Classroom, TheStepChangesTheTrapezoidsError)
{
    choose("Topic", "Rules of integration");
    enter("step", "1");
    EXPECT_EQ(figure("it"), "56.667 m⁴");
    choose("Rule", "Simpson's");
    EXPECT_EQ(figure("it"), "56.000 m⁴");
}

TEST_F(Classroom, AClickerStepsThroughEveryLesson)
{
    ASSERT_GE(readyLessonPaths().size(), 6);
    for (const QString& path : readyLessonPaths()) {
        const Lesson lesson = loadLesson(path);
        choose("Lesson", lesson.title);
        press(Qt::Key_F5);
        EXPECT_FALSE(window.menuBar()->isVisible());
        for (const LessonStep& step : lesson.steps) {
            if (step.exercise) {
                EXPECT_FALSE(find<QLabel>("question").text().contains('{'));
                press(Qt::Key_PageDown);
                EXPECT_THAT(find<QLabel>("verdict").text().toStdString(), HasSubstr("The answer"));
            }
            const QLabel* shown = window.findChild<QLabel*>("caption");
            EXPECT_EQ(shown->text(), step.caption);
            EXPECT_EQ(stage().problem(), "");
            EXPECT_LT(shown->isVisible() ? shown->height() : 0, window.height() / 4);
            press(Qt::Key_PageDown);
        }
        press(Qt::Key_Escape);
        activate();
        EXPECT_TRUE(window.menuBar()->isVisible());
    }
}

TEST_F(Classroom, ATeachersLessonIsThereNextTime)
{
    inNextDialog([&] {
        type("Mine");
        press(Qt::Key_Tab);
        type("First");
        clickButton("OK");
    });
    trigger("New lesson from this view…");
    enter("heel", "33");
    inNextDialog([&] {
        type("<b>Second");
        clickButton("OK");
    });
    trigger("Add this view as the next step…");

    Warnings problems;
    const LessonShelf later(problems);
    const Lesson& lesson = later.lesson(later.count() - 1);
    EXPECT_EQ(lesson.title, "Mine");
    ASSERT_EQ(lesson.steps.size(), 2U);
    EXPECT_NEAR(lesson.steps[1].exhibit.heel, 33 * degree, 1e-12);
    EXPECT_EQ(caption(), "<b>Second");
}

TEST_F(Classroom, ASweepIsSavedAsNumberedFrames)
{
    inNextDialog([&] {
        enter("to", "10");
        enter("step", "5");
        clickButton("OK");
        inNextDialog([&] { answerFileDialog(folder.path("turn.svg")); });
    });
    trigger("Save a sweep as frames…");
    EXPECT_EQ(QDir(folder.path(".")).entryList(QDir::Files),
              QStringList({"turn-001.svg", "turn-002.svg", "turn-003.svg"}));
    EXPECT_NE(readFile(folder.path("turn-001.svg")), readFile(folder.path("turn-003.svg")));
    EXPECT_EQ(exhibit().heel, Exhibit().heel);

    inNextDialog([&] { answerFileDialog(folder.path("turn.gif")); });
    trigger("Save a sweep as an animation…");
    EXPECT_TRUE(readFile(folder.path("turn.gif")).startsWith("GIF89a"));
}

} // namespace evolute::test
