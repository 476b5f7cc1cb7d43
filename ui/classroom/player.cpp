#include "ui/classroom/player.h"

#include "core/classroom/swing.h"
#include "ui/classroom/stage.h"

#include <QEasingCurve>

namespace evolute {

Player::Player(Stage& stage, QObject* parent) : QObject(parent), m_stage(stage)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_frame(static_cast<double>(m_clock.elapsed()) / 1000))
            return;
        stop();
        if (const std::function<void()> then = std::exchange(m_then, {}))
            then();
    });
    connect(&stage, &Stage::edited, this, &Player::stop);
}

void Player::run(std::function<bool(double)> frame, std::function<void()> then)
{
    m_frame = std::move(frame);
    m_then = std::move(then);
    m_clock.start();
    m_timer.start();
    emit movingChanged(true);
}

void Player::stop()
{
    if (!isMoving())
        return;
    m_timer.stop();
    emit movingChanged(false);
}

void Player::showHeel(double heel)
{
    Exhibit exhibit = m_stage.exhibit();
    exhibit.heel = heel;
    m_stage.show(exhibit);
}

void Player::play()
{
    if (!m_stage.exhibit().isTabulated()) {
        return run([this, start = m_stage.exhibit().heel](double seconds) {
            showHeel(withinTurn(start + 20 * degree * seconds));
            return true;
        });
    }
    const std::vector<TabulatedShip::Row>& rows = m_stage.exhibit().ship->rows;
    run([this, start = m_stage.now().heel < rows.back().heel ? m_stage.now().heel : rows.front().heel,
         end = rows.back().heel](double seconds) {
        showHeel(std::min(start + 12 * degree * seconds, end));
        return m_stage.exhibit().heel < end;
    });
}

void Player::letGo()
{
    const auto settle = [this] {
        Exhibit exhibit = m_stage.exhibit();
        exhibit.rests = exhibit.topic == Exhibit::Topic::Experiment;
        m_stage.show(exhibit);
    };
    const std::vector<double> frames = m_stage.swing();
    if (frames.empty())
        return settle();
    run(
        [this, frames](double seconds) {
            const std::size_t frame =
                std::min(static_cast<std::size_t>(seconds * swingFramesPerSecond), frames.size() - 1);
            showHeel(frames[frame]);
            return frame + 1 < frames.size();
        },
        settle);
}

void Player::perform(Exhibit from, const LessonStep& step)
{
    m_stage.edit(tr("Go to a step"), [&](Exhibit& exhibit) { exhibit = step.exhibit; });
    if (step.seconds == 0 && !step.letGo)
        return;
    if (step.seconds > 0)
        m_stage.show(blend(from, step.exhibit, 0));
    // Before a release, the class gets a moment to see where it starts.
    run(
        [this, from = std::move(from), step](double seconds) {
            if (step.seconds > 0)
                m_stage.show(blend(
                    from, step.exhibit,
                    seconds >= step.seconds
                        ? 1
                        : QEasingCurve(QEasingCurve::InOutSine).valueForProgress(seconds / step.seconds)));
            return seconds < step.seconds + (step.letGo ? 0.6 : 0);
        },
        [this, release = step.letGo] {
            if (release)
                letGo();
        });
}

} // namespace evolute
