#include "ui/digitizer/trace_fields.h"

#include "core/digitizer/scan_edits.h"
#include "ui/digitizer/scan_products.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/layouts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>

namespace evolute {

TraceFields::TraceFields(ScanEditor& editor) : m_editor(editor), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(10);
    m_grid->setColumnStretch(0, 1);
    m_grid->setColumnStretch(1, 1);
    connect(&editor, &ScanEditor::changed, this, &TraceFields::refresh);
    addStabilityFields();
    addStationFields();
    addBookletFields();
}

std::pair<double, double> TraceFields::areaHeels() const
{
    return {*m_from->value(), *m_to->value()};
}

void TraceFields::add(QWidget* widget, std::vector<Kind> kinds, bool isWide)
{
    widget->setParent(this);
    widget->hide();
    if (auto* field = qobject_cast<NumberField*>(widget))
        field->setUnitRoom("m");
    m_parts.push_back({widget, std::move(kinds), isWide});
}

NumberField* TraceFields::traceField(const Column& column, const QString& placeholder,
                                     const std::function<Value(const Trace&)>& get,
                                     const std::function<void(Scan&, Trace&, Value)>& set)
{
    auto* field = new NumberField(column);
    field->setPlaceholder(placeholder);
    connect(field, &NumberField::edited, this, [this, set, title = column.title](Value value) {
        if (m_editor.trace())
            m_editor.edit(tr("Change %1").arg(title),
                          [&](Scan& scan) { set(scan, scan.traces[m_editor.traceIndex()], value); });
    });
    connect(&m_editor, &ScanEditor::changed, field, [this, field, get] {
        field->setEnabled(m_editor.trace());
        field->setValue(m_editor.trace() ? get(*m_editor.trace()) : Value(), m_editor.document().units());
    });
    return field;
}

NumberField* TraceFields::traceField(const Column& column, const QString& placeholder, Value Trace::*member)
{
    return traceField(column, placeholder, std::mem_fn(member),
                      [member](Scan&, Trace& trace, Value value) { trace.*member = value; });
}

QPushButton* TraceFields::button(const QString& text, const QString& tip, const std::function<void()>& run)
{
    auto* made = new QPushButton(text);
    made->setToolTip(tip);
    connect(made, &QPushButton::clicked, this, run);
    connect(&m_editor, &ScanEditor::changed, made,
            [this, made] { made->setEnabled(m_editor.scan() && !m_editor.scan()->traces.empty()); });
    return made;
}

void TraceFields::addStabilityFields()
{
    using enum Quantity;
    const std::vector kinds{Kind::StabilityCurve};
    const QString between = tr("The area between these two heels is given below");
    m_from = new NumberField({"from", tr("Area from"), Angle, between});
    m_to = new NumberField({"to", tr("to"), Angle, between});
    m_from->setValue(0.0, {});
    m_to->setValue(30 * degree, {});
    for (NumberField* field : {m_from, m_to}) {
        connect(field, &NumberField::edited, this, &TraceFields::areaHeelsChanged);
        connect(&m_editor, &ScanEditor::changed, field,
                [this, field] { field->setValue(field->value(), m_editor.document().units()); });
        add(field, kinds);
    }
    add(traceField({"gm", tr("GM"), Length,
                    tr("Type GM if you know it. Otherwise it comes from the picked tangent, or is estimated "
                       "from the initial slope")},
                   tr("auto"), &Trace::gm),
        kinds);
    add(traceField({"drawn_kg", tr("Drawn for KG"), Length,
                    tr("The KG that the curve was drawn for. With it, the Stability page can change KG")},
                   tr("none"), &Trace::kg),
        kinds);
    for (QPushButton* one :
         {button(tr("Pick GM on the tangent"), {}, [this] { m_editor.setTool(ScanEditor::Tool::Tangent); }),
          button(tr("Show on the Stability page"), {},
                 [this] { m_editor.document().showTrace(m_editor.scanIndex(), m_editor.traceIndex()); })}) {
        connect(&m_editor, &ScanEditor::changed, one, [this, one] { one->setEnabled(m_editor.trace()); });
        add(one, kinds);
    }
}

void TraceFields::addStationFields()
{
    using enum Quantity;
    auto* spacing = new NumberField(
        {"spacing", tr("Station spacing"), Length,
         tr("The distance from one whole station number to the next. Station 0 is at x = 0")});
    spacing->setPlaceholder(tr("needed"));
    spacing->requirePositive();
    connect(spacing, &NumberField::edited, this, [this](Value value) {
        m_editor.edit(tr("Change the station spacing"), [value](Scan& scan) {
            scan.stationSpacing = value;
            placeStations(scan);
        });
    });
    add(spacing, {Kind::Station});
    add(traceField({"number", tr("Number"), Plain,
                    tr("The next station that you trace continues the steps between the last two")},
                   tr("none"), std::mem_fn(&Trace::number),
                   [](Scan& scan, Trace& trace, Value number) {
                       trace.number = number;
                       trace.name = number ? tr("Station %1").arg(figure(*number)) : trace.name;
                       placeStations(scan);
                   }),
        {Kind::Station});
    add(traceField({"position", tr("Position x"), Length,
                    tr("The position of this station, forward of the aft perpendicular. You can type a unit "
                       "with it, as in 12 ft")},
                   tr("needed"), std::mem_fn(&Trace::position),
                   [](Scan&, Trace& trace, Value x) {
                       trace.position = x;
                       trace.number.reset();
                   }),
        {Kind::Station});
    add(traceField({"aft_perpendicular", tr("Aft perpendicular at x"), Length,
                    tr("Where station 0 is on the x axis of this drawing")},
                   "0", &Trace::position),
        {Kind::Profile}, true);
    add(button(tr("Make the hull"),
               tr("Replace the project's hull by one through the traced stations and profile"),
               [this] { makeTracedHull(m_editor); }),
        {Kind::Station, Kind::Profile});
    auto* shown = new QCheckBox(tr("Draw the project's hull over the scan"));
    connect(shown, &QCheckBox::clicked, &m_editor, &ScanEditor::setShowsHull);
    add(shown, {Kind::Station, Kind::Profile}, true);
    connect(&m_editor, &ScanEditor::changed, this, [this, spacing, shown] {
        spacing->setValue(m_editor.scan() ? m_editor.scan()->stationSpacing : Value(),
                          m_editor.document().units());
        shown->setEnabled(m_editor.document().project().hasHull());
        shown->setChecked(m_editor.showsHull());
    });
}

