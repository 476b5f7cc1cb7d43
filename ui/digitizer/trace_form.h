#pragma once

#include "core/base/error.h"
#include "ui/digitizer/scan_editor.h"
#include "ui/widgets/plots/plot_content.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace evolute {

class NumberField;
class Panel;
class Plot;
class ResultView;

/// The traces of a scan, what each is, and its results.
class TraceForm : public QWidget {
    Q_OBJECT

public:
    explicit TraceForm(ScanEditor& editor);

private:
    struct Outcome {
        ResultTable figures;
        ResultTable table;
        std::optional<PlotContent> plot;
        Warnings warnings;
    };

    QLayout* makeChooser();
    QWidget* makeCurveFields();
    QWidget* makeStationFields();
    void refresh();
    Outcome outcomeOf(const Trace& trace) const;
    Outcome curveOutcome(const Trace& trace) const;
    void makeHull();

    ScanEditor& m_editor;
    QComboBox* m_traces;
    QComboBox* m_kind;
    QPushButton* m_delete;
    QLineEdit* m_name;
    NumberField* m_gm;
    NumberField* m_kg;
    NumberField* m_from;
    NumberField* m_to;
    NumberField* m_position;
    QWidget* m_curveFields = nullptr;
    QWidget* m_stationFields = nullptr;
    QPushButton* m_compare;
    QLabel* m_problem;
    ResultView* m_figures;
    ResultView* m_table;
    Plot* m_plot;
    Panel* m_results;
};

} // namespace evolute
