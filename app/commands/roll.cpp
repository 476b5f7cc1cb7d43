#include "app/commands/commands.h"

#include "app/commands/curve_arguments.h"
#include "app/commands/rule_arguments.h"
#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/rules/roll.h"

namespace evolute {

void addRoll(CLI::App& app, Console& console)
{
    struct Arguments {
        RollSettings settings;
        Value windArm;
        Value waveHeight;
        Value damping;
        Value quadraticDamping;
    };
    using enum Quantity;
    CLI::App& command = addCommand(
        app, "roll", Text::tr("Roll against time: in a gust, from an initial heel or in a beam wave"),
        "evolute roll hull.csv --draft 6 --kg 7.5 --gyradius 7 --wind-arm 0.25 --damping 0.05");
    const auto curve = std::make_shared<CurveArguments>(command);
    const auto particulars =
        std::make_shared<ParticularArguments>(command, std::vector{&Particulars::gyradius});
    const auto given = std::make_shared<Arguments>();
    RollSettings& settings = given->settings;
    CLI::Option* wind = addNumber(
        command, "--wind-arm", given->windArm, Length,
        Text::tr("The upright heeling lever of a sudden gust, towards the low side"), Range::NotNegative);
    addNumber(command, "--gust-lasts", settings.gustLasts, Time,
              Text::tr("The duration of the gust. By default it does not stop"), Range::Positive)
        ->needs(wind);
    addNumber(command, "--start-heel", settings.startHeel, Angle,
              Text::tr("The ship is released from this heel. By default it starts at rest"));
    CLI::Option* height = addNumber(command, "--wave-height", given->waveHeight, Length,
                                    Text::tr("The height of a regular beam wave"), Range::NotNegative);
    addNumber(command, "--wave-period", settings.wavePeriod, Time, Text::tr("The period of that wave"),
              Range::Positive)
        ->needs(height);
    addNumber(command, "--damping", given->damping, Ratio,
              Text::tr("Damping as a fraction of critical. The default is none"), Range::NotNegative);
    addNumber(command, "--quadratic-damping", given->quadraticDamping, Ratio,
              Text::tr("The coefficient of φ′|φ′|, with φ in radians"), Range::NotNegative);
    addNumber(command, "--duration", settings.duration, Time,
              Text::tr("The default is about eight roll periods"), Range::Positive);
    const auto output = std::make_shared<OutputArguments>(command);

    command.callback([=, &console] {
        const CurveArguments::Source source = curve->open(console);
        const Vessel vessel = source.vessel(*particulars);
        const Value gyradius =
            vessel.particulars.gyradius ? vessel.particulars.gyradius : usualGyradius(vessel);
        if (!gyradius)
            throw Error(Text::tr("give --gyradius; for most ships it is 0.35 to 0.4 of the breadth"));
        if (!vessel.particulars.gyradius)
            console.warnings << Text::tr("no --gyradius was given, so it was taken as %1, from the weather "
                                         "criterion's roll period")
                                    .arg(quoted(Length, *gyradius, 4));
        RollSettings wanted = source.roll;
        wanted.gyradius = *gyradius;
        using S = RollSettings;
        for (const auto member : {&S::gustLasts, &S::startHeel, &S::wavePeriod, &S::duration})
            if (given->settings.*member)
                wanted.*member = given->settings.*member;
        wanted.windArm = given->windArm.value_or(wanted.windArm);
        wanted.waveHeight = given->waveHeight.value_or(wanted.waveHeight);
        wanted.damping = given->damping.value_or(wanted.damping);
        wanted.quadraticDamping = given->quadraticDamping.value_or(wanted.quadraticDamping);
        if (!wanted.disturbs())
            console.warnings << Text::tr(
                "nothing makes the ship roll; give --wind-arm, --start-heel or --wave-height");
        const Roll roll = rollOf(vessel, wanted, console.warnings);
        output->print(rollTable(roll, capsizingGust(vessel, wanted)), vessel.particulars.length.value_or(100),
                      console);
    });
}

} // namespace evolute
