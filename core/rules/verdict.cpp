#include "core/rules/verdict.h"

#include "core/base/text.h"
#include "core/numerics/roots.h"
#include "core/numerics/steps.h"
#include "core/rules/weather.h"

#include <algorithm>

namespace evolute {

namespace {

/// What is known of a number. A curve that ends early may still tell that one is at least so much.
struct Bounds {
    double low;
    double high;

    static Bounds exactly(double value) { return {value, value}; }
    static Bounds atLeast(double value) { return {value, INFINITY}; }
    bool isExact() const { return low == high; }
};

class Examiner {
public:
    Examiner(const Vessel& vessel, const Criterion& criterion, Finding& finding, Warnings& warnings)
        : m_vessel(vessel), m_curve(vessel.curve), m_criterion(criterion), m_finding(finding),
          m_warnings(warnings)
    {
    }

    void examine()
    {
        using Kind = Criterion::Kind;
        const Kind kind = m_criterion.kind;
        m_finding.quantity = kind == Kind::Angle                           ? Quantity::Angle
                             : kind == Kind::Area || kind == Kind::Weather ? Quantity::LeverArea
                                                                           : Quantity::Length;
        if (m_criterion.limit.kind == Amount::Kind::Constant && kind != Kind::Weather)
            m_finding.limit = m_criterion.limit.plus * (kind == Kind::Angle ? degree : 1);
        if (m_vessel.particulars.floodingAngle == 0)
            throw Hopeless(Text::tr("an opening is under water when she is upright"));
        if (const RightingCurve::Sample& first = m_curve.samples().front();
            first.heel > -2 * degree && first.heel < 2 * degree && first.gz > first.slope * first.heel + 1e-6)
            throw Error(
                Text::tr("GZ is %1 m when upright, so she lists to the side that the curve does not show")
                    .arg(figure(first.gz - first.slope * first.heel, 3)));
        if (kind == Kind::Weather)
            return weather();
        if (m_criterion.arm)
            m_finding.picture.arms = {arm()};

        const Bounds actual = kind == Kind::Area    ? area()
                              : kind == Kind::Lever ? lever()
                              : kind == Kind::Angle ? angle()
                                                    : Bounds::exactly(m_curve.gm());
        m_finding.actual = std::isfinite(actual.low) ? actual.low : actual.high;
        const double limit = exact(m_criterion.limit) * (kind == Kind::Angle ? degree : 1);
        if (kind == Kind::Angle)
            m_finding.picture.angles.push_back({limit, Text::tr("Limit")});
        if (kind == Kind::Gm && m_vessel.isGmEstimated)
            refuseDoubtfulGm(limit);
        decide(actual, limit);
        if (const Value at =
                kind == Kind::Angle && (m_criterion.arm || m_criterion.from.kind == Amount::Kind::MaxGzHeel)
                    ? m_finding.actual
                    : m_finding.picture.leverAt;
            at && m_finding.outcome == Finding::Outcome::Passed &&
            *at > m_vessel.particulars.floodingAngle.value_or(pi) + 1e-9)
            m_warnings << Text::tr("“%1” is met at %2°, beyond her flooding angle")
                              .arg(m_criterion.title, figure(*at / degree, 3));
    }

private:
    QString endsEarly() const
    {
        return Text::tr("the curve ends too soon, at %1°").arg(figure(m_curve.lastHeel() / degree, 4));
    }

    /// An estimate stands only if the chord to 10° tells the same.
    void refuseDoubtfulGm(double limit)
    {
        const double heel = std::min(10 * degree, m_curve.lastHeel());
        const double chord = (m_curve.gz(heel) - (m_curve.covers(0) ? m_curve.gz(0) : 0)) / std::sin(heel);
        if ((chord > limit) != (m_curve.gm() > limit)) {
            m_finding.actual.reset();
            throw Error(
                Text::tr("GM is only estimated, at %1 to %2 m; give KM or GM")
                    .arg(figure(std::min(chord, m_curve.gm()), 2), figure(std::max(chord, m_curve.gm()), 2)));
        }
    }

    void decide(const Bounds& actual, double limit)
    {
        const auto meets = [&](double value) {
            const double slack = 1e-12 * std::max(std::abs(limit), 1.0); // a typed 0.15 meets 0.15
            return m_criterion.sense == Criterion::Sense::AtLeast  ? value >= limit - slack
                   : m_criterion.sense == Criterion::Sense::AtMost ? value <= limit + slack
                                                                   : value > limit + slack;
        };
        m_finding.limit = limit;
        if (meets(actual.low) != meets(actual.high)) {
            m_finding.actual.reset();
            throw Error(endsEarly());
        }
        m_finding.outcome = meets(actual.low) ? Finding::Outcome::Passed : Finding::Outcome::Failed;
        if (!actual.isExact())
            m_finding.note =
                Text::tr("at least this: the curve ends at %1°").arg(figure(m_curve.lastHeel() / degree, 4));
    }

