#include "core/io/offsets/offset_reader.h"

#include "core/base/quoting.h"
#include "core/hull/station_points.h"
#include "core/io/offsets/offset_scales.h"
#include "core/io/sheet/heading.h"

#include <algorithm>
#include <map>

namespace evolute {
namespace {

class OffsetReader {
public:
    OffsetReader(const Sheet& sheet, const OffsetLayout& layout, const TableHints& hints, Warnings& warnings)
        : m_sheet(sheet), m_layout(layout), m_hints(hints), m_warnings(warnings),
          m_scales(sheet, layout, hints, warnings)
    {
    }

    OffsetTable read()
    {
        if (m_layout.has(FieldRole::PointY) && m_layout.has(FieldRole::PointZ))
            readPoints();
        else
            readGrid();
        return {std::move(m_offsets), m_scales.perpendiculars()};
    }

private:
    struct NamedLine {
        int height;
        int breadth;
    };

    std::optional<double> at(int row, FieldRole role) const
    {
        return m_scales.length(row, m_layout.indexOf(role));
    }

    std::optional<double> breadth(int row, int column) const
    {
        const std::optional<double> y = m_scales.length(row, column);
        if (y && *y < 0)
            throw Error(Text::tr("%1: a half-breadth cannot be negative, as “%2” is")
                            .arg(m_sheet.place(row, column), m_sheet.text(row, column)));
        return y;
    }

    std::optional<double> height(int row, int column) const
    {
        const std::optional<double> z = m_scales.length(row, column);
        return z && m_datum ? *m_datum - *z : z;
    }

    bool isKnuckle(int row) const
    {
        const int column = m_layout.indexOf(FieldRole::Knuckle);
        const std::optional<bool> mark = parseMark(m_sheet.text(row, column));
        if (!mark)
            throw Error(Text::tr("%1: “%2” does not say whether the point is a knuckle; write 1 or 0")
                            .arg(m_sheet.place(row, column), m_sheet.text(row, column)));
        return *mark;
    }

    void readPoints()
    {
        const int y = m_layout.indexOf(FieldRole::PointY);
        const int z = m_layout.indexOf(FieldRole::PointZ);
        settleDatum(false);
        std::map<double, Station> stations;
        for (int row = 0; row < m_sheet.rowCount(); ++row) {
            for (const double x : m_scales.positions(row)) {
                m_sheet.number(row, y);
                m_sheet.number(row, z);
                Station& station = stations[x];
                station.x = x;
                station.points.push_back({*m_scales.length(row, y), *height(row, z), isKnuckle(row)});
                station.camber = at(row, FieldRole::Camber).value_or(station.camber);
            }
        }
        if (stations.size() > 3 && 2 * std::ranges::count_if(stations, [](const auto& item) {
                                       return item.second.points.size() == 1;
                                   }) > std::ssize(stations))
            throw Error(
                Text::tr("the points do not form stations: most have an x that no other point shares"));
        for (auto& item : stations)
            m_offsets.stations.push_back(std::move(item.second));
        makeHalfSections(m_offsets, m_warnings);
    }

    /// Heights measured downwards become heights above the lowest point.
    void settleDatum(bool seemsDown)
    {
        if (!m_hints.heightsDown.value_or(seemsDown))
            return;
        double deepest = -1e300;
        for (int column = 0; column < std::ssize(m_layout.fields); ++column) {
            using enum FieldRole;
            const FieldRole role = m_layout.fields[column].role;
            if (role == Waterline)
                deepest = std::max(deepest, m_scales.level(column));
            for (int row = 0; row < m_sheet.rowCount(); ++row)
                if (m_layout.records[row] &&
                    (role == KeelHeight || role == DeckHeight || role == LineHeight || role == PointZ))
                    deepest = std::max(deepest, m_scales.length(row, column).value_or(deepest));
        }
        m_datum = deepest;
        if (!m_hints.heightsDown)
            m_warnings << Text::tr(
                "the heights are measured downwards; they were converted to heights above the lowest point");
    }

