#include "app/commands/target_arguments.h"

#include "core/project/file/project_file.h"

namespace evolute {

void addTargets(CLI::App& command, Targets& targets)
{
    addNumber(command, "--displacement", targets.displacement, Quantity::Mass,
              Text::tr("Target: the displacement at that draught"), Range::Positive);
    addNumber(command, "--lcb", targets.lcb, Quantity::Length,
              Text::tr("Target: the longitudinal centre of buoyancy, forward of x = 0"));
    addNumber(command, "--cp", targets.cp, Quantity::Ratio, Text::tr("Target: the prismatic coefficient"),
              Range::Positive);
    addNumber(command, "--kmt", targets.kmt, Quantity::Length,
              Text::tr("Target: the height of the transverse metacentre above the baseline"));
}

void requireProjectName(const QString& path)
{
    if (!isProjectFile(path))
        throw Error(Text::tr("%1: a project's name must end in .evolute").arg(path));
}

} // namespace evolute
