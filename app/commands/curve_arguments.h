#pragma once

#include "app/commands/hull_arguments.h"
#include "app/commands/rule_arguments.h"
#include "core/stability/hull_stability.h"
#include "core/stability/tabulated_curve.h"

namespace evolute {

/// CURVE on the command line: a hull with her loading, a project, or a table of KN or GZ.
class CurveArguments {
public:
    struct Source {
        RightingCurve curve;
        std::optional<HullStability> hull; ///< Empty for a table.
        Value virtualKg;                   ///< KG with the free-surface correction, where it is known.
        std::optional<Booklet> booklet;    ///< A table, as it is loaded.
        Particulars typed;
        Topsides topsides;
        std::optional<RuleChoice> rules; ///< A project's.
        double density = seaWaterDensity;
        /// The project, if it has loading conditions and none of them was asked for.
        std::optional<Project> unchecked;
        RollSettings roll; ///< A project's.

        Vessel vessel(const ParticularArguments& given) const;
    };

    explicit CurveArguments(CLI::App& command);
    Source open(Console& console) const;

private:
    Source fromBooklet(Booklet booklet, Console& console) const;
    Source fromHull(const Project& project, Console& console) const;

    Source fromLoads(const Project& project, Console& console) const;

    HullArguments m_hull;
    QString m_loads;
    QString m_loadsSheet;
    std::optional<std::array<int, 4>> m_loadsRange;
    QString m_condition;
    Value m_displacement;
    Value m_draft;
    Value m_kg;
    Value m_lcg;
    Value m_tcg;
    Value m_fsc;
    Value m_trim;
    Value m_km;
    Value m_gm;
};

} // namespace evolute
