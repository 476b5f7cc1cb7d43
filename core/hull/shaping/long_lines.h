#pragma once

#include "core/hull/fairing.h"

#include <QString>

namespace evolute {

/// A line that runs fore and aft through one offset of each of some neighbouring stations.
struct LongLine {
    enum class Kind { Keel, Chine, Sheer };

    Kind kind = Kind::Keel;
    int number = 0;          ///< Of a chine, from 1, if there are several.
    int first = 0;           ///< The aftmost of its stations.
    std::vector<int> points; ///< The index of its offset in each of them.
    Polyline3 places;        ///< Those offsets.
    bool isSmooth = true;

    QString name() const;
    int last() const { return first + static_cast<int>(points.size()) - 1; }
    std::optional<int> pointOn(int station) const;
    /// Level beyond its ends.
    Vec3 at(double x) const;
    /// With enough points between the stations to be drawn.
    Polyline3 traced() const;
};

/// The keel with the stem, then the chines from the lowest, then the sheer.
std::vector<LongLine> longLinesOf(const Offsets& offsets);

/// True if the foremost station is a mere point at the stem head, where the stem meets the sheer.
bool endsInPoint(const Offsets& offsets);

/// The x of a few handles that describe the line: its ends, and the stations at which it bends most.
std::vector<double> usualHandles(const LongLine& line);

/// Along the line as (x, y) for `axis` 1, and as (x, z) for 2.
std::vector<CombTooth> lineComb(const LongLine& line, int axis);

/// Moves the offsets of one of the hull's `lines` by (y, z) each. Every station follows by a blend that is
/// zero at the neighbouring lines.
void carryLine(Offsets& offsets, const std::vector<LongLine>& lines, std::size_t line,
               const Polyline2& moves);

} // namespace evolute
