#include "ui/document/record_model.h"

#include "core/io/sheet/cell_number.h"
#include "core/io/writers/table_writer.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QTextDocument>

namespace evolute {

using FieldKind = Records::Field::Kind;

RecordModel::RecordModel(Document& document, QString name) : m_document(document), m_name(std::move(name))
{
    connect(&document, &Document::replaced, this, &RecordModel::forget);
    connect(&document, &Document::changed, this, &RecordModel::refresh);
}

void RecordModel::setRecords(Records records)
{
    beginResetModel();
    m_records = std::move(records);
    m_count = m_records.count(m_document.project());
    m_mistakes.clear();
    endResetModel();
    emit problemsChanged();
}

void RecordModel::setProblems(std::map<int, QString> problems)
{
    m_problems = std::move(problems);
    refresh();
}

void RecordModel::forget()
{
    m_mistakes.clear();
    m_refusal.clear();
}

void RecordModel::refresh()
{
    // Rows come and go at the end, so that the view keeps its place.
    const int count = m_records.count ? m_records.count(m_document.project()) : 0;
    if (count > m_count) {
        beginInsertRows({}, rowCount(), rowCount() + count - m_count - 1);
        m_count = count;
        endInsertRows();
    } else if (count < m_count) {
        beginRemoveRows({}, rowCount() + count - m_count, rowCount() - 1);
        m_count = count;
        endRemoveRows();
    }
    std::erase_if(m_mistakes, [this](const auto& item) {
        return item.first.first >= m_count ||
               valueAt(item.first.first, item.first.second) != item.second.standing;
    });
    if (rowCount() > 0 && columnCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        announceHeadings(Qt::Horizontal, columnCount());
        announceHeadings(Qt::Vertical, rowCount());
    }
    emit problemsChanged();
}

void RecordModel::announceHeadings(Qt::Orientation orientation, int count)
{
    // Even a hidden view lays itself out again on this signal, so it is not sent for nothing.
    QVariantList headings;
    for (int section = 0; section < count; ++section)
        for (const int role : {Qt::DisplayRole, Qt::ToolTipRole})
            headings << headerData(section, orientation, role);
    if (std::exchange(m_headings[orientation], headings) != headings)
        emit headerDataChanged(orientation, 0, count - 1);
}

QString RecordModel::firstProblem() const
{
    if (!m_refusal.isEmpty())
        return m_refusal;
    if (!m_mistakes.empty()) {
        const auto& [place, mistake] = *m_mistakes.begin();
        const QString standing = textAt(place.first, place.second);
        return (standing.isEmpty() ? tr("Row %1, %2: %3. It counts as empty%4.")
                                   : tr("Row %1, %2: %3. It still counts as %4."))
            .arg(QString::number(place.first + 1), m_records.fields[place.second].column.title.simplified(),
                 mistake.reason, standing);
    }
    return m_problems.empty() ? QString()
                              : tr("Row %1: %2")
                                    .arg(QString::number(m_problems.begin()->first + 1),
                                         sentence(m_problems.begin()->second));
}

int RecordModel::rowCount(const QModelIndex& /*parent*/) const
{
    return m_count + (m_records.insert ? 1 : 0);
}

int RecordModel::columnCount(const QModelIndex& /*parent*/) const
{
    return static_cast<int>(m_records.fields.size());
}

QVariant RecordModel::valueAt(int row, int column) const
{
    // A view may ask between a change of the project and refresh().
    return row < m_records.count(m_document.project())
               ? m_records.fields[column].get(m_document.project(), row)
               : QVariant();
}

QString RecordModel::textAt(int row, int column) const
{
    const Records::Field& field = m_records.fields[column];
    const QVariant value = valueAt(row, column);
    if (!value.isValid() || field.kind == FieldKind::Text)
        return value.toString();
    if (field.kind == FieldKind::Number || field.kind == FieldKind::OptionalNumber)
        return m_document.units().typedNumber(field.column.quantity, value.toDouble());
    return field.kind == FieldKind::Flag ? QString::number(value.toInt())
                                         : field.column.cell(value.toDouble(), m_document.units());
}

QVariant RecordModel::data(const QModelIndex& index, int role) const
{
    const FieldKind kind = m_records.fields[index.column()].kind;
    const auto mistake = m_mistakes.find({index.row(), index.column()});
    const auto problem = m_problems.find(index.row());
    const bool isWrong = mistake != m_mistakes.end();
    switch (role) {
    case Qt::DisplayRole:
        return isWrong                   ? "× " + mistake->second.text
               : kind == FieldKind::Flag ? QString()
                                         : textAt(index.row(), index.column());
    case Qt::EditRole:
        return isWrong ? mistake->second.text : textAt(index.row(), index.column());
    case Qt::CheckStateRole:
        return kind != FieldKind::Flag || index.row() >= m_count   ? QVariant()
               : valueAt(index.row(), index.column()).toInt() != 0 ? Qt::Checked
                                                                   : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::ForegroundRole:
        return isWrong ? color(Ink::Error) : kind == FieldKind::Shown ? color(Ink::Muted) : QVariant();
    case Qt::BackgroundRole:
        return isWrong                       ? color(Ink::Error, 0.16)
               : problem != m_problems.end() ? color(Ink::Area, 0.2)
                                             : QVariant();
    case Qt::ToolTipRole:
        if (isWrong || problem != m_problems.end())
            return Qt::convertFromPlainText(sentence(isWrong ? mistake->second.reason : problem->second),
                                            Qt::WhiteSpaceNormal);
        return {};
    default:
        return {};
    }
}

QVariant RecordModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role != Qt::DisplayRole ? QVariant()
               : section < m_count     ? QString::number(section + 1)
                                       : QStringLiteral("+");
    if (section >= columnCount())
        return {};
    const Records::Field& field = m_records.fields[section];
    const QString unit = m_document.units().symbol(field.column.quantity);
    if (role == Qt::TextAlignmentRole)
        return {
            (field.kind == FieldKind::Text || field.kind == FieldKind::Flag || !field.column.names.isEmpty()
                 ? Qt::AlignLeft
                 : Qt::AlignRight) |
            Qt::AlignVCenter};
    if (role == Qt::DisplayRole)
        return unit.isEmpty() ? field.column.title : field.column.title + "\n(" + unit + ')';
    return role == Qt::ToolTipRole ? field.column.meaning : QVariant();
}

