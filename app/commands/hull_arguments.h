#pragma once

#include "app/commands/arguments.h"
#include "core/project/file/open.h"

namespace evolute {

/// HULL on the command line: the files, and the options that say how to read them.
class HullArguments {
public:
    enum Use { ForCommand, ForWindow, ForCurve };
    explicit HullArguments(CLI::App& command, Use use = ForCommand);

    QStringList files() const;
    const ImportOptions& options() const { return m_options; }
    /// True for a project file, whose draught and KG are the user's own.
    bool isProject() const;
    Project open(Console& console) const;
    /// For a curve, which a booklet can give too. The project has no hull if the booklet is what is meant.
    Project openHullOrBooklet(Console& console) const;

private:
    Project openAny(Console& console) const;
    std::optional<Booklet> readLevers(Console& console) const;

    std::vector<std::string> m_files;
    bool m_booklet = false;
    ImportOptions m_options;
    Value m_density;
    Polyline2 m_deckLine;
};

} // namespace evolute