    double meanOf(int column) const
    {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < m_sheet.rowCount(); ++row) {
            if (const std::optional<double> value =
                    m_layout.records[row] ? m_scales.length(row, column) : std::nullopt) {
                sum += *value;
                ++count;
            }
        }
        return count > 0 ? sum / count : 0;
    }

    void findWaterlines()
    {
        for (int column = 0; column < std::ssize(m_layout.fields); ++column) {
            if (m_layout.fields[column].role != FieldRole::Waterline)
                continue;
            const double z = m_datum ? *m_datum - m_scales.level(column) : m_scales.level(column);
            if (!m_waterlines.emplace(z, column).second)
                throw Error(Text::tr("two waterlines are headed “%1”").arg(m_layout.fields[column].name));
        }
        for (const auto& item : m_waterlines)
            m_offsets.waterlines.push_back(item.first);
    }

    void findLines()
    {
        for (int column = 0; column < std::ssize(m_layout.fields); ++column) {
            const Field& field = m_layout.fields[column];
            if (field.role != FieldRole::LineHeight && field.role != FieldRole::LineBreadth)
                continue;
            const FieldRole wanted =
                field.role == FieldRole::LineHeight ? FieldRole::LineBreadth : FieldRole::LineHeight;
            const auto partner = std::ranges::find_if(m_layout.fields, [&](const Field& other) {
                return other.role == wanted && other.name == field.name;
            });
            const bool onCentreline = field.role == FieldRole::LineHeight &&
                                      parseHeading(field.name).has("bottom|centre|center|cl");
            if (partner == m_layout.fields.end() && !onCentreline)
                m_warnings << Text::tr("left out the line “%1”, which needs both heights and half-breadths")
                                  .arg(field.name);
            else if (field.role == FieldRole::LineHeight)
                m_lines.push_back({column, partner == m_layout.fields.end()
                                               ? -1
                                               : static_cast<int>(partner - m_layout.fields.begin())});
        }
    }

    void readGrid()
    {
        findLines();
        const int deck = m_layout.indexOf(FieldRole::DeckHeight);
        const int lower = m_lines.empty() ? m_layout.indexOf(FieldRole::KeelHeight) : m_lines.front().height;
        settleDatum(deck >= 0 && lower >= 0 && meanOf(deck) < meanOf(lower));
        findWaterlines();
        // From the keel round to the deck: upwards, and outwards along a flat bottom.
        std::ranges::sort(m_lines, {}, [&](const NamedLine& line) {
            return (m_datum ? -1 : 1) * meanOf(line.height) + 0.2 * meanOf(line.breadth);
        });
        if (m_waterlines.size() + m_lines.size() + (deck >= 0 ? 1 : 0) +
                (m_layout.has(FieldRole::KeelHeight) ? 1 : 0) <
            2)
            throw Error(Text::tr("no table of offsets was found. Head a grid “x” and the waterlines' "
                                 "heights, or a list of points “x, y, z”"));
        if (m_layout.has(FieldRole::DeckBreadth) && deck < 0)
            m_warnings << Text::tr(
                "left out the deck's half-breadths, since the table does not give its heights");

        if (m_deckBreadths >= 0 && deck >= 0 && meanOf(m_deckBreadths) == 0) {
            m_deckBreadths = -1;
            m_warnings << Text::tr(
                "the deck's half-breadth is 0 at every station, and was taken as not given");
        }
        checkBottom();

        std::map<double, int> rows;
        for (int row = 0; row < m_sheet.rowCount(); ++row) {
            for (const double x : m_scales.positions(row)) {
                if (const auto [other, added] = rows.emplace(x, row);
                    !added && readStation(x, row) != readStation(x, other->second))
                    throw Error(Text::tr("%1: there is already a station at x = %2, in %3")
                                    .arg(m_sheet.place(row, keyColumn()), quoted(Quantity::Length, x),
                                         m_sheet.place(other->second, keyColumn())));
            }
        }
        const auto rowOf = [](const auto& item) { return item.second; };
        if (!std::ranges::is_sorted(rows, {}, rowOf) && !std::ranges::is_sorted(rows, std::greater{}, rowOf))
            m_warnings << Text::tr(
                "the stations are not in order of position, and were sorted; check their x");
        for (const auto& [x, row] : rows)
            m_offsets.stations.push_back(readStation(x, row));
        fillEmptyStations(m_offsets);
        if (std::ranges::any_of(m_layout.fields, [](const Field& field) {
                return field.below && field.role != FieldRole::Unused;
            })) {
            const double depth = -boundsOf(m_offsets).min().z();
            for (Station& station : m_offsets.stations)
                for (OffsetPoint& point : station.points)
                    point.z += depth;
            for (double& z : m_offsets.waterlines)
                z += depth;
            m_warnings << Text::tr("the heights are measured from a waterline; they were converted to "
                                   "heights above the lowest point, which is %1 below it")
                              .arg(quoted(Quantity::Length, depth, 4));
        }
        m_offsets.hasDeck = deck >= 0 || !endsLevel(m_offsets);
        if (m_offsets.waterlines.empty())
            m_offsets.waterlines = suitableWaterlines(m_offsets);
    }

