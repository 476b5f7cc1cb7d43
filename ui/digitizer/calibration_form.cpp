#include "ui/digitizer/calibration_form.h"

#include "core/base/length_unit_names.h"
#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/scan_edits.h"
#include "core/io/sheet/cell_number.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/tables/table_view.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace evolute {
namespace {

class AxisModel : public TableModel {
public:
    explicit AxisModel(ScanEditor& editor) : m_editor(editor)
    {
        connect(&editor, &ScanEditor::changed, this, [this] {
            const int count = m_editor.scan() ? static_cast<int>(m_editor.scan()->axes.size()) : 0;
            if (count != m_count) {
                beginResetModel();
                m_count = count;
                endResetModel();
            } else if (count > 0) {
                emit dataChanged(index(0, 0), index(count - 1, 2));
            }
        });
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return m_count; }
    int columnCount(const QModelIndex& /*parent*/) const override { return 3; }
    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return isTyped(index.row(), index.column()) ? TableModel::flags(index) | Qt::ItemIsEditable
                                                    : Qt::NoItemFlags;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (index.row() >= std::ssize(m_editor.scan()->axes) ||
            (index.column() < 2 && !isTyped(index.row(), index.column())))
            return {};
        const AxisPoint& point = m_editor.scan()->axes[index.row()];
        const Value residual = m_editor.calibration() ? m_editor.calibration()->residual(point) : Value();
        const Value value = index.column() == 0 ? point.x : index.column() == 1 ? point.y : residual;
        if ((role == Qt::DisplayRole || role == Qt::EditRole) && value)
            return index.column() < 2 ? m_editor.document().units().typedNumber(Quantity::Plain, *value)
                                      : QLocale().toString(*value, 'f', 1);
        if (role == Qt::ForegroundRole) // residuals are no input, but must not look faded
            return color(Ink::Text);
        if (role == Qt::BackgroundRole && index.column() < 2 && !value)
            return color(Ink::Area, 0.25);
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignRight | Qt::AlignVCenter) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::ToolTipRole && orientation == Qt::Horizontal && section == 2)
            return Text::tr(
                "How far the point lies from its fitted position. This needs at least four points");
        if (role != Qt::DisplayRole)
            return {};
        return orientation == Qt::Vertical ? QString::number(section + 1)
                                           : QStringList{Text::tr("x value"), Text::tr("y value"),
                                                         Text::tr("Residual (px)")}[section];
    }

    void enter(const std::vector<Entry>& entries) override
    {
        QString problem;
        m_editor.edit(Text::tr("Change calibration"), [&](Scan& scan) {
            for (const Entry& entry : entries) {
                const std::optional<CellNumber> number = parseCell(entry.text);
                if (entry.row >= m_count || !isTyped(entry.row, entry.column))
                    continue;
                if (!entry.text.trimmed().isEmpty() && (!number || std::abs(number->value) > 1e12))
                    problem = Text::tr("“%1” is not a number").arg(entry.text);
                else // a unit typed with the number is turned into the drawing's own
                    (entry.column == 0 ? scan.axes[entry.row].x : scan.axes[entry.row].y) =
                        !number        ? Value()
                        : number->unit ? number->value * *number->unit / *lengthUnit(scan.unit)
                                       : number->value;
            }
        });
        emit m_editor.noted(sentence(problem));
    }

private:
    bool isTyped(int row, int column) const
    {
        return column < 2 && m_editor.scan() && m_editor.scan()->style.needs(row, column);
    }

    ScanEditor& m_editor;
    int m_count = 0;
};

} // namespace

