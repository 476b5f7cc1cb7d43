#include "core/base/units.h"

#include "core/base/text.h"

#include <QHash>

#include <algorithm>
#include <cmath>

namespace evolute {

Units Units::standard(double shipLength)
{
    Units units;
    units.m_shipLength = shipLength;
    return units;
}

Units Units::display(UnitSystem system, double shipLength)
{
    Units units = standard(shipLength);
    units.m_system = system;
    units.m_smallMasses = shipLength < 8;
    units.m_locale = QLocale();
    units.m_locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return units;
}

Units::Unit Units::unit(Quantity quantity) const
{

    const bool metric = m_system == UnitSystem::Metric;
    const auto length = [&] { return metric ? Unit{1, "m"} : Unit{foot, "ft"}; };
    const auto sinkage = [&] { return metric ? Unit{0.01, "cm"} : Unit{inch, "in"}; };
    const auto mass = [&] {
        if (m_smallMasses)
            return metric ? Unit{1, "kg"} : Unit{pound, "lb"};
        return metric ? Unit{tonne, "t"} : Unit{2240 * pound, "LT"};
    };
    const auto times = [](const Unit& a, const Unit& b) {
        return Unit{a.size * b.size, a.symbol + "·" + b.symbol};
    };
    const auto per = [](const Unit& a, const Unit& b) {
        return Unit{a.size / b.size, a.symbol + "/" + b.symbol};
    };
    switch (quantity) {
    case Quantity::Ratio:
    case Quantity::Plain:
    case Quantity::Count:
    case Quantity::Flag:
        break;
    case Quantity::Percent:
        return {0.01, "%"};
    case Quantity::Time:
        return {1, "s"};
    case Quantity::ShipSpeed:
        return {knot, "kn"};
    case Quantity::Speed:
        return metric ? Unit{1, "m/s"} : Unit{knot, "kn"};
    case Quantity::Force:
        return metric ? Unit{1, "N"} : Unit{pound * 9.80665, "lbf"};
    case Quantity::MassMoment:
        return metric ? Unit{1, "kg·m²"} : Unit{pound * foot * foot, "lb·ft²"};
    case Quantity::YawDamping:
        return {1, "N·m·s"};
    case Quantity::Hours:
        return {hour, "h"};
    case Quantity::Days:
        return {day, "d"};
    case Quantity::SeaDistance:
        return {nauticalMile, "nmi"};
    case Quantity::HeelRate:
        return {degree, "°/s"};
    case Quantity::SecondMoment:
        return {std::pow(length().size, 4), length().symbol + "⁴"};
    case Quantity::Length:
        return length();
    case Quantity::Area:
        return {std::pow(length().size, 2), length().symbol + "²"};
    case Quantity::Volume:
        return {std::pow(length().size, 3), length().symbol + "³"};
    case Quantity::Mass:
        return mass();
    case Quantity::Density:
        return metric ? Unit{tonne, "t/m³"} : Unit{pound / std::pow(foot, 3), "lb/ft³"};
    case Quantity::Angle:
    case Quantity::Coordinate:
        return {degree, "°"};
    case Quantity::LeverArea:
        return times(length(), {1, "rad"});
    case Quantity::Moment:
        return times(mass(), length());
    case Quantity::MassPerImmersion:
        return per(mass(), sinkage());
    case Quantity::MomentPerTrim:
        return per(times(mass(), length()), sinkage());
    }
    return {1, {}};
}

int Units::decimals(Quantity quantity) const
{
    // Enough decimals to show the value that a ship of this length typically has to `digits` digits.
    const auto suiting = [&](double typical, int digits, int least) {
        const double magnitude = std::floor(std::log10(std::max(toShown(quantity, typical), 1e-30)));
        return std::clamp(digits - 1 - static_cast<int>(magnitude), least, 12);
    };
    const double length = m_shipLength;
    const double area = length * length / 8;
    const double volume = length * length * length / 100;
    switch (quantity) {
    case Quantity::Ratio:
    case Quantity::Plain:
        return 3;
    case Quantity::Length:
        return suiting(length / 4, 4, 3);
    case Quantity::LeverArea:
        return suiting(length / 4, 5, 4);
    case Quantity::Area:
        return suiting(area, 4, 1);
    case Quantity::Volume:
        return suiting(volume, 4, 1);
    case Quantity::Mass:
        return suiting(volume * tonne, 4, 1);
    case Quantity::Density:
        return m_system == UnitSystem::Metric ? 3 : 2;
    case Quantity::Angle:
    case Quantity::Percent:
    case Quantity::Time:
    case Quantity::HeelRate:
        return 2;
    case Quantity::ShipSpeed:
    case Quantity::SeaDistance:
        return 1;
    case Quantity::Hours:
    case Quantity::Days:
        return 2;
    case Quantity::Speed:
        return 3;
    case Quantity::Coordinate:
        return 4;
    case Quantity::Force:
    case Quantity::YawDamping:
        return suiting(volume * 100, 3, 0);
    case Quantity::MassMoment:
        return suiting(volume * tonne * length * length / 16, 4, 0);
    case Quantity::Count:
    case Quantity::Flag:
        return 0;
    case Quantity::SecondMoment:
        return suiting(volume * length / 100, 4, 1);
    case Quantity::Moment:
        return suiting(volume * tonne * length / 100, 4, 0);
    case Quantity::MassPerImmersion:
        return suiting(area * tonne, 3, 2);
    case Quantity::MomentPerTrim:
        return suiting(volume * tonne, 4, 1);
    }
    return 3;
}

QString Units::written(double shown, char format, int precision) const
{
    // Some locales have a true minus sign, which a spreadsheet would not take for one.
    return m_locale.toString(shown, format, precision).replace(u'−', '-');
}

QString Units::number(Quantity quantity, std::optional<double> value) const
{
    if (!value)
        return QStringLiteral("–");
    if (quantity == Quantity::Flag)
        return *value != 0 ? Text::tr("yes") : Text::tr("no");
    if (quantity == Quantity::Plain)
        return written(*value + 0.0, 'g', std::abs(*value) >= 1e6 && std::abs(*value) < 1e10 ? 10 : 6);
    const int places = decimals(quantity);
    const double shown = toShown(quantity, *value);
    const bool roundsToZero = std::abs(shown) < 0.5 * std::pow(10.0, -places); // never "-0.000"
    return written(roundsToZero ? 0.0 : shown, 'f', places);
}

int Units::decimals(Quantity quantity, double doubt) const
{
    const double shown = std::max(toShown(quantity, doubt), 1e-12);
    return -static_cast<int>(std::floor(std::log10(shown / 2)));
}

QString Units::number(Quantity quantity, double value, double doubt) const
{
    if (!(doubt > 0))
        return number(quantity, value);
    const int places = decimals(quantity, doubt);
    const double digit = std::pow(10.0, -places);
    return written(digit * std::round(toShown(quantity, value) / digit) + 0.0, 'f', std::max(places, 0));
}

QString Units::plusMinus(Quantity quantity, double doubt) const
{
    const double digit = fromShown(quantity, std::pow(10.0, -decimals(quantity, doubt)));
    return "± " + number(quantity, digit * std::ceil(doubt / digit - 1e-9), doubt);
}

QString Units::typedNumber(Quantity quantity, double value) const
{
    const double shown = toShown(quantity, value);
    if (quantity == Quantity::Plain)
        return written(value, 'g', 12);
    const int places = exactDecimals(shown, decimals(quantity));
    return places == decimals(quantity) ? number(quantity, value) : written(shown, 'f', places);
}

int exactDecimals(double number, int least)
{
    for (int places = least; places <= least + 3; ++places) {
        const double scaled = number * std::pow(10.0, places);
        if (std::abs(scaled - std::round(scaled)) < 1e-6 && std::round(scaled) != 0)
            return places;
    }
    return least;
}

QString Units::text(Quantity quantity, std::optional<double> value) const
{
    if (!value || symbol(quantity).isEmpty())
        return number(quantity, value);
    return number(quantity, value) + (symbol(quantity) == "°" ? "" : " ") + symbol(quantity);
}

QString Units::heading(const QString& title, Quantity quantity) const
{
    return symbol(quantity).isEmpty() ? title : title + " (" + symbol(quantity) + ")";
}

std::optional<double> lengthUnit(const QString& name)
{
    static const QHash<QString, double> sizes = {{"m", 1},      {"metre", 1},          {"meter", 1},
                                                 {"cm", 0.01},  {"centimetre", 0.01},  {"centimeter", 0.01},
                                                 {"mm", 0.001}, {"millimetre", 0.001}, {"millimeter", 0.001},
                                                 {"ft", foot},  {"foot", foot},        {"feet", foot},
                                                 {"in", inch},  {"inch", inch},        {"inches", inch}};
    QString key = name.toLower();
    if (key.endsWith("ers") || key.endsWith("res"))
        key.chop(1);
    const auto found = sizes.constFind(key);
    return found == sizes.constEnd() ? std::nullopt : std::optional(*found);
}

} // namespace evolute
