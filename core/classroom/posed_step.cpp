#include "core/classroom/posed_step.h"

#include "core/base/text.h"
#include "core/numerics/steps.h"

#include <QRegularExpression>

#include <random>

namespace evolute {

namespace {

using KeyedFigures = std::vector<ResultTable::Figure>;

const ResultTable::Figure& keyedFigure(const KeyedFigures& figures, const QString& key)
{
    QStringList keys;
    for (const ResultTable::Figure& figure : figures) {
        if (figure.column.key == key)
            return figure;
        keys << figure.column.key;
    }
    throw Error(Text::tr("“%1” is not one of %2").arg(key, keys.join(", ")));
}

/// A round number, as those that are given are, goes without its zeros.
QString briefText(const ResultTable::Figure& figure, const Units& units)
{
    const Quantity quantity = figure.column.quantity;
    QString text = units.text(quantity, figure.value);
    if (const double shown = units.toShown(quantity, figure.value.value_or(0));
        figure.value && std::abs(100 * shown - std::round(100 * shown)) < 1e-7) {
        QLocale locale;
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
        text.replace(units.number(quantity, figure.value),
                     locale.toString(std::round(100 * shown) / 100 + 0.0, 'g', 12));
    }
    return text.replace(' ', QChar::Nbsp);
}

QString filledIn(const QString& text, const KeyedFigures& figures, const Units& units)
{
    QString filled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(\{(\w+)\})").globalMatch(text)) {
        const ResultTable::Figure& figure = keyedFigure(figures, match.captured(1));
        filled += text.mid(done, match.capturedStart() - done) + briefText(figure, units);
        done = match.capturedEnd();
    }
    return filled + text.mid(done);
}

void drawLots(LessonStep& step, unsigned seed, unsigned index)
{
    // The engine and the seed sequence are fixed by the standard, as the distributions are not.
    std::seed_seq seeds{seed, index};
    std::mt19937 engine(seeds);
    for (const Exercise::Lot& lot : step.exercise->lots) {
        const ExhibitNumber* number = exhibitNumber(lot.key);
        if (!number)
            throw Error(Text::tr("“%1” cannot be varied").arg(lot.key));
        const std::vector<double> values = steps(lot.least, lot.step, lot.most);
        step.exhibit.*number->member = values[engine() % values.size()] * number->unit;
    }
}

} // namespace

QString wantedOf(const Exercise::Lot& lot)
{
    const ExhibitNumber& number = *exhibitNumber(lot.key);
    if (number.least <= lot.least && lot.least <= lot.most && lot.most <= number.most && lot.step > 0)
        return {};
    return Text::tr("a least value, a greatest and a positive step, from %1 to %2")
        .arg(number.least)
        .arg(number.most);
}

QString PosedStep::answerText() const
{
    return asksNumber() ? tableau.units().text(asked.quantity, answer)
                        : step.exercise->choices.value(step.exercise->right);
}

PosedStep posedStep(const Lesson& lesson, int index, unsigned seed, const std::shared_ptr<const Hull>& hull,
                    UnitSystem system)
{
    return withPlace(Text::tr("step %1").arg(index + 1), [&] {
        PosedStep posed{lesson.steps[index]};
        if (posed.step.exercise)
            drawLots(posed.step, seed, index);
        posed.tableau = Tableau(posed.step.exhibit, hull, system);
        if (!posed.step.exercise)
            return posed;
        Exercise& exercise = *posed.step.exercise;
        if (exercise.showsNext && index + 1 < std::ssize(lesson.steps))
            posed.outcome = Tableau(lesson.steps[index + 1].exhibit, hull, system);
        const KeyedFigures figures = posed.tableau.figures();
        const Units& units = posed.tableau.units();
        for (QString* text : {&exercise.question, &exercise.working})
            *text = filledIn(*text, figures, units);
        for (QString& choice : exercise.choices)
            choice = filledIn(choice, figures, units);
        if (posed.asksNumber()) {
            const ResultTable::Figure& figure = keyedFigure(figures, exercise.figure);
            if (!figure.value)
                throw Error(Text::tr("with these figures, “%1” does not exist").arg(exercise.figure));
            posed.asked = figure.column;
            posed.answer = *figure.value;
            posed.tolerance =
                std::max(exercise.tolerance * std::abs(posed.answer), units.lastDigit(posed.asked.quantity));
        }
        return posed;
    });
}

} // namespace evolute
