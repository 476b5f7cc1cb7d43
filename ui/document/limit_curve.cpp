#include "ui/document/limit_curve.h"

#include "core/project/judged_cases.h"
#include "core/rules/finding_text.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

LimitCurve::LimitCurve(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results), m_worker(tr("Finding the limiting KG"), this)
{
}

bool LimitCurve::adopt(const Project& inputs, const std::shared_ptr<const Hull>& hull)
{
    if (m_inputs == inputs && m_hull == hull)
        return false;
    m_inputs = inputs;
    m_hull = hull;
    m_worker.discard();
    m_limits.clear();
    m_warnings.clear();
    m_problem = inputs.rules.names.isEmpty() ? tr("Choose some rules first.") : tr("Working…");
    emit changed();
    return !inputs.rules.names.isEmpty();
}

void LimitCurve::request(const std::function<Outcome(const Cancellation&)>& work)
{
    m_worker.request(
        work,
        [this](const Outcome& outcome) {
            m_limits = outcome.limits;
            m_warnings = outcome.warnings;
            m_problem.clear();
            emit changed();
        },
        [this](const QString& problem) {
            m_problem = sentence(problem);
            emit changed();
        });
}

void LimitCurve::followHull()
{
    const Project& project = m_document.project();
    const Project inputs{.density = project.density,
                         .units = project.units,
                         .topsides = project.topsides,
                         .particulars = project.particulars,
                         .rules = project.rules,
                         .limitTrims = project.limitTrims};
    if (!m_results.hull())
        return showOne({}, m_results.problem());
    if (adopt(inputs, m_results.hull())) {
        request([inputs, hull = m_hull, units = m_document.units()](const Cancellation& cancellation) {
            const std::vector<double> masses = usualLimitDisplacements(*hull, inputs.density, units);
            Outcome outcome;
            outcome.limits = limitingKgCurves(judgedHull(inputs, hull), masses, inputs.limitTrims,
                                              outcome.warnings, units, cancellation);
            return outcome;
        });
    }
}

void LimitCurve::followBooklet()
{
    const Project& project = m_document.project();
    Project inputs{.density = project.density,
                   .units = project.units,
                   .booklet = project.booklet,
                   .rules = project.bookletRules()};
    inputs.booklet->kg.reset();
    inputs.booklet->fsc = 0;
    if (inputs.booklet->loadings.size() > 1)
        inputs.booklet->particulars.displacement.reset();
    if (adopt(inputs, {})) {
        request([inputs, units = m_document.units()](const Cancellation&) {
            Outcome outcome;
            outcome.limits = limitingKgCurve(*inputs.booklet, {}, inputs.rules.sets(), outcome.warnings,
                                             units, inputs.density);
            return outcome;
        });
    }
}

QStringList LimitCurve::notes() const
{
    return std::ranges::any_of(m_limits, &KgLimit::isProvisional)
               ? m_warnings + QStringList{provisionalNote()}
               : m_warnings;
}

void LimitCurve::showOne(const std::optional<KgLimit>& limit, const QString& problem)
{
    m_worker.discard();
    m_inputs.reset();
    m_limits = limit ? std::vector{*limit} : std::vector<KgLimit>();
    m_warnings.clear();
    m_problem = limit ? QString() : problem;
    emit changed();
}

} // namespace evolute
