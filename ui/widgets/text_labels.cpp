#include "ui/widgets/text_labels.h"

#include "ui/widgets/panel.h"
#include "ui/widgets/theme.h"

#include <QLabel>
#include <QStyle>
#include <QTextDocument>

namespace evolute {

QString sentence(QString message)
{
    if (message.isEmpty())
        return message;
    const QString firstWord = message.section(' ', 0, 0);
    if (!firstWord.contains('.') && !firstWord.contains('/')) // a file's name keeps its case
        message[0] = message[0].toUpper();
    return message.endsWith('.') ? message : message + '.';
}

QString sentences(QStringList messages)
{
    std::ranges::transform(messages, messages.begin(), sentence);
    return messages.join(' ');
}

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

} // namespace evolute
