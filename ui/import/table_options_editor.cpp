#include "ui/import/table_options_editor.h"

#include "ui/import/sheet_model.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace evolute {

TableOptionsEditor::TableOptionsEditor(const HullSource& source, ImportOptions& options)
    : OptionsEditor(source, options), m_model(new SheetModel), m_table(new TableView(tr("Sheet"), m_model)),
      m_role(new QComboBox), m_detail(new QLineEdit)
{
    m_table->verticalHeader()->show();
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter);
    m_table->setShowGrid(true);
    m_table->setAlternatingRowColors(false);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TableOptionsEditor::showSelection);
    makeOptions();

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(wrappedLabel(tr("The tinted cells are read as their headings say. To correct that, "
                                    "select rows, columns or a block, and use the controls below the sheet."),
                                 "muted"));
    rows->addWidget(framed(m_table), 1);
    rows->addLayout(makeSelectionBar());
    rows->addSpacing(6);
    rows->addLayout(&grid());
    showSelection();
}

QLayout* TableOptionsEditor::makeSelectionBar()
{
    for (int role = 0; role <= static_cast<int>(FieldRole::Knuckle); ++role)
        m_role->addItem(roleName(static_cast<FieldRole>(role)));
    m_role->setAccessibleName(tr("Read as"));
    m_detail->setAccessibleName(tr("Height or name"));
    m_detail->setFixedWidth(fontMetrics().horizontalAdvance('0') * 12);
    connect(m_role, &QComboBox::activated, this, [this](int role) {
        changeFields([role](Field& field) { field.role = static_cast<FieldRole>(role); });
    });
    connect(m_detail, &QLineEdit::editingFinished, this, [this] {
        if (!m_detail->isModified())
            return;
        m_detail->setModified(false);
        const std::optional<CellNumber> number = parseCell(m_detail->text());
        changeFields([&](Field& field) {
            field.name = m_detail->text().trimmed();
            field.level = number ? std::optional(number->value) : std::nullopt;
        });
    });

    auto* bar = new QHBoxLayout;
    bar->addWidget(plainLabel(tr("Read as")));
    bar->addWidget(m_role);
    bar->addWidget(m_detail);
    bar->addStretch();
    const auto addButton = [&](const QString& text, const QString& tip, const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setToolTip(tip);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, run);
        bar->addWidget(button);
        return button;
    };
    m_selectionTools = {
        addButton(tr("Leave out"), tr("Do not read the selected rows or columns"),
                  [this] { include(false); }),
        addButton(tr("Include"),
                  tr("Read the selected stations, or restore the original role of the selected lines"),
                  [this] { include(true); }),
        addButton(tr("Use as the table"),
                  tr("Look for the table only in the selected block, headings included"),
                  [this] { useSelectionAsTable(); }),
    };
    addButton(tr("Start over"), tr("Forget the corrections to range and roles"), [this] {
        options().corrections = {};
        emit changed();
    });
    return bar;
}

void TableOptionsEditor::makeOptions()
{
    TableHints& hints = options().table;
    addOptional(tr("Stations are"), hints.stationsAcross, {{tr("rows"), false}, {tr("columns"), true}},
                [this] {
                    options().corrections.fields.clear();
                    options().corrections.records.clear();
                });
    addOptional(tr("Counted from"), hints.fromBow, {{tr("the stern"), false}, {tr("the bow"), true}});
    addOptional(tr("Heights go"), hints.heightsDown, {{tr("up"), false}, {tr("down"), true}});
    addOptional(tr("Surface"), options().surface,
                {{tr("smooth"), SurfaceKind::Smooth}, {tr("straight"), SurfaceKind::Linear}});
    startColumn();
    addUnit(tr("Positions in"), hints.axisUnits[0]);
    addUnit(tr("Half-breadths in"), hints.axisUnits[1]);
    addUnit(tr("Heights in"), hints.axisUnits[2]);
    if (source().sheets.size() > 1) {
        QStringList names;
        for (const NamedSheet& sheet : source().sheets)
            names << sheet.name;
        m_sheets = addChoice(tr("Sheet"), names, -1, [this, names](int index) {
            options().sheet = names[index];
            options().corrections = {};
        });
    }
    startColumn();
    using enum Quantity;
    for (const auto& [column, target] : std::vector<std::pair<Column, Value*>>{
             {{"lpp", tr("Lpp"), Length, tr("Length between perpendiculars. It places numbered stations")},
              &hints.lpp},
             {{"station_spacing", tr("Station spacing"), Length,
               tr("The distance from one whole station number to the next")},
              &hints.stationSpacing},
             {{"waterline_spacing", tr("Waterline spacing"), Length,
               tr("The distance from one whole waterline number to the next")},
              &hints.waterlineSpacing},
             {{"beam", tr("Beam"), Length, tr("Only for half-breadths that are fractions of the half-beam")},
              &hints.beam}})
        addLength(column, *target, tr("none"))->requirePositive();
}

