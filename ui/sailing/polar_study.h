#pragma once

#include "core/sailing/boat/polar.h"
#include "ui/document/document.h"
#include "ui/document/results.h"

namespace evolute {

/// The project's boat, her polar, and the point of it that the user has picked, kept up to date by workers.
class PolarStudy : public QObject {
    Q_OBJECT

public:
    struct Layers {
        double wind = 0;
        PolarCurve unlimited;
        std::vector<SteadyState> swept;
    };

    struct Pick {
        SteadyState state;
        std::shared_ptr<const BoatModel> model; ///< That it was found with; none for a table.
        std::vector<Recovery> recovery;
    };

    PolarStudy(Document& document, Results& results, QObject* parent);

    Document& document() const { return m_document; }
    Results& results() const { return m_results; }
    const Sailing& sailing() const { return m_document.project().sailing; }
    void edit(const QString& name, const std::function<void(Sailing&)>& change,
              Gesture gesture = Gesture::None) const;

    QString name() const;

    /// They suit the boat, which may be far smaller than the project's ship.
    Units units() const;

    /// Follows the document. While it is not `active` it makes the model and nothing more.
    void update(bool active);

    /// None while a table stands in for the boat, or when there is a problem().
    const std::shared_ptr<const BoatModel>& model() const { return m_model; }
    const std::vector<PolarCurve>& curves() const { return m_curves; }
    const QString& problem() const { return m_problem; }
    Warnings warnings() const;

    /// Of the picked wind; empty unless they are wanted.
    const Layers& layers() const { return m_layers; }
    void wantLayers(bool unlimited, bool swept);

    /// Its place among the project's winds.
    int windIndex() const;
    double course() const { return m_course; }
    void pick(int windIndex, double course);
    const Pick& picked() const { return m_pick; }

signals:
    void modelChanged();
    void curvesChanged();
    void layersChanged();
    void pickChanged();

private:
    void makeModel();
    void requestLayers();
    void requestPick();
    void showCurves(std::vector<PolarCurve> curves, const QString& problem);

    Document& m_document;
    Results& m_results;
    Worker m_curveWorker;
    Worker m_layerWorker;
    Worker m_pickWorker;

    Sailing m_source;
    std::shared_ptr<const HullStability> m_ship;
    bool m_curvesAreDue = true;
    std::shared_ptr<const BoatModel> m_model;
    Warnings m_modelWarnings;
    QString m_problem;
    std::vector<PolarCurve> m_curves;
    Layers m_layers;
    bool m_wantsUnlimited = false;
    bool m_wantsSwept = false;
    int m_windIndex = 2;
    double m_course = 70 * degree;
    Pick m_pick;
};

} // namespace evolute
