#include "ui/classroom/steps/exercise_bar.h"

#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace evolute {

ExerciseBar::ExerciseBar()
    : m_question(wrappedLabel({})), m_answers(new QWidget), m_choices(new QHBoxLayout),
      m_number(new QLineEdit), m_unit(plainLabel({})), m_verdict(wrappedLabel({}))
{
    m_question->setObjectName("question");
    m_verdict->setObjectName("verdict");
    m_number->setAccessibleName(tr("Answer"));
    m_number->setPlaceholderText(tr("Answer"));
    m_number->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    const auto button = [this](const QString& text, const std::function<void()>& run) {
        auto* made = new QPushButton(text);
        connect(made, &QPushButton::clicked, this, run);
        return made;
    };
    m_check = button(tr("Check"), [this] { checkNumber(); });
    m_again = button(tr("New figures"), [this] { emit newFiguresWanted(); });
    connect(m_number, &QLineEdit::returnPressed, this, &ExerciseBar::checkNumber);

    auto* answers = new QHBoxLayout(m_answers);
    answers->setContentsMargins({});
    answers->addLayout(m_choices);
    for (QWidget* part : std::initializer_list<QWidget*>{
             m_number, m_unit, m_check, button(tr("Show the working"), [this] { reveal(); })})
        answers->addWidget(part);
    m_answers->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout;
    row->addWidget(m_answers);
    row->addWidget(m_verdict, 1);
    row->addWidget(m_again, 0, Qt::AlignBottom);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    rows->addWidget(m_question);
    rows->addLayout(row);
    hide();
}

void ExerciseBar::pose(const std::optional<PosedStep>& posed)
{
    m_posed = posed;
    m_isOpen = posed && posed->step.exercise;
    setVisible(m_isOpen);
    if (!m_isOpen)
        return;
    const Exercise& exercise = *posed->step.exercise;
    m_question->setText(exercise.question);
    while (const std::unique_ptr<QLayoutItem> item{m_choices->takeAt(0)})
        delete item->widget();
    for (int i = 0; i < exercise.choices.size(); ++i) {
        auto* choice = new QPushButton(QString(exercise.choices[i]).replace('&', "&&"));
        choice->setToolTip("<p>" + exercise.choices[i].toHtmlEscaped());
        choice->setMinimumWidth(40); // so that long choices cannot widen the window
        m_choices->addWidget(choice);
        connect(choice, &QPushButton::clicked, this,
                [this, isRight = i == exercise.right] { judge(isRight); });
    }
    for (QWidget* part : std::initializer_list<QWidget*>{m_number, m_unit, m_check})
        part->setVisible(posed->asksNumber());
    m_number->clear();
    m_unit->setText(posed->tableau.units().symbol(posed->asked.quantity));
    m_again->setVisible(!exercise.lots.empty());
    m_answers->show();
    m_verdict->clear();
}

void ExerciseBar::checkNumber()
{
    try {
        judge(m_posed->accepts(
            parseTyped(m_number->text(), m_posed->asked.quantity, m_posed->tableau.units())));
    } catch (const Error&) {
        m_verdict->setText(tr("Type a number."));
        setStyleProperty(*m_verdict, "role", "warning");
    }
}

void ExerciseBar::judge(bool isRight)
{
    if (isRight)
        return reveal(true);
    m_verdict->setText(tr("That is not right. Try again, or show the working."));
    setStyleProperty(*m_verdict, "role", "error");
}

void ExerciseBar::reveal(bool wasRight)
{
    m_isOpen = false;
    parentWidget()->setFocus();
    m_answers->hide();
    m_verdict->setText((wasRight ? tr("Right: %1. %2") : tr("The answer: %1. %2"))
                           .arg(m_posed->answerText(), m_posed->step.exercise->working));
    setStyleProperty(*m_verdict, "role", wasRight ? "good" : "");
    emit revealed();
}

} // namespace evolute
