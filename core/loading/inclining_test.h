#pragma once

#include "core/loading/inclining_fit.h"
#include "core/loading/loading.h"

namespace evolute {

/// The record of an inclining test. While it is being typed, any part may be missing.
struct IncliningTest {
    struct Facts {
        QString yard;
        QString vessel;
        QString date;
        QString place;
        QString weather;
        QString inCharge;
        QString attending;
        QString remarks;

        bool operator==(const Facts&) const = default;
    };
    /// From her hydrostatic tables, at the draught at F.
    struct Tables {
        Value length;
        Value breadth;
        Value depth;
        Value flotationAft; ///< How far F is aft of midships.
        Value designTrim;   ///< By the stern.
        Value density;      ///< For which they were made. Empty: sea water.
        Value displacement;
        Value km;
        Value lcb;
        Value mct; ///< kg·m for each metre of trim.

        bool operator==(const Tables&) const = default;
    };
    struct Pendulum {
        QString name;
        Value length;
        bool readsTangents = false; ///< It stands for readings that came as angles, and is 1 m long.

        bool operator==(const Pendulum&) const = default;
    };
    struct Deflection {
        Value size; ///< From the mark at the start, to starboard.
        bool used = true;

        bool operator==(const Deflection&) const = default;
    };
    /// One move of a weight, which adds to those before it.
    struct Shift {
        Value mass;
        Value distance;                      ///< To starboard.
        Value moment;                        ///< From the start, where it is typed in place of those.
        std::vector<Deflection> deflections; ///< For each pendulum.

        bool operator==(const Shift&) const = default;
    };
    struct SlackTank {
        QString name;
        Value length;
        Value breadth;
        Value inertia; ///< In place of those of a rectangle.
        Value density;

        bool operator==(const SlackTank&) const = default;
    };
    struct Correction {
        enum class Kind { Surplus, Missing };
        Weight weight;
        Kind kind = Kind::Surplus;

        bool operator==(const Correction&) const = default;
    };

    Facts facts;
    Value draftAft; ///< Moulded, at the perpendicular.
    Value draftForward;
    Value density;
    bool fromHull = true;
    Tables tables;
    std::vector<Pendulum> pendulums{{}}; ///< At least one.
    std::vector<Shift> shifts;
    std::vector<SlackTank> slackTanks;
    std::vector<Correction> corrections;
    Value draftMidships; ///< Where it was read, it shows hog or sag.

    bool operator==(const IncliningTest&) const = default;
};

/// A fault that belongs to one row of a test.
class TestRowError : public Error {
public:
    enum class List { Pendulums, Shifts, SlackTanks, Corrections };

    TestRowError(List list, int row, const QString& reason);

    List list() const { return m_list; }
    int row() const { return m_row; }
    const QString& reason() const { return m_reason; }

private:
    List m_list;
    int m_row;
    QString m_reason;
};

/// The moment from the start after each shift; empty from a row that is not whole.
std::vector<Value> shiftMoments(const IncliningTest& test);

/// Throws TestRowError for a reading that lacks its moment or its pendulum's length.
std::vector<Reading> readingsOf(const IncliningTest& test);

/// Puts readings that came as moments and tangents into a test, in place of its own.
void takeReadings(IncliningTest& test, const std::vector<Reading>& readings);

/// How much deeper the midship draught is than the mean of the ends'; negative for hog. Empty without all
/// three.
Value sagOf(const IncliningTest& test);

/// T = (TF + TA)/2 + (TA − TF − S)·X/L + ¾ of the sag, at which to enter the tables. Empty while a part is
/// missing.
Value draftAtFlotation(const IncliningTest& test);

struct Inclined {
    IncliningFit fit;
    double displacement = 0;
    double km = 0;
    double fsc = 0;
    double freeSurfaceMoment = 0;
    double surplus = 0; ///< kg
    double missing = 0;
    Value kg; ///< Empty if the test is void.
    Value lcg;
    /// Its LCG is empty where the tables do not give one.
    std::optional<Weight> lightship;
};

/// Uses the hull at her actual trim, or else the tables. `hull` may be null. Throws for what is missing.
Inclined inclinedShip(const IncliningTest& test, const Hull* hull, Warnings& warnings);

/// That of the fit, with `lcg` and the lightship.
ResultTable inclinedTable(const Inclined& inclined);

/// The weight that, moved through `lever`, heels her by `heel`.
double incliningWeight(double displacement, double gm, double lever, double heel);

/// The length that swings by `deflection` at that heel.
double pendulumLength(double heel, double deflection);

/// The rolling-period test of IMO A.749(18), for ships up to 70 m: GM = (f·B/T)².
struct RollFactor {
    QString ship;
    double f;
};
std::vector<RollFactor> rollFactors();
inline constexpr double rollFactorSpread = 0.05;
double gmFromRoll(double f, double breadth, double period);

/// What is typed to plan a test, and to estimate GM from a timed roll. An empty value follows the ship.
struct IncliningPlan {
    static constexpr double usualHeel = 3 * degree;
    static constexpr double usualDeflection = 0.15;

    Value displacement;
    Value gm;
    Value lever;
    Value heel;
    Value deflection;
    Value breadth;
    Value period;
    int rollFactor = 0; ///< A place in rollFactors().

    bool operator==(const IncliningPlan&) const = default;
};

} // namespace evolute
