#pragma once

#include "core/project/judged_cases.h"
#include "ui/report/report.h"

namespace evolute {

/// The chapters of the stability report that tell how she is loaded, and how she then stands.
struct LoadChapters {
    const Project& project;
    const std::shared_ptr<const TankSpaces>& spaces; ///< Null for a ship with no hull.
    const std::vector<JudgedCase>& cases;
    const Units& units;
    Warnings& warnings;
    const Cancellation& cancellation;

    /// A line for each condition, with its verdict.
    Report::Table summary() const;
    void addLightship(Report::Chapter& chapter) const;
    void addTanks(Report::Chapter& chapter) const;
    Report::Chapter condition(std::size_t index) const;
    void addLimitingKg(Report::Chapter& chapter) const;
};

} // namespace evolute
