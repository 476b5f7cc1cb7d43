#include "ui/widgets/tables/table_view.h"

#include "core/io/files.h"
#include "core/io/sheet/text_table.h"
#include "core/io/writers/table_writer.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStaticText>
#include <QStyledItemDelegate>

namespace evolute {

namespace {

/// Writes a plain number itself, since the style sheet takes most of a frame for a table of them.
class QuickDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        constexpr Qt::Alignment right = Qt::AlignRight | Qt::AlignVCenter;
        constexpr int margin = 3;
        const auto has = [&](Qt::ItemDataRole role) { return index.data(role).isValid(); };
        if (!(option.state & (QStyle::State_Selected | QStyle::State_HasFocus)) &&
            (option.state & QStyle::State_Enabled) &&
            index.data(Qt::TextAlignmentRole).toInt() == right.toInt() && !has(Qt::BackgroundRole) &&
            !has(Qt::CheckStateRole) && !has(Qt::DecorationRole)) {
            const QVariant font = index.data(Qt::FontRole);
            painter->setFont(font.isValid() ? font.value<QFont>().resolve(option.font) : option.font);
            const QStaticText& text = shaped(index.data().toString(), painter->font());
            const QFontMetricsF metrics(painter->font());
            if (const double width = text.size().width(); width <= option.rect.width() - 2 * margin) {
                const QVariant ink = index.data(Qt::ForegroundRole);
                painter->setPen(ink.isValid() ? ink.value<QBrush>().color() : color(Ink::Text));
                const QRectF cell(option.rect);
                return painter->drawStaticText(
                    QPointF(cell.right() - margin - width,
                            std::floor(cell.center().y() + (metrics.ascent() - metrics.descent()) / 2) -
                                metrics.ascent()),
                    text);
            }
        }
        QStyledItemDelegate::paint(painter, option, index);
    }

private:
    /// Most cells stay the same through a drag, and shaping their text is most of the cost of painting them.
    const QStaticText& shaped(const QString& text, const QFont& font) const
    {
        if (m_texts.size() > 3000)
            m_texts.clear();
        auto& [shapedFont, shapedText] = m_texts[text];
        if (shapedText.text() != text || shapedFont != font) {
            shapedFont = font;
            shapedText.setTextFormat(Qt::PlainText);
            shapedText.setText(text);
            shapedText.prepare({}, font);
        }
        return shapedText;
    }

    mutable QHash<QString, std::pair<QFont, QStaticText>> m_texts;
};

} // namespace

bool TableModel::areBlock(const std::vector<Entry>& entries)
{
    return entries.size() > 1 &&
           std::ranges::any_of(entries, [](const Entry& entry) { return !entry.text.trimmed().isEmpty(); });
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole)
        return false;
    if (value.toString() != data(index, Qt::EditRole).toString())
        enter({{index.row(), index.column(), value.toString()}});
    return true;
}

TableView::TableView(const QString& name, TableModel* model, bool editable) : m_model(model)
{
    setAccessibleName(name);
    model->setParent(this);
    setModel(model);
    setItemDelegate(new QuickDelegate(this));
    setWordWrap(false);
    setAlternatingRowColors(!editable);
    setShowGrid(editable);
    setTabKeyNavigation(editable);
    setSelectionMode(editable ? ExtendedSelection : ContiguousSelection);
    setFont(scaledFont(font(), 0.92));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    verticalHeader()->setVisible(editable);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + (editable ? 3 : 6));
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(30);
    horizontalHeader()->setHighlightSections(false);
    connect(model, &TableModel::modelReset, this, &TableView::fitColumns, Qt::QueuedConnection);

    if (editable)
        addLocalAction(*this, tr("Cut"), QKeySequence::Cut, [this] {
            copy(false);
            clearCells();
        });
    addLocalAction(*this, tr("Copy"), QKeySequence::Copy, [this] { copy(false); });
    addLocalAction(*this, tr("Copy with headings"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] { copy(true); });
    if (editable) {
        addLocalAction(*this, tr("Paste"), QKeySequence::Paste, [this] { paste(); });
        addLocalAction(*this, tr("Clear"), QKeySequence::Delete, [this] { clearCells(); });
        addLocalAction(*this, tr("Fill down"), Qt::CTRL | Qt::Key_D, [this] { fill(Qt::Vertical); });
        addLocalAction(*this, tr("Fill right"), Qt::CTRL | Qt::Key_R, [this] { fill(Qt::Horizontal); });
    }
    addLocalAction(*this, tr("Save as CSV…"), {}, [this] {
        saveAs(*this, tr("Save table"), accessibleName(), {tr("CSV table (*.csv)")},
               [this](const QString& path) { writeFile(path, csv()); });
    });
}

