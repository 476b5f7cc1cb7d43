#pragma once

#include "core/io/hull_reader.h"
#include "ui/window/autosave.h"
#include "ui/window/import_commands.h"

class QMenu;

namespace evolute {

class Banner;

/// A value that is typed but not yet entered is part of the work. Leaving its field enters it.
void finishTyping();

/// Opening, saving and recovering projects. Nothing here loses work without asking, and a failure
/// leaves the open project as it was.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, Banner& banner, QWidget& window);

    /// With `alwaysAsk`, a hull file goes through the import dialog even if it reads cleanly.
    void chooseAndOpen(bool alwaysAsk);
    /// Reads the files on a worker, and then replaces the project.
    void open(const QStringList& paths, const ImportOptions& options = {}, bool alwaysAsk = false);
    void openExample(const QString& key);
    /// Replaces the project by one that has no file yet. False if the user would rather keep the open one.
    bool adopt(const Project& project);
    /// The same for one that is safe in a file or an example.
    bool replaceBy(const Project& project, const QString& path = {});
    ImportCommands& imports() { return m_imports; }

    bool save();
    bool saveUnderNewName();
    /// Asks whether to save any changes. False if the user would rather go on with them.
    bool mayDiscardChanges();

    /// Shows `offer` if a crash has left work behind.
    void offerRecovery(Banner& offer);
    void fillRecentMenu(QMenu& menu);

signals:
    /// An image joins the open project, and does not replace it.
    void imageChosen(const QString& path);
    void lessonChosen(const QString& path);
    void sailingFilesChosen(const QStringList& paths);

private:
    /// Returns whether the file is a table of levers, and so no hull.
    bool openBooklet(const QString& path, const ImportOptions& options);
    void finishImport(Project project, const QStringList& paths);

    void discardPending();
    void write(const QString& path);
    void reportUnopened(const QString& problem);
    void report(const QString& problem);

    Document& m_document;
    Banner& m_banner;
    QWidget& m_window;
    Worker m_worker;
    ImportCommands m_imports;
    Autosave m_autosave;
    std::unique_ptr<RecoveryFile> m_abandoned;
};

} // namespace evolute
