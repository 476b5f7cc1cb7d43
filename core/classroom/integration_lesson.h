#pragma once

#include "core/classroom/exhibit.h"

namespace evolute {

/// A waterline whose true figures are known, to try the rules on.
struct LessonWaterline {
    Polyline2 outline; ///< The table itself, or enough points of a formula to draw it.
    std::function<double(double)> halfBreadth;
    WaterlineFigures exact;
    bool isTable = false;

    double length() const { return outline.back().x() - outline.front().x(); }
    /// At even stations; with zero intervals, at the outline's own points.
    Polyline2 ordinates(int intervals) const;
};

/// The hull's is at the exhibit's draught. Throws if she has none there.
LessonWaterline lessonWaterline(const Exhibit& exhibit, const Hull* hull);

/// The working as a textbook sets it out: ordinates, multipliers, products and their sums.
struct Working {
    ResultTable table;
    std::vector<double> multipliers;
    /// The multipliers are the weights over this length: the longest step, or for Simpson a third of it.
    double unit = 1;
};

Working workingOf(const Polyline2& ordinates, IntegrationRule rule);

/// A figure by the rule, beside its exact value.
struct RuleComparison {
    Column column;
    double found = 0;
    double exact = 0;
    /// As a fraction of the exact value; for LCF, of the length. Empty where that is zero.
    Value error;
};

/// Aw, LCF, It and Il; then BM, GMt and GMl for a hull with upright sides and a flat bottom.
std::vector<RuleComparison> compareWithExact(const LessonWaterline& line, const WaterlineFigures& found,
                                             double draft, double kg);

/// Of the steps nearest to 1, 2 and 5 times a power of ten, the longest at and below which the GM that comes
/// from this second moment is within a millimetre. None if 4,000 intervals are too few.
Value stepForMillimetre(const LessonWaterline& line, IntegrationRule rule, double WaterlineFigures::*moment,
                        double draft);

/// (step, the size of the error as a fraction) as the step of so many intervals is doubled and halved. Where
/// the rule is exact there is no point.
Polyline2 convergence(const LessonWaterline& line, IntegrationRule rule, double WaterlineFigures::*member,
                      int intervals);

} // namespace evolute
