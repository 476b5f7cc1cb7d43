#include "ui/stability/particulars_editor.h"

#include "core/base/text.h"
#include "ui/document/fields.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace evolute {

NumberField* particularEditor(Subject& subject, ParticularMember member, const std::function<Value()>& usual)
{
    const ParticularField particular = particularField(member);
    auto* field = new NumberField(particular.column);
    field->setObjectName("typed_" + particular.column.key);
    field->setCheck([particular](double value) { particular.check(value); });
    bindField(*field, subject.document(), [&subject, member](Project& project, Value value) {
        subject.source().particulars(project).*member = value;
    });
    QObject::connect(&subject, &Subject::changed, field,
                     [&subject, field, member, usual, quantity = particular.column.quantity] {
                         field->setValue(subject.source().particulars().*member, subject.units());
                         field->setPlaceholder(subject.units().number(quantity, usual()));
                     });
    return field;
}

ParticularsEditor::ParticularsEditor(Subject& subject)
{
    using P = Particulars;
    setAccessibleName(tr("Particulars"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    widget()->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
    auto* grid = new QGridLayout(widget());
    grid->setContentsMargins(8, 2, 0, 4);
    grid->setHorizontalSpacing(4);
    grid->setVerticalSpacing(4);
    grid->addWidget(
        wrappedLabel(tr("Grey figures come from the hull or the table. Type over one to use your own."),
                     "muted"),
        0, 0, 1, 2);

    int row = 0;
    const auto addGroup = [&](const QString& title, const std::vector<ParticularMember>& members) {
        grid->addWidget(plainLabel(title, "heading"), ++row, 0, 1, 2);
        for (std::size_t i = 0; i < members.size(); ++i) {
            const ParticularMember member = members[i];
            NumberField* field = particularEditor(subject, member, [&subject, member] {
                const bool isDerived =
                    member == &P::blockCoefficient && !subject.told().blockCoefficient && subject.vessel();
                return member == &P::windSpeed ? 90 * knot
                       : isDerived             ? subject.vessel()->particulars.*member
                                               : subject.told().*member;
            });
            grid->addWidget(field, i % 2 == 0 ? ++row : row, static_cast<int>(i % 2), Qt::AlignTop);
            // A hull's and a table's are set beside the sliders.
            if (member == &P::displacement)
                connect(&subject, &Subject::changed, field, [&subject, field] {
                    field->setVisible(subject.source().kind() == CurveSource::Kind::TraceAlone);
                });
        }
    };
    addGroup(tr("Ship"),
             {&P::length, &P::breadth, &P::draft, &P::blockCoefficient, &P::floodingAngle, &P::deckEdgeAngle,
              &P::speed, &P::lengthOverall, &P::ruleLength, &P::areaCategory, &P::displacement});
    addGroup(tr("Wind and waves"), {&P::windArea, &P::windLever, &P::windSpeed, &P::keelArea});
    auto* sharp = new QCheckBox(tr("Sharp bilges"));
    sharp->setToolTip(
        tr("Sharp bilges damp the roll in the weather criterion as much as the largest keels do"));
    grid->addWidget(sharp, ++row, 1, Qt::AlignLeft);
    addGroup(tr("Moving weights"), {&P::passengers, &P::passengerLever, &P::shiftedMass, &P::shiftDistance});
    grid->setRowStretch(row + 1, 1);

    connect(sharp, &QCheckBox::clicked, this, [&subject](bool on) {
        subject.document().edit(tr("Change the bilges"), [&](Project& project) {
            subject.source().particulars(project).sharpBilge = on;
        });
    });
    connect(&subject, &Subject::changed, sharp,
            [&subject, sharp] { sharp->setChecked(subject.source().particulars().sharpBilge); });
}

} // namespace evolute
