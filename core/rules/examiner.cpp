#include "core/rules/examiner.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/numerics/roots.h"
#include "core/rules/weather.h"

#include <algorithm>

namespace evolute {

namespace {

/// What is known of a number. A curve that ends early may still tell that one is at least so much.
struct Bounds {
    double low;
    double high;
    bool isProvisional = false;

    static Bounds exactly(double value) { return {value, value}; }
    static Bounds atLeast(double value) { return {value, INFINITY}; }
    bool isExact() const { return low == high; }
};

class Examiner {
public:
    Examiner(const Vessel& vessel, const RuleSet& set, const Criterion& criterion, Examination& result,
             Warnings& warnings)
        : m_vessel(vessel), m_curve(vessel.curve), m_set(set), m_criterion(criterion), m_result(result),
          m_finding(result.finding), m_warnings(warnings), m_flooding(vessel.particulars.floodingAngle),
          m_lostFrom(set.beyondFlooding == RuleSet::BeyondFlooding::Lost ? m_flooding.value_or(INFINITY)
                                                                         : INFINITY)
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
        requireAfloat();
        if (m_criterion.sense == Criterion::Sense::AtMost && !m_criterion.arm)
            m_result.usesFlooding = true;
        if (kind == Kind::Weather)
            return weather();
        if (m_criterion.arm)
            m_finding.picture.arms = {arm()};

        const Bounds actual = kind == Kind::Area    ? area()
                              : kind == Kind::Lever ? lever()
                              : kind == Kind::Angle ? angle()
                                                    : Bounds::exactly(m_curve.gm());
        m_finding.actual = std::isfinite(actual.low) ? actual.low : actual.high;
        Bounds limit = bounds(m_criterion.limit);
        if (kind == Kind::Angle)
            limit = {limit.low * degree, limit.high * degree, limit.isProvisional};
        m_finding.isProvisional = m_finding.isProvisional || actual.isProvisional || limit.isProvisional;
        decide(actual, limit);
        if (kind == Kind::Angle)
            m_finding.picture.angles.push_back({*m_finding.limit, Text::tr("Limit")});
        if (kind == Kind::Gm && m_vessel.isGmEstimated)
            refuseDoubtfulGm();
        if (m_set.beyondFlooding == RuleSet::BeyondFlooding::Unstated)
            warnIfMetBeyondFlooding();
    }

private:
    QString endsEarly() const
    {
        return Text::tr("the curve ends too soon, at %1°").arg(figure(m_curve.lastHeel() / degree, 4));
    }

    void requireAfloat() const
    {
        if (m_flooding == 0)
            throw Hopeless(Text::tr("an opening is under water when the ship is upright"));
        if (m_flooding && m_curve.equilibriumHeel() >= *m_flooding)
            throw Hopeless(Text::tr("an opening is under water at the equilibrium heel"));
        const RightingCurve::Sample& first = m_curve.samples().front();
        if (std::abs(first.heel) < 2 * degree && first.gz > first.slope * first.heel + 1e-6)
            throw Error(
                Text::tr("GZ is %1 when upright, so the ship lists to the side that the curve does not show")
                    .arg(quoted(Quantity::Length, first.gz - first.slope * first.heel, 3)));
        if (first.heel >= 2 * degree && first.gz < first.slope * first.heel / 2)
            throw Error(
                Text::tr("the ship seems to list, and the curve starts at %1°; it must start at upright")
                    .arg(figure(first.heel / degree, 3)));
    }

    void warnIfMetBeyondFlooding() const
    {
        const Finding::Picture& picture = m_finding.picture;
        const Value at = !picture.regions.empty() ? picture.regions.back().to
                         : m_criterion.kind == Criterion::Kind::Angle &&
                                 (m_criterion.arm || m_criterion.from.kind == Amount::Kind::MaxGzHeel)
                             ? m_finding.actual
                             : picture.leverAt;
        if (m_finding.outcome == Finding::Outcome::Passed && at > m_flooding.value_or(pi) + 1e-9)
            m_warnings << Text::tr("“%1” is met at %2°, beyond the downflooding angle; to stop there, give "
                                   "its rule file \"beyond_flooding\": \"lost\"")
                              .arg(m_criterion.title, figure(*at / degree, 3));
    }

