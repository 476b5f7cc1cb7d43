#include "app/commands/commands.h"

#include "app/commands/curve_arguments.h"
#include "app/commands/rule_arguments.h"
#include "core/base/text.h"
#include "core/rules/finding_text.h"
#include "core/rules/loaded_case.h"
#include "core/rules/verdict.h"

namespace evolute {
namespace {

/// A pass for the loading of a project's Stability page must not be taken for a pass in all its conditions.
void warnOfConditions(const Project& project, const std::shared_ptr<const Hull>& hull,
                      const std::vector<RuleSet>& rules, const Particulars& typed, Warnings& warnings)
{
    const std::shared_ptr<const TankSpaces> spaces = tankSpaces(hull, project.loading.tanks);
    for (const LoadCase& load : project.loading.cases)
        if (!loadedCase(project.loading, load, *spaces, project.density, project.topsides, typed, rules)
                 .verdict.passed())
            warnings << Text::tr("this verdict is for the loading of the Stability page; the condition “%1” "
                                 "does not pass, as --condition shows")
                            .arg(load.name);
}

/// With the notes, which are long, at the end of each line.
ResultTable readableTable(const Verdict& verdict)
{
    ResultTable table = verdictTable(verdict);
    const auto note = std::ranges::find(table.columns, "note", &Column::key) - table.columns.begin();
    std::rotate(table.columns.begin() + note, table.columns.begin() + note + 1, table.columns.end());
    for (std::vector<Value>& row : table.rows)
        std::rotate(row.begin() + note, row.begin() + note + 1, row.end());
    return table;
}

} // namespace

void addCheck(CLI::App& app, Console& console)
{
    CLI::App& command = addCommand(
        app, "check",
        Text::tr("Check the ship against stability rules. The exit status is 1 if it does not pass"),
        "evolute check hull.csv --draft 6 --kg 7.5 --rules imo-general,imo-weather --flooding-angle 42");
    const auto curve = std::make_shared<CurveArguments>(command);
    const auto rules = std::make_shared<RuleArguments>(command);
    const auto particulars = std::make_shared<ParticularArguments>(command, ParticularArguments::forRules());
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        const CurveArguments::Source source = curve->open(console);
        const Vessel vessel = source.vessel(*particulars);
        const std::vector<RuleSet> sets = rules->sets(source.rules);
        const Verdict verdict = verdictOf(vessel, sets);
        console.warnings << verdict.warnings;
        if (source.unchecked)
            warnOfConditions(*source.unchecked, source.hull->sharedHull(), sets,
                             particulars->over(source.typed), console.warnings);
        if (std::ranges::any_of(verdict.findings, &Finding::isProvisional))
            console.warnings << provisionalNote();
        for (const Finding& finding : verdict.findings)
            if (finding.outcome == Finding::Outcome::Unknown)
                console.warnings << Text::tr("%1 could not be evaluated, and so does not pass: %2")
                                        .arg(finding.id,
                                             finding.lacking.isEmpty()
                                                 ? finding.note
                                                 : Text::tr("give %1").arg(
                                                       ParticularArguments::flags(finding.lacking)));
        if (vessel.isGmEstimated && verdict.count(Finding::Outcome::Unknown) > 0)
            console.warnings << Text::tr("GM is only estimated; give --km or --gm for the true value");
        output->print(output->isForPeople() ? readableTable(verdict) : verdictTable(verdict), 100, console);
        console.status = verdict.passed() ? 0 : 1;
    });
}

} // namespace evolute
