#pragma once

#include "core/classroom/lesson.h"
#include "core/classroom/tableau.h"

namespace evolute {

/// A step with its lots drawn, its texts filled in, and its answer worked out.
struct PosedStep {
    LessonStep step;
    Tableau tableau;
    Column asked;
    double answer = 0;
    double tolerance = 0;           ///< At least the last digit that is shown.
    std::optional<Tableau> outcome; ///< The next step's, if that comes with the answer.

    bool asksNumber() const { return step.exercise && step.exercise->choices.isEmpty(); }
    bool accepts(double value) const { return std::abs(value - answer) <= tolerance * (1 + 1e-9); }
    /// The number with its unit, or the right choice.
    QString answerText() const;
};

/// What a lot must be, as words that follow "must be"; empty if it is so. Its key is an exhibitNumber().
QString wantedOf(const Exercise::Lot& lot);

/// The same seed gives the same figures on every machine. Throws, naming the step, if the body does not float
/// or a key is not one of its figures.
PosedStep posedStep(const Lesson& lesson, int index, unsigned seed, const std::shared_ptr<const Hull>& hull,
                    UnitSystem system);

} // namespace evolute
