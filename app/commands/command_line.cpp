#include "app/commands/command_line.h"

#include "app/commands/commands.h"
#include "app/commands/hull_arguments.h"
#include "core/base/language.h"

#include <QFileInfo>

namespace evolute {

std::variant<int, WindowRequest> runCommandLine(const QStringList& arguments, const QStringList& pages,
                                                std::ostream& out, std::ostream& err,
                                                const std::function<void()>& enablePainting)
{
    CLI::App app(
        Text::tr("Ship hydrostatics and stability. Without a command, opens the window.").toStdString(),
        "evolute");
    app.set_version_flag("--version", "Evolute " EVOLUTE_VERSION);
    app.footer(Text::tr("Examples:\n  evolute hull.csv --page hydrostatics\n  evolute gz hull.stl --draft "
                        "6.15 --kg 7.5\n  evolute gz --help")
                   .toStdString());
    app.require_subcommand(0, 1);

    Console console{out, enablePainting};
    for (const auto add : {addHydrostatics, addGz, addCrossCurves, addCheck, addLimitingKg, addRoll,
                           addIncline, addReport, addConvert, addDigitize, addFigure, addSection,
                           addWaterline, addPolar, addVoyage, addNew, addReshape, addLesson})
        add(app, console);

    QStringList codes;
    for (const Language& known : languages())
        codes << known.code;
    QString language;
    // For a command, speechFor() has already acted on it.
    for (CLI::App* command : app.get_subcommands({}))
        addChoice(*command, "--language", codes,
                  Text::tr("The default is the system's language. JSON and CSV are always in English"),
                  [](int) {});

    // The window's arguments join only when there is no command, which has its own.
    const bool hasCommand =
        !arguments.isEmpty() && !app.get_subcommands([&](const CLI::App* command) {
                                        return command->get_name() == arguments.front().toStdString();
                                    })
                                     .empty();
    std::optional<HullArguments> window;
    int page = -1;
    if (!hasCommand) {
        window.emplace(app, HullArguments::ForWindow);
        addChoice(app, "--page", pages, Text::tr("The page to show first"), [&](int index) { page = index; });
        addChoice(app, "--language", codes, Text::tr("For this run only. The View menu sets it permanently"),
                  [&](int index) { language = codes[index]; });
    }

    std::vector<std::string> reversed;
    for (const QString& argument : arguments)
        reversed.insert(reversed.begin(), argument.toStdString());
    QString failure;
    try {
        app.parse(reversed);
        if (window && app.get_subcommands().empty()) {
            for (const QString& file : window->files())
                if (!QFileInfo::exists(file))
                    throw Error(
                        Text::tr("“%1” is neither a file nor a command; see evolute --help").arg(file));
            return WindowRequest{window->files(), window->options(), pages.value(page), language};
        }
    } catch (const CLI::Success& request) {
        return app.exit(request, out, err);
    } catch (const CLI::ParseError& error) {
        failure = Text::tr("%1; see evolute %2--help")
                      .arg(error.what(), hasCommand ? arguments.front() + ' ' : QString());
    } catch (const Error& error) {
        failure = error.message();
    } catch (const std::bad_alloc&) {
        failure = Text::tr("there is not enough memory for this input");
    }
    console.warnings.removeDuplicates();
    for (const QString& warning : console.warnings)
        err << Text::tr("warning: %1").arg(warning).toStdString() << '\n';
    if (!failure.isEmpty())
        err << Text::tr("error: %1").arg(failure).toStdString() << '\n';
    return failure.isEmpty() ? console.status : 2;
}

} // namespace evolute
