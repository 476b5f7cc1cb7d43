#include "ui/hull/offset_model.h"

#include "core/io/sheet/cell_number.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/text_labels.h"
#include <QTextDocument>

namespace evolute {
namespace {

std::ptrdiff_t pointCount(const Offsets& offsets)
{
    std::ptrdiff_t count = 0;
    for (const Station& station : offsets.stations)
        count += std::ssize(station.points);
    return count;
}

} // namespace

QVariant OffsetModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return {Qt::AlignRight | Qt::AlignVCenter};
    if (const auto mistake = m_mistakes.find({index.row(), index.column()}); mistake != m_mistakes.end()) {
        if (role == Qt::DisplayRole ||
            role == Qt::EditRole) // the cross still shows when the cell is selected
            return (role == Qt::DisplayRole ? QStringLiteral("× ") : QString()) + mistake->second.text;
        if (role == Qt::ForegroundRole || role == Qt::BackgroundRole)
            return color(Ink::Error, role == Qt::BackgroundRole ? 0.16 : 1);
        if (role == Qt::ToolTipRole)
            return Qt::convertFromPlainText(mistake->second.reason, Qt::WhiteSpaceNormal);
    }
    const Length length = lengthAt(index.row(), index.column());
    if (!length.value)
        return {};
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return m_editor.units().number(Quantity::Length, length.value);
    const std::optional<PointRef> ref = pointAt(index.row(), index.column());
    if (const SuspectOffset* suspect = ref ? m_editor.suspectAt(*ref) : nullptr) {
        if (role == Qt::BackgroundRole)
            return color(Ink::Area, 0.4);
        if (role == Qt::ToolTipRole)
            return m_editor.describe(*suspect);
    }
    if (length.derived && role == Qt::ForegroundRole)
        return color(Ink::Muted);
    if (length.derived && role == Qt::FontRole) {
        QFont italic;
        italic.setItalic(true);
        return italic;
    }
    if (length.derived && role == Qt::ToolTipRole)
        return tr(
            "This value is read from the curve. Type here to give the station an offset on this waterline.");
    return {};
}

Qt::ItemFlags OffsetModel::flags(const QModelIndex& index) const
{
    return TableModel::flags(index) | Qt::ItemIsEditable;
}

bool OffsetModel::showsAs(const QString& text, std::optional<double> value) const
{
    const std::optional<CellNumber> typed = parseCell(text);
    const std::optional<CellNumber> shown = parseCell(m_editor.units().number(Quantity::Length, value));
    return typed && shown && !typed->unit && typed->value == shown->value;
}

double OffsetModel::typedLength(const QString& text) const
{
    return parseTyped(text, Quantity::Length, m_editor.units());
}

