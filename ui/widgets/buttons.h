#pragma once

#include <QStringList>

class QAction;
class QComboBox;
class QMenu;
class QToolButton;

namespace evolute {

/// A borderless button for a panel's header.
QToolButton* flatButton(QAction* action);

/// One with a border, for an action that should catch the eye.
QToolButton* strongButton(QAction* action);

QToolButton* menuButton(const QString& text, QMenu* menu);
/// A borderless one with a menu of these actions.
QToolButton* actionsButton(const QString& text, const QList<QAction*>& actions);

/// Changes its items only if they differ, so that an open list stays as it is.
void setItems(QComboBox& box, const QStringList& items);

} // namespace evolute
