#pragma once

#include "core/geometry/repair/mesh_capping.h"
#include "core/hull/lines_plan.h"
#include "core/io/hull_reader.h"
#include "core/project/project.h"

namespace evolute {

/// What came of reading a source with some options, whether or not that gave a hull.
struct ImportAttempt {
    std::size_t sheet = 0;
    std::optional<OffsetLayout> layout;
    std::optional<Project> project;
    LinesPlan plan;
    MainDimensions dimensions;
    double volume = 0;
    Warnings warnings;
    QString problem;
    std::optional<MeshLeak> leak;
};

/// Never throws Error. Its messages name the dialog's controls in place of the command line's flags.
ImportAttempt attemptImport(const HullSource& source, const ImportOptions& options,
                            const Cancellation& cancellation);

} // namespace evolute
