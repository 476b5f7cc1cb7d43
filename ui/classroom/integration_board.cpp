#include "ui/classroom/integration_board.h"

#include "core/base/text.h"
#include "core/classroom/integration_lesson.h"
#include "core/numerics/steps.h"
#include "ui/classroom/classroom_plots.h"
#include "ui/pictures/outline_path.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

namespace {

PlotContent ruleDrawing(const LessonWaterline& line, const Polyline2& ordinates, IntegrationRule rule,
                        const Working& working, const Units& units)
{
    const double margin = 0.02 * line.length();
    PlotContent plot{units,
                     {Text::tr("x"), Quantity::Length,
                      std::pair(line.outline.front().x() - margin, line.outline.back().x() + margin)},
                     {Text::tr("y"), Quantity::Length}};
    plot.curves = {{.name = Text::tr("Half-breadth"),
                    .points = polygonOf(line.outline),
                    .ink = Ink::HullLine,
                    .width = 2.2,
                    .naming = PlotCurve::Naming::None}};
    for (const RulePanel& panel : rulePanels(ordinates, rule)) {
        const double from = ordinates[panel.from].x();
        const double to = ordinates[panel.last].x();
        QPolygonF outline{{to, 0}, {from, 0}};
        for (const double x : evenValues(from, to, panel.last - panel.first == 1 ? 1 : 24))
            outline << QPointF(x, panel.halfBreadth(ordinates, x));
        plot.regions.push_back({outline, plot.regions.size() % 2 == 0 ? Ink::Accent : Ink::First, 0.2, true});
    }
    for (std::size_t i = 0; i < ordinates.size() && ordinates.size() <= 62; ++i) {
        const QPointF top = toPoint(ordinates[i]);
        plot.regions.push_back({{top, {top.x(), 0}}, Ink::Muted, 0, true});
        // In a long table, one that repeats the pattern before it is left out.
        const std::vector<double>& times = working.multipliers;
        const bool repeats = i >= 4 && i + 4 < times.size() &&
                             std::abs(times[i] - times[i - 2]) + std::abs(times[i] - times[i + 2]) < 1e-9 &&
                             times.size() > 18;
        plot.marks.push_back({top,
                              repeats ? QString() : QLocale().toString(times[i], 'g', 3),
                              Ink::Accent,
                              {0, -1},
                              true,
                              true});
        plot.marks.back().optional = ordinates.size() > 12;
        plot.alsoShown << QPointF(top.x(), 1.2 * top.y());
    }
    return plot;
}

std::vector<Readouts::Item> ruleFigures(const LessonWaterline& line, const Units& units,
                                        const std::vector<RuleComparison>& comparisons)
{
    std::vector<Readouts::Item> items;
    for (const RuleComparison& one : comparisons) {
        const bool isExact = one.error && std::abs(*one.error) < 1e-12;
        // A table does not say how the line runs between its points, so nothing about it is exact.
        const QString reference = line.isTable ? Text::tr("polygon") : Text::tr("exact");
        const QString exact = reference + ' ' + units.number(one.column.quantity, one.exact);
        const QString error =
            !one.error ? QString()
                       : (*one.error > 0 ? "+" : "−") +
                             QLocale().toString(roundToDigits(100 * std::abs(*one.error), 2), 'g', 4);
        items.push_back({one.column, units.text(one.column.quantity, one.found),
                         isExact ? (line.isTable ? Text::tr("as the polygon") : reference)
                         : one.error
                             ? (one.column.key == "lcf" ? Text::tr("%1: %2 % of L") : Text::tr("%1: %2 %"))
                                   .arg(exact, error)
                             : exact,
                         isExact && !line.isTable ? Ink::Good : Ink::Text});
    }
    return items;
}

PlotContent errorPlot(const Exhibit& exhibit, const LessonWaterline& line, const Units& units,
                      const std::vector<RuleComparison>& comparisons)
{
    const auto logarithms = [&](const Vec2& point) {
        return QPointF(std::log10(units.toShown(Quantity::Length, point.x())), std::log10(point.y()));
    };
    PlotContent plot{units,
                     {.title = units.heading(Text::tr("Step"), Quantity::Length), .logarithmic = true},
                     {.title = Text::tr("Relative error"), .logarithmic = true}};
    for (const IntegrationRule rule : {IntegrationRule::Trapezoid, IntegrationRule::Simpson}) {
        for (const bool isArea : {true, false}) {
            const bool simpson = rule == IntegrationRule::Simpson;
            PlotCurve curve{.name = (simpson ? Text::tr("Simpson %1") : Text::tr("Trapezoid %1"))
                                        .arg(isArea ? Text::tr("Aw") : Text::tr("It")),
                            .ink = simpson ? Ink::Second : Ink::First,
                            .style = isArea ? Qt::DashLine : Qt::SolidLine,
                            .width = rule == exhibit.rule ? 2.2 : 1.2};
            for (const Vec2& point : convergence(
                     line, rule, isArea ? &WaterlineFigures::area : &WaterlineFigures::it, exhibit.intervals))
                curve.points << logarithms(point);
            if (curve.points.size() < 3)
                curve.name =
                    (curve.points.isEmpty() ? Text::tr("%1: exact") : Text::tr("%1: exact at fine steps"))
                        .arg(curve.name);
            for (const QPointF& point : std::as_const(curve.points))
                if (rule == exhibit.rule || curve.points.size() == 1)
                    plot.marks.push_back({point, {}, curve.ink});
            plot.curves.push_back(curve);
        }
    }
    for (const RuleComparison& one : comparisons) {
        if (exhibit.intervals > 0 && (one.column.key == "area" || one.column.key == "it") &&
            std::abs(one.error.value_or(0)) > 1e-12) {
            plot.marks.push_back({logarithms({line.length() / exhibit.intervals, std::abs(*one.error)}),
                                  one.column.title,
                                  Ink::Accent,
                                  {-1, -1}});
            plot.alsoShown << plot.marks.back().at;
        }
    }
    return plot;
}

QString millimetreText(const Exhibit& exhibit, const LessonWaterline& line, const Units& units)
{
    const auto step = [&](double WaterlineFigures::*moment) {
        return units.text(Quantity::Length, stepForMillimetre(line, exhibit.rule, moment, exhibit.draft));
    };
    return Text::tr("Right to the millimetre: GMt at a step of %1, and GMl at %2")
        .arg(step(&WaterlineFigures::it), step(&WaterlineFigures::il));
}

} // namespace

