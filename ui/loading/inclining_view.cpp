#include "ui/loading/inclining_view.h"

#include "core/io/sheet/table_file.h"
#include "core/io/tables/loads_reader.h"
#include "ui/document/fields.h"
#include "ui/loading/inclining_planner.h"
#include "ui/loading/inclining_sketch.h"
#include "ui/loading/inclining_tables.h"
#include "ui/pictures/inclining_plot.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSplitter>
#include <QToolButton>

namespace evolute {

IncliningView::IncliningView(Document& document, Results& results)
    : m_document(document),
      m_results(results), m_tables{new RecordTable(document, tr("Pendulums"), pendulumRecords()),
                                   new RecordTable(document, tr("Shifts"), shiftRecords(1)),
                                   new RecordTable(document, tr("Slack tanks"), slackTankRecords()),
                                   new RecordTable(document, tr("Surplus and missing weights"),
                                                   correctionRecords())},
      m_source(new QComboBox), m_draftAtF(wrappedLabel({}, "muted")), m_plot(new Plot(tr("Plot"))),
      m_summary(new ResultView(tr("Results"))), m_notes(notesLabel()), m_figures(new Readouts(1.1)),
      m_lightship(new Readouts(1.1)), m_leaveOut(new QAction(tr("Leave out the outliers"), this)),
      m_adopt(new QAction(tr("Use as the project's lightship"), this))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(8);
    row->addWidget(makeControls());
    row->addWidget(split(Qt::Horizontal, {{makeForm(), 1}, {makeOutcome(), 1}}), 1);
    connect(&document, &Document::changed, this, &IncliningView::followForm);
    connect(&results, &Results::hullChanged, this, &IncliningView::follow);
}

ControlColumn* IncliningView::makeControls()
{
    using enum Quantity;
    using Tables = IncliningTest::Tables;
    auto* column = new ControlColumn;
    const auto addRead = [&](const Column& about, Value IncliningTest::*member, void (*check)(double)) {
        column->add(projectField(
            m_document, about, [member](auto& project) -> auto& { return project.inclining.*member; },
            check));
    };
    const QString moulded =
        tr("The draught at the perpendicular above the baseline, as the mean of both sides");
    addRead({"draft_aft", tr("Draught aft"), Length, moulded}, &IncliningTest::draftAft, nullptr);
    addRead({"draft_midships", tr("Amidships"), Length,
             tr("If it is given, the displacement is corrected for hog or sag")},
            &IncliningTest::draftMidships, nullptr);
    addRead({"draft_forward", tr("Forward"), Length, moulded}, &IncliningTest::draftForward, nullptr);
    QLabel* bend = wrappedLabel({}, "muted");
    column->add(bend);
    bend->hide();
    connect(&m_document, &Document::changed, bend, [this, bend] {
        const Value sag = sagOf(m_document.project().inclining);
        bend->setVisible(sag.has_value());
        bend->setText((sag < 0.0 ? tr("The hull hogs by %1.") : tr("The hull sags by %1."))
                          .arg(m_document.units().text(Quantity::Length, std::abs(sag.value_or(0)))));
    });
    addRead(
        {"test_density", tr("Water density"), Density, tr("The density of the water, as measured alongside")},
        &IncliningTest::density, checkDensity);
    m_source->setAccessibleName(tr("Hydrostatics from"));
    m_source->addItems({tr("The hull, at the actual trim"), tr("Hydrostatic tables")});
    column->addHeading(m_source->accessibleName());
    column->add(m_source);
    connect(m_source, &QComboBox::activated, this, [this](int index) {
        m_document.edit(tr("Change the test's hydrostatics"),
                        [index](Project& project) { project.inclining.fromHull = index == 0; });
    });

    const auto typed = [&](const Column& about, Value Tables::*member, void (*check)(double),
                           const QString& placeholder = "–") {
        return projectField(
            m_document, about, [member](auto& project) -> auto& { return project.inclining.tables.*member; },
            check, placeholder);
    };
    m_typed = stacked(
        {}, {typed({"table_length", tr("Lpp"), Length}, &Tables::length, checkPositive),
             typed({"table_breadth", tr("Breadth"), Length, tr("For the report")}, &Tables::breadth,
                   checkPositive),
             typed({"table_depth", tr("Depth"), Length, tr("For the report")}, &Tables::depth, checkPositive),
             typed({"flotation_aft", tr("LCF aft of midships"), Length,
                    tr("How far the centre of flotation is aft of midships")},
                   &Tables::flotationAft, nullptr),
             typed({"design_trim", tr("Design trim"), Length,
                    tr("The trim by the stern for which the tables were calculated")},
                   &Tables::designTrim, nullptr, tr("none")),
             m_draftAtF,
             typed({"table_displacement", tr("Displacement"), Mass}, &Tables::displacement, checkPositive),
             typed({"table_density", tr("Density of the tables"), Density,
                    tr("The density of water for which the tables were calculated")},
                   &Tables::density, checkDensity, tr("the sea")),
             typed({"table_km", tr("KM"), Length}, &Tables::km, nullptr),
             typed({"table_lcb", tr("LCB"), Length, tr("Forward of x = 0")}, &Tables::lcb, nullptr),
             typed({"table_mct", tr("MCT"), MomentPerTrim}, &Tables::mct, checkPositive)});
    column->add(m_typed);
    return column;
}