    void refuseDoubtfulGm()
    {
        const auto [low, high] = m_vessel.gmRange();
        if (meets(low, *m_finding.limit) == meets(high, *m_finding.limit))
            return;
        m_finding.actual.reset();
        m_finding.outcome = Finding::Outcome::Unknown;
        throw Error(Text::tr("GM is only estimated, at %1 to %2; give KM or GM")
                        .arg(quoted(Quantity::Length, low, 2), quoted(Quantity::Length, high, 2)));
    }

    bool meets(double value, double limit) const
    {
        const double slack = 1e-12 * std::max(std::abs(limit), 1.0); // a typed 0.15 meets 0.15
        return m_criterion.sense == Criterion::Sense::AtLeast  ? value >= limit - slack
               : m_criterion.sense == Criterion::Sense::AtMost ? value <= limit + slack
                                                               : value > limit + slack;
    }

    /// A limit that is known only within bounds decides if the ship is clear of them all.
    void decide(const Bounds& actual, const Bounds& limit)
    {
        const auto [strictest, kindest] = m_criterion.sense == Criterion::Sense::AtMost
                                              ? std::pair(limit.low, limit.high)
                                              : std::pair(limit.high, limit.low);
        const bool passes = meets(actual.low, strictest) && meets(actual.high, strictest);
        const bool fails = !meets(actual.low, kindest) && !meets(actual.high, kindest);
        if (limit.isExact() || passes || fails)
            m_finding.limit = passes ? strictest : kindest;
        if (!passes && !fails) {
            m_finding.actual.reset();
            refuseInexact();
        }
        m_finding.outcome = passes ? Finding::Outcome::Passed : Finding::Outcome::Failed;
        m_finding.isBound = !actual.isExact();
        if (m_finding.isBound)
            m_finding.note = Text::tr("this is a lower bound: the curve ends at %1°")
                                 .arg(figure(m_curve.lastHeel() / degree, 4));
        else if (!limit.isExact() && m_lacksLength)
            m_finding.note =
                Text::tr("the length overall is not given, but the outcome is the same for any length");
    }

    [[noreturn]] void refuseInexact() const
    {
        if (m_lacksLength)
            m_vessel.need({&Particulars::lengthOverall});
        throw Error(endsEarly());
    }

