#include "ui/sailing/polar_study.h"

#include "core/project/project_boat.h"
#include "core/sailing/boat/best_trim.h"
#include "core/sailing/boat/swept_states.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

PolarStudy::PolarStudy(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results),
      m_curveWorker(tr("Finding the best trims"), this), m_layerWorker(tr("Sweeping the controls"), this),
      m_pickWorker(tr("Disturbing the boat"), this)
{
}

void PolarStudy::edit(const QString& name, const std::function<void(Sailing&)>& change, Gesture gesture) const
{
    m_document.edit(
        name, [&](Project& project) { change(project.sailing); }, gesture);
}

QString PolarStudy::name() const
{
    if (sailing().table)
        return tr("Polar of %1").arg(sailing().tableName);
    if (sailing().onShip)
        return tr("%1, with a wing sail").arg(m_document.project().name);
    Sailboat boat = sailing().boat;
    boat.heelLimit = Sailboat().heelLimit;
    return boat == Sailboat()        ? tr("The small boat")
           : boat == prototypeBoat() ? tr("The prototype")
                                     : tr("Your boat");
}

Units PolarStudy::units() const
{
    return Units::display(m_document.project().units,
                          typicalLength(m_model ? m_model->boat() : sailing().boat));
}

void PolarStudy::update(bool active)
{
    const Sailing& now = sailing();
    const std::shared_ptr<const HullStability> ship = now.onShip ? m_results.stability() : nullptr;
    if (!m_model || now.boat != m_source.boat || now.onShip != m_source.onShip ||
        now.winds != m_source.winds || now.table || ship != m_ship) {
        m_source = now;
        m_ship = ship;
        m_curvesAreDue = true;
        makeModel();
    }
    emit modelChanged();
    if (!active)
        return;
    if (!std::exchange(m_curvesAreDue, false)) { // the units may be new
        emit curvesChanged();
        return emit pickChanged();
    }
    if (m_model) {
        m_curveWorker.request(
            [model = m_model, winds = now.winds](const Cancellation& cancellation) {
                return wholePolarOf(*model, winds, cancellation);
            },
            [this](const std::vector<PolarCurve>& curves) { showCurves(curves, {}); },
            [this](const QString& problem) { showCurves({}, sentence(problem)); });
    } else {
        m_curveWorker.discard();
        showCurves(now.table ? wholePolarOf(*now.table, now.winds) : std::vector<PolarCurve>(), m_problem);
    }
    requestLayers();
    requestPick();
}

void PolarStudy::makeModel()
{
    m_model.reset();
    m_modelWarnings.clear();
    m_problem.clear();
    try {
        if (m_source.onShip && !m_ship && !m_source.table)
            m_problem = m_results.problem();
        else if (!m_source.table)
            m_model =
                std::make_shared<const BoatModel>(boatOf(m_document.project(), m_modelWarnings, m_ship));
    } catch (const Error& error) {
        m_problem = sentence(error.message());
    }
}

void PolarStudy::showCurves(std::vector<PolarCurve> curves, const QString& problem)
{
    m_curves = std::move(curves);
    m_problem = problem;
    emit curvesChanged();
}

Warnings PolarStudy::warnings() const
{
    if (const std::optional<SpeedPolar>& table = sailing().table;
        table && sailing().winds.back() > 1.001 * table->rows.back().wind)
        return {tr("the table ends at %1, and its last speeds are used for stronger winds")
                    .arg(units().text(Quantity::Speed, table->rows.back().wind))};
    return m_model ? m_modelWarnings + m_model->warnings(greatestSpeed(m_curves)) : Warnings();
}

int PolarStudy::windIndex() const
{
    return std::min(m_windIndex, static_cast<int>(sailing().winds.size()) - 1);
}

void PolarStudy::wantLayers(bool unlimited, bool swept)
{
    m_wantsUnlimited = unlimited;
    m_wantsSwept = swept;
    requestLayers();
}

void PolarStudy::pick(int windIndex, double course)
{
    m_course = course;
    if (std::exchange(m_windIndex, windIndex) != windIndex)
        requestLayers();
    requestPick();
}

void PolarStudy::requestLayers()
{
    const auto show = [this](const Layers& layers) {
        m_layers = layers;
        emit layersChanged();
    };
    if (!m_model || !(m_wantsUnlimited || m_wantsSwept)) {
        m_layerWorker.discard();
        return show({});
    }
    m_layerWorker.request(
        [model = m_model, wind = sailing().winds[windIndex()], unlimited = m_wantsUnlimited,
         swept = m_wantsSwept](const Cancellation& cancellation) {
            Layers layers{wind};
            if (unlimited)
                layers.unlimited = wholePolarOf(model->withHeelLimit(pi / 2), {wind}, cancellation)[0];
            if (swept)
                layers.swept = sweptStates(*model, wind, 2 * degree, cancellation);
            return layers;
        },
        show, [show](const QString&) { show({}); });
}

void PolarStudy::requestPick()
{
    const double wind = sailing().winds[windIndex()];
    const auto show = [this](const Pick& pick) {
        m_pick = pick;
        emit pickChanged();
    };
    if (!m_model) {
        m_pickWorker.discard();
        return show({{wind, m_course, sailing().table ? sailing().table->speed(wind, m_course) : 0}});
    }
    m_pickWorker.request(
        [model = m_model, wind, course = m_course](const Cancellation&) {
            Pick pick{bestTrim(*model, wind, course), model};
            if (pick.state.speed > 0)
                pick.recovery = recoveryOf(*model, pick.state, 5 * degree);
            return pick;
        },
        show, [show](const QString&) { show({}); });
}

} // namespace evolute
