#include "ui/hull/parts/part_editor.h"

#include "core/base/limits.h"
#include "core/hull/parts/usual_parts.h"

namespace evolute {

PartEditor::PartEditor(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&document, &Document::replaced, this, [this] { m_chosen = 0; });
    connect(&document, &Document::changed, this, &PartEditor::changed);
}

void PartEditor::choose(int index)
{
    if (index >= 0 && std::exchange(m_chosen, index) != index)
        emit changed();
}

void PartEditor::setActive(bool active)
{
    m_active = active;
    emit changed();
}

void PartEditor::edit(const QString& name, const std::function<void(Part&)>& change, Gesture gesture)
{
    if (!chosen())
        return;
    m_document.edit(
        name,
        [&](Project& project) {
            Part& part = project.hull.parts[chosenIndex()];
            change(part);
            validate(part);
        },
        gesture);
}

void PartEditor::add(const std::vector<Part>& fresh)
{
    m_document.edit(tr("Add a part"), [&](Project& project) {
        for (Part part : fresh) {
            part.name = newPartName(part.name, project.hull.parts);
            project.hull.parts.push_back(std::move(part));
        }
        limits::parts.check(std::ssize(project.hull.parts));
    });
    choose(static_cast<int>(parts().size()) - 1);
}

void PartEditor::removeChosen()
{
    if (const int index = chosenIndex(); index >= 0)
        m_document.edit(tr("Delete the part"), [index](Project& project) {
            project.hull.parts.erase(project.hull.parts.begin() + index);
        });
}

} // namespace evolute
