#pragma once

#include "ui/sailing/polar_study.h"

#include <QWidget>

class QLabel;

namespace evolute {

class Plot;
class Readouts;
class ResultView;

/// The polar, and all that is known of its picked point.
class PolarView : public QWidget {
    Q_OBJECT

public:
    explicit PolarView(PolarStudy& study);

private:
    QString withoutBoat() const;
    void showFigures();
    void showRecovery();
    void showResistance();

    PolarStudy& m_study;
    Readouts* m_figures;
    ResultView* m_table;
    Plot* m_recovery;
    Plot* m_resistance;
    Plot* m_coefficients;
    Plot* m_foils;
    QLabel* m_notes;
};

} // namespace evolute
