#pragma once

#include "core/hull/lines_plan.h"
#include "ui/hull/chosen_ship.h"
#include "ui/hull/live_verdict.h"

namespace evolute {

class Plot;
class Readouts;

/// Shows the ship's main figures and GZ curve against those from before the latest edit began, or of
/// another variant.
class Comparison : public QObject {
    Q_OBJECT

public:
    Comparison(Document& document, Results& results, Readouts& figures, Plot& plot);

    /// While held, the earlier ship stays the same through any number of edits.
    void setHeld(bool held) { m_held = held; }
    /// Compares with the variant of this index; −1 goes back to the latest edit.
    void setVariant(int index);

    ChosenShip& ship() { return m_ship; }
    void showFigures();
    void showCurves();
    void judge() { m_verdict.judge(m_ship.stability()); }

signals:
    /// The lines of the variant that is compared with, if one is.
    void comparedPlanChanged(const std::optional<evolute::LinesPlan>& plan);

private:
    struct Earlier {
        Results::Upright upright;
        RightingCurve curve;
        std::optional<LinesPlan> plan;
    };

    void forgetEarlier();
    void findEarlier();

    Document& m_document;
    ChosenShip m_ship;
    Readouts& m_figures;
    Plot& m_plot;
    Worker m_worker;
    LiveVerdict m_verdict;
    Variant m_variant; ///< Without a ship, if the comparison is with the latest edit.
    bool m_held = false;
    std::optional<Project> m_before;
    std::optional<int> m_foundFor; ///< The loading condition in which it has been asked for.
    std::optional<Earlier> m_earlier;
};

} // namespace evolute
