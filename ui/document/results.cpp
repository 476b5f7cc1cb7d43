#include "ui/document/results.h"

#include "ui/widgets/text_labels.h"

namespace evolute {
namespace {

struct FirstResults {
    std::shared_ptr<const Hull> hull;
    std::optional<Results::Upright> upright;
    QString problem;
};

FirstResults firstResults(const Project& project, const std::shared_ptr<const Hull>& known)
{
    FirstResults results{known ? known : std::make_shared<const Hull>(project.hull, project.perpendiculars)};
    try {
        const LoadedShip ship(*results.hull, project.condition, project.density);
        results.upright = Results::uprightOf(*results.hull, ship, project);
    } catch (const Error& error) {
        results.problem = error.message(); // the hull itself is sound, and other pages can use it
    }
    return results;
}

} // namespace

Results::Upright Results::uprightOf(const Hull& hull, const LoadedShip& ship, const Project& project)
{
    return {hydrostaticsAt(hull, ship.upright().flotation.water, project.density, project.condition.kg),
            ship.gm(), ship.nominalDraft()};
}

Results::Results(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_hullWorker(tr("Building the hull"), this),
      m_stabilityWorker(tr("Calculating the GZ curve"), this), m_echo({}, this)
{
    connect(&document, &Document::changed, this, &Results::update);
    connect(&document, &Document::replaced, this, [this] {
        m_hullWorker.discard();
        m_hull.reset();
        clear({});
    });
}

QString Results::problem() const
{
    return m_problem.isEmpty() ? tr("Working…") : sentence(m_problem);
}

void Results::update()
{
    const Project& project = m_document.project();
    if (!project.hasHull()) {
        m_hullWorker.discard();
        m_hull.reset();
        return clear(tr("this ship has no hull"));
    }
    // Warnings are kept with the hull and what is made from it, so other units need a new one.
    const bool sameHull = project.hull == m_hullSource.hull &&
                          project.perpendiculars == m_hullSource.perpendiculars &&
                          project.units == m_hullSource.units;
    if (sameHull && m_stability && project.condition == m_hullSource.condition &&
        project.density == m_hullSource.density && !m_hullWorker.isBusy() && !m_stabilityWorker.isBusy()) {
        // Nothing that floats her has changed, but the pages follow these signals for all else too.
        m_hullSource = project;
        return m_echo.request([](const Cancellation&) { return true; },
                              [this](bool) {
                                  emit hullChanged();
                                  emit stabilityChanged();
                              },
                              [](const QString&) {});
    }
    m_echo.discard();
    m_hullWorker.request([project, known = sameHull ? m_hull : nullptr](
                             const Cancellation&) { return firstResults(project, known); },
                         [this, project](const FirstResults& results) {
                             m_hullSource = project;
                             m_hull = results.hull;
                             if (!results.upright)
                                 return clear(results.problem);
                             m_upright = results.upright;
                             updateStability(project);
                             emit hullChanged();
                         },
                         [this](const QString& problem) {
                             m_hull.reset();
                             clear(problem);
                         });
}

void Results::updateStability(const Project& project)
{
    const auto set = [this](std::shared_ptr<const HullStability> stability, const QString& problem) {
        m_stability = std::move(stability);
        m_problem = problem;
        emit stabilityChanged();
    };
    m_stabilityWorker.request(
        [hull = m_hull, condition = project.condition, density = project.density](const Cancellation&) {
            return std::make_shared<const HullStability>(hull, condition, density);
        },
        [set](const std::shared_ptr<const HullStability>& stability) { set(stability, {}); },
        [set](const QString& problem) { set(nullptr, problem); });
}

void Results::clear(const QString& problem)
{
    m_stabilityWorker.discard();
    m_upright.reset();
    m_stability.reset();
    m_problem = problem;
    emit hullChanged();
    emit stabilityChanged();
}

} // namespace evolute
