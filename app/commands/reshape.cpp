#include "app/commands/commands.h"
#include "app/commands/hull_arguments.h"
#include "app/commands/target_arguments.h"
#include "core/base/quoting.h"
#include "core/project/file/project_file.h"

namespace evolute {

void addReshape(CLI::App& app, Console& console)
{
    struct Arguments {
        Targets targets;
        Value draft;
        QString path;
    };
    CLI::App& command =
        addCommand(app, "reshape", Text::tr("Change a hull as little as will meet targets"),
                   "evolute reshape boat.evolute --displacement 14 --draft 0.8 -o new.evolute");
    const auto hull = std::make_shared<HullArguments>(command);
    const auto given = std::make_shared<Arguments>();
    addNumber(command, "--draft", given->draft, Quantity::Length,
              Text::tr("At which the targets hold. The default is a project's design draught"));
    addTargets(command, given->targets);
    command.add_flag("--keep-breadth", given->targets.keepsBreadth,
                     Text::tr("Leave the greatest breadth as it is").toStdString());
    addText(command, "-o,--output", given->path, "FILE", Text::tr("The project file to write"))->required();

    command.callback([hull, given, &console] {
        requireProjectName(given->path);
        Targets targets = given->targets;
        if (targets.isEmpty())
            throw Error(Text::tr("give a target: --displacement, --lcb, --cp or --kmt"));
        if (!given->draft && !hull->isProject())
            throw Error(Text::tr("give --draft, at which the targets are to hold"));
        Project project = hull->open(console);
        targets.draft = given->draft.value_or(project.designDraft);
        const Reshaped result = reshaped(project.hull, project.perpendiculars, project.density, targets);
        if (!result.shortfall.isEmpty())
            throw Error(result.shortfall);
        const Hull before(project.hull, project.perpendiculars);
        const double displacement =
            project.density * before.body().immerse(before.waterplane(targets.draft)).volume;
        if (const double now = result.figures.displacement.value_or(0);
            !targets.displacement && std::abs(now / displacement - 1) > 0.01)
            console.warnings
                << Text::tr("the displacement has changed from %1 to %2; give --displacement to hold it")
                       .arg(quoted(Quantity::Mass, displacement, 5), quoted(Quantity::Mass, now, 5));
        project.hull = result.shape;
        if (!hull->isProject())
            floatUpright(project, Hull(project.hull, project.perpendiculars), targets.draft);
        else if (project.condition.given == Condition::Given::Draft &&
                 project.condition.amount == project.designDraft)
            project.condition.amount = targets.draft;
        project.designDraft = targets.draft;
        saveProject(project, given->path);
    });
}

} // namespace evolute
