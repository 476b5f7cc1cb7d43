#include "ui/window/new_hull_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/document/fields.h"
#include "ui/pictures/lines_canvas.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>

namespace evolute {

std::optional<Project> askForNewHull(QWidget& parent, UnitSystem system)
{
    FormDialog dialog(parent, Text::tr("New hull"),
                      Text::tr("The lines come from the type's formulas. Dimensions that you have not typed "
                               "follow the length in proportion."));
    auto* type = new QComboBox;
    for (const HullForm& form : hullForms())
        type->addItem(form.title());
    dialog.addRow(Text::tr("Type"), type);
    auto* preview = new LinesCanvas(LinesCanvas::View::Body);
    preview->setFixedSize(360, 270);
    dialog.addPreview(preview);

    std::array<Value, 4> typed;
    std::array<NumberField*, 4> fields{};
    const auto form = [&]() -> const HullForm& { return hullForms()[type->currentIndex()]; };
    const auto dimensions = [&] { return inProportion(form(), typed[0], typed[1], typed[2], typed[3]); };
    const auto refresh = [&] {
        const MainDimensions size = dimensions();
        const Units units = Units::display(system, size.length);
        const std::array values{size.length, size.breadth, size.depth, size.draft};
        for (std::size_t i = 0; i < fields.size(); ++i)
            fields[i]->setValue(values[i], units);
        try {
            const Project project = newProject(form(), size);
            preview->setPlan(
                linesPlan(Hull(project.hull, project.perpendiculars), project.hull, project.designDraft),
                units);
        } catch (const Error& error) {
            preview->setMessage(sentence(error.message()));
        }
    };
    const std::array columns = dimensionColumns(true);
    for (std::size_t i = 0; i < fields.size(); ++i) {
        fields[i] = &dialog.addField(columns[i], {}, {});
        fields[i]->requirePositive();
        QObject::connect(fields[i], &NumberField::edited, [&, i](Value value) {
            typed[i] = value;
            refresh();
        });
    }
    QObject::connect(type, &QComboBox::currentIndexChanged, refresh);
    refresh();

    std::optional<Project> project;
    dialog.run([&] {
        Project made = newProject(form(), dimensions());
        validate(made.hull.offsets);
        made.units = system;
        project = std::move(made);
    });
    return project;
}

} // namespace evolute
