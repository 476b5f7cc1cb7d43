// The manual's walks, by keyboard alone. With EVOLUTE_PICTURES set to a folder, they leave its pictures
// there.
#include "tests/ui/drawn_scans.h"
#include "tests/ui/pdf_text.h"
#include "tests/ui/window.h"

#include "core/digitizer/calibration.h"
#include "tests/ui/drawn_plots.h"
#include "ui/digitizer/scan_view.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/plots/plot.h"

#include <QCheckBox>
#include <QLabel>
#include <QTextBlock>
#include <QTextBrowser>

namespace evolute::test {

class Walk : public Window {
protected:
    void picture(const QString& name, QWidget* widget = nullptr)
    {
        if (const QString place = qEnvironmentVariable("EVOLUTE_PICTURES"); !place.isEmpty()) {
            QTest::qWait(400); // axes move a moment after the curves
            EXPECT_TRUE((widget ? *widget : front()).grab().save(place + '/' + name + ".png"));
        }
    }

    /// With Tab, and F6 out of a table in which Tab goes from cell to cell.
    void reach(const QWidget& wanted)
    {
        for (int presses = 0; presses < 120; ++presses) {
            const QWidget* focused = QApplication::focusWidget();
            if (focused && (focused == &wanted || wanted.isAncestorOf(focused)))
                return;
            const auto* table = qobject_cast<const QTableView*>(focused);
            press(table && table->tabKeyNavigation() ? Qt::Key_F6 : Qt::Key_Tab);
        }
        throw std::runtime_error("the keyboard cannot reach " + wanted.accessibleName().toStdString());
    }

    void keyIn(const QString& field, const std::string& text)
    {
        reach(*find<NumberField>(field).findChild<QLineEdit*>());
        press(Qt::Key_A, Qt::ControlModifier);
        type(text);
        press(Qt::Key_Return);
    }

    void keyButton(const QString& text)
    {
        reach(find<QAbstractButton>(text));
        press(Qt::Key_Space);
    }

    /// Opens a button's menu, changes one of its ticks, and closes it.
    void keyTick(const QString& button, const QString& item)
    {
        reach(find<QAbstractButton>(button));
        QTimer::singleShot(0, &window, [&] {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            ASSERT_NE(menu, nullptr);
            for (int presses = 0;
                 presses < 20 && (!menu->activeAction() || menu->activeAction()->text() != item); ++presses)
                QTest::keyClick(menu, Qt::Key_Down);
            QTest::keyClick(menu, Qt::Key_Return);
            QTest::keyClick(menu, Qt::Key_Escape);
        });
        press(Qt::Key_Space);
        activate();
    }

    void keyChoice(const QString& name, const QString& item)
    {
        reach(find<QComboBox>(name));
        choose(name, item);
    }

    void keyTab(const QString& text)
    {
        for (QTabBar* bar : front().findChildren<QTabBar*>()) {
            for (int i = 0; i < bar->count() && bar->isVisible(); ++i) {
                if (bar->tabText(i) != text)
                    continue;
                reach(*bar);
                for (int presses = 0; bar->currentIndex() != i && presses < bar->count(); ++presses)
                    press(i > bar->currentIndex() ? Qt::Key_Right : Qt::Key_Left);
                return;
            }
        }
        FAIL() << "no tab " << text;
    }

    /// Moves the cross-hairs to a pixel of the scan, in long strides and then short, and presses Space.
    void aimAt(const Vec2& pixel)
    {
        auto& view = find<ScanView>();
        reach(view);
        if (!m_aim) {
            press(Qt::Key_Space);
            m_aim = QRectF(view.rect()).center();
        }
        for (const auto& [stride, modifier] :
             {std::pair(50, Qt::ControlModifier), {8, Qt::NoModifier}, {1, Qt::ShiftModifier}}) {
            const QPointF way = (view.screenOf(pixel) - *m_aim) / stride;
            const QPoint steps =
                stride > 1 ? QPoint(static_cast<int>(way.x()), static_cast<int>(way.y())) : way.toPoint();
            for (int i = 0; i < std::abs(steps.x()); ++i)
                press(steps.x() > 0 ? Qt::Key_Right : Qt::Key_Left, modifier);
            for (int i = 0; i < std::abs(steps.y()); ++i)
                press(steps.y() > 0 ? Qt::Key_Down : Qt::Key_Up, modifier);
            *m_aim += stride * steps;
        }
        press(Qt::Key_Space);
    }

    /// Returns its text.
    std::string saveReport(const QString& pictureName)
    {
        inNextDialog([&] {
            settle();
            picture(pictureName);
            reach(find<QAbstractButton>("Save PDF…"));
            inNextDialog([&] { answerFileDialog(folder.path("report.pdf")); });
            press(Qt::Key_Space);
        });
        press(Qt::Key_P, Qt::ControlModifier);
        activate();
        return pdfPages(readFile(folder.path("report.pdf"))).join('\n').toStdString();
    }

