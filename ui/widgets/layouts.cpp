#include "ui/widgets/layouts.h"

#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace evolute {

QHBoxLayout* labelledRow(const QString& label, QWidget* widget)
{
    auto* row = new QHBoxLayout;
    widget->setAccessibleName(label);
    row->addWidget(plainLabel(label));
    row->addStretch();
    row->addWidget(widget);
    return row;
}

QWidget* labelled(const QString& label, QWidget* widget)
{
    auto* row = new QWidget;
    row->setLayout(labelledRow(label, widget));
    row->layout()->setContentsMargins({});
    return row;
}

QFrame* framed(QWidget* widget)
{
    auto* frame = new QFrame;
    frame->setObjectName("panel");
    auto* layout = new QVBoxLayout(frame);
    layout->setContentsMargins(3, 2, 3, 2);
    layout->addWidget(widget);
    return frame;
}

QWidget* stacked(const QString& name, const QList<QWidget*>& parts, int growing)
{
    auto* view = new QWidget;
    view->setAccessibleName(name);
    auto* rows = new QVBoxLayout(view);
    rows->setContentsMargins({});
    rows->setSpacing(3);
    for (int i = 0; i < parts.size(); ++i)
        rows->addWidget(parts[i], i == growing ? 1 : 0);
    view->addActions(parts[growing]->actions());
    return view;
}

QWidget* inRow(const QList<QWidget*>& parts)
{
    auto* row = new QWidget;
    auto* columns = new QHBoxLayout(row);
    columns->setContentsMargins(0, 1, 0, 1);
    columns->setSpacing(4);
    for (QWidget* part : parts)
        columns->addWidget(part);
    columns->addStretch();
    return row;
}

QWidget* besideControls(QWidget* controls, QWidget* view)
{
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->setSpacing(8);
    row->addWidget(controls);
    row->addWidget(view, 1);
    return both;
}

QSplitter* split(Qt::Orientation orientation, const std::vector<std::pair<QWidget*, int>>& parts)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(8);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [widget, share] : parts) {
        splitter->addWidget(widget);
        sizes << 1000 * share;
    }
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace evolute
