#include "ui/hull/comparison.h"

#include "core/project/variants.h"
#include "core/stability/stability_table.h"
#include "ui/pictures/curve_plots.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

namespace {

/// Another variant is cut where this one has its stations, so that like lies beside like.
LinePositions stationsOf(const HullShape& shape)
{
    LinePositions positions;
    for (std::size_t i = 0; i < shape.offsets.stations.size(); i += 1 + shape.offsets.stations.size() / 50)
        positions.stations.push_back(shape.offsets.stations[i].x);
    return positions;
}

} // namespace

Comparison::Comparison(Document& document, Results& results, Readouts& figures, Plot& plot)
    : QObject(&figures), m_document(document), m_ship(document, results, this), m_figures(figures),
      m_plot(plot), m_worker(tr("Calculating the earlier curve"), this), m_verdict(document, this)
{
    connect(&m_verdict, &LiveVerdict::changed, this, &Comparison::showFigures);
    connect(&document, &Document::stepBegan, this, [this](const Project& before) {
        if ((m_held && m_before) || m_variant.ship)
            return;
        forgetEarlier();
        m_before = before;
    });
    connect(&document, &Document::replaced, this, [this] {
        forgetEarlier();
        m_plot.resetView();
    });
    connect(&plot, &Plot::markerDragged, &document,
            [&document](double heel) { document.setHeel(std::round(heel / degree) * degree); });
}

void Comparison::forgetEarlier()
{
    m_worker.discard();
    m_before.reset();
    m_foundFor.reset();
    m_earlier.reset();
}

void Comparison::setVariant(int index)
{
    const Variant variant = index < 0 ? Variant() : m_document.project().variants[index];
    if (variant.ship == m_variant.ship && variant.name == m_variant.name &&
        (!variant.ship || (m_before && m_before->density == m_document.project().density)))
        return;
    m_variant = variant;
    forgetEarlier();
    emit comparedPlanChanged({});
    if (variant.ship) {
        m_before = m_document.project();
        useVariant(*m_before, index);
    }
    showFigures();
    showCurves();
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
        [project = *m_before, chosen, isVariant = m_variant.ship != nullptr,
         positions = stationsOf(m_document.project().hull)](const Cancellation&) {
            const auto hull = std::make_shared<const Hull>(project.hull, project.perpendiculars);
            const ChosenShip::Floated ship = ChosenShip::floated(project, hull, chosen);
            return Earlier{*ship.upright, ship.stability->curve(),
                           isVariant ? std::optional(positions.stations.empty()
                                                         ? linesPlan(*hull, project.hull, project.designDraft)
                                                         : linesPlanAt(*hull, positions, project.designDraft))
                                     : std::nullopt};
        },
        [this](const Earlier& earlier) {
            m_earlier = earlier;
            if (earlier.plan)
                emit comparedPlanChanged(earlier.plan);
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
        items.back().column.meaning +=
            '\n' + (m_variant.ship ? tr("Below it is the difference from “%1”").arg(m_variant.name)
                                   : tr("Below it is the change since the edit began"));
    };
    using H = Hydrostatics;
    for (const auto member : {&H::draft, &H::displacement, &H::cb, &H::cp, &H::lcb, &H::kmt})
        add(hydrostaticColumn(member),
            [member](const Results::Upright& upright) { return upright.hydrostatics.*member; });
    items.back().column.title = tr("KM");
    add(stabilityColumn("gm"), [](const Results::Upright& upright) { return Value(upright.gm); });
    items.back().ink = now && now->gm < 0 ? Ink::Error : Ink::Text;
    std::ranges::copy(m_verdict.items(), std::back_inserter(items));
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
        {.name = m_variant.ship ? m_variant.name : tr("Before"),
         .points = m_earlier ? leverPoints(m_earlier->curve, from, reach) : QPolygonF(),
         .ink = Ink::Muted,
         .style = Qt::DashLine,
         .width = 1.5},
        {.name = tr("Now"), .points = leverPoints(curve, from, reach), .ink = Ink::Lever, .width = 2.2}};
    plot.marker = heel;
    m_plot.setContent(std::move(plot));
}

} // namespace evolute
