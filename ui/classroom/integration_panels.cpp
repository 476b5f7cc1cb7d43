#include "ui/classroom/integration_panels.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"
#include "ui/pictures/outline_path.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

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
        plot.marks.push_back({top,
                              "×" + QLocale().toString(working.multipliers[i], 'g', 3),
                              Ink::Accent,
                              {0, -1},
                              true,
                              true});
        plot.marks.back().optional = ordinates.size() > 12;
        plot.alsoShown << QPointF(top.x(), 1.2 * top.y());
    }
    return plot;
}

} // namespace

IntegrationPanels::IntegrationPanels(Stage& stage)
    : m_stage(stage), m_drawing(new Plot(tr("Waterline"))), m_figures(new Readouts(1.2)),
      m_working(new ResultView(tr("Working"))), m_formula(wrappedLabel({}, "muted")),
      m_errors(new Plot(tr("Error against step")))
{
    m_figures->setObjectName("figures");
    m_formula->setIndent(6);
    auto* top = new Panel({m_drawing});
    top->addFooter(m_figures);
    auto* working = new Panel({m_working});
    working->addFooter(m_formula);
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(split(
        Qt::Vertical, {{top, 1}, {split(Qt::Horizontal, {{working, 5}, {new Panel({m_errors}), 4}}), 1}}));
    connect(&stage, &Stage::changed, this, &IntegrationPanels::follow);
}

void IntegrationPanels::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void IntegrationPanels::follow()
{
    if (!isVisible() || m_stage.exhibit().topic != Exhibit::Topic::Integration)
        return;
    try {
        showWaterline(lessonWaterline(m_stage.exhibit(), m_stage.hull()));
    } catch (const Error& error) {
        m_drawing->setContent({.message = sentence(error.message())});
        m_errors->setContent({.message = " "});
        m_working->setResult({}, {});
        m_figures->setItems({});
        m_formula->clear();
    }
}

void IntegrationPanels::showWaterline(const LessonWaterline& line)
{
    const Exhibit& exhibit = m_stage.exhibit();
    const Units units = Units::display(m_stage.project().units, line.length());
    const Polyline2 ordinates = line.ordinates(exhibit.intervals);
    Warnings warnings;
    const std::vector<RuleComparison> comparisons = compareWithExact(
        line, integrateWaterline(ordinates, exhibit.rule, warnings), exhibit.draft, exhibit.kg);
    const Working working = workingOf(ordinates, exhibit.rule);

    m_drawing->setContent(ruleDrawing(line, ordinates, exhibit.rule, working, units));
    m_working->setResult(working.table, units);
    const auto sum = [&](int column) {
        return working.table.columns[column].cell(working.table.rows.back()[column], units);
    };
    m_formula->setText(!warnings.isEmpty()
                           ? sentence(warnings.front())
                           : QStringLiteral("Aw = 2·%1·Σm·y = 2 × %2 × %3;   It = ⅔·%1·Σm·y³ = ⅔ × %2 × %4")
                                 .arg(exhibit.rule == IntegrationRule::Simpson ? "(h/3)" : "h",
                                      units.number(Quantity::Length, working.unit), sum(4), sum(7)));
    setStyleProperty(*m_formula, "role", warnings.isEmpty() ? "muted" : "warning");

    std::vector<Readouts::Item> items;
    for (const RuleComparison& one : comparisons) {
        const bool isExact = one.error && std::abs(*one.error) < 1e-12;
        // A table does not say how the line runs between its points, so nothing about it is exact.
        const QString reference = line.isTable ? tr("polygon") : tr("exact");
        const QString exact = reference + ' ' + units.number(one.column.quantity, one.exact);
        const QString error =
            !one.error ? QString()
                       : (*one.error > 0 ? "+" : "−") +
                             QLocale().toString(roundToDigits(100 * std::abs(*one.error), 2), 'g', 4);
        items.push_back(
            {one.column, units.text(one.column.quantity, one.found),
             isExact     ? (line.isTable ? tr("as the polygon") : reference)
             : one.error ? (one.column.key == "lcf" ? tr("%1: %2 % of L") : tr("%1: %2 %")).arg(exact, error)
                         : exact,
             isExact && !line.isTable ? Ink::Good : Ink::Text});
    }
    m_figures->setItems(std::move(items));
    showErrors(line, units, comparisons);
}

void IntegrationPanels::showErrors(const LessonWaterline& line, const Units& units,
                                   const std::vector<RuleComparison>& comparisons)
{
    const Exhibit& exhibit = m_stage.exhibit();
    const auto logarithms = [&](const Vec2& point) {
        return QPointF(std::log10(units.toShown(Quantity::Length, point.x())), std::log10(point.y()));
    };
    PlotContent plot{units,
                     {.title = units.heading(tr("Step"), Quantity::Length), .logarithmic = true},
                     {.title = tr("Relative error"), .logarithmic = true}};
    for (const IntegrationRule rule : {IntegrationRule::Trapezoid, IntegrationRule::Simpson}) {
        for (const bool isArea : {true, false}) {
            const bool simpson = rule == IntegrationRule::Simpson;
            PlotCurve curve{
                .name = (simpson ? tr("Simpson %1") : tr("Trapezoid %1")).arg(isArea ? tr("Aw") : tr("It")),
                .ink = simpson ? Ink::Second : Ink::First,
                .style = isArea ? Qt::DashLine : Qt::SolidLine,
                .width = rule == exhibit.rule ? 2.2 : 1.2};
            for (const Vec2& point : convergence(
                     line, rule, isArea ? &WaterlineFigures::area : &WaterlineFigures::it, exhibit.intervals))
                curve.points << logarithms(point);
            if (curve.points.size() < 3)
                curve.name = (curve.points.isEmpty() ? tr("%1: exact") : tr("%1: exact at fine steps"))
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
    m_errors->setContent(std::move(plot));
}

} // namespace evolute
