#pragma once

#include "core/base/error.h"
#include "core/base/result_table.h"
#include "ui/widgets/theme.h"

#include <QSizeF>

#include <functional>
#include <variant>

class QPainter;

namespace evolute {

/// What a report says, before it is set on pages or put in a workbook.
struct Report {
    struct Cell {
        QString text;
        Value number; ///< In the units on show, in full.
        int decimals = -1;
        bool isWords = false; ///< It stands at the left, and may wrap.
        Ink ink = Ink::Text;
        bool isBold = false;
    };
    struct Heading {
        QString title;
        QString unit;
    };
    /// One that is too wide for the page is cut into parts, which each repeat the first column.
    struct Table {
        QString title;
        std::vector<Heading> head; ///< None for a list of figures.
        std::vector<std::vector<Cell>> rows;
        bool mayFold = false; ///< It may run on beside itself, as a newspaper's columns do.
        bool isOnlyForWorkbook = false;
    };
    struct Paragraph {
        enum class Kind { Plain, Note, Item, Warning };
        QString text;
        Kind kind = Kind::Plain;
    };
    /// As wide as the text. Lengths on a page are in ninety-sixths of an inch.
    struct Picture {
        QString title;
        double height = 0;
        std::function<void(QPainter&, const QSizeF&)> paint;
    };
    struct Signatures {
        QStringList roles;
    };
    /// Lists the chapters that follow, with their pages.
    struct Contents {};
    using Block = std::variant<Table, Paragraph, Picture, Signatures, Contents>;

    struct Chapter {
        QString title;
        std::vector<Block> blocks;
        bool startsPage = false;
        QString sheetName; ///< In a workbook, where that is not the title.
    };

    QString title;
    QString subject;
    std::vector<Block> opening;
    std::vector<Chapter> chapters;
    Warnings warnings; ///< They are in a chapter too.
};

/// The width of the text on every page, whatever the paper.
inline constexpr double reportWidth = 660;
inline constexpr double reportPixelsPerInch = 96;

} // namespace evolute
