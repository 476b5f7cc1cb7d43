#pragma once

#include "core/io/cad/cad_messages.h"

namespace evolute {

// Each returns whether the file was written.
bool writeIges(const std::vector<CadBody>& bodies, const char* path);
bool writeStep(const std::vector<CadBody>& bodies, const char* path);

} // namespace evolute
