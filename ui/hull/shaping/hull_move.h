#pragma once

#include "core/hydrostatics/targets.h"
#include "ui/document/document.h"

namespace evolute {

/// One gesture that shapes the hull. Each step of it starts from the hull as it was, and all are one undo
/// step. The figures that are locked are held.
class HullMove {
public:
    /// The locks leave the hull alone at `x`, where the user is working.
    HullMove(Document& document, QString name, const Locks& locks, Value x, Gesture gesture = newGesture());

    const Offsets& before() const { return m_before.offsets; }
    /// Throws, and changes nothing, if `change` does or if a lock cannot hold. Returns a sentence on what the
    /// locks did, if anything.
    QString apply(const std::function<void(Offsets&)>& change);
    void cancel();

private:
    Document* m_document;
    QString m_name;
    HullShape m_before;
    Locks m_locks;
    Value m_x;
    Gesture m_gesture;
    std::optional<Reshaper> m_reshaper;
};

/// For the line under the table, when a move has stopped short.
QString stoppedShortNote();

} // namespace evolute
