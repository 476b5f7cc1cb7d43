#include "ui/widgets/control_column.h"

#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace evolute {

ControlColumn::ControlColumn() : m_rows(new QVBoxLayout)
{
    auto* content = new QWidget;
    content->setLayout(m_rows);
    m_rows->setContentsMargins(4, 0, 4, 0);
    m_rows->setSpacing(5);
    m_rows->addStretch(1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 31);
}

void ControlColumn::addHeading(const QString& text)
{
    add(plainLabel(text, "heading"));
}

void ControlColumn::add(QWidget* widget)
{
    if (qobject_cast<QComboBox*>(widget)) // its longest item must not widen the column
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_rows->insertWidget(m_rows->count() - 1, widget);
}

void ControlColumn::add(const QString& label, QWidget* widget)
{
    m_rows->insertLayout(m_rows->count() - 1, labelledRow(label, widget));
}

QToolButton* ControlColumn::addFolded(const QString& title, const QList<QWidget*>& widgets)
{
    auto* heading = new QToolButton;
    heading->setObjectName("fold");
    heading->setCheckable(true);
    add(heading);
    for (QWidget* widget : widgets)
        add(widget);
    const auto unfold = [heading, title, widgets](bool open) {
        heading->setText((open ? QStringLiteral("▾ ") : QStringLiteral("▸ ")) + title);
        for (QWidget* widget : widgets)
            widget->setVisible(open);
    };
    unfold(false);
    connect(heading, &QToolButton::toggled, this, unfold);
    return heading;
}

} // namespace evolute
