#pragma once

#include "core/classroom/experiments/trial.h"
#include "core/classroom/floater.h"

namespace evolute {

/// An exhibit, and all that follows from it: what a view, a slide or a hand-out draws.
class Tableau {
public:
    Tableau() = default;
    /// `hull` may be null where the exhibit needs none. Throws if the body does not float.
    Tableau(const Exhibit& exhibit, std::shared_ptr<const Hull> hull, UnitSystem system);

    /// The same with another exhibit, which is quick if that has the same body.
    Tableau with(const Exhibit& exhibit) const;

    const Exhibit& exhibit() const { return m_exhibit; }
    /// With digits that suit the body.
    const Units& units() const { return m_units; }
    /// The hull that it was worked out with, or null.
    const Hull* floatedHull() const { return m_floatedHull.get(); }
    /// The last body that floated. Null if none has.
    const std::shared_ptr<const Floater>& floater() const { return m_floater; }
    /// That body at the exhibit's heel, and its equilibria with the exhibit's G.
    const Centres& now() const { return m_now; }
    const std::vector<Equilibrium>& equilibria() const { return m_equilibria; }
    /// Of an experiment.
    const std::optional<Trial>& trial() const { return m_trial; }

    /// While a question is open, no figure is shown that could answer it.
    bool isAsking() const { return m_isAsking; }
    void setAsking(bool asking) { m_isAsking = asking; }

    /// The heel in each frame as the body, let go, swings to rest. Empty for one that cannot be let go.
    std::vector<double> swing() const;
    /// Every number that is given or that follows, each under a key.
    std::vector<ResultTable::Figure> figures() const;

protected:
    /// Works out all but the floater. Throws if an experiment fails, and then has no trial.
    void settle(UnitSystem system);

    Exhibit m_exhibit;
    std::shared_ptr<const Hull> m_floatedHull;
    std::shared_ptr<const Floater> m_floater;
    std::optional<Vec2> m_equilibriaG;

private:
    Units m_units;
    Centres m_now;
    std::vector<Equilibrium> m_equilibria;
    std::optional<Trial> m_trial;
    bool m_isAsking = false;
};

} // namespace evolute
