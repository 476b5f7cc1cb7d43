#pragma once

#include "core/project/project.h"

#include <QDateTime>
#include <QLockFile>

namespace evolute {

/// A place for a copy of unsaved work, locked for as long as its program runs. A copy whose lock can be
/// taken was therefore left by a crash.
class RecoveryFile {
public:
    /// A new, empty place in `folder`.
    explicit RecoveryFile(const QString& folder);
    /// The newest copy that a crash left in `folder`, now held by the caller; null if there is none.
    static std::unique_ptr<RecoveryFile> findAbandoned(const QString& folder);

    /// `originalPath` is the project's own file, if it has one. Throws if it cannot write.
    void store(const Project& project, const QString& originalPath) const;
    void clear() const;

    Project project() const;
    QString originalPath() const;
    QDateTime time() const;

private:
    RecoveryFile(const QString& folder, const QString& name);

    QString m_stem;
    QLockFile m_lock;
};

} // namespace evolute
