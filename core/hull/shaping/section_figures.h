#pragma once

#include "core/hull/offsets.h"

#include <QString>

#include <optional>

namespace evolute {

/// What a designer says of a section.
enum class SectionFigure {
    /// The angle of the bottom above the horizontal: from the keel to the lowest chine, or to half the
    /// breadth.
    Deadrise,
    /// The angle of the side from the vertical: from the highest chine, or from 70 % of the height, to the
    /// sheer.
    Flare,
    /// That of the arc between those two lines which passes as near their corner as the section does.
    BilgeRadius
};

QString nameOf(SectionFigure figure);

/// In radians or metres. Empty where the station has none, as at the stem, or for a radius at a chine.
std::optional<double> sectionFigure(const Offsets& offsets, std::size_t station, SectionFigure figure);

/// Up to five stations, spread over those that have the figure.
std::vector<int> usualStations(const Offsets& offsets, SectionFigure figure);

/// Gives one of `stations` the value, leaves the others as they are, and blends the change in between. The
/// keel and the sheer stay. Throws, saying how near it can come, if the value is out of reach.
void setSectionFigure(Offsets& offsets, SectionFigure figure, const std::vector<int>& stations,
                      std::size_t which, double value);

} // namespace evolute
