#include "core/io/meshes/stl.h"
#include "core/project/file/project_file.h"
#include "tests/stand_in_client.h"
#include "tests/ui/window.h"
#include "ui/document/page.h"
#include "ui/widgets/plots/plot.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSlider>

namespace evolute::test {
namespace {

/// Clicks, drags, types, undoes, turns pages and opens files without waiting for any result. Each step is
/// posted before the last is taken, so the steps go on inside dialogs and menus.
class RandomUser : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        qputenv("PATH", {}); // "Download data" must find no client
        qputenv("HOME", folder.path(".").toLocal8Bit());
        files = {folder.write("box.stl", stlBytes(subdivided(subdivided(boxShip(20, 6, 3))))),
                 folder.write("offsets.csv",
                              "x (m),0,1,2,3\n0,1,2,2.4,2.5\n8,2,2.8,3,3\n16,2,2.7,3,3\n24,0,0.2,0.5,1\n"),
                 folder.write("levers.csv", "heel,gz\n0,0\n10,0.15\n20,0.3\n40,0.4\n60,0.2\n80,-0.1\n"),
                 folder.write("damaged.evolute", "{\"format\": \"evolute\""),
                 folder.write("sloop.pol", "TWA\\TWS;10;40\n45;4;4\n180;4;5\n"),
                 FlowSample().write(folder.path("current.nc")),
                 EVOLUTE_SAMPLES "/format-2.evolute"};
        for (const char* key : {"trawler", "keel-yacht", "catamaran"})
            saveProject(example(key), files.emplace_back(folder.path(QString(key) + ".evolute")));
    }

    void use(int steps)
    {
        QEventLoop loop;
        int taken = 0;
        int checked = 0;
        QList<const QWidget*> underWay; // where each unfinished step began
        std::function<void()> next = [&] {
            const QWidget* top =
                QApplication::activePopupWidget() ? QApplication::activePopupWidget() : &front();
            const bool isAtRest = underWay.isEmpty() && top == &window;
            if (isAtRest && (taken > steps || HasFailure()))
                return loop.quit();
            QTimer::singleShot(1, &loop, next);
            if (underWay.contains(top))
                return;
            underWay << top;
            if (isAtRest && taken >= checked + 20)
                expectNothingStale(checked = taken);
            ++taken;
            step();
            underWay.pop_back();
        };
        QTimer::singleShot(0, &loop, next);
        loop.exec();
    }

    template <typename List>
    auto anyOf(const List& list)
    {
        return list[static_cast<qsizetype>(dice.below(list.size()))];
    }

