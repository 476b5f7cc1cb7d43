#include "core/io/offsets/offset_scales.h"

#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/io/offsets/offset_words.h"

#include <algorithm>

namespace evolute {

OffsetScales::OffsetScales(const Sheet& sheet, const OffsetLayout& layout, const TableHints& hints,
                           Warnings& warnings)
    : m_sheet(sheet), m_layout(layout), m_hints(hints), m_positions(sheet.rowCount())
{
    QStringList needed;
    if (!layout.has(FieldRole::X) && !hints.lpp && !hints.stationSpacing)
        needed << Text::tr("the stations have numbers but no positions: give --lpp or --station-spacing");
    if (layout.waterlinesNumbered && !hints.waterlineSpacing)
        needed << Text::tr("the waterlines have numbers but no heights: give --waterline-spacing");
    if (!needed.isEmpty())
        throw Error(Text::tr("%1. If the numbers are metres, the spacing is 1").arg(needed.join("; ")));

    settleUnits(warnings);
    if (hints.lpp)
        m_perpendiculars = Perpendiculars{0, *hints.lpp};
    if (layout.has(FieldRole::X))
        placeByX(layout.indexOf(FieldRole::X), warnings);
    else
        placeByNumber(layout.indexOf(FieldRole::StationNumber), warnings);
}

OffsetScales::Axis OffsetScales::axisOf(FieldRole role)
{
    using enum FieldRole;
    if (role == Waterline || role == KeelBreadth || role == DeckBreadth || role == LineBreadth ||
        role == PointY)
        return Across;
    if (role == KeelHeight || role == DeckHeight || role == LineHeight || role == PointZ || role == Camber)
        return Up;
    return role == X ? Along : Levels;
}

std::optional<double> OffsetScales::statedUnit(Axis axis) const
{
    if (axis == Levels)
        return m_layout.levelUnit;
    for (int column = 0; column < std::ssize(m_layout.fields); ++column) {
        const Field& field = m_layout.fields[column];
        if (axisOf(field.role) != axis)
            continue;
        if (field.unit)
            return field.unit;
        for (int row = 0; row < m_sheet.rowCount(); ++row)
            if (const auto& number = m_sheet.cell(row, column).number;
                m_layout.records[row] && number && number->unit)
                return number->unit;
    }
    return std::nullopt;
}

/// A large number along an axis, as written. Not the very largest, which may be a slip.
double OffsetScales::extent(Axis axis) const
{
    std::vector<double> sizes{0};
    for (int column = 0; column < std::ssize(m_layout.fields); ++column) {
        const Field& field = m_layout.fields[column];
        if (axis == Levels && field.role == FieldRole::Waterline)
            sizes.push_back(std::abs(field.level.value_or(0)));
        for (int row = 0; axis != Levels && axisOf(field.role) == axis && row < m_sheet.rowCount(); ++row)
            if (const auto& number = m_sheet.cell(row, column).number;
                m_layout.records[row] && number && number->value != 0)
                sizes.push_back(std::abs(number->value));
    }
    std::ranges::sort(sizes);
    return sizes[sizes.size() * 9 / 10];
}

void OffsetScales::settleUnits(Warnings& warnings)
{
    std::array<std::optional<double>, 4> stated;
    std::optional<double> common = m_layout.sheetUnit;
    for (const Axis axis : {Across, Up, Levels, Along}) {
        stated[axis] = statedUnit(axis);
        common = common ? common : stated[axis];
    }
    if (m_hints.unit &&
        std::ranges::any_of(stated, [&](const auto& unit) { return unit && unit != m_hints.unit; }))
        warnings << Text::tr("where the table names its own unit, that was used in place of the one given");
    for (const Axis axis : {Along, Across, Up, Levels})
        m_units[axis] = stated[axis].value_or(m_hints.unit.value_or(common.value_or(1)));

    for (const Axis axis : {Along, Across, Up, Levels})
        if (const std::optional<double>& unit = m_hints.axisUnits[std::min(axis, Up)])
            stated[axis] = m_units[axis] = *unit;

    if (m_layout.waterlinesNumbered) {
        m_units[Levels] = *m_hints.waterlineSpacing;
        stated[Levels] = m_units[Levels];
        if (m_layout.has(FieldRole::PointZ))
            stated[Up] = m_units[Up] = m_units[Levels];
    }
    if (m_hints.beam) {
        const double whole = extent(Across) > 50 && extent(Across) < 110 ? 100 : 1; // per cent
        if (extent(Across) > 1.1 * whole)
            throw Error(Text::tr("--beam is for half-breadths given as fractions, but these reach %1")
                            .arg(figure(extent(Across))));
        stated[Across] = m_units[Across] = *m_hints.beam / 2 / whole;
    }

    if (m_hints.lpp && !stated[Along] && m_layout.has(FieldRole::X) && extent(Along) <= 1.1 &&
        *m_hints.lpp > 2) {
        stated[Along] = m_units[Along] = *m_hints.lpp;
        warnings << Text::tr("took the positions as fractions of Lpp");
    }

    const auto size = [&](Axis axis) { return extent(axis) * m_units[axis]; };
    // Where positions and waterlines have different units, the half-breadths have the one that makes a ship
    // of her.
    if (!stated[Across] && !m_hints.unit && !m_layout.sheetUnit && stated[Along] &&
        m_units[Across] != m_units[Along] && extent(Across) > 0) {
        const auto oddness = [&](double unit) {
            return std::abs(std::log(size(Along) / (extent(Across) * unit) / 10));
        };
        stated[Across] = m_units[Across] = std::ranges::min(m_units[Across], m_units[Along], {}, oddness);
        warnings << Text::tr("the half-breadths have no unit; they were taken to reach about %1")
                        .arg(quoted(Quantity::Length, size(Across), 2));
    }
    if (!stated[Along] && !m_hints.unit && stated[Across] == foot && size(Across) > 0 &&
        size(Along) > 40 * size(Across)) {
        m_units[Along] = inch;
        warnings << Text::tr("took the stations' positions as inches, since in feet the ship would be %1 "
                             "times as long as it is wide")
                        .arg(figure(std::round(6 * size(Along) / size(Across))));
    }
    // Tables often mix metres and millimetres without saying so. No ship is 15 times as wide or deep as long.
    const auto records = static_cast<double>(std::ranges::count(m_layout.records, true));
    const double length = m_layout.has(FieldRole::X)
                              ? size(Along)
                              : m_hints.lpp.value_or(m_hints.stationSpacing.value_or(0) * records);
    for (const Axis axis : {Across, Up, Levels}) {
        if (stated[axis] || length <= 0 || m_hints.unit)
            continue;
        const bool tooLarge = m_units[axis] == 1 && size(axis) > 15 * length;
        const bool tooSmall = m_units[axis] == 0.001 && size(axis) > 0 && size(axis) < length / 2000;
        if (!tooLarge && !tooSmall)
            continue;
        m_units[axis] = tooLarge ? 0.001 : 1;
        warnings << Text::tr("took the %1, which reach %2, as %3, to suit a length of %4")
                        .arg(axis == Across ? Text::tr("half-breadths") : Text::tr("heights"),
                             figure(extent(axis)), tooLarge ? Text::tr("millimetres") : Text::tr("metres"),
                             quoted(Quantity::Length, length));
    }
    if (!m_hints.beam && !stated[Across] && !m_hints.unit && !m_layout.has(FieldRole::X) &&
        m_layout.has(FieldRole::Waterline) && extent(Across) <= 1 && extent(Across) > 0.9 &&
        (length > 30 || extent(Across) == 1))
        throw Error(Text::tr("the half-breadths look like fractions of the half-beam: give --beam, or --unit "
                             "m if they are metres"));
}

std::optional<double> OffsetScales::length(int row, int column) const
{
    if (column < 0 || isBlankCell(m_sheet.text(row, column)))
        return std::nullopt;
    const CellNumber number = m_sheet.number(row, column);
    const Field& field = m_layout.fields[column];
    const Axis axis = std::min(axisOf(field.role), Up);
    const double share = field.below && axis == Up ? -1 : m_layout.fullBreadths && axis == Across ? 0.5 : 1;
    const double unit =
        number.unit.value_or(field.unit && !m_hints.axisUnits[axis] ? *field.unit : m_units[axis]);
    return share *
           (unit == 0.001 ? number.value / 1000 : number.value * unit); // so that 625 mm is exactly 0.625 m
}

double OffsetScales::level(int column) const
{
    const Field& field = m_layout.fields[column];
    if (!field.level) {
        const auto first =
            static_cast<int>(std::ranges::find(m_layout.records, true) - m_layout.records.begin());
        const QString place = m_sheet.place(std::max(first - 1, 0), column);
        throw Error(
            field.name.isEmpty()
                ? Text::tr("%1: these half-breadths have no waterline height for a heading").arg(place)
                : Text::tr("%1: the heading “%2” does not give the waterline's height; write that there")
                      .arg(place, field.name));
    }
    return m_units[Levels] == 0.001 ? *field.level / 1000 : *field.level * m_units[Levels];
}

void OffsetScales::placeByX(int column, Warnings& warnings)
{
    const int labels = m_layout.indexOf(FieldRole::StationNumber);
    std::optional<double> x;
    std::optional<double> aft;
    std::optional<double> forward;
    std::optional<double> bow;
    Eigen::AlignedBox1d range;
    for (int row = 0; row < m_sheet.rowCount(); ++row) {
        if (!m_layout.records[row])
            continue;
        // A list may give x on the first point of each station only.
        if (!x || !m_layout.has(FieldRole::PointY) || !m_sheet.text(row, column).isEmpty()) {
            m_sheet.number(row, column);
            x = length(row, column);
        }
        m_positions[row] = {*x};
        range.extend(Eigen::Vector<double, 1>(*x));
        const std::optional<StationLabel> label = parseStationLabel(m_sheet.cell(row, labels));
        if (label && label->end != StationLabel::End::None)
            (label->end == StationLabel::End::Aft ? aft : forward) = x;
        if (label && (label->end == StationLabel::End::Forward ||
                      parseHeading(m_sheet.text(row, labels)).is("stem|bow")))
            bow = x;
    }
    const bool seemsFromBow =
        (bow && *bow < range.center()[0]) ||
        parseHeading(m_layout.fields[column].name).has("(?:from|aft of) (?:the )?(?:fp|bow|stem)");
    if (m_hints.fromBow.value_or(seemsFromBow)) {
        const double origin = aft.value_or(m_hints.lpp.value_or(range.max()[0]));
        for (std::vector<double>& positions : m_positions)
            for (double& position : positions)
                position = origin - position;
        forward = forward ? std::optional(origin - *forward) : std::nullopt;
        aft = aft ? std::optional(0.0) : std::nullopt;
        if (!m_hints.fromBow)
            warnings << Text::tr(
                "the positions are measured from the bow; they were converted to run forward from the stern");
    }
    if (aft && forward && *forward > *aft && !m_hints.lpp)
        m_perpendiculars = Perpendiculars{*aft, *forward};
}

void OffsetScales::placeByNumber(int column, Warnings& warnings)
{
    using End = StationLabel::End;
    std::vector<std::pair<int, StationLabel>> labels;
    std::vector<double> numbers;
    for (int row = 0; row < m_sheet.rowCount(); ++row) {
        if (!m_layout.records[row])
            continue;
        std::optional<StationLabel> label = column < 0 ? StationLabel{{static_cast<double>(labels.size())}}
                                                       : parseStationLabel(m_sheet.cell(row, column));
        if (!label && !labels.empty() && m_layout.has(FieldRole::PointY) &&
            m_sheet.text(row, column).isEmpty())
            label = labels.back().second;
        if (!label || (label->numbers.empty() && label->end == End::None))
            throw Error(Text::tr("%1: “%2” is not a station's number")
                            .arg(m_sheet.place(row, column), m_sheet.text(row, column)));
        // "4,5" between stations 3 and 6 is two stations, and between 4 and 5 it is four and a half.
        const QStringList pair = m_sheet.text(row, column).split(',');
        if (pair.size() == 2 && pair[1].toInt() == pair[0].toInt() + 1 && !numbers.empty() &&
            numbers.back() == pair[0].toInt() - 1)
            label->numbers = {pair[0].toDouble(), pair[1].toDouble()};
        numbers.insert(numbers.end(), label->numbers.begin(), label->numbers.end());
        labels.emplace_back(row, *label);
    }
    if (numbers.empty())
        numbers = {0, 1};
    const auto [least, most] = std::ranges::minmax(numbers);

    // A perpendicular that has no number of its own is zero at the end where numbers are low.
    const auto placeOf = [&](End end) {
        return std::ranges::find(labels, end, [](const auto& item) { return item.second.end; });
    };
    const auto isLow = [&](End end) {
        const auto found = placeOf(end);
        return found != labels.end() &&
               (2 * (found - labels.begin()) < std::ssize(labels)) == (numbers.front() <= numbers.back());
    };
    const bool seemsFromBow = isLow(End::Forward);
    const auto high = placeOf(seemsFromBow ? End::Aft : End::Forward);
    const bool highIsNamed = high != labels.end();
    const bool countsFromOne = least == 1 &&
                               placeOf(seemsFromBow ? End::Forward : End::Aft) == labels.end() &&
                               std::fmod(most, 10) == 1;
    const double first = countsFromOne ? 1 : 0;
    double last = most;
    if (highIsNamed && !high->second.numbers.empty())
        last = high->second.numbers.front();
    else if (const double tens = 10 * std::round(most / 10);
             tens > 0 && !countsFromOne &&
             (highIsNamed ? std::abs(most - tens) <= 1.5 && std::ranges::count(numbers, tens) == 0
                          : most >= tens && most - tens <= 1.5 && column >= 0))
        last = tens;
    else if (highIsNamed)
        last = std::floor(most) + 1;
    if (!(last > first))
        throw Error(Text::tr("the stations' numbers do not rise from one perpendicular to the other"));

    const double spacing = m_hints.stationSpacing ? *m_hints.stationSpacing : *m_hints.lpp / (last - first);
    const bool fromBow = m_hints.fromBow.value_or(seemsFromBow);
    for (auto& [row, label] : labels) {
        if (label.numbers.empty())
            label.numbers = {(label.end == End::Forward) == seemsFromBow ? first : last};
        for (const double number : label.numbers)
            m_positions[row].push_back((fromBow ? last - number : number - first) * spacing);
    }
    if (!m_perpendiculars)
        m_perpendiculars = Perpendiculars{0, spacing * (last - first)};
    if (!highIsNamed && !m_hints.fromBow)
        warnings << Text::tr("took station %1 as the aft perpendicular and %2 as the forward one, %3 apart "
                             "each; if they are numbered from the bow, give --from-bow")
                        .arg(figure(first), figure(last), quoted(Quantity::Length, spacing));
}

} // namespace evolute
