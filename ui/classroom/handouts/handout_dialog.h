#pragma once

#include "core/classroom/lesson.h"

class QWidget;

namespace evolute {

class Stage;

/// Asks for the kind of hand-out, its seed and its file, and writes it. A film is of the step at `index`.
void exportHandout(QWidget& parent, const Stage& stage, const Lesson& lesson, int index, unsigned seed);

/// Gives a view the action that saves a sweep of the stage as an animation.
void addFilmAction(QWidget& view, const Stage& stage);

} // namespace evolute
