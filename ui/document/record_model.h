#pragma once

#include "ui/document/document.h"
#include "ui/document/records.h"
#include "ui/widgets/tables/table_view.h"

#include <map>

namespace evolute {

/// Shows Records, with an empty last row in which to type another. A wrong entry stays in its cell, marked.
class RecordModel : public TableModel {
    Q_OBJECT

public:
    RecordModel(Document& document, QString name);

    void setRecords(Records records);
    const Records& records() const { return m_records; }
    /// How many there are, without the empty row.
    int recordCount() const { return m_count; }
    /// What is wrong with whole rows, as sentences.
    void setProblems(std::map<int, QString> problems);
    /// The first mistake or problem, with its row; empty if there is none.
    QString firstProblem() const;
    /// Forgets the mistakes, as when another list takes this one's place.
    void forget();
    void refresh();
    /// Gets the first look at a pasted block, and returns whether it took it. It may throw.
    void setTableTaker(std::function<bool(const QString& text)> take) { m_take = std::move(take); }

    void insertRecord(int row);
    void removeRecords(int first, int last);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void enter(const std::vector<Entry>& entries) override;

signals:
    void problemsChanged();

private:
    void announceHeadings(Qt::Orientation orientation, int count);

    struct Mistake {
        QString text;
        QString reason;
        QVariant standing; ///< The value that it did not replace.
    };

    void editRows(const QString& name, const std::function<void(Project&)>& change);
    QVariant valueAt(int row, int column) const;
    QString textAt(int row, int column) const;
    QVariant parsed(const Records::Field& field, const QString& text) const;

    Document& m_document;
    QString m_name;
    Records m_records;
    int m_count = 0;
    std::map<Qt::Orientation, QVariantList> m_headings; ///< As they were last announced.

    std::map<std::pair<int, int>, Mistake> m_mistakes;
    std::map<int, QString> m_problems;
    QString m_refusal; ///< Of a whole block.
    std::function<bool(const QString&)> m_take;
};

} // namespace evolute
