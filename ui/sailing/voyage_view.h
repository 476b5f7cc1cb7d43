#pragma once

#include "ui/sailing/voyage_study.h"

#include <QWidget>

class QLabel;

namespace evolute {

class Panel;
class Plot;
class Readouts;
class ResultView;
class SeaChart;

/// The chart with its time slider, and how the voyages went.
class VoyageView : public QWidget {
    Q_OBJECT

public:
    explicit VoyageView(VoyageStudy& study);

private:
    void addTools();
    QWidget* makeClock();
    void showFigures();
    void showDetails();

    VoyageStudy& m_study;
    Readouts* m_figures;
    SeaChart* m_chart;
    Plot* m_speeds;
    ResultView* m_track;
    ResultView* m_starts;
    Panel* m_panel;
    QLabel* m_ending;
    QLabel* m_notes;
};

} // namespace evolute
