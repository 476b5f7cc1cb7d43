#include "ui/window/file_commands.h"

#include "core/io/files.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/booklet_reader.h"
#include "core/project/file/lesson_file.h"
#include "core/project/file/open.h"
#include "core/project/file/project_file.h"
#include "ui/import/part_import.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"

#include <QApplication>
#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QPointer>
#include <QSettings>

namespace evolute {
namespace {

void rememberRecent(const QString& path)
{
    QSettings settings;
    QStringList recent = settings.value("recent").toStringList();
    recent.prepend(QFileInfo(path).absoluteFilePath());
    recent.removeDuplicates();
    settings.setValue("recent", recent.mid(0, 10));
}

} // namespace

void finishTyping()
{
    if (QWidget* focused = QApplication::focusWidget(); focused && focused->inherits("QLineEdit")) {
        const QPointer<QWidget> field = focused;
        field->clearFocus();
        if (field && field->isVisible())
            field->setFocus();
    }
}

FileCommands::FileCommands(Document& document, Banner& banner, QWidget& window)
    : QObject(&window), m_document(document), m_banner(banner), m_window(window),
      m_worker(tr("Opening"), this), m_imports(document, banner, window), m_autosave(document, this)
{
    connect(&m_imports, &ImportCommands::imported, this, &FileCommands::finishImport);
    connect(&m_imports, &ImportCommands::failed, this, &FileCommands::reportUnopened);
    connect(&m_autosave, &Autosave::failed, this, &FileCommands::report);
}

void FileCommands::report(const QString& problem)
{
    m_banner.post(Banner::Kind::Error, {problem});
}

void FileCommands::reportUnopened(const QString& problem)
{
    m_banner.post(
        Banner::Kind::Error,
        {problem, tr("nothing was opened; the window still shows “%1”").arg(m_document.project().name)});
}

void FileCommands::chooseAndOpen(bool alwaysAsk)
{
    const QStringList paths =
        askToOpen(m_window, alwaysAsk ? tr("Import a hull") : tr("Open a project or a hull"),
                  {tr("Projects and hulls (%1)")
                       .arg("*.evolute *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods " + surfacePatterns() +
                            " *.gf *.gf1 *.gf2 *.gf3 *.gft *.gz"),
                   tr("Images and PDF (*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.gif *.pdf)"),
                   tr("Lessons (*.json)"), tr("All files (*)")});
    if (!paths.isEmpty())
        open(paths, {}, alwaysAsk);
}

void FileCommands::open(const QStringList& paths, const ImportOptions& options, bool alwaysAsk)
{
    discardPending();
    if (paths.isEmpty())
        return;
    if (isImageFile(paths.front()))
        return emit imageChosen(paths.front());
    if (isLessonFile(paths.front()))
        return emit lessonChosen(paths.front());
    if (QStringList{"nc", "nc4", "pol"}.contains(extensionOf(paths.front())))
        return emit sailingFilesChosen(paths);
    if (std::ranges::none_of(paths, isProjectFile) && paths.size() == 1 && !alwaysAsk &&
        openBooklet(paths.front(), options))
        return;
    if (std::ranges::none_of(paths, isProjectFile))
        return m_imports.importFiles(paths, options, alwaysAsk);
    m_worker.request(
        [paths, options](const Cancellation& cancellation) {
            Warnings unused; // a project needs nothing assumed
            return openProject(paths, options, unused, cancellation);
        },
        [this, path = QFileInfo(paths.front()).absoluteFilePath()](const Project& project) {
            if (replaceBy(project, path))
                rememberRecent(path);
        },
        [this](const QString& problem) { reportUnopened(problem); });
}

bool FileCommands::openBooklet(const QString& path, const ImportOptions& options)
{
    constexpr qint64 largestBooklet = 200'000; // anything larger is a hull, and is read off this thread
    bool isBooklet = false;
    try {
        std::optional<Booklet> booklet;
        Warnings warnings;
        if (isTableFile(path) && QFileInfo(path).size() < largestBooklet)
            readSheet(path, options.sheet, holdsBooklet, warnings, [&](const Sheet& sheet, Warnings& noted) {
                isBooklet = holdsBooklet(sheet);
                booklet = readBooklet(sheet, options.table.unit, noted);
            });
        if (booklet && replaceBy(projectOf(QFileInfo(path).completeBaseName(), *booklet))) {
            emit m_document.pageWanted("stability");
            if (!warnings.isEmpty())
                m_banner.post(Banner::Kind::Warning, warnings);
        }
    } catch (const Error& error) {
        if (isBooklet)
            reportUnopened(error.message());
    }
    return isBooklet;
}

void FileCommands::finishImport(Project project, const QStringList& paths)
{
    project.units = m_document.project().units;
    if (!replaceBy(project))
        return;
    if (paths.size() == 1)
        rememberRecent(paths.front());
    if (paths.isEmpty()) // a pasted hull exists nowhere else
        m_document.history().resetClean();
    m_banner.post(Banner::Kind::Note, {tr("a hull file does not say how the ship is loaded: the draught and "
                                          "KG are only initial values, so set your own")});
}

void FileCommands::discardPending()
{
    m_worker.discard();
    m_imports.discard();
}

bool FileCommands::replaceBy(const Project& project, const QString& path)
{
    if (!mayDiscardChanges())
        return false;
    discardPending();
    m_document.reset(project, path);
    m_banner.hide();
    return true;
}

void FileCommands::openExample(const QString& key)
{
    Project project = exampleProject(key);
    project.units = m_document.project().units;
    replaceBy(project);
}

bool FileCommands::adopt(const Project& project)
{
    if (!replaceBy(project))
        return false;
    m_document.history().resetClean();
    return true;
}

void FileCommands::write(const QString& path)
{
    saveProject(m_document.project(), path);
    m_document.markSaved(path);
    rememberRecent(path);
}

bool FileCommands::save()
{
    finishTyping();
    if (m_document.path().isEmpty())
        return saveUnderNewName();
    try {
        write(m_document.path());
        if (m_banner.property("kind") == "error")
            m_banner.hide();
        return true;
    } catch (const Error& error) {
        m_banner.post(Banner::Kind::Error,
                      {tr("the project was not saved, and its file is as it was: %1").arg(error.message())},
                      {{tr("Save as…"), [this] { saveUnderNewName(); }}});
        return false;
    }
}

bool FileCommands::saveUnderNewName()
{
    finishTyping();
    return saveAs(
        m_window, tr("Save the project"), m_document.project().name, {tr("Evolute project (*.evolute)")},
        [this](const QString& path) {
            // The dialog asked about overwriting the name as typed, not this one.
            if (!isProjectFile(path) && QFile::exists(path + ".evolute"))
                throw Error(
                    tr("%1 already exists; choose it by that name to replace it").arg(path + ".evolute"));
            write(isProjectFile(path) ? path : path + ".evolute");
        });
}

bool FileCommands::mayDiscardChanges()
{
    finishTyping();
    if (!m_document.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"),
                    tr("Save the changes to “%1”?").arg(m_document.project().name),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::offerRecovery(Banner& offer)
{
    m_abandoned = RecoveryFile::findAbandoned(Autosave::folder());
    if (!m_abandoned)
        return;
    const auto discard = [this, &offer] {
        m_abandoned->clear();
        offerRecovery(offer);
    };
    try {
        const Project project = m_abandoned->project();
        const QString path = m_abandoned->originalPath();
        const auto recover = [this, &offer, project, path, discard] {
            if (!replaceBy(project, path))
                return offer.show();
            m_document.history().resetClean();
            try {
                m_autosave.storeNow(); // the old copy goes only once there is a new one
                discard();
            } catch (const Error& error) {
                report(error.message());
            }
        };
        offer.post(Banner::Kind::Note,
                   {tr("Evolute stopped with unsaved changes to “%1”, last made %2")
                        .arg(project.name, QLocale().toString(m_abandoned->time(), "yyyy-MM-dd HH:mm"))},
                   {{tr("Recover"), recover}, {tr("Discard"), discard}});
    } catch (const Error& error) {
        offer.post(Banner::Kind::Error,
                   {tr("unsaved work was found but cannot be recovered: %1").arg(error.message())},
                   {{tr("Discard"), discard}});
    }
}

void FileCommands::fillRecentMenu(QMenu& menu)
{
    menu.clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        menu.addAction(QDir::toNativeSeparators(path).replace("&", "&&"), this,
                       [this, path] { open({path}); });
    if (menu.isEmpty())
        menu.addAction(tr("No files yet"))->setEnabled(false);
}

} // namespace evolute
