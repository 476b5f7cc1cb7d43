#pragma once

#include <QFrame>

class QHBoxLayout;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace evolute {

/// A card round a drawing, plot or table, with a menu of that view's actions. Several views get tabs.
class Panel : public QFrame {
    Q_OBJECT

public:
    /// Each view's accessible name is its title.
    explicit Panel(const QList<QWidget*>& views);

    void addToHeader(QWidget* widget);
    void addFooter(QWidget* widget);
    QWidget* currentView() const;
    void showView(QWidget* view);
    /// Gives tabs to some views and takes them from others.
    void setOffered(const QList<QWidget*>& offered, const QList<QWidget*>& withdrawn);

signals:
    void viewChanged();

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void setEnlarged(bool enlarged);

    QHBoxLayout* m_header;
    QTabBar* m_tabs = nullptr;
    QToolButton* m_enlarge;
    QToolButton* m_more;
    QStackedWidget* m_views;
};

} // namespace evolute
