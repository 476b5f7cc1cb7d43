#include "ui/window/autosave.h"

#include <QGuiApplication>
#include <QStandardPaths>

namespace evolute {

Autosave::Autosave(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_file(std::make_shared<const RecoveryFile>(folder())),
      m_worker(std::make_unique<Worker>(tr("Saving a recovery copy"), nullptr))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(1000);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // A copy takes a core from a drag, and can wait for its end.
        QGuiApplication::mouseButtons() == Qt::NoButton ? update() : m_timer.start();
    });
    // The timer is not restarted, or work that never pauses would never be copied.
    const auto schedule = [this] {
        if (!m_timer.isActive())
            m_timer.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::fileStateChanged, this,
            [this, schedule] { m_document.isModified() ? schedule() : update(); });
}

Autosave::~Autosave()
{
    m_worker.reset();
    m_file->clear();
}

QString Autosave::folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

void Autosave::storeNow()
{
    m_worker = std::make_unique<Worker>(m_worker->activity(), nullptr); // waits for a copy under way
    m_file->store(m_document.project(), m_document.path());
}

void Autosave::update()
{
    m_worker->request(
        [file = m_file, project = m_document.project(), path = m_document.path(),
         modified = m_document.isModified()](const Cancellation&) {
            modified ? file->store(project, path) : file->clear();
            return modified;
        },
        [this](bool stored) { m_failing = m_failing && !stored; },
        [this](const QString& message) {
            if (!std::exchange(m_failing, true))
                emit failed(
                    tr("your work cannot be recovered after a crash, so save often: %1").arg(message));
        });
}

} // namespace evolute
