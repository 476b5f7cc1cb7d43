#include "app/commands/curve_arguments.h"

#include "core/base/quoting.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/loads_reader.h"
#include "core/rules/vessel_sources.h"

namespace evolute {

CurveArguments::CurveArguments(CLI::App& command) : m_hull(command, HullArguments::ForCurve)
{
    using enum Quantity;
    addNumber(command, "--displacement", m_displacement, Mass, Text::tr("The mass of the ship"),
              Range::Positive);
    addNumber(command, "--draft", m_draft, Length,
              Text::tr("Draught amidships, in place of the displacement"));
    addNumber(command, "--kg", m_kg, Length, Text::tr("Height of G above the baseline"));
    addNumber(command, "--lcg", m_lcg, Length,
              Text::tr("G forward of x = 0. The default is above B at level keel"));
    addNumber(command, "--tcg", m_tcg, Length, Text::tr("G to port of the centreline"));
    addNumber(command, "--fsc", m_fsc, Length, Text::tr("Free-surface correction"), Range::NotNegative);
    addNumber(command, "--trim", m_trim, Angle,
              Text::tr("Fix the trim at this angle, positive by the head. The default is free trim"));
    CLI::Option* loads = addText(
        command, "--loads", m_loads, "TABLE",
        Text::tr("A table of weights and tanks, including the lightship, headed name,mass,lcg,tcg,vcg"));
    addText(command, "--loads-sheet", m_loadsSheet, "NAME",
            Text::tr("The sheet of a workbook: its name, or its number counted from 1"))
        ->needs(loads);
    addParsed(command, "--loads-range", "A1:H20",
              Text::tr("The part of the sheet that holds the table, headings included"),
              [this](const QString& text) { m_loadsRange = Sheet::parseRange(text); })
        ->needs(loads);
    addText(command, "--condition", m_condition, "NAME",
            Text::tr("One of the loading conditions of a project, or of --loads"));
    CLI::Option* km = addNumber(command, "--km", m_km, Length,
                                Text::tr("For a table of levers: the height of the metacentre"));
    addNumber(command, "--gm", m_gm, Length,
              Text::tr("For a table of levers: GM before the free-surface correction"))
        ->excludes(km);
}

CurveArguments::Source CurveArguments::open(Console& console) const
{
    const Project project = m_hull.openHullOrBooklet(console);
    const bool isLoaded = !m_loads.isEmpty() || !m_condition.isEmpty();
    Source source = isLoaded            ? fromLoads(project, console)
                    : project.hasHull() ? fromHull(project, console)
                                        : fromBooklet(*project.booklet, console);
    source.density = project.density;
    source.roll = project.roll;
    if (m_hull.isProject())
        source.rules = project.rules;
    if (!isLoaded && project.hasHull() && !project.loading.cases.empty() && !m_kg && !m_draft &&
        !m_displacement)
        source.unchecked = project;
    return source;
}

Vessel CurveArguments::Source::vessel(const ParticularArguments& given) const
{
    if (hull)
        return vesselOf(*hull, topsides, given.over(typed), density);
    Booklet table = *booklet;
    table.particulars = given.over(table.particulars);
    Warnings ofTheCurve;
    return vesselOf(table, density, ofTheCurve);
}

CurveArguments::Source CurveArguments::fromBooklet(Booklet booklet, Console& console) const
{
    if (m_lcg || m_tcg || m_trim)
        throw Error(Text::tr("--lcg, --tcg and --trim need a hull, not a table of levers"));
    if (m_kg && !booklet.followsKg()) {
        console.warnings << Text::tr("the table's GZ was assumed to be for this KG, and was not corrected");
        booklet.tableKg = m_kg;
    }
    booklet.kg = m_kg ? m_kg : booklet.kg ? booklet.kg : booklet.tableKg;
    booklet.fsc = m_fsc.value_or(booklet.fsc);
    booklet.particulars = overridden(booklet.particulars, {.displacement = m_displacement, .draft = m_draft});
    const Value own = booklet.loadings[0].displacement;
    if (booklet.loadings.size() == 1 && own && m_displacement &&
        std::abs(*own - *m_displacement) > 1e-9 * *own)
        throw Error(Text::tr("the table is for %1, and cannot be used at %2")
                        .arg(quoted(Quantity::Mass, *own), quoted(Quantity::Mass, *m_displacement)));
    if (m_km && !booklet.kg)
        throw Error(Text::tr("KM gives GM only together with KG: give --kg"));
    for (Booklet::Loading& loading : booklet.loadings)
        loading.km = m_km ? m_km : m_gm && booklet.kg ? Value(*booklet.kg + *m_gm) : loading.km;
    if (m_km || m_gm)
        booklet.tableGm = booklet.kg ? Value() : m_gm;
    return withPlace(m_hull.files().front(), [&] {
        return Source{bookletCurve(booklet, console.warnings),
                      {},
                      booklet.kg ? Value(*booklet.kg + booklet.fsc) : Value(),
                      booklet};
    });
}

CurveArguments::Source CurveArguments::fromHull(const Project& project, Console& console) const
{
    if (m_km || m_gm)
        throw Error(
            Text::tr("--km and --gm apply only to a table of levers; for a hull they are calculated"));
    if (m_draft && m_displacement)
        throw Error(Text::tr("give --displacement or --draft, not both"));
    if (!m_hull.isProject() && (!m_kg || (!m_draft && !m_displacement)))
        throw Error(Text::tr("a hull needs --kg, and --displacement or --draft"));

    Condition condition = project.condition;
    if (m_draft || m_displacement) {
        condition.given = m_draft ? Condition::Given::Draft : Condition::Given::Displacement;
        condition.amount = m_draft ? *m_draft : *m_displacement;
    }
    condition.kg = m_kg.value_or(condition.kg);
    condition.lcg = m_lcg ? m_lcg : condition.lcg;
    condition.tcg = m_tcg.value_or(condition.tcg);
    condition.fsc = m_fsc.value_or(condition.fsc);
    condition.trim = m_trim ? m_trim : condition.trim;
    const HullStability stability(std::make_shared<const Hull>(project.hull, project.perpendiculars),
                                  condition, project.density);
    console.warnings << stability.warnings();
    const double draft =
        Hull::draftAt(stability.ship().upright().flotation.water, stability.hull().midships());
    if (condition.given == Condition::Given::Draft &&
        std::abs(draft - condition.amount) > 1e-5 * stability.hull().length())
        console.warnings << Text::tr("the displacement is that of %1 at level keel; with trim, the draught "
                                     "amidships becomes %2")
                                .arg(quoted(Quantity::Length, condition.amount),
                                     quoted(Quantity::Length, draft, 4));
    return {stability.curve(),   stability,       condition.kg + condition.fsc, {},
            project.particulars, project.topsides};
}

CurveArguments::Source CurveArguments::fromLoads(const Project& project, Console& console) const
{
    if (!project.hasHull())
        throw Error(Text::tr("--loads and --condition need a hull, not a table of levers"));
    if (m_displacement || m_draft || m_kg || m_lcg || m_tcg || m_km || m_gm)
        throw Error(
            Text::tr("the loads set the displacement and G; leave out the options that also set them"));
    const auto chosen = [this](const Sheet& sheet) {
        return m_loadsRange ? sheet.within(*m_loadsRange) : sheet;
    };
    Loading loading = project.loading;
    if (!m_loads.isEmpty())
        readSheet(
            m_loads, m_loadsSheet, [&](const Sheet& sheet) { return holdsLoads(chosen(sheet)); },
            console.warnings,
            [&](const Sheet& sheet, Warnings& noted) {
                loading = readCondition(chosen(sheet), m_condition, noted);
            },
            "--loads-sheet");
    const LoadCase& load = loading.cases[m_loads.isEmpty() ? loading.findCase(m_condition) : 0];
    const auto hull = std::make_shared<const Hull>(project.hull, project.perpendiculars);
    const std::shared_ptr<const TankSpaces> spaces = tankSpaces(hull, loading.tanks);
    for (const auto& [row, caution] : spaces->cautions)
        console.warnings << caution;
    for (std::size_t i = 0; i < loading.tanks.size(); ++i)
        if (!spaces->spaces[i].body && load.fills[i] == 0)
            console.warnings << loading.tanks[i].name + ": " + spaces->spaces[i].problem;

    LoadSum sum = withPlace(m_loads.isEmpty() ? load.name : m_loads,
                            [&] { return loadSum(loading, load, *spaces, project.density); });
    sum.condition.fsc += m_fsc.value_or(0);
    sum.condition.trim = m_trim;
    const HullStability stability(hull, sum.condition, project.density, sum.liquids);
    console.warnings << stability.warnings();
    return {
        stability.curve(),   stability,       sum.condition.kg + stability.ship().freeSurfaceCorrection(), {},
        project.particulars, project.topsides};
}

} // namespace evolute
