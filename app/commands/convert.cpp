#include "app/commands/commands.h"
#include "app/commands/hull_arguments.h"
#include "core/base/quoting.h"
#include "core/project/file/project_file.h"
#include "ui/report/hull_export.h"

namespace evolute {

void addConvert(CLI::App& app, Console& console)
{
    CLI::App& command =
        addCommand(app, "convert", Text::tr("Write a hull in the format that the extension names"),
                   "evolute convert hull.csv -o ship.evolute");
    const auto source = std::make_shared<HullArguments>(command);
    const auto path = std::make_shared<QString>();
    addText(command, "-o,--output", *path, "FILE",
            Text::tr("The file to write: .evolute; offsets as .csv or .xlsx; the surface as .stl, .obj or "
                     ".gf; the lines plan as .dxf, .svg or .pdf"))
        ->required();
    command.callback([=, &console] {
        const Project project = source->open(console);
        if (isPaintedFormat(*path))
            console.enablePainting();
        if (isProjectFile(*path) && source->isProject())
            saveProject(project, *path, relativeDataFiles(source->files().front()));
        else
            exportHull(project, *path, console.warnings);
        if (isProjectFile(*path) && !source->isProject())
            console.warnings << Text::tr("the project starts with a draught of %1 and a KG of %2; replace "
                                         "them with the ship's own")
                                    .arg(quoted(Quantity::Length, project.designDraft),
                                         quoted(Quantity::Length, project.condition.kg));
    });
}

} // namespace evolute
