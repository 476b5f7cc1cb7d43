#pragma once

#include "core/loading/inclining_test.h"
#include "core/project/file/json_fields.h"

#include <QJsonObject>

namespace evolute {

QJsonObject loadingJson(const Loading& loading);
Loading loadingFromJson(const JsonField& json);

QJsonObject incliningJson(const IncliningTest& test);
IncliningTest incliningFromJson(const JsonField& json);

} // namespace evolute
