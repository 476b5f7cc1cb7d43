#pragma once

#include "ui/hull/offset_editor.h"

#include <QList>

class QComboBox;
class QLabel;
class QToolButton;

namespace evolute {

class GridModel;
class TableView;

/// The two tables of offsets, the commands that change their structure, and the line of notes under them.
class OffsetTables : public QObject {
    Q_OBJECT

public:
    OffsetTables(OffsetEditor& editor, QWidget& page);

    /// The grid, then the points of one station.
    QList<QWidget*> views() const { return m_views; }
    QWidget* noteLine() const { return m_noteLine; }
    /// While the tables are not, the line of notes gives no hints about them.
    void setInSight(bool inSight);
    const QList<QAction*>& insertActions() const { return m_insert; }
    const QList<QAction*>& deleteActions() const { return m_delete; }

private:
    QWidget* makePointsView();
    QWidget* makeNoteLine();
    void makeActions();
    std::set<int> selectedStations() const;
    std::set<int> selectedWaterlines() const;
    const SuspectOffset* currentSuspect() const;
    void showState();
    void showNote();

    OffsetEditor& m_editor;
    QWidget& m_page;
    bool m_isInSight = true;
    GridModel* m_gridModel;
    TableView* m_grid;
    QComboBox* m_station;
    QList<QWidget*> m_views;
    QWidget* m_noteLine = nullptr;
    QLabel* m_note;
    QToolButton* m_suspectButton;
    QString m_message;
    bool m_isProblem = false;
    QList<QAction*> m_insert;
    QList<QAction*> m_delete;
};

} // namespace evolute
