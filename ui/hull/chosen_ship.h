#pragma once

#include "core/loading/loading.h"
#include "ui/document/results.h"

namespace evolute {

/// The ship in the document's chosen loading condition. Without one, it is the ship of the results.
class ChosenShip : public QObject {
    Q_OBJECT

public:
    struct Floated {
        std::shared_ptr<const TankSpaces> spaces;
        std::shared_ptr<const HullStability> stability;
        std::optional<Results::Upright> upright;
    };

    /// `condition` is as Document::chosenCondition() gives it. `known` spaces are used if they still hold.
    static Floated floated(const Project& project, const std::shared_ptr<const Hull>& hull, int condition,
                           const std::shared_ptr<const TankSpaces>& known = {});

    ChosenShip(Document& document, Results& results, QObject* parent);

    /// Call it when the hull, the loading or the choice has changed.
    void update();

    const std::optional<Results::Upright>& upright() const
    {
        return isLoaded() ? m_floated.upright : m_results.upright();
    }
    const std::shared_ptr<const HullStability>& stability() const
    {
        return isLoaded() ? m_floated.stability : m_results.stability();
    }
    QString problem() const { return isLoaded() && !m_problem.isEmpty() ? m_problem : m_results.problem(); }

signals:
    /// Only for a loading condition; otherwise the results tell.
    void changed();

private:
    bool isLoaded() const { return m_document.chosenCondition() >= 0 && m_results.hull(); }

    Document& m_document;
    Results& m_results;
    Worker m_worker;
    Floated m_floated;
    QString m_problem;
};

} // namespace evolute
