#pragma once

#include "core/base/error.h"
#include "core/io/sheet/cell_number.h"

#include <array>
#include <vector>

namespace evolute {

/// The cells of a table that a user brought, from a text file, a workbook or the clipboard.
/// Rows and columns count from zero, as they stand in the source, empty ones included.
class Sheet {
public:
    struct Cell {
        QString text;
        std::optional<CellNumber> number;
        bool isMerged = false; ///< It repeats the first of the cells that it is merged with.
    };
    using Rows = std::vector<std::vector<Cell>>;

    Sheet() = default;
    /// Settles numbers such as `1,234` by how the others are written, and warns where they do not tell.
    /// `likelyMark` is the decimal mark that the source suggests.
    Sheet(Rows rows, QChar likelyMark, Warnings& warnings);

    int rowCount() const { return m_transposed ? m_width : static_cast<int>(m_rows.size()); }
    int columnCount() const { return m_transposed ? static_cast<int>(m_rows.size()) : m_width; }
    /// An empty cell outside the sheet.
    const Cell& cell(int row, int column) const;
    const QString& text(int row, int column) const { return cell(row, column).text; }
    /// Throws, naming the cell and quoting it, if it holds no number.
    CellNumber number(int row, int column) const;

    /// The lines of words that head no column: titles and footnotes. A range keeps them all.
    const QStringList& remarks() const { return m_remarks; }

    /// "row 9, column 7 (G9)", as the cell stands in the source even when this sheet is transposed.
    QString place(int row, int column) const;
    Sheet transposed() const;
    /// With the cells emptied outside the first and last row and the first and last column.
    Sheet within(const std::array<int, 4>& range) const;

    /// Reads "B3:H20" as within() takes it. Throws if it is no range.
    static std::array<int, 4> parseRange(const QString& text);
    /// The reverse of columnName(), from the letters that a reference begins with; −1 if there are none.
    static int columnOf(const QString& reference);
    /// "A", "B" … "AA".
    static QString columnName(int column);

private:
    void settleMarks(QChar likelyMark, Warnings& warnings);
    void gatherRemarks();

    Rows m_rows;
    QStringList m_remarks;
    int m_width = 0;
    bool m_transposed = false;
};

/// A cell whose text is the number in full.
Sheet::Cell numberCell(double value);

/// One sheet of a file, with what had to be assumed in reading it.
struct NamedSheet {
    QString name;
    Sheet sheet;
    Warnings warnings;
};

} // namespace evolute
