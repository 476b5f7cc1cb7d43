#pragma once

#include "core/base/error.h"
#include "core/hull/lines_plan.h"
#include "core/project/project.h"

namespace evolute {

/// The project's hull in the format that an extension names: evolute, csv, xlsx, stl, obj, gf or dxf.
/// Throws for any other.
QByteArray exportedBytes(const Project& project, const QString& extension, Warnings& warnings);

/// Profile and half-breadth plan, with the body plan beside the profile at the same heights.
LinesSheet linesSheet(const Project& project, const Hull& hull);

/// Her name and main dimensions, in one line.
QString drawingTitle(const Project& project, const Hull& hull, const Units& units);

} // namespace evolute
