#pragma once

#include "ui/document/results.h"
#include "ui/hull/offset_editor.h"

#include <QWidget>

class QHBoxLayout;

namespace evolute {

/// The strip of tools over the drawings of the Hull page.
class ShapingTools : public QWidget {
    Q_OBJECT

public:
    ShapingTools(Document& document, Results& results, OffsetEditor& editor);

    /// Puts a widget at the right-hand end.
    void addAtEnd(QWidget* widget);

signals:
    void combToggled(bool shown);

private:
    void addReshaping(Document& document, Results& results);
    void addDragTools();
    void addLockNote();

    OffsetEditor& m_editor;
    QHBoxLayout* m_row;
};

} // namespace evolute
