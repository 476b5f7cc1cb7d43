#pragma once

#include "core/base/result_table.h"
#include "ui/widgets/theme.h"

#include <QWidget>

namespace evolute {

/// A row of large figures, each under its name. Its size never depends on the values, so nothing
/// shifts while they change.
class Readouts : public QWidget {
    Q_OBJECT

public:
    struct Item {
        Column column;
        QString value;
        QString note; ///< A smaller line beneath.
        Ink ink = Ink::Text;
    };

    /// `size` scales the figures' type.
    explicit Readouts(double size);

    void setItems(std::vector<Item> items);
    const std::vector<Item>& items() const { return m_items; }

    /// The item whose column has this key. It must exist.
    const Item& item(const QString& key) const;

    /// Draws such a row from the origin, in the painter's font. It needs no widget.
    static void paintItems(QPainter& painter, const std::vector<Item>& items, const QSizeF& room,
                           double size);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void fitHeight();

    double m_size;
    std::vector<Item> m_items;
};

} // namespace evolute
