#pragma once

#include "core/rules/verdict.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/widgets/tables/readouts.h"

namespace evolute {

/// The verdict on a ship that is being shaped, with its least margin.
class LiveVerdict : public QObject {
    Q_OBJECT

public:
    LiveVerdict(Document& document, QObject* parent);

    /// Null if the ship has no curve.
    void judge(const std::shared_ptr<const HullStability>& stability);
    std::array<Readouts::Item, 2> items() const;

signals:
    void changed();

private:
    Document& m_document;
    Worker m_worker;
    Verdict m_verdict;
};

} // namespace evolute
