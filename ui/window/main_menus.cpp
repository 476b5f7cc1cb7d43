// The menus of MainWindow.
#include "ui/window/main_window.h"

#include "core/base/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/new_hull_dialog.h"
#include "ui/window/panes.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

namespace evolute {

void MainWindow::makeFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New hull…"), QKeySequence::New, this, [this] {
        const std::optional<Project> project = askForNewHull(*this, m_document.project().units);
        if (project && m_files->adopt(*project))
            showPage("hull");
    });
    menu->addAction(tr("New ship from a &table"), this, [this] {
        if (m_files->adopt(projectOf(tr("My ship"), blankBooklet())))
            showPage("stability");
    });
    menu->addAction(tr("&Open…"), QKeySequence::Open, this, [this] { m_files->chooseAndOpen(false); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { m_files->fillRecentMenu(*recent); });
    QMenu* examples = menu->addMenu(tr("Open e&xample"));
    for (const HullForm& form : hullForms())
        examples->addAction(form.title(), this, [this, key = form.key] { m_files->openExample(key); });
    examples->addSeparator();
    examples->addAction(tr("Biran's 3,900 t ship, from its table"), this, [this] {
        Project project = projectOf(tr("Biran's 3,900 t ship"), biransShip());
        project.rules.names << "imo-turning";
        if (m_files->replaceBy(project))
            showPage("stability");
    });
    menu->addSeparator();
    menu->addAction(tr("&Save"), QKeySequence::Save, m_files, &FileCommands::save);
    menu->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, m_files,
                    &FileCommands::saveUnderNewName);
    menu->addSeparator();
    menu->addAction(tr("&Import…"), Qt::CTRL | Qt::Key_I, this, [this] { m_files->chooseAndOpen(true); });
    menu->addAction(tr("Import from the &clipboard"), &m_files->imports(), &ImportCommands::importClipboard);
    menu->addAction(tr("&Export…"), Qt::CTRL | Qt::Key_E, &m_files->imports(), &ImportCommands::exportHull);
    menu->addAction(tr("Re&port…"), Qt::CTRL | Qt::Key_P, this, &MainWindow::showReport);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::makeEditMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_histories.createUndoAction(this, tr("&Undo"));
    QAction* redo = m_histories.createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    connect(menu, &QMenu::aboutToShow, this, finishTyping); // the step may change the units too
}

void MainWindow::makeViewMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    menu->addActions(m_pageActions->actions());
    menu->addSeparator();
    menu->addAction(tr("&Next pane"), Qt::Key_F6, this, [this] { focusNextPane(*this, true); });
    menu->addAction(tr("&Previous pane"), Qt::SHIFT | Qt::Key_F6, this,
                    [this] { focusNextPane(*this, false); });
    menu->addSeparator();
    makeLanguageMenu(*menu->addMenu(tr("&Language")));
    QAction* imperial = menu->addAction(tr("&Imperial units"), this, [this](bool on) {
        finishTyping(); // what is in an open cell was typed in the present units
        m_document.edit(tr("Change units"), [on](Project& project) {
            project.units = on ? UnitSystem::Imperial : UnitSystem::Metric;
        });
    });
    imperial->setCheckable(true);
    connect(&m_document, &Document::changed, imperial,
            [this, imperial] { imperial->setChecked(m_document.project().units == UnitSystem::Imperial); });
    QAction* dark = menu->addAction(tr("&Dark theme"), this, [](bool on) {
        QSettings().setValue("dark", on);
        applyTheme(on);
    });
    dark->setCheckable(true);
    dark->setChecked(isDarkTheme());
    menu->addAction(tr("&Full screen"), Qt::Key_F11, this,
                    [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
    // These two belong to the window as well, since a presentation hides the menus.
    QAction* presenting = menu->addAction(tr("Pre&sent"), this, [this] { present(m_presented == nullptr); });
    presenting->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5});
    addAction(presenting);
    m_endPresenting = addAction(tr("End the presentation"), Qt::Key_Escape, this, [this] { present(false); });
    m_endPresenting->setEnabled(false);
}

void MainWindow::makeLanguageMenu(QMenu& menu)
{
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& name, const QString& code) {
        QAction* action = group->addAction(menu.addAction(name));
        action->setCheckable(true);
        action->setChecked(QSettings().value("language").toString() == code);
        connect(action, &QAction::triggered, this, [this, code] {
            QSettings().setValue("language", code);
            m_wantsNewLanguage = close();
            if (m_wantsNewLanguage)
                QCoreApplication::exit();
            else
                m_banner->post(Banner::Kind::Note, {tr("the language changes at the next start")});
        });
    };
    add(tr("System language"), {});
    for (const Language& language : languages())
        add(language.name, language.code);
    menu.addSeparator();
    menu.addAction(tr("The translations are model-made"))->setEnabled(false);
}

void MainWindow::makeHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Help on this page"), Qt::Key_F1, this, [this] { showHelp({}); });
    menu->addAction(tr("&First steps"), this, [this] { showHelp("docs/walks.md"); });
    menu->addAction(tr("&Manual"), this, [this] { showHelp("README.md#manual"); });
    menu->addSeparator();
    menu->addAction(tr("&About Evolute"), this, [this] {
        QMessageBox::about(this, tr("About Evolute"),
                           tr("Evolute %1: ship hydrostatics and stability.\n\nIt has no class approval. It "
                              "uses Qt, and Qt Charts "
                              "under the GNU General Public License, version 3.")
                               .arg(EVOLUTE_VERSION));
    });
}

} // namespace evolute
