#pragma once

#include <QScrollArea>

class QToolButton;
class QVBoxLayout;

namespace evolute {

/// The narrow column of controls beside a page's drawings. It scrolls if the window is low.
class ControlColumn : public QScrollArea {
    Q_OBJECT

public:
    ControlColumn();

    void addHeading(const QString& text);
    void add(QWidget* widget);
    /// A label with a control at its right.
    void add(const QString& label, QWidget* widget);
    /// Rare options, hidden until their heading is clicked. Returns that heading.
    QToolButton* addFolded(const QString& title, const QList<QWidget*>& widgets);

private:
    QVBoxLayout* m_rows;
};

} // namespace evolute
