#pragma once

#include "app/commands/arguments.h"

namespace evolute {

// Each adds one command to `app`. It runs during parsing, and reports bad input by throwing Error.
void addHydrostatics(CLI::App& app, Console& console);
void addGz(CLI::App& app, Console& console);
void addCrossCurves(CLI::App& app, Console& console);
void addCheck(CLI::App& app, Console& console);
void addLimitingKg(CLI::App& app, Console& console);
void addRoll(CLI::App& app, Console& console);
void addIncline(CLI::App& app, Console& console);
void addConvert(CLI::App& app, Console& console);
void addDigitize(CLI::App& app, Console& console);
void addFigure(CLI::App& app, Console& console);
void addSection(CLI::App& app, Console& console);
void addWaterline(CLI::App& app, Console& console);
void addPolar(CLI::App& app, Console& console);
void addVoyage(CLI::App& app, Console& console);
void addNew(CLI::App& app, Console& console);
void addReshape(CLI::App& app, Console& console);
void addLesson(CLI::App& app, Console& console);
void addReport(CLI::App& app, Console& console);

} // namespace evolute
