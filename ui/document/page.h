#pragma once

#include "ui/document/results.h"

#include <QApplication>
#include <QBoxLayout>
#include <QScreen>
#include <QStackedWidget>
#include <QTabBar>
#include <QWidget>

namespace evolute {

/// A page of the window. It shows the document and its results, and does no work while it is hidden.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(Document& document, Results& results) : m_document(document), m_results(results) {}

    /// What Undo works on while the page is in sight.
    virtual QUndoStack& history() { return m_document.history(); }
    /// The name of what it shows, if that is not the project's ship.
    virtual QString otherSubject() const { return {}; }
    /// Takes the whole screen, with large type in its drawings, plots and figures; or gives it back.
    virtual void setPresenting(bool presenting)
    {
        setStyleSheet(
            presenting
                ? QStringLiteral("evolute--Canvas, evolute--Plot, evolute--Readouts { font-size: %1pt }")
                      .arg(qRound(presentedPointSize()))
                : QString());
        emit wantsWholeScreen(presenting);
    }

protected:
    double presentedPointSize() const
    {
        return QApplication::font().pointSizeF() * std::clamp(screen()->size().height() / 520.0, 1.35, 2.4);
    }

    /// Lays the page out as a column of controls, and beside it `parts` from the top. The last gets the room.
    void arrange(QWidget* controls, const QList<QWidget*>& parts)
    {
        auto* pictures = new QVBoxLayout;
        for (QWidget* part : parts)
            pictures->addWidget(part, part == parts.back() ? 1 : 0);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 8, 8, 8);
        row->setSpacing(8);
        row->addWidget(controls);
        row->addLayout(pictures, 1);
    }

    /// Lays the page out as views of these titles, under a row of tabs.
    QTabBar* arrangeTabs(const std::vector<std::pair<QString, QWidget*>>& views)
    {
        auto* tabs = new QTabBar;
        tabs->setDrawBase(false);
        tabs->setExpanding(false);
        auto* stack = new QStackedWidget;
        stack->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        for (const auto& [title, view] : views) {
            tabs->addTab(title);
            stack->addWidget(view);
        }
        connect(tabs, &QTabBar::currentChanged, stack, &QStackedWidget::setCurrentIndex);
        auto* rows = new QVBoxLayout(this);
        rows->setContentsMargins(8, 2, 8, 8);
        rows->addWidget(tabs);
        rows->addWidget(stack, 1);
        return tabs;
    }

    Document& document() const { return m_document; }
    const Project& project() const { return m_document.project(); }
    const Units& units() const { return m_document.units(); }
    Results& results() const { return m_results; }

    /// Calls `refresh` at each `signal` while the page is in sight, and whenever it comes into sight.
    template <typename Sender, typename Signal, typename Refresh>
    void follow(Sender& sender, Signal signal, Refresh refresh)
    {
        connect(&sender, signal, this, [this, refresh] {
            if (isVisible())
                refresh();
        });
        connect(this, &Page::shown, this, refresh);
    }

    void showEvent(QShowEvent* /*event*/) override { emit shown(); }

signals:
    void shown();
    void wantsWholeScreen(bool whole);

private:
    Document& m_document;
    Results& m_results;
};

} // namespace evolute
