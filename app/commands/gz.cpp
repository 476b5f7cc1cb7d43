#include "app/commands/commands.h"
#include "app/commands/curve_arguments.h"
#include "core/stability/stability_table.h"

namespace evolute {

void addGz(CLI::App& app, Console& console)
{
    CLI::App& command = addCommand(app, "gz", Text::tr("Righting levers, B and M against heel"),
                                   "evolute gz hull.csv --displacement 8635 --kg 7.555 --heel 0:5:90");
    const auto curve = std::make_shared<CurveArguments>(command);
    const auto heels = std::make_shared<std::vector<double>>();
    addList(command, "--heel", *heels, Quantity::Angle,
            Text::tr("Positive to starboard. The default is every 5° on the low side"));
    const auto output = std::make_shared<OutputArguments>(command);
    command.callback([=, &console] {
        const CurveArguments::Source source = curve->open(console);
        if (heels->empty())
            *heels = usualHeels(source.curve);
        if (source.hull)
            output->print(stabilityTable(*source.hull, *heels), source.hull->hull().length(), console);
        else
            output->print(stabilityTable(source.curve, *heels, source.virtualKg), 100, console);
    });
}

} // namespace evolute
