#pragma once

#include "ui/hull/offset_editor.h"
#include "ui/widgets/tables/table_view.h"

#include <map>

namespace evolute {

/// What the grid and the list of points have in common: cells that are lengths and may be offsets, and
/// wrong entries that stay, marked, where they were typed.
class OffsetModel : public TableModel {
    Q_OBJECT

public:
    explicit OffsetModel(OffsetEditor& editor) : m_editor(editor) {}

    /// The offset that a cell shows, if it shows one.
    virtual std::optional<PointRef> pointAt(int row, int column) const = 0;
    virtual int stationAt(int row) const = 0;

    int rowCount(const QModelIndex& /*parent*/ = {}) const override { return m_size.height(); }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return m_size.width(); }
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void enter(const std::vector<Entry>& entries) override;

    /// Keeps `view`'s selection and the editor's the same.
    void shareSelection(QTableView& view);

protected:
    struct Length {
        std::optional<double> value;
        bool derived = false; ///< Read off the curve.
    };

    OffsetEditor& editor() const { return m_editor; }
    virtual Length lengthAt(int row, int column) const = 0;
    /// Makes one entry, or throws Error and leaves `offsets` as they were.
    virtual void apply(Offsets& offsets, const Entry& entry) const = 0;
    /// Throws if the block as a whole cannot be taken, and puts it in the order in which to apply it.
    virtual void prepare(std::vector<Entry>& entries) const = 0;

    /// True if the text is the number that a cell shows for `value`, with or without its trailing zeros.
    bool showsAs(const QString& text, std::optional<double> value) const;
    double typedLength(const QString& text) const;
    /// Tells the views that the cells have changed, and how many there now are.
    void refresh(const QSize& size);

private:
    struct Mistake {
        QString text;
        QString reason;
    };

    OffsetEditor& m_editor;
    QSize m_size{0, 0};
    QVariantList m_headings;
    std::map<std::pair<int, int>, Mistake> m_mistakes;
    bool m_entering = false;
    bool m_syncing = false;
};

} // namespace evolute
