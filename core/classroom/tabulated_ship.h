#pragma once

#include "core/hydrostatics/metacentric_curves.h"

#include <QString>

namespace evolute {

/// A ship known only by a table of her centres, as an old stability booklet has them.
struct TabulatedShip {
    /// The heights are true verticals above K, with the ship heeled.
    struct Row {
        double heel = 0;
        double water = 0;
        double kn = 0;
        double b = 0;
        double m = 0;

        bool operator==(const Row&) const = default;
    };

    QString name;
    std::vector<Row> rows; ///< By ascending heel.
    Polyline2 halfSection; ///< For the drawing only; it may be empty.

    bool operator==(const TabulatedShip&) const = default;
};

/// From Biran, “Hydrostatic and stability calculations with MATLAB”, 2006.
TabulatedShip lido9();

/// A position for each row, and no others: `at` gives the nearest. F is not known, and stands over B.
MetacentricCurves tabulatedCentres(const TabulatedShip& ship);

/// The same at any heel between the first row and the last, by a cubic spline through each column.
MetacentricCurves splinedCentres(const TabulatedShip& ship);

/// The table as given, with B and M turned into the ship's axes beside it.
ResultTable tabulatedShipTable(const TabulatedShip& ship);

} // namespace evolute
