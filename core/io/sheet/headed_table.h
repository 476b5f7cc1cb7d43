#pragma once

#include "core/base/result_table.h"
#include "core/io/sheet/heading.h"
#include "core/io/sheet/sheet.h"

#include <functional>

namespace evolute {

/// A table whose columns are known by their headings. They may stand in any order, under titles and over a
/// line of units, and the whole may run across the sheet instead of down.
class HeadedTable {
public:
    struct Field {
        /// A regular expression for all the words of its heading, as Heading::is() takes it.
        const char* pattern;
        bool required = true;
        bool numbered = false; ///< Its heading holds a number, and may be only that.
    };

    /// Empty unless one row, or one column, heads all the required fields. Fields are then known by their
    /// place in `fields`. A heading goes to the first field that it matches.
    static std::optional<HeadedTable> find(const Sheet& sheet, const std::vector<Field>& fields);

    /// The same for headings in a row only.
    static std::optional<HeadedTable> findDown(const Sheet& sheet, const std::vector<Field>& fields);

    bool has(int field) const { return field < std::ssize(m_columns) && copies(field) > 0; }
    /// How many columns are headed as this field.
    int copies(int field) const { return static_cast<int>(m_columns[field].size()); }
    /// Throws, naming both cells, if any field but `repeatable` heads two columns.
    void refuseRepeats(int repeatable = -1) const;

    /// Names any column of numbers that is none of the fields.
    void warnOfUnreadColumns(Warnings& warnings) const;

    /// Quotes any title or note that states a unit which is not used. `unit` is as for length().
    void warnOfOtherUnits(Warnings& warnings, Value unit = {}) const;
    const QStringList& remarks() const { return m_sheet.remarks(); }

    /// The rows that hold a number in any of these fields. Comments are left out, and totals with a warning.
    std::vector<int> rowsWith(const std::vector<int>& fields, Warnings& warnings) const;

    /// The same, and the totals too are added to `totals`.
    std::vector<int> rowsWith(const std::vector<int>& fields, Warnings& warnings,
                              std::vector<int>& totals) const;

    int headingRow() const { return m_top; }
    int column(int field, int copy = 0) const { return m_columns[field].at(copy); }
    /// The last of the rows between these two that is a title, with text in one cell only. Empty if none is.
    QString titleBetween(int above, int below) const;

    /// With what the line of units says.
    Heading heading(int field, int copy = 0) const;
    Value headingNumber(int field, int copy) const;
    /// Empty where there is no such column.
    QString text(int row, int field, int copy = 0) const;
    bool isBlank(int row, int field, int copy = 0) const;
    QString place(int row, int field, int copy = 0) const;

    // These throw, naming the cell, if it holds no number.
    double number(int row, int field, int copy = 0) const;
    /// In metres. `unit` is for where neither the cell nor its heading names one; without it, a note may.
    double length(int row, int field, int copy = 0, Value unit = {}) const;
    /// In kilograms, from tonnes unless the heading or a note says otherwise.
    double mass(int row, int field) const;
    /// In kg·m, from t·m unless the heading says otherwise.
    double moment(int row, int field) const;
    /// From hundredths if the cell or its heading has a per cent sign.
    double fraction(int row, int field) const;
    /// In radians, from degrees unless the heading says otherwise. Throws beyond a half turn.
    double heel(int row, int field) const;

private:
    /// A number that adds up, and so cannot be shared between rows.
    double amount(int row, int field) const;

    Sheet m_sheet;
    Value m_notedLength;
    Value m_notedMass;
    int m_top = 0;
    bool m_hasUnitLine = false;
    std::vector<std::vector<int>> m_columns; ///< By field.
};

} // namespace evolute
