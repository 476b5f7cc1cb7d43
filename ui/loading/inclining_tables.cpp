#include "ui/loading/inclining_tables.h"

#include "core/hydrostatics/flotation.h"
#include "ui/loading/weight_records.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace evolute {

using TestRecord = IncliningTest;

Records pendulumRecords()
{
    RecordsOf records([](auto& project) -> auto& { return project.inclining.pendulums; });
    records.insert = [insert = records.insert](Project& project, int row) {
        insert(project, row);
        for (TestRecord::Shift& shift : project.inclining.shifts)
            shift.deflections.emplace(shift.deflections.begin() + row);
    };
    records.remove = [remove = records.remove](Project& project, int row) {
        if (project.inclining.pendulums.size() == 1)
            return;
        remove(project, row);
        for (TestRecord::Shift& shift : project.inclining.shifts)
            shift.deflections.erase(shift.deflections.begin() + row);
    };
    records.add({"name", Text::tr("Pendulum")}, &TestRecord::Pendulum::name);
    records
        .add({"length", Text::tr("Length"), Quantity::Length,
              Text::tr("The distance from the pivot to the batten")},
             &TestRecord::Pendulum::length)
        .check = checkPositive;
    return records;
}

Records shiftRecords(std::size_t pendulums)
{
    using enum Quantity;
    RecordsOf records(
        [](auto& project) -> auto& { return project.inclining.shifts; },
        [](const Project& project) {
            return TestRecord::Shift{
                {}, {}, {}, std::vector<TestRecord::Deflection>(project.inclining.pendulums.size())};
        });
    records.count = [pendulums](const Project& project) {
        return project.inclining.pendulums.size() == pendulums
                   ? static_cast<int>(project.inclining.shifts.size())
                   : 0;
    };
    records
        .add({"mass", Text::tr("Weight"), Mass,
              Text::tr("The weight that is moved in this shift. Leave it empty for the initial reading")},
             &TestRecord::Shift::mass)
        .check = checkPositive;
    records.add({"distance", Text::tr("Shift"), Length,
                 Text::tr("How far the weight moves in this shift: positive to starboard, negative to port")},
                &TestRecord::Shift::distance);
    for (Records::Field& field : records.fields) {
        field.set = [set = field.set](Project& project, int row, const QVariant& value) {
            set(project, row, value);
            if (value.isValid())
                project.inclining.shifts[row].moment.reset();
        };
    }
    Records::Field& moment = records.add(
        {"moment", Text::tr("Moment"), Moment,
         Text::tr("The total moment of all shifts so far. Type it here if you know only the moment")},
        &TestRecord::Shift::moment);
    moment.get = [](const Project& project, int row) {
        const Value sum = shiftMoments(project.inclining)[row];
        return sum ? QVariant(*sum) : QVariant();
    };
    moment.set = [set = moment.set](Project& project, int row, const QVariant& value) {
        // A pasted row may bring the moment that its weight and shift already give.
        TestRecord::Shift& shift = project.inclining.shifts[row];
        if (const Value sum = shiftMoments(project.inclining)[row];
            value.isValid() && shift.mass && sum &&
            std::abs(*sum - value.toDouble()) <= 0.01 * std::abs(*sum) + 1)
            return;
        set(project, row, value);
        if (value.isValid())
            shift.mass = shift.distance = std::nullopt;
    };
    for (std::size_t i = 0; i < pendulums; ++i)
        records.add(
            {"deflection", Text::tr("No. %1").arg(i + 1), Length,
             Text::tr("The deflection from the initial mark, positive to starboard")},
            [i](auto& shift) -> auto& { return shift.deflections[i].size; });
    for (std::size_t i = 0; i < pendulums; ++i)
        records.add(
            {"used",
             Text::tr("Use\n%1").arg(i + 1),
             {},
             Text::tr("Untick a reading to leave it out of the fit; it stays on the plot")},
            [i](auto& shift) -> auto& { return shift.deflections[i].used; });
    return records;
}

