#include "ui/hull/parts/part_form.h"

#include "core/hull/parts/part_edits.h"
#include "ui/document/record_table.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/layouts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

namespace evolute {

PartForm::PartForm(PartEditor& editor) : m_editor(editor)
{
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins(4, 2, 0, 0);
    columns->setSpacing(14);
    for (const auto fill : {&PartForm::addSettings, &PartForm::addDimensions}) {
        auto* rows = new QVBoxLayout;
        rows->setSpacing(4);
        (this->*fill)(*rows);
        rows->addStretch();
        columns->addLayout(rows, 5);
    }
    QWidget* outline = makeOutlineTable();
    QSizePolicy policy = outline->sizePolicy();
    policy.setRetainSizeWhenHidden(true); // so that the fields stay where they are
    policy.setHorizontalPolicy(QSizePolicy::Ignored);
    outline->setSizePolicy(policy);
    outline->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 24);
    columns->addWidget(outline, 4);
}

void PartForm::addSettings(QVBoxLayout& rows)
{
    using enum Part::Shape;
    rows.addWidget(choiceField(
        tr("Counts as"),
        tr("A buoyant part is watertight. A deducted one is open to the sea. One for windage only gives no "
           "buoyancy"),
        [](const Part&) { return partRoleTitles(); },
        [](const Part& part) { return static_cast<int>(part.role); },
        [](Part& part, int index) { part.role = static_cast<Part::Role>(index); }));
    rows.addWidget(tickField(tr("Mirrored"), tr("There is a second part at the same place on the other side"),
                             &Part::mirrored));
    rows.addWidget(
        tickField(tr("Within the deck edge"),
                  tr("Only what stands over the deck counts, so that the part follows the ship's side"),
                  &Part::withinDeckEdge));
    rows.addWidget(numberField(
        {"taper", tr("Taper"), Quantity::Ratio,
         tr("The size at the narrow end, or the chord at the tip, divided by the full size")},
        &Part::taper, [](Part& part, double taper) { part.taper = taper; },
        [](const Part& part) { return part.hasOutline() || part.shape == Foil; }));
    rows.addWidget(choiceField(
        tr("Narrow end"), tr("The end towards which the part tapers"),
        [](const Part& part) { return partEndTitles().mid(0, part.shape == PlanOutline ? 2 : 4); },
        [](const Part& part) { return static_cast<int>(part.narrowEnd); },
        [](Part& part, int index) { part.narrowEnd = static_cast<Part::End>(index); },
        [](const Part& part) { return part.hasOutline(); }));
    rows.addWidget(numberField(
        {"sweep", tr("Sweep"), Quantity::Length,
         tr("How far the leading edge at the tip lies aft of that at the root")},
        &Part::sweep, [](Part& part, double sweep) { part.sweep = sweep; },
        [](const Part& part) { return part.shape == Foil; }));
    rows.addWidget(choiceField(
        tr("Axis"), tr("The direction of the cylinder's axis"),
        [](const Part&) {
            return QStringList{tr("Fore and aft"), tr("Athwartships"), tr("Vertical")};
        },
        &Part::axis, [](Part& part, int axis) { part.axis = axis; },
        [](const Part& part) { return part.shape == Cylinder; }));
}

void PartForm::addDimensions(QVBoxLayout& rows)
{
    const auto side = [&](const char* key, const QString& title, const QString& meaning, Vec3 Part::*corner,
                          int axis) {
        rows.addWidget(numberField(
            {key, title, Quantity::Length, meaning}, [=](const Part& part) { return (part.*corner)[axis]; },
            [=](Part& part, double value) { part = withSideAt(part, axis, corner == &Part::high, value); }));
    };
    const QString along = tr("Forward of x = 0. An entry that passes the other end moves the whole part");
    const QString up = tr("The height above the baseline. What lies inside the hull counts only once");
    side("aft_end", tr("Aft end"), along, &Part::low, 0);
    side("forward_end", tr("Forward end"), along, &Part::high, 0);
    side("bottom", tr("Bottom"), up, &Part::low, 2);
    side("top", tr("Top"), up, &Part::high, 2);
    rows.addWidget(numberField(
        {"part_breadth", tr("Breadth"), Quantity::Length,
         tr("The greatest breadth or thickness of the part")},
        [](const Part& part) { return part.bounds().sizes().y(); },
        [](Part& part, double breadth) { part = withBreadth(part, part.bounds().center().y(), breadth); }));
    rows.addWidget(numberField(
        {"centre_y", tr("Centre y"), Quantity::Length, tr("To port of the centreline")},
        [](const Part& part) { return part.bounds().center().y(); },
        [](Part& part, double y) { part = withBreadth(part, y, part.bounds().sizes().y()); }));
}

