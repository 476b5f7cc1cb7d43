#include "ui/sailing/voyage_view.h"

#include "core/io/files.h"
#include "core/io/writers/gpx.h"
#include "core/io/writers/table_writer.h"
#include "core/sailing/ocean/utc.h"
#include "core/sailing/voyage/voyage_tables.h"
#include "ui/sailing/sea_chart.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace evolute {

VoyageView::VoyageView(VoyageStudy& study)
    : m_study(study), m_figures(new Readouts(1.2)), m_chart(new SeaChart(study)),
      m_speeds(new Plot(tr("Speeds"))), m_track(new ResultView(tr("Log"))),
      m_starts(new ResultView(tr("All starts"))), m_panel(new Panel({m_chart, m_speeds, m_track, m_starts})),
      m_ending(wrappedLabel({})), m_notes(notesLabel())
{
    m_figures->setObjectName("figures");
    m_ending->setObjectName("ending");
    m_ending->setIndent(6);
    addTools();
    m_panel->addFooter(makeClock());
    m_panel->addFooter(m_ending);
    m_panel->addFooter(m_notes);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(8);
    rows->addWidget(framed(m_figures));
    rows->addWidget(m_panel, 1);

    connect(&study, &VoyageStudy::changed, this, &VoyageView::showFigures);
    connect(&study, &VoyageStudy::changed, this, &VoyageView::showDetails);
    connect(m_panel, &Panel::viewChanged, this, &VoyageView::showDetails);
    connect(m_speeds, &Plot::markerDragged, &study, &VoyageStudy::setElapsed);
    connect(m_starts, &QTableView::clicked, this,
            [this](const QModelIndex& cell) { m_study.choose(cell.row()); });
}

void VoyageView::addTools()
{
    auto* voyage = new QComboBox;
    voyage->setAccessibleName(tr("Voyage shown"));
    voyage->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(voyage, &QComboBox::activated, &m_study, &VoyageStudy::choose);
    m_panel->addToHeader(voyage);

    for (const SeaChart::End end : {&VoyagePlan::from, &VoyagePlan::to}) {
        auto* place =
            new QAction(end == &VoyagePlan::from ? tr("Place start") : tr("Place destination"), this);
        place->setCheckable(true);
        place->setToolTip(tr("Then click on the chart. You can also drag the dot"));
        connect(place, &QAction::triggered, this, [this, end](bool on) {
            m_panel->showView(m_chart);
            m_chart->setPlacing(on ? end : nullptr);
            m_chart->setFocus();
        });
        connect(m_chart, &SeaChart::placingChanged, place,
                [=, this] { place->setChecked(m_chart->placing() == end); });
        m_panel->addToHeader(flatButton(place));
    }

    auto* save = new QAction(tr("Export tracks…"), this);
    connect(save, &QAction::triggered, this, [this] {
        saveAs(*this, tr("Export the tracks"), tr("voyage"), {tr("GPX (*.gpx)"), tr("CSV (*.csv)")},
               [voyages = m_study.outcome().voyages, notes = m_study.notes()](const QString& path) {
                   writeFile(path, extensionOf(path) == "csv" ? tableAsCsv(tracksTable(voyages))
                                                              : gpxText(voyages, notes));
               });
    });
    m_panel->addToHeader(flatButton(save));
    connect(&m_study, &VoyageStudy::changed, this, [=, this] {
        QStringList names;
        for (const Voyage& one : m_study.outcome().voyages)
            names << momentText(one.track.front().moment).left(m_study.plan().startInterval < day ? 16 : 10) +
                         ", " + outcomeTitle(one.outcome).toLower();
        setItems(*voyage, names);
        voyage->setCurrentIndex(m_study.chosenIndex());
        voyage->setVisible(names.size() > 1);
        save->setEnabled(!names.isEmpty());
    });
}

