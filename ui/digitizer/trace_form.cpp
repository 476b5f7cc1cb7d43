#include "ui/digitizer/trace_form.h"

#include "core/digitizer/trace_results.h"
#include "core/stability/stability_table.h"
#include "ui/pictures/curve_plots.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace evolute {

TraceForm::TraceForm(ScanEditor& editor)
    : m_editor(editor), m_traces(new QComboBox), m_kind(new QComboBox),
      m_delete(new QPushButton(tr("Delete"))), m_name(new QLineEdit),
      m_gm(new NumberField({"gm", tr("GM"), Quantity::Length,
                            tr("Type GM if you know it. Otherwise it comes from the picked tangent, or is "
                               "estimated from the initial slope")})),
      m_kg(new NumberField(
          {"drawn_kg", tr("Drawn for KG"), Quantity::Length,
           tr("The KG that the curve was drawn for. With it, the Stability page can change KG")})),
      m_from(new NumberField(
          {"from", tr("Area from"), Quantity::Angle, tr("The area between these two heels is given below")})),
      m_to(new NumberField(
          {"to", tr("to"), Quantity::Angle, tr("The area between these two heels is given below")})),
      m_position(new NumberField({"position", tr("Position x"), Quantity::Length,
                                  tr("The position of this station, forward of the aft perpendicular. You "
                                     "can type a unit with it, as in 12 ft")})),
      m_compare(new QPushButton(tr("Show on the Stability page"))), m_problem(wrappedLabel({}, "error")),
      m_figures(new ResultView(tr("Results"))), m_table(new ResultView(tr("Table"))),
      m_plot(new Plot(tr("Plot"))), m_results(new Panel({m_figures, m_plot, m_table}))
{
    m_problem->setObjectName("trace_problem");
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(makeChooser());
    rows->addWidget(m_curveFields = makeCurveFields());
    rows->addWidget(m_stationFields = makeStationFields());
    rows->addWidget(m_problem);
    rows->addWidget(m_results, 1);
    connect(&editor, &ScanEditor::changed, this, &TraceForm::refresh);
}

QLayout* TraceForm::makeChooser()
{
    m_traces->setAccessibleName(tr("Trace"));
    m_kind->setAccessibleName(tr("Kind"));
    m_name->setAccessibleName(tr("Name"));
    m_name->setPlaceholderText(tr("name"));
    m_kind->addItems({tr("Stability curve"), tr("Plane figure"), tr("Hole in a figure"),
                      tr("Half of a waterline"), tr("Station of a body plan"), tr("Points and distances")});
    for (QComboBox* box : {m_traces, m_kind})
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* fresh = new QPushButton(tr("New"));
    fresh->setToolTip(tr("Begin another trace with the next click"));
    connect(fresh, &QPushButton::clicked, this, [this] { m_editor.selectTrace(-1); });
    connect(m_delete, &QPushButton::clicked, &m_editor, &ScanEditor::removeTrace);
    connect(m_traces, &QComboBox::activated, &m_editor, &ScanEditor::selectTrace);
    connect(m_kind, &QComboBox::activated, this,
            [this](int kind) { m_editor.setKind(static_cast<Trace::Kind>(kind)); });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        m_editor.editTrace(tr("Rename trace"), [this](Trace& trace) { trace.name = m_name->text(); });
    });
    auto* grid = new QGridLayout;
    grid->addWidget(m_traces, 0, 0);
    grid->addWidget(fresh, 0, 1);
    grid->addWidget(m_delete, 0, 2);
    grid->addWidget(m_kind, 1, 0);
    grid->addWidget(m_name, 1, 1, 1, 2);
    grid->setColumnStretch(0, 1);
    return grid;
}

QWidget* TraceForm::makeCurveFields()
{
    m_gm->setPlaceholder(tr("auto"));
    m_kg->setPlaceholder(tr("none"));
    m_from->setValue(0.0, {});
    m_to->setValue(30 * degree, {});
    connect(m_gm, &NumberField::edited, this,
            [this](Value gm) { m_editor.editTrace(tr("Change GM"), [gm](Trace& trace) { trace.gm = gm; }); });
    connect(m_kg, &NumberField::edited, this, [this](Value kg) {
        m_editor.editTrace(tr("Change the curve's KG"), [kg](Trace& trace) { trace.kg = kg; });
    });
    for (NumberField* field : {m_from, m_to})
        connect(field, &NumberField::edited, this, &TraceForm::refresh);
    auto* pick = new QPushButton(tr("Pick GM on the tangent"));
    connect(pick, &QPushButton::clicked, this, [this] { m_editor.setTool(ScanEditor::Tool::Tangent); });
    connect(m_compare, &QPushButton::clicked, this,
            [this] { m_editor.document().showTrace(m_editor.scanIndex(), m_editor.traceIndex()); });
    auto* fields = new QWidget;
    auto* grid = new QGridLayout(fields);
    grid->setContentsMargins({});
    int place = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_from, m_to, m_gm, m_kg, pick, m_compare}) {
        grid->addWidget(widget, place / 2, place % 2);
        ++place;
    }
    return fields;
}