    void checkBottom() const
    {
        if (m_waterlines.empty() || !m_lines.empty() || m_layout.has(FieldRole::KeelHeight))
            return;
        const auto& [z, column] = *m_waterlines.begin();
        if (!m_hints.heightsDown && meanOf(m_waterlines.rbegin()->second) < 0.3 * meanOf(column))
            m_warnings << Text::tr("the hull is far wider at its lowest waterline than at its highest; if "
                                   "the heights are measured downwards, give --heights-down");
        if (z > 0.01 * m_waterlines.rbegin()->first && meanOf(column) > 0)
            m_warnings << Text::tr(
                              "the lowest waterline is %1 above the baseline, and the hull was given a flat "
                              "bottom there; for what lies below, add the baseline or the keel's heights")
                              .arg(quoted(Quantity::Length, z, 4));
    }

    int keyColumn() const
    {
        return std::max({m_layout.indexOf(FieldRole::X), m_layout.indexOf(FieldRole::StationNumber), 0});
    }

    std::vector<OffsetPoint> waterlinePoints(int row) const
    {
        std::vector<OffsetPoint> points;
        std::vector<std::pair<double, int>> gap;
        for (const auto& [z, column] : m_waterlines) {
            const std::optional<double> y = breadth(row, column);
            if (!y) {
                gap.emplace_back(z, column);
                continue;
            }
            for (const auto& [gapZ, gapColumn] : std::exchange(gap, {})) {
                // Amid offsets a gap is left to the curve through them; below them there is no hull.
                if (points.empty() || points.back().y == 0)
                    points.push_back({0, gapZ});
                else
                    m_warnings << Text::tr("%1 is empty between offsets, and was interpolated")
                                      .arg(m_sheet.place(row, gapColumn));
            }
            points.push_back({*y, z});
        }
        return points;
    }

