#pragma once

#include "core/project/file/rule_file.h"
#include "core/rules/limiting_kg.h"
#include "core/rules/vessel_sources.h"
#include "tests/shapes.h"
#include "tests/support.h"

namespace evolute::test {

/// GZ = peak·sin(kφ), whose areas and crossings have closed forms. It vanishes at 180°/k.
inline RightingCurve sineCurve(double peak, double k, int last = 180, Value gm = {})
{
    std::vector<RightingCurve::Sample> samples;
    for (int angle = -last; angle <= last; ++angle)
        samples.push_back(
            {angle * degree, peak * std::sin(k * angle * degree), k * peak * std::cos(k * angle * degree)});
    return {samples, gm.value_or(k * peak), 1000 * tonne};
}

inline Vessel sineShip(double peak, double k, const Particulars& particulars = {})
{
    return {sineCurve(peak, k), 4.0, particulars};
}

/// 100 × 20 × 20 m at a draught of 10 m.
inline HullStability boxStability(double kg, double tcg = 0)
{
    return {hullOf(boxShip(100, 20, 20)), {.amount = 10, .kg = kg, .tcg = tcg}, seaWaterDensity};
}

inline Vessel boxVessel(const Particulars& typed = {}, double kg = 7.5, double tcg = 0)
{
    const HullStability stability = boxStability(kg, tcg);
    return {stability.curve(), kg, overridden(hullParticulars(stability, {}), typed)};
}

inline Finding findingOf(const Vessel& vessel, const QString& rules, const QString& id)
{
    const Verdict verdict = verdictOf(vessel, {RuleChoice().set(rules)});
    return verdict.findings.at(std::ranges::find(verdict.findings, id, &Finding::id) -
                               verdict.findings.begin());
}

} // namespace evolute::test
