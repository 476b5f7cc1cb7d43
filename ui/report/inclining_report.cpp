#include "ui/report/reports.h"

#include "ui/pictures/inclining_plot.h"
#include "ui/report/report_blocks.h"

namespace evolute {
namespace {

Report::Table testFactsBlock(const IncliningTest::Facts& facts)
{
    Report::Table table;
    for (const auto& [title, text] : {std::pair(Text::tr("Yard"), facts.yard),
                                      {Text::tr("Vessel"), facts.vessel},
                                      {Text::tr("Date"), facts.date},
                                      {Text::tr("Place"), facts.place},
                                      {Text::tr("Weather"), facts.weather},
                                      {Text::tr("Person in charge"), facts.inCharge},
                                      {Text::tr("Attended by"), facts.attending},
                                      {Text::tr("Remarks"), facts.remarks}})
        table.rows.push_back({wordsCell(title, Ink::Muted), wordsCell(text)});
    return table;
}

Report::Table testResultsBlock(const Inclined& ship, const Units& units)
{
    std::vector<ResultTable::Figure> figures = inclinedTable(ship).summary;
    for (ResultTable::Figure& figure : figures)
        figure.column.title = figure.column.key == "lightship_lcg"  ? Text::tr("Lightship LCG")
                              : figure.column.key == "lightship_kg" ? Text::tr("Lightship KG")
                                                                    : figure.column.title;
    Report::Table table = figuresBlock(Text::tr("Results"), figures, units);
    for (std::size_t i = 0; i < figures.size(); ++i)
        for (Report::Cell& cell : table.rows[i])
            cell.isBold = figures[i].column.key.startsWith("lightship");
    return table;
}

Report::Chapter afloatChapter(const IncliningTest& test, bool fromHull, const Units& units)
{
    using enum Quantity;
    Report::Chapter chapter{
        Text::tr("Draughts and water"),
        {figuresBlock({},
                      {{{"aft", Text::tr("Draught aft"), Length}, test.draftAft},
                       {{"forward", Text::tr("Draught forward"), Length}, test.draftForward},
                       {{"midships", Text::tr("Draught amidships"), Length}, test.draftMidships},
                       {{"sag", sagOf(test) < 0.0 && sagOf(test) ? Text::tr("Hog") : Text::tr("Sag"), Length},
                        sagOf(test) ? Value(std::abs(*sagOf(test))) : Value()},
                       {{"density", Text::tr("Density of the water"), Density}, test.density}},
                      units)}};
    if (fromHull)
        return chapter;
    const IncliningTest::Tables& tables = test.tables;
    chapter.blocks.emplace_back(figuresBlock(
        Text::tr("Hydrostatic tables"),
        {{{"length", Text::tr("Lpp"), Length}, tables.length},
         {{"breadth", Text::tr("Breadth"), Length}, tables.breadth},
         {{"depth", Text::tr("Depth"), Length}, tables.depth},
         {{"f", Text::tr("LCF aft of midships"), Length}, tables.flotationAft},
         {{"trim", Text::tr("Design trim"), Length}, tables.designTrim},
         {{"draft", Text::tr("Draught at LCF"), Length}, draftAtFlotation(test)},
         {{"displacement", Text::tr("Displacement"), Mass}, tables.displacement},
         {{"density", Text::tr("Density of the tables"), Density}, tables.density.value_or(seaWaterDensity)},
         {{"km", Text::tr("KM"), Length}, tables.km},
         {{"lcb", Text::tr("LCB"), Length}, tables.lcb},
         {{"mct", Text::tr("MCT"), MomentPerTrim}, tables.mct}},
        units));
    return chapter;
}

Report::Chapter shiftsChapter(const IncliningTest& test, const Inclined& ship, const Units& units)
{
    using enum Quantity;
    ResultTable pendulums{.columns = {{"number", Text::tr("No."), Count},
                                      {"name", Text::tr("Pendulum")},
                                      {"length", Text::tr("Length"), Length}}};
    ResultTable shifts{.columns = {{"number", Text::tr("No."), Count},
                                   {"mass", Text::tr("Weight"), Mass},
                                   {"distance", Text::tr("Moved to starboard"), Length},
                                   {"moment", Text::tr("Moment"), Moment}}};
    for (const auto& [name, length, readsTangents] : test.pendulums) {
        pendulums.rows.push_back(
            {static_cast<double>(pendulums.rows.size() + 1), pendulums.columns[1].addName(name), length});
        shifts.columns.push_back(
            {"deflection", Text::tr("Deflection %1").arg(pendulums.rows.size()), Length});
    }
    const std::vector<Value> moments = shiftMoments(test);
    for (std::size_t i = 0; i < test.shifts.size(); ++i) {
        shifts.rows.push_back(
            {static_cast<double>(i + 1), test.shifts[i].mass, test.shifts[i].distance, moments[i]});
        for (const IncliningTest::Deflection& deflection : test.shifts[i].deflections)
            shifts.rows.back().push_back(deflection.size);
    }
    ResultTable readings = inclinedTable(ship);
    readings.columns.front().title = Text::tr("Shift no.");
    Report::Table fitted = rowsBlock(Text::tr("Readings against the fitted line"), readings, units);
    for (const char* key : {"tangent", "residual"})
        setDecimals(fitted, std::ranges::find(readings.columns, key, &Column::key) - readings.columns.begin(),
                    5);
    return {Text::tr("Shifts and readings"),
            {typedBlock(Text::tr("Pendulums"), pendulums, units),
             typedBlock(Text::tr("Shifts"), shifts, units),
             plotsBlock(Text::tr("Tangent against moment"),
                        {incliningPlot(test, ship.fit.readings, &ship.fit, units)}, 300),
             fitted}};
}

Report::Chapter aboardChapter(const IncliningTest& test, const Inclined& ship, const Units& units)
{
    using enum Quantity;
    ResultTable tanks{.columns = {{"name", Text::tr("Slack tank")},
                                  {"length", Text::tr("Length"), Length},
                                  {"breadth", Text::tr("Breadth"), Length},
                                  {"inertia", Text::tr("2nd moment"), SecondMoment},
                                  {"density", Text::tr("Density"), Density}}};
    for (const auto& [name, length, breadth, inertia, density] : test.slackTanks)
        tanks.rows.push_back({tanks.columns[0].addName(name), length, breadth, inertia, density});
    std::array<std::vector<Weight>, 2> weights;
    for (const auto& [weight, kind] : test.corrections)
        weights[static_cast<int>(kind)].push_back(weight);
    Report::Chapter chapter{
        Text::tr("Weights and tanks on board"),
        {typedBlock(Text::tr("Slack tanks"), tanks, units),
         typedBlock(Text::tr("Surplus weights, deducted"), weightTable(weights[0]), units),
         typedBlock(Text::tr("Missing weights, added"), weightTable(weights[1]), units)}};
    if (test.slackTanks.empty())
        chapter.blocks.emplace_back(noteBlock(Text::tr("No slack tanks were recorded.")));
    if (ship.lightship)
        chapter.blocks.emplace_back(
            figuresBlock(Text::tr("Totals"),
                         {{{"fsm", Text::tr("Free-surface moment"), Moment}, ship.freeSurfaceMoment},
                          {{"surplus", Text::tr("Surplus weights, deducted"), Mass}, ship.surplus},
                          {{"missing", Text::tr("Missing weights, added"), Mass}, ship.missing}},
                         units));
    return chapter;
}

} // namespace

Report incliningReport(const Project& project)
{
    const IncliningTest& test = project.inclining;
    if (test.shifts.empty())
        throw Error(Text::tr("the project contains no inclining test; enter one on the Loading page"));
    const std::unique_ptr<Hull> hull = project.hasHull() && test.fromHull
                                           ? std::make_unique<Hull>(project.hull, project.perpendiculars)
                                           : nullptr;
    const Units units = project.displayUnits();
    Report report{Text::tr("Inclining report"),
                  test.facts.vessel.isEmpty() ? project.name : test.facts.vessel};
    const Inclined ship = inclinedShip(test, hull.get(), report.warnings);
    report.opening = {testFactsBlock(test.facts), testResultsBlock(ship, units)};
    report.chapters = {afloatChapter(test, hull != nullptr, units), shiftsChapter(test, ship, units),
                       aboardChapter(test, ship, units)};

    addCautions(report,
                {hull ? Text::tr("Displacement, KM and LCB come from the hull, at the actual trim.")
                      : Text::tr("Displacement, KM and LCB come from the hydrostatic tables, as typed."),
                 Text::tr("A least-squares line through the readings that are used gives the moment for each "
                          "unit of tangent. GM is that moment divided by the displacement, and its ± is the "
                          "95 % confidence interval from the scatter of the readings alone."),
                 Text::tr("GM by sums is a check: the sum of the moments divided by the sum of the tangents, "
                          "both without their signs, and by the displacement."),
                 Text::tr("KG = KM − GM − the free-surface correction. Moments and deflections are measured "
                          "from the initial position, and are positive to starboard.")});
    report.opening.emplace_back(Report::Signatures{
        {Text::tr("In charge of the test"), Text::tr("For the owner"), Text::tr("Attending surveyor")}});
    return report;
}

} // namespace evolute
