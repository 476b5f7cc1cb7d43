#include "ui/hull/comparison.h"

#include "core/stability/stability_table.h"
#include "ui/pictures/curve_plots.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

Comparison::Comparison(Document& document, Results& results, Readouts& figures, Plot& plot)
    : QObject(&figures), m_document(document), m_ship(document, results, this), m_figures(figures),
      m_plot(plot), m_worker(tr("Calculating the earlier curve"), this)
{
    connect(&document, &Document::stepBegan, this, [this](const Project& before) {
        if (m_held && m_before)
            return;
        m_worker.discard();
        m_before = before;
        m_foundFor.reset();
        m_earlier.reset();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_worker.discard();
        m_before.reset();
        m_earlier.reset();
        m_plot.resetView();
    });
    connect(&plot, &Plot::markerDragged, &document,
            [&document](double heel) { document.setHeel(std::round(heel / degree) * degree); });
}

void Comparison::findEarlier()
{
    const int chosen = m_document.chosenCondition();
    if (!m_before || std::exchange(m_foundFor, chosen) == chosen)
        return;
    m_worker.discard();
    m_earlier.reset();
    if (chosen >= 0 && m_before->loading.cases.size() != m_document.project().loading.cases.size())
        return; // the conditions are not those that they were
    m_worker.request(
        [project = *m_before, chosen](const Cancellation&) {
            const ChosenShip::Floated ship = ChosenShip::floated(
                project, std::make_shared<const Hull>(project.hull, project.perpendiculars), chosen);
            return Earlier{*ship.upright, ship.stability->curve()};
        },
        [this](const Earlier& earlier) {
            m_earlier = earlier;
            showFigures();
            showCurves();
        },
        [](const QString&) {}); // an earlier ship that could not float leaves nothing to compare with
}

void Comparison::showFigures()
{
    findEarlier();
    const Units& units = m_document.units();
    const std::optional<Results::Upright>& now = m_ship.upright();
    std::vector<Readouts::Item> items;
    const auto add = [&](const Column& column, const auto& valueOf) {
        const Value value = now ? valueOf(*now) : Value();
        const Value before = m_earlier ? valueOf(m_earlier->upright) : Value();
        QString change;
        if (value && before) {
            const bool looksSame =
                units.number(column.quantity, value) == units.number(column.quantity, before);
            const QString size =
                units.text(column.quantity, std::max(std::abs(*value - *before),
                                                     looksSame ? 0 : units.lastDigit(column.quantity)));
            change = size == units.text(column.quantity, 0) ? tr("no change")
                                                            : (*value > *before ? "+" : "−") + size;
        }
        items.push_back({column, units.text(column.quantity, value), change});
        items.back().column.meaning += '\n' + tr("Below it is the change since the edit began");
    };
    using H = Hydrostatics;
    for (const auto member : {&H::draft, &H::displacement, &H::cb, &H::cp, &H::lcb, &H::kmt})
        add(hydrostaticColumn(member),
            [member](const Results::Upright& upright) { return upright.hydrostatics.*member; });
    items.back().column.title = tr("KM");
    add(stabilityColumn("gm"), [](const Results::Upright& upright) { return Value(upright.gm); });
    items.back().ink = now && now->gm < 0 ? Ink::Error : Ink::Text;
    m_figures.setItems(std::move(items));
}

void Comparison::showCurves()
{
    const auto& stability = m_ship.stability();
    if (!stability)
        return m_plot.setContent({.message = m_ship.problem()});
    const RightingCurve& curve = stability->curve();
    const double heel = m_document.heel();
    const double reach =
        std::max(std::abs(heel), std::abs(curve.vanishingHeel().value_or(0))) > 100 * degree ? pi : pi / 2;
    const double from = heel < 0 || curve.lowSide() < 0 ? -reach : 0;
    PlotContent plot = leverPlot(m_document.units(), from, reach);
    plot.curves = {
        {.name = tr("Before"),
         .points = m_earlier ? leverPoints(m_earlier->curve, from, reach) : QPolygonF(),
         .ink = Ink::Muted,
         .style = Qt::DashLine,
         .width = 1.5},
        {.name = tr("Now"), .points = leverPoints(curve, from, reach), .ink = Ink::Lever, .width = 2.2}};
    plot.marker = heel;
    m_plot.setContent(std::move(plot));
}

} // namespace evolute
