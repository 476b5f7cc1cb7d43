#include "ui/hull/live_verdict.h"

#include "core/rules/finding_text.h"
#include "core/rules/vessel_sources.h"
#include "ui/document/rules_button.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

LiveVerdict::LiveVerdict(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_worker(tr("Checking the rules"), this)
{
    connect(&document, &Document::replaced, this, [this] { judge(nullptr); });
}

void LiveVerdict::judge(const std::shared_ptr<const HullStability>& stability)
{
    const auto set = [this](const Verdict& verdict) {
        m_verdict = verdict;
        emit changed();
    };
    if (!stability) {
        m_worker.discard();
        return set({});
    }
    const Project& project = m_document.project();
    m_worker.request(
        [stability, topsides = project.topsides, typed = project.particulars, density = project.density,
         rules = project.rules](const Cancellation&) {
            return verdictOf(vesselOf(*stability, topsides, typed, density), rules.sets());
        },
        set, [set](const QString&) { set({}); });
}

std::array<Readouts::Item, 2> LiveVerdict::items() const
{
    Readouts::Item verdict = verdictFigure(m_verdict);
    if (!m_verdict.warnings.isEmpty())
        verdict.column.meaning += '\n' + sentences(m_verdict.warnings);
    const Units& units = m_document.units();
    Readouts::Item margin{{"margin",
                           tr("Least margin"),
                           {},
                           tr("Of the criterion whose margin is the least share of its limit")},
                          units.number({}, {})};
    if (const Finding* tightest = m_verdict.tightest()) {
        if (tightest->margin())
            margin.value = findingText(*tightest, units).margin +
                           (tightest->quantity == Quantity::Angle ? "" : " ") +
                           units.symbol(tightest->quantity);
        margin.note =
            tightest->title.size() > 24 ? tightest->title.left(22).trimmed() + "…" : tightest->title;
        margin.column.meaning += ":\n" + tightest->title;
        margin.ink = tightest->outcome == Finding::Outcome::Failed ? Ink::Error : Ink::Text;
    }
    return {verdict, margin};
}

} // namespace evolute
