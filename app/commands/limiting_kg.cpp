#include "app/commands/commands.h"

#include "app/commands/hull_arguments.h"
#include "app/commands/rule_arguments.h"
#include "core/base/text.h"
#include "core/rules/finding_text.h"
#include "core/rules/limiting_kg.h"
#include "core/stability/cross_curves.h"

namespace evolute {

void addLimitingKg(CLI::App& app, Console& console)
{
    CLI::App& command = addCommand(
        app, "limiting-kg", Text::tr("Limiting KG: the highest KG that passes, against displacement"),
        "evolute limiting-kg hull.csv --rules imo-general --displacement 4000:1000:9000");
    const auto source = std::make_shared<HullArguments>(command, HullArguments::ForCurve);
    const auto rules = std::make_shared<RuleArguments>(command);
    const auto displacements = std::make_shared<std::vector<double>>();
    addList(command, "--displacement", *displacements, Quantity::Mass,
            Text::tr("The default is round steps, up to a draught near the deck"));
    const auto trims = std::make_shared<std::vector<double>>();
    addList(
        command, "--trim", *trims, Quantity::Angle,
        Text::tr("The trim when upright, positive by the head. The default is the project's, or level keel"));
    const auto particulars = std::make_shared<ParticularArguments>(command, ParticularArguments::forRules());
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        Project project = source->openHullOrBooklet(console);
        const std::vector<RuleSet> sets =
            rules->sets(source->isProject() ? std::optional(project.rules) : std::nullopt);
        const auto print = [&](std::vector<KgLimit> limits, double length) {
            if (std::ranges::any_of(limits, &KgLimit::isProvisional))
                console.warnings << provisionalNote();
            for (KgLimit& limit : limits)
                limit = output->isForPeople() ? roundedToPass(limit, Units::standard(length)) : limit;
            output->print(limitingKgTable(limits), length, console);
        };
        if (!project.hasHull()) {
            if (!trims->empty())
                throw Error(Text::tr("--trim needs a hull, not a table of levers"));
            if (project.booklet->loadings.size() == 1 && !displacements->empty()) {
                if (displacements->size() > 1 || project.booklet->loadings[0].displacement.value_or(
                                                     displacements->front()) != displacements->front())
                    throw Error(Text::tr("the table is for one displacement, and cannot be used at others"));
                project.booklet->particulars.displacement = displacements->front();
            }
            project.booklet->particulars = particulars->over(project.booklet->particulars);
            return print(limitingKgCurve(*project.booklet, *displacements, sets, console.warnings,
                                         Units::standard(), project.density),
                         100);
        }
        const auto hull = std::make_shared<const Hull>(project.hull, project.perpendiculars);
        if (displacements->empty())
            *displacements = usualDisplacements(*hull, project.density, Units::standard());
        if (!hull->hasDeck())
            console.warnings << Text::tr(
                "the top of the table of offsets is taken as a flat, watertight deck");
        print(limitingKgCurves(
                  {hull, project.topsides, particulars->over(project.particulars), project.density, sets},
                  *displacements, trims->empty() ? project.limitTrims : *trims, console.warnings),
              hull->length());
    });
}

} // namespace evolute
