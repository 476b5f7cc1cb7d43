#include "core/project/file/recovery.h"

#include "core/io/files.h"
#include "core/project/file/project_file.h"

#include <QDir>
#include <QUuid>

namespace evolute {

RecoveryFile::RecoveryFile(const QString& folder)
    : RecoveryFile(folder, QUuid::createUuid().toString(QUuid::Id128))
{
}

RecoveryFile::RecoveryFile(const QString& folder, const QString& name)
    : m_stem(folder + '/' + name), m_lock(m_stem + ".lock")
{
    QDir().mkpath(folder);
    m_lock.setStaleLockTime(0); // stale only when its process is gone, however old it is
    m_lock.tryLock();
}

std::unique_ptr<RecoveryFile> RecoveryFile::findAbandoned(const QString& folder)
{
    for (const QFileInfo& file :
         QDir(folder).entryInfoList({"*.evolute", "*.lock"}, QDir::Files, QDir::Time)) {
        // Taking a lock that has no copy beside it clears that lock away.
        std::unique_ptr<RecoveryFile> found(new RecoveryFile(folder, file.completeBaseName()));
        if (found->m_lock.isLocked() && QFile::exists(found->m_stem + ".evolute"))
            return found;
    }
    return nullptr;
}

void RecoveryFile::store(const Project& project, const QString& originalPath) const
{
    writeFile(m_stem + ".path", originalPath.toUtf8());
    saveProject(project, m_stem + ".evolute");
}

void RecoveryFile::clear() const
{
    QFile::remove(m_stem + ".evolute");
    QFile::remove(m_stem + ".path");
}

Project RecoveryFile::project() const
{
    return loadProject(m_stem + ".evolute");
}

QString RecoveryFile::originalPath() const
{
    return QFile::exists(m_stem + ".path") ? QString::fromUtf8(readFile(m_stem + ".path")) : QString();
}

QDateTime RecoveryFile::time() const
{
    return QFileInfo(m_stem + ".evolute").lastModified();
}

} // namespace evolute
