#pragma once

#include "core/project/file/recovery.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QTimer>

namespace evolute {

/// Keeps a copy of unsaved work, at most a second old, for recovery after a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, QObject* parent);
    /// An orderly end leaves no copy.
    ~Autosave() override;

    static QString folder();
    /// Writes the copy before it returns. Throws if it cannot.
    void storeNow();

signals:
    /// Once, until a copy succeeds again.
    void failed(const QString& message);

private:
    void update();

    Document& m_document;
    std::shared_ptr<const RecoveryFile> m_file;
    std::unique_ptr<Worker> m_worker;
    QTimer m_timer;
    bool m_failing = false;
};

} // namespace evolute