CalibrationForm::CalibrationForm(ScanEditor& editor)
{
    auto* table = new TableView(tr("Calibration points"), new AxisModel(editor), true);
    auto* unit = new QComboBox;
    unit->addItems(lengthUnitNames);
    unit->setToolTip(
        tr("The unit of GZ, KN, draught and KM, or of both axes of a drawing. Heel is always in degrees"));
    auto* perspective = new QCheckBox(tr("Correct for perspective"));
    perspective->setToolTip(
        tr("For a photograph taken at an angle. It needs at least four points, preferably the four corners"));
    auto* remove = new QPushButton(tr("Delete point"));
    QLabel* problem = wrappedLabel({}, "warning");
    problem->setObjectName("calibration_problem");

    auto* layout = new QComboBox;
    layout->addItems(
        {tr("Three known points"), tr("Two ticks on each axis"), tr("A scale bar and a known point")});
    const std::array logs{new QCheckBox(tr("Logarithmic x")), new QCheckBox(tr("Logarithmic y"))};
    auto* swap = new QPushButton(tr("Swap x and y"));
    swap->setToolTip(tr(
        "For a sheet that is drawn the other way round, such as cross curves with the displacement upwards"));
    auto* reuse = new QPushButton(tr("Use the calibration of the previous image"));

    auto* last = new QHBoxLayout;
    last->addWidget(perspective, 1);
    last->addWidget(remove);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(4, 0, 4, 0);
    rows->addLayout(labelledRow(tr("Lengths on the drawing are in"), unit));
    rows->addLayout(labelledRow(tr("Calibrate by"), layout));
    rows->addWidget(framed(table), 1);
    rows->addLayout(last);
    rows->addWidget(inRow({logs[0], logs[1]}));
    rows->addWidget(inRow({swap}));
    rows->addWidget(inRow({reuse}));
    rows->addWidget(problem);
    rows->addStretch(1);

    connect(unit, &QComboBox::textActivated, &editor, [&editor](const QString& name) {
        editor.edit(tr("Change unit of the drawing"), [&](Scan& scan) { scan.unit = name; });
    });
    connect(perspective, &QCheckBox::clicked, &editor, [&editor](bool on) {
        editor.edit(tr("Change perspective"), [on](Scan& scan) { scan.perspective = on; });
    });
    connect(layout, &QComboBox::activated, &editor, [&editor](int index) {
        editor.edit(tr("Change calibration"), [wanted = static_cast<AxisStyle::Layout>(index)](Scan& scan) {
            if (std::exchange(scan.style.layout, wanted) != wanted)
                scan.axes.clear(); // they meant something else
            if (wanted == AxisStyle::Layout::ScaleBar)
                scan.style.isLog = {};
        });
    });
    for (const int axis : {0, 1})
        connect(logs[axis], &QCheckBox::clicked, &editor, [&editor, axis](bool on) {
            editor.edit(tr("Change calibration"), [=](Scan& scan) { scan.style.isLog[axis] = on; });
        });
    connect(swap, &QPushButton::clicked, &editor, [&editor] { editor.edit(tr("Swap x and y"), swapAxes); });
    connect(reuse, &QPushButton::clicked, &editor, &ScanEditor::reusePrevious);
    connect(remove, &QPushButton::clicked, &editor, [&editor, table] {
        editor.edit(tr("Delete calibration point"), [table](Scan& scan) {
            scan.axes.erase(table->currentIndex().isValid() ? scan.axes.begin() + table->currentIndex().row()
                                                            : scan.axes.end() - 1);
        });
    });
    connect(&editor, &ScanEditor::axisPointAdded, table, [table, &editor](int row) {
        table->setCurrentIndex(table->model()->index(row, editor.scan()->style.needs(row, 0) ? 0 : 1));
        table->setFocus();
    });
    connect(&editor, &ScanEditor::changed, this, [=, &editor] {
        const Scan* scan = editor.scan();
        if (!scan)
            return;
        const bool isBar = scan->style.layout == AxisStyle::Layout::ScaleBar;
        layout->setCurrentIndex(static_cast<int>(scan->style.layout));
        for (const int axis : {0, 1}) {
            logs[axis]->setChecked(scan->style.isLog[axis]);
            logs[axis]->setEnabled(!isBar);
        }
        swap->setEnabled(editor.calibration() && !isBar);
        reuse->setVisible(editor.scanIndex() > 0 &&
                          !editor.document().project().scans[editor.scanIndex() - 1].axes.empty());
        unit->setCurrentText(editor.proposal() ? editor.proposal()->unit : scan->unit);
        perspective->setChecked(scan->perspective);
        perspective->setEnabled(scan->style.layout == AxisStyle::Layout::Points &&
                                (scan->perspective || scan->axes.size() >= 4));
        remove->setEnabled(!scan->axes.empty());
        problem->setText(editor.calibration() ? sentence(calibrationWarnings(*scan).value(0))
                         : scan->axes.size() >= scan->style.pointCount() ? editor.calibrationProblem()
                                                                         : QString());
    });
}

} // namespace evolute
