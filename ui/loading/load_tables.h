#pragma once

#include "ui/loading/load_study.h"
#include "ui/widgets/panel.h"

class QComboBox;
class QLabel;

namespace evolute {

class RecordTable;
class ResultView;

/// The weights, the lightship and the tanks as tables to edit, with their totals and the sounding tables.
class LoadTables : public QObject {
    Q_OBJECT

public:
    LoadTables(LoadStudy& study, QObject* parent);

    Panel* panel() const { return m_panel; }

signals:
    void tankChosen(int tank);

private:
    RecordTable* makeWeights(bool isLightship);
    RecordTable* makeTanks();
    /// Takes a pasted table with headings. Returns whether it was one.
    bool takeTable(const QString& text, bool isLightship);
    void addMeshTank();
    void follow();
    void showSoundings();

    LoadStudy& m_study;
    RecordTable* m_weights;
    RecordTable* m_lightship;
    RecordTable* m_tanks;
    QLabel* m_weightSum;
    QLabel* m_lightshipSum;
    QComboBox* m_sounded;
    ResultView* m_soundings;
    ResultView* m_totals;
    Panel* m_panel = nullptr;
};

} // namespace evolute
