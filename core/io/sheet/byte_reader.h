#pragma once

#include "core/base/error.h"
#include "core/base/text.h"

#include <QtEndian>

namespace evolute {

[[noreturn]] inline void refuseDamagedWorkbook()
{
    throw Error(Text::tr("the workbook is damaged or cut short"));
}

/// A little-endian number of a binary workbook. Throws if it lies outside the bytes.
template <typename Number>
Number littleEndianAt(QByteArrayView bytes, qint64 offset)
{
    if (offset < 0 || offset + static_cast<qint64>(sizeof(Number)) > bytes.size())
        refuseDamagedWorkbook();
    return qFromLittleEndian<Number>(bytes.data() + offset);
}

} // namespace evolute
