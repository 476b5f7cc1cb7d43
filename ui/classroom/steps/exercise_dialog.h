#pragma once

#include "core/classroom/lesson.h"

class QWidget;

namespace evolute {

class Stage;

/// Lets a teacher write, change or clear the exercise of the step at `index`. False if they gave up.
bool askForExercise(QWidget& parent, const Stage& stage, Lesson& lesson, int index);

} // namespace evolute
