#include "core/rules/verdict.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/rules/examiner.h"
#include "core/stability/curve_readings.h"

#include <algorithm>

namespace evolute {

namespace {

bool isMet(const Finding& finding)
{
    return finding.outcome == Finding::Outcome::Passed;
}

/// A failure is worse than a doubt, and one with no figure is the worst.
bool isWorse(const Finding& a, const Finding& b)
{
    const auto rank = [](const Finding& finding) {
        return std::pair(finding.outcome == Finding::Outcome::Failed ? 0
                         : isMet(finding)                            ? 2
                                                                     : 1,
                         finding.margin().value_or(-INFINITY));
    };
    return rank(a) < rank(b);
}

/// As near as the two sides of an unevenly meshed hull are.
bool areAlike(const Finding& a, const Finding& b)
{
    if (a.outcome != b.outcome || a.margin().has_value() != b.margin().has_value())
        return false;
    return !a.margin() ||
           std::abs(*a.margin() - *b.margin()) <= 1e-3 * std::max(std::abs(*a.actual), std::abs(*a.limit));
}

/// Judges one side of a ship. Wherever something is not known, it tries each thing that may be true.
class SideJudge {
public:
    SideJudge(Vessel vessel, Verdict& verdict) : m_vessel(std::move(vessel)), m_verdict(verdict)
    {
        if (std::optional<RightingCurve> plain = plainestReading(m_vessel.curve))
            m_plain.emplace(m_vessel).curve = plain->towards(1);
        for (const RightingCurve& reading : scanReadings(m_vessel.curve))
            m_scanned.emplace_back(m_vessel).curve = reading.towards(1);
    }

    Finding judge(const RuleSet& set, const Criterion& criterion)
    {
        Examination first = examined(m_vessel, set, criterion, m_verdict.warnings);
        m_verdict.assumesWatertight = m_verdict.assumesWatertight || first.assumesWatertight;
        Warnings repeated;
        const auto on = [&](const Vessel& vessel) {
            return examined(vessel, set, criterion, repeated).finding;
        };
        Finding finding = std::move(first.finding);
        const bool lacksCategory = first.usesCategory && !m_vessel.particulars.areaCategory;
        if (lacksCategory)
            finding = inStrictestCategory(m_vessel, finding, on);
        allowForScan(finding, [&](const Vessel& vessel) {
            return lacksCategory ? inStrictestCategory(vessel, on(vessel), on) : on(vessel);
        });
        if (isMet(finding) && first.usesFlooding && m_vessel.particulars.floodingAngle &&
            set.beyondFlooding != RuleSet::BeyondFlooding::Unstated)
            refuseHelpFromOpening(finding, on);
        if (isMet(finding) && criterion.arm && criterion.arm->kind == HeelingArm::Kind::BvWind)
            tryLighterWinds(finding, on);
        if (isMet(finding) && criterion.kind == Criterion::Kind::Weather && m_vessel.isGmEstimated)
            refuseHelpFromGm(finding, on);
        if (isMet(finding) && m_plain && on(*m_plain).outcome == Finding::Outcome::Failed)
            doubt(finding, Text::tr("the table is too coarse to decide: a spline through its levers passes, "
                                    "but a lower curve through them fails; give more heels"));
        return finding;
    }

private:
    using Trial = std::function<Finding(const Vessel&)>;

    static void doubt(Finding& finding, const QString& reason)
    {
        finding.outcome = Finding::Outcome::Unknown;
        finding.actual.reset();
        finding.note = reason;
    }

    /// A margin that is smaller than the scan's own error decides nothing, either way.
    void allowForScan(Finding& finding, const Trial& on) const
    {
        if (m_scanned.empty() || finding.outcome == Finding::Outcome::Unknown)
            return;
        double most = 0;
        bool isDecided = true;
        for (const Vessel& vessel : m_scanned) {
            const Finding other = on(vessel);
            isDecided = isDecided && other.outcome == finding.outcome;
            if (other.actual && finding.actual)
                most = std::max(most, std::abs(*other.actual - *finding.actual));
        }
        if (finding.kind == Criterion::Kind::Gm && m_vessel.isGmEstimated)
            most = std::max(m_vessel.curve.doubt().gmBelow, m_vessel.curve.doubt().gmAbove);
        finding.doubt = most > 1e-9 ? Value(most) : Value();
        if (isDecided)
            return;
        const Units units = quotingUnits();
        doubt(finding, finding.doubt
                           ? Text::tr("%1 %2 %3 is too near the limit for the scan to decide")
                                 .arg(units.number(finding.quantity, *finding.actual, most),
                                      units.plusMinus(finding.quantity, most), units.symbol(finding.quantity))
                           : Text::tr("the outcome changes within the uncertainty of the scan"));
    }

