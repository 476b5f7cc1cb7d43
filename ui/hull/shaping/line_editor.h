#pragma once

#include "core/hull/shaping/line_handles.h"
#include "ui/hull/offset_editor.h"

namespace evolute {

/// What the drawings and the table of the long lines share: the lines, their handles, and the choice among
/// them.
class LineEditor : public QObject {
    Q_OBJECT

public:
    explicit LineEditor(Document& document, OffsetEditor& editor);

    OffsetEditor& offsetEditor() const { return m_editor; }
    /// While it is, the drawings show handles in place of offsets.
    bool isActive() const { return m_active; }
    void setActive(bool active);

    /// Empty while it is not active.
    const std::vector<LongLine>& lines() const { return m_lines; }
    /// Those that the user can take. A stem head that is a mere point goes with the sheer.
    int handleCount(int line) const;
    Vec3 placeOf(int line, int handle) const { return m_lines[line].at(m_handles[line][handle]); }

    /// Among the lines, or beyond them for the transom and the figures of the sections.
    int chosen() const { return m_chosen; }
    int chosenHandle() const { return m_handle; }
    const LongLine* chosenLine() const
    {
        return m_chosen < std::ssize(m_lines) ? &m_lines[m_chosen] : nullptr;
    }
    int transomIndex() const { return static_cast<int>(m_lines.size()); }
    void choose(int line, int handle = 0);

    /// A drag of the chosen handle, or of the transom's. Each moveBy() is from where it was when the drag
    /// began.
    void beginMove(Gesture gesture = newGesture());
    /// Returns whether the whole move was made; if not, a note says why.
    bool moveBy(const Vec3& by);
    void endMove(bool keep = true);
    bool isMoving() const { return m_move.has_value(); }

    /// On the chosen line; without `x`, halfway to the next.
    void addHandle(Value x = {});
    bool canRemoveHandle() const;
    void removeHandle();
    void fairLine();

signals:
    void changed();

private:
    void follow();

    OffsetEditor& m_editor;
    bool m_active = false;
    bool m_endsInPoint = false;
    std::vector<LongLine> m_lines;
    std::vector<std::vector<double>> m_handles;
    int m_chosen = 0;
    int m_handle = 0;
    std::optional<HullMove> m_move;
    std::vector<LongLine> m_linesBefore;
    std::vector<double> m_handlesBefore;
    Vec3 m_from = Vec3::Zero();
};

} // namespace evolute