void TableOptionsEditor::showLayout(std::size_t sheet, const std::optional<OffsetLayout>& layout)
{
    m_model->setSheet(&source().sheets[sheet].sheet);
    m_model->setLayout(layout);
    m_table->fitColumns();
    if (m_sheets)
        m_sheets->setCurrentIndex(static_cast<int>(sheet));
    showSelection();
}

std::set<int> TableOptionsEditor::selected(bool fields) const
{
    std::set<int> indices;
    const bool rows = m_model->layout() && m_model->layout()->stationsAcross == fields;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection())
        for (int i = rows ? range.top() : range.left();
             m_model->layout() && i <= (rows ? range.bottom() : range.right()); ++i)
            indices.insert(i);
    return indices;
}

bool TableOptionsEditor::selectsWholeRecords() const
{
    return m_model->layout() && selected(true).size() == m_model->layout()->fields.size();
}

void TableOptionsEditor::changeFields(const std::function<void(Field&)>& change)
{
    for (const int index : selected(true)) {
        Field field = m_model->layout()->fields[index];
        change(field);
        options().corrections.fields[index] = field;
    }
    emit changed();
}

void TableOptionsEditor::include(bool read)
{
    LayoutCorrections& corrections = options().corrections;
    if (!selectsWholeRecords() && !read)
        return changeFields([](Field& field) { field.role = FieldRole::Unused; });
    for (const int index : selected(!selectsWholeRecords())) {
        if (selectsWholeRecords())
            corrections.records[index] = read;
        else
            corrections.fields.erase(index);
    }
    emit changed();
}

void TableOptionsEditor::useSelectionAsTable()
{
    const QRect block = m_table->selectedBlock();
    options().corrections = {std::array{block.top(), block.bottom(), block.left(), block.right()}};
    m_table->clearSelection();
    emit changed();
}

void TableOptionsEditor::showSelection()
{
    const std::set<int> fields = selectsWholeRecords() ? std::set<int>{} : selected(true);
    const Field field = fields.empty() ? Field{} : m_model->layout()->fields[*fields.begin()];
    const bool isWaterline = field.role == FieldRole::Waterline;
    m_role->setEnabled(!fields.empty());
    m_role->setCurrentIndex(fields.empty() ? -1 : static_cast<int>(field.role));
    m_detail->setEnabled((isWaterline && fields.size() == 1) || field.role == FieldRole::LineHeight ||
                         field.role == FieldRole::LineBreadth);
    m_detail->setPlaceholderText(!m_detail->isEnabled() ? QString()
                                 : isWaterline          ? tr("its height")
                                                        : tr("its name"));
    m_detail->setToolTip(isWaterline ? tr("The waterline's height or number, in the table's own unit")
                                     : tr("A line's heights and half-breadths are paired by this name"));
    m_detail->setText(!m_detail->isEnabled() ? QString()
                      : !isWaterline         ? field.name
                      : field.level          ? QLocale().toString(*field.level)
                                             : QString());
    for (QWidget* tool : m_selectionTools)
        tool->setEnabled(m_table->selectionModel()->hasSelection());
}

} // namespace evolute
