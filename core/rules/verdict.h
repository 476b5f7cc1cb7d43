#pragma once

#include "core/rules/rule_set.h"

namespace evolute {

/// How a ship stands to one criterion, in SI units.
struct Finding {
    enum class Outcome { Passed, Failed, Unknown };

    /// What to draw of it over the curve. Angles are positive towards `side`.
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
        bool countsBeyondFlooding = false;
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
    int side = 1; ///< The worse one, for which the figures are given: 1 starboard, −1 port.
    bool isAlikeOnBothSides = true;
    bool isProvisional = false;
    bool isBound = false; ///< The curve ends too soon to give more than the least that `actual` can be.
    std::vector<ResultTable::Figure> working; ///< The steps of the calculation, for whoever checks it.
    Value doubt;                              ///< The ± of `actual`, where the curve was read from a scan.

    /// By how much it passes; negative if it fails.
    Value margin() const;
};

struct Verdict {
    std::vector<Finding> findings;
    Warnings warnings;
    bool isAwash =
        false; ///< Her deck edge is under water when she is upright, which no criterion asks about.
    bool assumesWatertight = false; ///< A criterion would stop at the downflooding angle, and none is known.

    /// True if the outcome as a whole would be open without the criteria that are provisional.
    bool isProvisional() const;
    /// The finding whose margin is the least share of its limit; a failure without a figure comes first. Null
    /// if no criterion could be judged.
    const Finding* tightest() const;
    int count(Finding::Outcome outcome) const;
    /// False also if a criterion is unknown, or there are none.
    bool passed() const
    {
        return !findings.empty() && count(Finding::Outcome::Passed) == std::ssize(findings);
    }
};

/// Each criterion is judged for heel to starboard and to port, and the worse is given.
Verdict verdictOf(const Vessel& vessel, const std::vector<RuleSet>& rules);

/// “port”, “starboard” or “both”.
QString sideName(const Finding& finding);

/// `passed`, `provisional`, and the `criteria` in metres, degrees and m·rad.
ResultTable verdictTable(const Verdict& verdict);

} // namespace evolute
