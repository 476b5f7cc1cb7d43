#pragma once

#include "core/classroom/lesson.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace evolute {

class Stage;

/// Moves the stage by the clock. Any edit by the user stops it.
class Player : public QObject {
    Q_OBJECT

public:
    Player(Stage& stage, QObject* parent);

    /// Turns the body round and round, or a table's ship as far as its last row.
    void play();
    void letGo();
    /// Moves from `from` to the step's exhibit in the step's time, and lets go if the step says so.
    void perform(Exhibit from, const LessonStep& step);
    void stop();
    bool isMoving() const { return m_timer.isActive(); }

signals:
    void movingChanged(bool moving);

private:
    /// `frame` takes the seconds since the start, and returns whether there is more to come.
    void run(std::function<bool(double)> frame, std::function<void()> then = {});
    void showHeel(double heel);

    Stage& m_stage;
    QTimer m_timer;
    QElapsedTimer m_clock;
    std::function<bool(double)> m_frame;
    std::function<void()> m_then;
};

} // namespace evolute
