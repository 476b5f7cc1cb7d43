#include "ui/window/panes.h"

#include "ui/widgets/plots/canvas.h"

#include <QAbstractScrollArea>

namespace evolute {
namespace {

const QWidget* paneOf(const QWidget* widget)
{
    while (widget && !qobject_cast<const Canvas*>(widget) &&
           !qobject_cast<const QAbstractScrollArea*>(widget))
        widget = widget->parentWidget();
    return widget;
}

} // namespace

void focusNextPane(QWidget& window, bool forward)
{
    QList<QWidget*> entries; // the first of each pane's widgets that takes the focus
    for (QWidget* widget = window.nextInFocusChain(); widget != &window;
         widget = widget->nextInFocusChain()) {
        const QWidget* pane = paneOf(widget);
        if (pane && widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) &&
            widget->window() == &window && std::ranges::count(entries, pane, paneOf) == 0)
            entries << widget;
    }
    if (entries.isEmpty())
        return;
    const qsizetype count = entries.size();
    const qsizetype present =
        std::ranges::find(entries, paneOf(window.focusWidget()), paneOf) - entries.begin();
    window.setAttribute(Qt::WA_KeyboardFocusChange);
    entries[forward ? (present == count ? 0 : (present + 1) % count) : (present + count - 1) % count]
        ->setFocus(Qt::TabFocusReason);
}

} // namespace evolute
