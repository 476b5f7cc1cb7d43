#pragma once

#include "ui/sailing/polar_study.h"

#include <QTimer>

namespace evolute {

/// The project's ocean and the voyages through it, kept up to date by a worker, and a clock that plays one.
class VoyageStudy : public QObject {
    Q_OBJECT

public:
    /// Each part is there as far as the work came.
    struct Outcome {
        Sailing source;
        std::optional<Ocean> ocean;
        Warnings oceanWarnings;
        std::shared_ptr<const BoatModel> model;
        std::shared_ptr<const Propulsion> polar;
        std::vector<Voyage> voyages;
        Warnings warnings;
        QString problem;
    };

    VoyageStudy(PolarStudy& boat, QObject* parent);

    PolarStudy& boat() const { return m_boat; }
    const VoyagePlan& plan() const { return m_boat.sailing().plan; }
    void update();
    const Outcome& outcome() const { return *m_outcome; }

    /// Null if there is none.
    const Voyage* chosen() const;
    int chosenIndex() const;
    void choose(int index);

    /// Since the chosen voyage began.
    double elapsed() const;
    double moment() const;
    void setElapsed(double elapsed);
    bool isPlaying() const { return m_timer.isActive(); }
    void setPlaying(bool playing);

    /// Puts files in the place of the wind, the current or both, as they hold them, and moves the plan into
    /// their data. `notes` are shown for as long as they are in use.
    void openData(const QStringList& paths, const Warnings& notes = {});
    Warnings notes() const;

signals:
    void changed();
    void timeChanged();
    void openingFailed(const QString& problem);

private:
    PolarStudy& m_boat;
    Worker m_worker;
    Worker m_opener;
    std::shared_ptr<const Outcome> m_outcome = std::make_shared<const Outcome>();
    QStringList m_notedFiles;
    Warnings m_notes;
    int m_chosen = 0;
    double m_elapsed = INFINITY;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace evolute
