#pragma once

#include "core/base/result_table.h"
#include "core/sailing/boat/delft.h"
#include "core/sailing/boat/foil.h"

namespace evolute {

/// A boat with a wing sail, an air tail fixed behind it, and a keel, after Zhang, "Simulating the trajectory
/// for a directionally stable sailboat", Cornell, 2020. As it stands here it is his small boat, with the
/// hull of his prototype for when the Delft series is chosen.
struct Sailboat {
    enum class Drag { Cubic, Delft };

    double mass = 7;
    double yawInertia = 0.583;
    double yawDamping = 2;
    double sailArea = 0.2;
    double keelArea = 0.1;
    double tailArea = 0.05;
    double sailAhead = 0; ///< Of the centre of mass.
    double keelAhead = 0;
    double tailBehind = 0.5; ///< Along the sail's chord.
    double sailHeight = 0.5; ///< h
    double keelDepth = 0.1;  ///< d
    double lever = 0.5;      ///< l: the righting moment is m g l sin φ.
    double heelLimit = 30 * degree;
    double waterDensity = 1000;
    FoilModel foil = FoilModel::Sinusoidal;
    Drag drag = Drag::Cubic;
    double cubicDrag = 6.5; ///< Newtons at 1 m/s.
    DelftHull hull{1.512, 0.198, 0.13, 1.545, 0.38569, 0.01788, 0.14285, 0.5487, 0};

    bool operator==(const Sailboat&) const = default;
};

Sailboat prototypeBoat();

/// The same design with this mass, scaled by Froude's law.
Sailboat scaledToMass(Sailboat boat, double mass);

/// One number of a boat or of her hull, for files and forms.
template <typename Record>
struct BoatField {
    Column column;
    double Record::*member;
    bool isSigned = false; ///< All others are above zero.
};

std::vector<BoatField<Sailboat>> sailboatFields();
std::vector<BoatField<DelftHull>> delftFields();

/// A length that suits her mass, which settles the units and digits that she is shown in.
double typicalLength(const Sailboat& boat);

} // namespace evolute
