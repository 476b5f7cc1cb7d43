#include "core/rules/vessel.h"

#include "core/base/text.h"
#include "core/numerics/roots.h"
#include "core/stability/curve_readings.h"

#include <algorithm>

namespace evolute {

namespace {

using Sample = RightingCurve::Sample;

/// A trace starts within a few pixels of the origin, never at it.
RightingCurve mirroredThroughOrigin(const RightingCurve& curve)
{
    std::vector<Sample> samples{{0, 0, curve.samples().front().slope}};
    std::ranges::copy_if(curve.samples(), std::back_inserter(samples),
                         [](const Sample& sample) { return sample.heel >= 3 * degree; });
    RightingCurve half(std::move(samples), curve.gm(), curve.displacement());
    half.setDoubt(curve.doubt());
    return withOtherSide(half);
}

/// With both sides, as far as they can be known.
RightingCurve wholeCurve(const RightingCurve& curve)
{
    const Sample& first = curve.samples().front();
    if (std::abs(first.heel) > 2 * degree || curve.lastHeel() < 4 * degree)
        return withOtherSide(curve);
    const double upright = first.gz - first.slope * first.heel;
    // A trace has been brought to the origin if it belongs there, and its areas must stay as they are.
    const bool isTraced = !curve.doubt().errorHeels.empty();
    if (isTraced && first.heel == 0 && first.gz == 0)
        return withOtherSide(curve);
    if (std::abs(upright) <= 0.025 * std::ranges::max(curve.samples(), {}, &Sample::gz).gz)
        return mirroredThroughOrigin(curve);
    if (upright > 0) // the low side is the one that is not shown, and no verdict may rest on a guess at it
        return curve.towards(1);
    if (first.heel <= 0)
        return withOtherSide(curve);
    std::vector<Sample> samples = curve.samples();
    samples.insert(samples.begin(), {0, upright, first.slope});
    RightingCurve fromUpright(std::move(samples), curve.gm(), curve.displacement());
    fromUpright.setDoubt(curve.doubt());
    return withOtherSide(fromUpright);
}

QString lackingMessage(const std::vector<Column>& columns)
{
    QStringList titles;
    for (const Column& column : columns)
        titles << column.title;
    return Text::tr("not known: %1").arg(titles.join("; "));
}

} // namespace

Vessel::Vessel(const RightingCurve& given, Value height, const Particulars& known, double density)
    : curve(wholeCurve(given)), side(curve.lowSide()), kg(height), particulars(known)
{
    if (side < 0)
        curve = curve.towards(side);
    Particulars& facts = particulars;
    if (curve.displacement())
        facts.displacement = curve.displacement();
    if (!facts.blockCoefficient && facts.displacement && facts.length && facts.breadth && facts.draft)
        facts.blockCoefficient =
            *facts.displacement / (density * *facts.length * *facts.breadth * *facts.draft);
}

Vessel Vessel::towards(int wanted) const
{
    Vessel seen = *this;
    if (wanted != side)
        seen.curve = curve.towards(-1);
    seen.side = wanted;
    if (angles) {
        const SideAngles& own = (*angles)[wanted > 0 ? 0 : 1];
        seen.particulars.floodingAngle = own.flooding;
        seen.particulars.deckEdgeAngle = own.deckEdge;
    }
    return seen;
}

bool Vessel::sidesDiffer() const
{
    if (angles ? (*angles)[0] != (*angles)[1] : curve.firstHeel() > -2 * degree)
        return angles.has_value();
    const std::vector<Sample>& samples = curve.samples();
    return !std::equal(samples.begin(), samples.end(), samples.rbegin(),
                       [](const Sample& a, const Sample& b) {
                           return std::abs(a.heel + b.heel) < 1e-11 && std::abs(a.gz + b.gz) < 1e-11;
                       });
}

Vessel Vessel::withKg(double height) const
{
    Vessel moved = *this;
    moved.curve = withRaisedG(curve, height - needKg());
    if (moved.curve.lowSide() < 0)
        moved.curve = moved.curve.towards(1);
    moved.kg = height;
    return moved;
}

std::pair<double, double> Vessel::gmRange() const
{
    const RightingCurve::Doubt& doubt = curve.doubt();
    if (doubt.gmBelow > 0 || doubt.gmAbove > 0)
        return {curve.gm() - doubt.gmBelow, curve.gm() + doubt.gmAbove};
    RightingCurve read = curve; // nothing is known of how it was given, so take it as a coarse table
    setGmDoubt(read, 10 * degree, 0);
    return {read.gm() - read.doubt().gmBelow, read.gm() + read.doubt().gmAbove};
}

Value Vessel::floodingAngle(int wanted) const
{
    return angles ? (*angles)[wanted > 0 ? 0 : 1].flooding : particulars.floodingAngle;
}

Value Vessel::maxGzHeelBeforeFlooding() const
{
    const double end = floodingAngle(side).value_or(pi);
    if (!curve.maxGzHeel() || *curve.maxGzHeel() <= end)
        return curve.maxGzHeel();
    const double start = std::max(curve.firstHeel(), 0.0);
    if (end < start)
        return std::nullopt;
    const double heel = findGreatest([this](double at) { return curve.gz(at); }, start, end, degree);
    return curve.gz(heel) > 0 ? Value(heel) : Value();
}

Value Vessel::maxGzBeforeFlooding() const
{
    const auto on = [](const Vessel& seen) {
        const Value heel = seen.maxGzHeelBeforeFlooding();
        return heel ? Value(seen.curve.gz(*heel)) : Value();
    };
    return sidesDiffer() ? std::min(on(*this), on(towards(-side))) : on(*this);
}

void Vessel::warnOf(std::initializer_list<ParticularMember> members, Warnings& warnings) const
{
    for (const Caution& caution : cautions)
        if (std::ranges::find(members, caution.about) != members.end())
            warnings << caution.text;
}

std::vector<double> Vessel::need(std::initializer_list<ParticularMember> members) const
{
    std::vector<double> values;
    std::vector<Column> unknown;
    for (const ParticularMember member : members) {
        if (particulars.*member)
            values.push_back(*(particulars.*member));
        else
            unknown.push_back(particularField(member).column);
    }
    if (!unknown.empty())
        throw Lacking(unknown);
    return values;
}

double Vessel::needKg() const
{
    if (!kg)
        throw Lacking({{"kg", Text::tr("KG")}});
    return *kg;
}

Lacking::Lacking(const std::vector<Column>& columns) : Error(lackingMessage(columns))
{
    for (const Column& column : columns)
        m_keys << column.key;
}

} // namespace evolute
