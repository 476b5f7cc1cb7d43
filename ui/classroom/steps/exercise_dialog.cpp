#include "ui/classroom/steps/exercise_dialog.h"

#include "core/base/text.h"
#include "core/classroom/posed_step.h"
#include "core/numerics/steps.h"
#include "ui/classroom/stage.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <list>

namespace evolute {

namespace {

QPlainTextEdit* addTextBox(FormDialog& dialog, const QString& name, const QString& hint, const QString& text)
{
    auto* box = new QPlainTextEdit(text);
    box->setAccessibleName(name);
    box->setPlaceholderText(hint);
    box->setTabChangesFocus(true);
    box->setFixedSize(dialog.fontMetrics().horizontalAdvance('0') * 84,
                      dialog.fontMetrics().height() * 3 + 10);
    dialog.add(box);
    return box;
}

QString choicesText(const Exercise& exercise)
{
    QStringList lines = exercise.choices;
    if (!lines.isEmpty())
        lines[exercise.right].prepend("* ");
    return lines.join('\n');
}

void readChoices(Exercise& exercise, const QString& text)
{
    int marked = 0;
    for (const QString& line : text.split('\n')) {
        const bool isRight = line.trimmed().startsWith('*');
        marked += isRight ? 1 : 0;
        if (isRight)
            exercise.right = static_cast<int>(exercise.choices.size());
        if (!line.trimmed().isEmpty())
            exercise.choices << line.trimmed().mid(isRight ? 1 : 0).trimmed();
    }
    if (exercise.choices.size() < 2 || marked != 1)
        throw Error(Text::tr("give two choices or more, with a star before the right one"));
}

/// A row for one number that is drawn by lot.
struct LotFields {
    LotFields(FormDialog& dialog, const std::vector<ResultTable::Figure>& figures, const Exhibit& exhibit,
              const Exercise::Lot& lot)
    {
        keys->addItem(Text::tr("Vary nothing"));
        for (const ResultTable::Figure& figure : figures)
            if (const ExhibitNumber* number = exhibitNumber(figure.column.key);
                number && figure.value == exhibit.*number->member)
                keys->addItem(
                    Units::standard().heading(figure.column.title, figure.column.quantity == Quantity::Percent
                                                                       ? Quantity::Ratio
                                                                       : figure.column.quantity),
                    figure.column.key);
        if (!lot.key.isEmpty() && keys->findData(lot.key) < 0)
            keys->addItem(lot.key, lot.key);
        keys->setCurrentIndex(std::max(keys->findData(lot.key), 0));
        keys->setAccessibleName(Text::tr("Vary with the seed"));
        keys->setToolTip(keys->accessibleName());
        const std::array titles{Text::tr("From"), Text::tr("To"), Text::tr("Step")};
        for (std::size_t k = 0; k < fields.size(); ++k) {
            fields[k] = new NumberField({"lot", titles[k], Quantity::Plain});
            fields[k]->setUnitRoom({});
            fields[k]->setValue(std::array{lot.least, lot.most, lot.step}[k], Units::standard());
            fields[k]->setEnabled(keys->currentIndex() > 0);
        }
        dialog.add(inRow({keys, fields[0], fields[1], fields[2]}));
        QObject::connect(keys, &QComboBox::currentIndexChanged, keys, [this, exhibit] {
            const ExhibitNumber* number = exhibitNumber(keys->currentData().toString());
            const double value = number ? exhibit.*number->member / number->unit : 0;
            const double step = roundStep(std::max(std::abs(value), 0.1) / 50);
            const std::array values{value - 4 * step, value + 4 * step, step};
            for (std::size_t k = 0; k < fields.size(); ++k) {
                fields[k]->setEnabled(number != nullptr);
                fields[k]->setValue(roundToDigits(values[k], 6), Units::standard());
            }
        });
    }