    Finding inStrictestCategory(Vessel vessel, Finding finding, const Trial& on)
    {
        bool matters = false;
        for (int category = 1; category < areaCategoryCount; ++category) {
            vessel.particulars.areaCategory = category;
            const Finding other = on(vessel);
            matters = matters || other.limit != finding.limit || other.outcome != finding.outcome;
            if (isWorse(other, finding))
                finding = other;
        }
        if (matters)
            m_verdict.warnings << Text::tr("no area category is given, so the strictest was taken");
        return finding;
    }

    /// BV 1033 moves its angle with the static heel, so its strongest wind is not always the hardest to pass.
    void tryLighterWinds(Finding& finding, const Trial& on) const
    {
        Vessel vessel = m_vessel;
        const auto in = [&](double speed) {
            vessel.particulars.windSpeed = speed;
            return on(vessel);
        };
        const double strongest = std::min(m_vessel.particulars.windSpeed.value_or(INFINITY), 90 * knot);
        if (strongest <= 20 * knot)
            return;
        const double hardest = findGreatest([&](double speed) { return -in(speed).margin().value_or(-1); },
                                            20 * knot, strongest, 2 * knot);
        if (Finding other = in(hardest); !isMet(other)) {
            finding = std::move(other);
            finding.note =
                Text::tr("it is not met in a lighter wind, of %1 knots").arg(figure(hardest / knot, 3));
        }
    }

    /// Downflooding also cuts off levers that would count against the ship. An opening must never earn a
    /// pass.
    void refuseHelpFromOpening(Finding& finding, const Trial& on)
    {
        if (!m_shut) {
            m_shut.emplace(m_vessel).particulars.floodingAngle.reset();
            m_shut->angles.reset();
        }
        if (Finding shut = on(*m_shut); shut.outcome == Finding::Outcome::Failed) {
            finding = std::move(shut);
            finding.note = Text::tr(
                "this is with the openings closed; it is met only where downflooding ends the curve early");
        }
    }

    void refuseHelpFromGm(Finding& finding, const Trial& on) const
    {
        const auto [low, high] = m_vessel.gmRange();
        Vessel vessel = m_vessel;
        for (const double gm : {low, high}) {
            vessel.curve = vessel.curve.withGm(gm);
            if (!isMet(on(vessel)))
                return doubt(finding,
                             Text::tr("GM is only estimated, at %1 to %2; give KM or GM")
                                 .arg(quoted(Quantity::Length, low, 2), quoted(Quantity::Length, high, 2)));
        }
    }

