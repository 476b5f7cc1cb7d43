#include "ui/widgets/buttons.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace evolute {

QToolButton* flatButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setProperty("flat", true);
    button->setPopupMode(QToolButton::InstantPopup);
    if (action)
        button->setDefaultAction(action);
    return button;
}

QToolButton* strongButton(QAction* action)
{
    QToolButton* button = flatButton(action);
    button->setProperty("strong", true);
    return button;
}

QToolButton* menuButton(const QString& text, QMenu* menu)
{
    QToolButton* button = strongButton(nullptr);
    button->setText(text + " ▾");
    button->setAccessibleName(text);
    button->setMenu(menu);
    return button;
}

void setItems(QComboBox& box, const QStringList& items)
{
    bool same = box.count() == items.size();
    for (int i = 0; same && i < box.count(); ++i)
        same = box.itemText(i) == items[i];
    if (same)
        return;
    box.clear();
    box.addItems(items);
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 30);
}

QToolButton* actionsButton(const QString& text, const QList<QAction*>& actions)
{
    QToolButton* button = flatButton(nullptr);
    button->setText(text + QStringLiteral(" ▾"));
    button->setAccessibleName(text);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(actions);
    return button;
}

} // namespace evolute
