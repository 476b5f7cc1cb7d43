#include "ui/widgets/panels.h"

#include "ui/widgets/plots/labels.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QStyle>
#include <QTabBar>
#include <QTextDocument>
#include <QToolButton>
#include <QVBoxLayout>

namespace evolute {

QLabel* plainLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* wrappedLabel(const QString& text, const char* role)
{
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QLabel* notesLabel()
{
    QLabel* label = wrappedLabel({}, "warning");
    label->setObjectName("notes");
    label->setIndent(6);
    label->setFont(scaledFont(label->font(), 0.92));
    label->hide();
    return label;
}

void showNotes(QLabel& label, const QStringList& messages)
{
    // The gravest come first, and the tooltip has all.
    constexpr int shown = 3;
    QStringList lines = messages;
    std::ranges::transform(lines, lines.begin(), sentence);
    label.setToolTip(lines.size() > shown + 1
                         ? Qt::convertFromPlainText(lines.join('\n'), Qt::WhiteSpaceNormal)
                         : QString());
    if (lines.size() > shown + 1)
        lines = lines.first(shown) << Panel::tr("Point here for %1 more.").arg(lines.size() - shown);
    label.setText(lines.join('\n'));
    label.setVisible(!messages.isEmpty());
}

void setStyleProperty(QWidget& widget, const char* name, const QVariant& value)
{
    if (widget.property(name) == value)
        return;
    widget.setProperty(name, value);
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
}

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

QToolButton* menuButton(const QString& text, QMenu* menu)
{
    QToolButton* button = strongButton(nullptr);
    button->setText(text + " ▾");
    button->setAccessibleName(text);
    button->setMenu(menu);
    return button;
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

Panel::Panel(const QList<QWidget*>& views)
    : m_header(new QHBoxLayout), m_enlarge(flatButton(nullptr)), m_more(flatButton(nullptr)),
      m_views(new QStackedWidget)
{
    setObjectName("panel");
    if (views.size() == 1) {
        m_header->addSpacing(8);
        m_header->addWidget(plainLabel(views.front()->accessibleName(), "title"));
    } else {
        m_tabs = new QTabBar;
        m_tabs->setDrawBase(false);
        m_tabs->setExpanding(false);
        m_tabs->setUsesScrollButtons(false);
        for (const QWidget* view : views)
            m_tabs->addTab(view->accessibleName());
        connect(m_tabs, &QTabBar::currentChanged, m_views, &QStackedWidget::setCurrentIndex);
        m_header->addWidget(m_tabs);
    }
    for (QWidget* view : views)
        m_views->addWidget(view);
    const auto followView = [this] { m_more->setVisible(!currentView()->actions().isEmpty()); };
    connect(m_views, &QStackedWidget::currentChanged, this, &Panel::viewChanged);
    connect(this, &Panel::viewChanged, this, followView);

    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        menu->addActions(currentView()->actions());
    });
    m_more->setMenu(menu);
    m_more->setIcon(themedIcon("more"));
    m_more->setAccessibleName(tr("More"));
    m_more->setToolTip(tr("Copy, save and more"));
    m_header->setSpacing(2);
    m_header->addStretch();
    m_header->addWidget(m_enlarge);
    m_header->addWidget(m_more);
    m_enlarge->setCheckable(true);
    m_enlarge->setIcon(themedIcon("enlarge"));
    m_enlarge->setAccessibleName(tr("Enlarge"));
    m_enlarge->setToolTip(tr("Give this view the whole page, or bring the others back"));
    connect(m_enlarge, &QToolButton::toggled, this, &Panel::setEnlarged);

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(3, 3, 3, 4);
    rows->setSpacing(2);
    rows->addLayout(m_header);
    rows->addWidget(m_views, 1);
    followView();
}

void Panel::addToHeader(QWidget* widget)
{
    m_header->insertWidget(m_header->count() - 2, widget);
}

void Panel::addFooter(QWidget* widget)
{
    layout()->addWidget(widget);
}

QWidget* Panel::currentView() const
{
    return m_views->currentWidget();
}

void Panel::showView(QWidget* view)
{
    m_tabs->setCurrentIndex(m_views->indexOf(view));
}

void Panel::setOffered(const QList<QWidget*>& offered, const QList<QWidget*>& withdrawn)
{
    const bool losesCurrent = withdrawn.contains(currentView());
    for (QWidget* view : offered + withdrawn)
        if (const int tab = m_views->indexOf(view); m_tabs->isTabVisible(tab) != offered.contains(view))
            m_tabs->setTabVisible(tab, offered.contains(view));
    if (losesCurrent)
        m_tabs->setCurrentIndex(m_views->indexOf(offered.front()));
    m_tabs->updateGeometry();
}

void Panel::setEnlarged(bool enlarged)
{
    for (QWidget* part = this; auto* splitter = qobject_cast<QSplitter*>(part->parentWidget());
         part = splitter)
        for (int i = 0; i < splitter->count(); ++i)
            splitter->widget(i)->setVisible(!enlarged || splitter->widget(i) == part);
}

void Panel::showEvent(QShowEvent* /*event*/)
{
    m_enlarge->setVisible(qobject_cast<QSplitter*>(parentWidget()) != nullptr);
}

void Panel::changeEvent(QEvent* event)
{
    QFrame::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        m_enlarge->setIcon(themedIcon("enlarge"));
        m_more->setIcon(themedIcon("more"));
    }
}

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
