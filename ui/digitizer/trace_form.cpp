#include "ui/digitizer/trace_form.h"

#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/results/traced_booklet.h"
#include "core/project/judged_cases.h"
#include "core/stability/stability_table.h"
#include "ui/digitizer/colour_swatch.h"
#include "ui/digitizer/trace_fields.h"
#include "ui/document/rules_button.h"
#include "ui/pictures/curve_plots.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace evolute {

namespace {

/// The second column of a table against its first.
PlotContent plotOfRows(const ResultTable& table, const Units& units, bool argumentIsY)
{
    const Column& argument = table.columns[0];
    const Column& value = table.columns[1];
    PlotContent plot{units,
                     {argument.title, argument.quantity, {}, false},
                     {value.title, value.quantity, {}, false},
                     {{.name = value.title, .naming = PlotCurve::Naming::None}}};
    for (const std::vector<Value>& row : table.rows)
        plot.curves[0].points << (argumentIsY ? QPointF(*row[1], *row[0]) : QPointF(*row[0], *row[1]));
    if (argumentIsY)
        std::swap(plot.x, plot.y);
    plot.argumentIsY = argumentIsY;
    return plot;
}

} // namespace

TraceForm::TraceForm(ScanEditor& editor)
    : m_editor(editor), m_traces(new QComboBox), m_kind(new QComboBox),
      m_delete(new QPushButton(tr("Delete"))), m_name(new QLineEdit), m_fields(new TraceFields(editor)),
      m_verdict(new Readouts(1.15)), m_problem(wrappedLabel({}, "error")),
      m_figures(new ResultView(tr("Results"))), m_table(new ResultView(tr("Table"))),
      m_plot(new Plot(tr("Plot"))), m_results(new Panel({m_figures, m_plot, m_table}))
{
    m_problem->setObjectName("trace_problem");
    m_verdict->setObjectName("figures");
    m_results->addFooter(m_verdict);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(makeChooser());
    rows->addWidget(m_fields);
    rows->addWidget(m_problem);
    rows->addWidget(m_results, 1);
    connect(&editor, &ScanEditor::changed, this, &TraceForm::refresh);
    connect(m_fields, &TraceFields::areaHeelsChanged, this, &TraceForm::refresh);
}

QLayout* TraceForm::makeChooser()
{
    m_traces->setAccessibleName(tr("Trace"));
    m_kind->setAccessibleName(tr("Kind"));
    m_name->setAccessibleName(tr("Name"));
    m_name->setPlaceholderText(tr("name"));
    using enum Trace::Kind;
    for (const auto& [kind, title] : {std::pair(StabilityCurve, tr("Stability curve")),
                                      {CrossCurve, tr("Cross curve")},
                                      {Hydrostatic, tr("Hydrostatic curve")},
                                      {Function, tr("Any other curve")},
                                      {Station, tr("Station of a body plan")},
                                      {Profile, tr("Profile: stern, keel and stem")},
                                      {HalfFigure, tr("Half of a waterline")},
                                      {Figure, tr("Plane figure")},
                                      {Hole, tr("Hole in a figure")},
                                      {Points, tr("Points and distances")}})
        m_kind->addItem(title, static_cast<int>(kind));
    for (QComboBox* box : {m_traces, m_kind})
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* fresh = new QPushButton(tr("New"));
    fresh->setToolTip(tr("Begin another trace with the next click"));
    connect(fresh, &QPushButton::clicked, this, [this] { m_editor.selectTrace(-1); });
    connect(m_delete, &QPushButton::clicked, &m_editor, &ScanEditor::removeTrace);
    connect(m_traces, &QComboBox::activated, &m_editor, &ScanEditor::selectTrace);
    connect(m_kind, &QComboBox::activated, this,
            [this] { m_editor.setKind(static_cast<Trace::Kind>(m_kind->currentData().toInt())); });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        m_editor.editTrace(tr("Rename trace"), [this](Trace& trace) { trace.name = m_name->text(); });
    });
    auto* grid = new QGridLayout;
    grid->addWidget(m_traces, 0, 0);
    grid->addWidget(fresh, 0, 1);
    grid->addWidget(m_delete, 0, 2);
    grid->addWidget(m_kind, 1, 0, 1, 3);
    grid->addWidget(m_name, 2, 0);
    grid->addWidget(colourSwatch(m_editor), 2, 1, 1, 2, Qt::AlignRight);
    grid->setColumnStretch(0, 1);
    return grid;
}

TraceForm::Outcome TraceForm::curveOutcome(const Trace& trace) const
{
    Outcome outcome;
    const RightingCurve curve = tracedCurve(*m_editor.scan(), trace, outcome.warnings);
    outcome.table = tracedCurveTable(curve, trace);
    const Units& units = m_editor.document().units();
    const auto [from, to] = m_fields->areaHeels();
    outcome.figures.summary = tracedAreas(curve, from, to);
    std::ranges::copy(outcome.table.summary, std::back_inserter(outcome.figures.summary));

    outcome.plot = stabilityPlot(curve, units, curve.firstHeel(), curve.lastHeel());
    if (curve.covers(from) && curve.covers(to))
        outcome.plot->shade = areaUnder(curve, from, to);
    const Project& project = m_editor.document().project();
    if (const JudgedCase judged = judgedTrace(project, *m_editor.scan(), trace); judged.loaded.vessel) {
        QStringList titles;
        for (const RuleSet& set : project.rulesFor(trace.rules).sets())
            titles << set.title;
        outcome.verdict = {
            verdictFigure(judged.loaded.verdict),
            {{"rules", tr("Rules"), {}, tr("Choose the rules on the Stability page")}, titles.join(", ")}};
    }
    return outcome;
}

