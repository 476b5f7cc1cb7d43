#pragma once

#include "core/rules/limiting_kg.h"
#include "ui/document/document.h"
#include "ui/document/results.h"
#include "ui/pictures/limit_plot.h"
#include "ui/widgets/plots/plot_content.h"

namespace evolute {

/// The limiting KG against displacement, worked out afresh only when something that it depends on has
/// changed.
class LimitCurve : public QObject {
    Q_OBJECT

public:
    LimitCurve(Document& document, Results& results, QObject* parent);

    void followHull();
    void followBooklet();
    /// For a source that has only one displacement.
    void showOne(const std::optional<KgLimit>& limit, const QString& problem);

    const std::vector<KgLimit>& limits() const { return m_limits; }
    const Warnings& warnings() const { return m_warnings; }
    PlotContent plot(LimitForm form = LimitForm::Kg) const
    {
        return limitPlot(m_limits, m_document.units(), m_problem, form);
    }
    /// The warnings, and what the mark † means if it is used.
    QStringList notes() const;

signals:
    void changed();

private:
    struct Outcome {
        std::vector<KgLimit> limits;
        Warnings warnings;
    };

    /// Returns whether anything is to be worked out.
    bool adopt(const Project& inputs, const std::shared_ptr<const Hull>& hull);
    void request(const std::function<Outcome(const Cancellation&)>& work);

    Document& m_document;
    Results& m_results;
    Worker m_worker;
    std::optional<Project> m_inputs;
    std::shared_ptr<const Hull> m_hull;
    std::vector<KgLimit> m_limits;
    Warnings m_warnings;
    QString m_problem;
};

} // namespace evolute
