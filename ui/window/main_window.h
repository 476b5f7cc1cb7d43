#pragma once

#include "ui/document/results.h"

#include <QMainWindow>
#include <QUndoGroup>

class QActionGroup;
class QLabel;
class QMenu;
class QStackedWidget;

namespace evolute {

class Page;

class Banner;
class FileCommands;

/// The window: a rail of pages, the menus, and the document that they share.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens on the example trawler.
    MainWindow();
    ~MainWindow() override;

    static QStringList pageKeys();
    void showPage(const QString& key);
    QString pageKey() const;
    /// True once it has been closed so as to open again in the language that the settings now name.
    bool wantsNewLanguage() const { return m_wantsNewLanguage; }

    Document& document() { return m_document; }
    Results& results() { return m_results; }
    FileCommands& files() { return *m_files; }
    /// True while any result is still on its way.
    bool isBusy() const;

protected:
    void closeEvent(QCloseEvent* event) override;

    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeRail();
    void makeFileMenu();
    void makeEditMenu();
    void makeViewMenu();
    void makeLanguageMenu(QMenu& menu);
    void makeHelpMenu();
    void showHelp(const QString& topic);
    void showReport();
    int pageIndex() const;
    void showChosenPage();
    void showTitle();
    void present(bool presenting);
    void giveWholeScreen(bool whole);

    QUndoGroup m_histories;
    Document m_document;
    Results m_results;
    Banner* m_banner;
    FileCommands* m_files;
    QStackedWidget* m_pages;
    QActionGroup* m_pageActions;
    QLabel* m_summary;
    Qt::WindowStates m_stateBeforeWholeScreen;
    Page* m_presented = nullptr;
    QAction* m_endPresenting = nullptr;
    bool m_wantsNewLanguage = false;
};

} // namespace evolute
