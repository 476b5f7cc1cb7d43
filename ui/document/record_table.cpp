#include "ui/document/record_table.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QStyledItemDelegate>

namespace evolute {

namespace {

/// Edits a choice with a list of its names.
class ChoiceDelegate : public QStyledItemDelegate {
public:
    explicit ChoiceDelegate(RecordModel& model) : QStyledItemDelegate(&model), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override
    {
        const Records::Field& field = m_model.records().fields[index.column()];
        if (field.kind != Records::Field::Kind::Choice)
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        box->addItems(field.column.names);
        connect(box, &QComboBox::activated, box, [box] { box->clearFocus(); });
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        // A result that arrives must not wipe what is being typed.
        if (!editor->property("modified").toBool())
            QStyledItemDelegate::setEditorData(editor, index);
    }

private:
    RecordModel& m_model;
};

} // namespace

RecordTable::RecordTable(Document& document, const QString& name, const Records& records)
    : m_model(new RecordModel(document, name)), m_view(new TableView(name, m_model, true)),
      m_problem(wrappedLabel({}, "error"))
{
    setAccessibleName(name);
    m_view->setItemDelegate(new ChoiceDelegate(*m_model));
    m_problem->setIndent(6);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(2);
    rows->addWidget(m_view, 1);
    rows->addWidget(m_problem);

    if (records.insert) {
        addSeparator(*m_view);
        addLocalAction(*m_view, tr("Insert a row above"), Qt::Key_Insert,
                       [this] { m_model->insertRecord(m_view->currentIndex().row()); });
        addLocalAction(*m_view, tr("Delete rows"), Qt::CTRL | Qt::Key_Delete, [this] {
            if (const QRect block = m_view->selectedBlock(); !block.isEmpty())
                m_model->removeRecords(block.top(), block.bottom());
        });
    }
    addActions(m_view->actions());

    connect(m_model, &RecordModel::problemsChanged, this, [this] {
        m_problem->setText(m_model->firstProblem());
        m_problem->setVisible(!m_problem->text().isEmpty());
        if (isVisible())
            m_view->fitColumns();
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &RecordTable::currentChanged);
    m_model->setRecords(records);
}

int RecordTable::currentRecord() const
{
    return m_view->currentIndex().row() < m_model->recordCount() ? m_view->currentIndex().row() : -1;
}

} // namespace evolute
