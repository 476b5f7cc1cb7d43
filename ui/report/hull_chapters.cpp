#include "ui/report/hull_chapters.h"

#include "core/hull/lines_plan.h"
#include "core/hull/mesh_stations.h"
#include "core/hull/offset_grid.h"
#include "core/hydrostatics/sections.h"
#include "core/numerics/steps.h"
#include "core/project/resizing.h"
#include "ui/pictures/hydrostatic_plots.h"
#include "ui/pictures/lines_canvas.h"
#include "ui/report/report_blocks.h"

#include <QPainter>

namespace evolute {
namespace {

/// At the largest usual scale that fits the width and that height.
Report::Picture linesBlock(const QString& title, const LinesSheet& sheet, double mostHeight)
{
    constexpr double metre = reportPixelsPerInch / inch;
    constexpr double border = 16;
    const Vec2 size = sheet.frame.sizes() * metre;
    const double ratio = usualScale(std::max(size.x() / (reportWidth - border), size.y() / mostHeight));
    return {Text::tr("%1, 1:%2").arg(title, figure(ratio)), size.y() / ratio + 2 * border,
            [sheet, ratio](QPainter& painter, const QSizeF& room) {
                paintLines(painter, sheet,
                           QTransform::fromTranslate(room.width() / 2, room.height() / 2)
                               .scale(metre / ratio, -metre / ratio)
                               .translate(-sheet.frame.center().x(), -sheet.frame.center().y()),
                           true);
            }};
}

ResultTable halfBreadthTable(const Offsets& offsets, const Units& units)
{
    using enum Quantity;
    ResultTable table{.columns = {{"x", "x", Length}}};
    for (const double z : offsets.waterlines)
        table.columns.push_back({"y", "z " + units.number(Length, z), Length});
    table.columns.insert(table.columns.end(), {{"keel", Text::tr("Keel height"), Length},
                                               {"deck", Text::tr("Deck height"), Length},
                                               {"deck_y", Text::tr("Deck half-breadth"), Length},
                                               {"camber", Text::tr("Camber"), Length}});
    for (std::size_t i = 0; i < offsets.stations.size(); ++i) {
        const Station& station = offsets.stations[i];
        const GridRow grid = gridRow(offsets, i);
        std::vector<Value>& row = table.rows.emplace_back(std::vector<Value>{station.x});
        for (const GridCell& cell : grid.halfBreadths)
            row.push_back(cell.value);
        const OffsetPoint& deck = station.points[grid.deckEdge];
        row.insert(row.end(), {station.points[grid.keel].z, deck.z, deck.y, station.camber});
    }
    return table;
}

ResultTable offsetPointTable(const Offsets& offsets)
{
    using enum Quantity;
    ResultTable table{.columns = {{"x", "x", Length},
                                  {"y", "y", Length},
                                  {"z", "z", Length},
                                  {"knuckle", Text::tr("Knuckle"), Flag}}};
    for (const Station& station : offsets.stations)
        for (const OffsetPoint& point : station.points)
            table.rows.push_back({station.x, point.y, point.z, point.knuckle ? Value(1) : Value()});
    return table;
}

} // namespace

void HullChapters::addDimensions(Report::Chapter& chapter) const
{
    using enum Quantity;
    const MainDimensions size = mainDimensions(project, hull);
    chapter.blocks.emplace_back(
        figuresBlock(Text::tr("Main dimensions"),
                     {{{"loa", Text::tr("Length overall"), Length}, hull.length()},
                      {{"lpp", Text::tr("Length between perpendiculars"), Length},
                       hull.perpendiculars() ? Value(size.length) : Value()},
                      {{"breadth", Text::tr("Breadth"), Length}, size.breadth},
                      {{"depth", Text::tr("Depth"), Length}, size.depth},
                      {{"draft", Text::tr("Design draught"), Length}, size.draft},
                      {{"density", Text::tr("Density of the water"), Density}, project.density}},
                     units));

    const Hydrostatics design = hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density);
    std::vector<ResultTable::Figure> figures;
    for (const auto& [column, member] : hydrostaticColumns())
        figures.push_back({column, design.*member});
    chapter.blocks.emplace_back(figuresBlock(Text::tr("At the design draught"), figures, units));

    ResultTable openings{
        .columns = {{"name", Text::tr("Opening")},
                    {"x", "x", Length},
                    {"y", "y", Length},
                    {"z", "z", Length},
                    {"both", Text::tr("Both sides"), Flag},
                    {.key = "kind", .title = Text::tr("Kind"), .names = openingKindTitles()}}};
    for (const auto& [name, point, bothSides, kind] : project.topsides.openings)
        openings.rows.push_back({openings.columns[0].addName(name), point.x(), point.y(), point.z(),
                                 bothSides, static_cast<int>(kind)});
    chapter.blocks.emplace_back(rowsBlock(Text::tr("Openings"), openings, units));
    chapter.blocks.emplace_back(
        particularsBlock(Text::tr("Typed for the rules"), project.particulars, units));
}

