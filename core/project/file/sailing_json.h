#pragma once

#include "core/project/file/json_fields.h"
#include "core/sailing/sailing.h"

namespace evolute {

QJsonObject sailingJson(const Sailing& sailing);
Sailing sailingFromJson(const JsonField& json);

} // namespace evolute
