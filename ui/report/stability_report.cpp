#include "ui/report/reports.h"

#include "core/hull/suspect_offsets.h"
#include "core/rules/finding_text.h"
#include "ui/report/hull_chapters.h"
#include "ui/report/load_chapters.h"
#include "ui/report/report_blocks.h"

namespace evolute {
namespace {

QStringList stabilityAssumptions(const Project& project, const Units& units)
{
    QStringList list{Text::tr("The ship is intact and lies in still water of %1.")
                         .arg(units.text(Quantity::Density, project.density))};
    if (project.hasHull()) {
        list << Text::tr("The hull is watertight up to and including the deck. The superstructure counts as "
                         "windage, and gives no buoyancy. Shell plating and appendages count only as far as "
                         "they are part of the hull's shape.")
             << Text::tr(
                    "x runs forward, y to port and z up from the baseline. Heel is positive to starboard.")
             << (project.loading.cases.empty() && project.condition.trim
                     ? Text::tr("The trim is fixed at %1 as the ship heels.")
                           .arg(units.text(Quantity::Angle, project.condition.trim))
                     : Text::tr("The ship trims freely as it heels."));
    } else {
        list << Text::tr("The ship is described only by a typed table of levers. A spline joins the levers, "
                         "and nothing is extrapolated.");
    }
    if (!project.loading.tanks.empty())
        list << Text::tr("The liquid in slack tanks moves to its true level at each heel and trim. A "
                         "consumable tank counts with its largest free-surface moment instead.");
    return list << Text::tr("Each criterion is evaluated for heel to starboard and to port, and the worse "
                            "side is given. GZ is drawn faintly beyond the downflooding angle, where it "
                            "counts only if the rule set assumes that the openings are closed.");
}

Report::Table bookletBlock(const Booklet& booklet, const Units& units)
{
    ResultTable table{.columns = {{"heel", Text::tr("Heel"), Quantity::Angle}}};
    const QString lever = booklet.kind == LeverTable::Kind::Kn ? Text::tr("KN") : Text::tr("GZ");
    for (const Booklet::Loading& loading : booklet.loadings)
        table.columns.push_back(
            {"lever",
             loading.displacement ? lever + ", " + units.text(Quantity::Mass, loading.displacement) : lever,
             Quantity::Length});
    for (const Booklet::Row& row : booklet.rows) {
        table.rows.push_back({row.heel});
        table.rows.back().insert(table.rows.back().end(), row.levers.begin(), row.levers.end());
    }
    Report::Table block = typedBlock(Text::tr("As typed"), table, units);
    block.mayFold = true;
    return block;
}

Report::Table ruleSetsBlock(const Project& project)
{
    Report::Table table{Text::tr("Rules"), {{Text::tr("Rule set")}, {Text::tr("Source")}}};
    for (const RuleSet& rules : project.rules.sets())
        table.rows.push_back({wordsCell(rules.title), wordsCell(rules.source)});
    return table;
}

/// What is true of every condition is said once.
Warnings caseWarnings(const std::vector<JudgedCase>& cases, const Units& units)
{
    Warnings all;
    for (const JudgedCase& judged : cases) {
        const QString place = Text::tr("“%1”").arg(judged.name) + ": ";
        if (!judged.loaded.vessel)
            all << place + judged.loaded.problem;
        if (const double list = std::abs(judged.loaded.list().value_or(0)); list >= 0.5 * degree)
            all << place + Text::tr("the equilibrium heel is %1").arg(units.text(Quantity::Angle, list));
        for (const QString& unmet : unmetCriteria(judged.loaded.verdict))
            all << (unmet == provisionalNote() ? unmet : place + unmet);
        for (const QString& warning : judged.warnings)
            all << (std::ranges::all_of(
                        cases, [&](const JudgedCase& other) { return other.warnings.contains(warning); })
                        ? warning
                        : place + warning);
    }
    return all;
}

Warnings hullWarnings(const Project& project, const TankSpaces& spaces)
{
    Warnings warnings;
    if (!project.hull.mesh)
        warnings << suspectWarnings(project.hull.offsets) << roundingWarnings(project.hull.offsets);
    if (!spaces.hull->hasDeck())
        warnings << Text::tr("the top of the table of offsets is taken as a flat, watertight deck");
    warnings << spaces.hull->deckWarnings();
    if (!project.perpendiculars)
        warnings << Text::tr(
            "the ship has no perpendiculars, so the draughts were taken at the ends of the hull");
    if (project.booklet)
        warnings << Text::tr(
            "the project also contains a typed table of levers; this report is based on the hull");
    for (const auto& [row, caution] : spaces.cautions)
        warnings << caution;
    return warnings;
}

} // namespace

Report stabilityReport(const Project& project, const QStringList& sections, const Cancellation& cancellation)
{
    if (!project.hasHull() && !project.booklet)
        throw Error(Text::tr("the project holds neither a hull nor a table of levers"));
    const auto hull =
        project.hasHull() ? std::make_shared<const Hull>(project.hull, project.perpendiculars) : nullptr;
    const std::shared_ptr<const TankSpaces> spaces = hull ? tankSpaces(hull, project.loading.tanks) : nullptr;
    const Units units = project.displayUnits();
    const std::vector<JudgedCase> cases = sections.contains("conditions") || sections.contains("limiting-kg")
                                              ? judgedCases(project, spaces, cancellation)
                                              : std::vector<JudgedCase>();

    Report report{Text::tr("Stability report"), project.name};
    report.warnings = caseWarnings(cases, units) + (hull ? hullWarnings(project, *spaces) : Warnings());
    const LoadChapters loads{project, spaces, cases, units, report.warnings, cancellation};
    if (hull && !project.loading.cases.empty())
        report.warnings << lightshipWarnings(project, *hull);
    const auto shape = [&] { return HullChapters{project, *hull, units, report.warnings, cancellation}; };
    const auto fill = [&](const QString& key, Report::Chapter& chapter) {
        if (key == "particulars" && hull) {
            shape().addDimensions(chapter);
            loads.addLightship(chapter);
        } else if (key == "particulars") {
            chapter.blocks.emplace_back(particularsBlock(
                {}, overridden(bookletParticulars(*project.booklet), project.booklet->particulars), units));
        } else if (key == "lines") {
            shape().addLines(chapter);
        } else if (key == "offsets") {
            shape().addOffsets(chapter);
        } else if (key == "hydrostatics") {
            shape().addHydrostatics(chapter);
        } else if (key == "cross-curves" && hull) {
            shape().addCrossCurves(chapter);
        } else if (key == "cross-curves") {
            chapter.blocks.emplace_back(bookletBlock(*project.booklet, units));
        } else if (key == "tanks") {
            loads.addTanks(chapter);
        } else if (key == "conditions") {
            for (std::size_t i = 0; i < cases.size(); ++i)
                report.chapters.push_back(loads.condition(i));
        } else {
            loads.addLimitingKg(chapter);
        }
    };
    for (const ReportSection& section : reportSections()) {
        if (!sections.contains(section.key) || (section.needsHull && !hull))
            continue;
        Report::Chapter chapter{section.title};
        try {
            fill(section.key, chapter);
        } catch (const Error& error) {
            chapter.startsPage = false;
            chapter.blocks = {warningBlock(error.message())};
            report.warnings << section.title + ": " + error.message();
        }
        if (!chapter.blocks.empty())
            report.chapters.push_back(std::move(chapter));
    }
    if (!cases.empty())
        report.opening = {loads.summary()};
    addCautions(report, stabilityAssumptions(project, units));
    report.chapters.front().startsPage = true;
    if (!cases.empty())
        report.opening.emplace_back(ruleSetsBlock(project));
    report.opening.emplace_back(Report::Contents());
    report.opening.emplace_back(Report::Signatures{{Text::tr("Prepared by"), Text::tr("Checked by")}});
    return report;
}

} // namespace evolute
