#pragma once

#include "core/base/error.h"
#include "core/project/project.h"

namespace evolute {

/// True for the formats that are painted, and so need a QGuiApplication: SVG and PDF.
bool isPaintedFormat(const QString& path);

/// Writes the hull in the format that the extension names. Throws if it cannot.
void exportHull(const Project& project, const QString& path, Warnings& warnings,
                const std::optional<Waterplane>& water = {});

} // namespace evolute
