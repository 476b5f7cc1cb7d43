#include "ui/loading/load_study.h"

#include "core/numerics/parallel.h"

namespace evolute {

LoadStudy::LoadStudy(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results), m_worker(tr("Loading the ship"), this)
{
    connect(&document, &Document::replaced, this, [this] {
        m_worker.discard();
        m_current = 0;
        m_outcome = {};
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
        [project = project(), wanted, hull = m_results.hull(),
         known = Outcome{{}, m_outcome.spaces, m_outcome.profile, m_outcome.plan}](
            const Cancellation& cancellation) {
            const Loading& loading = project.loading;
            const bool sameHull = known.spaces && known.spaces->hull == hull;
            Outcome outcome{loading, tankSpaces(hull, loading.tanks, known.spaces),
                            sameHull ? known.profile : silhouetteOf(hull->mesh(), 2, 250),
                            sameHull ? known.plan : silhouetteOf(hull->mesh(), 1, 250)};
            const std::vector<RuleSet> rules = project.rules.sets();
            for (const int i : wanted)
                outcome.cases[i];
            inParallel(wanted.size(), cancellation, [&](std::size_t i) {
                outcome.cases.at(wanted[i]) =
                    loadedCase(loading, loading.cases[wanted[i]], *outcome.spaces, project.density,
                               project.topsides, project.particulars, rules);
            });
            return outcome;
        },
        set, [set](const QString& problem) { set({.problem = problem}); });
}

} // namespace evolute
