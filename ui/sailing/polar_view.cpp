#include "ui/sailing/polar_view.h"

#include "core/numerics/steps.h"
#include "ui/sailing/astern_view.h"
#include "ui/sailing/boat_plots.h"
#include "ui/sailing/boat_view.h"
#include "ui/sailing/polar_chart.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QLabel>
#include <QSplitter>
#include <QVBoxLayout>

namespace evolute {

PolarView::PolarView(PolarStudy& study)
    : m_study(study), m_figures(new Readouts(1.2)), m_table(new ResultView(tr("Table"))),
      m_recovery(new Plot(tr("After a disturbance"))), m_resistance(new Plot(tr("Resistance"))),
      m_coefficients(new Plot(tr("Coefficients"))), m_foils(new Plot(tr("Foils"))), m_notes(notesLabel())
{
    m_figures->setObjectName("figures");
    auto* polar = new Panel({new PolarChart(study), m_table});
    polar->addFooter(m_notes);
    QSplitter* point =
        split(Qt::Vertical, {{new Panel({new BoatView(study), new AsternView(study)}), 11},
                             {new Panel({m_recovery, m_resistance, m_coefficients, m_foils}), 10}});
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(8);
    rows->addWidget(framed(m_figures));
    rows->addWidget(split(Qt::Horizontal, {{polar, 6}, {point, 5}}), 1);

    connect(&study, &PolarStudy::curvesChanged, this, [this] {
        ResultTable table = polarTable(m_study.curves());
        if (m_study.sailing().table) { // a polar file gives her speed, and not her trim
            table.columns.resize(3);
            for (std::vector<Value>& row : table.rows)
                row.resize(3);
        }
        m_table->setResult(table, m_study.units());
        showNotes(*m_notes, m_study.warnings());
        showFigures();
        showResistance();
    });
    connect(&study, &PolarStudy::pickChanged, this, [this] {
        showFigures();
        showRecovery();
        showResistance();
    });
}

void PolarView::showFigures()
{
    const Units units = m_study.units();
    const PolarStudy::Pick& pick = m_study.picked();
    const std::vector<Column> columns = steadyStateColumns();
    const std::vector<Value> values =
        steadyStateRow(pick.state.course < 0 ? pick.state.mirrored() : pick.state);
    const bool known = pick.model || m_study.sailing().table;
    std::vector<Readouts::Item> items;
    for (std::size_t i = 2; i < columns.size(); ++i)
        items.push_back({columns[i], units.text(columns[i].quantity,
                                                pick.model || (known && i == 2) ? values[i] : Value())});
    if (known && units.system() == UnitSystem::Metric)
        items[0].note = tr("%1 kn").arg(QLocale().toString(pick.state.speed / knot, 'f', 2));
    if (pick.model && pick.state.speed > 0 &&
        std::abs(pick.state.heel) > pick.model->heelLimit() - 0.01 * degree)
        items.back().note = tr("at the heel limit");

    const auto curve = std::ranges::find(m_study.curves(), pick.state.wind, &PolarCurve::wind);
    for (const bool upwind : {true, false}) {
        const SteadyState best = curve == m_study.curves().end() ? SteadyState()
                                 : upwind                        ? curve->upwind
                                                                 : curve->downwind;
        items.push_back(
            {{upwind ? "upwind" : "downwind", upwind ? tr("Best upwind") : tr("Best downwind"),
              Quantity::Angle, tr("The course with the best velocity made good, in the selected wind")},
             best.speed > 0 ? QLocale().toString(best.course / degree, 'f', 1) + u'°' : units.number({}, {}),
             best.speed > 0 ? tr("makes good %1").arg(units.text(Quantity::Speed, std::abs(best.madeGood())))
                            : QString()});
    }
    m_figures->setItems(std::move(items));
}

void PolarView::showRecovery()
{
    const std::vector<Recovery>& path = m_study.picked().recovery;
    if (path.empty())
        return m_recovery->setContent({.message = m_study.picked().model
                                                      ? tr("Select a course that the boat can sail.")
                                                      : withoutBoat()});
    PlotContent content{m_study.units(),
                        {tr("Time with the controls fixed"), Quantity::Time},
                        {tr("Heading error"), Quantity::Angle},
                        {{.name = tr("Heading error"), .naming = PlotCurve::Naming::None}}};
    for (std::size_t i = 0; i < path.size(); i += path.size() / 2000 + 1)
        content.curves[0].points << QPointF(path[i].time, path[i].heading);
    m_recovery->setContent(std::move(content));
}

void PolarView::showResistance()
{
    const PolarStudy::Pick& pick = m_study.picked();
    if (!pick.model) {
        for (Plot* plot : {m_resistance, m_coefficients, m_foils})
            plot->setContent({.message = withoutBoat()});
        return;
    }
    m_coefficients->setContent(coefficientPlot(pick.model->boat(), pick.state.speed, m_study.units()));
    m_foils->setContent(foilPlot(pick.model->boat().foil, m_study.units()));
    const double fastest = std::max({greatestSpeed(m_study.curves()), pick.state.speed, 0.1});
    const bool isDelft = pick.model->boat().drag == Sailboat::Drag::Delft;
    PlotContent content{m_study.units(),
                        {tr("Speed, at the selected heel and leeway"), Quantity::Speed},
                        {tr("Resistance"), Quantity::Force}};
    content.curves = {{.name = tr("Hull and keel"), .ink = Ink::Text},
                      {.name = tr("Keel"), .ink = Ink::Buoyancy},
                      {.name = isDelft ? tr("Residuary") : tr("Hull"), .ink = Ink::First},
                      {.name = tr("Friction"), .ink = Ink::Second},
                      {.name = tr("Induced"), .ink = Ink::Third},
                      {.name = tr("Heel"), .ink = Ink::Good}};
    const auto partsAt = [&](double speed) {
        const auto [hull, keel] = pick.model->resistanceLike(pick.state, speed);
        return std::array{hull.total() + keel, keel,         hull.residuary,
                          hull.friction,       hull.induced, hull.heeled};
    };
    content.curves.resize(isDelft ? 6 : 3);
    for (const double speed : evenValues(0, 1.05 * fastest, 120))
        for (std::size_t i = 0; i < content.curves.size(); ++i)
            content.curves[i].points << QPointF(speed, partsAt(speed)[i]);
    if (pick.state.speed > 0)
        content.marks = {{{pick.state.speed, partsAt(pick.state.speed)[0]},
                          content.units.text(Quantity::Force, partsAt(pick.state.speed)[0]),
                          Ink::Text,
                          {-1, -1}}};
    m_resistance->setContent(std::move(content));
}

QString PolarView::withoutBoat() const
{
    return m_study.sailing().table ? tr("This needs the wing-sailed boat.") : m_study.problem();
}

} // namespace evolute
