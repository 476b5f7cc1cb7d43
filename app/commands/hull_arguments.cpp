#include "app/commands/hull_arguments.h"

#include "core/base/length_unit_names.h"
#include "core/hydrostatics/flotation.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/booklet_reader.h"
#include "core/project/file/project_file.h"

namespace evolute {

HullArguments::HullArguments(CLI::App& command, Use use)
{
    command
        .add_option(
            use == ForWindow ? "FILE" : "HULL", m_files,
            use == ForCurve
                ? Text::tr("A project, a table of offsets, meshes, CAD models, or a table of KN or GZ")
                      .toStdString()
                : Text::tr("A project, a table of offsets, a GHS file, or one or more meshes or CAD models")
                      .toStdString())
        ->type_name("")
        ->required(use != ForWindow);
    if (use == ForCurve)
        command.add_flag(
            "--booklet", m_booklet,
            Text::tr("If a project has both a hull and a table of levers, use the table").toStdString());
    if (use != ForWindow)
        addNumber(command, "--density", m_density, Quantity::Density,
                  Text::tr("The density of the water. The default is 1.025"), Range::Positive);
    if (use != ForWindow)
        addParsed(command, "--deck-edge", "Z|X=Z,…",
                  Text::tr("Height of the deck at side (m), as one value or at several x. Use it if the hull "
                           "includes a deckhouse"),
                  [this](const QString& text) {
                      for (const QString& item : text.split(',')) {
                          const QStringList parts = item.split('=');
                          if (parts.size() > 2 || (parts.size() == 1 && text.contains(',')))
                              throw Error(Text::tr("write one height, or pairs such as 0=4.2,20=4.6"));
                          m_deckLine.emplace_back(
                              parts.size() == 2 ? parseArgument(parts[0], Quantity::Length) : 0,
                              parseArgument(parts.back(), Quantity::Length));
                      }
                  });

    TableHints& table = m_options.table;
    MeshHints& mesh = m_options.mesh;
    const std::array reading{
        addChoice(
            command, "--unit", lengthUnitNames,
            Text::tr("The unit of the numbers in the file, if the file does not state it. The default is m"),
            [&table](int index) { table.unit = lengthUnit(lengthUnitNames[index]); }),
        addChoice(command, "--surface", {"smooth", "linear"},
                  Text::tr("How the offsets are joined. The default is smooth"),
                  [this](int index) { m_options.surface = static_cast<SurfaceKind>(index); }),
        addNumber(command, "--lpp", table.lpp, Quantity::Length, Text::tr("Length between perpendiculars"),
                  Range::Positive),
        addNumber(command, "--station-spacing", table.stationSpacing, Quantity::Length,
                  Text::tr("The distance between numbered stations"), Range::Positive),
        addNumber(command, "--waterline-spacing", table.waterlineSpacing, Quantity::Length,
                  Text::tr("The distance between numbered waterlines"), Range::Positive),
        addNumber(command, "--beam", table.beam, Quantity::Length,
                  Text::tr("The breadth, if the half-breadths are given as fractions"), Range::Positive),
        addChoice(command, "--stations", {"rows", "columns"},
                  Text::tr("Whether the stations are the rows or the columns of the table"),
                  [&table](int index) { table.stationsAcross = index == 1; }),
        command.add_flag_callback(
            "--from-bow", [&table] { table.fromBow = true; },
            Text::tr("The stations are counted from the bow").toStdString()),
        command.add_flag_callback(
            "--heights-down", [&table] { table.heightsDown = true; },
            Text::tr("Heights are measured downwards").toStdString()),
        addParsed(command, "--leave-out", "NAMES",
                  Text::tr("Named lines that are not part of the hull, such as rail,skeg"),
                  [&table](const QString& names) { table.leaveOut = names.split(','); }),
        addText(command, "--sheet", m_options.sheet, "NAME",
                Text::tr("The sheet of a workbook: its name, or its number counted from 1")),
        addParsed(command, "--range", "A1:H20",
                  Text::tr("The part of the sheet that holds the table, headings included"),
                  [this](const QString& text) { m_options.corrections.range = Sheet::parseRange(text); }),
        addChoice(command, "--forward", fileAxisNames(),
                  Text::tr("The axis of the mesh that points to the bow. The default is x"),
                  [&mesh](int index) { mesh.forward = static_cast<FileAxis>(index); }),
        addChoice(command, "--up", fileAxisNames(),
                  Text::tr("The axis of the mesh that points up. The default is z"),
                  [&mesh](int index) { mesh.up = static_cast<FileAxis>(index); }),
        addParsed(command, "--baseline", "N|keel",
                  Text::tr("Height of the baseline in the mesh (m), or its lowest point"),
                  [&mesh](const QString& text) {
                      mesh.baselineAtKeel = text == "keel";
                      mesh.baseline = mesh.baselineAtKeel ? Value() : parseArgument(text, Quantity::Length);
                  }),
        command.add_flag_function(
            "--mirror,!--no-mirror", [&mesh](std::int64_t count) { mesh.mirror = count > 0; },
            Text::tr("Whether the mesh is half a hull, to be mirrored").toStdString()),
        command.add_flag_callback(
            "--no-fill", [&mesh] { mesh.fill = false; },
            Text::tr("For an open boat with a thin skin, count only the volume of the skin").toStdString()),
        addParsed(command, "--layers", "NAMES",
                  Text::tr("The layers or bodies to take, by name or number, such as hull,deck"),
                  [&mesh](const QString& names) { mesh.layers = names.split(','); }),
        addChoice(
            command, "--top", {"deck", "waterline"},
            Text::tr("Whether the top of the mesh is a watertight deck, or the waterline at which it stops"),
            [&mesh](int index) { mesh.endsAtWaterline = index == 1; }),
    };
    for (CLI::Option* option : reading)
        option->group(Text::tr("Reading the hull").toStdString());
}

QStringList HullArguments::files() const
{
    QStringList paths;
    for (const std::string& file : m_files)
        paths << QString::fromStdString(file);
    return paths;
}

bool HullArguments::isProject() const
{
    return isProjectFile(files().value(0));
}

Project HullArguments::open(Console& console) const
{
    Project project = openAny(console);
    if (!project.hasHull())
        throw Error((project.booklet ? Text::tr("%1: the project has a table of levers, and no hull")
                                     : Text::tr("%1: the project has no hull"))
                        .arg(files().front()));
    return project;
}

Project HullArguments::openHullOrBooklet(Console& console) const
{
    if (std::optional<Booklet> booklet = readLevers(console)) {
        booklet->particulars.length = booklet->particulars.ruleLength = m_options.table.lpp;
        booklet->particulars.breadth = m_options.table.beam;
        Project project = projectOf({}, *booklet);
        project.density = m_density.value_or(project.density);
        checkDensity(project.density);
        return project;
    }
    Project project = openAny(console);
    if (m_booklet && !project.booklet)
        throw Error(Text::tr("%1 has no table of levers for --booklet").arg(files().front()));
    if (m_booklet && project.hasHull()) {
        project.rules = project.bookletRules();
        project.hull = {};
    }
    if (!project.hasHull() && !project.booklet)
        throw Error(Text::tr("the project holds neither a hull nor a table of levers"));
    return project;
}

std::optional<Booklet> HullArguments::readLevers(Console& console) const
{
    const QString path = files().front();
    std::optional<Booklet> booklet;
    Warnings warnings;
    const auto chosen = [range = m_options.corrections.range](const Sheet& sheet) {
        return range ? sheet.within(*range) : sheet;
    };
    if (m_files.size() == 1 && !isProject() && isTableFile(path))
        readSheet(
            path, m_options.sheet, [&](const Sheet& sheet) { return holdsBooklet(chosen(sheet)); }, warnings,
            [&](const Sheet& sheet, Warnings& noted) {
                booklet = readBooklet(chosen(sheet), m_options.table.unit, noted);
            });
    if (booklet)
        console.warnings << warnings;
    return booklet;
}

Project HullArguments::openAny(Console& console) const
{
    Project project = openProject(files(), m_options, console.warnings);
    if (!m_deckLine.empty())
        project.hull.deckLine = m_deckLine;
    project.density = m_density.value_or(project.density);
    checkDensity(project.density);
    return project;
}

} // namespace evolute
