#include "ui/window/main_window.h"

#include "ui/classroom/classroom_page.h"
#include "ui/digitizer/digitizer_page.h"
#include "ui/document/activity_bar.h"
#include "ui/hull/hull_page.h"
#include "ui/hydrostatics/hydrostatics_page.h"
#include "ui/loading/inclining_view.h"
#include "ui/loading/loading_page.h"
#include "ui/report/report_dialog.h"
#include "ui/sailing/sailing_page.h"
#include "ui/stability/stability_page.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/help_window.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace evolute {
namespace {

struct PageKind {
    const char* key; ///< For `--page`, and the name of its icon.
    const char* title;
    Page* (*make)(Document&, Results&);
    const char* help; ///< Its place in the manual.
    bool needsHull = false;
};

template <typename Kind>
Page* makePage(Document& document, Results& results)
{
    return new Kind(document, results);
}

constexpr std::array pageKinds{
    PageKind{"hull", QT_TRANSLATE_NOOP("evolute::MainWindow", "Hull"), makePage<HullPage>, "docs/hull.md",
             true},
    PageKind{"hydrostatics", QT_TRANSLATE_NOOP("evolute::MainWindow", "Hydrostatics"),
             makePage<HydrostaticsPage>, "docs/window.md#hydrostatics", true},
    PageKind{"stability", QT_TRANSLATE_NOOP("evolute::MainWindow", "Stability"), makePage<StabilityPage>,
             "docs/window.md#stability"},
    PageKind{"loading", QT_TRANSLATE_NOOP("evolute::MainWindow", "Loading"), makePage<LoadingPage>,
             "docs/loading.md"},
    PageKind{"classroom", QT_TRANSLATE_NOOP("evolute::MainWindow", "Classroom"), makePage<ClassroomPage>,
             "docs/classroom.md"},
    PageKind{"digitizer", QT_TRANSLATE_NOOP("evolute::MainWindow", "Digitizer"), makePage<DigitizerPage>,
             "docs/digitizer.md"},
    PageKind{"sailing", QT_TRANSLATE_NOOP("evolute::MainWindow", "Sailing"), makePage<SailingPage>,
             "docs/sailing.md"},
};

QStringList droppedFiles(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : m_results(m_document, this), m_banner(new Banner),
      m_files(new FileCommands(m_document, *m_banner, *this)), m_pages(new QStackedWidget),
      m_pageActions(new QActionGroup(this)), m_summary(plainLabel({}, "muted"))
{
    // First of all, so that a page is out of sight before it hears that there is no hull.
    connect(&m_document, &Document::changed, this, &MainWindow::showChosenPage);
    auto* recoveryOffer = new Banner;
    auto* content = new QVBoxLayout;
    content->addWidget(recoveryOffer);
    content->addWidget(m_banner);
    content->addWidget(m_pages, 1);
    // A page that is out of sight, with every tab that it may ever have, must not widen the window.
    m_pages->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 130);
    setCentralWidget(new QWidget);
    auto* row = new QHBoxLayout(centralWidget());
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(makeRail());
    row->addLayout(content, 1);
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    makeHelpMenu();

    m_summary->setIndent(8);
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(m_summary, 1);
    auto* activity = new ActivityBar(*this);
    statusBar()->addPermanentWidget(activity);
    activity->hide();
    setAcceptDrops(true);

    connect(&m_document, &Document::pageWanted, this, &MainWindow::showPage);
    connect(m_files, &FileCommands::imageChosen, this, [this](const QString& path) {
        showPage("digitizer");
        findChild<DigitizerPage*>()->openImage(path);
    });
    connect(m_files, &FileCommands::lessonChosen, this, [this](const QString& path) {
        showPage("classroom");
        findChild<ClassroomPage*>()->openLesson(path);
    });
    connect(m_files, &FileCommands::sailingFilesChosen, this, [this](const QStringList& paths) {
        showPage("sailing");
        findChild<SailingPage*>()->openFiles(paths);
    });
    connect(&m_document, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(&m_results, &Results::hullChanged, this, &MainWindow::showTitle);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(1280, 720);
    m_files->openExample("trawler");
    m_files->offerRecovery(*recoveryOffer);
    showPage("stability");
    m_pages->setFocus();
}

MainWindow::~MainWindow()
{
    // The pages and the file commands refer to the document, which would otherwise go before them.
    m_document.disconnect();
    m_results.disconnect();
    for (QLineEdit* edit : findChildren<QLineEdit*>())
        edit->blockSignals(true); // or one that is half typed in would tell a form that is half gone
    delete m_files;
    delete takeCentralWidget();
}

QStringList MainWindow::pageKeys()
{
    QStringList keys;
    for (const PageKind& kind : pageKinds)
        keys << kind.key;
    return keys;
}

void MainWindow::showPage(const QString& key)
{
    if (QAction* action = m_pageActions->actions().value(pageKeys().indexOf(key)))
        action->trigger();
}

int MainWindow::pageIndex() const
{
    return static_cast<int>(m_pageActions->actions().indexOf(m_pageActions->checkedAction()));
}

QString MainWindow::pageKey() const
{
    return pageKinds[pageIndex()].key;
}

void MainWindow::showHelp(const QString& topic)
{
    auto* help = findChild<HelpWindow*>();
    (help ? help : new HelpWindow(*this))->showTopic(topic.isEmpty() ? pageKinds[pageIndex()].help : topic);
}

void MainWindow::showReport()
{
    finishTyping();
    const Project& project = m_document.project();
    ReportDialog(*this, project,
                 pageKey() == "digitizer" && !project.scans.empty() ? ReportKind::Digitizing
                 : findChild<IncliningView*>()->isVisible()         ? ReportKind::Inclining
                                                                    : ReportKind::Stability)
        .exec();
}

bool MainWindow::isBusy() const
{
    return Worker::anyIsBusy();
}

QWidget* MainWindow::makeRail()
{
    auto* rail = new QFrame;
    rail->setObjectName("rail");
    auto* buttons = new QVBoxLayout(rail);
    buttons->setContentsMargins(4, 8, 4, 8);
    buttons->setSpacing(4);
    for (const PageKind& kind : pageKinds) {
        Page* page = kind.make(m_document, m_results);
        const int index = m_pages->addWidget(page);
        QAction* action = m_pageActions->addAction(iconAction(kind.key, tr(kind.title), this));
        action->setCheckable(true);

        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
        connect(action, &QAction::triggered, this, &MainWindow::showChosenPage);
        m_histories.addStack(&page->history());
        connect(page, &Page::wantsWholeScreen, this, &MainWindow::giveWholeScreen);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize({28, 28});
        button->setFont(scaledFont(font(), 0.86));
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    QLabel* noHull = wrappedLabel(tr("This project has no hull. Its tables and traced curves are on the "
                                     "Stability page.\nFor a hull, choose File › New hull or File › Open."),
                                  "muted");
    noHull->setAlignment(Qt::AlignCenter);
    m_pages->addWidget(noHull);
    return rail;
}

void MainWindow::showChosenPage()
{
    const int index = pageIndex();
    if (index < 0)
        return showTitle();
    if (m_presented && m_presented != m_pages->widget(index))
        present(false);
    m_pages->setCurrentIndex(
        pageKinds[index].needsHull && !m_document.project().hasHull() ? m_pages->count() - 1 : index);
    QUndoStack& history = static_cast<Page*>(m_pages->widget(index))->history();
    m_histories.setActiveStack(&history);
    m_document.setPage(&history == &m_document.history() ? pageKey() : QString());
    showTitle();
}

void MainWindow::showTitle()
{
    const Project& project = m_document.project();
    const auto* page = qobject_cast<Page*>(m_pages->currentWidget());
    const QString other = page ? page->otherSubject() : QString();
    QString summary = other.isEmpty() ? project.name : other;
    const QString file = QFileInfo(m_document.path()).fileName();
    QString name = file.isEmpty() ? summary : other.isEmpty() ? file : other + " – " + file;
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Evolute");
    setWindowModified(m_document.isModified());
    if (const auto& hull = m_results.hull(); hull && other.isEmpty()) {
        const auto length = [&](double value) { return m_document.units().text(Quantity::Length, value); };
        const Vec3 size = hull->bare().bounds().sizes();
        summary += "   ·   " + tr("length %1, breadth %2, height %3 overall")
                                   .arg(length(size.x()), length(size.y()), length(size.z()));
    }
    m_summary->setText(summary);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayDiscardChanges());
    if (event->isAccepted())
        QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::present(bool presenting)
{
    if (Page* page = presenting ? qobject_cast<Page*>(m_pages->currentWidget()) : m_presented)
        page->setPresenting(presenting);
}

void MainWindow::giveWholeScreen(bool whole)
{
    m_presented = whole ? qobject_cast<Page*>(m_pages->currentWidget()) : nullptr;
    m_endPresenting->setEnabled(whole);
    menuBar()->setVisible(!whole);
    statusBar()->setVisible(!whole);
    findChild<QFrame*>("rail")->setVisible(!whole);
    if (whole)
        m_stateBeforeWholeScreen = windowState();
    setWindowState(whole ? windowState() | Qt::WindowFullScreen : m_stateBeforeWholeScreen);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_files->open(droppedFiles(*event->mimeData()));
}

} // namespace evolute
