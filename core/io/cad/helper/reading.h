#pragma once

#include "core/io/cad/cad_messages.h"

#include <optional>

namespace evolute {

// Each is empty if the file is not of that format.
std::optional<CadReading> readIges(const char* path);
std::optional<CadReading> readStep(const char* path);

} // namespace evolute
