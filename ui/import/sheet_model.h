#pragma once

#include "core/io/offsets/offset_layout.h"
#include "ui/widgets/tables/table_view.h"

namespace evolute {

/// The name of a role, as the import dialog lists it.
QString roleName(FieldRole role);

/// A user's sheet as it stands, headed by how each row and column is read. What is not read is faint.
class SheetModel : public TableModel {
    Q_OBJECT

public:
    /// The sheet must outlive the model, or be replaced first.
    void setSheet(const Sheet* sheet);
    void setLayout(std::optional<OffsetLayout> layout);
    const std::optional<OffsetLayout>& layout() const { return m_layout; }

    int rowCount(const QModelIndex& /*parent*/ = {}) const override
    {
        return m_sheet ? m_sheet->rowCount() : 0;
    }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override
    {
        return m_sheet ? m_sheet->columnCount() : 0;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const Sheet* m_sheet = nullptr;
    std::optional<OffsetLayout> m_layout;
};

} // namespace evolute
