#include "ui/document/fields.h"

#include "core/base/error.h"
#include "core/hydrostatics/flotation.h"

namespace evolute {

void bindField(NumberField& field, Document& document, const std::function<void(Project&, Value)>& store)
{
    QObject::connect(&field, &NumberField::edited, &document,
                     [&field, &document, store](Value value, Gesture gesture) {
                         document.edit(
                             Text::tr("Change %1").arg(field.accessibleName()),
                             [&](Project& project) { store(project, value); }, gesture);
                     });
}

NumberField* densityField(Document& document)
{
    auto* field =
        new NumberField({"density", Text::tr("Density"), Quantity::Density,
                         Text::tr("The density of the water: 1.025 t/m³ at sea, 1.000 t/m³ in fresh water")});
    field->setCheck(checkDensity);
    bindField(*field, document, [](Project& project, Value value) { project.density = *value; });
    QObject::connect(&document, &Document::changed, field,
                     [field, &document] { field->setValue(document.project().density, document.units()); });
    return field;
}

QString trimWords(double trim)
{
    if (std::abs(trim) < 0.005 * degree)
        return Text::tr("level keel");
    return trim > 0 ? Text::tr("by the head") : Text::tr("by the stern");
}

std::array<Column, 4> dimensionColumns(bool hasPerpendiculars)
{
    return {
        {{"length", hasPerpendiculars ? Text::tr("Length, Lpp") : Text::tr("Length overall"),
          Quantity::Length,
          hasPerpendiculars ? Text::tr("Length between perpendiculars")
                            : Text::tr("The length from end to end, since the hull has no perpendiculars")},
         {"breadth", Text::tr("Breadth"), Quantity::Length, Text::tr("The maximum breadth")},
         {"depth", Text::tr("Depth"), Quantity::Length,
          Text::tr("The height of the deck edge amidships above the baseline")},
         {"draft", Text::tr("Draught"), Quantity::Length,
          Text::tr("The height of the design waterline above the baseline")}}};
}

} // namespace evolute