TraceForm::Outcome TraceForm::bookletOutcome(const Trace& trace) const
{
    const Project& project = m_editor.document().project();
    const Units& units = m_editor.document().units();
    Outcome outcome;
    if (trace.kind == Trace::Kind::Hydrostatic) {
        outcome.table = hydrostaticCurveTable(*m_editor.scan(), trace, project.density);
        outcome.plot = plotOfRows(outcome.table, units, true);
    } else if (trace.heel) {
        Scan alone = *m_editor.scan();
        alone.traces = {trace};
        Warnings none; // its own displacements are all on it
        outcome.table = crossCurveTable(alone, {}, project.density, none);
        outcome.table.columns.erase(outcome.table.columns.begin() + 1);
        for (std::vector<Value>& row : outcome.table.rows)
            row.erase(row.begin() + 1);
        outcome.plot = plotOfRows(outcome.table, units, false);
    }
    try {
        tracedBooklet(project.scans, project.density, outcome.warnings);
    } catch (const Error&) {
        return outcome; // the sheet is not finished, and “Make the ship” says what it lacks
    }
    return outcome;
}

TraceForm::Outcome TraceForm::outcomeOf(const Trace& trace) const
{
    const Scan& scan = *m_editor.scan();
    if (trace.kind == Trace::Kind::StabilityCurve)
        return curveOutcome(trace);
    if (trace.kind == Trace::Kind::CrossCurve || trace.kind == Trace::Kind::Hydrostatic)
        return bookletOutcome(trace);
    if (trace.kind == Trace::Kind::Function) {
        const TracedFunction function(scan, trace);
        const ResultTable table = functionTable(function, function.arguments(trace.step));
        return {table, table, plotOfRows(table, m_editor.document().units(), false)};
    }
    Outcome outcome{.table = tracedPoints(scan, trace)};
    outcome.figures = tracedFigureTable(scan, trace);
    return outcome;
}

void TraceForm::offerViews()
{
    using enum Trace::Kind;
    const Trace::Kind kind = m_editor.kind();
    if (std::exchange(m_offeredFor, kind) == kind)
        return;
    using Views = QList<QWidget*>;
    const Views offered = kind == StabilityCurve || kind == Function  ? Views{m_figures, m_plot, m_table}
                          : kind == CrossCurve || kind == Hydrostatic ? Views{m_table, m_plot}
                          : kind == Points || kind == Station || kind == Profile ? Views{m_table}
                                                                                 : Views{m_figures, m_table};
    Views withdrawn{m_figures, m_plot, m_table};
    withdrawn.removeIf([&](QWidget* view) { return offered.contains(view); });
    m_results->setOffered(offered, withdrawn);
    m_results->showView(offered.front());
}

void TraceForm::refresh()
{
    const Scan* scan = m_editor.scan();
    const Trace* trace = m_editor.trace();
    if (!scan)
        return;
    const Units& units = m_editor.document().units();
    m_traces->clear();
    for (const Trace& other : scan->traces)
        m_traces->addItem(other.kind == Trace::Kind::Station && other.position
                              ? other.name + ", " + units.text(Quantity::Length, other.position)
                              : other.name);
    m_traces->setPlaceholderText(tr("A new trace"));
    m_traces->setCurrentIndex(trace ? m_editor.traceIndex() : -1);
    m_kind->setCurrentIndex(m_kind->findData(static_cast<int>(m_editor.kind())));
    m_name->setText(trace ? trace->name : QString());
    m_name->setEnabled(trace);
    m_delete->setEnabled(trace);

    Outcome outcome;
    bool failed = false;
    try {
        if (trace &&
            (trace->points.size() >= 3 || trace->kind == Trace::Kind::Points || !m_editor.calibration()))
            outcome = outcomeOf(*trace);
        if (m_editor.calibration())
            outcome.warnings = calibrationWarnings(*scan) + outcome.warnings;
    } catch (const Error& error) {
        outcome.warnings = {error.message()};
        failed = true;
    }
    std::ranges::transform(outcome.warnings, outcome.warnings.begin(), sentence);
    m_problem->setText(outcome.warnings.join(' '));
    m_problem->setVisible(!outcome.warnings.isEmpty());
    setStyleProperty(*m_problem, "role", failed ? "error" : "warning");
    m_verdict->setVisible(!outcome.verdict.empty());
    m_verdict->setItems(outcome.verdict);
    m_figures->setSummary(outcome.figures, units);
    m_table->setResult(outcome.table, units);
    m_plot->setContent(outcome.plot.value_or(PlotContent{.message = tr("Trace the curve to see it here.")}));
    offerViews();
}

} // namespace evolute
