#include "ui/import/part_import.h"

#include "ui/import/import_dialog.h"
#include "ui/widgets/file_dialogs.h"

namespace evolute {

QString surfacePatterns()
{
    return "*." + surfaceExtensions().join(" *.");
}

void importParts(QWidget& parent, UnitSystem units, const std::function<void(const std::vector<Part>&)>& take)
{
    const QString title = Text::tr("Add a part");
    const QStringList paths =
        askToOpen(parent, title, {Text::tr("Meshes and CAD models (%1)").arg(surfacePatterns())});
    if (paths.isEmpty())
        return;
    ImportOptions options;
    options.mesh.isPart = true;
    using Loaded = std::pair<std::shared_ptr<const HullSource>, ImportAttempt>;
    Worker* worker = parent.findChild<Worker*>(QString(), Qt::FindDirectChildrenOnly);
    if (!worker)
        worker = new Worker(Text::tr("Reading the part"), &parent);
    worker->request(
        [paths, options](const Cancellation& cancellation) {
            const auto source = std::make_shared<const HullSource>(loadHullSource(paths, cancellation));
            if (source->kind != HullSource::Kind::Mesh)
                throw Error(Text::tr("%1 is not a mesh").arg(source->place));
            return Loaded(source, attemptImport(*source, options, cancellation));
        },
        [&parent, units, take, options](const Loaded& loaded) {
            ImportDialog dialog(parent, loaded.first, options, units, loaded.second);
            if (dialog.exec() != QDialog::Accepted)
                return;
            const Project& read = dialog.project();
            std::vector<Part> parts = read.hull.parts;
            parts.insert(parts.begin(), meshPart(read.name, *read.hull.mesh));
            take(parts);
        },
        [&parent, title](const QString& problem) { showProblem(parent, title, problem); });
}

} // namespace evolute