QWidget* VoyageView::makeClock()
{
    QAction* play = iconAction("play", tr("Play"), this);
    auto* time = new ValueSlider({"elapsed", tr("Time"), Quantity::Days, tr("Since the start")});
    connect(play, &QAction::triggered, this, [this] { m_study.setPlaying(!m_study.isPlaying()); });
    connect(time, &NumberField::edited, this, [this](Value elapsed) {
        m_study.setPlaying(false);
        m_study.setElapsed(*elapsed);
    });
    auto* clock = new QWidget;
    auto* row = new QHBoxLayout(clock);
    row->setContentsMargins(2, 0, 6, 0);
    row->addWidget(flatButton(play));
    row->addWidget(time, 1);
    connect(&m_study, &VoyageStudy::timeChanged, this, [=, this] {
        const Voyage* voyage = m_study.chosen();
        const Units units = m_study.boat().units();
        clock->setEnabled(voyage != nullptr);
        if (const QString icon = m_study.isPlaying() ? "pause" : "play";
            play->property("themedIcon") != icon) {
            setThemedIcon(*play, icon);
            play->setText(m_study.isPlaying() ? tr("Pause") : tr("Play"));
        }
        time->setRange(0, voyage ? std::max(1.003 * voyage->duration(), 60.0) : day);
        time->setValue(m_study.elapsed(), units);
        const QString when = momentText(m_study.moment());
        time->setTitle(voyage
                           ? tr("%1 UTC: %2 through the water")
                                 .arg(when, units.text(Quantity::Speed, voyage->at(m_study.moment()).speed))
                           : when);
        if (m_speeds->isVisible())
            m_speeds->setMarker(m_study.elapsed());
    });
    return clock;
}

void VoyageView::showFigures()
{
    const VoyageStudy::Outcome& outcome = m_study.outcome();
    const Voyage* voyage = m_study.chosen();
    const Units units = m_study.boat().units();
    std::vector<Readouts::Item> items;
    for (const auto& [column, value] : voyageFigures(voyage ? *voyage : Voyage{{{}}}, false))
        if (column.key != "start" && !column.key.startsWith("end"))
            items.push_back({column, !voyage                  ? units.number({}, {})
                                     : column.names.isEmpty() ? units.text(column.quantity, value)
                                                              : column.names[0]});
    if (voyage)
        items[0].ink = outcomeInk(voyage->outcome);
    if (const auto count = std::ssize(outcome.voyages); count > 1) {
        const auto ended = [&](Voyage::Outcome how) {
            return std::ranges::count(outcome.voyages, how, &Voyage::outcome);
        };
        const auto unknown = ended(Voyage::Outcome::OutOfData);
        const auto percent = [count](std::ptrdiff_t some) {
            return qRound(100.0 * static_cast<double>(some) / static_cast<double>(count));
        };
        const auto arrived = ended(Voyage::Outcome::Arrived);
        items.push_back({{"arrived", tr("Of %1 starts").arg(count), Quantity::Percent,
                          tr("Voyages that run out of data might still arrive, so the result is a range")},
                         unknown > 0
                             ? tr("%1–%2 % arrive").arg(percent(arrived)).arg(percent(arrived + unknown))
                             : tr("%1 % arrive").arg(percent(arrived)),
                         unknown > 0 ? tr("%1 out of data").arg(unknown) : QString()});
    }
    m_figures->setItems(std::move(items));
    m_ending->setText(sentence(voyage ? outcomeSentence(*voyage, *outcome.ocean) : outcome.problem));
    setStyleProperty(*m_ending, "role", voyage ? "" : "error");
    showNotes(*m_notes, m_study.notes());
}

void VoyageView::showDetails()
{
    const Voyage* voyage = m_study.chosen();
    const Units units = m_study.boat().units();
    if (m_panel->currentView() == m_track)
        m_track->setResult(voyage ? voyageTable(*voyage, false) : ResultTable(), units);
    if (m_panel->currentView() == m_starts)
        m_starts->setResult(voyage ? startsTable(m_study.outcome().voyages, false) : ResultTable(), units);
    if (m_panel->currentView() != m_speeds)
        return;
    if (!voyage)
        return m_speeds->setContent({.message = tr("There is no voyage.")});
    PlotContent content{units,
                        {tr("Time"), Quantity::Days},
                        {tr("Speed"), Quantity::Speed},
                        {{.name = tr("Over the ground"), .ink = Ink::Text, .width = 1},
                         {.name = tr("Through the water"), .ink = Ink::First, .width = 1},
                         {.name = tr("Current"), .ink = Ink::Buoyancy, .width = 1}}};
    for (std::size_t i = 0; i < voyage->track.size(); i += voyage->track.size() / 3000 + 1) {
        const Voyage::Fix& fix = voyage->track[i];
        const double time = fix.moment - voyage->track.front().moment;
        content.curves[0].points << QPointF(time, fix.groundSpeed());
        content.curves[1].points << QPointF(time, fix.speed);
        content.curves[2].points << QPointF(time, fix.current ? fix.current->norm() : 0);
    }
    content.marker = m_study.elapsed();
    m_speeds->setContent(std::move(content));
}

} // namespace evolute
