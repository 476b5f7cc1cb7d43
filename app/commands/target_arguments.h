#pragma once

#include "app/commands/arguments.h"
#include "core/hydrostatics/targets.h"

namespace evolute {

/// `--displacement`, `--lcb`, `--cp` and `--kmt`. `targets` must live as long as `command`.
void addTargets(CLI::App& command, Targets& targets);

/// Throws unless the path names a project file.
void requireProjectName(const QString& path);

} // namespace evolute
