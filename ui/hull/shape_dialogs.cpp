#include "ui/hull/shape_dialogs.h"

#include "core/hull/fairing.h"
#include "core/hull/mesh_stations.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/hydrostatics/lackenby.h"
#include "core/numerics/steps.h"
#include "core/project/resizing.h"
#include "ui/document/fields.h"
#include "ui/document/records.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace evolute {
namespace {

/// Halfway from one of the values to the next, or to the one before if it is the last.
double halfwayFrom(const std::vector<double>& values, int index)
{
    if (values.size() < 2)
        return values.empty() ? 0 : values[0] + 1;
    const std::size_t first = std::min<std::size_t>(index, values.size() - 2);
    return roundToDigits((values[first] + values[first + 1]) / 2, 12);
}

Column heightColumn()
{
    return {"height", Text::tr("Height"), Quantity::Length, Text::tr("The height above the baseline")};
}

} // namespace

void askToInsertStation(QWidget& parent, OffsetEditor& editor, int station)
{
    std::vector<double> positions;
    for (const Station& other : editor.offsets().stations)
        positions.push_back(other.x);
    FormDialog dialog(
        parent, Text::tr("Insert station"),
        Text::tr(
            "The new station takes the hull's present shape. Beyond either end it copies the end station."));
    const NumberField& x = dialog.addField(
        {"x", Text::tr("Position x"), Quantity::Length, Text::tr("Forward of x = 0; negative aft of it")},
        halfwayFrom(positions, station), editor.units());
    dialog.run([&] {
        int index = 0;
        editor.edit(dialog.windowTitle(),
                    [&](Offsets& offsets) { index = static_cast<int>(insertStation(offsets, *x.value())); });
        editor.select({{index, 0}}, index);
    });
}

void askToInsertWaterline(QWidget& parent, OffsetEditor& editor, int waterline)
{
    FormDialog dialog(
        parent, Text::tr("Insert waterline"),
        Text::tr("Each station that reaches this height gets an offset there, on its present curve."));
    const NumberField& z =
        dialog.addField(heightColumn(), halfwayFrom(editor.offsets().waterlines, waterline), editor.units());
    dialog.run([&] {
        editor.edit(dialog.windowTitle(), [&](Offsets& offsets) { insertWaterline(offsets, *z.value()); });
    });
}

void askToMoveWaterline(QWidget& parent, OffsetEditor& editor, int waterline)
{
    FormDialog dialog(parent, Text::tr("Change waterline height"),
                      Text::tr("Its offsets move up or down with it, so the hull changes shape."));
    const NumberField& z =
        dialog.addField(heightColumn(), editor.offsets().waterlines[waterline], editor.units());
    dialog.run([&] {
        editor.edit(dialog.windowTitle(),
                    [&](Offsets& offsets) { moveWaterline(offsets, waterline, *z.value()); });
    });
}

void askToFair(QWidget& parent, OffsetEditor& editor)
{
    const Units& units = editor.units();
    FormDialog dialog(
        parent, Text::tr("Fair"),
        Text::tr("Smooths the offsets round the stations and along the hull. Knuckles stay sharp."));
    enum Scope { Selection, OneStation, Whole };
    auto* scope = new QComboBox;
    if (!editor.selected().empty())
        scope->addItem(Text::tr("%n selected points", nullptr, static_cast<int>(editor.selected().size())),
                       Selection);
    scope->addItem(Text::tr("The whole hull"), Whole);
    scope->addItem(Text::tr("Station %1").arg(editor.station()), OneStation);
    const double usual = units.fromShown(
        Quantity::Length,
        roundStep(units.toShown(Quantity::Length, boundsOf(editor.offsets()).max().y() / 250)));
    NumberField& tolerance = dialog.addField(
        {"tolerance", Text::tr("Tolerance"), Quantity::Length, Text::tr("No point moves further than this")},
        usual, units);
    tolerance.requirePositive();
    dialog.addRow(Text::tr("Points"), scope);
    auto* keeps = new QCheckBox(Text::tr("Keep the displacement at the design draught"));
    keeps->setChecked(editor.tools().locks.held.front());
    dialog.add(keeps);
    dialog.run([&] {
        const int chosen = scope->currentData().toInt();
        std::set<PointRef> points = chosen == Selection ? editor.selected() : std::set<PointRef>();
        for (int i = 0; chosen != Selection && i < std::ssize(editor.offsets().stations); ++i)
            for (int k = 0; (chosen == Whole || i == editor.station()) &&
                            k < std::ssize(editor.offsets().stations[i].points);
                 ++k)
                points.insert({i, k});
        double greatest = 0;
        editor.edit(dialog.windowTitle(), [&](Offsets& offsets) {
            greatest = keeps->isChecked()
                           ? fairKeepingVolume(offsets, points, *tolerance.value(), editor.designDraft())
                           : fair(offsets, points, *tolerance.value());
        });
        emit editor.noted(Text::tr("The largest move was %1.").arg(units.text(Quantity::Length, greatest)),
                          false);
    });
}

