#pragma once

#include "core/classroom/integration_lesson.h"
#include "ui/classroom/stage.h"

#include <QWidget>

class QLabel;

namespace evolute {

class Panel;
class Plot;
class Readouts;
class ResultView;

/// A rule of integration drawn on a waterline, with its working, its results and its errors.
class IntegrationPanels : public QWidget {
    Q_OBJECT

public:
    explicit IntegrationPanels(Stage& stage);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void follow();

    Stage& m_stage;
    Plot* m_drawing;
    Readouts* m_figures;
    ResultView* m_working;
    QLabel* m_formula;
    Plot* m_errors;
};

} // namespace evolute