    Vessel m_vessel;
    Verdict& m_verdict;
    std::optional<Vessel> m_shut;  ///< With no downflooding.
    std::optional<Vessel> m_plain; ///< With the other reading of its table.
    std::vector<Vessel> m_scanned; ///< With the other readings of its scan.
};

} // namespace

Value Finding::margin() const
{
    if (!actual || !limit)
        return std::nullopt;
    return sense == Criterion::Sense::AtMost ? *limit - *actual : *actual - *limit;
}

const Finding* Verdict::tightest() const
{
    const auto shareOf = [](const Finding& finding) {
        const double share = finding.margin()
                                 ? *finding.margin() / std::max(std::abs(finding.limit.value_or(0)), 1e-9)
                                 : -std::numeric_limits<double>::infinity();
        return std::pair(finding.outcome != Finding::Outcome::Failed, share);
    };
    const Finding* least = nullptr;
    for (const Finding& finding : findings)
        if (finding.outcome == Finding::Outcome::Failed ||
            (finding.outcome == Finding::Outcome::Passed && finding.margin()))
            least = !least || shareOf(finding) < shareOf(*least) ? &finding : least;
    return least;
}

int Verdict::count(Finding::Outcome outcome) const
{
    return static_cast<int>(std::ranges::count(findings, outcome, &Finding::outcome));
}

bool Verdict::isProvisional() const
{
    const bool hasFailure = count(Finding::Outcome::Failed) > 0;
    return hasFailure ? std::ranges::all_of(findings,
                                            [](const Finding& finding) {
                                                return finding.isProvisional ||
                                                       finding.outcome != Finding::Outcome::Failed;
                                            })
                      : std::ranges::any_of(findings, &Finding::isProvisional);
}

Verdict verdictOf(const Vessel& vessel, const std::vector<RuleSet>& rules)
{
    Verdict verdict{.isAwash = vessel.particulars.deckEdgeAngle == 0};
    SideJudge low(vessel.towards(vessel.side), verdict);
    std::optional<SideJudge> high;
    if (vessel.sidesDiffer())
        high.emplace(vessel.towards(-vessel.side), verdict);
    for (const RuleSet& set : rules) {
        for (const Criterion& criterion : set.criteria) {
            Finding& finding = verdict.findings.emplace_back(low.judge(set, criterion));
            if (!high)
                continue;
            Finding other = high->judge(set, criterion);
            const bool isAlike = areAlike(finding, other);
            if (isWorse(other, finding))
                finding = std::move(other);
            finding.isAlikeOnBothSides = isAlike;
            if (isAlike) // so that its picture does not jump from side to side
                finding.side = vessel.side;
        }
        if (!set.note.isEmpty())
            verdict.warnings << set.note;
    }
    if (verdict.assumesWatertight)
        verdict.warnings << Text::tr(
            "no downflooding angle is known, so the ship was assumed to be watertight at every heel");
    if (verdict.passed() && vessel.curve.gm() <= 0)
        verdict.warnings << Text::tr(
            "GM is not above zero, so the ship lolls; these rules do not check that");
    if (!rules.empty())
        vessel.warnOf({nullptr}, verdict.warnings);
    verdict.warnings.removeDuplicates();
    return verdict;
}

QString sideName(const Finding& finding)
{
    return finding.isAlikeOnBothSides ? Text::tr("both")
           : finding.side > 0         ? Text::tr("starboard")
                                      : Text::tr("port");
}

ResultTable verdictTable(const Verdict& verdict)
{
    using enum Quantity;
    ResultTable table{{{{"passed", Text::tr("Passed"), Flag}, verdict.passed()},
                       {{"provisional", Text::tr("Provisional"), Flag}, verdict.isProvisional()}},
                      {{"rules", Text::tr("Rules")},
                       {"id", Text::tr("Criterion")},
                       {"clause", Text::tr("Clause")},
                       {"actual", Text::tr("Actual"), Plain},
                       {"sense", Text::tr("Required")},
                       {"limit", Text::tr("Limit"), Plain},
                       {"margin", Text::tr("Margin"), Plain},
                       {"unit", Text::tr("Unit")},
                       {"passed", Text::tr("Passed"), Flag},
                       {"note", Text::tr("Note")},
                       {"side", Text::tr("Side")},
                       {"provisional", Text::tr("Provisional"), Flag}}};
    table.key = "criteria";
    const Units units = Units::standard();
    for (const Finding& finding : verdict.findings) {
        const auto shown = [&](Value value) {
            return value ? Value(roundToDigits(units.toShown(finding.quantity, *value), 15)) : value;
        };
        const auto name = [&](int column, const QString& text) {
            return text.isEmpty() ? Value() : table.columns[column].addName(text);
        };
        table.rows.push_back(
            {name(0, finding.rules), name(1, finding.id), name(2, finding.clause), shown(finding.actual),
             name(4, QStringList{">=", ">", "<="}[static_cast<int>(finding.sense)]), shown(finding.limit),
             shown(finding.margin()), name(7, units.symbol(finding.quantity)),
             finding.outcome == Finding::Outcome::Passed, name(9, finding.note), name(10, sideName(finding)),
             finding.isProvisional});
    }
    return table;
}

} // namespace evolute
