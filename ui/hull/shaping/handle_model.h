#pragma once

#include "core/hull/shaping/section_figures.h"
#include "ui/hull/shaping/line_editor.h"
#include "ui/widgets/tables/table_view.h"

namespace evolute {

inline constexpr std::array sectionFigures{SectionFigure::Deadrise, SectionFigure::Flare,
                                           SectionFigure::BilgeRadius};

/// The numbers of whatever the LineEditor has chosen: a line's handles, the transom's rake, or a figure of
/// the sections at a few stations.
class HandleModel : public TableModel {
    Q_OBJECT

public:
    explicit HandleModel(LineEditor& lines);

    std::optional<SectionFigure> figure() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void enter(const std::vector<Entry>& entries) override;

private:
    void refresh();
    void enterHandles(const std::vector<Entry>& entries, const std::vector<double>& values);
    void enterFigures(const std::vector<Entry>& entries, const std::vector<double>& values);

    LineEditor& m_lines;
    std::vector<Column> m_columns;
    std::vector<std::vector<Value>> m_rows;
    std::vector<int> m_stations; ///< Of a figure's rows.
};

} // namespace evolute
