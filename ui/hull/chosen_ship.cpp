#include "ui/hull/chosen_ship.h"

#include "ui/widgets/text_labels.h"

namespace evolute {

ChosenShip::Floated ChosenShip::floated(const Project& project, const std::shared_ptr<const Hull>& hull,
                                        int condition, const std::shared_ptr<const TankSpaces>& known)
{
    Floated ship;
    if (condition < 0) {
        ship.stability = std::make_shared<const HullStability>(hull, project.condition, project.density);
    } else {
        ship.spaces = tankSpaces(hull, project.loading.tanks, known);
        const LoadSum sum =
            loadSum(project.loading, project.loading.cases[condition], *ship.spaces, project.density);
        ship.stability =
            std::make_shared<const HullStability>(hull, sum.condition, project.density, sum.liquids);
    }
    ship.upright = Results::uprightOf(*hull, ship.stability->ship(), project);
    return ship;
}

ChosenShip::ChosenShip(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results),
      m_worker(tr("Calculating the loading condition"), this)
{
    connect(&document, &Document::conditionChosen, this, [this] {
        m_worker.discard();
        m_floated = {m_floated.spaces};
        m_problem.clear();
    });
}

void ChosenShip::update()
{
    if (!isLoaded())
        return m_worker.discard();
    const auto set = [this](const Floated& ship, const QString& problem) {
        m_floated = ship;
        m_problem = problem;
        emit changed();
    };
    m_worker.request(
        [project = m_document.project(), hull = m_results.hull(), condition = m_document.chosenCondition(),
         known = m_floated.spaces](const Cancellation&) { return floated(project, hull, condition, known); },
        [set](const Floated& ship) { set(ship, {}); },
        [set](const QString& problem) { set({}, sentence(problem)); });
}

} // namespace evolute