    void addTo(std::vector<Exercise::Lot>& lots) const
    {
        const QString key = keys->currentData().toString();
        std::erase_if(lots, [&](const Exercise::Lot& lot) { return lot.key == key; });
        if (exhibitNumber(key)) {
            lots.push_back({key, *fields[0]->value(), *fields[1]->value(), *fields[2]->value()});
            if (const QString wanted = wantedOf(lots.back()); !wanted.isEmpty())
                throw Error(wanted);
        }
        std::ranges::sort(lots, {}, &Exercise::Lot::key);
    }

    QComboBox* keys = new QComboBox;
    std::array<NumberField*, 3> fields{};
};

} // namespace

bool askForExercise(QWidget& parent, const Stage& stage, Lesson& lesson, int index)
{
    const Exercise before = lesson.steps[index].exercise.value_or(Exercise());
    const std::vector<ResultTable::Figure> figures =
        Tableau(lesson.steps[index].exhibit, stage.sharedHull(), stage.project().units).figures();
    auto* answers = new QComboBox;
    answers->addItem(Text::tr("One of the choices"));
    QStringList keys;
    for (const ResultTable::Figure& figure : figures) {
        answers->addItem(figure.column.title, figure.column.key);
        keys << QString('{' + figure.column.key + "} " + figure.column.title).replace(' ', QChar::Nbsp);
    }
    answers->setCurrentIndex(
        before.choices.isEmpty()
            ? std::max(answers->findData(before.figure.isEmpty() ? "gm0" : before.figure), 1)
            : 0);

    FormDialog dialog(parent, Text::tr("Exercise"),
                      Text::tr("In the texts, these stand for the step's figures: %1").arg(keys.join(",  ")));
    const QPlainTextEdit* question =
        addTextBox(dialog, Text::tr("Question"), Text::tr("The question. Leave it empty for no exercise"),
                   before.question);
    dialog.addRow(Text::tr("The answer is"), answers);
    QPlainTextEdit* choices =
        addTextBox(dialog, Text::tr("Choices"),
                   Text::tr("A choice on each line, with a star before the right one"), choicesText(before));
    NumberField& tolerance = dialog.addField({"tolerance", Text::tr("Tolerance"), Quantity::Percent},
                                             before.tolerance, stage.units());
    tolerance.setCheck([](double value) {
        if (value < 0 || value > 1)
            throw Error(Text::tr("it must lie between %1 and %2").arg("0", "100 %"));
    });
    const auto suitAnswer = [&] {
        choices->setEnabled(answers->currentIndex() == 0);
        tolerance.setEnabled(answers->currentIndex() > 0);
    };
    suitAnswer();
    QObject::connect(answers, &QComboBox::currentIndexChanged, answers, suitAnswer);
    const QPlainTextEdit* working = addTextBox(
        dialog, Text::tr("Working"), Text::tr("The working, which is shown afterwards"), before.working);
    auto* showsNext = new QCheckBox(Text::tr("Show the next step's view with the answer"));
    showsNext->setChecked(before.showsNext);
    dialog.add(showsNext);
    std::list<LotFields> rows;
    for (std::size_t k = 0; k < std::max<std::size_t>(before.lots.size(), 2); ++k)
        rows.emplace_back(dialog, figures, lesson.steps[index].exhibit,
                          k < before.lots.size() ? before.lots[k] : Exercise::Lot());

    return dialog.run([&] {
        Lesson changed = lesson;
        Exercise& exercise =
            changed.steps[index].exercise.emplace(Exercise{.question = question->toPlainText().trimmed(),
                                                           .figure = answers->currentData().toString(),
                                                           .working = working->toPlainText().trimmed(),
                                                           .showsNext = showsNext->isChecked()});
        for (const LotFields& row : rows)
            row.addTo(exercise.lots);
        if (exercise.question.isEmpty())
            changed.steps[index].exercise.reset();
        else if (exercise.figure.isEmpty())
            readChoices(exercise, choices->toPlainText());
        else
            exercise.tolerance = *tolerance.value();
        posedStep(changed, index, 1, stage.sharedHull(), stage.project().units); // says what is wrong with it
        lesson = changed;
    });
}

} // namespace evolute