    void step()
    {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            menu && !menu->isEmpty() && dice.below(3) > 0)
            return chooseFrom(*menu);
        if (QWidget* popup = QApplication::activePopupWidget()) {
            QTest::keyClick(popup,
                            anyOf(std::array{Qt::Key_Down, Qt::Key_Up, Qt::Key_Return, Qt::Key_Escape}));
            return;
        }
        QWidget& top = front();
        if (auto* box = qobject_cast<QMessageBox*>(&top); box && box->button(QMessageBox::Discard))
            return box->button(QMessageBox::Discard)->click();
        // It must not write where it likes, so a file dialog is always left.
        if (&top != &window && (qobject_cast<QFileDialog*>(&top) || dice.below(5) == 0))
            return static_cast<QDialog&>(top).reject();
        top.activateWindow();
        if (const QString page = qEnvironmentVariable("EVOLUTE_PAGE"); !page.isEmpty() && &top == &window)
            window.showPage(page);
        const std::size_t kind = dice.below(100);
        if (kind < 50)
            point(top, kind < 14);
        else if (kind < 70)
            typeInto(top);
        else if (kind < 80)
            QTest::keyClick(top.windowHandle(),
                            anyOf(std::array{Qt::Key_Up, Qt::Key_Down, Qt::Key_Left, Qt::Key_Right,
                                             Qt::Key_Tab, Qt::Key_Delete, Qt::Key_Escape, Qt::Key_Return,
                                             Qt::Key_Space, Qt::Key_Plus, Qt::Key_PageDown}));
        else if (kind < 91)
            QTest::keyClick(top.windowHandle(),
                            anyOf(std::array{Qt::Key_Z, Qt::Key_Z, Qt::Key_Z, Qt::Key_Y, Qt::Key_C, Qt::Key_V,
                                             Qt::Key_D}),
                            Qt::ControlModifier);
        else if (kind < 97)
            QTest::keyClick(top.windowHandle(),
                            static_cast<Qt::Key>(Qt::Key_1 + dice.below(MainWindow::pageKeys().size())),
                            Qt::ControlModifier);
        else if (&top == &window)
            window.files().open({anyOf(files)});
    }

    void chooseFrom(QMenu& menu)
    {
        QAction* action = anyOf(menu.actions());
        if (action->text() == "&Quit" || action->text() == "&Save" || action->isSeparator())
            return menu.hide();
        menu.setActiveAction(action);
        QTest::keyClick(&menu, Qt::Key_Return);
    }

    void point(QWidget& top, bool drags)
    {
        QList<QWidget*> targets = top.findChildren<QWidget*>();
        targets.removeIf([&](const QWidget* widget) {
            return !widget->isVisible() || widget->window() != &top || widget->size().isEmpty() ||
                   (widget->focusPolicy() == Qt::NoFocus && !widget->inherits("QMenuBar") &&
                    !widget->inherits("QAbstractButton"));
        });
        if (targets.isEmpty())
            return;
        QWidget& target = *anyOf(targets);
        const auto somewhere = [&] {
            return inWindow(target,
                            {dice.between(0, target.width() - 1), dice.between(0, target.height() - 1)});
        };
        const QPoint from = somewhere();
        const QPoint to = drags ? somewhere() : from;
        const QPointer<QWindow> handle = top.windowHandle();
        QTest::mousePress(handle, Qt::LeftButton, {}, from);
        if (handle && drags)
            QTest::mouseMove(handle, to);
        if (handle)
            QTest::mouseRelease(handle, Qt::LeftButton, {}, to);
    }

    void typeInto(QWidget& top)
    {
        QList<QWidget*> fields = top.findChildren<QWidget*>();
        fields.removeIf([](const QWidget* widget) {
            return !widget->isVisible() || !(widget->inherits("QLineEdit") || widget->inherits("QTableView"));
        });
        if (fields.isEmpty())
            return;
        QWidget* field = anyOf(fields);
        field->setFocus();
        if (auto* line = qobject_cast<QLineEdit*>(field))
            line->selectAll();
        const QString text =
            dice.below(4) == 0
                ? anyOf(QStringList{"0", "-1", "1e9", "1e-9", "x", "<b>", "2' 8\"", "1,5", "90", "180"})
                : QString::number(std::exp(dice.between(-2, 4)), 'g', 3);
        type(text.toStdString());
        QTest::keyClick(front().windowHandle(), Qt::Key_Return);
    }

    QStringList onScreen()
    {
        QStringList shown;
        for (const Readouts* row : window.findChildren<Readouts*>())
            for (const Readouts::Item& item : row->isVisible() ? row->items() : std::vector<Readouts::Item>())
                shown << item.column.key + '=' + item.value;
        for (const Plot* plot : window.findChildren<Plot*>())
            if (plot->isVisible() && !plot->content().curves.empty() &&
                !plot->content().curves[0].points.empty())
                shown << plot->accessibleName() + '=' +
                             QString::number(plot->content().curves[0].points.boundingRect().height(), 'g',
                                             6);
        return shown;
    }

    /// The shared results are those of the project as it now is, and the page shows what it would if it were
    /// turned to afresh.
    void expectNothingStale(int taken)
    {
        settle();
        if (QApplication::activeModalWidget())
            return;
        SCOPED_TRACE(testing::Message() << "after step " << taken);
        Value fresh;
        errorOf([&] {
            fresh = HullStability(std::make_shared<const Hull>(project().hull, project().perpendiculars),
                                  project().condition, project().density)
                        .curve()
                        .area(0.01);
        });
        const std::shared_ptr<const HullStability>& kept = window.results().stability();
        if (window.results().problem() != "Cancelled.") {
            EXPECT_EQ(kept && kept->curve().covers(0.01) ? Value(kept->curve().area(0.01)) : Value(), fresh);
        }

        // Leaving a page enters what is half typed there, which rightly changes the results.
        if (const auto* line = qobject_cast<QLineEdit*>(QApplication::focusWidget());
            line && line->isModified())
            return;
        const QStringList before = onScreen();

        QTest::qWait(40);
        if (onScreen() != before) // something is playing
            return;
        for (Page* page : window.findChildren<Page*>()) {
            if (page->isVisible()) {
                page->hide();
                page->show();
            }
        }
        settle();
        EXPECT_EQ(onScreen().join(' '), before.join(' '));
    }

    Dice dice{static_cast<unsigned>(qEnvironmentVariableIntValue("EVOLUTE_SEED"))};
    std::vector<QString> files;
};

TEST_F(RandomUser, MeetsNoCrashAndNoStaleResult)
{
    use(std::max(qEnvironmentVariableIntValue("EVOLUTE_STEPS"), 500));
    EXPECT_TRUE(parseProject(projectText(project())) == project());
}

} // namespace
} // namespace evolute::test
