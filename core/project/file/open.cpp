#include "core/project/file/open.h"

#include "core/hydrostatics/hydrostatics.h"
#include "core/numerics/steps.h"
#include "core/project/file/project_file.h"

#include <algorithm>

namespace evolute {

Project projectAround(const ImportedHull& imported, const Hull& hull)
{
    Project project = projectAround(imported.name, imported.shape, hull);
    if (const Value draft = imported.designDraft;
        draft > hull.bare().bounds().min().z() &&
        (draft < lowestDeckHeight(hull) || imported.shape.endsAtWaterline)) {
        project.designDraft = roundToDigits(*draft, 7);
        if (!imported.shape.endsAtWaterline)
            floatUpright(project, hull, project.designDraft);
    }
    project.loading.tanks = imported.tanks;
    project.topsides = imported.topsides;
    return project;
}

Project openProject(const QStringList& paths, const ImportOptions& options, Warnings& warnings,
                    const Cancellation& cancellation)
{
    if (std::ranges::none_of(paths, isProjectFile)) {
        const ImportedHull hull = readHull(paths, options, warnings, cancellation);
        cancellation.checkpoint(0.95);
        return withPlace(paths.join(", "),
                         [&] { return projectAround(hull, Hull(hull.shape, hull.perpendiculars)); });
    }
    if (paths.size() > 1)
        throw Error(Text::tr("a project is a whole ship; give it by itself"));
    Project project = loadProject(paths.front());
    TableHints unused = options.table;
    unused.lpp.reset();
    if (unused != TableHints{} || options.mesh != MeshHints{} || !options.sheet.isEmpty())
        throw Error(
            Text::tr(
                "%1: a project knows its own units, axes and spacings; leave out the options that give them")
                .arg(paths.front()));
    if (options.table.lpp) {
        const double aft = project.perpendiculars ? project.perpendiculars->aft : 0;
        project.perpendiculars = Perpendiculars{aft, aft + *options.table.lpp};
    }
    if (options.surface && !project.hull.mesh)
        project.hull.offsets.surface = *options.surface;
    return project;
}

} // namespace evolute
