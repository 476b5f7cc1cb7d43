#pragma once

#include "tests/support.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPointer>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <QToolButton>

namespace evolute::test {

/// The whole window, driven as a user drives it: mouse and key events enter at the window system's end.
class Window : public testing::Test {
protected:
    void SetUp() override
    {
        window.resize(1280, 720);
        window.show();
        activate();
        settle();
    }

    void activate()
    {
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    void settle()
    {
        do
            QTest::qWait(2);
        while (window.isBusy());
    }

    const Project& project() { return window.document().project(); }

    /// A box 100 × 20 × 20 m at 10 m draught, with KG 7.5 m: KM is 8⅓ m.
    void openBox()
    {
        Project box{"Box", {gridOf({0, 50, 100}, {0, 10, 20}, [](double, double) { return 10; })}, {}, 10};
        box.condition = {.amount = 10, .kg = 7.5};
        window.document().reset(box);
        settle();
    }

    /// The visible widget with this object name, accessible name or text, in the frontmost window.
    template <typename Widget>
    Widget& find(const QString& name = {})
    {
        for (Widget* widget : front().findChildren<Widget*>())
            if (widget->isVisible() &&
                (name.isEmpty() || widget->objectName() == name || widget->accessibleName() == name ||
                 widget->property("text").toString().remove('&') == name))
                return *widget;
        throw std::runtime_error("no visible widget " + name.toStdString());
    }

    QWidget& front()
    {
        return QApplication::activeModalWidget() ? *QApplication::activeModalWidget() : window;
    }

    static QPoint inWindow(QWidget& widget, const QPointF& point)
    {
        return widget.mapTo(widget.window(), point.toPoint());
    }

    void click(QWidget& widget, const QPointF& point, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, modifiers,
                          inWindow(widget, point));
        settle();
    }
    void click(QWidget& widget) { click(widget, widget.rect().center()); }
    void clickButton(const QString& text) { click(find<QAbstractButton>(text)); }

    void clickTab(const QString& text)
    {
        for (QTabBar* bar : front().findChildren<QTabBar*>())
            for (int i = 0; i < bar->count() && bar->isVisible(); ++i)
                if (bar->tabText(i) == text)
                    return click(*bar, bar->tabRect(i).center());
        FAIL() << "no tab " << text;
    }

    /// `midway` runs after each move, with the button still down.
    void drag(
        QWidget& widget, const QPointF& from, const QPointF& to, const std::function<void()>& midway = [] {})
    {
        QWindow* handle = widget.window()->windowHandle();
        QTest::mousePress(handle, Qt::LeftButton, {}, inWindow(widget, from));
        for (int step = 1; step <= 4; ++step) {
            QTest::mouseMove(handle, inWindow(widget, from + (to - from) * step / 4));
            settle();
            midway();
        }
        QTest::mouseRelease(handle, Qt::LeftButton, {}, inWindow(widget, to));
        settle();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(front().windowHandle(), key, modifiers);
        settle();
    }

    void type(const std::string& text)
    {
        for (const char character : text)
            QTest::keyClick(front().windowHandle(), character);
    }

    void enter(const QString& field, const std::string& text)
    {
        click(*find<NumberField>(field).findChild<QLineEdit*>());
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Delete);
        type(text);
        press(Qt::Key_Tab);
    }

    /// Runs `answer` in the next modal dialog, and closes the dialog if that has not.
    void inNextDialog(const std::function<void()>& answer)
    {
        auto* timer = new QTimer(&window);
        QObject::connect(timer, &QTimer::timeout, [this, timer, answer] {
            const QPointer<QWidget> dialog = QApplication::activeModalWidget();
            if (!dialog)
                return;
            timer->stop();
            dialog->activateWindow();
            EXPECT_TRUE(QTest::qWaitForWindowActive(dialog));
            EXPECT_NO_THROW(answer());
            if (dialog && dialog->isVisible())
                dialog->close();
            window.activateWindow();
        });
        timer->start(5);
    }

    void answerFileDialog(const QString& path)
    {
        find<QLineEdit>("fileNameEdit").setText(path);
        press(Qt::Key_Return);
    }

    /// Chooses a menu's item.
    void trigger(const QString& text)
    {
        const QList<QAction*> actions = window.findChildren<QAction*>();
        const auto action = std::ranges::find(actions, text, &QAction::text);
        ASSERT_TRUE(action != actions.end() && (*action)->isEnabled()) << text;
        (*action)->trigger();
        activate();
        settle();
    }

    /// Chooses an item of a combo box with the arrow keys.
    void choose(const QString& name, const QString& item)
    {
        auto& box = find<QComboBox>(name);
        const int wanted = box.findText(item);
        ASSERT_GE(wanted, 0) << item;
        for (int presses = 0; box.currentIndex() != wanted && presses < box.count(); ++presses) {
            box.setFocus();
            press(wanted > box.currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        }
    }

    /// Opens a button's menu, clicks one of its ticks, and closes it.
    void tick(const QString& button, const QString& item)
    {
        QTimer::singleShot(0, &window, [&] {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            ASSERT_NE(menu, nullptr);
            for (QAction* action : menu->actions()) {
                if (action->text() == item) {
                    menu->setActiveAction(action);
                    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                }
            }
            menu->close();
        });
        find<QToolButton>(button).showMenu();
        activate();
        settle();
    }

    void clickCell(const QString& table, int row, int column)
    {
        auto& view = find<QTableView>(table);
        view.scrollTo(view.model()->index(row, column));
        click(*view.viewport(), view.visualRect(view.model()->index(row, column)).center());
    }

    QString cellText(const QString& table, int row, int column)
    {
        return find<QTableView>(table).model()->index(row, column).data().toString();
    }

    void pasteInto(const QString& table, int row, int column, const QString& text)
    {
        clickCell(table, row, column);
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    void drop(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &release);
        settle();
    }

    QString figure(const QString& key, const QString& row = "figures")
    {
        return find<Readouts>(row).item(key).value;
    }
    std::string banner() { return find<Banner>().text().toStdString(); }

    MainWindow window;
    Folder folder;
};

} // namespace evolute::test
