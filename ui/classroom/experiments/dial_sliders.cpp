#include "ui/classroom/experiments/dial_sliders.h"

#include "core/base/text.h"
#include "core/classroom/experiments/dials.h"
#include "ui/classroom/stage.h"
#include "ui/widgets/fields/value_slider.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace evolute {

namespace {

ValueSlider* dialSlider(const Dial& dial, Stage& stage)
{
    auto* slider = new ValueSlider(dial.column);
    const ExhibitNumber& number = *exhibitNumber(dial.column.key);
    slider->setCheck([&stage, &number, quantity = dial.column.quantity](double value) {
        if (value < number.least * number.unit || value > number.most * number.unit)
            throw Error(Text::tr("it must lie between %1 and %2")
                            .arg(stage.units().text(quantity, number.least * number.unit),
                                 stage.units().text(quantity, number.most * number.unit)));
    });
    QObject::connect(slider, &NumberField::edited, &stage, [&stage, dial](Value value, Gesture gesture) {
        stage.edit(
            Text::tr("Change %1").arg(dial.column.title),
            [&](Exhibit& exhibit) {
                exhibit.*dial.member() =
                    dial.column.quantity == Quantity::Count ? std::round(*value) : *value;
            },
            gesture);
    });
    return slider;
}

} // namespace

QWidget* dialSliders(Stage& stage, Qt::Orientation orientation)
{
    const bool isRow = orientation == Qt::Horizontal;
    auto* holder = new QWidget;
    auto* layout = new QBoxLayout(isRow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, holder);
    layout->setContentsMargins({});
    if (isRow)
        layout->setSpacing(40);
    auto* method = new QCheckBox(Text::tr("By added weight"));
    method->setToolTip(
        Text::tr("Count the flood water as cargo, in place of the compartment as lost buoyancy"));
    layout->addWidget(method);
    QObject::connect(method, &QCheckBox::clicked, &stage, [&stage](bool on) {
        stage.edit(Text::tr("Change the method"), [on](Exhibit& exhibit) { exhibit.byAddedWeight = on; });
    });
    const auto made = std::make_shared<std::map<QString, ValueSlider*>>();
    QObject::connect(&stage, &Stage::changed, holder, [=, &stage] {
        const Exhibit& exhibit = stage.exhibit();
        holder->setVisible(exhibit.topic == Exhibit::Topic::Experiment);
        if (holder->isHidden())
            return;
        method->setVisible(exhibit.experiment == Exhibit::Experiment::Bilging);
        method->setChecked(exhibit.byAddedWeight);
        const QString prefix = QString::number(static_cast<int>(exhibit.experiment));
        const std::vector<Dial> dials = dialsOf(exhibit);
        const QString second = exhibit.slider.isEmpty() || exhibit.slider == dials.front().column.key
                                   ? dials[dials.size() > 1 ? 1 : 0].column.key
                                   : exhibit.slider;
        for (const auto& [name, slider] : *made)
            if (!name.startsWith(prefix))
                slider->hide();
        for (const Dial& dial : dials) {
            ValueSlider*& slider = (*made)[prefix + dial.column.key];
            if (!slider)
                layout->addWidget(slider = dialSlider(dial, stage), isRow ? 1 : 0);
            slider->setVisible(!isRow || &dial == dials.data() || dial.column.key == second);
            slider->setRange(dial.low, dial.high);
            slider->setValue(exhibit.*dial.member(), stage.units());
        }
    });
    return holder;
}

} // namespace evolute