Panel* IncliningView::makeForm()
{
    const auto take = [this](const std::vector<Reading>& readings) {
        m_document.edit(tr("Import readings"),
                        [&](Project& project) { takeReadings(project.inclining, readings); });
    };
    const auto read = [](const Sheet& sheet, Warnings& warnings) {
        return readInclining(sheet, {}, warnings);
    };
    auto* import = new QAction(tr("Import…"), this);
    import->setToolTip(tr("A table headed moment, and tangent or heel. It replaces these readings"));
    connect(import, &QAction::triggered, this, [this, take, read] {
        openOne(*this, tr("Import readings"), tableFilters(),
                [&](const QString& path, Warnings& warnings) { take(readTable(path, {}, warnings, read)); });
    });
    m_tables[1]->model().setTableTaker([take, read](const QString& text) {
        NamedSheet pasted = parseTableText(text);
        if (holdsInclining(pasted.sheet))
            take(read(pasted.sheet, pasted.warnings));
        return holdsInclining(pasted.sheet);
    });
    connect(m_leaveOut, &QAction::triggered, this, [this] {
        m_document.edit(m_leaveOut->text(), [this](Project& project) {
            for (const Reading& reading : m_readings)
                if (reading.stray)
                    project.inclining.shifts[reading.shift].deflections[reading.pendulum].used = false;
        });
    });
    QWidget* shifts = stacked(tr("Shifts"), {split(Qt::Vertical, {{m_tables[0], 1}, {m_tables[1], 3}}),
                                             inRow({strongButton(import), strongButton(m_leaveOut)})});
    shifts->addActions(m_tables[1]->actions());
    QWidget* aboard = stacked(tr("Weights and tanks on board"),
                              {split(Qt::Vertical, {{m_tables[3], 3}, {m_tables[2], 2}})});
    aboard->addActions(m_tables[3]->actions());
    return new Panel(
        {shifts, aboard, testFactsForm(m_document), new IncliningPlanner(m_document, m_results)});
}

Panel* IncliningView::makeOutcome()
{
    m_figures->setObjectName("inclined");
    m_lightship->setObjectName("lightship");
    auto* panel = new Panel({m_plot, incliningSketch(m_document, m_results), m_summary});
    panel->addFooter(m_notes);
    panel->addFooter(m_figures);
    panel->addFooter(m_lightship);
    panel->addFooter(inRow({strongButton(m_adopt)}));
    connect(m_adopt, &QAction::triggered, this, [this] {
        m_document.edit(tr("Use the inclined lightship"),
                        [this](Project& project) { project.loading.lightship = {*m_found}; });
    });
    return panel;
}

