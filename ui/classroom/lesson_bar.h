#pragma once

#include "ui/classroom/lesson_shelf.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QMenu;
class QToolButton;

namespace evolute {

class CaptionEditor;
class ExerciseBar;
class Player;
class Stage;

/// Chooses a lesson, steps through its captions, and lets a teacher write their own.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    /// `present` gets a button at the bar's end.
    LessonBar(Stage& stage, Player& player, QAction* present);

    bool hasLesson() const { return m_lesson >= 0; }
    /// Goes a step on or back, and stops at either end. In a presentation, an open question is answered
    /// first.
    void step(int way);
    /// Puts a lesson file on the shelf, unless it is there, and begins it. Throws if it cannot be read.
    void openLesson(const QString& path);
    /// Leaves only what a class should see.
    void setPresenting(bool presenting);

private:
    QMenu* makeMenu();
    void addStepActions(QMenu& menu);
    void moveStep(int way);
    void listLessons();
    void goTo(int lesson, int step, bool moving = false);
    void showCaption();
    /// Asks for the step's caption and motion, and for the title if there is one to ask for.
    bool askForStep(const QString& heading, LessonStep& step, QString* title);
    void newLesson();
    /// Changes the open lesson, or a copy if it is a ready one. `change` returns the step to show, or none to
    /// give up.
    void changeLesson(const std::function<std::optional<int>(Lesson&)>& change);
    void keep(const std::function<void()>& store);

    Stage& m_stage;
    Player& m_player;
    Warnings m_problems;
    LessonShelf m_shelf{m_problems};
    int m_lesson = -1;
    int m_step = 0;
    unsigned m_seed = 1;
    QString m_stepProblem;
    bool m_presenting = false;
    QComboBox* m_chooser;
    QAction* m_previous;
    QAction* m_next;
    QLabel* m_count;
    QLabel* m_caption;
    CaptionEditor* m_editor;
    ExerciseBar* m_exercise;
    QToolButton* m_more;
    QAction* m_export;
    QToolButton* m_exportButton;
    std::array<QAction*, 2> m_moves{}; ///< Of the step, earlier and later.
};

} // namespace evolute
