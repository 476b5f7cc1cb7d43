#pragma once

#include "core/io/cad/cad_file.h"
#include "core/project/project.h"

namespace evolute {

/// The hull and each part that is not for windage only, as bodies of smooth surfaces. They overlap as they do
/// in the project, and the name of a deducted one says so.
std::vector<CadBody> cadBodies(const Project& project, const Hull& hull, Warnings& warnings);

} // namespace evolute
