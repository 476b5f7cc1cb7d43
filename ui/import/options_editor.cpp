#include "ui/import/options_editor.h"

#include "core/base/length_unit_names.h"
#include "core/io/meshes/model_import.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>

namespace evolute {

OptionsEditor::OptionsEditor(const HullSource& source, ImportOptions& options)
    : m_source(source), m_options(options), m_grid(new QGridLayout)
{
    m_grid->setHorizontalSpacing(22);
    m_grid->setVerticalSpacing(4);
}

QComboBox* OptionsEditor::addChoice(const QString& label, const QStringList& choices, int current,
                                    const std::function<void(int)>& choose)
{
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setCurrentIndex(current);
    box->setFixedWidth(fontMetrics().horizontalAdvance('0') * 15);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        choose(index);
        emit changed();
    });
    m_grid->addLayout(labelledRow(label, box), m_row++, m_column);
    return box;
}

void OptionsEditor::addUnit(const QString& label, Value& target)
{
    std::vector<std::pair<QString, double>> units;
    for (const QString& name : lengthUnitNames)
        units.emplace_back(name, *lengthUnit(name));
    addOptional(label, target, units);
}

NumberField* OptionsEditor::addLength(const Column& column, Value& target, const QString& placeholder)
{
    auto* field = new NumberField(column);
    field->setPlaceholder(placeholder);
    field->setValue(target, Units::display(UnitSystem::Metric, 100));
    connect(field, &NumberField::edited, this, [this, &target](Value value) {
        target = value;
        emit changed();
    });
    m_grid->addWidget(field, m_row++, m_column);
    return field;
}

void OptionsEditor::startColumn()
{
    m_row = 0;
    ++m_column;
}

MeshOptionsEditor::MeshOptionsEditor(const HullSource& source, ImportOptions& options)
    : OptionsEditor(source, options)
{
    MeshHints& mesh = options.mesh;
    std::vector<std::pair<QString, FileAxis>> axes;
    for (const QString& name : fileAxisNames())
        axes.emplace_back(name, static_cast<FileAxis>(axes.size()));
    addUnit(tr("Unit"), options.table.unit);
    addOptional(tr("Forward axis"), mesh.forward, axes);
    addOptional(tr("Up axis"), mesh.up, axes);
    addOptional(tr("Mirror a half hull"), mesh.mirror, {{tr("yes"), true}, {tr("no"), false}});
    addOptional(tr("Deck an open boat"), mesh.fill, {{tr("yes"), true}, {tr("no"), false}});
    addOptional(tr("The top is"), mesh.endsAtWaterline, {{tr("a deck"), false}, {tr("the waterline"), true}});
    QComboBox* baseline =
        addChoice(tr("Baseline"), {tr("at a height"), tr("at the keel")}, mesh.baselineAtKeel ? 1 : 0,
                  [&mesh](int index) { mesh.baselineAtKeel = index == 1; });
    NumberField* height =
        addLength({"baseline", tr("Baseline height"), Quantity::Length,
                   tr("The height of the baseline in the file. Draughts and KG are measured from there")},
                  mesh.baseline, "0");
    height->setEnabled(!mesh.baselineAtKeel);
    connect(baseline, &QComboBox::activated, height, [height](int index) { height->setEnabled(index == 0); });
    addLength({"lpp", tr("Lpp"), Quantity::Length, tr("Length between perpendiculars, the aft one at x = 0")},
              options.table.lpp, tr("none"))
        ->requirePositive();

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    const std::vector<Layer>& layers = source.model.layers;
    rows->addWidget(
        wrappedLabel(!layers.empty() && layers.front().unit
                         ? tr("The file gives its unit, but not which way the ship points. Check the drawing "
                              "and the dimensions.")
                         : tr("A mesh file does not say what its unit is or which way the ship points. "
                              "Set them here until the drawing and the dimensions are right."),
                     "muted"));
    rows->addLayout(&grid());
    if (layers.size() > 1) {
        rows->addWidget(plainLabel(tr("Layers and bodies"), "title"));
        rows->addWidget(makeLayerList(), 1);
    } else {
        rows->addStretch();
    }
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 38);
}

QWidget* MeshOptionsEditor::makeLayerList()
{
    auto* list = new QListWidget;
    list->setAccessibleName(tr("Layers and bodies"));
    const Model& model = source().model;
    std::vector<bool> taken(model.layers.size());
    try {
        taken = takenLayers(model, options().mesh);
    } catch (const Error&) {
        // The command line named a layer that is not there, which the dialog says.
    }
    for (std::size_t i = 0; i < taken.size(); ++i)
        (new QListWidgetItem(model.layers[i].name, list))
            ->setCheckState(taken[i] ? Qt::Checked : Qt::Unchecked);
    connect(list, &QListWidget::itemChanged, this, [this, list] {
        QStringList numbers;
        for (int row = 0; row < list->count(); ++row)
            if (list->item(row)->checkState() == Qt::Checked)
                numbers << QString::number(row + 1);
        options().mesh.layers = numbers;
        emit changed();
    });
    return list;
}

GhsOptionsEditor::GhsOptionsEditor(const HullSource& source, ImportOptions& options)
    : OptionsEditor(source, options)
{
    addUnit(tr("Unit"), options.table.unit);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(wrappedLabel(
        tr("A GHS file should be in feet, but some programs write metres. Check the dimensions."), "muted"));
    rows->addLayout(&grid());
    rows->addStretch();
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 38);
}

} // namespace evolute
