#pragma once

#include "core/base/cancellation.h"
#include "core/rules/verdict.h"
#include "core/stability/booklet.h"
#include "core/stability/topsides.h"

namespace evolute {

/// The highest KG that passes.
struct KgLimit {
    Value displacement;
    Value kg; ///< Empty if none does.
    /// The criterion that fails first above it; with no limit, the one that fails most often.
    QString governing;
    QString governingTitle;
    /// If some lower KG fails too, as a very stiff ship may: the KG from which she passes.
    Value lowest;
};

/// Moves the vessel's G up and down, down to `bottom` at most, and keeps her trim and free surfaces.
/// Throws Lacking or Error if a criterion cannot be evaluated at any KG.
KgLimit limitingKg(const Vessel& vessel, const std::vector<RuleSet>& rules, double bottom = 0);

/// Rounded to the digits on show, towards the side on which she passes.
KgLimit roundedToPass(KgLimit limit, const Units& units);

// These give KG with any free-surface correction included. Their warnings are in `units`.

/// She floats at level keel and trims freely as she heels. `typed` overrides what the hull tells.
std::vector<KgLimit> limitingKgCurve(const std::shared_ptr<const Hull>& hull, const Topsides& topsides,
                                     const Particulars& typed, double density,
                                     const std::vector<double>& displacements,
                                     const std::vector<RuleSet>& rules, Warnings& warnings,
                                     const Units& units = Units::standard(),
                                     const Cancellation& cancellation = {});

/// With no displacements, at those of the booklet.
std::vector<KgLimit> limitingKgCurve(Booklet booklet, std::vector<double> displacements,
                                     const std::vector<RuleSet>& rules, Warnings& warnings,
                                     const Units& units = Units::standard());

/// Displacements for such a curve that are round in `units`, from a very light ship to a very deep one.
std::vector<double> usualLimitDisplacements(const Hull& hull, double density, const Units& units);

/// Rows `displacement`, `kg` and `governing`.
ResultTable limitingKgTable(const std::vector<KgLimit>& limits);

} // namespace evolute