Records slackTankRecords()
{
    using enum Quantity;
    RecordsOf records([](auto& project) -> auto& { return project.inclining.slackTanks; });
    records.add(
        {"name",
         Text::tr("Slack tank"),
         {},
         Text::tr("List the tank here for its free surface. List its liquid among the surplus weights")},
        &TestRecord::SlackTank::name);
    records
        .add({"length", Text::tr("Length"), Length, Text::tr("A dimension of the liquid's surface")},
             &TestRecord::SlackTank::length)
        .check = checkPositive;
    records
        .add({"breadth", Text::tr("Breadth"), Length, Text::tr("A dimension of the liquid's surface")},
             &TestRecord::SlackTank::breadth)
        .check = checkPositive;
    records
        .add({"inertia", Text::tr("2nd moment"), SecondMoment,
              Text::tr("The second moment of the surface, in place of its length and breadth")},
             &TestRecord::SlackTank::inertia)
        .check = checkPositive;
    records.add({"density", Text::tr("Density"), Density}, &TestRecord::SlackTank::density).check =
        checkDensity;
    return records;
}

Records correctionRecords()
{
    RecordsOf records([](auto& project) -> auto& { return project.inclining.corrections; });
    addWeightColumns(
        records, [](auto& row) -> auto& { return row.weight; });
    records.fields[1].check = checkNotNegative;
    records.add({.key = "kind",
                 .title = Text::tr("Kind"),
                 .meaning = Text::tr("A surplus weight is on board but is not part of the lightship. A "
                                     "missing weight is part of the lightship but is not on board"),
                 .names = {Text::tr("Surplus"), Text::tr("Missing")}},
                &TestRecord::Correction::kind);
    return records;
}

QWidget* testFactsForm(Document& document)
{
    using Facts = TestRecord::Facts;
    auto* form = new QWidget;
    form->setAccessibleName(Text::tr("Test details"));
    auto* rows = new QFormLayout(form);
    const auto store = [&document](QString Facts::*member, const QString& text, Gesture gesture) {
        document.edit(
            Text::tr("Change the test details"),
            [&](Project& project) { project.inclining.facts.*member = text; }, gesture);
    };
    for (const auto& fact : {std::pair(Text::tr("Yard"), &Facts::yard),
                             {Text::tr("Vessel"), &Facts::vessel},
                             {Text::tr("Date"), &Facts::date},
                             {Text::tr("Place"), &Facts::place},
                             {Text::tr("Weather"), &Facts::weather},
                             {Text::tr("Person in charge"), &Facts::inCharge},
                             {Text::tr("Attended by"), &Facts::attending}}) {
        auto* line = new QLineEdit;
        line->setAccessibleName(fact.first);
        rows->addRow(fact.first, line);
        QObject::connect(line, &QLineEdit::textEdited, form,
                         [store, member = fact.second, gesture = newGesture()](const QString& text) {
                             store(member, text, gesture);
                         });
        QObject::connect(&document, &Document::changed, line, [&document, line, member = fact.second] {
            if (line->text() != document.project().inclining.facts.*member)
                line->setText(document.project().inclining.facts.*member);
        });
    }
    auto* remarks = new QPlainTextEdit;
    remarks->setAccessibleName(Text::tr("Remarks"));
    remarks->setTabChangesFocus(true);
    rows->addRow(Text::tr("Remarks"), remarks);
    QObject::connect(remarks, &QPlainTextEdit::textChanged, form, [store, remarks, gesture = newGesture()] {
        store(&Facts::remarks, remarks->toPlainText(), gesture);
    });
    QObject::connect(&document, &Document::changed, remarks, [&document, remarks] {
        const QSignalBlocker silence(remarks);
        if (remarks->toPlainText() != document.project().inclining.facts.remarks)
            remarks->setPlainText(document.project().inclining.facts.remarks);
    });
    return form;
}

} // namespace evolute