void askToMovePoints(QWidget& parent, OffsetEditor& editor)
{
    if (editor.selected().empty())
        return;
    const PointRef first = *editor.selected().begin();
    const Vec2 from = editor.point(first).position();
    FormDialog dialog(
        parent, Text::tr("Move the points"),
        Text::tr("Type the new place of point %1 on station %2. Other selected points move as far, and a "
                 "soft drag takes the neighbours along.")
            .arg(first.point + 1)
            .arg(first.station));
    NumberField& y = dialog.addField({"half_breadth", Text::tr("Half-breadth"), Quantity::Length}, from.x(),
                                     editor.units());
    y.setCheck(checkNotNegative);
    const NumberField& z = dialog.addField(heightColumn(), from.y(), editor.units());
    dialog.run([&] {
        const Vec2 by = Vec2(*y.value(), *z.value()) - from;
        const bool leavesWaterline = by.y() != 0 && waterlineAt(editor.offsets(), from.y());
        editor.beginDrag(dialog.windowTitle());
        editor.dragBy(by, leavesWaterline || (from.x() == 0 && by.x() != 0), 1e-9);
        editor.endDrag();
    });
}

void askToScale(QWidget& parent, Document& document, const Hull& hull)
{
    const MainDimensions now = mainDimensions(document.project(), hull);
    FormDialog dialog(parent, Text::tr("Scale"),
                      Text::tr("Stretches the hull along each axis. The draught, the tanks and the positions "
                               "of the weights follow in proportion."));
    const std::array columns = dimensionColumns(hull.perpendiculars().has_value());
    const Vec3 present(now.length, now.breadth, now.depth);
    std::array<NumberField*, 3> fields{};
    for (int axis = 0; axis < 3; ++axis) {
        fields[axis] = &dialog.addField(columns[axis], present[axis], document.units());
        fields[axis]->requirePositive();
    }
    auto* masses = new QCheckBox(Text::tr("Scale the masses too"));
    masses->setToolTip(
        Text::tr("Multiplies the lightship, the weights and a typed displacement by the change in volume"));
    dialog.add(masses);
    masses->setVisible(hasTypedMasses(document.project()));
    dialog.run([&] {
        const Vec3 wanted(*fields[0]->value(), *fields[1]->value(), *fields[2]->value());
        document.edit(dialog.windowTitle(), [&](Project& project) {
            stretch(project, wanted.cwiseQuotient(present),
                    masses->isChecked() ? Masses::Scaled : Masses::Kept);
        });
    });
}

void askForFullness(QWidget& parent, Document& document, const Hull& hull)
{
    const double draft = document.project().designDraft;
    const Hydrostatics now = hydrostaticsAt(hull, hull.waterplane(draft), document.project().density);
    FormDialog dialog(parent, Text::tr("Shift Cp and LCB"),
                      Text::tr("Moves the stations fore and aft, by Lackenby's method, to meet these targets "
                               "at the design draught of %1. The ends and the largest section do not move.")
                          .arg(document.units().text(Quantity::Length, draft)));
    const NumberField& cp =
        dialog.addField(hydrostaticColumn(&Hydrostatics::cp), now.cp.value_or(0), document.units());
    const NumberField& lcb =
        dialog.addField(hydrostaticColumn(&Hydrostatics::lcb), now.lcb.value_or(0), document.units());
    dialog.run([&] {
        document.edit(dialog.windowTitle(), [&](Project& project) {
            project.hull =
                withFullness(project.hull, project.perpendiculars, draft, *cp.value(), *lcb.value());
        });
    });
}

void askToCut(QWidget& parent, Document& document, const Hull& hull, OffsetEditor& editor)
{
    FormDialog dialog(parent, Text::tr("Cut into stations"),
                      Text::tr("Replaces the mesh by a table of offsets. Stations are set closest where the "
                               "hull changes fastest. Undo brings the mesh back."));
    auto* count = new QSpinBox;
    count->setRange(4, 200);
    count->setValue(41);
    dialog.addRow(Text::tr("Maximum number of stations"), count);
    dialog.run([&] {
        const Offsets offsets = cutIntoStations(hull.bare(), count->value(), SurfaceKind::Smooth);
        const QString change = volumeChange(hull.bare(), offsets, document.project().designDraft);
        document.edit(dialog.windowTitle(), [&](Project& project) {
            project.hull.offsets = offsets;
            project.hull.mesh.reset();
            project.hull.shares.clear();
        });
        emit editor.noted(sentence(change), false);
    });
}

} // namespace evolute
