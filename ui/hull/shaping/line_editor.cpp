#include "ui/hull/shaping/line_editor.h"

#include "ui/widgets/text_labels.h"

#include <algorithm>

namespace evolute {

LineEditor::LineEditor(Document& document, OffsetEditor& editor) : QObject(&editor), m_editor(editor)
{
    connect(&editor, &OffsetEditor::offsetsChanged, this, &LineEditor::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_move.reset();
        m_lines.clear();
        m_handles.clear();
        m_chosen = m_handle = 0;
    });
}

void LineEditor::setActive(bool active)
{
    if (std::exchange(m_active, active) != active)
        follow();
}

void LineEditor::follow()
{
    m_lines = m_active ? longLinesOf(m_editor.offsets()) : std::vector<LongLine>();
    if (!m_lines.empty()) {
        m_endsInPoint = endsInPoint(m_editor.offsets());
        if (m_handles.size() != m_lines.size()) {
            m_chosen = m_handles.empty() ? transomIndex() - 1 : std::min(m_chosen, transomIndex() - 1);
            m_handles.assign(m_lines.size(), {});
        }
        // Handles stay where the user has put them, for as long as their line keeps its ends.
        for (std::size_t i = 0; i < m_lines.size(); ++i)
            if (std::vector<double>& own = m_handles[i]; own.empty() ||
                                                         own.front() != m_lines[i].places.front().x() ||
                                                         own.back() != m_lines[i].places.back().x())
                own = usualHandles(m_lines[i]);
        if (chosenLine())
            m_handle = std::min(m_handle, handleCount(m_chosen) - 1);
    }
    emit changed();
}

int LineEditor::handleCount(int line) const
{
    return static_cast<int>(m_handles[line].size()) - (line == 0 && m_endsInPoint ? 1 : 0);
}

void LineEditor::choose(int line, int handle)
{
    if (line == m_chosen && handle == m_handle)
        return;
    m_chosen = line;
    m_handle = handle;
    emit changed();
}

void LineEditor::beginMove(Gesture gesture)
{
    m_editor.setShaping(true);
    m_from = chosenLine() ? placeOf(m_chosen, m_handle) : transomHandle(m_editor.offsets());
    m_linesBefore = m_lines;
    m_handlesBefore = chosenLine() ? m_handles[m_chosen] : std::vector<double>();
    m_move =
        m_editor.makeMove(chosenLine() ? tr("Move a handle") : tr("Rake the transom"), m_from.x(), gesture);
}

bool LineEditor::moveBy(const Vec3& by)
{
    if (!m_move)
        return false;
    const std::vector<std::vector<double>> standing = m_handles;
    try {
        bool isWhole = true;
        const QString note = m_move->apply([&](Offsets& offsets) {
            if (m_handlesBefore.empty()) {
                isWhole = moveTransomHandle(offsets, by.x());
            } else if (chosenLine()) {
                m_handles[m_chosen] = m_handlesBefore;
                isWhole =
                    moveHandle(offsets, m_linesBefore, m_chosen, m_handles[m_chosen], m_handle, m_from + by);
            }
        });
        emit changed(); // a handle may slide along a line that stays as it is
        emit m_editor.noted(isWhole ? note : stoppedShortNote(), false);
        return isWhole;
    } catch (const Error& error) {
        m_handles = standing;
        emit m_editor.noted(sentence(error.message()), true);
        return false;
    }
}

void LineEditor::endMove(bool keep)
{
    if (m_move && !keep) {
        if (chosenLine() && !m_handlesBefore.empty())
            m_handles[m_chosen] = m_handlesBefore;
        m_move->cancel();
    }
    m_move.reset();
    m_editor.setShaping(false);
}

void LineEditor::addHandle(Value x)
{
    if (!chosenLine())
        return;
    std::vector<double>& own = m_handles[m_chosen];
    const std::size_t span = std::min<std::size_t>(m_handle, own.size() - 2);
    const double at = x.value_or((own[span] + own[span + 1]) / 2);
    const auto next = std::ranges::lower_bound(own, at);
    // Two handles between the same two stations could not be moved apart.
    const auto hasStation = [&](double from, double to) {
        return std::ranges::any_of(chosenLine()->places,
                                   [&](const Vec3& place) { return place.x() > from && place.x() < to; });
    };
    const double room = 0.01 * (own.back() - own.front());
    if (next == own.begin() || next == own.end() || *next - at < room || at - *std::prev(next) < room ||
        !hasStation(*std::prev(next), *next)) {
        emit m_editor.noted(tr("There is no room for a handle there. Insert a station first."), true);
        return;
    }
    m_handle = static_cast<int>(next - own.begin());
    own.insert(next, at);
    emit changed();
}

bool LineEditor::canRemoveHandle() const
{
    return chosenLine() && m_handle > 0 && m_handle + 1 < std::ssize(m_handles[m_chosen]);
}

void LineEditor::removeHandle()
{
    if (!canRemoveHandle())
        return;
    m_handles[m_chosen].erase(m_handles[m_chosen].begin() + m_handle);
    m_handle = std::min(m_handle, handleCount(m_chosen) - 1);
    emit changed();
}

void LineEditor::fairLine()
{
    double greatest = 0;
    if (chosenLine() && m_editor.tryEdit(tr("Fair the line"), [&](Offsets& offsets) {
            greatest = fairThroughHandles(offsets, m_chosen, m_handles[m_chosen]);
        }))
        emit m_editor.noted(
            Text::tr("The largest move was %1.").arg(m_editor.units().text(Quantity::Length, greatest)),
            false);
}

} // namespace evolute
