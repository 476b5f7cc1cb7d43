#include "ui/hull/offset_editor.h"

#include "ui/widgets/text_labels.h"

#include <algorithm>

namespace evolute {

OffsetEditor::OffsetEditor(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&document, &Document::changed, this, &OffsetEditor::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_seen = {};
        m_selected.clear();
    });
}

void OffsetEditor::follow()
{
    const std::vector<Station>& stations = offsets().stations;
    if (offsets() == m_seen && units() == m_seenUnits && !stations.empty())
        return;
    // Where points came or went, the old indices name other points.
    std::erase_if(m_selected, [&](const PointRef& ref) {
        return stations.size() != m_seen.stations.size() ||
               stations[ref.station].points.size() != m_seen.stations[ref.station].points.size();
    });
    const int count = static_cast<int>(stations.size());
    m_station = m_seen.stations.empty() ? count / 2 : std::clamp(m_station, 0, std::max(count - 1, 0));
    m_seen = offsets();
    m_seenUnits = units();
    m_suspects = findSuspects(offsets());
    emit noted({}, false);
    emit offsetsChanged();
}

void OffsetEditor::edit(const QString& name, const std::function<void(Offsets&)>& change, Gesture gesture)
{
    m_document.edit(
        name,
        [&](Project& project) {
            change(project.hull.offsets);
            validate(project.hull.offsets);
        },
        gesture);
}

bool OffsetEditor::tryEdit(const QString& name, const std::function<void(Offsets&)>& change, Gesture gesture)
{
    try {
        edit(name, change, gesture);
        return true;
    } catch (const Error& error) {
        emit noted(sentence(error.message()), true);
        return false;
    }
}

void OffsetEditor::select(std::set<PointRef> points, int station, const QObject* source)
{
    m_selected = std::move(points);
    m_station = station;
    emit selectionChanged(source);
}

const SuspectOffset* OffsetEditor::suspectAt(PointRef ref) const
{
    const auto found = std::ranges::lower_bound(m_suspects, ref, {}, &SuspectOffset::ref);
    return found != m_suspects.end() && found->ref == ref ? &*found : nullptr;
}

QString OffsetEditor::describe(const SuspectOffset& suspect) const
{
    const auto length = [&](double value) { return units().text(Quantity::Length, value); };
    const OffsetPoint& given = point(suspect.ref);
    const int axis = suspect.suggested.y() == given.z ? 0 : 1;
    return tr("%1 at station %2 is out of line; its neighbours suggest %3.")
        .arg(length(given.position()[axis]), QString::number(suspect.ref.station),
             length(suspect.suggested[axis]));
}

} // namespace evolute
