#pragma once

#include "core/hull/hull.h"
#include "core/project/file/json_fields.h"

#include <QJsonObject>

namespace evolute {

/// The `hull` of a project file: offsets as plain numbers, or a mesh packed in Base64.
QJsonObject hullJson(const HullShape& shape);

/// Checks the form only. Offsets that make no hull yet are the user's work in progress, and must open.
HullShape hullFromJson(const JsonField& json);

} // namespace evolute