void TraceFields::addBookletFields()
{
    using enum Quantity;
    NumberField* heel =
        traceField({"curve_heel", tr("Heel"), Angle, tr("The heel that this cross curve is for")},
                   tr("needed"), std::mem_fn(&Trace::heel), [](Scan&, Trace& trace, Value value) {
                       trace.heel = value;
                       trace.name = value ? figure(*value / degree) + u'°' : trace.name;
                   });
    heel->requirePositive();
    connect(&m_editor, &ScanEditor::traceAdded, heel, [heel] {
        if (heel->isVisible())
            heel->setFocus();
    });
    add(heel, {Kind::CrossCurve});
    auto* kg =
        new NumberField({"sheet_kg", tr("Drawn for KG"), Length,
                         tr("The assumed KG for which these curves give GZ. It is 0 for curves of KN")});
    connect(kg, &NumberField::edited, this, [this](Value value) {
        m_editor.edit(tr("Change the curve's KG"), [value](Scan& scan) { scan.kg = *value; });
    });
    add(kg, {Kind::CrossCurve});

    auto* shows = new QComboBox;
    shows->addItems({tr("Displacement"), tr("KM"), tr("Another quantity")});
    connect(shows, &QComboBox::activated, this, [this, shows](int index) {
        m_editor.editTrace(tr("Change what the curve shows"), [&](Trace& trace) {
            trace.shows = static_cast<Trace::Shows>(index);
            trace.name = trace.shows == Trace::Shows::Other ? trace.name : shows->currentText();
        });
    });
    add(labelled(tr("Shows"), shows), {Kind::Hydrostatic}, true);
    const QString rule = tr("This curve's own scale. Its value is “Value there” at “At x”, and grows by "
                            "“Scale” for each unit of x");
    for (const auto& [key, title, member] : {std::tuple("scale", tr("Scale"), &Trace::Scale::factor),
                                             {"scale_at", tr("At x"), &Trace::Scale::at},
                                             {"scale_value", tr("Value there"), &Trace::Scale::value}}) {
        NumberField* field = traceField(
            {key, title, Plain, rule}, {},
            [member = member](const Trace& trace) { return trace.scale.*member; },
            [member = member](Scan&, Trace& trace, Value value) { trace.scale.*member = *value; });
        if (member == &Trace::Scale::factor)
            field->setCheck([](double factor) {
                if (factor == 0)
                    throw Error(tr("it cannot be zero"));
            });
        add(field, {Kind::Hydrostatic});
        if (member == &Trace::Scale::factor) {
            NumberField* step =
                traceField({"step", tr("Step"), Plain, tr("The step between the rows of the table")},
                           tr("auto"), &Trace::step);
            step->requirePositive();
            add(step, {Kind::Hydrostatic, Kind::Function});
        }
    }

    auto* unit = new QComboBox;
    unit->addItems(massUnitSymbols());
    connect(unit, &QComboBox::activated, this, [this](int index) {
        m_editor.edit(tr("Change unit of the drawing"),
                      [index](Scan& scan) { scan.massUnit = static_cast<Scan::MassUnit>(index); });
    });
    add(labelled(tr("Displacement in"), unit), {Kind::CrossCurve, Kind::Hydrostatic});
    add(button(tr("Make the ship"),
               tr("Make a table of KN from the cross curves on all images, with the draughts and KM of any "
                  "hydrostatic curves"),
               [this] { makeTracedShip(m_editor); }),
        {Kind::CrossCurve, Kind::Hydrostatic});
    connect(&m_editor, &ScanEditor::changed, this, [this, kg, shows, unit] {
        if (!m_editor.scan())
            return;
        kg->setValue(m_editor.scan()->kg, m_editor.document().units());
        unit->setCurrentIndex(static_cast<int>(m_editor.scan()->massUnit));
        shows->setEnabled(m_editor.trace());
        shows->setCurrentIndex(m_editor.trace() ? static_cast<int>(m_editor.trace()->shows) : -1);
    });
}

void TraceFields::refresh()
{
    if (std::exchange(m_arrangedFor, m_editor.kind()) == m_editor.kind())
        return;
    int place = 0;
    for (const Part& part : m_parts) {
        m_grid->removeWidget(part.widget);
        const bool isWanted = std::ranges::count(part.kinds, m_editor.kind()) > 0;
        if (isWanted) {
            place += part.isWide ? place % 2 : 0;
            m_grid->addWidget(part.widget, place / 2, place % 2, 1, part.isWide ? 2 : 1, Qt::AlignTop);
            place += part.isWide ? 2 : 1;
        }
        part.widget->setVisible(isWanted);
    }
}

} // namespace evolute