    Station readStation(double x, int row) const
    {
        Station station{x, waterlinePoints(row), at(row, FieldRole::Camber).value_or(0)};
        std::vector<OffsetPoint>& points = station.points;
        const auto keel = height(row, m_layout.indexOf(FieldRole::KeelHeight));
        const auto deck = height(row, m_layout.indexOf(FieldRole::DeckHeight));
        const auto deckBreadth = breadth(row, m_deckBreadths);
        if (keel && deck && *deck < *keel)
            throw Error(Text::tr("%1: the deck lies below the keel")
                            .arg(m_sheet.place(row, m_layout.indexOf(FieldRole::DeckHeight))));
        if (keel && std::ranges::any_of(points, [&](const OffsetPoint& point) {
                return point.y > 0 && point.z < *keel - sameHeight;
            }))
            throw Error(Text::tr("%1: the keel lies above a waterline at which the station has breadth")
                            .arg(m_sheet.place(row, m_layout.indexOf(FieldRole::KeelHeight))));
        if (keel) // the keel's height, not the nearest zero, is where the section meets the centreline
            points.erase(points.begin(),
                         std::ranges::find_if(points, [](const OffsetPoint& point) { return point.y > 0; }));

        for (const NamedLine& line : m_lines) {
            const std::optional<double> z = height(row, line.height);
            const std::optional<double> y = line.breadth < 0 ? 0 : breadth(row, line.breadth);
            if (z.has_value() != y.has_value() && line.breadth >= 0)
                m_warnings << Text::tr("%1 is empty, so that point of the line was left out")
                                  .arg(m_sheet.place(row, z ? line.breadth : line.height));
            if (z && y)
                points.push_back({*y, *z, true});
        }
        if (!m_waterlines.empty())
            std::ranges::stable_sort(points, {}, &OffsetPoint::z);
        if (keel) {
            const OffsetPoint point{breadth(row, m_layout.indexOf(FieldRole::KeelBreadth)).value_or(0),
                                    *keel};
            if (points.empty() || std::abs(points.front().z - point.z) > sameHeight ||
                (point.y > 0 && point.y < points.front().y))
                points.insert(points.begin(), point);
        }
        if (deck) {
            // The deck edge's half-breadth is the side's at that height, unless the table gives it.
            const double y = deckBreadth ? *deckBreadth : sideBreadthAt(points, *deck);
            std::erase_if(points, [&](const OffsetPoint& point) {
                return point.z > *deck - sameHeight && !(keel && point.z == *keel);
            });
            points.push_back({y, *deck});
        }
        return station;
    }

    const Sheet& m_sheet;
    const OffsetLayout& m_layout;
    const TableHints& m_hints;
    Warnings& m_warnings;
    OffsetScales m_scales;
    std::optional<double> m_datum;
    int m_deckBreadths = m_layout.indexOf(FieldRole::DeckBreadth);
    std::map<double, int> m_waterlines;
    std::vector<NamedLine> m_lines;
    Offsets m_offsets;
};

} // namespace

OffsetTable readOffsets(const Sheet& sheet, const OffsetLayout& layout, const TableHints& hints,
                        Warnings& warnings)
{
    const Sheet view = layout.stationsAcross ? sheet.transposed() : sheet;
    if (std::ranges::none_of(layout.fields, [](const Field& field) { return field.role > FieldRole::X; }))
        throw Error(Text::tr("no table of offsets was found. Head a grid “x” and the waterlines' heights, or "
                             "a list of points “x, y, z”"));
    OffsetTable table = OffsetReader(view, layout, hints, warnings).read();
    validate(table.offsets);
    const Vec3 size = boundsOf(table.offsets).sizes();
    if (size.z() > 1.5 * size.x() && !hints.stationsAcross && !layout.has(FieldRole::PointY))
        throw Error(Text::tr("read with one station in each %1, the ship would be %2 long and %3 deep. Give "
                             "--stations %4, or check the units")
                        .arg(layout.stationsAcross ? Text::tr("column") : Text::tr("row"),
                             quoted(Quantity::Length, size.x(), 4), quoted(Quantity::Length, size.z(), 4),
                             layout.stationsAcross ? "rows" : "columns"));
    if (hints.lpp && (size.x() < 0.7 * *hints.lpp || size.x() > 1.6 * *hints.lpp))
        warnings << Text::tr(
                        "Lpp is %1, but the stations span %2; if they are numbered, give --station-spacing")
                        .arg(quoted(Quantity::Length, *hints.lpp), quoted(Quantity::Length, size.x(), 4));
    return table;
}

} // namespace evolute
