#include "app/commands/commands.h"
#include "app/commands/target_arguments.h"
#include "core/project/file/project_file.h"
#include "core/project/hull_brief.h"

namespace evolute {

void addNew(CLI::App& app, Console& /*console*/)
{
    struct Arguments {
        QString type;
        QString path;
        Value length;
        Value breadth;
        Value depth;
        Value draft;
        Targets targets;
    };
    CLI::App& command =
        addCommand(app, "new", Text::tr("Make a project from a type of hull and main dimensions"),
                   "evolute new trawler --lpp 30 --beam 8.5 -o boat.evolute");
    const auto given = std::make_shared<Arguments>();
    QStringList keys;
    for (const HullForm& form : hullForms())
        keys << form.key;
    addText(command, "TYPE", given->type, "", keys.join(", "))->required();
    addNumber(command, "--lpp", given->length, Quantity::Length, Text::tr("Length between perpendiculars"),
              Range::Positive);
    addNumber(command, "--beam", given->breadth, Quantity::Length,
              Text::tr("The default is in proportion to the length"), Range::Positive);
    addNumber(command, "--depth", given->depth, Quantity::Length,
              Text::tr("The default is in proportion to the length"), Range::Positive);
    addNumber(command, "--draft", given->draft, Quantity::Length,
              Text::tr("The default is in proportion to the depth"), Range::Positive);
    addTargets(command, given->targets);
    addText(command, "-o,--output", given->path, "FILE", Text::tr("The project file to write"))->required();
    command.callback([=] {
        requireProjectName(given->path);
        const HullForm& form = hullForm(given->type);
        HullBrief brief{.dimensions =
                            inProportion(form, given->length, given->breadth, given->depth, given->draft),
                        .targets = given->targets};
        brief.targets.keepsBreadth = given->breadth.has_value();
        saveProject(newProject(form, brief), given->path);
    });
}

} // namespace evolute
