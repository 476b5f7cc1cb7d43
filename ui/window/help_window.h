#pragma once

#include <QDialog>

class QTextBrowser;

namespace evolute {

/// The manual, from the program's own resources, so that it needs no network.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget& parent);

    /// `topic` is a file of the manual with any heading's anchor, as in `docs/window.md#stability`.
    void showTopic(const QString& topic);

private:
    QTextBrowser* m_browser;
};

} // namespace evolute
