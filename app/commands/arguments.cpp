#include "app/commands/arguments.h"

#include "core/base/limits.h"
#include "core/io/files.h"
#include "core/io/writers/table_writer.h"
#include "core/numerics/steps.h"

namespace evolute {

double parseArgument(const QString& text, Quantity quantity)
{
    bool valid = false;
    const double value = QString(text).replace(u'−', '-').toDouble(&valid);
    if (!valid || !(std::abs(value) < 1e12))
        throw Error(text.contains(',')
                        ? Text::tr("“%1” is not one number; write decimals with a point").arg(text)
                        : Text::tr("“%1” is not a number").arg(text));
    if (quantity == Quantity::Angle && std::abs(value) > 360)
        throw Error(Text::tr("%1° is more than a full turn").arg(text));
    return value;
}

CLI::Option* addParsed(CLI::App& command, const char* name, const QString& kind, const QString& help,
                       const std::function<void(const QString&)>& parse)
{
    const auto take = [name = QString(name), parse](const std::string& text) {
        withPlace(name, [&] { parse(QString::fromStdString(text)); });
    };
    return command.add_option_function<std::string>(name, take, help.toStdString())
        ->type_name(kind.toStdString());
}

CLI::App& addCommand(CLI::App& app, const char* name, const QString& purpose, const char* example)
{
    return *app.add_subcommand(name, purpose.toStdString())
                ->footer(Text::tr("Example:\n  %1").arg(example).toStdString());
}

CLI::Option* addNumber(CLI::App& command, const char* name, Value& target, Quantity quantity,
                       const QString& help, Range range)
{
    return addParsed(command, name, "N", Units::standard().heading(help, quantity),
                     [&target, quantity, range](const QString& text) {
                         const double value = parseArgument(text, quantity);
                         if (range == Range::Positive && value <= 0)
                             throw Error(Text::tr("must be above zero, not %1").arg(text));
                         if (range == Range::NotNegative && value < 0)
                             throw Error(Text::tr("cannot be negative, as %1 is").arg(text));
                         target = Units::standard().fromShown(quantity, value);
                     });
}

CLI::Option* addList(CLI::App& command, const char* name, std::vector<double>& target, Quantity quantity,
                     const QString& help)
{
    return addParsed(
        command, name, "LIST", Units::standard().heading(help, quantity),
        [&target, quantity](const QString& text) {
            for (const QString& item : text.split(',')) {
                std::vector<double> values;
                for (const QString& part : item.split(':'))
                    values.push_back(parseArgument(part, quantity));
                if (values.size() != 1 && values.size() != 3)
                    throw Error(Text::tr("“%1” is not a list; write 0,10,25 or start:step:stop").arg(item));
                for (const double value :
                     values.size() == 3 ? steps(values[0], values[1], values[2]) : values)
                    target.push_back(Units::standard().fromShown(quantity, value));
                limits::listLength.check(std::ssize(target));
            }
        });
}

CLI::Option* addChoice(CLI::App& command, const char* name, const QStringList& choices, const QString& help,
                       const std::function<void(int)>& choose)
{
    return addParsed(command, name, choices.join('|'), help, [choices, choose](const QString& text) {
        if (!choices.contains(text.toLower()))
            throw Error(Text::tr("“%1” is not one of %2").arg(text, choices.join(", ")));
        choose(static_cast<int>(choices.indexOf(text.toLower())));
    });
}

CLI::Option* addText(CLI::App& command, const char* name, QString& target, const char* kind,
                     const QString& help)
{
    return addParsed(command, name, kind, help, [&target](const QString& text) { target = text; });
}

OutputArguments::OutputArguments(CLI::App& command)
{
    const QStringList formats{"text", "csv", "json"};
    addChoice(
        command, "--format", formats,
        Text::tr(
            "The format of the result. The default is text, or the format that the extension of -o names"),
        [this, formats](int index) { m_format = formats[index]; });
    addText(command, "-o,--output", m_path, "FILE", Text::tr("Write the result to this file"));
}

QString OutputArguments::format() const
{
    return m_format.isEmpty() ? extensionOf(m_path) : m_format;
}

void OutputArguments::print(const ResultTable& table, double shipLength, Console& console) const
{
    const QByteArray text = format() == "json"  ? tableAsJson(table)
                            : format() == "csv" ? tableAsCsv(table)
                                                : tableAsText(table, Units::standard(shipLength));
    if (!m_path.isEmpty())
        writeFile(m_path, text);
    else if (!console.out.write(text.constData(), text.size()).flush())
        throw Error(Text::tr("cannot write the result to standard output"));
}

} // namespace evolute
