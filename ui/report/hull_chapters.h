#pragma once

#include "core/base/cancellation.h"
#include "core/project/project.h"
#include "ui/report/report.h"

namespace evolute {

/// The chapters of the stability report that describe the hull, however she is loaded.
struct HullChapters {
    const Project& project;
    const Hull& hull;
    const Units& units;
    Warnings& warnings;
    const Cancellation& cancellation;

    void addDimensions(Report::Chapter& chapter) const;
    void addLines(Report::Chapter& chapter) const;
    void addOffsets(Report::Chapter& chapter) const;
    void addHydrostatics(Report::Chapter& chapter) const;
    void addCrossCurves(Report::Chapter& chapter) const;
};

} // namespace evolute
