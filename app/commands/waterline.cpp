#include "app/commands/commands.h"

#include "app/commands/table_arguments.h"
#include "core/hydrostatics/waterline_integration.h"
#include "core/io/tables/waterline_reader.h"

namespace evolute {

void addWaterline(CLI::App& app, Console& console)
{
    struct Arguments {
        IntegrationRule rule = IntegrationRule::Exact;
        Value step;
    };
    CLI::App& command = addCommand(
        app, "waterline", Text::tr("Area, LCF and second moments of a waterline, by a rule of integration"),
        "evolute waterline waterline.csv --rule simpson --step 1");
    const auto table = std::make_shared<TableArguments>(
        command, Text::tr("A table of half-breadths, headed x,half_breadth"));
    table->option()->required();
    const auto given = std::make_shared<Arguments>();
    addChoice(command, "--rule", integrationRuleNames,
              Text::tr("The rule of integration. “exact” integrates straight lines between the points"),
              [given](int index) { given->rule = static_cast<IntegrationRule>(index); })
        ->required();
    addNumber(command, "--step", given->step, Quantity::Length,
              Text::tr("First resample the waterline at this step, with straight lines between its points"),
              Range::Positive);
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        Polyline2 line = table->read(console, readWaterline);
        if (given->step)
            line = resampledWaterline(line, *given->step, console.warnings);
        output->print(waterlineTable(integrateWaterline(line, given->rule, console.warnings)),
                      line.back().x() - line.front().x(), console);
    });
}

} // namespace evolute
