#include "ui/report/load_chapters.h"

#include "core/numerics/parallel.h"
#include "core/rules/finding_text.h"
#include "core/stability/stability_table.h"
#include "ui/document/rules_button.h"
#include "ui/pictures/arrangement.h"
#include "ui/pictures/curve_plots.h"
#include "ui/pictures/gz_plot.h"
#include "ui/pictures/limit_plot.h"
#include "ui/pictures/rule_plots.h"
#include "ui/report/report_blocks.h"

#include <QPainter>

namespace evolute {
namespace {

/// `load` and `loaded` may be null, and are copied.
Report::Picture arrangementBlock(const Project& project, const std::shared_ptr<const TankSpaces>& spaces,
                                 const LoadCase* load, const LoadedCase* loaded, double height)
{
    return {{},
            height,
            [spaces, topsides = project.topsides, load = load ? std::optional(*load) : std::nullopt,
             loaded = loaded ? std::optional(*loaded) : std::nullopt, profile = sideViewOf(*spaces->hull),
             plan = silhouetteOf(spaces->hull->mesh(), 1, 200)](QPainter& painter, const QSizeF& size) {
                const Arrangement ship{
                    *spaces, profile, plan, topsides, load ? &*load : nullptr, loaded ? &*loaded : nullptr};
                const QSizeF room = size.shrunkBy({6, 8, 6, 8});
                const Arrangement::Layout layout = ship.layoutFor(room);
                const double scale =
                    std::min(room.width() / layout.frame.width(), room.height() / layout.frame.height());
                Labels labels(painter, {{}, size});
                ship.draw(painter, labels, layout,
                          QTransform::fromTranslate(size.width() / 2, size.height() / 2)
                              .scale(scale, -scale)
                              .translate(-layout.frame.center().x(), -layout.frame.center().y()),
                          size.width());
            }};
}

/// With the total last, as it is added up.
Report::Table weightsBlock(const ResultTable& weights, const Units& units)
{
    Report::Table table = rowsBlock({}, weights, units);
    std::rotate(table.rows.begin(), table.rows.begin() + 1, table.rows.end());
    for (Report::Cell& cell : table.rows.back())
        cell.isBold = true;
    return table;
}

/// To 90°, or on past the vanishing angle.
std::pair<double, double> reportedRange(const RightingCurve& curve)
{
    constexpr double step = 15 * degree;
    return lowSideRange(
        curve, std::max(pi / 2, step * std::ceil(std::abs(curve.vanishingHeel().value_or(0)) / step - 1e-9)));
}

/// The low side, and the other too where a criterion is worse there.
PlotContent conditionPlot(const LoadedCase& loaded, const Units& units)
{
    const Vessel& vessel = *loaded.vessel;
    const RightingCurve curve =
        loaded.stability ? loaded.stability->curve() : vessel.curve.towards(vessel.side);
    const double reach = std::max(-reportedRange(vessel.curve).first, reportedRange(vessel.curve).second);
    const auto isShown = [&](int side) {
        return side == vessel.side || std::ranges::count(loaded.verdict.findings, side, &Finding::side) > 0;
    };
    PlotContent plot = gzPlot(curve, 0, {isShown(-1) ? -reach : 0, isShown(1) ? reach : 0}, {}, {}, units);
    keepOnlyLevers(plot, true);
    plot.marker.reset();
    fadeLostLevers(plot, vessel);
    const auto mark = [&](int side, Value heel, const QString& name, Ink ink) {
        if (const double at = side * heel.value_or(0);
            heel && *heel < pi && isShown(side) && curve.covers(at)) {
            plot.curves.push_back({.points = {{at, 0}, {at, curve.gz(at)}},
                                   .ink = ink,
                                   .style = Qt::DashLine,
                                   .width = 1.2,
                                   .naming = PlotCurve::Naming::None,
                                   .isGuide = true});
            plot.marks.push_back(
                {{at, curve.gz(at)}, name + ' ' + units.text(Quantity::Angle, at), ink, {0, -1.0 * side}});
        }
    };
    for (const int side : {1, -1}) {
        const Particulars own = vessel.towards(side).particulars;
        mark(side, own.deckEdgeAngle, Text::tr("Deck edge"), Ink::Muted);
        mark(side, own.floodingAngle, Text::tr("Downflooding"), Ink::Second);
    }
    return plot;
}

/// Heel, GZ, KN and area at the usual heels.
ResultTable conditionLevers(const LoadedCase& loaded)
{
    const RightingCurve& curve = loaded.stability ? loaded.stability->curve() : loaded.vessel->curve;
    const auto [from, to] = reportedRange(curve);
    std::vector<double> heels = usualHeels(curve);
    std::erase_if(heels,
                  [reach = std::max(-from, to)](double heel) { return std::abs(heel) > reach + 1e-9; });
    ResultTable table =
        loaded.stability ? stabilityTable(*loaded.stability, heels) : stabilityTable(curve, heels, {});
    table.columns.resize(4);
    return table;
}

/// Trim and list have their direction in words, as on a ship's own papers.
std::vector<ResultTable::Figure> restingFigures(const Project& project, const LoadedCase& loaded)
{
    std::vector<ResultTable::Figure> figures = loaded.resting.summary;
    for (auto& [column, value] : figures) {
        const bool isNegative = value.value_or(0) < -1e-6;
        if (column.key == "trim")
            column.title = isNegative ? Text::tr("Trim by the stern") : Text::tr("Trim by the head");
        else if (column.key == "list")
            column.title = isNegative ? Text::tr("List to port") : Text::tr("List to starboard");
        else if (column.key == "draft")
            column.title = Text::tr("Draught amidships");
        else if (column.key == "draft_forward")
            column.title = Text::tr("Draught forward");
        if (isNegative && (column.key == "trim" || column.key == "list"))
            value = -*value;
    }
    const auto add = [&](const QString& title, Value value) {
        if (value)
            figures.push_back({{{}, title, Quantity::Length}, value});
    };
    add(Text::tr("KG"), loaded.vessel->kg);
    if (loaded.stability) {
        const LoadedShip& ship = loaded.stability->ship();
        add(Text::tr("Free surface"), ship.freeSurfaceCorrection());
        add(Text::tr("KG with free surfaces"), ship.correctedKg());
        add(Text::tr("KM"), ship.km());
        add(Text::tr("LCB"), ship.upright().flotation.immersion.buoyancyCentre.x());
    } else {
        add(Text::tr("Free surface"), project.booklet->fsc);
        add(Text::tr("KM"),
            bookletPage(*project.booklet, loaded.vessel->particulars.displacement).loading.km);
    }
    return figures;
}

} // namespace

Report::Table LoadChapters::summary() const
{
    using enum Quantity;
    Report::Table table{Text::tr("Summary"),
                        {{Text::tr("Condition")},
                         {Text::tr("Displacement"), units.symbol(Mass)},
                         {Text::tr("KG"), units.symbol(Length)},
                         {Text::tr("GM fluid"), units.symbol(Length)},
                         {Text::tr("Maximum GZ to downflooding"), units.symbol(Length)},
                         {Text::tr("List"), units.symbol(Angle)},
                         {Text::tr("Verdict")}}};
    for (const JudgedCase& judged : cases) {
        const std::optional<Vessel>& vessel = judged.loaded.vessel;
        const Readouts::Item verdict = verdictFigure(judged.loaded.verdict);
        Report::Cell outcome = !vessel ? wordsCell(Text::tr("Not calculated"), Ink::Error)
                               : verdict.note.isEmpty()
                                   ? wordsCell(Text::tr("No rules chosen"), Ink::Warning)
                                   : wordsCell(verdict.value + ": " + verdict.note, verdict.ink);
        outcome.isBold = true;
        table.rows.push_back({wordsCell(judged.name),
                              valueCell(units, Mass, vessel ? vessel->particulars.displacement : Value()),
                              valueCell(units, Length, vessel ? vessel->kg : Value()),
                              valueCell(units, Length, vessel ? vessel->curve.gm() : Value()),
                              valueCell(units, Length, vessel ? vessel->maxGzBeforeFlooding() : Value()),
                              valueCell(units, Angle, judged.loaded.list()), outcome});
    }
    return table;
}

void LoadChapters::addLightship(Report::Chapter& chapter) const
{
    chapter.blocks.emplace_back(
        typedBlock(Text::tr("Lightship"), weightTable(project.loading.lightship), units));
}

void LoadChapters::addTanks(Report::Chapter& chapter) const
{
    if (spaces->tanks.empty())
        return;
    chapter.startsPage = true;
    chapter.blocks = {
        arrangementBlock(project, spaces, nullptr, nullptr, 340),
        noteBlock(Text::tr("Oil is amber, fresh water teal and sea water blue. Small rings are openings.")),
        rowsBlock({}, tankTable(*spaces), units)};
    for (std::size_t i = 0; i < spaces->tanks.size(); ++i) {
        cancellation.checkpoint(cancellation.done());
        const Tank& tank = spaces->tanks[i];
        if (spaces->spaces[i].body)
            chapter.blocks.emplace_back(rowsBlock(Text::tr("Soundings at level keel: %1").arg(tank.name),
                                                  soundingTable(tank, spaces->spaces[i], units), units));
        else
            warnings << tank.name + ": " + spaces->spaces[i].problem;
    }
}

Report::Chapter LoadChapters::condition(std::size_t index) const
{
    const JudgedCase& judged = cases[index];
    const LoadedCase& loaded = judged.loaded;
    const LoadCase* load = spaces && !project.loading.cases.empty() ? &project.loading.cases[index] : nullptr;
    Report::Chapter chapter{
        Text::tr("Condition: %1").arg(judged.name), {}, loaded.vessel.has_value(), judged.name};
    if (loaded.stability)
        chapter.blocks.emplace_back(arrangementBlock(project, spaces, load, &loaded, 128));
    if (loaded.sum)
        chapter.blocks.emplace_back(weightsBlock(loadTable(project.loading, *load, *loaded.sum), units));
    if (!loaded.vessel) {
        chapter.blocks.emplace_back(warningBlock(loaded.problem));
        return chapter;
    }

    const ResultTable levers = conditionLevers(loaded);
    std::vector<ResultTable::Figure> figures = restingFigures(project, loaded);
    for (const ResultTable::Figure& figure : levers.summary)
        if (figure.value &&
            (!loaded.stability || figure.column.key.contains("gz") || figure.column.key == "vanishing_heel"))
            figures.push_back(figure);
    chapter.blocks.emplace_back(figuresBlock(Text::tr("Floating position and stability"), figures, units));

    chapter.blocks.emplace_back(
        plotsBlock(Text::tr("Righting levers, with free surfaces"), {conditionPlot(loaded, units)}, 250));
    addCriteria(chapter, loaded.verdict, project.rules.sets(), units);
    addArmPlots(chapter, loaded, units);
    Report::Table rows = rowsBlock(Text::tr("Table of levers"), levers, units);
    rows.mayFold = true;
    chapter.blocks.emplace_back(std::move(rows));

    Particulars used = loaded.vessel->particulars;
    if (used.floodingAngle >= pi)
        used.floodingAngle.reset(); // no opening ever goes under
    chapter.blocks.emplace_back(particularsBlock(Text::tr("Particulars used by the rules"), used, units));
    for (const QString& warning : cases.size() > 1 ? judged.warnings : Warnings())
        chapter.blocks.emplace_back(warningBlock(warning));
    return chapter;
}

void LoadChapters::addLimitingKg(Report::Chapter& chapter) const
{
    const JudgedHull ship = judgedHull(project, spaces ? spaces->hull : nullptr);
    if (ship.rules.empty())
        return;
    Warnings own;
    const std::vector<KgLimit> limits =
        spaces ? limitingKgCurves(ship, usualLimitDisplacements(*ship.hull, project.density, units),
                                  project.limitTrims, own, units, cancellation)
               : limitingKgCurve(*project.booklet, {}, ship.rules, own, units, project.density);
    std::vector<std::optional<KgStanding>> found(cases.size());
    inParallel(cases.size(), cancellation, [&](std::size_t i) {
        found[i] = kgStanding(cases[i].name, cases[i].loaded, ship, cancellation);
    });
    std::vector<KgStanding> standings;
    for (const std::optional<KgStanding>& standing : found)
        if (standing)
            standings.push_back(*standing);

    chapter.startsPage = limits.size() > 1;
    chapter.blocks = {noteBlock(Text::tr(
        "The maximum KG and the minimum GM, both corrected for free surfaces, at which the ship meets every "
        "criterion on both sides. The curves are for a ship with no list. Trim is positive by the head."))};
    for (const LimitForm form :
         limits.size() > 1 ? std::vector{LimitForm::Kg, LimitForm::Gm} : std::vector<LimitForm>()) {
        PlotContent plot = limitPlot(limits, units, {}, form);
        QStringList reasons;
        for (const KgStanding& standing : standings)
            reasons << markStanding(plot, standing, limits, form);
        reasons.removeAll({});
        chapter.blocks.emplace_back(
            plotsBlock(form == LimitForm::Kg ? Text::tr("Maximum KG") : Text::tr("Minimum GM"), {plot}, 270));
        for (const QString& reason : reasons)
            chapter.blocks.emplace_back(noteBlock(reason));
    }
    if (!standings.empty())
        chapter.blocks.emplace_back(
            rowsBlock(Text::tr("Each condition against the limit for its own trim, list and liquids"),
                      standingTable(standings, units), units));
    chapter.blocks.emplace_back(
        rowsBlock(Text::tr("Table of limits"), readableLimitTable(limits, units), units));
    if (std::ranges::any_of(limits, &KgLimit::isProvisional))
        chapter.blocks.emplace_back(noteBlock(provisionalNote()));
    for (const QString& warning : own)
        if (!warnings.contains(warning))
            warnings << chapter.title + ": " + warning;
}

} // namespace evolute
