#pragma once

#include "ui/digitizer/scan_editor.h"

/// What the traces make of the project. Each notes its warnings, or why it could do nothing.
namespace evolute {

/// Replaces the project's hull by one through the stations of the present scan.
void makeTracedHull(ScanEditor& editor);

/// Gives the project the table of KN from all its cross curves, and shows it on the Stability page.
void makeTracedShip(ScanEditor& editor);

} // namespace evolute
