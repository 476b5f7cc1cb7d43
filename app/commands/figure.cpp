#include "app/commands/commands.h"
#include "app/commands/table_arguments.h"
#include "core/geometry/plane_figure.h"
#include "core/io/tables/figure_reader.h"

namespace evolute {

void addFigure(CLI::App& app, Console& console)
{
    CLI::App& command =
        addCommand(app, "figure", Text::tr("Area, centroid and second moments of a plane figure"),
                   "evolute figure section.csv --format json");
    const auto table = std::make_shared<TableArguments>(
        command, Text::tr("A table of its corners in order, headed x,y. Close a ring by repeating its first "
                          "corner; holes may then follow"));
    table->option()->required();
    const auto output = std::make_shared<OutputArguments>(command);
    command.callback([=, &console] {
        const std::vector<Polyline2> rings = table->read(console, readRings);
        const PlaneFigure figure = withPlace(table->path(), [&] {
            return planeFigure(rings.front(), {rings.begin() + 1, rings.end()});
        });
        output->print(figureTable(figure), 100, console);
    });
}

} // namespace evolute
