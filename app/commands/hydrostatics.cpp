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
        // At level keel the place of amidships changes no draught.
        if (!hull.perpendiculars() && trim != 0)
            console.warnings
                << Text::tr("no --lpp was given, so the draughts are at x = %1, the middle of the hull")
                       .arg(quoted(Quantity::Length, hull.midships()));
        ResultTable table = hydrostaticTable(curvesOfForm(hull, drafts, trim, project.density, given->kg));
        table.title = (hull.perpendiculars() ? Text::tr("MCT is calculated from %1 and Lpp")
                                             : Text::tr("MCT is calculated from %1 and Lwl"))
                          .arg(given->kg ? Text::tr("GMl") : Text::tr("BMl"));
        output->print(table, hull.length(), console);
    });
}

} // namespace evolute
