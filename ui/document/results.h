#pragma once

#include "core/hydrostatics/hydrostatics.h"
#include "core/stability/hull_stability.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace evolute {

/// What follows from the document and is wanted on several pages, kept up to date by workers.
/// The hull and her upright figures come first, since they are quick; the whole curve follows.
class Results : public QObject {
    Q_OBJECT

public:
    struct Upright {
        Hydrostatics hydrostatics;
        double gm;
        double levelDraft; ///< The draught that gives this displacement.
    };

    static Upright uprightOf(const Hull& hull, const LoadedShip& ship, const Project& project);

    explicit Results(Document& document, QObject* parent = nullptr);

    /// Each is empty until it is known, and when it cannot be had; problem() then says why.
    const std::shared_ptr<const Hull>& hull() const { return m_hull; }
    const std::optional<Upright>& upright() const { return m_upright; }
    const std::shared_ptr<const HullStability>& stability() const { return m_stability; }
    /// The project that hull() was made from, which during a drag is a moment old.
    const Project& hullSource() const { return m_hullSource; }
    /// A sentence to show in place of what is missing.
    QString problem() const;

signals:
    /// hull() or upright().
    void hullChanged();
    void stabilityChanged();

private:
    void update();
    void updateStability(const Project& project);
    void clear(const QString& problem);

    Document& m_document;
    Worker m_hullWorker;
    Worker m_stabilityWorker;
    Worker m_echo; ///< Repeats the signals once every page has heard of the change.
    Project m_hullSource;
    std::shared_ptr<const Hull> m_hull;
    std::optional<Upright> m_upright;
    std::shared_ptr<const HullStability> m_stability;
    QString m_problem;
};

} // namespace evolute
