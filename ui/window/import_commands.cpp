#include "ui/window/import_commands.h"

#include "core/io/files.h"
#include "core/io/sheet/table_file.h"
#include "core/project/file/export.h"
#include "ui/document/document.h"
#include "ui/hull/chosen_ship.h"
#include "ui/import/import_dialog.h"
#include "ui/report/hull_export.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>

namespace evolute {

ImportCommands::ImportCommands(Document& document, Banner& banner, QWidget& window)
    : QObject(&window), m_document(document), m_banner(banner), m_window(window),
      m_worker(tr("Reading the hull"), this)
{
}

void ImportCommands::importFiles(const QStringList& paths, const ImportOptions& options, bool alwaysAsk)
{
    start([paths](const Cancellation& cancellation) { return loadHullSource(paths, cancellation); }, paths,
          options, alwaysAsk);
}

void ImportCommands::importClipboard()
{
    const QString text = QApplication::clipboard()->text().replace("\r\n", "\n");
    if (text.trimmed().isEmpty())
        return emit failed(tr("there is no table on the clipboard; copy its cells, with their headings, in a "
                              "spreadsheet first"));
    start(
        [text](const Cancellation&) {
            return HullSource{
                .place = tr("the clipboard"), .name = tr("Pasted hull"), .sheets = {parseTableText(text)}};
        },
        {}, {}, true);
}

void ImportCommands::start(const std::function<HullSource(const Cancellation&)>& load,
                           const QStringList& paths, const ImportOptions& options, bool alwaysAsk)
{
    using Loaded = std::pair<std::shared_ptr<const HullSource>, ImportAttempt>;
    m_worker.discard();
    m_worker.request(
        [load, options](const Cancellation& cancellation) {
            const auto source = std::make_shared<const HullSource>(load(cancellation));
            return Loaded(source, attemptImport(*source, options, cancellation));
        },
        [this, paths, options, alwaysAsk](const Loaded& loaded) {
            const auto& [source, attempt] = loaded;
            if (attempt.project && attempt.warnings.isEmpty() && source->model.layers.size() <= 1 &&
                !alwaysAsk)
                return emit imported(*attempt.project, paths);
            if (!attempt.project && source->kind == HullSource::Kind::Ghs) // no unit mends that
                return emit failed(source->place + ": " + attempt.problem);
            ImportDialog dialog(m_window, source, options, m_document.project().units, attempt);
            if (dialog.exec() == QDialog::Accepted)
                emit imported(dialog.project(), paths);
        },
        [this](const QString& problem) { emit failed(problem); });
}

void ImportCommands::exportHull()
{
    const QStringList formats{tr("Offsets as CSV (*.csv)"),    tr("Offsets as a workbook (*.xlsx)"),
                              tr("Surface as STL (*.stl)"),    tr("Surface as OBJ (*.obj)"),
                              tr("Surfaces as IGES (*.igs)"),  tr("Surfaces as STEP (*.stp)"),
                              tr("GHS geometry (*.gf)"),       tr("Wetted hull as WAMIT panels (*.gdf)"),
                              tr("Lines plan as DXF (*.dxf)"), tr("Lines plan as SVG (*.svg)"),
                              tr("Lines plan as PDF (*.pdf)")};
    saveAs(m_window, tr("Export the hull"), m_document.project().name, formats, [this](const QString& path) {
        Warnings notes{tr("wrote %1").arg(QFileInfo(path).fileName())};
        const Project& project = m_document.project();
        std::optional<Waterplane> water;
        if (extensionOf(path) == "gdf" && m_document.chosenCondition() >= 0)
            water = waterplaneAtRest(
                *ChosenShip::floated(project,
                                     std::make_shared<const Hull>(project.hull, project.perpendiculars),
                                     m_document.chosenCondition())
                     .stability);
        evolute::exportHull(project, path, notes, water);
        m_banner.post(Banner::Kind::Note, notes);
    });
}

} // namespace evolute
