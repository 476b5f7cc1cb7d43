#include "ui/stability/roll_study.h"

#include "ui/widgets/text_labels.h"

namespace evolute {

RollStudy::RollStudy(Subject& subject, QObject* parent)
    : QObject(parent), m_subject(subject), m_worker(tr("Rolling the ship"), this)
{
    m_timer.setInterval(20);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        setTime(m_time + static_cast<double>(m_clock.restart()) / 1000);
        if (!m_outcome || m_time >= m_outcome->roll.states.back().time)
            setPlaying(false);
    });
    connect(&subject, &Subject::changed, this, &RollStudy::update);
}

void RollStudy::setActive(bool active)
{
    if (std::exchange(m_active, active) == active)
        return;
    setPlaying(false);
    update();
}

void RollStudy::change(const std::function<void(RollSettings&)>& change, Gesture gesture)
{
    m_subject.document().edit(
        tr("Change the roll settings"), [&](Project& project) { change(project.roll); }, gesture);
    update();
}

void RollStudy::update()
{
    const auto fail = [this](const QString& problem) {
        m_outcome.reset();
        m_problem = sentence(problem);
        emit changed();
    };
    const std::optional<Vessel>& vessel = m_subject.vessel();
    const double gyradius =
        vessel ? vessel->particulars.gyradius.value_or(usualGyradius(*vessel).value_or(0)) : 0;
    if (!m_active || gyradius <= 0) {
        m_worker.discard();
        return fail(vessel ? tr("enter the radius of gyration at the left; for most ships it is 0.35 to 0.4 "
                                "of the breadth")
                           : m_subject.problem());
    }
    RollSettings settings = this->settings();
    settings.gyradius = gyradius;
    m_worker.request(
        [ship = *vessel, settings](const Cancellation&) {
            Outcome outcome{settings};
            outcome.roll = rollOf(ship, settings, outcome.warnings);
            outcome.capsizingGust = capsizingGust(ship, settings);
            return outcome;
        },
        [this](const Outcome& outcome) {
            m_outcome = outcome;
            if (!isPlaying())
                m_time = outcome.roll.greatest.time;
            emit changed();
        },
        fail);
}

void RollStudy::setTime(double time)
{
    m_time = m_outcome ? std::clamp(time, 0.0, m_outcome->roll.states.back().time) : 0;
    emit timeChanged();
}

void RollStudy::setPlaying(bool playing)
{
    if (playing && m_outcome &&
        (m_time == m_outcome->roll.greatest.time || m_time >= m_outcome->roll.states.back().time))
        m_time = 0;
    m_clock.start();
    if (playing)
        m_timer.start();
    else
        m_timer.stop();
    emit timeChanged();
}

} // namespace evolute
