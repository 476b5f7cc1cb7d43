#include "ui/classroom/exhibit_sliders.h"

#include "core/base/text.h"
#include "core/classroom/integration_lesson.h"
#include "core/hydrostatics/floating_section.h"

#include <QGuiApplication>

namespace evolute {

namespace {

constexpr int mostIntervals = 1000;

Column sliderColumn(ExhibitSlider kind)
{
    using enum Quantity;
    return std::array<Column, 8>{{
        {"heel", Text::tr("Heel"), Angle,
         Text::tr("Positive with the right side down. The body can be dragged too")},
        {"kg", Text::tr("KG"), Length,
         Text::tr("Height of G above K. You can also drag G, even off the centreline")},
        {"draft", Text::tr("Draught"), Length,
         Text::tr(
             "Height of the water above K when upright. The displacement stays the same as the body heels")},
        {"breadth", Text::tr("Breadth"), Length},
        {"depth", Text::tr("Depth"), Length, Text::tr("The draught and KG change in proportion")},
        {"share", Text::tr("Proportion"), Percent,
         Text::tr(
             "The width of the trapezoid's bottom, or of the two hulls together, as a part of the breadth")},
        {"station", Text::tr("Station"), Percent, Text::tr("The position along the hull, from the stern")},
        {"step", Text::tr("Step"), Length,
         Text::tr("The distance between the ordinates. It snaps to a whole number of intervals")},
    }}[static_cast<int>(kind)];
}

double Exhibit::*sliderMember(ExhibitSlider kind)
{
    return std::array{&Exhibit::heel,  &Exhibit::kg,    &Exhibit::draft,  &Exhibit::breadth,
                      &Exhibit::depth, &Exhibit::share, &Exhibit::station}
        .at(static_cast<int>(kind));
}

bool sliderApplies(ExhibitSlider kind, const Exhibit& exhibit)
{
    using Shape = Exhibit::Shape;
    const bool isSection =
        exhibit.topic == Exhibit::Topic::Section || exhibit.topic == Exhibit::Topic::Rectangle;
    const Shape shape = exhibit.floatingShape();
    switch (kind) {
    case ExhibitSlider::Heel:
        return exhibit.topic != Exhibit::Topic::Integration && !exhibit.isInProfile();
    case ExhibitSlider::Kg:
        return true;
    case ExhibitSlider::Draft:
        return !exhibit.isTabulated();
    case ExhibitSlider::Breadth:
        return isSection && shape < Shape::Station && shape != Shape::Circle;
    case ExhibitSlider::Depth:
        return isSection && shape < Shape::Station;
    case ExhibitSlider::Share:
        return isSection && (shape == Shape::Trapezoid || shape == Shape::TwinHulls);
    case ExhibitSlider::Station:
        return isSection && shape == Shape::Station;
    case ExhibitSlider::Step:
        break;
    }
    return exhibit.topic == Exhibit::Topic::Integration && exhibit.intervals > 0;
}

std::pair<double, double> sliderRange(ExhibitSlider kind, const Stage& stage)
{
    const Exhibit& exhibit = stage.exhibit();
    if (kind == ExhibitSlider::Heel)
        return exhibit.isTabulated()
                   ? std::pair(exhibit.ship->rows.front().heel, exhibit.ship->rows.back().heel)
               : exhibit.isFloater() ? std::pair(-pi, pi)
                                     : std::pair(-exhibit.reach, exhibit.reach);
    if (kind == ExhibitSlider::Breadth || kind == ExhibitSlider::Depth)
        return {0.2, std::max(kind == ExhibitSlider::Breadth ? 5.0 : 3.0, exhibit.*sliderMember(kind))};
    if (kind == ExhibitSlider::Share || kind == ExhibitSlider::Station)
        return {0.02, 0.98};
    const auto [bottom, top] = heightsOf(exhibit, stage.hull());
    if (kind == ExhibitSlider::Draft)
        return {std::lerp(bottom, top, 0.02), std::lerp(bottom, top, 0.98)};
    return {std::min(bottom, 0.0),
            std::lerp(bottom, top, exhibit.topic == Exhibit::Topic::Integration ? 1 : 1.4)};
}

void checkSliderValue(ExhibitSlider kind, const Stage& stage, double value)
{
    const auto within = [&](double least, double most) {
        const Quantity quantity = sliderColumn(kind).quantity;
        if (value < least - 1e-12 || value > most + 1e-12)
            throw Error(Text::tr("it must lie between %1 and %2")
                            .arg(stage.units().text(quantity, least), stage.units().text(quantity, most)));
    };
    const Exhibit& exhibit = stage.exhibit();
    if (kind == ExhibitSlider::Draft &&
        (exhibit.topic != Exhibit::Topic::Integration || needsHull(exhibit))) {
        const auto [bottom, top] = heightsOf(exhibit, stage.hull());
        checkWaterMeets(value, bottom, top);
    } else if (kind == ExhibitSlider::Heel) {
        within(-pi, pi);
    } else if (kind == ExhibitSlider::Share) {
        within(0.02, 0.98);
    } else if (kind == ExhibitSlider::Station) {
        within(0, 1);
    } else {
        within(kind == ExhibitSlider::Kg ? -1e4 : 1e-3, 1e4);
    }
}

Value waterlineLength(const Stage& stage)
{
    try {
        return lessonWaterline(stage.exhibit(), stage.hull()).length();
    } catch (const Error&) {
        return std::nullopt; // the drawing says why
    }
}

void setStep(Stage& stage, double step, Gesture gesture)
{
    const Value length = waterlineLength(stage);
    const int present = stage.exhibit().intervals;
    int intervals = length ? qRound(std::min<double>(*length / step, mostIntervals)) : present;
    // An arrow key must get further than the step that it starts on.
    if (length && intervals == present && QGuiApplication::mouseButtons() == Qt::NoButton &&
        gesture != Gesture::None)
        intervals += step < *length / present ? 1 : -1;
    stage.edit(
        Text::tr("Change the step"),
        [&](Exhibit& exhibit) { exhibit.intervals = std::clamp(intervals, 1, mostIntervals); }, gesture);
}

} // namespace

ValueSlider* exhibitSlider(ExhibitSlider kind, Stage& stage)
{
    auto* slider = new ValueSlider(sliderColumn(kind));
    slider->setCheck([kind, &stage](double value) { checkSliderValue(kind, stage, value); });
    QObject::connect(slider, &NumberField::edited, &stage,
                     [kind, &stage, slider](Value value, Gesture gesture) {
                         if (kind == ExhibitSlider::Heel)
                             return stage.setHeel(*value, gesture);
                         if (kind == ExhibitSlider::Step)
                             return setStep(stage, *value, gesture);
                         stage.edit(
                             Text::tr("Change %1").arg(slider->accessibleName()),
                             [&](Exhibit& exhibit) {
                                 if (kind == ExhibitSlider::Depth)
                                     exhibit.setDepth(*value);
                                 else
                                     exhibit.*sliderMember(kind) = *value;
                             },
                             gesture);
                     });
    QObject::connect(&stage, &Stage::changed, slider, [kind, &stage, slider] {
        const Exhibit& exhibit = stage.exhibit();
        slider->setVisible(sliderApplies(kind, exhibit) &&
                           !(kind == ExhibitSlider::Heel && exhibit.rests && stage.isAsking()));
        if (slider->isHidden())
            return;
        if (kind == ExhibitSlider::Depth)
            slider->setTitle(exhibit.floatingShape() == Exhibit::Shape::Circle ? Text::tr("Diameter")
                                                                               : sliderColumn(kind).title);
        if (kind == ExhibitSlider::Share)
            slider->setTitle(exhibit.shape == Exhibit::Shape::Trapezoid ? Text::tr("Bottom")
                                                                        : Text::tr("Both hulls"));
        if (kind != ExhibitSlider::Step) {
            const auto [low, high] = sliderRange(kind, stage);
            slider->setRange(low, high);
            slider->setValue(kind != ExhibitSlider::Heel ? exhibit.*sliderMember(kind)
                             : stage.trial()             ? stage.trial()->turn
                             : exhibit.isTabulated()     ? stage.now().heel
                                                         : exhibit.heel,
                             stage.units());
        } else if (const Value length = waterlineLength(stage)) {
            slider->setRange(*length / 60, *length / 2);
            slider->setValue(*length / exhibit.intervals, stage.units());
        }
    });
    return slider;
}

} // namespace evolute
