#include "core/sailing/ocean/utc.h"

#include "core/base/text.h"
#include "core/base/units.h"

#include <QCalendar>
#include <QDateTime>
#include <QRegularExpression>

namespace evolute {
namespace {

struct WrittenMoment {
    int year;
    int month;
    int dayOfMonth;
    double seconds; ///< Into that day, in UTC.
};

std::optional<WrittenMoment> writtenMoment(const QString& text)
{
    static const QRegularExpression form(
        R"(^(-?\d{1,4})-(\d{1,2})(?:-(\d{1,2}))?(?:[T_ ]\s*(\d{1,2})(?::(\d{1,2})(?::(\d{1,2}\.?\d*))?)?)?)"
        R"(\s*(?:Z|UTC|GMT)?\s*(?:([-+ ])(\d{1,2}):?(\d\d)?)?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(text.trimmed());
    const auto part = [&](int index) { return match.captured(index).toDouble(); };
    if (!match.hasMatch() || part(4) > 24 || part(5) >= 60 || part(6) >= 61 || part(8) > 14)
        return {};
    const double zone = (match.captured(7) == "-" ? -1 : 1) * (part(8) * hour + part(9) * 60);
    return WrittenMoment{match.captured(1).toInt(), match.captured(2).toInt(),
                         match.hasCaptured(3) ? match.captured(3).toInt() : 1,
                         part(4) * hour + part(5) * 60 + part(6) - zone};
}

double midnightOf(const QDate& date)
{
    return static_cast<double>(QDate(1970, 1, 1).daysTo(date)) * day;
}

QDateTime dateTimeOf(double moment)
{
    return QDateTime::fromSecsSinceEpoch(std::llround(moment), Qt::UTC);
}

std::optional<double> secondsIn(QString unit)
{
    constexpr double year = 365.242198781 * day; // as UDUNITS has it
    static const QHash<QString, double> sizes{{"ns", 1e-9},
                                              {"nanosecond", 1e-9},
                                              {"us", 1e-6},
                                              {"microsecond", 1e-6},
                                              {"ms", 1e-3},
                                              {"msec", 1e-3},
                                              {"millisecond", 1e-3},
                                              {"s", 1},
                                              {"sec", 1},
                                              {"second", 1},
                                              {"min", 60},
                                              {"minute", 60},
                                              {"h", hour},
                                              {"hr", hour},
                                              {"hour", hour},
                                              {"d", day},
                                              {"day", day},
                                              {"week", 7 * day},
                                              {"month", year / 12},
                                              {"year", year},
                                              {"yr", year},
                                              {"common_year", 365 * day}};
    if (!sizes.contains(unit) && unit.endsWith('s'))
        unit.chop(1);
    return sizes.contains(unit) ? std::optional(sizes[unit]) : std::nullopt;
}

/// In a calendar whose years all have `length` days: each of its years is spread over the real one.
void carryOverModelYears(std::vector<double>& seconds, const WrittenMoment& origin, int length)
{
    const int sampleYear = length == 366 ? 2000 : 2001;
    const int originDay =
        (length == 360 ? 30 * (origin.month - 1) : QDate(sampleYear, origin.month, 1).dayOfYear() - 1) +
        origin.dayOfMonth - 1;
    for (double& value : seconds) {
        const double days = originDay + (origin.seconds + value) / day;
        const double years = std::floor(days / length);
        const QDate newYear(origin.year + static_cast<int>(years), 1, 1);
        double intoYear = days - years * length;
        if (length == 365 && newYear.daysInYear() == 366)
            intoYear += intoYear >= 59 ? 1 : 0;
        else
            intoYear *= static_cast<double>(newYear.daysInYear()) / length;
        value = midnightOf(newYear) + intoYear * day;
    }
}

} // namespace

double parseMoment(const QString& text)
{
    static const QRegularExpression wholeDate(R"(^\s*\d{4}-\d\d?-\d)");
    const std::optional<WrittenMoment> written = writtenMoment(text);
    if (!written || !text.contains(wholeDate) ||
        !QDate::isValid(written->year, written->month, written->dayOfMonth))
        throw Error(
            Text::tr("“%1” is not a time; write year-month-day in UTC, as in 2024-01-03T12:00").arg(text));
    return midnightOf({written->year, written->month, written->dayOfMonth}) + written->seconds;
}

QString momentText(double moment)
{
    return dateTimeOf(60 * std::round(moment / 60)).toString("yyyy-MM-dd HH:mm");
}

QString isoText(double moment)
{
    return dateTimeOf(moment).toString(Qt::ISODate);
}

std::vector<double> cfMoments(std::vector<double> values, const QString& units, const QString& calendar,
                              Warnings& warnings)
{
    static const QRegularExpression form(R"(^(\w+) (?:since|after|from|ref) (.+)$)");
    const QRegularExpressionMatch match = form.match(units.simplified().toLower());
    const QString kind = calendar.trimmed().toLower();
    const int modelYear = kind == "360_day"                         ? 360
                          : kind == "noleap" || kind == "365_day"   ? 365
                          : kind == "all_leap" || kind == "366_day" ? 366
                                                                    : 0;
    const std::optional<double> unit =
        modelYear == 360 && match.captured(1).startsWith("month") ? 30 * day : secondsIn(match.captured(1));
    const std::optional<WrittenMoment> origin = writtenMoment(match.captured(2));
    const auto notUnderstood = [&] {
        return Error(
            Text::tr("the unit of time “%1” is not understood; it should be such as “hours since 1950-01-01”")
                .arg(units));
    };
    if (!unit || !origin || origin->month < 1 || origin->month > 12)
        throw notUnderstood();
    for (double& value : values)
        if (value *= *unit; !(std::abs(value) < 10'000 * 366 * day))
            throw Error(Text::tr("a time is missing, or is over 10,000 years from its origin"));

    if (modelYear != 0) {
        warnings << Text::tr("the dates of the model calendar “%1” were carried over to the real one")
                        .arg(calendar);
        carryOverModelYears(values, *origin, modelYear);
        return values;
    }
    if (!QStringList{"", "standard", "gregorian", "proleptic_gregorian", "julian", "utc"}.contains(kind))
        throw Error(Text::tr("the calendar “%1” is not known").arg(calendar));
    // The standard calendar is Julian before 15 October 1582, which matters to "hours since 1-1-1".
    const bool julian =
        kind != "proleptic_gregorian" &&
        std::tuple(origin->year, origin->month, origin->dayOfMonth) < std::tuple(1582, 10, 15);
    if (kind == "julian")
        warnings << Text::tr("its calendar is “julian”, but its dates were taken as ordinary ones, as ocean "
                             "models mostly mean them; true Julian dates would be 13 days later");
    const QDate date(origin->year > 0 ? origin->year : origin->year - 1, origin->month, origin->dayOfMonth,
                     QCalendar(julian ? QCalendar::System::Julian : QCalendar::System::Gregorian));
    if (!date.isValid())
        throw notUnderstood();
    for (double& value : values)
        value = std::round(1000 * (value + midnightOf(date) + origin->seconds)) / 1000;
    return values;
}

} // namespace evolute
