#pragma once

#include "ui/document/page.h"
#include "ui/widgets/plots/plot_content.h"

class QLabel;

namespace evolute {

class ControlColumn;
class NumberField;
class Panel;
class Plot;
class Readouts;
class ResultView;
class ValueSlider;

/// The hydrostatic table, curves of form, sectional areas, Bonjean curves and cross curves.
class HydrostaticsPage : public Page {
    Q_OBJECT

public:
    HydrostaticsPage(Document& document, Results& results);

private:
    /// One tab: its plots and table, and how to calculate them.
    struct Content {
        std::vector<PlotContent> plots;
        ResultTable table;
        Warnings notes;
    };
    struct Request;
    struct Tab {
        QWidget* widget;
        std::vector<Plot*> plots;
        ResultView* table;
        Content (*calculate)(const Request&, const Cancellation&);
        bool followsDraft;
    };

    static Content formContent(const Request& request, const Cancellation& cancellation);
    static Content tableContent(const Request& request, const Cancellation& cancellation);
    static Content sectionContent(const Request& request, const Cancellation& cancellation);
    static Content bonjeanContent(const Request& request, const Cancellation& cancellation);
    static Content crossCurveContent(const Request& request, const Cancellation& cancellation);

    ControlColumn* makeControls();
    void makeTabs();
    const Tab& currentTab() const;
    double draft() const;
    void setDraft(double draft);
    void showDraft();
    void calculateTab();
    void showContent(const Tab& tab, Content content);
    void showProblem(const QString& problem);

    Worker m_worker;
    Value m_draft; ///< Empty: the design draught.
    ValueSlider* m_draftSlider;
    ValueSlider* m_trim;
    NumberField* m_first;
    NumberField* m_last;
    NumberField* m_step;
    QLabel* m_notes;
    QLabel* m_draftWarning;
    Readouts* m_figures;
    Panel* m_panel = nullptr;
    std::vector<Tab> m_tabs;
};

} // namespace evolute