    HeelingArm arm() const
    {
        const Criterion::Arm& given = *m_criterion.arm;
        if (given.kind)
            return heelingArm(*given.kind, m_vessel, m_warnings);
        return {Text::tr("Heeling arm"), given.moment / m_vessel.need({&Particulars::displacement})[0],
                given.cosinePower};
    }

    HeelingArm baseline() const
    {
        return m_finding.picture.arms.empty() ? HeelingArm() : m_finding.picture.arms.back();
    }

    const Crossings& crossings()
    {
        if (!m_crossings)
            m_crossings = crossingsOf(m_curve, baseline());
        return *m_crossings;
    }

    void requireStability() const
    {
        if (!m_curve.maxGzHeel() && isComplete(m_curve))
            throw Hopeless(Text::tr("she has no range of stability"));
        if (!m_curve.maxGzHeel())
            throw Error(endsEarly());
    }

    /// An angle that the curve shows, or else one beyond its end.
    Bounds orBeyond(Value angle) const
    {
        if (angle || m_curve.lastHeel() > pi - 1e-9)
            return Bounds::exactly(angle.value_or(pi));
        return Bounds::atLeast(m_curve.lastHeel());
    }

    Bounds namedAngle(Amount::Kind kind)
    {
        using enum Amount::Kind;
        if (kind == Flooding || kind == DeckEdge)
            return Bounds::exactly(m_vessel.need(
                {kind == Flooding ? &Particulars::floodingAngle : &Particulars::deckEdgeAngle})[0]);
        requireStability();
        if (kind == MaxGzHeel)
            return orBeyond(*m_curve.maxGzHeel() < m_curve.lastHeel() - 1e-6 ? m_curve.maxGzHeel() : Value());
        if (kind == Vanishing)
            return orBeyond(m_curve.vanishingHeel());
        if (kind == Range) {
            const Bounds end = orBeyond(m_curve.vanishingHeel());
            const double rest = std::max(m_curve.equilibriumHeel().value_or(m_curve.firstHeel()), 0.0);
            return {end.low - rest, end.high - rest};
        }
        const double first = staticHeel(crossings(), m_curve, baseline());
        if (kind == StaticHeel)
            return Bounds::exactly(first);
        if (kind == SecondCrossing)
            return orBeyond(crossings().second ? crossings().second : m_curve.vanishingHeel());
        if (!crossings().dynamic && (crossings().second || crossings().complete))
            throw Hopeless(Text::tr("applied suddenly, the arm “%1” capsizes her").arg(baseline().name));
        return orBeyond(crossings().dynamic);
    }

    /// In the rule's own units.
    Bounds bounds(const Amount& amount)
    {
        using enum Amount::Kind;
        if (amount.kind == Constant)
            return Bounds::exactly(amount.plus);
        if (amount.kind == Scaled) {
            const Bounds part = bounds(amount.parts.front());
            const double a = amount.plus + amount.times * part.low;
            const double b = amount.plus + amount.times * part.high;
            return {std::min(a, b), std::max(a, b)};
        }
        if (amount.kind != Least && amount.kind != Greatest) {
            const Bounds angle = namedAngle(amount.kind);
            return {angle.low / degree, angle.high / degree};
        }
        const bool least = amount.kind == Least;
        Bounds result = Bounds::exactly(least ? INFINITY : -INFINITY);
        for (const Amount& part : amount.parts) {
            if (least && part.kind == Flooding && !m_vessel.particulars.floodingAngle &&
                amount.parts.size() > 1) {
                warnOfNoFlooding();
                continue;
            }
            const Bounds next = bounds(part);
            result = least ? Bounds{std::min(result.low, next.low), std::min(result.high, next.high)}
                           : Bounds{std::max(result.low, next.low), std::max(result.high, next.high)};
        }
        return result;
    }

    void warnOfNoFlooding() const
    {
        m_warnings << Text::tr("no flooding angle is known, so she was taken as watertight at every heel");
    }

    double exact(const Amount& amount)
    {
        const Bounds known = bounds(amount);
        if (!known.isExact())
            throw Error(endsEarly());
        return known.low;
    }

    double onCurve(double heel) const
    {
        if (heel > m_curve.lastHeel() + 1e-12)
            throw Error(endsEarly());
        return heel;
    }

    Bounds area()
    {
        const double from = exact(m_criterion.from) * degree;
        const double to = exact(*m_criterion.to) * degree;
        if (to <= from) {
            m_finding.picture.angles = {{to, Text::tr("Ends")}, {from, Text::tr("Would begin")}};
            return Bounds::exactly(0);
        }
        m_finding.picture.regions = {{from, onCurve(to)}};
        if (m_vessel.particulars.floodingAngle && std::abs(*m_vessel.particulars.floodingAngle - to) < 1e-9)
            m_finding.picture.angles = {{to, Text::tr("Flooding")}};
        return Bounds::exactly(residualArea(m_curve, baseline(), from, to));
    }

