#include "core/io/offsets/noted_layout.h"

#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/io/offsets/offset_words.h"

#include <algorithm>

namespace evolute {
namespace {

/// The spacing that a note gives for whatever heads the column of this role: frames, or stations.
std::optional<double> notedSpacing(const SheetNotes& notes, const OffsetLayout& layout, FieldRole role)
{
    const int column = layout.indexOf(role);
    return column >= 0 && parseHeading(layout.fields[column].name).has("frames?|fr") && notes.frameSpacing
               ? notes.frameSpacing
               : notes.stationSpacing;
}

} // namespace

void settleStations(OffsetLayout& layout, const Sheet& sheet, const TableHints& hints)
{
    const int column = layout.indexOf(FieldRole::X);
    if (column < 0 || layout.has(FieldRole::StationNumber) || hints.axisUnits[0])
        return;
    const Heading heading = parseHeading(layout.fields[column].name);
    if (heading.unit || heading.has(words::x) || !heading.has(words::station))
        return;
    const double unit = layout.sheetUnit.value_or(hints.unit.value_or(1));
    const SheetNotes notes = readNotes(sheet, unit);
    const std::optional<double> spacing = notedSpacing(notes, layout, FieldRole::X);
    if (!spacing)
        return;
    const Sheet view = layout.stationsAcross ? sheet.transposed() : sheet;
    std::vector<double> figures;
    for (int row = 0; row < std::ssize(layout.records); ++row) {
        if (const std::optional<CellNumber>& number = view.cell(row, column).number;
            layout.records[row] && number) {
            if (number->unit || std::fmod(number->value, 0.25) != 0)
                return;
            figures.push_back(number->value);
        }
    }
    const auto isSpacing = [&](double a, double b) {
        return std::ranges::any_of(std::array{unit, 0.001, inch}, [&](double size) {
            return std::abs(std::abs(b - a) * size - *spacing) < 0.01 * *spacing;
        });
    };
    const std::optional<double> lpp = hints.lpp ? hints.lpp : notes.lpp;
    if (figures.empty() || (lpp && std::abs(std::ranges::max(figures) * unit / *lpp - 1) < 0.2))
        return;
    if (std::ranges::adjacent_find(figures, isSpacing) == figures.end() &&
        std::ranges::all_of(figures, [](double value) { return value < 500; }))
        layout.fields[column].role = FieldRole::StationNumber;
}

TableHints withNotes(TableHints hints, const SheetNotes& notes, const OffsetLayout& layout,
                     Warnings& warnings)
{
    const auto take = [&](std::optional<double>& hint, std::optional<double> noted, bool needed,
                          const QString& what) {
        if (hint || !noted)
            return;
        hint = noted;
        if (needed)
            warnings << Text::tr("took %1, %2, from a note on the sheet")
                            .arg(what, quoted(Quantity::Length, *noted));
    };
    const bool numbered = !layout.has(FieldRole::X) && !hints.lpp && !hints.stationSpacing;
    if (numbered)
        take(hints.stationSpacing, notedSpacing(notes, layout, FieldRole::StationNumber), true,
             Text::tr("the station spacing"));
    if (numbered || layout.has(FieldRole::X))
        take(hints.lpp, notes.lpp, numbered, Text::tr("Lpp"));
    if (layout.waterlinesNumbered)
        take(hints.waterlineSpacing, notes.waterlineSpacing, true, Text::tr("the waterline spacing"));
    if (notes.fromBow && !hints.fromBow) {
        hints.fromBow = true;
        warnings << Text::tr(
            "a note on the sheet says that the stations are counted from the bow; their order was reversed");
    }
    return hints;
}

void settleByNotedSpacing(OffsetLayout& layout, const Sheet& sheet, const TableHints& hints,
                          Warnings& warnings)
{
    std::vector<double> levels;
    for (const Field& field : layout.fields)
        if (field.role == FieldRole::Waterline && field.level)
            levels.push_back(*field.level);
    if (layout.waterlinesNumbered || layout.levelUnit || hints.axisUnits[2] || levels.size() < 2)
        return;
    const double unit = layout.sheetUnit.value_or(hints.unit.value_or(1));
    const std::optional<double> spacing = readNotes(sheet, unit).waterlineSpacing;
    std::ranges::sort(levels);
    const auto hasStep = [&](double step) {
        return std::ranges::adjacent_find(levels, [step](double a, double b) {
                   return std::abs(b - a - step) < 0.01 * step;
               }) != levels.end();
    };
    if (!spacing || hasStep(*spacing / unit) || hasStep(*spacing * 1000))
        return;
    layout.waterlinesNumbered = hasStep(1);
    if (!layout.waterlinesNumbered)
        warnings << Text::tr("a note says that the waterlines are %1 apart, but their headings were taken as "
                             "heights; if they are numbers, give --waterline-spacing")
                        .arg(quoted(Quantity::Length, *spacing));
}

} // namespace evolute
