#include "ui/widgets/banner.h"

#include "ui/widgets/text_labels.h"

#include <QHBoxLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace evolute {

Banner::Banner() : m_text(new QPlainTextEdit), m_buttons(new QHBoxLayout)
{
    setObjectName("banner");
    m_text->setReadOnly(true);
    m_text->setFocusPolicy(Qt::ClickFocus);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 3, 6, 3);
    row->addWidget(m_text, 1);
    row->addLayout(m_buttons);
    hide();
}

void Banner::post(Kind kind, const QStringList& messages, const std::vector<Choice>& choices)
{
    QStringList lines;
    for (const QString& message : messages)
        lines << sentence(message);
    m_text->setPlainText(lines.join('\n'));
    while (const std::unique_ptr<QLayoutItem> item{m_buttons->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    std::vector<Choice> all = choices;
    all.push_back({tr("Close"), [] {}});
    for (const Choice& choice : all) {
        auto* button = new QPushButton(choice.text);
        connect(button, &QPushButton::clicked, this, [this, choice] {
            hide();
            choice.run();
        });
        m_buttons->addWidget(button);
    }
    setStyleProperty(*this, "kind",
                     kind == Kind::Error     ? "error"
                     : kind == Kind::Warning ? "warning"
                                             : "note");
    setVisible(!messages.isEmpty());
    fitText();
}

QString Banner::text() const
{
    return isHidden() ? QString() : m_text->toPlainText();
}

void Banner::resizeEvent(QResizeEvent* event)
{
    QFrame::resizeEvent(event);
    fitText();
}

void Banner::fitText()
{
    const QFontMetrics metrics = m_text->fontMetrics();
    const int room = std::max(width() - m_buttons->count() * 95 - 60, 200);
    const int needed = metrics.boundingRect(0, 0, room, 0, Qt::TextWordWrap, m_text->toPlainText()).height();
    m_text->setFixedHeight(std::min(needed, 4 * metrics.lineSpacing()) + 12);
}

} // namespace evolute
