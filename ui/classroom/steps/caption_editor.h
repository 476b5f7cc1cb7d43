#pragma once

#include <QPlainTextEdit>

class QLabel;

namespace evolute {

/// Takes a caption's place while it is edited. Enter or a click elsewhere keeps the text, and Esc drops it.
class CaptionEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    /// It goes beside `caption` in a layout.
    explicit CaptionEditor(QLabel& caption);

    void begin(const QString& text);
    void end(bool keeps);

signals:
    /// The caption was double-clicked.
    void wanted();
    void finished(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    QLabel& m_caption;
    std::optional<QString> m_before; ///< While it is open.
};

} // namespace evolute
