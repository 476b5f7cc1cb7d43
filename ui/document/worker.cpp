#include "ui/document/worker.h"

#include "core/base/error.h"
#include "core/numerics/parallel.h"

#include <QThreadPool>

namespace evolute {
namespace {

/// They are made and destroyed on the window's thread alone.
std::vector<const Worker*>& livingWorkers()
{
    static std::vector<const Worker*> workers;
    return workers;
}

} // namespace

Worker::Worker(QString activity, QObject* parent) : QObject(parent), m_activity(std::move(activity))
{
    livingWorkers().push_back(this);
}

bool Worker::anyIsBusy()
{
    return std::ranges::any_of(livingWorkers(), &Worker::isBusy);
}

Worker::~Worker()
{
    std::erase(livingWorkers(), this);
    discard();
    if (m_done.valid())
        m_done.wait();
}

void Worker::submit(Job job)
{
    // A quick job is left to finish, so that results keep coming during a drag. A slow one is out of date.
    if (milliseconds() > 250)
        discard();
    m_waiting = std::move(job);
    if (!isBusy())
        startNext();
}

void Worker::startNext()
{
    m_running = std::exchange(m_waiting, std::nullopt);
    if (!m_running)
        return;
    m_wanted = true;
    m_cancellation = {};
    m_clock.start();
    m_done = startOn(*QThreadPool::globalInstance(), [this, job = *m_running, cancellation = m_cancellation] {
        m_delivery = outcomeOf(job, cancellation);
        QMetaObject::invokeMethod(this, "finish", Qt::QueuedConnection);
    });
}

Worker::Delivery Worker::outcomeOf(const Job& job, const Cancellation& cancellation)
{
    const auto failure = [&](const QString& message) {
        return [fail = job.fail, message] { fail(message); };
    };
    try {
        return job.run(cancellation);
    } catch (const Cancelled&) {
        return [] {};
    } catch (const Error& error) {
        return failure(error.message());
    } catch (const std::bad_alloc&) {
        return failure(tr("there is not enough memory for this"));
    } catch (const std::exception& fault) {
        return failure(tr("internal error in Evolute: %1").arg(fault.what()));
    }
}

void Worker::finish()
{
    m_done.get();
    const Delivery delivery = std::exchange(m_delivery, {});
    const bool wanted = m_wanted;
    startNext();
    if (wanted)
        delivery();
}

void Worker::discard()
{
    m_wanted = false;
    m_waiting.reset();
    m_cancellation.cancel();
}

void Worker::cancel()
{
    const std::optional<Job> newest = m_waiting ? m_waiting : m_wanted ? m_running : std::nullopt;
    discard();
    if (newest)
        newest->fail(tr("cancelled"));
}

} // namespace evolute
