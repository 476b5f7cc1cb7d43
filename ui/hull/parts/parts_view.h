#pragma once

#include "ui/document/results.h"
#include "ui/hull/parts/part_editor.h"

#include <QWidget>

class QListWidget;
class QListWidgetItem;

namespace evolute {

/// The list of a ship's parts, beside the form of the chosen one.
class PartsView : public QWidget {
    Q_OBJECT

public:
    PartsView(PartEditor& editor, Results& results);

    /// One for each usual part, and one for a file.
    const QList<QAction*>& insertActions() const { return m_adding; }
    QAction* deleteAction() const { return m_delete; }

private:
    void makeAddActions();
    void add(const std::vector<Part>& parts);
    void showParts();
    void takeItem(const QListWidgetItem& item);

    PartEditor& m_editor;
    Results& m_results;
    QListWidget* m_list;
    QList<QAction*> m_adding;
    QAction* m_delete;
};

} // namespace evolute
