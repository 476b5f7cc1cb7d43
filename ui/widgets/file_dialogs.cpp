#include "ui/widgets/file_dialogs.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/widgets/text_labels.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace evolute {
namespace {

QStringList chosenFiles(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QSettings().setValue("folder", QFileInfo(dialog.selectedFiles().front()).absolutePath());
    return dialog.selectedFiles();
}

} // namespace

void showProblem(QWidget& parent, const QString& title, const QString& message)
{
    QMessageBox box(QMessageBox::Warning, title, sentence(message), QMessageBox::Ok, &parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool confirm(QWidget& parent, const QString& title, const QString& question)
{
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::Yes | QMessageBox::Cancel, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Yes;
}

bool openOne(QWidget& parent, const QString& title, const QStringList& filters,
             const std::function<void(const QString&, Warnings&)>& read)
{
    QFileDialog dialog(&parent, title, QSettings().value("folder").toString());
    dialog.setNameFilters(filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    const QStringList paths = chosenFiles(dialog);
    return !paths.isEmpty() && openPath(parent, title, paths.front(), read);
}

bool openPath(QWidget& parent, const QString& title, const QString& path,
              const std::function<void(const QString&, Warnings&)>& read)
{
    try {
        Warnings warnings;
        read(path, warnings);
        std::ranges::transform(warnings, warnings.begin(), sentence);
        if (!warnings.isEmpty())
            showProblem(parent, title, warnings.join('\n'));
        return true;
    } catch (const Error& error) {
        showProblem(parent, title, error.message());
        return false;
    }
}

QStringList tableFilters()
{
    return {Text::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.gz)"), Text::tr("All files (*)")};
}

QStringList askToOpen(QWidget& parent, const QString& title, const QStringList& filters)
{
    QFileDialog dialog(&parent, title, QSettings().value("folder").toString());
    dialog.setNameFilters(filters);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return chosenFiles(dialog);
}

bool saveAs(QWidget& parent, const QString& title, const QString& suggestedName, const QStringList& filters,
            const std::function<void(const QString&)>& write)
{
    QFileDialog dialog(&parent, title, QSettings().value("folder").toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).trimmed());
    };
    useFilter(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, useFilter);
    dialog.selectFile(QString(suggestedName).replace(QRegularExpression(R"([\\/:*?"<>|.])"), "-"));
    const QStringList paths = chosenFiles(dialog);
    if (paths.isEmpty())
        return false;
    try {
        write(paths.front());
        return true;
    } catch (const Error& error) {
        showProblem(parent, title, error.message());
        return false;
    }
}

} // namespace evolute
