#include "ui/hull/particulars_form.h"

#include "ui/document/fields.h"
#include "ui/widgets/layouts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

namespace evolute {
namespace {

QLineEdit* nameEdit(Document& document)
{
    auto* edit = new QLineEdit;
    QObject::connect(edit, &QLineEdit::editingFinished, &document, [edit, &document] {
        document.edit(Text::tr("Rename"), [&](Project& project) { project.name = edit->text(); });
    });
    QObject::connect(&document, &Document::changed, edit,
                     [edit, &document] { edit->setText(document.project().name); });
    return edit;
}

QCheckBox* openTopBox(Document& document)
{
    auto* box = new QCheckBox(Text::tr("The hull stops at the waterline"));
    box->setToolTip(Text::tr("Its flat top is no deck, so GZ is given only until the water reaches it"));
    QObject::connect(box, &QCheckBox::clicked, &document, [box, &document](bool stops) {
        document.edit(box->text(), [stops](Project& project) { project.hull.endsAtWaterline = stops; });
    });
    QObject::connect(&document, &Document::changed, box,
                     [box, &document] { box->setChecked(document.project().hull.endsAtWaterline); });
    return box;
}

/// The two fields of the perpendiculars. Both are empty while the ship has none.
std::array<NumberField*, 2> perpendicularFields(Document& document)
{
    auto* aft = new NumberField({"aft_perpendicular", Text::tr("Aft perpendicular"), Quantity::Length,
                                 Text::tr("The x of the aft perpendicular. Amidships, where draughts are "
                                          "read, is halfway between the perpendiculars")});
    auto* forward =
        new NumberField({"forward_perpendicular", Text::tr("Forward perpendicular"), Quantity::Length,
                         Text::tr("The x of the forward perpendicular. Without perpendiculars, MCT uses the "
                                  "length of the waterline")});
    for (const auto& [field, end] :
         {std::pair(aft, &Perpendiculars::aft), {forward, &Perpendiculars::forward}}) {
        const auto with = [&document, end = end](double x) {
            const Box box = boundsOf(document.project().hull);
            Perpendiculars ends = document.project().perpendiculars.value_or(Perpendiculars{
                box.min().x() <= 0 && box.center().x() > 0 ? 0 : box.min().x(), box.max().x()});
            ends.*end = x;
            if (ends.length() <= 0)
                throw Error(Text::tr("the forward perpendicular must lie forward of the aft one"));
            return ends;
        };
        field->setPlaceholder(Text::tr("none"));
        field->setCheck(with);
        bindField(*field, document, [with](Project& project, Value x) {
            project.perpendiculars = x ? std::optional(with(*x)) : std::nullopt;
        });
        QObject::connect(&document, &Document::changed, field, [field = field, end = end, &document] {
            const std::optional<Perpendiculars>& ends = document.project().perpendiculars;
            field->setValue(ends ? Value((*ends).*end) : Value(), document.units());
        });
    }
    return {aft, forward};
}

} // namespace

NumberField* designDraftField(Document& document, Results& results)
{
    auto* field =
        new NumberField({"design_draft", Text::tr("Design draught"), Quantity::Length,
                         Text::tr("Changing it also floats the ship at this draught on every page")});
    field->setCheck([&results](double draft) {
        if (results.hull())
            LoadedShip(*results.hull(), {.amount = draft, .trim = 0}, seaWaterDensity).upright();
    });
    bindField(*field, document, [](Project& project, Value draft) {
        project.designDraft = project.condition.amount = *draft;
        project.condition.given = Condition::Given::Draft;
    });
    QObject::connect(&document, &Document::changed, field, [field, &document] {
        field->setValue(document.project().designDraft, document.units());
    });
    return field;
}

ParticularsForm::ParticularsForm(Document& document, Results& results)
{
    setAccessibleName(tr("Particulars"));
    auto* surface = new QComboBox;
    surface->addItems({tr("Smooth curves"), tr("Straight lines")});
    surface->setToolTip(tr("How the offsets are joined"));
    auto* units = new QComboBox;
    units->addItems({tr("Metric"), tr("Imperial")});
    connect(surface, &QComboBox::activated, &document, [&document](int index) {
        document.edit(tr("Change surface"), [index](Project& project) {
            project.hull.offsets.surface = static_cast<SurfaceKind>(index);
        });
    });
    connect(units, &QComboBox::activated, &document, [&document](int index) {
        document.edit(tr("Change units"),
                      [index](Project& project) { project.units = static_cast<UnitSystem>(index); });
    });
    connect(&document, &Document::changed, this, [surface, units, &document] {
        surface->setCurrentIndex(static_cast<int>(document.project().hull.offsets.surface));
        surface->setEnabled(!document.project().hull.mesh);
        units->setCurrentIndex(static_cast<int>(document.project().units));
    });

    auto* left = new QVBoxLayout;
    left->addLayout(labelledRow(tr("Name"), nameEdit(document)));
    left->addLayout(labelledRow(tr("Surface"), surface));
    left->addLayout(labelledRow(tr("Units"), units));
    left->addWidget(openTopBox(document));
    left->addStretch();
    auto* right = new QVBoxLayout;
    const auto [aft, forward] = perpendicularFields(document);
    for (NumberField* field : {aft, forward, designDraftField(document, results), densityField(document)})
        right->addWidget(field);
    right->addStretch();
    auto* columns = new QHBoxLayout(this);
    columns->addLayout(left, 2);
    columns->addSpacing(30);
    columns->addLayout(right, 3);
    columns->addStretch(1);
}

} // namespace evolute
