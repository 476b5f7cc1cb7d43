#pragma once

#include "ui/document/results.h"
#include "ui/hull/offset_editor.h"

#include <QWidget>

namespace evolute {

class NumberField;

/// The figures at the design draught. Typing one reshapes the hull to it, and a lock holds it.
class TargetsView : public QWidget {
    Q_OBJECT

public:
    TargetsView(Document& document, Results& results, OffsetEditor& editor);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showFigures();
    /// Releases a lock whose figure has been changed by an edit that does not heed it.
    void checkLocks();
    void aimAt(std::size_t figure, double value);

    Document& m_document;
    Results& m_results;
    OffsetEditor& m_editor;
    Worker m_worker;
    std::array<NumberField*, targetFigures.size()> m_fields{};
    Targets m_held;    ///< The values of the locked figures.
    Targets m_pending; ///< Typed, and not yet met.
};

} // namespace evolute
