#include "ui/import/import_attempt.h"

#include "core/project/file/open.h"
#include "core/project/resizing.h"

namespace evolute {
namespace {

QString inDialogWords(QString message)
{
    const std::vector<std::pair<const char*, QString>> controls{
        {"--station-spacing", Text::tr("the station spacing")},
        {"--waterline-spacing", Text::tr("the waterline spacing")},
        {"--lpp", Text::tr("Lpp")},
        {"--beam", Text::tr("the beam")},
        {"--unit", Text::tr("the unit as")},
        {"--stations rows", Text::tr("the stations as rows")},
        {"--stations columns", Text::tr("the stations as columns")},
        {"--from-bow", Text::tr("them as counted from the bow")},
        {"--surface linear", Text::tr("the surface as straight")},
        {"--range", Text::tr("“Use as the table”")},
        {"--sheet", Text::tr("“Sheet”")},
        {"--forward", Text::tr("“Forward axis”")},
        {"--up", Text::tr("“Up axis”")},
        {"--baseline keel", Text::tr("a baseline “at the keel”")},
        {"--layers", Text::tr("“Layers and bodies”")},
        {"--top deck", Text::tr("the top as “a deck”")},
        {"--top waterline", Text::tr("the top as “the waterline”")},
        {"--no-fill", Text::tr("“Deck an open boat” a no")},
        {"--mirror", Text::tr("“Mirror a half hull” a yes")}};
    for (const auto& [flag, words] : controls)
        message.replace(flag, words);
    return message;
}

} // namespace

ImportAttempt attemptImport(const HullSource& source, const ImportOptions& options,
                            const Cancellation& cancellation)
{
    ImportAttempt attempt;
    try {
        if (source.kind == HullSource::Kind::Table) {
            Warnings repeatedBelow;
            attempt.sheet = offsetSheetOf(source, options);
            attempt.layout = layoutOf(source.sheets[attempt.sheet].sheet, options, repeatedBelow);
        }
        const ImportedHull imported = importHull(source, options, attempt.warnings, cancellation);
        const Hull hull(imported.shape, imported.perpendiculars);
        cancellation.checkpoint(0.95);
        attempt.project = projectAround(imported, hull);
        attempt.plan = linesPlan(hull, imported.shape, attempt.project->designDraft);
        attempt.dimensions = mainDimensions(*attempt.project, hull);
        attempt.volume = hull.body().volume();
    } catch (const MeshLeak& leak) {
        attempt.problem = leak.message();
        attempt.leak = leak;
    } catch (const Error& error) {
        attempt.problem = inDialogWords(error.message());
    }
    for (QString& warning : attempt.warnings)
        warning = inDialogWords(warning);
    return attempt;
}

} // namespace evolute