void HullChapters::addLines(Report::Chapter& chapter) const
{
    const LinesPlan plan = linesPlan(hull, project.hull, project.designDraft);
    LinesSheet side;
    drawProfileAndPlan(side, plan, usualPlanBase(plan.extent()));
    const auto text = [this](double place) { return figure(units.toShown(Quantity::Length, place), 3); };
    captionStations(side, plan, usualPlanBase(plan.extent()), text);
    LinesSheet body;
    drawBodyPlan(body, plan);
    captionWaterlines(body, plan, text);
    chapter.startsPage = true;
    chapter.blocks = {linesBlock(Text::tr("Profile and half-breadth plan"), side, 340),
                      linesBlock(Text::tr("Body plan"), body, 380),
                      noteBlock(Text::tr("The fore body is on the right, and the design waterline is blue. "
                                         "Stations are marked with their x and waterlines with their z, in "
                                         "%1. The scales are correct when the page is printed at full size.")
                                    .arg(units.symbol(Quantity::Length)))};
}

void HullChapters::addOffsets(Report::Chapter& chapter) const
{
    const bool isMesh = project.hull.mesh != nullptr;
    const Offsets offsets =
        isMesh ? cutIntoStations(hull.bare(), 21, SurfaceKind::Linear, cancellation) : project.hull.offsets;
    chapter.startsPage = true;
    chapter.blocks = {noteBlock(isMesh ? Text::tr("The hull is a mesh. These offsets are cut from it, and "
                                                  "are not used in any calculation.")
                                : offsets.surface == SurfaceKind::Smooth
                                    ? Text::tr("A smooth surface passes through these offsets.")
                                    : Text::tr("Straight lines join these offsets.")),
                      rowsBlock(Text::tr("Half-breadths at each station x and waterline z"),
                                halfBreadthTable(offsets, units), units)};
    if (offsets.transomRake != 0)
        chapter.blocks.push_back(noteBlock(Text::tr("The stern is cut off by a transom with a rake of %1. "
                                                    "The offsets run on to the first station.")
                                               .arg(units.text(Quantity::Angle, offsets.transomRake))));
    if (!isMesh && !fitsGrid(offsets)) {
        Report::Table points =
            rowsBlock(Text::tr("Every point, from keel to deck"), offsetPointTable(offsets), units);
        points.mayFold = true;
        chapter.blocks.emplace_back(std::move(points));
    }
}

void HullChapters::addHydrostatics(Report::Chapter& chapter) const
{
    const auto formAt = [&](const std::vector<double>& drafts) {
        return curvesOfForm(hull, drafts, 0, project.density, {}, cancellation);
    };
    const std::vector<double> drafts = usualDrafts(hull, units);
    warnings << draftWarnings(hull, drafts, 0);
    chapter.startsPage = true;
    chapter.blocks = {
        noteBlock(Text::tr("At level keel, in water of %1. The moment to trim uses BMl in place of GMl.")
                      .arg(units.text(Quantity::Density, project.density))),
        rowsBlock(Text::tr("Hydrostatic table"), hydrostaticTable(formAt(drafts)), units)};
    if (drafts.empty())
        return;
    const double bottom = hull.bounds().min().z();
    const std::vector<PlotContent> plots =
        formPlots(formAt(evenValues(std::lerp(bottom, drafts.back(), 0.01), drafts.back(), 60)), units);
    for (std::size_t i = 0; i + 1 < plots.size(); i += 2)
        chapter.blocks.emplace_back(
            plotsBlock(i == 0 ? Text::tr("Curves of form") : QString(), {plots[i], plots[i + 1]}, 208));

    const std::vector<double> stations = evenStations(hull, 10);
    QStringList places;
    for (const double x : stations)
        places << units.number(Quantity::Length, x);
    for (Report::Table table :
         {rowsBlock(Text::tr("Sectional areas at the design draught"),
                    sectionalAreas(hull, hull.waterplane(project.designDraft), evenStations(hull, 20)),
                    units),
          rowsBlock(Text::tr("Bonjean curves, for stations at x = %1").arg(places.join("; ")),
                    bonjeanCurves(hull, stations, drafts), units)}) {
        table.isOnlyForWorkbook = true;
        chapter.blocks.emplace_back(std::move(table));
    }
}

void HullChapters::addCrossCurves(Report::Chapter& chapter) const
{
    const CrossCurves curves = crossCurves(hull, usualDisplacements(hull, project.density, units),
                                           usualCrossCurveHeels(), project.density, {}, cancellation);
    chapter.startsPage = true;
    chapter.blocks = {
        noteBlock(Text::tr(
            "The ship is at level keel when upright, and trims freely as it heels. GZ = KN − KG·sin φ.")),
        plotsBlock({}, {crossCurvePlot(curves, units)}, 340), rowsBlock({}, crossCurveGrid(curves), units)};
}

} // namespace evolute
