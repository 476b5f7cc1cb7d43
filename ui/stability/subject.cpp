#include "ui/stability/subject.h"

#include "core/project/judged_cases.h"
#include "core/rules/vessel_sources.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

Subject::Subject(Document& document, Results& results, CurveSource& source, QObject* parent)
    : QObject(parent), m_document(document), m_results(results), m_source(source),
      m_limitWorker(tr("Finding the highest KG"), this), m_caseWorker(tr("Calculating the GZ curve"), this)
{
    connect(&source, &CurveSource::chosen, this, [this] {
        m_tracedKg.reset();
        m_whatIf.reset();
        m_caseWorker.discard();
        m_limitWorker.discard();
        m_limitInputs.reset();
        m_kgLimit.reset();
    });
}

void Subject::setTracedKg(Value kg)
{
    m_tracedKg = kg;
    update();
}

Condition Subject::condition() const
{
    return m_source.kind() == CurveSource::Kind::Condition ? m_whatIf.value_or(m_caseCondition)
                                                           : project().condition;
}

void Subject::changeCondition(const QString& name, const std::function<void(Condition&)>& change,
                              Gesture gesture)
{
    if (m_source.kind() != CurveSource::Kind::Condition)
        return m_document.edit(
            name, [&](Project& project) { change(project.condition); }, gesture);
    m_whatIf = condition();
    change(*m_whatIf);
    update();
}

void Subject::dropWhatIf()
{
    m_whatIf.reset();
    update();
}

void Subject::update()
{
    if (m_source.kind() == CurveSource::Kind::Condition && m_results.hull())
        return followLoadCase();
    m_caseWorker.discard();
    adopt(m_source.isAlone() ? nullptr : m_results.stability(), m_results.problem());
}

void Subject::followLoadCase()
{
    struct Loaded {
        std::shared_ptr<const TankSpaces> spaces;
        Condition condition;
        std::shared_ptr<const HullStability> stability;
    };
    m_caseWorker.request(
        [loading = project().loading, index = m_source.condition(), density = project().density,
         hull = m_results.hull(), known = m_spaces, before = m_caseCondition,
         whatIf = m_whatIf](const Cancellation&) {
            const std::shared_ptr<const TankSpaces> spaces = tankSpaces(hull, loading.tanks, known);
            const LoadSum sum = loadSum(loading, loading.cases[index], *spaces, density);
            return Loaded{
                spaces, sum.condition,
                std::make_shared<const HullStability>(
                    hull, whatIf && sum.condition == before ? *whatIf : sum.condition, density, sum.liquids)};
        },
        [this](const Loaded& loaded) {
            m_spaces = loaded.spaces;
            if (std::exchange(m_caseCondition, loaded.condition) != loaded.condition)
                m_whatIf.reset(); // it was asked of another ship
            adopt(loaded.stability, {});
        },
        [this](const QString& problem) { adopt(nullptr, sentence(problem)); });
}

void Subject::adopt(std::shared_ptr<const HullStability> stability, const QString& problem)
{
    m_warnings.clear();
    m_shown.reset();
    m_traced.reset();
    m_vessel.reset();
    m_told = {};
    m_stability = std::move(stability);
    m_problem = problem;
    try {
        findCurves();
    } catch (const Error& error) {
        m_problem = sentence(error.message());
        if (m_shown)
            m_warnings << error.message();
    }
    m_rules = m_source.rules().sets();
    m_verdict = m_vessel ? verdictOf(*m_vessel, m_rules) : Verdict();
    findKgLimit();
    emit changed();
}

void Subject::findCurves()
{
    if (m_stability) {
        const bool isCase = m_source.kind() == CurveSource::Kind::Condition;
        m_shown = {isCase ? m_source.currentText() : project().name, m_stability->ship().gravityCentre().z(),
                   m_stability->curve()};
        m_warnings << m_stability->warnings();
        if (m_sideOf.lock().get() != &m_stability->hull()) {
            m_sideOf = m_stability->sharedHull();
            m_side = sideViewOf(m_stability->hull());
        }
        m_vessel = vesselOf(*m_stability, project().topsides, project().particulars, project().density,
                            &m_side, &m_told);
        if (isCase)
            for (const auto& [row, caution] : m_spaces->cautions)
                m_warnings << caution;
    }
    if (const Trace* trace = m_source.trace()) {
        const bool alone = m_source.isAlone();
        const Value kg = !trace->kg ? Value()
                         : alone    ? m_tracedKg.value_or(*trace->kg)
                                    : project().condition.kg;
        (alone ? m_shown : m_traced) = {trace->name, kg, m_source.curve(kg, m_warnings)};
        if (alone)
            m_vessel = vesselOf(m_shown->curve, *trace, kg, project().density);
    } else if (const std::optional<Booklet>& booklet = project().booklet;
               booklet && m_source.kind() == CurveSource::Kind::Booklet) {
        const BookletPage page = bookletPage(*booklet, booklet->particulars.displacement);
        const bool isKn = booklet->kind == LeverTable::Kind::Kn;
        if (page.table.heels.size() < 3)
            throw Error(tr("type or paste the levers under “Booklet”; a curve needs at least three heels"));
        if (isKn && !booklet->kg)
            throw Error(tr("enter KG at the left, to convert KN to GZ"));
        Warnings repeated;
        m_vessel = vesselOf(*booklet, project().density, m_warnings);
        m_shown = {!project().hasHull()      ? project().name
                   : booklet->name.isEmpty() ? tr("Typed table")
                                             : booklet->name,
                   booklet->presentKg(), bookletCurve(*booklet, repeated)};
        m_told = bookletParticulars(*booklet);
    }
}

void Subject::setKgLimit(const std::optional<KgLimit>& limit)
{
    m_kgLimit = limit;
    emit kgLimitChanged();
}

void Subject::findKgLimit()
{
    const auto set = [this](const KgLimit& limit) { setKgLimit(limit); };
    const auto fail = [this](const QString&) { setKgLimit({}); }; // the verdict says what is lacking
    const std::optional<LimitInputs> before = std::exchange(m_limitInputs, std::nullopt);
    if (!m_vessel || !m_vessel->kg || m_rules.empty()) {
        m_limitWorker.discard();
        return setKgLimit({});
    }
    if (!m_stability)
        return m_limitWorker.request(
            [vessel = *m_vessel, rules = m_rules](const Cancellation&) { return limitingKg(vessel, rules); },
            set, fail);

    m_limitInputs = {m_stability->sharedHull(),
                     m_stability->ship().condition(),
                     {.density = project().density,
                      .topsides = project().topsides,
                      .particulars = project().particulars,
                      .rules = project().rules,
                      .loading = project().loading}};
    m_limitInputs->condition.kg = 0;
    if (m_limitInputs == before)
        return emit kgLimitChanged();
    m_limitWorker.request(
        [ship = judgedHull(project(), m_stability->sharedHull()), loaded = m_stability](
            const Cancellation& cancellation) { return limitingKg(ship, *loaded, cancellation); },
        set, fail);
}

} // namespace evolute
