#pragma once

#include "core/io/sheet/sheet.h"
#include "core/sailing/boat/speed_polar.h"

namespace evolute {

/// Both are in knots and degrees.
enum class PolarForm {
    Matrix,     ///< OpenCPN's and qtVlm's: a corner `TWA\TWS`, winds across and courses down.
    Expedition, ///< A row for each wind, then pairs of course and speed.
};

/// Tells the forms apart by itself.
SpeedPolar readPolar(const Sheet& sheet, Warnings& warnings);

/// `separator` is a tab or a semicolon.
QByteArray polarText(const SpeedPolar& polar, PolarForm form, char separator = '\t');

/// In the form that the extension names: `pol` and `csv` are matrices, and `txt` is Expedition's.
void savePolar(const SpeedPolar& polar, const QString& path);

} // namespace evolute
