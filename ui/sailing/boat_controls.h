#pragma once

#include "ui/sailing/polar_study.h"
#include "ui/widgets/control_column.h"

namespace evolute {

/// Which boat, in which winds, with what rig and hull.
class BoatControls : public ControlColumn {
    Q_OBJECT

public:
    explicit BoatControls(PolarStudy& study);

    /// Makes a polar file stand in for the boat. Throws if it cannot be read.
    void openPolar(const QString& path, Warnings& warnings);

private:
    void addChoiceOfBoat();
    void addWinds();
    void addLayers();
    void addFigures();
    void usePreset(const Sailboat& preset);
    void putOnShip(bool on);
    void savePolarAs();

    PolarStudy& m_study;
    Worker m_saver;
};

} // namespace evolute
