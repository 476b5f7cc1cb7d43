#include "ui/widgets/fields/number_field.h"

#include "core/base/error.h"
#include "core/io/sheet/cell_number.h"
#include "ui/widgets/text_labels.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QVBoxLayout>

#include <cmath>

namespace evolute {

double parseTyped(const QString& text, Quantity quantity, const Units& units)
{
    QString bare = text.trimmed();
    if (const QString symbol = units.symbol(quantity); quantity != Quantity::Length && bare.endsWith(symbol))
        bare.chop(symbol.size());
    const std::optional<CellNumber> number = parseCell(bare);
    if (!number || (number->unit && quantity != Quantity::Length) || std::abs(number->value) > 1e12)
        throw Error(text.trimmed().isEmpty() ? Text::tr("a number is needed")
                                             : Text::tr("“%1” is not a number").arg(text.left(40)));
    // In a mass, "8,635" is as likely to mean thousands as decimals.
    if (number->grouped && quantity == Quantity::Mass && QString(number->mark) != QLocale().decimalPoint())
        throw Error(Text::tr("“%1” could be %2 or %3; type it without a thousands mark")
                        .arg(text, figure(number->value), figure(*number->grouped)));
    return number->unit ? number->value * *number->unit : units.fromShown(quantity, number->value);
}

NumberField::NumberField(const Column& column)
    : m_column(column), m_rows(new QVBoxLayout(this)), m_title(plainLabel(column.title)),
      m_edit(new QLineEdit), m_unit(plainLabel({}, "muted")), m_problem(wrappedLabel({}, "error"))
{
    setObjectName(column.key);
    setAccessibleName(column.title);
    setToolTip(column.meaning);
    setFocusProxy(m_edit);
    m_title->setBuddy(m_edit);
    m_edit->setAccessibleName(column.title);
    m_edit->setAlignment(Qt::AlignRight);

    m_edit->installEventFilter(this);
    fitWidths();
    m_problem->hide();

    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    m_title->setMinimumWidth(1);
    m_title->setWordWrap(true);
    row->addWidget(m_title, 1);
    row->addWidget(m_edit);
    row->addWidget(m_unit);
    m_rows->setContentsMargins({});
    m_rows->setSpacing(1);
    m_rows->addLayout(row);
    m_rows->addWidget(m_problem);
    connect(m_edit, &QLineEdit::editingFinished, this, &NumberField::commit);
}

NumberField::~NumberField()
{
    m_edit->disconnect(this); // it outlives this object for a moment, and may then lose the focus
}

void NumberField::fitWidths()
{
    m_edit->setFixedWidth(fontMetrics().horizontalAdvance("000000.0") + 14);
    m_unit->setFixedWidth(fontMetrics().horizontalAdvance(m_widestUnit));
}

void NumberField::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitWidths();
}

void NumberField::setValue(Value value, const Units& units)
{
    const bool changed = value != m_value || units.system() != m_units.system();
    m_value = value;
    m_units = units;
    m_unit->setText(units.symbol(m_column.quantity));
    if (m_unit->text().size() > 1 && fontMetrics().horizontalAdvance(m_unit->text()) > m_unit->width())
        setUnitRoom(m_unit->text());
    // A result that arrives must not wipe what is being typed, nor a marked mistake.
    if (!m_edit->isModified() && (changed || problem().isEmpty()))
        showValue();
}

void NumberField::showValue()
{
    const QString text = m_value ? m_units.typedNumber(m_column.quantity, *m_value) : QString();
    if (text != m_edit->text()) {
        const bool selected = m_edit->hasSelectedText();
        m_edit->setText(text);
        if (selected)
            m_edit->selectAll();
    }
    m_edit->setModified(false);
    setProblem({});
}

void NumberField::addBeneath(QWidget* widget)
{
    if (widget->parentWidget() != this)
        m_rows->addWidget(widget);
}

void NumberField::setUnitRoom(const QString& widest)
{
    m_widestUnit = widest;
    fitWidths();
}

void NumberField::setTitle(const QString& title)
{
    m_title->setText(title);
}

void NumberField::setPlaceholder(const QString& text)
{
    m_edit->setPlaceholderText(text);
}

void NumberField::requirePositive()
{
    setCheck([](double value) {
        if (value <= 0)
            throw Error(tr("it must be above zero"));
    });
}

QString NumberField::problem() const
{
    return m_problem->text();
}

void NumberField::setProblem(const QString& reason)
{
    m_problem->setText(sentence(reason));
    m_problem->setVisible(!reason.isEmpty());
    setStyleProperty(*m_edit, "wrong", !reason.isEmpty());
}

void NumberField::commit()
{
    if (!m_edit->isModified())
        return;
    m_edit->setModified(false);
    try {
        const bool leftEmpty = m_edit->text().trimmed().isEmpty() && !m_edit->placeholderText().isEmpty();
        offer(leftEmpty ? Value() : parseTyped(m_edit->text(), m_column.quantity, m_units), Gesture::None);
    } catch (const Error& error) {
        setProblem(error.message());
    }
}

void NumberField::offer(Value value, Gesture gesture)
{
    try {
        if (value && m_check)
            m_check(*value);
    } catch (const Error& error) {
        setProblem(error.message());
        return;
    }
    m_edit->setModified(false);
    setProblem({});
    setValue(value, m_units);
    emit edited(value, gesture);
}

double NumberField::step() const
{
    return m_units.fromShown(m_column.quantity, std::pow(10.0, 1 - m_units.decimals(m_column.quantity)));
}

bool NumberField::eventFilter(QObject* watched, QEvent* event)
{
    const bool isOverride = event->type() == QEvent::ShortcutOverride;
    if (watched != m_edit || (event->type() != QEvent::KeyPress && !isOverride))
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    // Once a value is entered, Undo belongs to the document and not to the text.
    if (isOverride)
        return !m_edit->isModified() &&
               (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    if (key->key() == Qt::Key_Escape && (m_edit->isModified() || !problem().isEmpty())) {
        showValue();
        return true;
    }
    if (key->key() != Qt::Key_Up && key->key() != Qt::Key_Down)
        return false;
    commit();
    if (m_value)
        offer(*m_value + (key->key() == Qt::Key_Up ? step() : -step()), Gesture::None);
    return true;
}

} // namespace evolute
