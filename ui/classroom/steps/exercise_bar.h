#pragma once

#include "core/classroom/posed_step.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QLineEdit;

namespace evolute {

/// Asks a step's question, checks the answer, and shows the working. It is hidden while there is none.
class ExerciseBar : public QWidget {
    Q_OBJECT

public:
    ExerciseBar();

    void pose(const std::optional<PosedStep>& posed);
    const std::optional<PosedStep>& posed() const { return m_posed; }
    bool isOpen() const { return m_isOpen; }
    /// Shows the answer and the working.
    void reveal(bool wasRight = false);

signals:
    void revealed();
    void newFiguresWanted();

private:
    void judge(bool isRight);
    void checkNumber();

    std::optional<PosedStep> m_posed;
    bool m_isOpen = false;
    QLabel* m_question;
    QWidget* m_answers;
    QHBoxLayout* m_choices;
    QLineEdit* m_number;
    QLabel* m_unit;
    QWidget* m_check;
    QWidget* m_again;
    QLabel* m_verdict;
};

} // namespace evolute