QWidget* PartForm::makeOutlineTable()
{
    const auto recordsFor = [&editor = m_editor](int axis) {
        const auto change = [&editor](Project& project, const std::function<void(Polyline2&)>& edit) {
            Part& part = project.hull.parts[editor.chosenIndex()];
            Polyline2 outline = part.outline;
            edit(outline);
            const Part changed = withOutline(part, outline);
            validate(changed);
            part = changed;
        };
        Records records;
        records.count = [&editor](const Project& project) {
            return editor.chosen() ? static_cast<int>(project.hull.parts[editor.chosenIndex()].outline.size())
                                   : 0;
        };
        records.insert = [change](Project& project, int row) {
            change(project, [row](Polyline2& outline) { insertCorner(outline, row); });
        };
        records.remove = [change](Project& project, int row) {
            change(project, [row](Polyline2& outline) { outline.erase(outline.begin() + row); });
        };
        for (const int i : {0, 1})
            records.fields.push_back(
                {{i == 0 ? "x" : "across", QString(QChar('x' + i * axis)), Quantity::Length,
                  tr("The corners of the outline, in order")},
                 Records::Field::Kind::Number,
                 [&editor, i, count = records.count](const Project& project, int row) {
                     return row < count(project)
                                ? QVariant(project.hull.parts[editor.chosenIndex()].outline[row][i])
                                : QVariant();
                 },
                 [change, i](Project& project, int row, const QVariant& value) {
                     change(project, [&](Polyline2& outline) { outline[row][i] = value.toDouble(); });
                 }});
        return records;
    };
    auto* table = new RecordTable(m_editor.document(), tr("Outline"), recordsFor(1));
    connect(&m_editor, &PartEditor::changed, table,
            [this, table, recordsFor, shown = std::pair(-1, 1)]() mutable {
                const Part* part = m_editor.chosen();
                table->setVisible(part && part->hasOutline());
                if (const std::pair now(m_editor.chosenIndex(), part ? part->outlineAxis() : 1);
                    std::exchange(shown, now) != now)
                    table->model().setRecords(recordsFor(now.second));
            });
    return table;
}

QWidget* PartForm::numberField(const Column& column, const Getter<double>& get, const Setter<double>& set,
                               Applies applies)
{
    auto* field = new NumberField(column);
    field->setUnitRoom("m");
    field->setCheck([this, set](double value) {
        if (!m_editor.chosen())
            return;
        Part trial = *m_editor.chosen();
        set(trial, value);
        validate(trial);
    });
    connect(field, &NumberField::edited, this,
            [this, set, title = column.title](Value value, Gesture gesture) {
                m_editor.edit(
                    tr("Change %1").arg(title), [&](Part& part) { set(part, *value); }, gesture);
            });
    return following(field, applies, [this, field, get](const Part& part) {
        field->setValue(get(part), m_editor.document().units());
    });
}

QWidget* PartForm::choiceField(const QString& title, const QString& meaning, const Getter<QStringList>& names,
                               const Getter<int>& get, const Setter<int>& set, Applies applies)
{
    auto* box = new QComboBox;
    box->setToolTip(meaning);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(box, &QComboBox::activated, this, [this, set, title](int index) {
        m_editor.edit(tr("Change %1").arg(title), [&](Part& part) { set(part, index); });
    });
    return following(labelled(title, box), applies, [box, names, get](const Part& part) {
        setItems(*box, names(part));
        box->setCurrentIndex(get(part));
    });
}

QWidget* PartForm::tickField(const QString& title, const QString& meaning, bool Part::*flag)
{
    auto* box = new QCheckBox(title);
    box->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    box->setToolTip(meaning);
    connect(box, &QCheckBox::clicked, this, [this, flag, title](bool ticked) {
        m_editor.edit(tr("Change %1").arg(title), [&](Part& part) { part.*flag = ticked; });
    });
    return following(box, nullptr, [box, flag](const Part& part) { box->setChecked(part.*flag); });
}

QWidget* PartForm::following(QWidget* widget, Applies applies, const std::function<void(const Part&)>& show)
{
    connect(&m_editor, &PartEditor::changed, widget, [this, widget, applies, show] {
        const Part* part = m_editor.chosen();
        widget->setVisible(part && (!applies || applies(*part)));
        if (part)
            show(*part);
    });
    return widget;
}

} // namespace evolute
