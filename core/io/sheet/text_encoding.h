#pragma once

#include "core/base/error.h"

namespace evolute {

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Anything else is taken as
/// Windows-1252, or as Chinese or Russian if its headings then read, with a warning. Line ends become `\n`.
/// Throws if the bytes are not text.
QString decodeText(const QByteArray& bytes, Warnings& warnings);

/// Text in one of Windows' code pages. One that Qt does not know is read as 1252.
QString fromCodePage(const QByteArray& bytes, int codePage);

/// The same bytes, unless they are UTF-16 or UTF-32; then as UTF-8. For large files that are ASCII where it
/// matters.
QByteArray narrowText(const QByteArray& bytes);

} // namespace evolute
