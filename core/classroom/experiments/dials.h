#pragma once

#include "core/classroom/exhibit.h"

namespace evolute {

/// A number of an exhibit that a slider or a drag changes, with the range that suits it.
struct Dial {
    Column column; ///< Its key is that of exhibitNumber().
    double low = 0;
    double high = 1;

    double Exhibit::*member() const { return exhibitNumber(column.key)->member; }
};

/// Those that an experiment has beside the heel, KG and the barge's size. The first matters most.
std::vector<Dial> dialsOf(const Exhibit& exhibit);

/// A point of an experiment that can be dragged.
struct TrialGrip {
    enum class Kind { G, Weight, Head, Hanging, Liquid, Compartment, Side, Wind };

    Kind kind;
    Vec2 at; ///< As the viewer sees it.
};

struct Trial;

std::vector<TrialGrip> gripsOf(const Exhibit& exhibit, const Trial& trial);

/// Changes the exhibit so that the grip goes to `to`, as far as its dials reach. The barge lies as in
/// `trial`.
void dragGrip(Exhibit& exhibit, const Trial& trial, TrialGrip::Kind kind, const Vec2& to);

} // namespace evolute