    HeelingArm arm()
    {
        const Criterion::Arm& given = *m_criterion.arm;
        if (given.kind == HeelingArm::Kind::SailGust || given.kind == HeelingArm::Kind::SailSteady)
            useFlooding();
        if (given.kind)
            return heelingArm(*given.kind, m_vessel, m_warnings);
        return {Text::tr("Heeling lever"), given.moment / m_vessel.need({&Particulars::displacement})[0],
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
            throw Hopeless(Text::tr("the ship has no range of stability"));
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

    /// An angle of the curve that is cut off where stability is lost.
    Bounds beforeFlooding(const Bounds& angle) const
    {
        return {std::min(angle.low, m_lostFrom), std::min(angle.high, m_lostFrom)};
    }

    Bounds maxGzHeel()
    {
        const Value heel =
            *m_curve.maxGzHeel() > m_lostFrom ? m_vessel.maxGzHeelBeforeFlooding() : m_curve.maxGzHeel();
        if (!heel)
            throw Hopeless(Text::tr("there is no righting lever before downflooding"));
        if (*heel > m_lostFrom - 1e-6)
            m_finding.note =
                Text::tr("GZ still rises at the downflooding angle, and nothing beyond it counts");
        return beforeFlooding(orBeyond(*heel < m_curve.lastHeel() - 1e-6 ? heel : Value()));
    }

    Bounds armAngle(Amount::Kind kind)
    {
        using enum Amount::Kind;
        const auto dry = [&](const Bounds& heel) {
            if (heel.low > m_lostFrom)
                throw Hopeless(
                    Text::tr("the heeling lever “%1” heels the ship to %2°, beyond the downflooding angle")
                        .arg(baseline().name, figure(heel.low / degree, 3)));
            return heel;
        };
        const Bounds first = dry(Bounds::exactly(staticHeel(crossings(), m_curve, baseline())));
        if (kind == StaticHeel)
            return first;
        if (kind == SecondCrossing)
            return beforeFlooding(
                orBeyond(crossings().second ? crossings().second : m_curve.vanishingHeel()));
        if (!crossings().dynamic && (crossings().second || crossings().complete))
            throw Hopeless(
                Text::tr("applied suddenly, the heeling lever “%1” capsizes the ship").arg(baseline().name));
        return dry(orBeyond(crossings().dynamic));
    }

    Bounds namedAngle(Amount::Kind kind)
    {
        using enum Amount::Kind;
        if (kind == Flooding || kind == DeckEdge) {
            const ParticularMember member =
                kind == Flooding ? &Particulars::floodingAngle : &Particulars::deckEdgeAngle;
            m_vessel.warnOf({member}, m_warnings);
            return Bounds::exactly(m_vessel.need({member})[0]);
        }
        requireStability();
        if (kind == MaxGzHeel)
            return maxGzHeel();
        if (kind != Vanishing && kind != Range)
            return armAngle(kind);
        const Bounds end = beforeFlooding(orBeyond(m_curve.vanishingHeel()));
        const double rest =
            kind == Range ? std::max(m_curve.equilibriumHeel().value_or(m_curve.firstHeel()), 0.0) : 0;
        return {end.low - rest, end.high - rest};
    }

    Bounds lengthOverall()
    {
        if (const Value length = m_vessel.particulars.lengthOverall)
            return Bounds::exactly(*length);
        m_lacksLength = true;
        return {m_vessel.particulars.length.value_or(0), 1000}; // no hull is shorter than its waterline
    }

    Bounds scaled(const Amount& amount)
    {
        const Bounds part = bounds(amount.parts.front());
        const Bounds divisor = amount.parts.size() > 1 ? bounds(amount.parts.back()) : Bounds::exactly(1);
        if (!divisor.isExact())
            refuseInexact();
        if (divisor.low == 0)
            throw Error(Text::tr("the rule divides by zero"));
        const double a = amount.plus + amount.times * part.low / divisor.low;
        const double b = amount.plus + amount.times * part.high / divisor.low;
        return {std::min(a, b), std::max(a, b), part.isProvisional || divisor.isProvisional};
    }

    Bounds extreme(const Amount& amount)
    {
        const bool least = amount.kind == Amount::Kind::Least;
        Bounds result = Bounds::exactly(least ? INFINITY : -INFINITY);
        for (const Amount& part : amount.parts) {
            if (least && part.kind == Amount::Kind::Flooding && amount.parts.size() > 1 && !useFlooding())
                continue;
            const Bounds next = bounds(part);
            // A provisional figure matters only where it can govern.
            const bool governs = least ? next.low < result.high : next.high > result.low;
            const bool keeps = least ? result.low <= next.high : result.high >= next.low;
            result.isProvisional = (governs && next.isProvisional) || (keeps && result.isProvisional);
            result.low = least ? std::min(result.low, next.low) : std::max(result.low, next.low);
            result.high = least ? std::min(result.high, next.high) : std::max(result.high, next.high);
        }
        return result;
    }

    /// In the rule's own units.
    Bounds bounds(const Amount& amount)
    {
        using enum Amount::Kind;
        switch (amount.kind) {
        case Constant:
            return Bounds::exactly(amount.plus);
        case Scaled:
            return scaled(amount);
        case Least:
        case Greatest:
            return extreme(amount);
        case LengthOverall:
            return lengthOverall();
        case ByCategory:
            m_result.usesCategory = true;
            return bounds(
                amount.parts.at(static_cast<std::size_t>(m_vessel.particulars.areaCategory.value_or(0))));
        case Provisional: {
            const Bounds part = bounds(amount.parts.front());
            return {part.low, part.high, true};
        }
        default:
            const Bounds angle = namedAngle(amount.kind);
            return {angle.low / degree, angle.high / degree};
        }
    }

    /// For a criterion that stops at the downflooding angle, and can do without one. Returns whether it is
    /// known.
    bool useFlooding()
    {
        m_result.usesFlooding = true;
        m_result.assumesWatertight = !m_flooding;
        m_vessel.warnOf({&Particulars::floodingAngle}, m_warnings);
        return m_flooding.has_value();
    }

    /// `heel`, or the downflooding angle if stability is lost before it.
    double cutOff(double heel)
    {
        if (m_set.beyondFlooding == RuleSet::BeyondFlooding::Lost)
            useFlooding();
        return std::min(heel, m_lostFrom);
    }

    double exact(const Amount& amount)
    {
        const Bounds known = bounds(amount);
        if (!known.isExact())
            refuseInexact();
        m_finding.isProvisional = m_finding.isProvisional || known.isProvisional;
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
        const double to = cutOff(exact(*m_criterion.to) * degree);
        if (to <= from) {
            m_finding.picture.angles = {{to, Text::tr("Ends")}, {from, Text::tr("Would begin")}};
            return Bounds::exactly(0);
        }
        m_finding.picture.regions = {{from, onCurve(to)}};
        if (m_flooding && std::abs(*m_flooding - to) < 1e-9)
            m_finding.picture.angles = {{to, Text::tr("Downflooding")}};
        return Bounds::exactly(residualArea(m_curve, baseline(), from, to));
    }

    Bounds lever()
    {
        const double from = exact(m_criterion.from) * degree;
        if (cutOff(from) < from - 1e-12) {
            m_finding.picture.angles = {{m_lostFrom, Text::tr("Ends")}, {from, Text::tr("Would begin")}};
            m_finding.note = Text::tr("downflooding begins at %1°, and no lever beyond it counts")
                                 .arg(figure(m_lostFrom / degree, 3));
            return Bounds::exactly(0);
        }
        onCurve(from);
        const double wanted = cutOff(m_criterion.to        ? exact(*m_criterion.to) * degree
                                     : m_curve.maxGzHeel() ? m_curve.vanishingHeel().value_or(pi)
                                                           : pi / 2);
        const double to = std::clamp(wanted, from, std::max(m_curve.lastHeel(), from));
        const HeelingArm base = baseline();
        const auto residual = [&](double heel) {
            return m_curve.gz(heel) - (base.upright == 0 ? 0 : base.at(heel));
        };
        const double best = findGreatest(residual, from, to, degree);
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
        requireStability();
        // A list is caught on the other side, but a loll adds to the heel on both.
        if (m_criterion.from.kind == Amount::Kind::StaticHeel &&
            m_criterion.sense != Criterion::Sense::AtMost && m_curve.gm() <= 0)
            throw Hopeless(Text::tr("GM is not above zero, and an angle of loll does not count as a heel "
                                    "under the heeling lever"));
        const double offset = m_criterion.from.kind == Amount::Kind::Range
                                  ? std::max(m_curve.equilibriumHeel().value_or(0), 0.0)
                                  : 0;
        m_finding.picture.angles = {{found.low * degree + offset, {}}};
        return {found.low * degree, found.high * degree, found.isProvisional};
    }

    void weather()
    {
        const Weather found = weatherOf(
            m_vessel, m_warnings, m_criterion.arm && m_criterion.arm->kind == HeelingArm::Kind::FishingWind);
        useFlooding();
        m_finding.working = weatherFigures(found);
        const double start = found.steadyHeel - found.roll;
        m_finding.picture = {{found.wind, found.gust},
                             {{start, found.gustHeel, "a"}, {found.gustHeel, found.end, "b"}},
                             {{start, "φ₀ − φ₁"}, {found.steadyHeel, "φ₀"}, {found.end, "φ₂"}}};
        m_finding.limit = found.a;
        if (!found.bIsWhole)
            throw Error(endsEarly());
        m_finding.actual = found.b;
        decide(Bounds::exactly(found.b), Bounds::exactly(found.a));
    }

    const Vessel& m_vessel;
    const RightingCurve& m_curve;
    const RuleSet& m_set;
    const Criterion& m_criterion;
    Examination& m_result;
    Finding& m_finding;
    Warnings& m_warnings;
    Value m_flooding;
    double m_lostFrom; ///< The heel beyond which nothing counts.
    bool m_lacksLength = false;
    std::optional<Crossings> m_crossings;
};

} // namespace

Examination examined(const Vessel& vessel, const RuleSet& set, const Criterion& criterion, Warnings& warnings)
{
    Examination result{{.rules = set.name,
                        .id = criterion.id,
                        .title = criterion.title,
                        .clause = criterion.clause,
                        .sense = criterion.sense,
                        .kind = criterion.kind,
                        .side = vessel.side,
                        .isProvisional = criterion.isProvisional}};
    Finding& finding = result.finding;
    try {
        Examiner(vessel, set, criterion, result, warnings).examine();
    } catch (const Hopeless& error) {
        finding.outcome = Finding::Outcome::Failed;
        finding.note = error.message();
    } catch (const Lacking& error) {
        finding.note = error.message();
        finding.lacking = error.keys();
    } catch (const Error& error) {
        finding.note = error.message();
    }
    finding.picture.countsBeyondFlooding = set.beyondFlooding != RuleSet::BeyondFlooding::Lost;
    return result;
}

} // namespace evolute
