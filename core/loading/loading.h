#pragma once

#include "core/base/error.h"
#include "core/loading/tank.h"
#include "core/stability/hull_stability.h"

namespace evolute {

/// While it is being typed, a part may be missing.
struct Weight {
    QString name;
    Value mass;
    Value lcg;
    Value tcg; ///< To port. Empty: on the centreline.
    Value vcg;
    Value freeSurfaceMoment; ///< kg·m, for a liquid that is not among the tanks.

    bool operator==(const Weight&) const = default;
};

struct LoadCase {
    QString name;
    std::vector<Weight> weights;
    std::vector<double> fills; ///< For each tank, as a fraction of its volume.

    bool operator==(const LoadCase&) const = default;
};

/// Named conditions that share a lightship and a set of tanks.
struct Loading {
    std::vector<Weight> lightship;
    std::vector<Tank> tanks;
    std::vector<LoadCase> cases;

    // These keep every case's fills in step.
    void insertTank(int place, const Tank& tank);
    void removeTank(int place);
    /// `wanted`, or that with a number if a case other than `except` has the name.
    QString freeName(const QString& wanted, int except = -1) const;
    /// Throws, listing them, if there is none of this name.
    int findCase(const QString& name) const;
    /// Adds the case of `other` as a further one, with those of its tanks that are new. A weight called
    /// “lightship” becomes the lightship, or is left out with a warning if there is one.
    void adoptCase(const Loading& other, Warnings& warnings);

    bool operator==(const Loading&) const = default;
};

/// Masses and their moments.
struct MassSum {
    double mass = 0;
    Vec3 moment = Vec3::Zero();
    double freeSurfaceMoment = 0;

    /// It needs a mass.
    Vec3 centre() const { return moment / mass; }
    /// Throws if the weight lacks a part. One with no numbers at all is passed over.
    void add(const Weight& weight, double sign = 1);
    void add(const MassSum& more);
};

/// A fault that belongs to one row of a loading.
class RowError : public Error {
public:
    enum class List { Lightship, Weights, Tanks };

    RowError(List list, int row, const QString& name, const QString& reason);

    List list() const { return m_list; }
    int row() const { return m_row; }
    const QString& reason() const { return m_reason; }

private:
    List m_list;
    int m_row;
    QString m_reason;
};

/// One case added up, at level keel.
struct LoadSum {
    struct Content {
        MassSum sum;
        double level = 0; ///< z of the surface.
    };

    MassSum lightship;
    MassSum weights;
    std::vector<Content> tanks;
    MassSum total;
    /// Its free-surface correction is only what is not among the liquids.
    Condition condition;
    std::vector<Liquid> liquids;
};

/// Throws RowError for a row that cannot be used, or with which she would sink.
LoadSum loadSum(const Loading& loading, const LoadCase& load, const TankSpaces& spaces, double density);

/// Weights as they were typed.
ResultTable weightTable(const std::vector<Weight>& weights);

/// The total, the lightship, each weight, and each tank that holds anything.
ResultTable loadTable(const Loading& loading, const LoadCase& load, const LoadSum& sum);

/// How she lies at rest: displacement, draughts, trim, list, least freeboard, and GM solid and fluid.
ResultTable restingTable(const HullStability& stability);
/// Its columns.
std::vector<Column> restingColumns();

} // namespace evolute
