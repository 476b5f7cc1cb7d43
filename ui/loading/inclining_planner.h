#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evolute {

class NumberField;

/// What weight and pendulum give a wanted heel, and GM from a timed roll.
class IncliningPlanner : public QWidget {
    Q_OBJECT

public:
    IncliningPlanner(Document& document, Results& results);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();

    Document& m_document;
    Results& m_results;
    NumberField* m_displacement;
    NumberField* m_gm;
    NumberField* m_lever;
    NumberField* m_heel;
    NumberField* m_deflection;
    QLabel* m_plan;
    QComboBox* m_kind;
    NumberField* m_breadth;
    NumberField* m_period;
    QLabel* m_rollGm;
};

} // namespace evolute
