#include "ui/widgets/fields/text_field.h"

#include "core/base/error.h"
#include "ui/widgets/text_labels.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace evolute {

TextField::TextField(const QString& title, const QString& meaning, std::function<void(const QString&)> take)
    : m_edit(new QLineEdit), m_problem(wrappedLabel({}, "error"))
{
    setAccessibleName(title);
    setToolTip(meaning);
    setFocusProxy(m_edit);
    m_edit->setAccessibleName(title);
    m_edit->installEventFilter(this);
    m_problem->hide();
    QLabel* label = plainLabel(title);
    label->setMinimumWidth(fontMetrics().horizontalAdvance("00000"));
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    row->addWidget(label);
    row->addWidget(m_edit, 1);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(1);
    rows->addLayout(row);
    rows->addWidget(m_problem);

    connect(m_edit, &QLineEdit::editingFinished, this, [this, take = std::move(take)] {
        if (!m_edit->isModified())
            return;
        try {
            take(m_edit->text());
            showText();
        } catch (const Error& error) {
            showText(sentence(error.message()));
        }
    });
}

void TextField::setText(const QString& text)
{
    if (std::exchange(m_text, text) != text && (!m_edit->isModified() || !m_edit->hasFocus()))
        showText();
}

void TextField::showText(const QString& problem)
{
    if (problem.isEmpty()) {
        m_edit->setText(m_text);
        m_edit->setCursorPosition(0);
    }
    m_problem->setText(problem);
    m_problem->setVisible(!problem.isEmpty());
    setStyleProperty(*m_edit, "wrong", !problem.isEmpty());
}

bool TextField::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) // once it is entered, Undo belongs to the document
        return !m_edit->isModified() && (static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo) ||
                                         static_cast<QKeyEvent*>(event)->matches(QKeySequence::Redo));
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
        showText();
    return false;
}

TextField::~TextField()
{
    m_edit->disconnect(this); // it outlives this object for a moment, and may then lose the focus
}

} // namespace evolute
