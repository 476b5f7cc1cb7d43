#pragma once

#include "core/hull/offset_edits.h"
#include "core/hull/shaping/soft_drag.h"
#include "core/hull/suspect_offsets.h"
#include "ui/document/document.h"
#include "ui/hull/shaping/hull_move.h"

namespace evolute {

/// What the tables and drawings of the Hull page share: the selection, and the one way to edit offsets.
class OffsetEditor : public QObject {
    Q_OBJECT

public:
    OffsetEditor(Document& document, QObject* parent);

    const Offsets& offsets() const { return m_document.project().hull.offsets; }
    const OffsetPoint& point(PointRef ref) const { return offsets().stations[ref.station].points[ref.point]; }
    const Units& units() const { return m_document.units(); }

    /// Makes one undo step, unless `change` throws or leaves offsets that are no hull; then this throws.
    void edit(const QString& name, const std::function<void(Offsets&)>& change,
              Gesture gesture = Gesture::None);
    /// The same, but a refusal goes to the note under the table. Returns whether the edit was made.
    bool tryEdit(const QString& name, const std::function<void(Offsets&)>& change,
                 Gesture gesture = Gesture::None);

    /// How drags behave. It is no part of the project.
    struct Tools {
        bool isSoft = false;
        double reach = 0.25; ///< As a share of the hull's length.
        bool snaps = false;
        Locks locks;
    };
    static constexpr double leastReach = 0.03;
    const Tools& tools() const { return m_tools; }
    void setTools(const Tools& tools);
    /// The share of a drag that each point takes; empty unless the drag is soft.
    const std::map<PointRef, double>& weights() const;
    /// A few hundred of those, evenly chosen.
    const std::vector<std::pair<PointRef, double>>& shownWeights() const;

    /// A drag of the selected points. Each dragBy() is from where they were when it began.
    void beginDrag(const QString& name, Gesture gesture = newGesture());
    /// The arguments are those of movePoints(). Returns whether the whole move was made; if not, a note says
    /// why.
    bool dragBy(const Vec2& by, bool free, double precision);
    void endDrag(bool keep = true);
    bool isDraggingSoftly() const { return m_move && m_tools.isSoft; }
    /// While a drag of any kind goes on, suspect offsets are not looked for.
    void setShaping(bool shaping);
    HullMove makeMove(const QString& name, Value x, Gesture gesture = newGesture())
    {
        return {m_document, name, m_tools.locks, x, gesture};
    }
    /// A whole move in one step, which the locks make up for. Throws if it cannot be made.
    void reshape(const QString& name, const std::function<void(Offsets&)>& change, Value x = {});
    double designDraft() const { return m_document.project().designDraft; }

    const std::set<PointRef>& selected() const { return m_selected; }
    /// The station whose points are listed, and whose comb is drawn.
    int station() const { return m_station; }
    /// `source` is passed on, so that the view that made the choice need not follow it.
    void select(std::set<PointRef> points, int station, const QObject* source = nullptr);

    const std::vector<SuspectOffset>& suspects() const { return m_suspects; }
    const SuspectOffset* suspectAt(PointRef ref) const;
    QString describe(const SuspectOffset& suspect) const;

signals:
    void offsetsChanged();
    void toolsChanged();
    void selectionChanged(const QObject* source);
    /// A sentence for the line under the table; empty to clear it.
    void noted(const QString& message, bool isProblem);

private:
    void follow();

    Document& m_document;
    Offsets m_seen;
    Units m_seenUnits;
    std::set<PointRef> m_selected;
    int m_station = 0;
    std::vector<SuspectOffset> m_suspects;
    bool m_isShaping = false;
    Tools m_tools;
    std::optional<HullMove> m_move;
    std::function<void()> m_repeatDrag;
    mutable std::optional<std::map<PointRef, double>> m_weights;
    mutable std::vector<std::pair<PointRef, double>> m_shownWeights;
};

} // namespace evolute
