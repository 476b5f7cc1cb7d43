#include "ui/stability/curve_source.h"

#include "core/digitizer/results/trace_results.h"
#include "ui/widgets/buttons.h"

namespace evolute {

CurveSource::CurveSource(Document& document) : m_document(document)
{
    setAccessibleName(tr("Curve"));
    setToolTip(tr("The source of the curve: the hull, a loading condition, a typed table, or a trace from "
                  "the Digitizer page"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QComboBox::activated, this, [this] {
        if (kind() == Kind::Booklet && !m_document.project().booklet)
            m_document.edit(tr("Add a table"), [](Project& project) {
                project.booklet = blankBooklet();
                if (project.hasHull())
                    project.booklet->rules = RuleChoice().names;
            });
        emit chosen();
    });
    connect(&document, &Document::changed, this, [this] {
        const Choice before = choice();
        offer(before.kind == Kind::Booklet && !m_document.project().booklet ? Choice{} : before);
        if (kind() != before.kind || before.text.isEmpty())
            emit chosen();
    });
    connect(this, &CurveSource::chosen, &document, [this] {
        if (kind() == Kind::Hull || kind() == Kind::Condition)
            m_document.chooseCondition(condition());
    });
    connect(&document, &Document::conditionChosen, this, [this] {
        const int index = m_document.chosenCondition();
        if ((kind() != Kind::Hull && kind() != Kind::Condition) || index == condition())
            return;
        offer({index < 0 ? Kind::Hull : Kind::Condition, -1, index});
        emit chosen();
    });
    connect(&document, &Document::replaced, this, [this] { setCurrentIndex(-1); });
    connect(&document, &Document::conditionWanted, this, [this](int index) {
        offer({Kind::Condition, -1, index});
        emit chosen();
    });
    connect(&document, &Document::bookletWanted, this, [this] {
        offer({Kind::Booklet});
        emit chosen();
    });
    connect(&document, &Document::traceWanted, this, [this](int scan, int trace) {
        offer({Kind::TraceAlone, scan, trace});
        emit chosen();
    });
}

std::vector<CurveSource::Choice> CurveSource::choices() const
{
    const Project& project = m_document.project();
    std::vector<Choice> all;
    if (project.hasHull())
        all.push_back({Kind::Hull, -1, -1, tr("The hull, as set here")});
    for (int index = 0; project.hasHull() && index < std::ssize(project.loading.cases); ++index)
        all.push_back({Kind::Condition, -1, index, project.loading.cases[index].name});
    for (int scan = 0; scan < std::ssize(project.scans); ++scan) {
        for (int index = 0; index < std::ssize(project.scans[scan].traces); ++index) {
            if (const Trace& trace = project.scans[scan].traces[index];
                trace.kind == Trace::Kind::StabilityCurve) {
                const QString name = project.scans.size() > 1
                                         ? trace.name + " (" + project.scans[scan].name + ')'
                                         : trace.name;
                all.push_back({Kind::TraceAlone, scan, index, tr("Trace: %1").arg(name)});
                if (project.hasHull())
                    all.push_back(
                        {Kind::TraceOverHull, scan, index, tr("Trace over the hull's curve: %1").arg(name)});
            }
        }
    }
    all.insert(project.hasHull() || !project.booklet ? all.end() : all.begin(),
               {Kind::Booklet, -1, -1,
                !project.booklet                  ? tr("Type a table of KN or GZ…")
                : project.booklet->name.isEmpty() ? tr("The typed table")
                                                  : tr("Table: %1").arg(project.booklet->name)});
    return all;
}

void CurveSource::offer(const Choice& wanted)
{
    const std::vector<Choice> before = std::exchange(m_choices, choices());
    QStringList names;
    for (const Choice& one : m_choices)
        names << one.text;
    setItems(*this, names);
    // When one is added or removed the others move, and only its name tells which it is.
    const bool byName = before.size() != m_choices.size() && wanted.index >= 0 && !wanted.text.isEmpty();
    const auto found = std::ranges::find_if(m_choices, [&](const Choice& one) {
        return one.kind == wanted.kind &&
               (byName ? one.text == wanted.text : one.scan == wanted.scan && one.index == wanted.index);
    });
    setCurrentIndex(found == m_choices.end() ? 0 : static_cast<int>(found - m_choices.begin()));
}

const Trace* CurveSource::trace() const
{
    return choice().scan < 0 ? nullptr : &m_document.project().scans[choice().scan].traces[choice().index];
}

RightingCurve CurveSource::curve(Value kg, Warnings& warnings) const
{
    const RightingCurve drawn = withPlace(trace()->name, [&] {
        return tracedCurve(m_document.project().scans[choice().scan], *trace(), warnings);
    });
    if (!trace()->kg)
        warnings << tr("KG does not change “%1”, since the KG that it was drawn for is not known; give that "
                       "on the Digitizer page")
                        .arg(trace()->name);
    return trace()->kg && kg ? withRaisedG(drawn, *kg - *trace()->kg) : drawn;
}

Particulars& CurveSource::particulars(Project& project) const
{
    if (kind() == Kind::TraceAlone)
        return project.scans[choice().scan].traces[choice().index].particulars;
    return kind() == Kind::Booklet && project.booklet ? project.booklet->particulars : project.particulars;
}

Particulars CurveSource::particulars() const
{
    const Project& project = m_document.project();
    return kind() == Kind::TraceAlone                   ? trace()->particulars
           : kind() == Kind::Booklet && project.booklet ? project.booklet->particulars
                                                        : project.particulars;
}

QStringList& CurveSource::ruleNames(Project& project) const
{
    std::optional<QStringList>* own =
        kind() == Kind::TraceAlone ? &project.scans[choice().scan].traces[choice().index].rules
        : kind() == Kind::Booklet && project.booklet && project.hasHull() ? &project.booklet->rules
                                                                          : nullptr;
    if (own && !*own)
        *own = project.rules.names;
    return own ? **own : project.rules.names;
}

RuleChoice CurveSource::rules() const
{
    const Project& project = m_document.project();
    return kind() == Kind::TraceAlone ? project.rulesFor(trace()->rules)
           : kind() == Kind::Booklet  ? project.bookletRules()
                                      : project.rules;
}

} // namespace evolute
