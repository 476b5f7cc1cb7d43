#include "app/commands/commands.h"

#include "core/io/files.h"
#include "core/io/tables/polar_file.h"
#include "core/numerics/steps.h"
#include "core/project/file/project_file.h"
#include "core/project/project_boat.h"
#include "core/sailing/boat/polar.h"

namespace evolute {

void addPolar(CLI::App& app, Console& console)
{
    struct Arguments {
        QString project;
        std::vector<double> winds;
        std::vector<double> courses;
        bool prototype = false;
        std::optional<FoilModel> foil;
        Value heelLimit;
        QString exported;
    };
    using enum Quantity;
    CLI::App& command =
        addCommand(app, "polar", Text::tr("The best speed of a wing-sailed boat on each course"),
                   "evolute polar --wind 5,10 --course 30:10:170");
    const auto given = std::make_shared<Arguments>();
    CLI::Option* file =
        addText(command, "PROJECT", given->project, "",
                Text::tr("A project whose boat is to be used. The default is the small boat"));
    addChoice(command, "--boat", {"small", "prototype"}, Text::tr("One of the presets"), [given](int index) {
        given->prototype = index == 1;
    })->excludes(file);
    addList(command, "--wind", given->winds, Speed, Text::tr("True wind speeds at the height of the sail"));
    addList(command, "--course", given->courses, Angle,
            Text::tr("Angles from the track to the true wind. The default is every 5°"));
    addChoice(command, "--foil", {"sinusoidal", "naca-0015"},
              Text::tr("The model of lift and drag for the sail, tail and keel"),
              [given](int index) { given->foil = static_cast<FoilModel>(index); });
    addNumber(command, "--heel-limit", given->heelLimit, Angle, Text::tr("The default is the boat's own"),
              Range::Positive);
    addText(command, "--export", given->exported, "FILE",
            Text::tr("Also write a polar file, in knots with the wind at 10 m: .pol or .csv for OpenCPN and "
                     "qtVlm, .txt for Expedition"));
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        if (!given->project.isEmpty() && !isProjectFile(given->project))
            throw Error(Text::tr("%1 is not an .evolute project; a polar file goes to voyage --polar")
                            .arg(given->project));
        Project project = given->project.isEmpty() ? Project() : loadProject(given->project);
        Sailboat& boat = project.sailing.boat;
        if (given->prototype)
            boat = prototypeBoat();
        boat.foil = given->foil.value_or(boat.foil);
        boat.heelLimit = given->heelLimit.value_or(boat.heelLimit);
        if (project.sailing.table)
            console.warnings << Text::tr("this is the polar of the project's boat, not its table “%1”")
                                    .arg(project.sailing.tableName);
        else if (!given->project.isEmpty() && boat == Sailboat() && !project.sailing.onShip)
            console.warnings << Text::tr("the project's boat is the small preset; to sail the project's "
                                         "hull, choose that on the Sailing page");

        const BoatModel model = boatOf(project, console.warnings);
        const std::vector<PolarCurve> curves =
            polarOf(model, given->winds.empty() ? project.sailing.winds : given->winds,
                    given->courses.empty() ? evenValues(0, pi, 36) : given->courses);
        console.warnings << model.warnings(greatestSpeed(curves));
        if (!given->exported.isEmpty())
            savePolar(given->winds.empty() && given->courses.empty() ? speedPolarOf(model)
                                                                     : speedPolarOf(model, curves),
                      given->exported);
        output->print(polarTable(curves), 100, console);
    });
}

} // namespace evolute
