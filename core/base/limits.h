#pragma once

#include "core/base/error.h"
#include "core/base/text.h"

namespace evolute {

/// The most of something that is taken in. Each is far above real use, and is there so that a damaged or
/// wrong file is refused at once, before it has taken the memory. docs/files.md lists them.
struct Limit {
    qint64 most;
    const char* things;

    /// Throws if `count` is over it.
    void check(qint64 count) const
    {
        if (count > most)
            throw Error(
                Text::tr("the limit is %1 %2, and this has more")
                    .arg(QLocale(QLocale::English).toString(most).replace(',', ' '), Text::tr(things)));
    }

    /// The same with a place, which is written only if it is needed.
    template <typename Place>
    void check(qint64 count, const Place& place) const
    {
        if (count > most)
            withPlace(place(), [&] { check(count); });
    }
};

namespace limits {

inline constexpr Limit fileMegabytes{1000, QT_TRANSLATE_NOOP("Text", "MB in a file")};
inline constexpr Limit tableMegabytes{50, QT_TRANSLATE_NOOP("Text", "MB in a table")};
inline constexpr Limit workbookMegabytes{200, QT_TRANSLATE_NOOP("Text", "MB in an unpacked workbook")};
inline constexpr Limit sheets{500, QT_TRANSLATE_NOOP("Text", "sheets in a workbook")};
inline constexpr Limit rows{500'000, QT_TRANSLATE_NOOP("Text", "rows in a table")};
inline constexpr Limit cells{4'000'000,
                             QT_TRANSLATE_NOOP("Text", "cells in a table, counting rows by columns")};
inline constexpr Limit lineLength{200'000, QT_TRANSLATE_NOOP("Text", "characters in a line of a table")};
inline constexpr Limit stations{5000, QT_TRANSLATE_NOOP("Text", "stations")};
inline constexpr Limit stationPoints{5000, QT_TRANSLATE_NOOP("Text", "points in a station")};
inline constexpr Limit triangles{10'000'000, QT_TRANSLATE_NOOP("Text", "triangles in a mesh")};
inline constexpr Limit faceCorners{2000, QT_TRANSLATE_NOOP("Text", "corners in a face")};
inline constexpr Limit layers{5000, QT_TRANSLATE_NOOP("Text", "layers or bodies in a file")};
inline constexpr Limit parts{200, QT_TRANSLATE_NOOP("Text", "parts")};
inline constexpr Limit outlineCorners{200, QT_TRANSLATE_NOOP("Text", "corners in an outline")};
inline constexpr Limit tanks{1000, QT_TRANSLATE_NOOP("Text", "tanks")};
inline constexpr Limit listLength{1'000'000, QT_TRANSLATE_NOOP("Text", "items in a list")};

/// No number in a file is larger, so that no product of a few of them overflows.
inline constexpr double largestNumber = 1e15;

} // namespace limits

/// Why a text that was refused as a number is none.
inline QString whyNoNumber(const QString& text)
{
    const double size = std::abs(QString(text).replace(',', '.').toDouble());
    return (std::isfinite(size) && size > limits::largestNumber
                ? Text::tr("“%1” is too large; the limit is 10¹⁵")
                : Text::tr("“%1” is not a number"))
        .arg(text.left(60));
}

} // namespace evolute
