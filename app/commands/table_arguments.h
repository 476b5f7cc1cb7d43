#pragma once

#include "app/commands/arguments.h"
#include "core/base/text.h"
#include "core/io/sheet/table_file.h"

namespace evolute {

/// TABLE on the command line: a file, and which of its sheets.
class TableArguments {
public:
    TableArguments(CLI::App& command, const QString& help)
        : m_option(addText(command, "TABLE", m_path, "", help))
    {
        addText(command, "--sheet", m_sheet, "NAME",
                Text::tr("The sheet of a workbook: its name, or its number counted from 1"));
        addParsed(command, "--range", "A1:H20",
                  Text::tr("The part of the sheet that holds the table, headings included"),
                  [this](const QString& text) { m_range = Sheet::parseRange(text); });
    }

    CLI::Option* option() const { return m_option; }
    /// Empty if none was given.
    const QString& path() const { return m_path; }

    /// `reader` takes a Sheet and Warnings.
    template <typename Reader>
    auto read(Console& console, const Reader& reader) const
    {
        return readTable(m_path, m_sheet, console.warnings, [&](const Sheet& sheet, Warnings& warnings) {
            return reader(m_range ? sheet.within(*m_range) : sheet, warnings);
        });
    }

private:
    QString m_path;
    QString m_sheet;
    std::optional<std::array<int, 4>> m_range;
    CLI::Option* m_option;
};

} // namespace evolute