void TableView::fitColumns()
{
    const int count = m_model->columnCount();
    std::vector<int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < count; ++column) {
        widths.push_back(
            std::max(sizeHintForColumn(column) + 4, horizontalHeader()->sectionSizeHint(column)));
        spare -= widths.back();
    }
    for (int column = 0; column < count; ++column)
        setColumnWidth(column,
                       widths[column] + (m_stretchColumn < 0         ? std::clamp(spare / count, 0, 50)
                                         : column == m_stretchColumn ? std::max(spare, 60 - widths[column])
                                                                     : 0));
}

void TableView::setLinesInRow(int lines)
{
    m_lines = lines;
    verticalHeader()->setDefaultSectionSize(lines * fontMetrics().height() + 6);
}

QRect TableView::selectedBlock() const
{
    QRect block;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        block |= QRect(range.left(), range.top(), range.width(), range.height());
    return block;
}

QStringList TableView::headings(int first, int last) const
{
    QStringList texts;
    for (int column = first; column <= last; ++column)
        texts << m_model->headerData(column, Qt::Horizontal).toString().simplified();
    return texts;
}

void TableView::copy(bool withHeadings) const
{
    const bool everything = !selectionModel()->hasSelection();
    const QRect block =
        everything ? QRect(0, 0, m_model->columnCount(), m_model->rowCount()) : selectedBlock();
    std::vector<QStringList> rows;
    if (withHeadings || everything)
        rows.push_back(headings(block.left(), block.right()));
    for (int row = block.top(); row <= block.bottom(); ++row) {
        QStringList& cells = rows.emplace_back();
        for (int column = block.left(); column <= block.right(); ++column)
            cells << m_model->index(row, column).data(Qt::EditRole).toString();
    }
    QApplication::clipboard()->setText(separatedText(rows, '\t'));
}

QByteArray TableView::csv() const
{
    std::vector<QStringList> rows{headings(0, m_model->columnCount() - 1)};
    for (int row = 0; row < m_model->rowCount(); ++row) {
        QStringList& cells = rows.emplace_back();
        for (int column = 0; column < m_model->columnCount(); ++column) {
            const QString text = m_model->index(row, column).data(Qt::EditRole).toString();
            cells << (parseCell(text)
                          ? QString(text).replace(QLocale().decimalPoint(), ".").replace(u'−', '-')
                          : text);
        }
    }
    return "\xef\xbb\xbf" + separatedText(rows, ',').toUtf8(); // the mark tells Excel that "m²" is UTF-8
}

void TableView::paste()
{
    std::vector<QStringList> rows;
    try {
        rows = splitPastedCells(QApplication::clipboard()->text());
    } catch (const Error& error) {
        return showProblem(*this, tr("Paste"), error.message());
    }
    const QRect block = selectedBlock();
    if (rows.empty() || block.isEmpty())
        return;
    std::vector<TableModel::Entry> entries;
    if (rows.size() == 1 && rows[0].size() == 1) {
        for (const QModelIndex& index : selectedIndexes())
            entries.push_back({index.row(), index.column(), rows[0][0]});
    } else {
        for (int row = 0; row < std::ssize(rows); ++row)
            for (int column = 0; column < rows[row].size(); ++column)
                entries.push_back({block.top() + row, block.left() + column, rows[row][column]});
    }
    m_model->enter(entries);
}

void TableView::fill(Qt::Orientation direction)
{
    const bool down = direction == Qt::Vertical;
    const QRect block = selectedBlock();
    // With one row or column selected, the one before it is the source.
    const int source =
        down ? block.top() - (block.height() == 1 ? 1 : 0) : block.left() - (block.width() == 1 ? 1 : 0);
    std::vector<TableModel::Entry> entries;
    for (const QModelIndex& index : selectedIndexes()) {
        const QModelIndex from = down ? index.siblingAtRow(source) : index.siblingAtColumn(source);
        if (from.isValid() && from != index)
            entries.push_back({index.row(), index.column(), from.data(Qt::EditRole).toString()});
    }
    m_model->enter(entries);
}

void TableView::clearCells()
{
    std::vector<TableModel::Entry> entries;
    for (const QModelIndex& index : selectedIndexes())
        entries.push_back({index.row(), index.column(), {}});
    m_model->enter(entries);
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QTableView::keyPressEvent(event);
    else if (state() != EditingState)
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
}

void TableView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    // As in a spreadsheet: Enter goes down and Tab goes on, and neither opens the next cell.
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
    else if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem)
        setCurrentIndex(moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious,
                                   Qt::NoModifier));
}

void TableView::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() != QEvent::FontChange)
        return;
    horizontalHeader()->setFont(font());
    verticalHeader()->setDefaultSectionSize(m_lines * fontMetrics().height() + (showGrid() ? 3 : 6));
    QMetaObject::invokeMethod(this, &TableView::fitColumns, Qt::QueuedConnection);
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        QMetaObject::invokeMethod(this, &TableView::fitColumns, Qt::QueuedConnection);
}

} // namespace evolute
