#pragma once

#include "core/classroom/lesson.h"

namespace evolute {

/// A lesson as JSON, in which each step gives only what differs from the one before.
QByteArray lessonText(const Lesson& lesson);

/// Throws, naming the place, if it is no lesson.
Lesson parseLesson(const QByteArray& bytes);
Lesson loadLesson(const QString& path);

/// Whether it is meant as a lesson, even if it has a fault.
bool isLessonFile(const QString& path);

/// What the command line calls a lesson that comes with the program.
QString readyLessonName(const QString& path);

/// The paths of those that come with the program, in the order of a course.
QStringList readyLessonPaths();

} // namespace evolute
