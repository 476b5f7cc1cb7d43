#include "ui/hull/shaping/handle_model.h"

#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/text_labels.h"

namespace evolute {

HandleModel::HandleModel(LineEditor& lines) : m_lines(lines)
{
    connect(&lines, &LineEditor::changed, this, &HandleModel::refresh);
}

std::optional<SectionFigure> HandleModel::figure() const
{
    const int index = m_lines.chosen() - m_lines.transomIndex() - 1;
    return index >= 0 && index < std::ssize(sectionFigures) ? std::optional(sectionFigures[index])
                                                            : std::nullopt;
}

void HandleModel::refresh()
{
    using enum Quantity;
    const Offsets& offsets = m_lines.offsetEditor().offsets();
    std::vector<Column> columns{{"x", tr("Position x"), Length}};
    std::vector<std::vector<Value>> rows;
    if (m_lines.lines().empty()) {
        columns.clear();
    } else if (m_lines.chosenLine()) {
        columns.insert(columns.end(), {{"y", tr("Half-breadth"), Length}, {"z", tr("Height"), Length}});
        for (int handle = 0; handle < m_lines.handleCount(m_lines.chosen()); ++handle) {
            const Vec3 place = m_lines.placeOf(m_lines.chosen(), handle);
            rows.push_back({place.x(), place.y(), place.z()});
        }
    } else if (const std::optional<SectionFigure> own = figure()) {
        columns.push_back({"value", nameOf(*own), own == SectionFigure::BilgeRadius ? Length : Angle});
        m_stations = usualStations(offsets, *own);
        for (const int station : m_stations)
            rows.push_back({offsets.stations[station].x, sectionFigure(offsets, station, *own)});
    } else {
        columns = {{"rake", tr("Rake"), Angle}};
        rows = {{offsets.transomRake}};
    }

    const bool isNew = rows.size() != m_rows.size() || columns.size() != m_columns.size();
    if (isNew)
        beginResetModel();
    m_columns = std::move(columns);
    m_rows = std::move(rows);
    if (isNew) {
        endResetModel();
    } else if (!m_rows.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        if (!m_lines.isMoving())
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

int HandleModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int HandleModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant HandleModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return {Qt::AlignRight | Qt::AlignVCenter};
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    return m_lines.offsetEditor().units().number(m_columns[index.column()].quantity,
                                                 m_rows[index.row()][index.column()]);
}

QVariant HandleModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical)
        return section + 1;
    return m_lines.offsetEditor().units().heading(m_columns[section].title, m_columns[section].quantity);
}

Qt::ItemFlags HandleModel::flags(const QModelIndex& index) const
{
    return TableModel::flags(index) |
           (figure() && index.column() == 0 ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

void HandleModel::enter(const std::vector<Entry>& entries)
{
    OffsetEditor& editor = m_lines.offsetEditor();
    try {
        std::vector<Entry> changed;
        std::vector<double> values;
        for (const Entry& entry : entries) {
            if (entry.row >= rowCount() || entry.column >= columnCount())
                throw Error(tr("the block is larger than the table"));
            const QModelIndex cell = index(entry.row, entry.column);
            if (!flags(cell).testFlag(Qt::ItemIsEditable) ||
                entry.text == data(cell, Qt::EditRole).toString())
                continue;
            values.push_back(parseTyped(entry.text, m_columns[entry.column].quantity, editor.units()));
            changed.push_back(entry);
        }
        if (!changed.empty() && m_lines.chosenLine())
            enterHandles(changed, values);
        else if (!changed.empty())
            enterFigures(changed, values);
    } catch (const Error& error) {
        emit editor.noted(sentence(error.message()), true);
    }
}

void HandleModel::enterHandles(const std::vector<Entry>& entries, const std::vector<double>& values)
{
    const int line = m_lines.chosen();
    const Gesture gesture = newGesture();
    for (std::size_t k = 0; k < entries.size() && entries[k].row < rowCount(); ++k) {
        const Entry& entry = entries[k];
        m_lines.choose(line, entry.row);
        m_lines.beginMove(gesture);
        const bool isWhole = m_lines.moveBy(Vec3::Unit(entry.column) *
                                            (values[k] - m_lines.placeOf(line, entry.row)[entry.column]));
        m_lines.endMove();
        if (!isWhole)
            return;
    }
}

void HandleModel::enterFigures(const std::vector<Entry>& entries, const std::vector<double>& values)
{
    OffsetEditor& editor = m_lines.offsetEditor();
    const std::optional<SectionFigure> own = figure();
    const std::vector<int> stations = m_stations;
    const double x = editor.offsets().stations[own ? stations[entries.front().row] : 0].x;
    editor.reshape(
        own ? nameOf(*own) : LineEditor::tr("Rake the transom"),
        [&](Offsets& offsets) {
            for (std::size_t k = 0; k < entries.size(); ++k) {
                if (own)
                    setSectionFigure(offsets, *own, stations, entries[k].row, values[k]);
                else
                    offsets.transomRake = values[k];
            }
        },
        x);
}

} // namespace evolute
