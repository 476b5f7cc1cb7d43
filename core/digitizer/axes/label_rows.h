#pragma once

#include "core/digitizer/axes/tick_labels.h"

namespace evolute {

/// Numbers in a row or a column that agree on one scale.
struct LabelRow {
    struct Label {
        const PrintedWord* word;
        double value;
    };

    int axis = 0;              ///< 0 for a row, along x; 1 for a column.
    std::vector<Label> labels; ///< From the left, or from the top.
    bool isLog = false;

    double height() const { return labels.front().word->height; }
};

/// Reads the words that stand in line along an axis, and lets each line of them vote on a scale, so that a
/// misread number is left out. `slopes` are those that such a line may have, and `printSlope` that of the
/// print.
std::vector<LabelRow> labelRows(const Lettering& lettering, int axis, const std::vector<double>& slopes,
                                double printSlope, DigitReader& reader);

} // namespace evolute
