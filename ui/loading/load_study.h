#pragma once

#include "core/rules/loaded_case.h"
#include "ui/document/results.h"

namespace evolute {

/// Which loading condition is in hand, and what follows from it, or from all of them.
class LoadStudy : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        Loading loading; ///< What it was worked out for, which during a drag is a moment old.
        std::shared_ptr<const TankSpaces> spaces;
        SideView profile;
        SideView plan;
        std::map<int, LoadedCase> cases;
        QString problem;                                    ///< Why there is nothing else.
        std::map<int, std::optional<KgStanding>> standings; ///< Only while all are wanted.
    };

    LoadStudy(Document& document, Results& results, QObject* parent);

    Document& document() const { return m_document; }
    Results& results() const { return m_results; }
    const Project& project() const { return m_document.project(); }
    const Units& units() const { return m_document.units(); }

    /// −1 while the project has none.
    int current() const { return std::min(m_current, static_cast<int>(project().loading.cases.size()) - 1); }
    void setCurrent(int index);
    /// Whether to work out every condition, or only that one.
    void setWantsAll(bool all);
    void update();

    const Outcome& outcome() const { return m_outcome; }
    /// Null until it is known.
    const LoadedCase* currentCase() const;

signals:
    void currentChanged();
    void changed();

private:
    Document& m_document;
    Results& m_results;
    Worker m_worker;
    int m_current = 0;
    bool m_wantsAll = false;
    Outcome m_outcome;
};

} // namespace evolute