QWidget* TraceForm::makeStationFields()
{
    m_position->setPlaceholder(tr("needed"));
    connect(m_position, &NumberField::edited, this, [this](Value x) {
        m_editor.editTrace(tr("Place station"), [x](Trace& trace) { trace.position = x; });
    });
    auto* make = new QPushButton(tr("Make the hull"));
    make->setToolTip(tr("Replace the project's hull by one through all the stations traced on this image"));
    connect(make, &QPushButton::clicked, this, &TraceForm::makeHull);
    auto* fields = new QWidget;
    auto* row = new QHBoxLayout(fields);
    row->setContentsMargins({});
    row->addWidget(m_position, 1);
    make->setMinimumWidth(make->sizeHint().width() + 16);
    row->addWidget(make, 0, Qt::AlignTop);
    return fields;
}

void TraceForm::makeHull()
{
    try {
        Warnings unused; // each station has one side only, so nothing is assumed
        const HullShape shape{tracedOffsets(*m_editor.scan(), unused)};
        Project made = projectAround(m_editor.scan()->name, shape, Hull(shape));
        m_editor.document().edit(tr("Make hull from body plan"), [&](Project& project) {
            made.scans = project.scans;
            made.rules.own = project.rules.own; // a traced curve may be held to them
            made.units = project.units;
            made.density = project.density;
            project = made;
        });
        emit m_editor.document().pageWanted("hull");
    } catch (const Error& error) {
        emit m_editor.noted(sentence(error.message()));
    }
}

TraceForm::Outcome TraceForm::curveOutcome(const Trace& trace) const
{
    Outcome outcome;
    const RightingCurve curve = tracedCurve(*m_editor.scan(), trace, outcome.warnings);
    outcome.table = tracedCurveTable(curve, trace);
    const Units& units = m_editor.document().units();
    const double from = *m_from->value();
    const double to = *m_to->value();
    outcome.figures.summary = tracedAreas(curve, from, to);
    std::ranges::copy(outcome.table.summary, std::back_inserter(outcome.figures.summary));

    outcome.plot = stabilityPlot(curve, units, curve.firstHeel(), curve.lastHeel());
    if (curve.covers(from) && curve.covers(to))
        outcome.plot->shade = areaUnder(curve, from, to);
    return outcome;
}

TraceForm::Outcome TraceForm::outcomeOf(const Trace& trace) const
{
    const Scan& scan = *m_editor.scan();
    if (trace.kind == Trace::Kind::StabilityCurve)
        return curveOutcome(trace);
    Outcome outcome{.table = tracedPoints(scan, trace)};
    outcome.figures = tracedFigureTable(scan, trace);
    return outcome;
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
    m_kind->setCurrentIndex(static_cast<int>(m_editor.kind()));
    m_name->setText(trace ? trace->name : QString());
    m_name->setEnabled(trace);
    m_delete->setEnabled(trace);
    m_curveFields->setVisible(m_editor.kind() == Trace::Kind::StabilityCurve);
    m_stationFields->setVisible(m_editor.kind() == Trace::Kind::Station);
    m_curveFields->setEnabled(trace);
    m_position->setEnabled(trace);
    m_gm->setValue(trace ? trace->gm : Value(), units);
    m_kg->setValue(trace ? trace->kg : Value(), units);
    m_position->setValue(trace ? trace->position : Value(), units);
    for (NumberField* field : {m_from, m_to})
        field->setValue(field->value(), units);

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
    m_compare->setEnabled(outcome.plot.has_value());
    m_figures->setSummary(outcome.figures, units);
    m_table->setResult(outcome.table, units);
    m_plot->setContent(outcome.plot.value_or(PlotContent{.message = tr("Trace the curve to see it here.")}));
    if (m_editor.kind() == Trace::Kind::StabilityCurve)
        m_results->setOffered({m_figures, m_plot, m_table}, {});
    else if (m_editor.kind() == Trace::Kind::Points || m_editor.kind() == Trace::Kind::Station)
        m_results->setOffered({m_table}, {m_figures, m_plot});
    else
        m_results->setOffered({m_figures, m_table}, {m_plot});
}

} // namespace evolute
