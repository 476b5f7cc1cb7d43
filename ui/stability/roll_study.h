#pragma once

#include "core/rules/roll.h"
#include "ui/stability/subject.h"

#include <QElapsedTimer>
#include <QTimer>

namespace evolute {

/// The subject's roll under the project's settings, and a clock that plays it.
class RollStudy : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        RollSettings settings;
        Roll roll;
        Value capsizingGust;
        Warnings warnings;
    };

    RollStudy(Subject& subject, QObject* parent);

    Subject& subject() const { return m_subject; }
    /// It does no work until this is set.
    void setActive(bool active);
    /// Without the gyradius, which is one of the ship's particulars.
    const RollSettings& settings() const { return m_subject.project().roll; }
    void change(const std::function<void(RollSettings&)>& change, Gesture gesture = Gesture::None);

    /// Empty if there is none; problem() then says why.
    const std::optional<Outcome>& outcome() const { return m_outcome; }
    const QString& problem() const { return m_problem; }

    double time() const { return m_time; }
    void setTime(double time);
    bool isPlaying() const { return m_timer.isActive(); }
    void setPlaying(bool playing);

signals:
    void changed();
    void timeChanged();

private:
    void update();

    Subject& m_subject;
    Worker m_worker;
    bool m_active = false;
    std::optional<Outcome> m_outcome;
    QString m_problem;
    double m_time = 0;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace evolute
