#include "core/stability/cross_curves.h"
#include "app/commands/commands.h"
#include "app/commands/hull_arguments.h"

namespace evolute {

void addCrossCurves(CLI::App& app, Console& console)
{
    struct Arguments {
        std::vector<double> displacements;
        std::vector<double> heels;
        Value trim;
    };
    CLI::App& command =
        addCommand(app, "cross-curves", Text::tr("Cross curves: KN against displacement and heel"),
                   "evolute cross-curves hull.stl --displacement 4000:1000:9000 --heel 10:10:90");
    const auto source = std::make_shared<HullArguments>(command);
    const auto given = std::make_shared<Arguments>();
    addList(command, "--displacement", given->displacements, Quantity::Mass,
            Text::tr("The default is round steps, up to a draught near the deck"));
    addList(command, "--heel", given->heels, Quantity::Angle, Text::tr("The default is 10:10:90"));
    addNumber(command, "--trim", given->trim, Quantity::Angle,
              Text::tr("Fix the trim at this angle, positive by the head. The default is free trim"));
    const auto output = std::make_shared<OutputArguments>(command);
    command.callback([=, &console] {
        const Project project = source->open(console);
        const Hull hull(project.hull, project.perpendiculars);
        if (given->displacements.empty())
            given->displacements = usualDisplacements(hull, project.density, Units::standard());
        if (given->heels.empty())
            given->heels = usualCrossCurveHeels();
        if (!hull.hasDeck())
            console.warnings << Text::tr(
                "the top of the table of offsets is taken as a flat, watertight deck");
        output->print(crossCurveList(crossCurves(hull, given->displacements, given->heels, project.density,
                                                 given->trim)),
                      hull.length(), console);
    });
}

} // namespace evolute
