#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace evolute {

/// True for the container of Microsoft Office 97–2003, which [MS-CFB] specifies.
bool isCompoundFile(const QByteArray& bytes);

/// The stream of this name at the container's top level, if there is one. Throws if the file is damaged.
std::optional<QByteArray> compoundStream(const QByteArray& bytes, const QString& name);

} // namespace evolute