    Bounds lever()
    {
        const double from = onCurve(exact(m_criterion.from) * degree);
        const double wanted = m_criterion.to        ? exact(*m_criterion.to) * degree
                              : m_curve.maxGzHeel() ? m_curve.vanishingHeel().value_or(pi)
                                                    : pi / 2;
        const double to = std::clamp(wanted, from, std::max(m_curve.lastHeel(), from));
        const HeelingArm base = baseline();
        const auto residual = [&](double heel) {
            return m_curve.gz(heel) - (base.upright == 0 ? 0 : base.at(heel));
        };
        double best = from;
        for (int i = 1; from + (i - 1) * degree < to; ++i)
            if (const double heel = std::min(from + i * degree, to); residual(heel) > residual(best))
                best = heel;
        if (const double refined =
                findMaximum(residual, std::max(best - degree, from), std::min(best + degree, to));
            residual(refined) > residual(best))
            best = refined;
        m_finding.picture.leverAt = best;
        if (best != from)
            m_finding.picture.angles = {{from, Text::tr("From")}};
        // A curve that ends on its way down is taken to have passed its top.
        return wanted > to + 1e-12 && m_curve.slope(to) > 0 ? Bounds::atLeast(residual(best))
                                                            : Bounds::exactly(residual(best));
    }

    Bounds angle()
    {
        const Bounds found = bounds(m_criterion.from);
        const double offset = m_criterion.from.kind == Amount::Kind::Range
                                  ? std::max(m_curve.equilibriumHeel().value_or(0), 0.0)
                                  : 0;
        m_finding.picture.angles = {{found.low * degree + offset, {}}};
        return {found.low * degree, found.high * degree};
    }

    void weather()
    {
        const Weather found = weatherOf(m_vessel, m_warnings);
        if (!m_vessel.particulars.floodingAngle)
            warnOfNoFlooding();
        const double start = found.steadyHeel - found.roll;
        m_finding.picture = {{found.wind, found.gust},
                             {{start, found.gustHeel, "a"}, {found.gustHeel, found.end, "b"}},
                             {{start, "φ₀ − φ₁"}, {found.steadyHeel, "φ₀"}, {found.end, "φ₂"}}};
        m_finding.limit = found.a;
        if (!found.bIsWhole)
            throw Error(endsEarly());
        m_finding.actual = found.b;
        decide(Bounds::exactly(found.b), found.a);
    }

    const Vessel& m_vessel;
    const RightingCurve& m_curve;
    const Criterion& m_criterion;
    Finding& m_finding;
    Warnings& m_warnings;
    std::optional<Crossings> m_crossings;
};

} // namespace

Value Finding::margin() const
{
    if (!actual || !limit)
        return std::nullopt;
    return sense == Criterion::Sense::AtMost ? *limit - *actual : *actual - *limit;
}

int Verdict::count(Finding::Outcome outcome) const
{
    return static_cast<int>(std::ranges::count(findings, outcome, &Finding::outcome));
}

Verdict verdictOf(const Vessel& vessel, const std::vector<RuleSet>& rules)
{
    Verdict verdict{.isAwash = vessel.particulars.deckEdgeAngle == 0};
    for (const RuleSet& set : rules) {
        for (const Criterion& criterion : set.criteria) {
            Finding& finding = verdict.findings.emplace_back(Finding{set.name,
                                                                     criterion.id,
                                                                     criterion.title,
                                                                     criterion.clause,
                                                                     {},
                                                                     criterion.sense,
                                                                     criterion.kind});
            try {
                Examiner(vessel, criterion, finding, verdict.warnings).examine();
            } catch (const Hopeless& error) {
                finding.outcome = Finding::Outcome::Failed;
                finding.note = error.message();
            } catch (const Lacking& error) {
                finding.note = error.message();
                finding.lacking = error.keys();
            } catch (const Error& error) {
                finding.note = error.message();
            }
        }
    }
    verdict.warnings.removeDuplicates();
    return verdict;
}

ResultTable verdictTable(const Verdict& verdict)
{
    using enum Quantity;
    ResultTable table{{{{"passed", Text::tr("Passed"), Flag}, verdict.passed()}},
                      {{"rules", Text::tr("Rules")},
                       {"id", Text::tr("Criterion")},
                       {"clause", Text::tr("Clause")},
                       {"actual", Text::tr("Actual"), Plain},
                       {"sense", Text::tr("Must be")},
                       {"limit", Text::tr("Limit"), Plain},
                       {"margin", Text::tr("Margin"), Plain},
                       {"unit", Text::tr("Unit")},
                       {"passed", Text::tr("Passed"), Flag},
                       {"note", Text::tr("Note")}}};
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
             finding.outcome == Finding::Outcome::Passed, name(9, finding.note)});
    }
    return table;
}

} // namespace evolute
