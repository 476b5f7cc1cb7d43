#include "core/io/offsets/freeship.h"

#include "core/geometry/vectors.h"
#include "core/hull/offsets.h"
#include "core/numerics/steps.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace evolute {
namespace {

using Row = std::vector<Sheet::Cell>;

Error lineError(qsizetype index, const QString& cause)
{
    return Error(Text::tr("line %1: %2").arg(QString::number(index + 1), cause));
}

std::vector<double> numbersOn(const QString& line, qsizetype index)
{
    static const QRegularExpression gaps(R"([\s;]+|,(?=\s))");
    std::vector<double> numbers;
    for (const QString& word : line.section("//", 0, 0).split(gaps, Qt::SkipEmptyParts)) {
        const std::optional<CellNumber> number = parseCell(word);
        if (!number)
            throw lineError(index, Text::tr("“%1” is not a number").arg(word.left(40)));
        numbers.push_back(number->value);
    }
    return numbers;
}

/// A station of the table of offsets.
struct ExportedStation {
    double x = 0;
    std::vector<double> breadths;
    std::optional<Vec2> deck; ///< Half-breadth and height.
    std::optional<double> keel;
    double flat = 0;
};

/// The stations stop short of the stem and the stern. This makes more, out to where the contour says that
/// each waterline ends: in a point, or, if it is still wide there, at a transom.
std::vector<ExportedStation> stationsToContour(const ExportedStation& inner, const ExportedStation& last,
                                               const std::vector<double>& heights,
                                               const std::vector<double>& contour,
                                               const std::vector<bool>& used)
{
    const double way = last.x > inner.x ? 1 : -1;
    const auto reachOf = [&](std::size_t j) { return used[j] ? way * (contour[j] - last.x) : -1e300; };
    double farthest = 0;
    for (std::size_t j = 0; j < heights.size(); ++j)
        farthest = std::max(farthest, reachOf(j));
    const double spacing = std::abs(last.x - inner.x);
    if (farthest < 1e-3 * spacing)
        return {};
    const auto breadthAt = [&](double innerBreadth, double breadth, double reach, double distance) {
        const double straightOn = breadth + (breadth - innerBreadth) * reach / spacing;
        const double atEnd = straightOn > 0.5 * breadth && way < 0 ? straightOn : 0;
        return reach < distance - 1e-3 * spacing ? 0
                                                 : std::lerp(breadth, atEnd, std::min(distance / reach, 1.0));
    };
    std::vector<ExportedStation> added;
    for (const double share : {0.35, 0.7, 1.0}) {
        const double distance = share * farthest;
        ExportedStation station{roundToDigits(last.x + way * distance, 9)};
        for (std::size_t j = 0; j < heights.size(); ++j)
            station.breadths.push_back(
                roundToDigits(breadthAt(inner.breadths[j], last.breadths[j], reachOf(j), distance), 6));
        if (last.deck && inner.deck)
            station.deck = Vec2(breadthAt(inner.deck->x(), last.deck->x(), farthest, distance),
                                last.deck->y() + (last.deck->y() - inner.deck->y()) * distance / spacing);
        if (reachOf(0) >= distance - 1e-3 * spacing)
            station.keel = last.keel;
        // Otherwise the keel is where the contour first comes out as far as this.
        for (std::size_t j = 1; j < heights.size() && !station.keel; ++j)
            if (used[j - 1] && reachOf(j) > reachOf(j - 1) && reachOf(j) >= distance - 1e-3 * spacing)
                station.keel = std::lerp(
                    heights[j - 1], heights[j],
                    std::clamp((distance - reachOf(j - 1)) / (reachOf(j) - reachOf(j - 1)), 0.0, 1.0));
        added.push_back(std::move(station));
    }
    return added;
}

Row gridRowOf(const ExportedStation& station, const std::vector<double>& heights)
{
    Row row{numberCell(station.x)};
    bool keelFits = station.keel && (!station.deck || *station.keel < station.deck->y());
    for (std::size_t j = 0; j < heights.size(); ++j) {
        row.push_back(numberCell(station.breadths[j]));
        keelFits = keelFits && (station.breadths[j] <= 0 || heights[j] >= *station.keel);
    }
    row.push_back(keelFits ? numberCell(*station.keel) : Sheet::Cell{});
    row.push_back(keelFits && station.flat > 0 ? numberCell(station.flat) : Sheet::Cell{});
    if (station.deck)
        row.insert(row.end(), {numberCell(station.deck->y()), numberCell(station.deck->x())});
    return row;
}

Sheet::Rows offsetTableRows(const QStringList& lines, Warnings& warnings)
{
    qsizetype at = -1;
    const auto next = [&](std::size_t count) {
        std::vector<double> numbers;
        while (numbers.empty() && ++at < lines.size())
            numbers = numbersOn(lines[at], at);
        if (numbers.size() != count)
            throw lineError(
                std::min(at, lines.size() - 1),
                Text::tr("%1 numbers are expected, but there are %2").arg(count).arg(numbers.size()));
        return numbers;
    };
    const auto count = [&] { return static_cast<std::size_t>(std::clamp(next(1)[0], 0.0, 1e6)); };
    const std::size_t waterlines = count();
    const std::size_t stationCount = count();
    const std::array<bool, 5> flags{count() != 0, count() != 0, count() != 0, count() != 0, count() != 0};
    const auto [hasDeck, hasKeel, hasAft, hasForward, hasFlat] = flags;
    const double length = next(1)[0];
    next(1); // the beam and the draught
    next(1);
    if (waterlines < 1 || stationCount < 2)
        throw lineError(0, Text::tr("a hull needs at least two stations"));
    const std::vector<double> heights = next(waterlines);
    const std::vector<double> aft = hasAft ? next(waterlines) : std::vector<double>{};

    std::vector<ExportedStation> stations;
    std::vector<bool> used(waterlines);
    const std::size_t width = 1 + waterlines + (hasDeck ? 2 : 0) + (hasKeel ? 1 : 0) + (hasFlat ? 1 : 0);
    const auto stationFollows = [&] {
        std::size_t found = 0;
        for (qsizetype i = at + 1; found == 0 && i < lines.size() && lines[i].trimmed() != "EOF"; ++i)
            found = numbersOn(lines[i], i).size();
        return found == width;
    };
    // Some versions count one station too many or too few.
    while (stations.size() < std::max<std::size_t>(stationCount - 1, 2) || stationFollows()) {
        const std::vector<double> numbers = next(width);
        auto extra = numbers.begin() + 1 + static_cast<std::ptrdiff_t>(waterlines);
        ExportedStation station{numbers[0], {numbers.begin() + 1, extra}};
        if (hasDeck && (extra[0] != 0 || extra[1] != 0))
            station.deck = Vec2(extra[1], extra[0]);
        station.keel = hasKeel ? std::optional(extra[hasDeck ? 2 : 0]) : std::nullopt;
        station.flat = hasFlat ? numbers.back() : 0;
        for (std::size_t j = 0; j < waterlines; ++j)
            used[j] = used[j] || station.breadths[j] > 0;
        stations.push_back(std::move(station));
    }
    if (stations.size() != stationCount)
        warnings << Text::tr("the file declares %1 stations but contains %2, which were all read")
                        .arg(stationCount)
                        .arg(stations.size());
    std::ranges::sort(stations, {}, &ExportedStation::x);
    std::vector<ExportedStation> ends;
    if (hasAft)
        ends = stationsToContour(stations[1], stations[0], heights, aft, used);
    if (hasForward)
        std::ranges::move(stationsToContour(stations[stations.size() - 2], stations.back(), heights,
                                            next(waterlines), used),
                          std::back_inserter(ends));
    if (!ends.empty())
        warnings << Text::tr("the hull extends beyond its end stations; %1 more were estimated from the stem "
                             "and stern contours")
                        .arg(ends.size());
    stations.insert(stations.end(), ends.begin(), ends.end());
    std::ranges::sort(stations, {}, &ExportedStation::x);

    Sheet::Rows rows{{{"x"}}};
    std::ranges::transform(heights, std::back_inserter(rows[0]), numberCell);
    rows[0].insert(rows[0].end(), {{"keel height"}, {"keel half-breadth"}});
    if (hasDeck)
        rows[0].insert(rows[0].end(), {{"deck height"}, {"deck half-breadth"}});
    for (const ExportedStation& station : stations)
        rows.push_back(gridRowOf(station, heights));
    rows.insert(rows.end(), {{}, {{"Lpp"}, numberCell(length)}});
    return rows;
}

/// A station comes in segments, in any order and direction. This strings them together from the keel up.
std::vector<OffsetPoint> strungTogether(std::vector<std::vector<OffsetPoint>> segments)
{
    std::erase_if(segments, [](const auto& segment) { return segment.empty(); });
    std::vector<OffsetPoint> points;
    while (!segments.empty()) {
        const auto remoteness = [&](const OffsetPoint& end) {
            return points.empty() ? end.z + 10 * std::abs(end.y)
                                  : (end.position() - points.back().position()).norm();
        };
        const auto nearest = std::ranges::min_element(segments, {}, [&](const auto& segment) {
            return std::min(remoteness(segment.front()), remoteness(segment.back()));
        });
        if (remoteness(nearest->back()) < remoteness(nearest->front()))
            std::ranges::reverse(*nearest);
        points.insert(points.end(), nearest->begin(),
                      nearest->end()); // a shared end comes twice, which marks a knuckle
        segments.erase(nearest);
    }
    return points;
}

Sheet::Rows stationListRows(const QStringList& lines, Warnings& warnings)
{
    static const QRegularExpression knuckleMark(R"(\(?\s*knuckle\s*\)?)",
                                                QRegularExpression::CaseInsensitiveOption);
    std::map<double, std::vector<std::vector<OffsetPoint>>> stations;
    std::optional<double> x;
    static const QRegularExpression curveStart(
        R"(^(station|buttock|water ?line|diagonal|control ?curve)s?\b\s*:?(.*))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression segmentMark(R"(^(?:segment|(?:\d+|number of)\s+segments?|EOF$))",
                                                QRegularExpression::CaseInsensitiveOption);
    bool newSegment = true;
    bool inOtherCurve = false;
    int otherCurves = 0;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QString line = lines[i].trimmed();
        if (const QRegularExpressionMatch start = curveStart.match(line); start.hasMatch()) {
            inOtherCurve = start.captured(1).compare("station", Qt::CaseInsensitive) != 0;
            const QString rest = start.captured(2).trimmed();
            const std::optional<CellNumber> position = parseCell(rest);
            if (!inOtherCurve && !position && (x || line.contains(':')) && !rest.isEmpty())
                throw lineError(i, Text::tr("“%1” is not a number").arg(rest.left(40)));
            if (!inOtherCurve && position)
                x = position->value;
            otherCurves += inOtherCurve ? 1 : 0;
            newSegment = true;
        } else if (inOtherCurve || line.contains(segmentMark) ||
                   (!x && !parseCell(line.simplified().section(' ', 0, 0)))) {
            newSegment = true;
        } else if (!line.isEmpty()) {
            const std::vector<double> numbers = numbersOn(QString(line).remove(knuckleMark), i);
            if (numbers.size() != 3 && (numbers.size() != 2 || !x))
                throw lineError(i, Text::tr("a point needs a half-breadth and a height"));
            auto& segments = stations[numbers.size() == 3 ? numbers[0] : *x];
            if (std::exchange(newSegment, false) || segments.empty())
                segments.emplace_back();
            segments.back().push_back(
                {numbers[numbers.size() - 2], numbers.back(), line.contains(knuckleMark)});
        }
    }
    if (otherCurves > 0)
        warnings << Text::tr("only the stations were read; other curves, such as buttocks and waterlines, "
                             "were left out: %1")
                        .arg(otherCurves);
    Sheet::Rows rows{{{"x"}, {"y"}, {"z"}, {"knuckle"}}};
    for (const auto& [position, segments] : stations)
        for (const OffsetPoint& point : strungTogether(segments))
            rows.push_back({numberCell(position), numberCell(point.y), numberCell(point.z),
                            numberCell(point.knuckle ? 1 : 0)});
    return rows;
}

} // namespace

std::optional<Sheet> parseFreeshipExport(const QString& text, Warnings& warnings)
{
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption;
    static const QRegularExpression tableStart(
        R"(\A\s*(?:\d+[ \t]*(?://.*)?\n\s*){2}(?:[01][ \t]*(?://.*)?\n\s*){5})");
    static const QRegularExpression stationStart(
        R"(^[ \t]*station[ \t]*:[ \t]*-?[\d.,]+[ \t]*m?[ \t]*$|^(?:[ \t]*-?\d+[.,]\d+[ \t]+){3}knuckle[ \t]*$)"
        // Without its colon, a station must have decimals: “Station 1” is a number, not a place.
        R"(|^[ \t]*station[ \t]+-?\d+[.,]\d{3,}[ \t]*\n\s*(?:.*segment|-?\d+[.,]\d+[ \t]+-?\d))",
        options);
    if (text.contains(tableStart))
        return Sheet(offsetTableRows(text.split('\n'), warnings), u'.', warnings);
    if (text.contains(stationStart))
        return Sheet(stationListRows(text.split('\n'), warnings), u'.', warnings);
    return std::nullopt;
}

} // namespace evolute
