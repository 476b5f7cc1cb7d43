#include "ui/widgets/tables/readouts.h"

#include "ui/widgets/actions.h"

#include <QApplication>
#include <QClipboard>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace evolute {

Readouts::Readouts(double size) : m_size(size)
{
    fitHeight();
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addLocalAction(*this, tr("Copy figures"), {},
                   [this] { QApplication::clipboard()->setText(accessibleDescription()); });
}

void Readouts::fitHeight()
{
    setFixedHeight(2 * QFontMetrics(scaledFont(font(), 0.88)).height() +
                   QFontMetrics(scaledFont(font(), m_size)).height() + 6);
}

void Readouts::setItems(std::vector<Item> items)
{
    m_items = std::move(items);
    QString text;
    for (const Item& item : m_items)
        text += item.column.title + '\t' + item.value + '\t' + item.note + '\n';
    setAccessibleDescription(text);
    update();
}

const Readouts::Item& Readouts::item(const QString& key) const
{
    return m_items.at(std::ranges::find(m_items, key, [](const Item& item) { return item.column.key; }) -
                      m_items.begin());
}

void Readouts::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintItems(painter, m_items, size(), m_size);
}

void Readouts::paintItems(QPainter& painter, const std::vector<Item>& items, const QSizeF& room, double size)
{
    const QFont usual = painter.font();
    const double pitch = room.width() / static_cast<double>(std::max<std::size_t>(items.size(), 1));
    double left = 0;
    for (const Item& item : items) {
        double top = 3;
        const auto line = [&](const QString& text, const QFont& font, Ink ink) {
            // Text that is too wide shrinks, since a number with its end cut off would mislead.
            const QFontMetricsF metrics(font);
            const double fit = std::min(1.0, (pitch - 14) / std::max(metrics.horizontalAdvance(text), 1.0));
            painter.setFont(scaledFont(font, std::max(fit, 0.4), font.weight() > QFont::Normal));
            painter.setPen(color(ink));
            painter.drawText(QPointF(left + 10, top + metrics.ascent()), text);
            top += metrics.height();
        };
        line(item.column.title, scaledFont(usual, 0.88), Ink::Muted);
        line(item.value, scaledFont(usual, size, true), item.ink);
        line(item.note, scaledFont(usual, 0.88), Ink::Muted);
        painter.setPen(color(Ink::Grid));
        if (left > 0)
            painter.drawLine(QLineF(left, 6, left, room.height() - 6));
        left += pitch;
    }
}

bool Readouts::event(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        fitHeight();
    if (event->type() != QEvent::ToolTip || m_items.empty())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::size_t index = std::clamp(help->x(), 0, width() - 1) * m_items.size() / width();
    QToolTip::showText(help->globalPos(), m_items[index].column.meaning, this);
    return true;
}

} // namespace evolute
