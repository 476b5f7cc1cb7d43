#include "ui/document/document.h"

#include "core/base/quoting.h"
#include "ui/document/swap.h"

namespace evolute {

Document::Document(QObject* parent) : QObject(parent)
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document()
{
    quoteIn(Units::standard());
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change, Gesture gesture)
{
    Project after = m_project;
    change(after);
    if (after == m_project)
        return;
    m_history.push(new Swap<Project>(name, m_project, std::move(after), gesture,
                                     [this, page = m_page](const Project& project, Gesture made) {
                                         if (!page.isEmpty() && page != m_page)
                                             emit pageWanted(page);
                                         step(project, made);
                                     }));
}

void Document::reset(const Project& project, const QString& path)
{
    m_path = path;
    m_history.clear();
    m_chosenCondition = -1;
    emit replaced();
    setProject(project);
    emit fileStateChanged();
}

void Document::markSaved(const QString& path)
{
    m_path = path;
    m_history.setClean();
    emit fileStateChanged();
}

void Document::step(const Project& project, Gesture gesture)
{
    if (std::exchange(m_gesture, gesture) != gesture || gesture == Gesture::None)
        emit stepBegan(m_project);
    setProject(project);
}

void Document::setProject(const Project& project)
{
    const bool resized =
        !project.hull.mesh || project.hull.mesh != m_project.hull.mesh || project.units != m_project.units;
    // When one is added or removed the others move, and only its name tells which it is.
    if (const std::vector<LoadCase>& cases = project.loading.cases;
        m_chosenCondition >= 0 && cases.size() != m_project.loading.cases.size()) {
        const auto found =
            std::ranges::find(cases, m_project.loading.cases[m_chosenCondition].name, &LoadCase::name);
        m_chosenCondition = found == cases.end() ? -1 : static_cast<int>(found - cases.begin());
    }
    m_project = project;
    if (resized)
        m_units = project.displayUnits();
    quoteIn(m_units);
    emit changed();
}

void Document::setHeel(double heel)
{
    if (std::exchange(m_heel, heel) != heel)
        emit heelChanged();
}

void Document::chooseCondition(int index)
{
    if (index < std::ssize(m_project.loading.cases) && std::exchange(m_chosenCondition, index) != index)
        emit conditionChosen();
}

} // namespace evolute
