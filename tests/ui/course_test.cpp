#include "core/project/file/lesson_file.h"
#include "tests/ui/pdf_text.h"
#include "tests/ui/window.h"
#include "ui/classroom/experiments/trial_view.h"
#include "ui/classroom/handouts/handouts.h"
#include "ui/classroom/lesson_shelf.h"
#include "ui/widgets/plots/plot.h"

#include <QBuffer>
#include <QImageReader>
#include <QLabel>
#include <QMenuBar>
#include <QPlainTextEdit>

namespace evolute::test {

class Course : public Window {
protected:
    Stage& stage() { return *window.findChild<Stage*>(); }
    QString label(const char* name) { return find<QLabel>(name).text(); }

    /// Three steps, of which the last asks for GM₀, which is 0.75 m.
    QString ownLesson()
    {
        return folder.write("own.json",
                            R"({"format": "evolute-lesson", "version": 2, "title": "Own", "steps": [
            {"caption": "One", "breadth": 3, "draft": 0.5, "kg": 1}, {"caption": "Two", "heel": 5},
            {"caption": "Three", "exercise": {"question": "GM?", "answer": "gm0", "working": "KM is {km}."}}]})");
    }

    static Lesson lastOnShelf()
    {
        Warnings problems;
        const LessonShelf shelf(problems);
        return shelf.lesson(shelf.count() - 1);
    }
};

TEST_F(Course, AWeightIsDraggedAcrossTheDeckAndTheBargeHeels)
{
    clickButton("Classroom");
    choose("Lesson", "Shifting and adding weights");
    auto& view = find<TrialView>();
    drag(view, view.toScreen({0, 2}), view.toScreen({3, 2}));
    EXPECT_NEAR(stage().exhibit().place, 3, 0.051);
    EXPECT_NEAR(std::tan(stage().trial()->turn), 20 * stage().exhibit().place / 492 / 1.0667, 0.003);
    enter("heel", "20");
    EXPECT_EQ(figure("heel"), "20.00°");
    clickButton("Release");
    ASSERT_TRUE(QTest::qWaitFor([&] { return stage().exhibit().rests; }, 60'000));
    EXPECT_NEAR(stage().trial()->turn / degree, 6.4, 0.3);
}

TEST_F(Course, ASunkenBargeSaysSoAndComesBack)
{
    clickButton("Classroom");
    choose("Lesson", "A bilged compartment");
    enter("extent", "15");
    EXPECT_EQ(find<TrialView>().message(), "The barge sinks.");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(figure("draft_forward"), "2.500 m");
}

TEST_F(Course, ADroppedLessonOpensAndItsExerciseHidesTheFiguresUntilItIsAnswered)
{
    drop(ownLesson());
    EXPECT_EQ(window.pageKey(), "classroom");
    clickButton("Next step");
    clickButton("Next step");
    const auto answer = [&](const char* text) {
        click(find<QLineEdit>("Answer"));
        press(Qt::Key_A, Qt::ControlModifier);
        type(text);
        press(Qt::Key_Return);
    };
    answer("0.8");
    EXPECT_THAT(label("verdict").toStdString(), HasSubstr("not right"));
    EXPECT_EQ(figure("gm0"), "?");
    enter("kg", "0.2");
    answer("75 cm");
    EXPECT_EQ(label("verdict"), "Right: 0.750 m. KM is 1.75\u00a0m.");
    EXPECT_EQ(figure("gm0"), "0.750 m");
}

TEST_F(Course, APredictionsAnswerShowsWhatHappens)
{
    clickButton("Classroom");
    choose("Lesson", "A hung weight");
    clickButton("Next step");
    clickButton("It falls");
    EXPECT_EQ(figure("g_rise"), "?");
    clickButton("It rises at once");
    EXPECT_EQ(figure("g_rise"), "0.203 m"); // 20 × 5 / 492
    EXPECT_THAT(label("verdict").toStdString(), HasSubstr("Right"));
}

TEST_F(Course, StepsAreCopiedMovedAndEditedInPlace)
{
    drop(ownLesson());
    trigger("Copy this step");
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, inWindow(find<QLabel>("caption"), {10, 8}));
    type(" more");
    press(Qt::Key_Return);
    press(Qt::Key_PageDown, Qt::ControlModifier | Qt::ShiftModifier);
    inNextDialog([&] {
        click(find<QPlainTextEdit>("Question"));
        type("At {heel}?");
        choose("The answer is", "GZ");
        clickButton("OK");
    });
    trigger("Write an exercise for this step…");
    EXPECT_EQ(label("question"), "At 20°?");

    QStringList captions;
    for (const LessonStep& step : lastOnShelf().steps)
        captions << step.caption;
    EXPECT_EQ(captions, QStringList({"One", "Two", "One more", "Three"}));
    EXPECT_EQ(lastOnShelf().steps[2].exercise->figure, "gz");
}

TEST_F(Course, TheWorksheetHasItsKeyOnlyOnItsLastPage)
{
    drop(ownLesson());
    inNextDialog([&] {
        choose("Kind", "Worksheet with a key");
        inNextDialog([&] { answerFileDialog(folder.path("sheet.pdf")); });
        clickButton("OK");
    });
    trigger("Export…");
    QStringList pages = pdfPages(readFile(folder.path("sheet.pdf")));
    EXPECT_THAT(pages.takeLast().toStdString(), AllOf(HasSubstr("Key"), HasSubstr("0.750 m")));
    EXPECT_THAT(pages.back().toStdString(), AllOf(HasSubstr("GM?"), Not(HasSubstr("KM is"))));
}

TEST_F(Course, SlidesAndFilmsAreReadByOthers)
{
    const Handout handout(loadLesson(ownLesson()), 1, nullptr, UnitSystem::Metric);
    const QStringList slides =
        pdfPages(lessonSlides(handout)).replaceInStrings(" ", ""); // the reader's are unsure
    ASSERT_EQ(slides.size(), 4);
    EXPECT_THAT(slides[2].toStdString(), AllOf(HasSubstr("GM?"), Not(HasSubstr("0.750"))));
    EXPECT_THAT(slides[3].toStdString(), HasSubstr("0.750m"));

    QByteArray film = sweepFilm(handout.steps[0].tableau, "One");
    QBuffer buffer(&film);
    QImageReader reader(&buffer, "gif");
    EXPECT_EQ(reader.imageCount(), 73);
    EXPECT_EQ(reader.loopCount(), -1);
    const QImage first = reader.read();
    const QImage second = reader.read();
    EXPECT_NE(first, second);
    EXPECT_GT(second.pixelColor(3, 3).lightness(), 250);
    EXPECT_GT(second.pixelColor(20, 380).blue(), second.pixelColor(20, 380).red() + 15); // the water
}

TEST_F(Course, AnyPageIsPresented)
{
    for (const QString& page : MainWindow::pageKeys()) {
        window.showPage(page);
        settle();
        press(Qt::Key_F5);
        EXPECT_FALSE(window.menuBar()->isVisible()) << page;
        if (page == "stability") {
            EXPECT_GT(emphasisOf(find<Plot>().font()), 1.3);
        }
        activate();
        press(page == "hull" ? Qt::Key_F5 : Qt::Key_Escape);
        activate();
        EXPECT_TRUE(window.menuBar()->isVisible()) << page;
    }
}

} // namespace evolute::test