void OffsetModel::enter(const std::vector<Entry>& entries)
{
    // A cell that is given the text that it shows keeps its unrounded value.
    std::vector<Entry> changes = entries;
    QString problem;
    try {
        prepare(changes);
    } catch (const Error& error) {
        emit m_editor.noted(sentence(error.message()), true);
        return;
    }
    for (const Entry& entry : changes)
        m_mistakes.erase({entry.row, entry.column});
    std::set<int> changedRows;
    for (const Entry& entry : changes)
        if (!hasIndex(entry.row, entry.column) ||
            entry.text.trimmed() != index(entry.row, entry.column).data(Qt::EditRole).toString())
            changedRows.insert(entry.row);
    std::erase_if(changes, [&](const Entry& entry) { return !changedRows.contains(entry.row); });

    const bool isBlock = areBlock(entries);
    const auto refuse = [&](const Entry& entry, const Error& error) {
        m_mistakes[{entry.row, entry.column}] = {entry.text, sentence(error.message())};
        problem = problem.isEmpty() ? sentence(error.message()) : problem;
    };
    const std::ptrdiff_t pointsBefore = pointCount(m_editor.offsets());
    m_entering = true;
    try {
        m_editor.edit(
            entries.size() == 1 ? tr("Change offset") : tr("Change offsets"), [&](Offsets& offsets) {
                for (const Entry& entry : changes) {
                    try {
                        apply(offsets, entry);
                    } catch (Error& error) {
                        if (isBlock) {
                            error.addPlace(tr("row %1, column %2")
                                               .arg(headerData(entry.row, Qt::Vertical).toString(),
                                                    headerData(entry.column, Qt::Horizontal).toString()));
                            throw;
                        }
                        refuse(entry, error);
                    }
                }
                sortStations(offsets);
            });
    } catch (const Error& error) {
        if (isBlock)
            problem = sentence(error.message()) + ' ' + tr("Nothing was changed.");
        else
            for (const Entry& entry : changes)
                refuse(entry, error);
    }
    refresh(m_size);
    m_entering = false;
    const std::ptrdiff_t lost = pointsBefore - pointCount(m_editor.offsets());
    if (problem.isEmpty() &&
        lost > std::ranges::count_if(changes, [](const Entry& entry) { return isBlankCell(entry.text); }))
        problem = tr("That removed %n offsets beyond the new keel or deck. Undo brings them back.", nullptr,
                     static_cast<int>(lost));
    emit m_editor.noted(problem, !problem.isEmpty());
}

void OffsetModel::refresh(const QSize& size)
{
    if (!m_entering)
        m_mistakes.clear();
    const bool wasSyncing = std::exchange(m_syncing, true);
    if (size != m_size) {
        beginResetModel();
        m_size = size;
        endResetModel();
    } else if (!size.isEmpty()) {
        emit dataChanged(index(0, 0), index(size.height() - 1, size.width() - 1));
    }
    // New headings make the whole table lay itself out again.
    QVariantList headings;
    for (int column = 0; column < size.width(); ++column)
        headings << headerData(column, Qt::Horizontal, Qt::DisplayRole);
    if (std::exchange(m_headings, headings) != headings && !size.isEmpty())
        emit headerDataChanged(Qt::Horizontal, 0, size.width() - 1);
    m_syncing = wasSyncing;
}

void OffsetModel::shareSelection(QTableView& view)
{
    const auto tell = [this, &view] {
        if (m_syncing || !view.currentIndex().isValid())
            return;
        std::set<PointRef> points;
        for (const QModelIndex& index : view.selectionModel()->selectedIndexes())
            if (const std::optional<PointRef> ref = pointAt(index.row(), index.column()))
                points.insert(*ref);
        m_editor.select(std::move(points), stationAt(view.currentIndex().row()), this);
    };
    connect(view.selectionModel(), &QItemSelectionModel::selectionChanged, this, tell);
    connect(view.selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this, &view] {
        if (!m_syncing && view.currentIndex().isValid())
            m_editor.select(m_editor.selected(), stationAt(view.currentIndex().row()), this);
    });
    connect(&m_editor, &OffsetEditor::selectionChanged, this, [this, &view](const QObject* source) {
        if (source == this)
            return;
        QItemSelection selection;
        for (int row = 0; row < rowCount(); ++row) {
            for (int column = 0, start = -1; column <= columnCount(); ++column) {
                const std::optional<PointRef> ref =
                    column < columnCount() ? pointAt(row, column) : std::nullopt;
                const bool chosen = ref && m_editor.selected().contains(*ref);
                if (chosen && start < 0)
                    start = column;
                if (!chosen && start >= 0)
                    selection.select(index(row, std::exchange(start, -1)), index(row, column - 1));
            }
        }
        m_syncing = true;
        if (!selection.isEmpty()) {
            view.selectionModel()->setCurrentIndex(selection.front().topLeft(),
                                                   QItemSelectionModel::NoUpdate);
            view.scrollTo(selection.front().topLeft());
        }
        view.selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
        m_syncing = false;
    });
}

} // namespace evolute
