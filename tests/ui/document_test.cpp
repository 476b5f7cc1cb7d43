#include "core/hull/fairing.h"
#include "core/hull/offset_edits.h"
#include "core/project/file/project_file.h"
#include "core/project/resizing.h"
#include "tests/ui/window.h"
#include "ui/widgets/plots/plot.h"

#include <QDir>
#include <QMimeData>
#include <QProcess>

#include <csignal>
#include <sys/resource.h>

namespace evolute::test {
namespace {

void editAtRandom(Project& project, Dice& dice)
{
    Offsets& offsets = project.hull.offsets;
    const Box box = boundsOf(offsets);
    const auto anywhere = [&](int axis) { return dice.between(box.min()[axis], 1.1 * box.max()[axis]); };
    const auto station = static_cast<int>(dice.below(offsets.stations.size()));
    const PointRef ref{station, static_cast<int>(dice.below(offsets.stations[station].points.size()))};
    const auto waterline = static_cast<int>(dice.below(offsets.waterlines.size()));
    const std::vector<std::function<void()>> edits{
        [&] { setHalfBreadth(offsets, station, waterline, anywhere(1)); },
        [&] { setHalfBreadth(offsets, station, waterline, std::nullopt); },
        [&] { setKeelHeight(offsets, station, anywhere(2)); },
        [&] { setDeckHeight(offsets, station, anywhere(2)); },
        [&] { insertStation(offsets, anywhere(0)); },
        [&] { removeStations(offsets, {station}); },
        [&] { insertWaterline(offsets, anywhere(2)); },
        [&] {
            removeWaterlines(offsets, offsets.waterlines.size() > 1 ? std::set{waterline} : std::set<int>{});
        },
        [&] { moveWaterline(offsets, waterline, offsets.waterlines[waterline] + 0.013); },
        [&] { insertPoint(offsets, ref); },
        [&] { removePoints(offsets, {ref}); },
        [&] {
            movePoints(offsets, {ref}, {dice.between(-0.1, 0.1), dice.between(-0.1, 0.1)}, true, 0.001);
        },
        [&] { fair(offsets, {ref}, 0.01); },
        [&] {
            stretch(project, {dice.between(0.9, 1.1), dice.between(0.9, 1.1), dice.between(0.9, 1.1)});
        },
        [&] {
            project.condition = {
                Condition::Given::Displacement, dice.between(1, 1e6), anywhere(2), anywhere(0), 0.1, 0.2,
                dice.between(-0.1, 0.1)};
        },
        [&] { project.name += QStringLiteral("\"\\ø船\n"); },
    };
    edits[dice.below(edits.size())]();
    validate(offsets);
}

} // namespace

TEST(Document, AnyRunOfEditsUndoesExactlyAndSavesExactly)
{
    Dice dice(6);
    for (const HullForm& form : hullForms()) {
        Document document;
        document.reset(example(form.key));
        std::vector<Project> states{document.project()};
        for (int step = 0; step < 40; ++step) {
            const Gesture gesture = newGesture();
            for (std::size_t moves = 1 + dice.below(2); moves > 0; --moves)
                errorOf([&] {
                    document.edit(
                        "Edit", [&](Project& project) { editAtRandom(project, dice); }, gesture);
                });
            if (document.project() != states.back())
                states.push_back(document.project());
            ASSERT_TRUE(parseProject(projectText(document.project())) == document.project()) << form.key;
        }
        EXPECT_TRUE(openEdges(Hull(document.project().hull).bare().mesh()).empty());
        ASSERT_EQ(document.history().count() + 1, states.size());
        ASSERT_GT(states.size(), 25);
        for (std::size_t i = states.size() - 1; i > 0; --i) {
            document.history().undo();
            ASSERT_TRUE(document.project() == states[i - 1]) << form.key;
        }
        document.history().setIndex(document.history().count());
        EXPECT_TRUE(document.project() == states.back());
    }
}

TEST_F(Window, SavesThroughTheDialogWithWhatIsStillBeingTyped)
{
    click(*find<NumberField>("kg").findChild<QLineEdit*>());
    press(Qt::Key_A, Qt::ControlModifier);
    type("3.125");
    inNextDialog([&] { answerFileDialog(folder.path("boat")); });
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(loadProject(folder.path("boat.evolute")).condition.kg, 3.125);
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Window, AFailedSaveLeavesTheOldFileAndSaysSo)
{
    const QString path = folder.write("boat.evolute", projectText(example("trawler")));
    window.files().open({path});
    settle();
    enter("kg", "3");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit nearlyFull{1000, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &nearlyFull);
    press(Qt::Key_S, Qt::ControlModifier);
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_THAT(banner(), HasSubstr("not saved"));
    EXPECT_TRUE(loadProject(path) == example("trawler"));
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Window, ClosingWithChangesAsks)
{
    enter("kg", "3");
    inNextDialog([&] { clickButton("Cancel"); });
    press(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_TRUE(window.isVisible());
    activate();
    inNextDialog([&] { clickButton("Discard"); });
    press(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_FALSE(window.isVisible());
}

TEST_F(Window, ADamagedFileIsRefusedByNameAndTheWorkStays)
{
    enter("kg", "3");
    drop(folder.write("broken.evolute", "{\"format\": "));
    EXPECT_THAT(banner(), AllOf(HasSubstr("broken.evolute"), HasSubstr("damaged")));
    EXPECT_EQ(project().condition.kg, 3);
    EXPECT_TRUE(window.document().history().canUndo());
}

/// Run in a process of its own by the next test, which kills it.
TEST_F(Window, DISABLED_EditsUntilKilled)
{
    enter("kg", "3.21");
    QTest::qWait(60'000);
    FAIL() << "it should have been killed";
}

TEST_F(Window, WorkIsRecoveredAfterTheProcessIsKilled)
{
    QProcess victim;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("EVOLUTE_TEST_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
    victim.setProcessEnvironment(environment);
    victim.start(QCoreApplication::applicationFilePath(),
                 {"--gtest_also_run_disabled_tests", "--gtest_filter=*EditsUntilKilled"});
    const auto copies = [] { return QDir(Autosave::folder()).entryList({"*.evolute"}).size(); };
    ASSERT_TRUE(QTest::qWaitFor([&] { return copies() == 1; }, 50'000));
    victim.kill();
    victim.waitForFinished();
    {
        MainWindow next;
        next.show();
        const QList<QAbstractButton*> buttons = next.findChildren<QAbstractButton*>();
        const auto recover = std::ranges::find(buttons, QString("Recover"), &QAbstractButton::text);
        ASSERT_NE(recover, buttons.end());
        settle();
        click(**recover);
        EXPECT_EQ(next.document().project().condition.kg, 3.21);
        EXPECT_TRUE(next.isWindowModified());
    }
    EXPECT_EQ(copies(), 0);
}

TEST_F(Window, MessagesQuoteTheProjectsUnits)
{
    openBox();
    window.showPage("hull");
    window.document().edit({}, [](Project& box) {
        box.condition = {Condition::Given::Displacement, 50'000 * tonne, 7.5};
    });
    settle(); // the whole box displaces 41,000 t, which is 40,352.5 long tons
    const auto message = [this] { return find<Plot>("GZ curve").content().message.toStdString(); };
    EXPECT_THAT(message(), HasSubstr("41000 t"));
    trigger("&Imperial units");
    EXPECT_THAT(message(), HasSubstr("40352.5 LT"));
}

TEST_F(Window, UndoShowsThePageOfTheEdit)
{
    enter("kg", "2.5");
    window.showPage("hydrostatics");
    trigger("&Imperial units");
    window.showPage("loading");
    find<QTabBar>().setFocus();
    press(Qt::Key_Z, Qt::ControlModifier);
    window.document().history().undo();
    EXPECT_EQ(window.pageKey(), "stability");
    EXPECT_NE(project().condition.kg, 2.5);
}

} // namespace evolute::test