void IncliningView::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void IncliningView::followForm()
{
    const IncliningTest& test = m_document.project().inclining;
    if (const std::size_t count = test.pendulums.size();
        3 + 2 * count != m_tables[1]->model().records().fields.size())
        m_tables[1]->model().setRecords(shiftRecords(count));
    const bool fromHull = test.fromHull && m_document.project().hasHull();
    m_source->setCurrentIndex(fromHull ? 0 : 1);
    m_source->setEnabled(m_document.project().hasHull());
    m_typed->setVisible(!fromHull);
    const Value draft = draftAtFlotation(test);
    m_draftAtF->setText(draft ? tr("Enter the hydrostatic tables at %1, the draught at LCF:")
                                    .arg(m_document.units().text(Quantity::Length, draft))
                              : tr("From the hydrostatic tables, at the draught at LCF:"));
    follow();
}

void IncliningView::follow()
{
    if (!isVisible())
        return;
    const Project& project = m_document.project();
    std::array<std::map<int, QString>, 4> problems;
    Warnings warnings;
    std::optional<IncliningFit> fit;
    std::optional<Inclined> ship;
    m_readings.clear();
    try {
        // The plot does not wait for the draughts.
        m_readings = readingsOf(project.inclining);
        try {
            Warnings unused;
            m_readings = fit.emplace(fitReadings(m_readings, unused)).readings;
        } catch (const Error&) { // inclinedShip() says it again, with the row
        }
        if (project.inclining.fromHull && project.hasHull() && !m_results.hull())
            throw Error(m_results.problem());
        ship = inclinedShip(project.inclining, m_results.hull().get(), warnings);
    } catch (const TestRowError& error) {
        problems[static_cast<int>(error.list())][error.row()] = error.reason();
        warnings.prepend(error.message());
    } catch (const Error& error) {
        warnings.prepend(error.message());
    }
    for (const Reading& reading : m_readings)
        if (reading.stray && reading.used && !fit->lolls)
            problems[1].try_emplace(reading.shift,
                                    tr("the reading of pendulum %1 is an outlier").arg(reading.pendulum + 1));
    for (std::size_t i = 0; i < m_tables.size(); ++i)
        m_tables[i]->model().setProblems(problems[i]);
    m_leaveOut->setEnabled(std::ranges::any_of(
        m_readings, [](const Reading& reading) { return reading.stray && reading.used; }));
    m_plot->setContent(
        incliningPlot(project.inclining, m_readings, fit ? &*fit : nullptr, m_document.units()));
    showNotes(*m_notes, m_readings.empty() &&
                                std::ranges::all_of(problems, [](const auto& list) { return list.empty(); })
                            ? Warnings()
                            : warnings);

    const Units& units = m_document.units();
    ResultTable table = inclinedTable(ship.value_or(Inclined()));
    for (ResultTable::Figure& figure : table.summary)
        figure.value = ship ? figure.value : Value();
    m_summary->setSummary(table, units);
    const auto text = [&](const char* key) {
        const ResultTable::Figure& figure = *std::ranges::find(
            table.summary, key, [](const ResultTable::Figure& one) { return one.column.key; });
        return Readouts::Item{figure.column, units.text(figure.column.quantity, figure.value)};
    };
    Readouts::Item gm = text("gm");
    gm.note = ship && ship->fit.uncertainty && ship->kg ? "± " + text("gm_uncertainty").value : QString();
    m_figures->setItems({text("displacement"), gm, text("kg"), text("lcg")});
    m_lightship->setItems(
        {text("lightship_mass"), text("gm_quotient"), text("lightship_kg"), text("lightship_lcg")});
    m_found = ship && ship->lightship && ship->lightship->lcg ? ship->lightship : std::nullopt;
    const bool isTaken = m_found && project.loading.lightship == std::vector{*m_found};
    m_adopt->setEnabled(m_found && !isTaken && project.hasHull());
    m_adopt->setText(isTaken ? tr("This is the project's lightship") : tr("Use as the project's lightship"));
}

} // namespace evolute
