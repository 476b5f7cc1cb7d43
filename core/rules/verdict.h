#pragma once

#include "core/rules/rule_set.h"

namespace evolute {

/// How a ship stands to one criterion, in SI units.
struct Finding {
    enum class Outcome { Passed, Failed, Unknown };

    /// What to draw of it over the curve. Angles are on the vessel's low side.
    struct Picture {
        struct Region {
            double from;
            double to;
            QString label;
        };
        struct Angle {
            double heel;
            QString label;
        };
        std::vector<HeelingArm> arms; ///< The regions and the lever stand on the last, or else on the axis.
        std::vector<Region> regions;
        std::vector<Angle> angles;
        Value leverAt;
    };

    QString rules; ///< The set's name.
    QString id;
    QString title;
    QString clause;
    Quantity quantity = Quantity::Length;
    Criterion::Sense sense = Criterion::Sense::AtLeast;
    Criterion::Kind kind = Criterion::Kind::Gm;
    Outcome outcome = Outcome::Unknown;
    Value actual;
    Value limit;
    QString note;        ///< Why it is unknown, has no figure, or has only a bound.
    QStringList lacking; ///< The keys of the particulars that it waits for.
    Picture picture;

    /// By how much it passes; negative if it fails.
    Value margin() const;
};

struct Verdict {
    std::vector<Finding> findings;
    Warnings warnings;
    bool isAwash =
        false; ///< Her deck edge is under water when she is upright, which no criterion asks about.

    int count(Finding::Outcome outcome) const;
    /// False also if a criterion is unknown, or there are none.
    bool passed() const
    {
        return !findings.empty() && count(Finding::Outcome::Passed) == std::ssize(findings);
    }
};

Verdict verdictOf(const Vessel& vessel, const std::vector<RuleSet>& rules);

/// `passed`, and the `criteria` in metres, degrees and m·rad.
ResultTable verdictTable(const Verdict& verdict);

} // namespace evolute
