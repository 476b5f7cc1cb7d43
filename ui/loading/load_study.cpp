#include "ui/loading/load_study.h"

#include "core/numerics/parallel.h"
#include "core/project/judged_cases.h"

namespace evolute {

LoadStudy::LoadStudy(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results),
      m_worker(tr("Calculating the loading condition"), this)
{
    connect(&document, &Document::replaced, this, [this] {
        m_worker.discard();
        m_current = 0;
        m_outcome = {};
    });
    connect(&document, &Document::conditionChosen, this, [this] {
        if (const int index = m_document.chosenCondition(); index >= 0 && index != m_current)
            setCurrent(index);
    });
}

void LoadStudy::setCurrent(int index)
{
    m_current = std::max(index, 0);
    emit currentChanged();
    update();
}

void LoadStudy::setWantsAll(bool all)
{
    m_wantsAll = all;
    update();
}

const LoadedCase* LoadStudy::currentCase() const
{
    const auto found = m_outcome.cases.find(current());
    return found == m_outcome.cases.end() ? nullptr : &found->second;
}

void LoadStudy::update()
{
    const auto set = [this](const Outcome& outcome) {
        m_outcome = outcome;
        emit changed();
    };
    if (!m_results.hull()) {
        m_worker.discard();
        return set({});
    }
    std::vector<int> wanted;
    for (int i = 0; i < std::ssize(project().loading.cases); ++i)
        if (m_wantsAll || i == current())
            wanted.push_back(i);
    m_worker.request(
        [project = project(), wanted, wantsAll = m_wantsAll, hull = m_results.hull(),
         known = Outcome{{}, m_outcome.spaces, m_outcome.profile, m_outcome.plan}](
            const Cancellation& cancellation) {
            const Loading& loading = project.loading;
            const bool sameHull = known.spaces && known.spaces->hull == hull;
            Outcome outcome{loading, tankSpaces(hull, loading.tanks, known.spaces),
                            sameHull ? known.profile : sideViewOf(*hull),
                            sameHull ? known.plan : silhouetteOf(hull->mesh(), 1, 250)};
            const JudgedHull ship = judgedHull(project, hull);
            for (const int i : wanted) {
                outcome.cases[i];
                outcome.standings[i];
            }
            inParallel(wanted.size(), cancellation, [&](std::size_t i) {
                const LoadCase& load = loading.cases[wanted[i]];
                const LoadedCase& loaded = outcome.cases.at(wanted[i]) = loadedCase(
                    loading, load, *outcome.spaces, ship.density, ship.topsides, ship.typed, ship.rules);
                if (wantsAll)
                    outcome.standings.at(wanted[i]) = kgStanding(load.name, loaded, ship, cancellation);
            });
            return outcome;
        },
        set, [set](const QString& problem) { set({.problem = problem}); });
}

} // namespace evolute
