#include "app/commands/commands.h"

#include "app/commands/table_arguments.h"
#include "core/io/tables/loads_reader.h"
#include "core/project/file/project_file.h"

namespace evolute {
namespace {

/// It only sets how many decimals are printed, so that a model's figures do not round to 0.
double likelyLength(double displacement)
{
    return std::min(100.0, 5 * std::cbrt(displacement / tonne));
}

} // namespace

void addIncline(CLI::App& app, Console& console)
{
    struct Arguments {
        Value displacement;
        Value km;
        Value fsc;
        Value pendulum;
    };
    using enum Quantity;
    CLI::App& command = addCommand(app, "incline", Text::tr("GM and KG from an inclining test"),
                                   "evolute incline readings.csv --displacement 4000 --km 8.2 --fsc 0.05");
    const auto table = std::make_shared<TableArguments>(
        command, Text::tr("A table of readings, headed moment (t·m) and tangent, deflection or heel; or a "
                          "project that contains a test"));
    table->option()->required();
    const auto given = std::make_shared<Arguments>();
    addNumber(command, "--displacement", given->displacement, Mass, Text::tr("The displacement as inclined"),
              Range::Positive);
    addNumber(command, "--km", given->km, Length, Text::tr("Height of the metacentre at the actual trim"));
    addNumber(command, "--fsc", given->fsc, Length, Text::tr("Free-surface correction for the slack tanks"),
              Range::NotNegative);
    addNumber(command, "--pendulum", given->pendulum, Length,
              Text::tr("The length of the pendulum, for a table of deflections"), Range::Positive);
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        if (isProjectFile(table->path())) {
            if (given->displacement || given->km || given->fsc || given->pendulum)
                throw Error(
                    Text::tr("a project's test has its own figures; leave out the options that give them"));
            const Project project = loadProject(table->path());
            if (project.inclining.shifts.empty())
                throw Error(Text::tr("%1 contains no inclining test").arg(table->path()));
            const std::unique_ptr<Hull> hull =
                project.hasHull() ? std::make_unique<Hull>(project.hull, project.perpendiculars) : nullptr;
            const Inclined ship = withPlace(
                table->path(), [&] { return inclinedShip(project.inclining, hull.get(), console.warnings); });
            return output->print(inclinedTable(ship), hull ? hull->length() : 100, console);
        }
        if (!given->displacement || !given->km)
            throw Error(Text::tr("a table of readings needs --displacement and --km"));
        const std::vector<Reading> readings =
            table->read(console, [&](const Sheet& sheet, Warnings& warnings) {
                return readInclining(sheet, given->pendulum, warnings);
            });
        const IncliningFit fit =
            withPlace(table->path(), [&] { return fitReadings(readings, console.warnings); });
        if (fit.slope / *given->displacement > *given->km)
            console.warnings << Text::tr("G comes out below the baseline; check that the moments are in t·m "
                                         "and the displacement in tonnes");
        output->print(incliningTable(fit, *given->displacement, *given->km, given->fsc.value_or(0)),
                      likelyLength(*given->displacement), console);
    });
}

} // namespace evolute
