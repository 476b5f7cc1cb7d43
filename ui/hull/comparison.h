#pragma once

#include "ui/hull/chosen_ship.h"

namespace evolute {

class Plot;
class Readouts;

/// Shows the ship's main figures and GZ curve against those from before the latest edit began.
class Comparison : public QObject {
    Q_OBJECT

public:
    Comparison(Document& document, Results& results, Readouts& figures, Plot& plot);

    /// While held, the earlier ship stays the same through any number of edits.
    void setHeld(bool held) { m_held = held; }
    ChosenShip& ship() { return m_ship; }
    void showFigures();
    void showCurves();

private:
    struct Earlier {
        Results::Upright upright;
        RightingCurve curve;
    };

    void findEarlier();

    Document& m_document;
    ChosenShip m_ship;
    Readouts& m_figures;
    Plot& m_plot;
    Worker m_worker;
    bool m_held = false;
    std::optional<Project> m_before;
    std::optional<int> m_foundFor; ///< The loading condition in which it has been asked for.
    std::optional<Earlier> m_earlier;
};

} // namespace evolute
