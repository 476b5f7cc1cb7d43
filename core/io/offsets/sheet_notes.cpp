#include "core/io/offsets/sheet_notes.h"

#include "core/base/quoting.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/io/sheet/heading.h"

#include <QRegularExpression>

#include <algorithm>

namespace evolute {
namespace {

/// A line may say several things, in one cell or in many. A bare number or unit belongs to the words before
/// it.
QStringList statementsIn(const QStringList& cells)
{
    static const QRegularExpression breaks(R"(;|,\s|(?<=\w\w)\.\s+(?=\p{Lu}))");
    QStringList statements;
    for (const QString& cell : cells) {
        const Heading heading = parseHeading(cell);
        if (!statements.isEmpty() && (heading.words.isEmpty() || heading.is("linear|smooth")))
            statements.back() += ' ' + cell;
        else
            statements << cell.split(breaks);
    }
    return statements;
}

void noteStated(SheetNotes& notes, const QString& statement, double unit)
{
    static const QRegularExpression cubicMetres(R"(\bm\^?[3³]|\bcbm\b)");
    const Heading note = parseHeading(QString(statement).replace(cubicMetres, "cubic"));
    if (!(note.number > 0))
        return;
    const double value = *note.number;
    const SheetNotes::Stated length{statement,
                                    {value * note.unit.value_or(unit), value * note.unit.value_or(1)}};
    // A bare letter may also name a station.
    const auto names = [&](const char* words, const char* symbol) {
        return note.is(words) || (note.is(symbol) && (statement.contains('=') || note.unit));
    };
    if (names("(?:moulded |molded |extreme )?(?:beam|breadth)(?: moulded| molded| overall| b)?|boa", "b")) {
        notes.beam = length;
    } else if (names("(?:moulded |molded )?depth(?: moulded| molded| d)?", "d") &&
               !statement.startsWith("d ") && !statement.startsWith("d=")) {
        notes.depth = length;
    } else if (names("(?:design |moulded |molded )?(?:draught|draft)(?: t| d)?", "t|d")) {
        notes.draft = length;
    } else if (!note.unit &&
               note.is("(?:displacement|displaced volume|volume)(?: volume)?(?: cubic| t| tonnes| kg)?")) {
        const double mass = value * (note.has("kg") ? 1 : tonne);
        const bool isVolume = note.has("cubic|volume");
        notes.volume = {statement,
                        {isVolume ? value : mass / seaWaterDensity, isVolume ? value : mass / tonne}};
    }
}

} // namespace

SheetNotes readNotes(const Sheet& sheet, double unit)
{
    SheetNotes notes;
    std::optional<double> aft;
    std::optional<double> forward;
    for (int row = 0; row < sheet.rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < sheet.columnCount() && cells.size() < 9; ++column)
            if (!sheet.text(row, column).isEmpty())
                cells << sheet.text(row, column);
        if (cells.isEmpty() || cells.size() > 8 || (!cells[0][0].isLetter() && cells[0][0] != '#'))
            continue;
        if (cells.size() == 2 && cells[0].compare("name", Qt::CaseInsensitive) == 0) {
            notes.name = cells[1].startsWith('\'') && QStringLiteral("=+-@").contains(cells[1].mid(1, 1))
                             ? cells[1].mid(1)
                             : cells[1];
            continue;
        }
        for (const QString& statement : statementsIn(cells)) {
            const Heading note = parseHeading(statement);
            if (note.is("surface (?:linear|smooth)"))
                notes.surface = note.has("linear") ? SurfaceKind::Linear : SurfaceKind::Smooth;
            notes.fromBow =
                notes.fromBow || note.has("(?:numbered|counted|measured) from (?:the )?(?:bow|fp|stem)") ||
                (note.number == 0 && note.is("(?:station|stn) (?:is )?(?:at )?(?:the )?(?:fp|bow|stem)"));
            noteStated(notes, statement, unit);
            if (!note.number)
                continue;
            const double length = *note.number * note.unit.value_or(unit);
            if (note.is("transom cut at(?: degrees)?"))
                notes.transomRake = *note.number * degree;
            else if (note.is("aft perpendicular"))
                aft = length;
            else if (note.is("forward perpendicular"))
                forward = length;
            else if (length > 0 &&
                     note.is("lpp|l ?b ?p|length bp|length between perpendiculars(?: lpp| lbp)?|eslora entre "
                             "perpendiculares|comprimento entre perpendiculares|longueur entre "
                             "perpendiculaires|lange zwischen (?:den )?loten|垂线间长"))
                notes.lpp = length;
            else if (length > 0 && note.is("station (?:spacing|interval)|stations (?:are )?(?:(?:spaced "
                                           ")?apart|spaced(?: at)?)"))
                notes.stationSpacing = length;
            else if (length > 0 && note.is("frame (?:spacing|interval)"))
                notes.frameSpacing = length;
            else if (length > 0 && note.is("(?:water ?line|wl) (?:spacing|interval)|waterlines (?:are "
                                           ")?(?:(?:spaced )?apart|spaced(?: at)?)"))
                notes.waterlineSpacing = length;
        }
    }
    if (aft && forward && *forward > *aft)
        notes.perpendiculars = Perpendiculars{*aft, *forward};
    return notes;
}

