#include "ui/widgets/panel.h"

#include "ui/widgets/buttons.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace evolute {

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

} // namespace evolute
