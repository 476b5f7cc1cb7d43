#include "ui/loading/comparison_view.h"

#include "core/rules/finding_text.h"
#include "ui/document/limit_curve.h"
#include "ui/document/rules_button.h"
#include "ui/pictures/curve_plots.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>

namespace evolute {

ComparisonView::ComparisonView(LoadStudy& study)
    : m_study(study), m_curve(new LimitCurve(study.document(), study.results(), this)),
      m_table(new ResultView(tr("Comparison"))), m_tableNotes(notesLabel()),
      m_limits(new Plot(tr("Limiting KG"))), m_limitNotes(notesLabel()), m_curves(new Plot(tr("GZ curves")))
{
    auto* table = new Panel({m_table});
    table->addToHeader(rulesButton(study.document()));
    table->addFooter(m_tableNotes);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(
        split(Qt::Horizontal,
              {{table, 3},
               {new Panel({stacked(m_limits->accessibleName(), {m_limits, m_limitNotes}), m_curves}), 2}}));
    connect(&study, &LoadStudy::changed, this, &ComparisonView::follow);
    connect(m_curve, &LimitCurve::changed, this, &ComparisonView::showLimits);
}

void ComparisonView::follow()
{
    if (!isVisible())
        return;
    m_curve->followHull();
    showTable();
    showLimits();
    showCurves();
}

void ComparisonView::showTable()
{
    using Cell = ResultView::Cell;
    const LoadStudy::Outcome& outcome = m_study.outcome();
    const Units& units = m_study.units();
    ResultView::Row headings{{{}, {}, true}};
    QStringList notes;
    QStringList routine;
    const LoadedCase* sample = nullptr;
    for (const auto& [index, loaded] : outcome.cases) {
        QString name = outcome.loading.cases[index].name;
        if (const qsizetype gap = name.indexOf(' ', name.size() / 3); name.size() > 11 && gap > 0)
            name[gap] = '\n';
        headings.push_back({name});
        sample = sample || !loaded.stability ? sample : &loaded;
        if (!loaded.stability)
            notes << outcome.loading.cases[index].name + ": " + loaded.problem;
        for (const QString& warning : loaded.stability ? loaded.stability->warnings() : Warnings())
            notes << outcome.loading.cases[index].name + ": " + warning;
        for (const QString& warning : loaded.verdict.warnings) {
            const bool isCommon = std::ranges::all_of(outcome.cases, [&](const auto& other) {
                return !other.second.stability || other.second.verdict.warnings.contains(warning);
            });
            routine << (isCommon ? warning : outcome.loading.cases[index].name + ": " + warning);
        }
        if (std::ranges::any_of(loaded.verdict.findings, &Finding::isProvisional))
            routine << provisionalNote();
    }

    std::vector<ResultView::Row> rows;
    const auto addRow = [&](const QString& title, const QString& tip,
                            const std::function<Cell(const LoadedCase&)>& cellOf) {
        ResultView::Row& row = rows.emplace_back(ResultView::Row{{title, tip, true}});
        for (const auto& [index, loaded] : outcome.cases)
            row.push_back(loaded.stability ? cellOf(loaded) : Cell{units.number({}, {})});
    };
    if (sample) {
        addRow(tr("Verdict"), {}, [](const LoadedCase& loaded) {
            const Readouts::Item item = verdictFigure(loaded.verdict);
            return Cell{item.value, item.note, false, item.ink};
        });
        for (std::size_t i = 0; i < sample->resting.summary.size(); ++i) {
            const Column& column = sample->resting.summary[i].column;
            const QString title = column.key == "trim"   ? tr("Trim by the head")
                                  : column.key == "list" ? tr("List to starboard")
                                                         : column.title;
            addRow(units.heading(title, column.quantity), column.meaning, [&](const LoadedCase& loaded) {
                const Value value = loaded.resting.summary[i].value;
                return Cell{column.cell(value, units),
                            {},
                            false,
                            value < 0 && title == column.title ? std::optional(Ink::Error) : std::nullopt};
            });
        }
        addRow(units.heading(tr("KG"), Quantity::Length), {}, [&](const LoadedCase& loaded) {
            return Cell{units.number(Quantity::Length, loaded.sum->condition.kg)};
        });
        ResultView::Row& limits = rows.emplace_back(ResultView::Row{
            {units.heading(tr("Limiting KG"), Quantity::Length),
             tr("The limit for the condition's own trim, list and liquids. Compare it with the KG above"),
             true}});
        for (const auto& [index, standing] : outcome.standings) {
            const Value kg = standing && standing->limit.kg
                                 ? Value(*standing->limit.kg - outcome.cases.at(index).vessel->fsc)
                                 : Value();
            limits.push_back({units.number(Quantity::Length, roundedToPass({.kg = kg}, units).kg) +
                                  (kg && standing->limit.isProvisional ? " †" : ""),
                              standing ? governingText(standing->limit) : QString()});
        }
        for (std::size_t i = 0; i < sample->verdict.findings.size(); ++i) {
            const Finding& first = sample->verdict.findings[i];
            addRow(units.heading(first.title, first.quantity), first.rules + ' ' + first.clause,
                   [&](const LoadedCase& loaded) {
                       const Finding& finding = loaded.verdict.findings[i];
                       const int fate = static_cast<int>(finding.outcome);
                       return Cell{
                           units.number(finding.quantity, finding.actual) +
                               QStringList{" ✓", " ✗", " ?"}[fate] + (finding.isProvisional ? "†" : ""),
                           sideTitle(finding) + ". " +
                               (finding.note.isEmpty()
                                    ? tr("The limit is %1").arg(units.text(finding.quantity, finding.limit))
                                    : sentence(finding.note)),
                           false, std::array{Ink::Good, Ink::Error, Ink::Warning}[fate]};
                   });
        }
    }
    m_table->setCells(std::move(headings), std::move(rows));
    if (outcome.loading.cases.empty())
        notes << tr("there are no conditions yet; make one under “Condition”");
    for (const auto& [row, caution] : outcome.spaces ? outcome.spaces->cautions : std::map<int, QString>())
        notes << caution;
    routine.removeDuplicates();
    showNotes(*m_tableNotes, notes + routine);
}

void ComparisonView::showLimits()
{
    PlotContent plot = m_curve->plot();
    QStringList notes;
    for (const auto& [index, standing] : m_study.outcome().standings)
        if (standing)
            notes << markStanding(plot, *standing, m_curve->limits());
    notes.removeAll({});
    m_limits->setContent(std::move(plot));
    showNotes(*m_limitNotes, notes + m_curve->notes());
}

void ComparisonView::showCurves()
{
    const std::array inks{Ink::Lever, Ink::First, Ink::Fourth, Ink::Second, Ink::Text};
    PlotContent plot = leverPlot(m_study.units(), 0, pi / 2);
    for (const auto& [index, loaded] : m_study.outcome().cases) {
        if (!loaded.vessel)
            continue;
        const RightingCurve& curve = loaded.vessel->curve;
        const double lost = std::min(loaded.vessel->floodingAngle(loaded.vessel->side).value_or(pi), pi / 2);
        PlotCurve part{.name = m_study.outcome().loading.cases[index].name,
                       .points = leverPoints(curve, 0, lost),
                       .ink = inks[index % inks.size()],
                       .style = index < std::ssize(inks) ? Qt::SolidLine : Qt::DashLine};
        plot.curves.push_back(part);
        part.points = leverPoints(curve, lost, pi / 2);
        part.naming = PlotCurve::Naming::None;
        part.opacity = 0.3;
        plot.curves.push_back(part);
    }
    m_curves->setContent(std::move(plot));
}

} // namespace evolute
