#pragma once

#include "core/digitizer/scan.h"
#include "core/project/file/json_fields.h"

#include <QJsonObject>

namespace evolute {

/// One of the `scans` of a project file, with its image in Base64.
QJsonObject scanJson(const Scan& scan);
Scan scanFromJson(const JsonField& json);

} // namespace evolute