IntegrationBoard integrationBoard(const Tableau& tableau, bool brief)
{
    const Exhibit& exhibit = tableau.exhibit();
    const LessonWaterline line = lessonWaterline(exhibit, tableau.floatedHull());
    const Units units = Units::display(tableau.units().system(), line.length());
    const Polyline2 ordinates = line.ordinates(exhibit.intervals);
    Warnings warnings;
    const std::vector<RuleComparison> comparisons = compareWithExact(
        line, integrateWaterline(ordinates, exhibit.rule, warnings), exhibit.draft, exhibit.kg);
    const Working working = workingOf(ordinates, exhibit.rule);
    const auto sum = [&](int column) {
        return working.table.columns[column].cell(working.table.rows.back()[column], units);
    };
    IntegrationBoard board{units,
                           ruleDrawing(line, ordinates, exhibit.rule, working, units),
                           errorPlot(exhibit, line, units, comparisons),
                           ruleFigures(line, units, comparisons),
                           working.table,
                           QStringLiteral("Aw = 2·%1·Σm·y = 2 × %2 × %3;   It = ⅔·%1·Σm·y³ = ⅔ × %2 × %4")
                               .arg(exhibit.rule == IntegrationRule::Simpson ? "(h/3)" : "h",
                                    units.number(Quantity::Length, working.unit), sum(4), sum(7)),
                           warnings.isEmpty() ? QString() : sentence(warnings.front())};
    if (!line.isTable || exhibit.waterline == Exhibit::Waterline::Barge)
        board.formula += '\n' + millimetreText(exhibit, line, units);
    if (brief) {
        std::erase_if(board.figures, [](const Readouts::Item& item) {
            return item.column.key == "lcf" || item.column.key == "bm";
        });
        board.working.columns.erase(board.working.columns.begin() + 5, board.working.columns.begin() + 7);
        for (std::vector<Value>& row : board.working.rows)
            row.erase(row.begin() + 5, row.begin() + 7);
    }
    if (tableau.isAsking()) {
        hideValues(board.figures);
        board.formula.clear();
        board.working.rows.pop_back();
    }
    return board;
}

} // namespace evolute