Qt::ItemFlags RecordModel::flags(const QModelIndex& index) const
{
    const FieldKind kind = m_records.fields[index.column()].kind;
    return TableModel::flags(index) | (kind == FieldKind::Flag    ? Qt::ItemIsUserCheckable
                                       : kind == FieldKind::Shown ? Qt::NoItemFlags
                                                                  : Qt::ItemIsEditable);
}

bool RecordModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    return role == Qt::CheckStateRole
               ? TableModel::setData(index, value.toInt() == Qt::Checked ? "1" : "0", Qt::EditRole)
               : TableModel::setData(index, value, role);
}

QVariant RecordModel::parsed(const Records::Field& field, const QString& text) const
{
    if (field.kind == FieldKind::Text)
        return text.trimmed();
    if (field.kind == FieldKind::Flag) {
        if (const std::optional<bool> mark = parseMark(text))
            return *mark ? 1.0 : 0.0;
        throw Error(tr("write 1 for yes and 0 for no"));
    }
    if (field.kind == FieldKind::Choice) {
        for (int i = 0; i < field.column.names.size(); ++i)
            if (field.column.names[i].startsWith(text.trimmed(), Qt::CaseInsensitive))
                return static_cast<double>(i);
        throw Error(tr("choose from %1").arg(field.column.names.join(", ")));
    }
    if (field.kind == FieldKind::OptionalNumber && isBlankCell(text))
        return {};
    const double value = parseTyped(text, field.column.quantity, m_document.units());
    if (field.check)
        field.check(value);
    return value;
}

void RecordModel::enter(const std::vector<Entry>& entries)
{
    m_refusal.clear();
    std::vector<QStringList> block;
    for (const Entry& entry : entries) {
        block.resize(std::max<std::size_t>(block.size(), std::max(entry.row - entries.front().row, 0) + 1));
        block.back() << entry.text;
    }
    try {
        if (block.size() > 1 && block.front().size() > 1 && m_take && m_take(separatedText(block, '\t')))
            return refresh();
        for (const Entry& entry : entries)
            if (!entry.text.trimmed().isEmpty() &&
                (entry.column >= columnCount() || (!m_records.insert && entry.row >= m_count)))
                throw Error(tr("the pasted block does not fit the table, so none of it was taken"));
    } catch (const Error& error) {
        m_refusal = sentence(error.message());
        return refresh();
    }

    const bool isBlock = areBlock(entries);
    std::map<std::pair<int, int>, Mistake> mistakes;
    const auto write = [&](Project& project, const Entry& entry) {
        while (entry.row >= m_records.count(project))
            m_records.insert(project, m_records.count(project));
        // A cell that is given the text that it shows keeps its unrounded value.
        const Records::Field& field = m_records.fields[entry.column];
        m_mistakes.erase({entry.row, entry.column});
        try {
            if (entry.row >= m_count ? !entry.text.trimmed().isEmpty()
                                     : entry.text.trimmed() != textAt(entry.row, entry.column))
                field.set(project, entry.row, parsed(field, entry.text));
        } catch (const Error& error) {
            if (isBlock)
                throw Error(tr("Row %1, %2: %3. Nothing was changed.")
                                .arg(QString::number(entry.row + 1), field.column.title.simplified(),
                                     error.message()));
            mistakes[{entry.row, entry.column}] = {entry.text, error.message(),
                                                   field.get(project, entry.row)};
        }
    };
    try {
        m_document.edit(tr("Change %1").arg(m_name), [&](Project& project) {
            for (const Entry& entry : entries)
                if (entry.column < columnCount() && m_records.fields[entry.column].kind != FieldKind::Shown &&
                    (entry.row < m_records.count(project) || !entry.text.trimmed().isEmpty()))
                    write(project, entry);
        });
    } catch (const Error& error) {
        m_refusal = error.message();
    }
    m_mistakes.merge(mistakes);
    refresh();
}

void RecordModel::insertRecord(int row)
{
    editRows(tr("Insert a row"),
             [&](Project& project) { m_records.insert(project, std::clamp(row, 0, m_count)); });
}

void RecordModel::removeRecords(int first, int last)
{
    editRows(tr("Delete rows"), [&](Project& project) {
        for (int row = std::min(last, m_count - 1); row >= first; --row)
            m_records.remove(project, row);
    });
}

void RecordModel::editRows(const QString& name, const std::function<void(Project&)>& change)
{
    forget();
    try {
        m_document.edit(name, change);
    } catch (const Error& error) {
        m_refusal = sentence(error.message());
    }
    refresh();
}

} // namespace evolute
