#pragma once

#include "ui/document/worker.h"
#include "ui/report/reports.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;

namespace evolute {

class PagePreview;

/// Shows a report of the project as it will be printed, and saves or prints it.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(QWidget& parent, Project project, ReportKind kind);

    /// It stays open until a workbook that is being written is safe.
    void done(int result) override;

private:
    QWidget* makeChoices();
    QLayout* makeButtons();
    QStringList chosenSections() const;
    void compose();
    void layOut();
    void savePdf();
    void saveWorkbook();
    void print();

    Project m_project;
    Worker m_composer;
    Worker m_tabulator;
    std::optional<Report> m_report;
    QComboBox* m_kind;
    QComboBox* m_paper;
    QList<QCheckBox*> m_sections;
    QWidget* m_sectionList = nullptr;
    PagePreview* m_preview;
    QLabel* m_status;
    QList<QPushButton*> m_needPages;
};

} // namespace evolute
