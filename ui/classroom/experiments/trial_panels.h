#pragma once

#include <QWidget>

namespace evolute {

class Player;
class Stage;

/// An experiment's barge, beside its plot and figures.
QWidget* trialPanels(Stage& stage, Player& player);

} // namespace evolute
