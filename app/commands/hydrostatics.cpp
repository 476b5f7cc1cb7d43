#include "core/hydrostatics/hydrostatics.h"
#include "app/commands/commands.h"
#include "app/commands/hull_arguments.h"
#include "core/base/quoting.h"

namespace evolute {

void addHydrostatics(CLI::App& app, Console& console)
{
    struct Arguments {
        std::vector<double> drafts;
        Value trim;
        Value kg;
    };
    CLI::App& command = addCommand(
        app, "hydrostatics", Text::tr("Displacement, centres, metacentres and coefficients against draught"),
        "evolute hydrostatics hull.csv --draft 1:0.5:6 --format csv");
    const auto source = std::make_shared<HullArguments>(command);
    const auto given = std::make_shared<Arguments>();
    addList(command, "--draft", given->drafts, Quantity::Length,
            Text::tr("Draughts amidships. The default is round steps up to the deck"));
    addNumber(command, "--trim", given->trim, Quantity::Angle, Text::tr("Positive by the head"));
    addNumber(command, "--kg", given->kg, Quantity::Length,
              Text::tr("Calculate MCT from GMl for this KG. Without it, MCT uses BMl"));
    const auto output = std::make_shared<OutputArguments>(command);
    command.callback([=, &console] {
        const Project project = source->open(console);
        const Hull hull(project.hull, project.perpendiculars);
        const double trim = given->trim.value_or(0);
        const std::vector<double> drafts = given->drafts.empty() ? usualDrafts(hull) : given->drafts;
        console.warnings << draftWarnings(hull, drafts, trim);
        if (!given->kg)
            console.warnings << Text::tr("MCT uses BMl, since no --kg was given");
        if (!hull.perpendiculars())
            console.warnings
                << Text::tr("with no --lpp, MCT uses the waterline's length and amidships is at x = %1")
                       .arg(quoted(Quantity::Length, hull.midships()));
        output->print(hydrostaticTable(curvesOfForm(hull, drafts, trim, project.density, given->kg)),
                      hull.length(), console);
    });
}

} // namespace evolute
