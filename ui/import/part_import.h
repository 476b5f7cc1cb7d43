#pragma once

#include "core/base/units.h"
#include "core/hull/parts/part.h"

#include <QWidget>

#include <functional>

namespace evolute {

/// The pattern of a file dialog's filter for meshes and CAD models: "*.stl *.obj …".
QString surfacePatterns();

/// Asks for a mesh or CAD file, reads it off this thread, and shows it in the import dialog. If the user
/// accepts, `take` gets its bodies as parts.
void importParts(QWidget& parent, UnitSystem units,
                 const std::function<void(const std::vector<Part>&)>& take);

} // namespace evolute
