#pragma once

#include "ui/document/document.h"
#include "ui/widgets/fields/number_field.h"

namespace evolute {

/// Makes a field's edits into edits of the document, named after the field.
void bindField(NumberField& field, Document& document, const std::function<void(Project&, Value)>& store);

/// A field that shows and edits the Value that `place` picks from a project, whether that is const or not.
template <typename Place>
NumberField* projectField(Document& document, const Column& column, Place place,
                          void (*check)(double) = nullptr, const QString& placeholder = "–")
{
    auto* field = new NumberField(column);
    field->setPlaceholder(placeholder);
    field->setCheck(check);
    bindField(*field, document, [place](Project& project, Value value) { place(project) = value; });
    QObject::connect(&document, &Document::changed, field, [field, &document, place] {
        field->setValue(place(document.project()), document.units());
    });
    return field;
}

/// A field that shows and edits the water's density.
NumberField* densityField(Document& document);

/// "by the head" or "by the stern", since programs differ in the sign of trim.
QString trimWords(double trim);

/// Length, breadth, depth and draught, as MainDimensions means them.
std::array<Column, 4> dimensionColumns(bool hasPerpendiculars);

} // namespace evolute
