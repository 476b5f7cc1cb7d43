#include "ui/widgets/fields/form_dialog.h"

#include "core/base/error.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

namespace evolute {

FormDialog::FormDialog(QWidget& parent, const QString& title, const QString& explanation)
    : QDialog(&parent), m_columns(new QHBoxLayout), m_fields(new QVBoxLayout),
      m_problem(wrappedLabel({}, "error"))
{
    setWindowTitle(title);
    QLabel* text = wrappedLabel(explanation, "muted");
    text->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 42);
    auto* left = new QVBoxLayout;
    left->addWidget(text);
    left->addLayout(m_fields);
    left->addWidget(m_problem);
    left->addStretch();
    m_columns->addLayout(left);
    m_problem->hide();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &FormDialog::reject);
    auto* rows = new QVBoxLayout(this);
    rows->setSizeConstraint(QLayout::SetFixedSize);
    rows->addLayout(m_columns);
    rows->addWidget(buttons);
}

NumberField& FormDialog::addField(const Column& column, Value value, const Units& units)
{
    auto* field = new NumberField(column);
    field->setValue(value, units);
    m_fields->addWidget(field);
    return *field;
}

void FormDialog::addRow(const QString& label, QWidget* widget)
{
    m_fields->addLayout(labelledRow(label, widget));
}

void FormDialog::add(QWidget* widget)
{
    m_fields->addWidget(widget);
}

void FormDialog::addPreview(QWidget* widget)
{
    m_columns->addWidget(framed(widget), 1);
}

bool FormDialog::run(std::function<void()> apply)
{
    m_apply = std::move(apply);
    if (QWidget* first = m_fields->itemAt(0)->widget()) {
        first->setFocus();
        if (auto* line = qobject_cast<QLineEdit*>(focusWidget()))
            line->selectAll();
    }
    return exec() == Accepted;
}

void FormDialog::accept()
{
    for (NumberField* field : findChildren<NumberField*>()) {
        field->commit();
        if (!field->problem().isEmpty())
            return field->setFocus();
    }
    try {
        m_apply();
        QDialog::accept();
    } catch (const Error& error) {
        m_problem->setText(sentence(error.message()));
        m_problem->show();
    }
}

} // namespace evolute