Warnings disagreements(const SheetNotes& notes, const Offsets& offsets)
{
    // The value that the figure lies within these shares of, if there is one.
    const auto fitting = [](const SheetNotes::Stated& stated, double found, double least, double most) {
        const auto value = std::ranges::find_if(
            stated.values, [&](double one) { return found >= least * one && found <= most * one; });
        return value == stated.values.end() ? std::nullopt : std::optional(*value);
    };
    Warnings warnings;
    const HullShape shape{offsets, {}};
    const Box box = boundsOf(shape);
    if (notes.beam && !fitting(*notes.beam, box.sizes().y(), 0.95, 1.25)) // it may be taken at the waterline
        warnings << Text::tr("the sheet says “%1”, but the offsets give a breadth of %2; check the units, "
                             "and that the table holds half-breadths")
                        .arg(notes.beam->words, quoted(Quantity::Length, box.sizes().y(), 4));
    if (notes.depth && !fitting(*notes.depth, box.sizes().z(), 0.95, 2)) // the ends are higher
        warnings << Text::tr("the sheet says “%1”, but the offsets give a depth of %2; check the heights, "
                             "and that the table reaches the deck")
                        .arg(notes.depth->words, quoted(Quantity::Length, box.sizes().z(), 4));
    if (!notes.draft || !notes.volume)
        return warnings;
    const auto draft = std::ranges::find_if(notes.draft->values, [&](double one) {
        return one > box.min().z() + 0.05 * box.sizes().z() && one <= box.max().z();
    });
    if (draft == notes.draft->values.end())
        return warnings;
    const Hull hull(shape);
    const double volume = hull.body().immerse(hull.waterplane(*draft)).volume;
    if (!fitting(*notes.volume, volume, 0.95, 1.03)) // the shell and appendages add a little
        warnings << Text::tr(
                        "the sheet says “%1”, but at a draught of %2 the offsets give %3, or %4 in sea water")
                        .arg(notes.volume->words, quoted(Quantity::Length, *draft, 4),
                             quoted(Quantity::Volume, volume, 4),
                             quoted(Quantity::Mass, volume * seaWaterDensity, 4));
    return warnings;
}

Sheet::Rows noteRows(const QString& name, const std::optional<Perpendiculars>& perpendiculars,
                     SurfaceKind surface, double transomRake)
{
    Sheet::Rows rows{{{"Name"}, {name}},
                     {{"Units"}, {"metres"}},
                     {{"Surface"}, {surface == SurfaceKind::Linear ? "linear" : "smooth"}}};
    // The words are not “transom rake”, which a drawing office may write of offsets that already hold it.
    if (transomRake != 0)
        rows.push_back({{"Transom cut at degrees"}, numberCell(transomRake / degree)});
    if (perpendiculars)
        rows.insert(rows.end(), {{{"Aft perpendicular"}, numberCell(perpendiculars->aft)},
                                 {{"Forward perpendicular"}, numberCell(perpendiculars->forward)}});
    return rows;
}

} // namespace evolute
