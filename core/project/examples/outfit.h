#pragma once

#include "core/project/resizing.h"

namespace evolute {

/// Gives a new project what a ship of its form usually carries. `scale` is her size over the form's usual
/// one. The figures are made up, and only in proportion.
void outfit(Project& project, const QString& form, const Vec3& scale);

} // namespace evolute
