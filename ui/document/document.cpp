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

} // namespace evolute
