#pragma once

#include "core/stability/particulars.h"
#include "core/stability/tabulated_curve.h"

namespace evolute {

/// A ship known by the tables of her stability booklet. While it is being typed, any cell may be empty.
struct Booklet {
    /// One column of levers is for each of these.
    struct Loading {
        Value displacement;
        Value km;
        Value draft;

        bool operator==(const Loading&) const = default;
    };
    struct Row {
        Value heel;
        std::vector<Value> levers; ///< By loading.

        bool operator==(const Row&) const = default;
    };

    LeverTable::Kind kind = LeverTable::Kind::Kn;
    std::vector<Loading> loadings{{}}; ///< At least one.
    std::vector<Row> rows;
    Value tableKg; ///< For which a table of GZ was made.
    Value tableGm; ///< At that KG, where KM is not known.

    // How she is loaded now. With several loadings, the particulars' displacement chooses among them.
    Value kg;
    double fsc = 0;
    Particulars particulars;

    // In a project that also has a hull, the table may be of another ship.
    QString name;
    std::optional<QStringList> rules; ///< The names of its rule sets. Empty: those of the project.

    // How far the levers and KM may be out, where they were read from a scan.
    double leverError = 0;
    double kmError = 0;

    /// False for a table of GZ that does not say which KG it is for.
    bool followsKg() const { return kind == LeverTable::Kind::Kn || tableKg; }
    /// The KG that her curve is for; empty if that is not known.
    Value presentKg() const { return !followsKg() ? Value() : kg ? kg : tableKg; }
    bool operator==(const Booklet&) const = default;
};

/// One table, with no more than it gives.
Booklet bookletOf(const LeverTable& table);

/// The levers, KM and draught at one displacement.
struct BookletPage {
    LeverTable table;
    Booklet::Loading loading;
};

/// A spline joins the loadings, and nothing is extrapolated. A row with no levers is passed over; one with
/// some missing throws.
BookletPage bookletPage(const Booklet& booklet, Value displacement);

/// The curve as she is loaded now.
RightingCurve bookletCurve(const Booklet& booklet, Warnings& warnings);

/// What the table tells of her, as she is loaded now.
Particulars bookletParticulars(const Booklet& booklet);

/// False if GM has to be estimated from the curve.
bool givesGm(const Booklet& booklet);

/// Its displacements, ascending.
std::vector<double> bookletDisplacements(const Booklet& booklet);

/// The 3,900 t ship of Biran, “Hydrostatic and stability calculations with MATLAB”, 2006.
Booklet biransShip();

/// The usual heels, with no levers yet.
Booklet blankBooklet();

} // namespace evolute
