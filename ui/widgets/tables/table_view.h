#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <vector>

namespace evolute {

/// A model for a TableView. One that can be edited takes whole blocks at once, as one undo step.
class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Entry {
        int row;
        int column;
        QString text;
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Takes typed, pasted or filled text. Entries may lie beyond the table's end.
    virtual void enter(const std::vector<Entry>& /*entries*/) {}
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

protected:
    /// One wrong entry stays in its cell, to be mended there. A block is taken whole or not at all.
    static bool areBlock(const std::vector<Entry>& entries);
};

/// A table that copies, pastes, fills and clears as a spreadsheet does, and saves as CSV.
class TableView : public QTableView {
    Q_OBJECT

public:
    /// Takes the model over.
    TableView(const QString& name, TableModel* model, bool editable = false);

    /// Widens the columns to their content, and shares out any room that is left.
    void fitColumns();
    /// Gives this column all the room that is left, and takes from it what is lacking.
    void setStretchColumn(int column) { m_stretchColumn = column; }
    void setLinesInRow(int lines);
    /// The columns and rows that the selection spans.
    QRect selectedBlock() const;
    /// The whole table as shown, under its headings, with decimal points whatever the locale.
    QByteArray csv() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    QStringList headings(int first, int last) const;
    void copy(bool withHeadings) const;
    void paste();
    void fill(Qt::Orientation direction);
    void clearCells();

    TableModel* m_model;
    int m_stretchColumn = -1;
    int m_lines = 1;
};

} // namespace evolute
