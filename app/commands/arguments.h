#pragma once

#include "core/base/error.h"
#include "core/base/result_table.h"

#include <CLI/CLI.hpp>

namespace evolute {

/// Where a command's results and warnings go.
struct Console {
    std::ostream& out;
    std::function<void()> enablePainting; ///< Starts Qt's fonts and painters, without a display.
    Warnings warnings;
    int status = 0; ///< 1 when a checked rule fails.
};

CLI::App& addCommand(CLI::App& app, const char* name, const QString& purpose, const char* example);

/// A number as it was typed. Throws if it is none.
double parseArgument(const QString& text, Quantity quantity);
/// An option whose text goes to `parse`, which may throw Error.
CLI::Option* addParsed(CLI::App& command, const char* name, const QString& kind, const QString& help,
                       const std::function<void(const QString&)>& parse);

enum class Range { Any, Positive, NotNegative };

// These take metres, tonnes and degrees, with a decimal point in every locale, and store SI units.
// The targets must live as long as `command`.
CLI::Option* addNumber(CLI::App& command, const char* name, Value& target, Quantity quantity,
                       const QString& help, Range range = Range::Any);
/// `0,10,25`, `start:step:stop`, or both mixed.
CLI::Option* addList(CLI::App& command, const char* name, std::vector<double>& target, Quantity quantity,
                     const QString& help);
CLI::Option* addChoice(CLI::App& command, const char* name, const QStringList& choices, const QString& help,
                       const std::function<void(int)>& choose);
CLI::Option* addText(CLI::App& command, const char* name, QString& target, const char* kind,
                     const QString& help);

/// `--format` and `-o`.
class OutputArguments {
public:
    explicit OutputArguments(CLI::App& command);
    /// The ship's length sets the digits of the text form.
    void print(const ResultTable& table, double shipLength, Console& console) const;
    const QString& path() const { return m_path; }
    /// True for the text form, in which figures are rounded.
    bool isForPeople() const { return format() != "json" && format() != "csv"; }

private:
    QString format() const;

    QString m_format;
    QString m_path;
};

} // namespace evolute
