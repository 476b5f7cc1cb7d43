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
        m_move.reset();
        m_isShaping = false;
        m_tools.locks = {};
        emit toolsChanged();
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
    const auto countOf = [](const Station& station) { return station.points.size(); };
    if (!std::ranges::equal(stations, m_seen.stations, {}, countOf, countOf))
        m_move.reset(); // by an undo in the middle of a drag
    if (!m_move)
        m_weights.reset();
    m_seen = offsets();
    m_seenUnits = units();
    m_suspects = m_isShaping ? std::vector<SuspectOffset>() : findSuspects(offsets());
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

void OffsetEditor::setTools(const Tools& tools)
{
    m_tools = tools;
    m_tools.reach = std::clamp(tools.reach, leastReach, 1.0);
    m_weights.reset();
    if (const std::function<void()> repeat = m_repeatDrag; m_move && repeat)
        repeat();
    emit toolsChanged();
}

const std::map<PointRef, double>& OffsetEditor::weights() const
{
    if (!m_weights) {
        const Offsets& table = m_move ? m_move->before() : offsets();
        m_weights = m_tools.isSoft ? softWeights(table, m_selected, reachOf(table, m_tools.reach))
                                   : std::map<PointRef, double>();
        m_shownWeights.clear();
        const std::size_t stride = (m_weights->size() / 400) | 1;
        for (std::size_t count = 0; const auto& weighted : *m_weights)
            if (count++ % stride == 0)
                m_shownWeights.emplace_back(weighted);
    }
    return *m_weights;
}

const std::vector<std::pair<PointRef, double>>& OffsetEditor::shownWeights() const
{
    weights();
    return m_shownWeights;
}

void OffsetEditor::reshape(const QString& name, const std::function<void(Offsets&)>& change, Value x)
{
    emit noted(makeMove(name, x).apply(change), false);
}

void OffsetEditor::beginDrag(const QString& name, Gesture gesture)
{
    m_repeatDrag = {};
    setShaping(true);
    m_move.emplace(m_document, name, m_tools.locks, offsets().stations[m_station].x, gesture);
}

bool OffsetEditor::dragBy(const Vec2& by, bool free, double precision)
{
    if (!m_move)
        return false;
    m_repeatDrag = [this, by, free, precision] { dragBy(by, free, precision); };
    try {
        bool isWhole = true;
        const QString note = m_move->apply(
            [&](Offsets& table) { isWhole = dragPoints(table, m_selected, weights(), by, free, precision); });
        emit noted(isWhole ? note : stoppedShortNote(), false);
        return isWhole;
    } catch (const Error& error) {
        emit noted(sentence(error.message()), true);
        return false;
    }
}

void OffsetEditor::endDrag(bool keep)
{
    if (m_move && !keep)
        m_move->cancel();
    m_move.reset();
    m_weights.reset();
    setShaping(false);
}

void OffsetEditor::setShaping(bool shaping)
{
    if (!std::exchange(m_isShaping, shaping) || shaping || !m_suspects.empty())
        return;
    m_suspects = findSuspects(offsets());
    if (!m_suspects.empty())
        emit offsetsChanged();
}

void OffsetEditor::select(std::set<PointRef> points, int station, const QObject* source)
{
    m_weights.reset();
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
