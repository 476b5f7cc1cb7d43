#include "ui/report/report_dialog.h"

#include "core/io/files.h"
#include "ui/report/page_preview.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QPageRanges>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QScrollBar>
#include <QSettings>

namespace evolute {

ReportDialog::ReportDialog(QWidget& parent, Project project, ReportKind kind)
    : QDialog(&parent), m_project(std::move(project)), m_composer(tr("Writing the report"), this),
      m_tabulator(tr("Writing the workbook"), this), m_kind(new QComboBox), m_paper(new QComboBox),
      m_preview(new PagePreview), m_status(plainLabel({}, "muted"))
{
    setWindowTitle(tr("Report"));
    auto* row = new QHBoxLayout;
    row->addWidget(makeChoices());
    row->addWidget(m_preview, 1);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(row, 1);
    rows->addLayout(makeButtons());
    resize(QSize(1080, 1000).boundedTo(parent.size() - QSize(40, 50)));

    m_kind->setCurrentIndex(static_cast<int>(kind));
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] {
        m_preview->verticalScrollBar()->setValue(0);
        compose();
    });
    compose();
    m_preview->setFocus();
}

void ReportDialog::done(int result)
{
    if (!m_tabulator.isBusy())
        QDialog::done(result);
}

QWidget* ReportDialog::makeChoices()
{
    auto* column = new ControlColumn;
    m_kind->setAccessibleName(tr("Report"));
    m_kind->addItems(
        {Text::tr("Stability report"), Text::tr("Inclining report"), Text::tr("Digitizing report")});
    column->add(m_kind);

    m_paper->addItem("A4", QPageSize::A4);
    m_paper->addItem("Letter", QPageSize::Letter);
    m_paper->setCurrentText(QSettings().value("paper", usualPaper().key()).toString());
    column->add(tr("Paper"), m_paper);
    connect(m_paper, &QComboBox::currentTextChanged, this, [this](const QString& name) {
        QSettings().setValue("paper", name);
        layOut();
    });

    QList<QWidget*> parts{plainLabel(tr("Sections"), "heading")};
    for (const ReportSection& section : reportSections()) {
        auto* box = new QCheckBox(section.title);
        box->setObjectName(section.key);
        box->setEnabled(m_project.hasHull() || !section.needsHull);
        box->setChecked(box->isEnabled());
        connect(box, &QCheckBox::toggled, this, &ReportDialog::compose);
        m_sections << box;
        parts << box;
    }
    column->add(m_sectionList = stacked({}, parts));
    return column;
}

QLayout* ReportDialog::makeButtons()
{
    auto* row = new QHBoxLayout;
    m_status->setObjectName("report_status");
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(m_status, 1);
    const auto add = [&](const QString& text, void (ReportDialog::*run)()) {
        auto* button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, run);
        row->addWidget(button);
        return button;
    };
    m_needPages << add(tr("&Save PDF…"), &ReportDialog::savePdf) << add(tr("&Print…"), &ReportDialog::print);
    m_needPages.front()->setDefault(true);
    add(tr("Save all &tables…"), &ReportDialog::saveWorkbook)
        ->setToolTip(tr("The tables of all three reports, as one xlsx workbook"));
    add(tr("Close"), &ReportDialog::reject);
    return row;
}

QStringList ReportDialog::chosenSections() const
{
    QStringList keys;
    for (const QCheckBox* box : m_sections)
        if (box->isChecked())
            keys << box->objectName();
    return keys;
}

void ReportDialog::compose()
{
    const auto kind = static_cast<ReportKind>(m_kind->currentIndex());
    m_sectionList->setVisible(kind == ReportKind::Stability);
    m_report.reset();
    m_preview->setMessage(tr("Working…"));
    layOut();
    m_composer.discard();
    m_composer.request(
        [project = m_project, kind, sections = chosenSections()](const Cancellation& cancellation) {
            return reportOf(project, kind, sections, cancellation);
        },
        [this](const Report& report) {
            m_report = report;
            layOut();
        },
        [this](const QString& problem) { m_preview->setMessage(sentence(problem)); });
}

void ReportDialog::layOut()
{
    for (QPushButton* button : m_needPages)
        button->setEnabled(m_report.has_value());
    if (!m_report)
        return m_status->clear();
    m_preview->setPages(std::make_shared<const ReportPages>(
        *m_report, QPageSize(static_cast<QPageSize::PageSizeId>(m_paper->currentData().toInt()))));
    m_status->setText(
        tr("Pages: %1. Warnings: %2.").arg(m_preview->pages()->count()).arg(m_report->warnings.size()));
}

void ReportDialog::savePdf()
{
    const std::shared_ptr<const ReportPages> pages = m_preview->pages();
    saveAs(*this, tr("Save the report"), pages->name(), {Text::tr("PDF document (*.pdf)")},
           [&](const QString& path) {
               writeFile(path, pages->pdf());
               m_status->setText(tr("Saved as %1").arg(QFileInfo(path).fileName()));
           });
}

void ReportDialog::saveWorkbook()
{
    const QString title = tr("Save all tables");
    saveAs(*this, title, m_project.name, {tr("Workbook (*.xlsx)")}, [&](const QString& path) {
        m_status->setText(tr("Working…"));
        m_tabulator.request(
            [project = m_project, path](const Cancellation& cancellation) {
                writeFile(path, reportWorkbook(allReports(project, reportSectionKeys(), cancellation)));
                return QFileInfo(path).fileName();
            },
            [this](const QString& name) { m_status->setText(tr("Saved as %1").arg(name)); },
            [this, title](const QString& problem) {
                m_status->clear();
                showProblem(*this, title, problem);
            });
    });
}

void ReportDialog::print()
{
    const std::shared_ptr<const ReportPages> pages = m_preview->pages();
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(pages->name());
    printer.setPageSize(pages->paper());
    printer.setFullPage(true);
    QPrintDialog dialog(&printer, this);
    dialog.setMinMax(1, pages->count());
    if (dialog.exec() != Accepted)
        return;
    std::vector<int> wanted;
    for (int page = 0; page < pages->count(); ++page)
        if (printer.pageRanges().isEmpty() || printer.pageRanges().contains(page + 1))
            wanted.push_back(page);
    if (printer.pageOrder() == QPrinter::LastPageFirst)
        std::ranges::reverse(wanted);
    std::vector<int> copies;
    for (int copy = 0; copy < (printer.supportsMultipleCopies() ? 1 : printer.copyCount()); ++copy)
        copies.insert(copies.end(), wanted.begin(), wanted.end());
    try {
        pages->print(printer, copies);
    } catch (const Error& error) {
        showProblem(*this, dialog.windowTitle(), error.message());
    }
}

} // namespace evolute
