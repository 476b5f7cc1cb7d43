#pragma once

#include "core/io/hull_reader.h"
#include "core/project/project.h"

namespace evolute {

/// A project file, with the options' Lpp and surface applied, or a new project round hull files.
Project openProject(const QStringList& paths, const ImportOptions& options, Warnings& warnings,
                    const Cancellation& cancellation = {});

/// A new project round what was imported. `hull` is made of its shape.
Project projectAround(const ImportedHull& imported, const Hull& hull);

} // namespace evolute
