#include "ui/classroom/steps/caption_editor.h"

#include <QLabel>

namespace evolute {

CaptionEditor::CaptionEditor(QLabel& caption) : m_caption(caption)
{
    setAccessibleName(tr("Caption"));
    setTabChangesFocus(true);
    hide();
    caption.installEventFilter(this);
}

void CaptionEditor::begin(const QString& text)
{
    m_before = text;
    setFont(m_caption.font());
    setFixedHeight(std::max(m_caption.height(), 2 * fontMetrics().height() + 14));
    setPlainText(text);
    moveCursor(QTextCursor::End);
    m_caption.hide();
    show();
    setFocus();
}

void CaptionEditor::end(bool keeps)
{
    const std::optional<QString> before = std::exchange(m_before, std::nullopt);
    if (!before)
        return;
    hide();
    m_caption.show();
    if (keeps && toPlainText().trimmed() != *before)
        emit finished(toPlainText().trimmed());
}

bool CaptionEditor::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == &m_caption && event->type() == QEvent::MouseButtonDblClick)
        emit wanted();
    return QPlainTextEdit::eventFilter(watched, event);
}

void CaptionEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        end(false);
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
             !(event->modifiers() & Qt::ShiftModifier))
        end(true);
    else
        QPlainTextEdit::keyPressEvent(event);
}

void CaptionEditor::focusOutEvent(QFocusEvent* event)
{
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        end(true);
}

} // namespace evolute
