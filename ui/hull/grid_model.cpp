#include "ui/hull/grid_model.h"

#include "core/io/offsets/offset_reader.h"
#include "ui/widgets/text_labels.h"

#include <algorithm>

namespace evolute {
namespace {

constexpr int extraColumns = 4;

} // namespace

GridModel::GridModel(OffsetEditor& editor) : OffsetModel(editor)
{
    connect(&editor, &OffsetEditor::offsetsChanged, this, [this] {
        const Offsets& offsets = this->editor().offsets();
        m_rows.assign(offsets.stations.size(), std::nullopt);
        refresh(QSize(1 + static_cast<int>(offsets.waterlines.size()) + extraColumns,
                      static_cast<int>(m_rows.size())));
    });
}

GridModel::Kind GridModel::kindOf(int column) const
{
    const int extra = column - 1 - static_cast<int>(editor().offsets().waterlines.size());
    return column == 0 ? Kind::X
           : extra < 0 ? Kind::HalfBreadth
                       : static_cast<Kind>(static_cast<int>(Kind::Keel) + extra);
}

std::optional<int> GridModel::waterlineOf(int column) const
{
    return column > 0 && kindOf(column) == Kind::HalfBreadth ? std::optional(column - 1) : std::nullopt;
}

const GridRow& GridModel::gridRowAt(int row) const
{
    if (!m_rows[row])
        m_rows[row] = gridRow(editor().offsets(), row);
    return *m_rows[row];
}

std::optional<PointRef> GridModel::pointAt(int row, int column) const
{
    const Kind kind = kindOf(column);
    if (kind == Kind::X || kind == Kind::Camber)
        return std::nullopt;
    const GridRow& cells = gridRowAt(row);
    const std::optional<int> point = kind == Kind::HalfBreadth ? cells.halfBreadths[column - 1].point
                                     : kind == Kind::Keel      ? cells.keel
                                                               : cells.deckEdge;
    return point ? std::optional(PointRef{row, *point}) : std::nullopt;
}

OffsetModel::Length GridModel::lengthIn(const Station& station, const GridRow& row, Kind kind, int column)
{
    switch (kind) {
    case Kind::X:
        return {station.x};
    case Kind::HalfBreadth:
        return {row.halfBreadths[column - 1].value, !row.halfBreadths[column - 1].point};
    case Kind::Keel:
        return {station.points[row.keel].z};
    case Kind::DeckHeight:
        return {station.points[row.deckEdge].z};
    case Kind::DeckBreadth:
        return {station.points[row.deckEdge].y};
    case Kind::Camber:
        break;
    }
    return {station.camber};
}

OffsetModel::Length GridModel::lengthAt(int row, int column) const
{
    return lengthIn(editor().offsets().stations[row], gridRowAt(row), kindOf(column), column);
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? QVariant(section) : QVariant();
    if ((role != Qt::DisplayRole && role != Qt::ToolTipRole) ||
        section >= 1 + std::ssize(editor().offsets().waterlines) + extraColumns)
        return {};
    const bool tip = role == Qt::ToolTipRole;
    const Units& units = editor().units();
    switch (kindOf(section)) {
    case Kind::X:
        return tip ? tr("This column gives the positions of the stations. The top row gives the heights of "
                        "the waterlines")
                   : tr("x \\ z (%1)").arg(units.symbol(Quantity::Length));
    case Kind::HalfBreadth:
        return tip ? tr("Half-breadths at this height above the baseline. Double-click to change the height")
                   : units.typedNumber(Quantity::Length, editor().offsets().waterlines[section - 1]);
    case Kind::Keel:
        return tip ? tr("Height of the station's lowest point") : tr("Keel z");
    case Kind::DeckHeight:
        return tip ? tr("Height of the deck edge") : tr("Deck z");
    case Kind::DeckBreadth:
        return tip ? tr("Half-breadth at the deck edge") : tr("Deck y");
    case Kind::Camber:
        break;
    }
    return tip ? tr("Rise of the deck from its edge to the centreline") : tr("Camber");
}

void GridModel::prepare(std::vector<Entry>& entries) const
{
    if (entries.empty())
        return;
    const auto [left, right] = std::ranges::minmax(entries, {}, &Entry::column);
    const int firstExtra = columnCount() - extraColumns;
    const bool overflows = left.column < firstExtra && right.column >= firstExtra &&
                           right.column != columnCount() - 1 && !right.text.isEmpty();
    if (right.column >= columnCount() || overflows)
        throw Error(tr("the block is wider than the waterlines. Insert waterlines first, or paste a whole "
                       "table with its headings"));
    if (std::ranges::max(entries, {}, &Entry::row).row >= rowCount() && left.column > 0)
        throw Error(tr(
            "the block goes past the last station. Insert stations first, or paste it with its column of x"));
    // In each row the keel and deck come first, since they say where the station has offsets at all.
    std::ranges::stable_sort(entries, {}, [&](const Entry& entry) {
        return std::pair(entry.row, kindOf(entry.column) == Kind::HalfBreadth);
    });
}

void GridModel::apply(Offsets& offsets, const Entry& entry) const
{
    const Kind kind = kindOf(entry.column);
    if (entry.row >= std::ssize(offsets.stations)) {
        if (kind != Kind::X || entry.row > std::ssize(offsets.stations))
            throw Error(tr("a new station needs its x"));
        offsets.stations.push_back({typedLength(entry.text), offsets.stations.back().points});
        return;
    }
    Station& station = offsets.stations[entry.row];
    const bool blank = isBlankCell(entry.text);
    const Length present = lengthIn(station, gridRow(offsets, entry.row), kind, entry.column);
    if (showsAs(entry.text, present.value))
        return;
    if (kind == Kind::HalfBreadth)
        setHalfBreadth(offsets, entry.row, entry.column - 1,
                       blank ? std::nullopt : std::optional(typedLength(entry.text)));
    else if (kind == Kind::Camber)
        station.camber = blank ? 0 : typedLength(entry.text);
    else if (blank)
        return; // every station has these; there is nothing to clear
    else if (kind == Kind::X)
        station.x = typedLength(entry.text);
    else
        (kind == Kind::Keel         ? setKeelHeight
         : kind == Kind::DeckHeight ? setDeckHeight
                                    : setDeckBreadth)(offsets, entry.row, typedLength(entry.text));
}

void GridModel::enter(const std::vector<Entry>& entries)
{
    const auto isHeading = [&](const Entry& entry) {
        return !parseCell(entry.text) && (entry.column == 0 || !isBlankCell(entry.text));
    };
    const bool spansRows = entries.size() >= 6 && entries.back().row >= entries.front().row + 2 &&
                           entries.back().column >= entries.front().column + 2;
    const bool hasNumbers =
        std::ranges::any_of(entries, [](const Entry& entry) { return parseCell(entry.text).has_value(); });
    if (!spansRows || !hasNumbers || entries.front().column != 0 ||
        !(isHeading(entries.front()) ||
          entries.front().text.trimmed().compare("x", Qt::CaseInsensitive) == 0))
        return OffsetModel::enter(entries);
    // Under this table's own headings it is a block of cells like any other, and leaves alone what the
    // grid cannot show: knuckles, and the inner side of a tunnel.
    const int top = entries.front().row;
    const auto isOwnHeading = [&](const Entry& entry) {
        const QString own = headerData(entry.column, Qt::Horizontal, Qt::DisplayRole).toString();
        return entry.text == own || (parseCell(own) && parseCell(entry.text) &&
                                     parseCell(own)->value == parseCell(entry.text)->value);
    };
    const auto body = std::ranges::find(entries, top + 1, &Entry::row);
    if (body - entries.begin() != columnCount() || !std::all_of(entries.begin(), body, isOwnHeading) ||
        entries.back().row - top < rowCount())
        return replaceTable(entries);
    std::vector<Entry> cells(body, entries.end());
    for (Entry& cell : cells)
        cell.row -= top + 1;
    OffsetModel::enter(cells);
}

void GridModel::replaceTable(const std::vector<Entry>& entries)
{
    Sheet::Rows rows(entries.back().row - entries.front().row + 1);
    for (const Entry& entry : entries)
        rows[entry.row - entries.front().row].push_back({entry.text, parseCell(entry.text)});
    Warnings warnings;
    if (!fitsGrid(editor().offsets()))
        warnings << tr("the knuckles and inner sides that the hull had are gone; Undo brings them back");
    const bool replaced = editor().tryEdit(tr("Paste table"), [&](Offsets& offsets) {
        const Sheet sheet(std::move(rows), QLocale().decimalPoint().front(), warnings);
        TableHints hints;
        if (editor().units().system() == UnitSystem::Imperial)
            hints.unit = foot;
        const SurfaceKind surface = offsets.surface;
        offsets = withPlace(tr("the pasted table"), [&] {
            return readOffsets(sheet, detectLayout(sheet, hints, warnings), hints, warnings).offsets;
        });
        offsets.surface = surface;
    });
    if (replaced)
        emit editor().noted(
            sentence((QStringList{tr("the pasted table replaced all offsets")} + warnings).join("; ")),
            !warnings.isEmpty());
}

} // namespace evolute
