#pragma once

#include "core/classroom/tableau.h"
#include "ui/classroom/sketch.h"

namespace evolute {

Ink rangeInk(ExactRectangle::Range range);

/// "I", "IIa", "IIb" or "III".
QString rangeName(ExactRectangle::Range range);

/// The ranges from 0 to 90° that this rectangle has.
struct RangeSpan {
    ExactRectangle::Range range;
    double from;
    double to;
};
std::vector<RangeSpan> rangeSpans(const ExactRectangle& rectangle);

/// The closed forms, and the constructions behind them. The tableau's floater must be an exact rectangle.
void drawRectangleLayers(Sketch& sketch, const Tableau& tableau);

/// The wet or dry triangle at the present heel, if its layer is on.
void shadeTriangle(Sketch& sketch, const Tableau& tableau);

} // namespace evolute
