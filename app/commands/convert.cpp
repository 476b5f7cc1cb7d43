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
    addText(
        command, "-o,--output", *path, "FILE",
        Text::tr(
            "The file to write: .evolute; offsets as .csv or .xlsx; the surface as .stl, .obj, .igs, .stp or "
            ".gf; the wetted hull as .gdf; the lines plan as .dxf, .svg or .pdf"))
        ->required();
    const auto draft = std::make_shared<Value>();
    addNumber(command, "--draft", *draft, Quantity::Length,
              Text::tr("The design draught, at which a .gdf file is cut at level keel. Without it, a project "
                       "floats in its own condition"));
    command.callback([=, &console] {
        Project project = source->open(console);
        if (*draft && source->isProject())
            project.designDraft = **draft;
        else if (*draft)
            floatUpright(project, Hull(project.hull, project.perpendiculars), *draft);
        const std::optional<Waterplane> water = *draft || !source->isProject()
                                                    ? std::optional(Waterplane{{}, project.designDraft})
                                                    : std::nullopt;
        if (isPaintedFormat(*path))
            console.enablePainting();
        if (isProjectFile(*path) && source->isProject())
            saveProject(project, *path, relativeDataFiles(source->files().front()));
        else
            exportHull(project, *path, console.warnings, water);
        if (isProjectFile(*path) && !source->isProject())
            console.warnings << Text::tr("the project starts with a draught of %1 and a KG of %2; replace "
                                         "them with the ship's own")
                                    .arg(quoted(Quantity::Length, project.designDraft),
                                         quoted(Quantity::Length, project.condition.kg));
    });
}

} // namespace evolute
