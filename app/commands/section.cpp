#include "app/commands/commands.h"

#include "app/commands/table_arguments.h"
#include "core/classroom/section_shapes.h"
#include "core/geometry/polygon.h"
#include "core/hydrostatics/floating_section.h"
#include "core/io/tables/figure_reader.h"
#include "core/numerics/steps.h"

namespace evolute {

void addSection(CLI::App& app, Console& console)
{
    struct Arguments {
        std::vector<double> rectangle;
        std::vector<double> heels;
        Value draft;
        bool mirror = false;
    };
    CLI::App& command =
        addCommand(app, "section", Text::tr("B, M and the evolute's cusps for a floating section"),
                   "evolute section --rectangle 2.2,1.54 --draft 0.3 --heel 0:15:90");
    const auto table = std::make_shared<TableArguments>(
        command, Text::tr("A table of the section's corners in order, headed y,z or x,y. Close a ring by "
                          "repeating its first corner; holes or further hulls may then follow"));
    const auto given = std::make_shared<Arguments>();
    addList(command, "--rectangle", given->rectangle, Quantity::Length,
            Text::tr("Breadth and depth, in place of a table"))
        ->type_name("B,D")
        ->excludes(table->option());
    command
        .add_flag("--mirror", given->mirror,
                  Text::tr("The table gives one side; add its mirror image").toStdString())
        ->needs(table->option());
    addNumber(command, "--draft", given->draft, Quantity::Length,
              Text::tr("Height of the water above z = 0 when upright"))
        ->required();
    addList(command, "--heel", given->heels, Quantity::Angle,
            Text::tr("A positive heel lowers the right side. The default is 0:5:180"));
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        Outline outline;
        if (!table->path().isEmpty())
            outline = sectionFromRings(table->read(console, readRings), given->mirror, console.warnings);
        else if (given->rectangle.size() == 2 && std::ranges::min(given->rectangle) > 0)
            outline = trapezoid(given->rectangle[0], given->rectangle[1], 1);
        else
            throw Error(Text::tr("give a table, or --rectangle with a breadth and a depth above zero, as in "
                                 "--rectangle 2.2,1.54"));
        if (given->heels.empty())
            given->heels = evenValues(0, pi, 36);
        const MetacentricCurves curves = sectionCurves(outline, *given->draft);
        output->print(centresTable(curves, given->heels), boundsOf(outline).sizes().maxCoeff(), console);
    });
}

} // namespace evolute
