#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evolute {

class ControlColumn;
class Panel;
class Plot;
class Readouts;
class RecordTable;
class ResultView;

/// The inclining test: its form, and the plot and results that follow it as it is filled in.
class IncliningView : public QWidget {
    Q_OBJECT

public:
    IncliningView(Document& document, Results& results);

protected:
    void showEvent(QShowEvent* event) override;

private:
    ControlColumn* makeControls();
    Panel* makeForm();
    Panel* makeOutcome();
    void followForm();
    void follow();

    Document& m_document;
    Results& m_results;
    std::array<RecordTable*, 4> m_tables; ///< By TestRowError::List.
    QComboBox* m_source;
    QWidget* m_typed = nullptr;
    QLabel* m_draftAtF;
    Plot* m_plot;
    ResultView* m_summary;
    QLabel* m_notes;
    Readouts* m_figures;
    Readouts* m_lightship;
    QAction* m_leaveOut;
    QAction* m_adopt;
    std::vector<Reading> m_readings;
    std::optional<Weight> m_found;
};

} // namespace evolute
