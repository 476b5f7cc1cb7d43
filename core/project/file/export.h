#pragma once

#include "core/base/error.h"
#include "core/hull/lines_plan.h"
#include "core/project/project.h"

namespace evolute {

/// The project's hull in the format that an extension names: evolute, csv, xlsx, stl, obj, igs, stp, gf,
/// gdf or dxf. Throws for any other. A gdf file is of what lies under `water`, or else of the ship at rest in
/// the project's condition.
QByteArray exportedBytes(const Project& project, const QString& extension, Warnings& warnings,
                         const std::optional<Waterplane>& water = {});

/// Throws if the ship capsizes.
Waterplane waterplaneAtRest(const HullStability& stability);

/// The sheet of issuedLines().
LinesSheet linesSheet(const Project& project, const Hull& hull);

/// Her name and main dimensions, in one line.
QString drawingTitle(const Project& project, const Hull& hull, const Units& units);

} // namespace evolute
