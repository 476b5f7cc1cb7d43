#include "ui/sailing/boat_controls.h"

#include "core/io/sheet/table_file.h"
#include "core/io/tables/polar_file.h"
#include "core/numerics/steps.h"
#include "ui/document/records.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/text_field.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QRegularExpression>
#include <QToolButton>

namespace evolute {
namespace {

/// The boat as she sails: on a ship, some of her figures are the ship's.
const Sailboat& boatOnShow(const PolarStudy& study)
{
    return study.model() ? study.model()->boat() : study.sailing().boat;
}

/// A field for one number of the boat. `place` picks that from a boat, whether she is const or not.
template <typename Place>
NumberField* boatField(PolarStudy& study, NumberField* field, bool isSigned, bool comesFromShip, Place place)
{
    field->setUnitRoom("t/m³");
    field->setCheck(isSigned ? nullptr : checkPositive);
    QObject::connect(field, &NumberField::edited, &study,
                     [&study, field, place](Value value, Gesture gesture) {
                         study.edit(
                             Text::tr("Change %1").arg(field->accessibleName()),
                             [&](Sailing& sailing) { place(sailing.boat) = *value; }, gesture);
                     });
    QObject::connect(&study, &PolarStudy::modelChanged, field, [&study, field, place, comesFromShip] {
        const Sailing& sailing = study.sailing();
        const bool isShips =
            sailing.onShip && (comesFromShip || place(boatOnShow(study)) != place(sailing.boat));
        field->setValue(isShips && !study.model() ? Value() : place(boatOnShow(study)), study.units());
        field->setEnabled(!sailing.table && !isShips);
    });
    return field;
}

std::vector<double> typedWinds(const QString& text, const Units& units)
{
    // A comma between digits is a decimal mark only where that is the custom.
    const QRegularExpression separator(QLocale().decimalPoint() == "," ? R"(,?\s+|;)" : R"([\s,;]+)");
    std::vector<double> winds;
    for (const QString& part :
         QString(text).remove(units.symbol(Quantity::Speed)).split(separator, Qt::SkipEmptyParts))
        winds.push_back(parseTyped(part, Quantity::Speed, units));
    std::ranges::sort(winds);
    winds.erase(std::unique(winds.begin(), winds.end()), winds.end());
    if (winds.empty() || winds.size() > 8 || winds.front() <= 0 || winds.back() > 100)
        throw Error(Text::tr("give one to eight winds, above zero and up to 100 m/s"));
    return winds;
}

} // namespace

BoatControls::BoatControls(PolarStudy& study) : m_study(study), m_saver(tr("Making the polar file"), this)
{
    addChoiceOfBoat();
    addWinds();
    addLayers();
    addFigures();
}

void BoatControls::addChoiceOfBoat()
{
    auto* presets = new QMenu(this);
    presets->addAction(tr("Small boat, 7 kg"), this, [this] { usePreset({}); });
    presets->addAction(tr("Prototype, 25 kg"), this, [this] { usePreset(prototypeBoat()); });
    auto* files = new QMenu(this);
    files->addAction(tr("Open a polar…"), this, [this] {
        openOne(*this, tr("Open a polar"), {tr("Polars (*.pol *.csv *.txt *.xlsx)"), tr("All files (*)")},
                [this](const QString& path, Warnings& warnings) { openPolar(path, warnings); });
    });
    files->addAction(tr("Save the polar as…"), this, &BoatControls::savePolarAs);
    QAction* back = files->addAction(tr("Back to the wing-sailed boat"), this, [this] {
        m_study.edit(tr("Close the polar file"), [](Sailing& sailing) {
            sailing.table.reset();
            sailing.tableName.clear();
        });
    });
    QLabel* name = wrappedLabel({}, "heading");
    auto* onShip = new QCheckBox(tr("Use this project's hull"));
    onShip->setToolTip(tr("Takes the mass, hull and GZ curve from the ship, and follows them as they change. "
                          "The rig is first scaled to suit"));
    connect(onShip, &QCheckBox::clicked, this, &BoatControls::putOnShip);
    add(name);
    add(inRow({menuButton(tr("Preset"), presets), menuButton(tr("Polar file"), files)}));
    add(onShip);
    connect(&m_study, &PolarStudy::modelChanged, this, [=, this] {
        const Sailing& sailing = m_study.sailing();
        name->setText(m_study.name());
        back->setEnabled(sailing.table.has_value());
        onShip->setChecked(sailing.onShip);
        onShip->setEnabled(!sailing.table && (sailing.onShip || m_study.results().stability()));
    });
}

void BoatControls::usePreset(const Sailboat& preset)
{
    const double mass = boatOnShow(m_study).mass;
    m_study.edit(tr("Choose a preset"), [&](Sailing& sailing) {
        const double heelLimit = sailing.boat.heelLimit;
        sailing.boat = sailing.onShip ? scaledToMass(preset, mass) : preset;
        sailing.boat.heelLimit = heelLimit;
        sailing.table.reset();
        sailing.tableName.clear();
    });
}

void BoatControls::putOnShip(bool on)
{
    const std::shared_ptr<const HullStability> ship = m_study.results().stability();
    const Sailboat shown = boatOnShow(m_study);
    m_study.edit(on ? tr("Sail the project's hull") : tr("Stop following the hull"), [&](Sailing& sailing) {
        sailing.onShip = on;
        sailing.boat = shown;
        // A rig that was made for about this mass is the user's own, and stays as it is.
        if (on && ship && std::abs(std::log2(ship->ship().displacement() / shown.mass)) > 1)
            sailing.boat = scaledToMass(shown, ship->ship().displacement());
    });
}

void BoatControls::openPolar(const QString& path, Warnings& warnings)
{
    const SpeedPolar table = readTable(path, {}, warnings, readPolar);
    m_study.edit(tr("Open a polar"), [&](Sailing& sailing) {
        sailing.table = table;
        sailing.tableName = QFileInfo(path).completeBaseName();
        if (sailing.winds.back() > table.rows.back().wind)
            sailing.winds = evenValues(table.rows.back().wind / 4, table.rows.back().wind, 3);
    });
}

void BoatControls::savePolarAs()
{
    const auto save = [this](const SpeedPolar& polar) {
        saveAs(*this, tr("Save the polar"), tr("polar"),
               {tr("OpenCPN (*.pol)"), tr("qtVlm (*.csv)"), tr("Expedition (*.txt)")},
               [&](const QString& path) { savePolar(polar, path); });
    };
    const auto fail = [this](const QString& problem) { showProblem(*this, tr("Save the polar"), problem); };
    if (m_study.sailing().table)
        save(SpeedPolar(*m_study.sailing().table));
    else if (m_study.model())
        m_saver.request([model = m_study.model()](
                            const Cancellation& cancellation) { return speedPolarOf(*model, cancellation); },
                        save, fail);
    else
        fail(m_study.problem());
}

void BoatControls::addWinds()
{
    auto* winds = new TextField(
        tr("Winds"), tr("The true winds to draw, with spaces between them"), [this](const QString& text) {
            m_study.edit(tr("Change the winds"),
                         [&](Sailing& sailing) { sailing.winds = typedWinds(text, m_study.units()); });
        });
    auto* wind = new QComboBox;
    auto* course = new ValueSlider(steadyStateColumns()[1]);
    course->setRange(-pi, pi);
    course->setCheck([](double angle) {
        if (std::abs(angle) > pi + 1e-9)
            throw Error(tr("a course is from −180° to 180°"));
    });
    addHeading(tr("Wind and course"));
    add(winds);
    add(tr("Selected wind"), wind);
    add(course);
    connect(wind, &QComboBox::activated, this, [this](int index) { m_study.pick(index, m_study.course()); });
    connect(course, &NumberField::edited, this,
            [this](Value angle) { m_study.pick(m_study.windIndex(), *angle); });
    const auto show = [=, this] {
        const Units units = m_study.units();
        QStringList numbers;
        QStringList names;
        for (const double speed : m_study.sailing().winds) {
            numbers << QLocale().toString(units.toShown(Quantity::Speed, speed), 'g', 3);
            names << numbers.back() + ' ' + units.symbol(Quantity::Speed);
        }
        winds->setText(numbers.join(' ') + ' ' + units.symbol(Quantity::Speed));
        setItems(*wind, names);
        wind->setCurrentIndex(m_study.windIndex());
        course->setValue(m_study.course(), units);
    };
    connect(&m_study, &PolarStudy::modelChanged, this, show);
    connect(&m_study, &PolarStudy::pickChanged, this, show);
}

void BoatControls::addLayers()
{
    auto* limit = new ValueSlider(sailboatFields().back().column);
    limit->setRange(degree, 60 * degree);
    add(boatField(
        m_study, limit, false, false, [](auto& boat) -> auto& { return boat.heelLimit; }));
    auto* unlimited = new QCheckBox(tr("Compare with no heel limit"));
    auto* swept = new QCheckBox(tr("Show all steady states"));
    unlimited->setToolTip(tr("The polar in the selected wind, if the boat may heel until it capsizes"));
    swept->setToolTip(tr("The states in the selected wind, with sail and tail at every 2°. Those in grey "
                         "heel beyond the limit"));
    for (QCheckBox* box : {unlimited, swept}) {
        add(box);
        connect(box, &QCheckBox::toggled, this,
                [=, this] { m_study.wantLayers(unlimited->isChecked(), swept->isChecked()); });
        connect(&m_study, &PolarStudy::modelChanged, box,
                [this, box] { box->setEnabled(!m_study.sailing().table); });
    }
}

void BoatControls::addFigures()
{
    auto* foil = new QComboBox;
    foil->addItems({tr("Sinusoidal"), tr("NACA 0015")});
    auto* drag = new QComboBox;
    drag->addItems({tr("Cubic"), tr("Delft")});
    connect(foil, &QComboBox::activated, this, [this](int index) {
        m_study.edit(tr("Change the foils"),
                     [index](Sailing& sailing) { sailing.boat.foil = static_cast<FoilModel>(index); });
    });
    connect(drag, &QComboBox::activated, this, [this](int index) {
        m_study.edit(tr("Change the resistance"),
                     [index](Sailing& sailing) { sailing.boat.drag = static_cast<Sailboat::Drag>(index); });
    });

    QList<QWidget*> rig{labelled(tr("Foils"), foil)};
    QList<QWidget*> hull;
    NumberField* cubic = nullptr;
    for (const BoatField<Sailboat>& one : sailboatFields()) {
        if (one.member == &Sailboat::heelLimit)
            continue;
        const bool isHulls = one.member == &Sailboat::mass || !hull.isEmpty();
        NumberField* field = boatField(
            m_study, new NumberField(one.column), one.isSigned,
            isHulls, [member = one.member](auto& boat) -> auto& { return boat.*member; });
        if (one.member == &Sailboat::cubicDrag)
            cubic = field;
        else
            (isHulls ? hull : rig) << field;
    }
    QList<QWidget*> figures;
    for (const BoatField<DelftHull>& one : delftFields())
        figures << boatField(
            m_study, new NumberField(one.column), one.isSigned,
            true, [member = one.member](auto& boat) -> auto& { return boat.hull.*member; });
    QWidget* delft = stacked({}, figures);
    addFolded(tr("Sail, tail and keel"), rig);
    addFolded(tr("Hull"), {stacked({}, hull << labelled(tr("Resistance"), drag) << cubic << delft)});

    connect(&m_study, &PolarStudy::modelChanged, this, [=, this] {
        Sailboat boat = boatOnShow(m_study);
        if (m_study.sailing().onShip)
            boat.drag = Sailboat::Drag::Delft;
        foil->setCurrentIndex(static_cast<int>(boat.foil));
        drag->setCurrentIndex(static_cast<int>(boat.drag));
        foil->setEnabled(!m_study.sailing().table);
        drag->setEnabled(!m_study.sailing().table && !m_study.sailing().onShip);
        cubic->setVisible(boat.drag == Sailboat::Drag::Cubic);
        delft->setVisible(boat.drag == Sailboat::Drag::Delft);
    });
}

} // namespace evolute
