#pragma once

#include <QLocale>
#include <QString>

#include <cmath>
#include <numbers>
#include <optional>

namespace evolute {

// The engine works in SI units and radians. Multiply by these to get there: `30 * degree`.
inline constexpr double pi = std::numbers::pi;
inline constexpr double degree = pi / 180;
inline constexpr double tonne = 1000;
inline constexpr double foot = 0.3048;
inline constexpr double inch = 0.0254;
inline constexpr double pound = 0.45359237;
inline constexpr double hour = 3600;
inline constexpr double day = 24 * hour;
inline constexpr double nauticalMile = 1852;
inline constexpr double knot = nauticalMile / hour;
inline constexpr double seaWaterDensity = 1025;
inline constexpr double gravityAcceleration = 9.81; ///< As the stability rules take it.

/// What a number measures, which settles its unit and its digits.
enum class Quantity {
    Ratio,
    Plain, ///< In whatever unit it came; shown to six digits.
    Length,
    Area,
    Volume,
    Mass,
    Density,
    Angle,
    LeverArea,        ///< m·rad
    Moment,           ///< kg·m
    MassPerImmersion, ///< kg per metre of sinkage
    MomentPerTrim,    ///< kg·m per metre of trim
    SecondMoment,     ///< m⁴
    Percent,          ///< A fraction, shown in hundredths.
    Count,
    Flag, ///< 1 for yes and 0 for no.
    Time,
    ShipSpeed, ///< Shown in knots.
    HeelRate,  ///< rad/s
    Speed,     ///< Of a wind or a small boat; shown in m/s.
    Force,
    MassMoment, ///< kg·m²
    YawDamping, ///< N·m·s
    Hours,
    Days,
    SeaDistance,
    Coordinate, ///< Latitude or longitude.
};

enum class UnitSystem { Metric, Imperial };

/// Turns the engine's numbers into those that people read, and back.
class Units {
public:
    /// Metres, tonnes and degrees whatever the ship's size, as in files and on the command line.
    /// The length sets the number of digits.
    static Units standard(double shipLength = 100);
    /// For the window: small craft weigh kilograms or pounds, and numbers follow the locale.
    static Units display(UnitSystem system, double shipLength);

    double toShown(Quantity quantity, double value) const { return value / unit(quantity).size; }
    double fromShown(Quantity quantity, double shown) const { return shown * unit(quantity).size; }
    QString symbol(Quantity quantity) const { return unit(quantity).symbol; }
    int decimals(Quantity quantity) const;
    /// What one in the last decimal is worth, in the engine's units.
    double lastDigit(Quantity quantity) const
    {
        return fromShown(quantity, std::pow(10.0, -decimals(quantity)));
    }

    /// The number alone; a dash for one that does not exist.
    QString number(Quantity quantity, std::optional<double> value) const;
    /// The same, but with up to three more decimals where that shows it exactly, as it was typed.
    QString typedNumber(Quantity quantity, double value) const;
    /// The number with no more digits than its uncertainty allows: one of that, or two if it begins with 1.
    QString number(Quantity quantity, double value, double doubt) const;
    /// How many decimals that is. It is negative for tens and hundreds.
    int decimals(Quantity quantity, double doubt) const;
    /// "± 0.002", rounded up.
    QString plusMinus(Quantity quantity, double doubt) const;
    /// The number and its unit.
    QString text(Quantity quantity, std::optional<double> value) const;
    /// "Draught (m)".
    QString heading(const QString& title, Quantity quantity) const;

    UnitSystem system() const { return m_system; }
    bool operator==(const Units&) const = default;

private:
    struct Unit {
        double size;
        QString symbol;
    };
    Unit unit(Quantity quantity) const;
    QString written(double shown, char format, int precision) const;

    UnitSystem m_system = UnitSystem::Metric;
    double m_shipLength = 100;
    bool m_smallMasses = false;
    QLocale m_locale = QLocale::c();
};

/// `least`, or up to three more if that shows the number exactly.
int exactDecimals(double number, int least);

/// The size in metres of `m`, `cm`, `mm`, `ft` or `in`, or of its spelled-out name.
std::optional<double> lengthUnit(const QString& name);

} // namespace evolute
