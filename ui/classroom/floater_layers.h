#pragma once

#include "core/classroom/tableau.h"
#include "ui/classroom/sketch.h"

namespace evolute {

/// Draws the tableau's body in the water, and the layers that its exhibit asks for.
void drawFloater(Sketch& sketch, const Tableau& tableau);

/// Only what stays the same in the body's axes as it turns.
void drawLastingLayers(Sketch& sketch, const Tableau& tableau);

/// The equilibria that get a picture: all of a few, and otherwise the stable ones.
std::vector<Equilibrium> picturedEquilibria(const Tableau& tableau);

/// Where those pictures go in a view of this size; none if they do not fit.
std::vector<QRectF> equilibriumBoxes(const Tableau& tableau, const QSizeF& size, const QFont& font);

/// Draws the body small, as it lies in one equilibrium.
void drawEquilibrium(QPainter& painter, const QRectF& box, const Tableau& tableau,
                     const Equilibrium& equilibrium);

/// "45°" or "17.2°".
QString shortAngle(double angle);

} // namespace evolute
