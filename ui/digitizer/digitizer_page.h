#pragma once

#include "ui/digitizer/scan_editor.h"
#include "ui/document/page.h"

class QActionGroup;
class QComboBox;
class QLabel;
class QMenu;
class QPushButton;
class QStackedWidget;

namespace evolute {

class ScanView;

/// From a scan to curves, areas and hulls, in three steps: image, calibration, trace.
class DigitizerPage : public Page {
    Q_OBJECT

public:
    DigitizerPage(Document& document, Results& results);

    /// Adds the image, or a page of the PDF, to the project.
    void openImage(const QString& path);

private:
    QList<QAction*> makeImageActions();
    QWidget* makeWelcome(const QList<QAction*>& actions);
    QWidget* makeSteps(const QList<QAction*>& actions);
    QWidget* makeWorkbench();
    void paste();
    QString nextStep() const;
    QString calibrationStep() const;
    QString wholeLineStep() const;
    bool awaitsValues() const;
    void refresh();

    ScanEditor* m_editor;
    ScanView* m_view;
    QStackedWidget* m_stages;
    QStackedWidget* m_forms;
    QComboBox* m_scans;
    QList<QAction*> m_imageActions; ///< Those that need an image.
    QAction* m_nextPage = nullptr;
    QPushButton* m_accept;
    QAction* m_calibrate;
    QAction* m_trace;
    QActionGroup* m_tools;
    QLabel* m_hint;
    bool m_awaitedValues = false;
    QString m_note;
    QString m_pagedFile; ///< The last file of several pages that was opened.
    int m_page = 0;
};

} // namespace evolute
