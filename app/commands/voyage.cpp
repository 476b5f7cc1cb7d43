#include "app/commands/commands.h"

#include "core/io/files.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/polar_file.h"
#include "core/io/writers/gpx.h"
#include "core/project/file/project_file.h"
#include "core/project/project_boat.h"
#include "core/sailing/boat/polar.h"
#include "core/sailing/ocean/file_field.h"
#include "core/sailing/ocean/utc.h"
#include "core/sailing/voyage/voyage_tables.h"

namespace evolute {
namespace {

SpeedPolar polarInFile(const QString& path, Warnings& warnings)
{
    if (!isProjectFile(path))
        return readTable(path, {}, warnings, readPolar);
    const Project project = loadProject(path);
    if (project.sailing.table)
        return *project.sailing.table;
    const BoatModel model = boatOf(project, warnings);
    warnings << model.warnings(0);
    return speedPolarOf(model);
}

void addFiles(CLI::App& command, const char* name, QStringList& paths, const QString& help)
{
    const auto take = [&paths](const std::vector<std::string>& given) {
        for (const std::string& path : given)
            paths << QString::fromStdString(path);
    };
    command.add_option_function<std::vector<std::string>>(name, take, help.toStdString())->type_name("FILE");
}

} // namespace

void addVoyage(CLI::App& app, Console& console)
{
    struct Arguments {
        VoyagePlan plan;
        QString polar;
        QStringList windFiles;
        QStringList currentFiles;
        bool formulas = false;
        QString gpx;
        Value speed, duration, trimInterval, radius, starts, startInterval;
    };
    using enum Quantity;
    CLI::App& command =
        addCommand(app, "voyage", Text::tr("A boat's track through wind and current"),
                   "evolute voyage --polar boat.pol --wind-file wind.nc --current-file current.nc "
                   "--from 27.5,-19 --to 16,-52 --start 2024-01-03T12:00 --hours 720");
    const auto given = std::make_shared<Arguments>();
    CLI::Option* polar =
        addText(command, "--polar", given->polar, "FILE", Text::tr("A polar file, or a project with a boat"));
    addNumber(command, "--speed", given->speed, Speed,
              Text::tr("A constant speed through the water on any course, in place of a polar"),
              Range::NotNegative)
        ->excludes(polar);
    addFiles(command, "--wind-file", given->windFiles,
             Text::tr("NetCDF files of wind. Several files may cover successive times"));
    addFiles(command, "--current-file", given->currentFiles,
             Text::tr("NetCDF files of current. Without one, the water is still"));
    command.add_flag("--formula-ocean", given->formulas,
                     Text::tr("Use the synthetic wind, and the synthetic current too if no files are given")
                         .toStdString());
    addParsed(command, "--from", "LAT,LON", Text::tr("Degrees north and east"), [given](const QString& text) {
        given->plan.from = parsePosition(text);
    })->required();
    addParsed(command, "--to", "LAT,LON", Text::tr("Degrees north and east"), [given](const QString& text) {
        given->plan.to = parsePosition(text);
    })->required();
    addParsed(command, "--start", "TIME", Text::tr("In UTC, written as 2024-01-03T12:00"),
              [given](const QString& text) { given->plan.start = parseMoment(text); })
        ->required();
    addNumber(command, "--hours", given->duration, Hours, Text::tr("The maximum duration of the voyage"),
              Range::Positive)
        ->required();
    addNumber(command, "--trim-every", given->trimInterval, Hours,
              Text::tr("The time between trims. By default the boat is trimmed continuously"),
              Range::NotNegative);
    addNumber(command, "--arrive-within", given->radius, Length,
              Text::tr("The boat arrives within this distance of the destination. The default is 100"),
              Range::Positive);
    CLI::Option* starts =
        addNumber(command, "--starts", given->starts, Count,
                  Text::tr("Sail this number of voyages, from successive dates"), Range::Positive);
    addNumber(command, "--start-every", given->startInterval, Hours,
              Text::tr("The time between those dates. The default is 24"), Range::Positive)
        ->needs(starts);
    addText(command, "--gpx", given->gpx, "FILE", Text::tr("Also write the tracks as GPX"));
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        if (given->polar.isEmpty() && !given->speed)
            throw Error(Text::tr("give --polar or --speed"));
        if (!given->speed && given->windFiles.isEmpty() && !given->formulas)
            throw Error(
                Text::tr("a polar needs a wind: give --wind-file, or --formula-ocean for a synthetic one"));
        if (given->starts && *given->starts != std::floor(*given->starts))
            throw Error(Text::tr("--starts must be a whole number"));
        VoyagePlan plan = given->plan;
        plan.duration = *given->duration;
        plan.trimInterval = given->trimInterval.value_or(0);
        plan.arrivalRadius = given->radius.value_or(plan.arrivalRadius);
        plan.starts = static_cast<int>(std::min(given->starts.value_or(1), 1e6));
        plan.startInterval = given->startInterval.value_or(plan.startInterval);

        const Propulsion propulsion =
            given->speed ? Propulsion(*given->speed) : polarInFile(given->polar, console.warnings);
        const Ocean ocean =
            openOcean(given->windFiles, given->currentFiles, given->formulas, console.warnings);
        const std::vector<Voyage> voyages = sail(plan, propulsion, ocean, console.warnings);
        if (!given->starts && voyages[0].outcome == Voyage::Outcome::OutOfData)
            console.warnings << outcomeSentence(voyages[0], ocean);
        if (const auto unknown = std::ranges::count(voyages, Voyage::Outcome::OutOfData, &Voyage::outcome);
            given->starts && unknown > 0)
            console.warnings
                << Text::tr("voyages that run out of data, and might still arrive: %1").arg(unknown);
        if (!given->gpx.isEmpty())
            writeFile(given->gpx, gpxText(voyages, console.warnings));
        output->print(given->starts ? startsTable(voyages, true) : voyageTable(voyages[0], true), 100,
                      console);
    });
}

} // namespace evolute
