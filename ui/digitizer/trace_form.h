#pragma once

#include "core/base/error.h"
#include "ui/digitizer/scan_editor.h"
#include "ui/widgets/plots/plot_content.h"
#include "ui/widgets/tables/readouts.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace evolute {

class Panel;
class Plot;
class ResultView;
class TraceFields;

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
        std::vector<Readouts::Item> verdict;
        Warnings warnings;
    };

    QLayout* makeChooser();
    void refresh();
    void offerViews();
    Outcome outcomeOf(const Trace& trace) const;
    Outcome curveOutcome(const Trace& trace) const;
    Outcome bookletOutcome(const Trace& trace) const;

    ScanEditor& m_editor;
    QComboBox* m_traces;
    QComboBox* m_kind;
    QPushButton* m_delete;
    QLineEdit* m_name;
    TraceFields* m_fields;
    Readouts* m_verdict;
    QLabel* m_problem;
    ResultView* m_figures;
    ResultView* m_table;
    Plot* m_plot;
    Panel* m_results;
    std::optional<Trace::Kind> m_offeredFor;
};

} // namespace evolute