    double number(const QString& key) { return figure(key).section(' ', 0, 0).toDouble(); }

private:
    std::optional<QPointF> m_aim;
};

TEST_F(Walk, TheDesignerWidensHerChecksHerAndSavesAReport)
{
    picture("stability");
    press(Qt::Key_1, Qt::ControlModifier);
    const double before = number("displacement");
    auto& table = find<QTableView>();
    reach(table);
    press(Qt::Key_Home, Qt::ControlModifier);
    while (table.model()->index(table.currentIndex().row(), 0).data().toDouble() < 12)
        press(Qt::Key_Down);
    for (int column = 0; column < 6; ++column)
        press(Qt::Key_Right);
    type("3,35");
    press(Qt::Key_Return);
    EXPECT_GT(number("displacement"), before);
    picture("hull");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(number("displacement"), before);

    clickTab("Parts");
    reach(find<QAbstractItemView>("List of parts"));
    press(Qt::Key_End);
    press(Qt::Key_Space);
    EXPECT_LT(number("displacement"), before); // without the skeg
    press(Qt::Key_Z, Qt::ControlModifier);
    picture("parts");

    press(Qt::Key_3, Qt::ControlModifier);
    EXPECT_EQ(figure("verdict"), "Passes");
    keyIn("kg", "3.6");
    EXPECT_EQ(figure("verdict"), "Fails");
    press(Qt::Key_4, Qt::ControlModifier);
    picture("loading");
    EXPECT_THAT(saveReport("report"),
                AllOf(HasSubstr("Stability report"), HasSubstr("Condition: Departure")));
}

TEST_F(Walk, TheTeacherStepsThroughALessonAndPresentsIt)
{
    press(Qt::Key_5, Qt::ControlModifier);
    keyChoice("Lesson", "The M-curve is the evolute");
    for (int step = 0; step < 6; ++step)
        press(Qt::Key_Right, Qt::AltModifier);
    EXPECT_THAT(find<QLabel>("caption").text().toStdString(), HasSubstr("there are four"));
    picture("classroom");
    press(Qt::Key_F5);
    press(Qt::Key_PageUp);
    press(Qt::Key_PageUp);
    EXPECT_THAT(find<QLabel>("caption").text().toStdString(), HasSubstr("their envelope"));
    QTest::qWait(qEnvironmentVariableIsSet("EVOLUTE_PICTURES") ? 5000 : 0); // the step plays
    picture("presenting");
}

TEST_F(Walk, TheEngineerTakesAScanToAVerdict)
{
    const DrawnPlot plot = drawnGzPlot({.skew = 1.5, .isPhotograph = true});
    inNextDialog([&] { answerFileDialog(folder.write("booklet.png", pngOf(plot.image()))); });
    press(Qt::Key_O, Qt::ControlModifier);
    activate();
    settle();
    keyButton("Use these axes");
    aimAt(plot.pixel(25, DrawnCurve::lever(25)));
    press(Qt::Key_Escape);
    EXPECT_NEAR(cellText("Results", 0, 1).toDouble(), DrawnCurve::area(30), 0.002);
    picture("digitizer");
    keyButton("Show on the Stability page");
    EXPECT_EQ(figure("verdict"), "Passes");
    keyTab("Verdict");
    keyTick("Rules", "IMO weather");
    EXPECT_EQ(figure("verdict"), "Not known"); // it takes no particulars from the example
    keyTick("Rules", "IMO weather");
    press(Qt::Key_6, Qt::ControlModifier);
    EXPECT_THAT(saveReport("digitizing-report"),
                AllOf(HasSubstr("Calibration points"), HasSubstr("Passes: if watertight")));
}

TEST_F(Walk, ACriterionIsDrawnOnTheCurve)
{
    window.document().edit({}, [](Project& project) {
        project.rules.names = QStringList{"imo-weather", "imo-general"};
    });
    settle();
    keyTab("Verdict");
    reach(find<QTableView>("Criteria"));
    press(Qt::Key_Home, Qt::ControlModifier);
    press(Qt::Key_Down);
    EXPECT_EQ(find<Plot>("GZ curve").content().regions.size(), 2U); // the weather criterion's a and b
    picture("rules");
}

TEST_F(Walk, ABoatbuildersTableIsShownBeforeItIsImported)
{
    inNextDialog([&] {
        settle();
        EXPECT_EQ(figure("breadth", "dimensions"), "1.829 m"); // twice 3-0-0
        picture("import");
    });
    window.files().open({folder.write("skiff.csv", "x (ft),WL 0-0-0,WL 0-6-0,WL 1-0-0,WL 1-6-0,WL 2-0-0\n"
                                                   "0,0-1-0,1-6-4,2-1-2,2-4-0,2-5-2\n"
                                                   "4,0-2-0,2-1-6,2-7-4,2-10-1,2-11-0\n"
                                                   "8,0-2-0,2-2-3,2-8-5,2-11-2,3-0-0\n"
                                                   "12,0-1-4,1-4-2,1-11-0,2-2-7,2-4-6\n"
                                                   "16,0-0-4,0-0-6,0-1-0,0-1-4,0-2-0\n")},
                        {}, true);
    settle();
}

TEST_F(Walk, TheSailorSeesThePolarAndEightVoyages)
{
    press(Qt::Key_7, Qt::ControlModifier);
    keyButton("Show all steady states");
    picture("polar");
    keyTab("Voyage");
    keyIn("Number of starts", "8");
    EXPECT_THAT(figure("arrived").toStdString(), HasSubstr("% arrive"));
    picture("voyage");
}

TEST_F(Walk, F1OpensEachPagesHelpAtItsHeading)
{
    for (const auto& [page, heading] : {std::pair("hull", "The hull"),
                                        {"hydrostatics", "Hydrostatics"},
                                        {"stability", "Stability"},
                                        {"loading", "Loading"},
                                        {"classroom", "The classroom"},
                                        {"digitizer", "The digitizer"},
                                        {"sailing", "Sailing"}}) {
        window.showPage(page);
        activate();
        press(Qt::Key_F1);
        const auto& help = find<QTextBrowser>();
        EXPECT_THAT(help.cursorForPosition({40, 8}).block().text().toStdString(),
                    testing::StartsWith(heading));
        help.window()->close();
    }
}

} // namespace evolute::test
