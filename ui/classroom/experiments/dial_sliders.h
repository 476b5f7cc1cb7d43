#pragma once

#include <QWidget>

namespace evolute {

class Stage;

/// Sliders for the present experiment's own numbers, hidden on other topics. In a row there are two at most.
QWidget* dialSliders(Stage& stage, Qt::Orientation orientation);

} // namespace evolute
