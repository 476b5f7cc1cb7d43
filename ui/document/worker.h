#pragma once

#include "core/base/cancellation.h"

#include <QElapsedTimer>
#include <QObject>

#include <functional>
#include <future>
#include <optional>

namespace evolute {

/// Runs one job at a time off the window's thread. Of the requests that come meanwhile only the newest
/// is kept, so a drag never builds a queue and always ends on its last value.
class Worker : public QObject {
    Q_OBJECT

public:
    /// `activity` is shown beside the progress bar when a job takes long.
    Worker(QString activity, QObject* parent);
    ~Worker() override;

    /// `work(cancellation)` runs on another thread and must own all that it uses. Then `deliver(result)`,
    /// or `fail(message)` if it threw Error or was cancelled by the user, runs on this one.
    template <typename Work, typename Deliver>
    void request(Work work, Deliver deliver, std::function<void(const QString&)> fail)
    {
        submit({[work = std::move(work), deliver = std::move(deliver)](const Cancellation& cancellation)
                    -> Delivery { return [deliver, result = work(cancellation)] { deliver(result); }; },
                std::move(fail)});
    }

    /// Stops the work at the user's wish.
    void cancel();
    /// Forgets what was asked; nothing more is delivered.
    void discard();

    bool isBusy() const { return m_running.has_value(); }
    /// Of all that there are.
    static bool anyIsBusy();
    /// For how long the present job has run.
    qint64 milliseconds() const { return isBusy() ? m_clock.elapsed() : 0; }
    /// From 0 to 1; zero for a job that does not tell, and cannot be stopped.
    double progress() const { return m_cancellation.done(); }
    const QString& activity() const { return m_activity; }

private:
    using Delivery = std::function<void()>;
    struct Job {
        std::function<Delivery(const Cancellation&)> run;
        std::function<void(const QString&)> fail;
    };

    void submit(Job job);
    void startNext();
    Q_INVOKABLE void finish();
    static Delivery outcomeOf(const Job& job, const Cancellation& cancellation);

    QString m_activity;
    std::future<void> m_done;
    Delivery m_delivery; ///< It belongs to the job's thread until that is done.
    std::optional<Job> m_running;
    std::optional<Job> m_waiting;
    bool m_wanted = false;
    Cancellation m_cancellation;
    QElapsedTimer m_clock;
};

} // namespace evolute
