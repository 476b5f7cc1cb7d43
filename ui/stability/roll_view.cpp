#include "ui/stability/roll_view.h"

#include "core/base/text.h"
#include "ui/document/records.h"
#include "ui/stability/particulars_editor.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace evolute {

RollView::RollView(RollStudy& study)
    : m_study(study), m_history(new Plot(tr("Heel against time"))), m_phase(new Plot(tr("Phase plane"))),
      m_figures(new Readouts(1.1))
{
    setAccessibleName(tr("Roll"));
    m_figures->setObjectName("roll");
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(2);
    rows->addWidget(split(Qt::Vertical, {{m_history, 1}, {m_phase, 1}}), 1);
    rows->addWidget(m_figures);
    addActions(m_history->actions());
    connect(&study, &RollStudy::changed, this, &RollView::showRoll);
    connect(&study, &RollStudy::timeChanged, this, &RollView::showTime);
    connect(m_history, &Plot::markerDragged, this, [this](double time) {
        m_study.setPlaying(false);
        m_study.setTime(time);
    });
}

void RollView::showRoll()
{
    const Units& units = m_study.subject().units();
    const std::optional<RollStudy::Outcome>& outcome = m_study.outcome();
    if (!outcome) {
        m_history->setContent({.message = m_study.problem()});
        m_phase->setContent({.message = " "});
        return m_figures->setItems({});
    }
    const Roll& roll = outcome->roll;
    const PlotAxis heel{tr("Heel"), Quantity::Angle};
    PlotContent history{units,
                        {tr("Time"), Quantity::Time, std::pair(0.0, roll.states.back().time)},
                        heel,
                        {{.name = tr("Heel"), .ink = Ink::Lever, .naming = PlotCurve::Naming::None}}};
    PlotContent phase{
        units,
        heel,
        {tr("Rate"), Quantity::HeelRate},
        {{.name = tr("Rate"), .ink = Ink::Lever, .width = 1.4, .naming = PlotCurve::Naming::None}}};
    const std::size_t stride = roll.states.size() / 3000 + 1;
    QPolygonF wave;
    for (std::size_t i = 0; i < roll.states.size(); i += stride) {
        const Roll::State& state = roll.states[i];
        history.curves[0].points << QPointF(state.time, state.heel);
        phase.curves[0].points << QPointF(state.heel, state.rate);
        wave << QPointF(state.time, outcome->settings.waveSlope(state.time));
    }
    if (outcome->settings.waveHeight > 0)
        history.curves.push_back(
            {.name = tr("Slope of the wave"), .points = wave, .ink = Ink::Water, .width = 1.3});
    if (!outcome->settings.disturbs()) {
        history = {
            .message =
                tr("Nothing makes the ship roll yet. At the left, set a gust, an initial heel or a wave.")};
        phase = {.message = " "};
    }
    m_history->setContent(std::move(history));
    m_phase->setContent(std::move(phase));
    showTime();

    const std::vector<ResultTable::Figure> figures =
        rollTable({{}, roll.end, roll.greatest, roll.period}, outcome->capsizingGust).summary;
    const auto item = [&](int index, const QString& note) {
        return Readouts::Item{figures[index].column,
                              units.text(figures[index].column.quantity, figures[index].value), note};
    };
    const bool capsized = roll.end == Roll::End::Capsized;
    Readouts::Item fate = item(1, roll.end == Roll::End::Afloat
                                      ? QString()
                                      : (capsized ? tr("after %1") : tr("off the curve at %1"))
                                            .arg(units.text(Quantity::Time, roll.states.back().time)));
    fate.ink = capsized ? Ink::Error : Ink::Text;
    m_figures->setItems({item(0, tr("at %1").arg(units.text(Quantity::Time, roll.greatest.time))),
                         item(2, tr("natural %1").arg(units.text(Quantity::Time, roll.naturalPeriod))), fate,
                         item(4, tr("wind heeling lever"))});
}

void RollView::showTime()
{
    if (!m_study.outcome())
        return;
    const Roll::State now = m_study.outcome()->roll.at(m_study.time());
    m_history->setMarker(now.time);
    m_history->setMarks({{{now.time, now.heel}, {}, Ink::Accent}});
    m_phase->setMarks({{{now.heel, now.rate}, {}, Ink::Accent}});
}

QWidget* rollControls(RollStudy& study)
{
    using enum Quantity;
    using S = RollSettings;
    Subject& subject = study.subject();
    QList<QWidget*> parts{plainLabel(Text::tr("Roll"), "heading")};
    const auto add = [&]<typename Type>(NumberField* field, Type S::*member, void (*check)(double),
                                        const QString& placeholder = {}) {
        field->setPlaceholder(placeholder);
        field->setCheck(check);
        QObject::connect(field, &NumberField::edited, &study, [&study, member](Value value, Gesture gesture) {
            study.change(
                [&](S& settings) {
                    if constexpr (std::is_same_v<Type, Value>)
                        settings.*member = value;
                    else
                        settings.*member = *value;
                    if (settings.waveHeight > 0 && !settings.wavePeriod)
                        settings.wavePeriod = 8;
                },
                gesture);
        });
        QObject::connect(&study, &RollStudy::changed, field, [&study, field, member] {
            field->setValue(study.settings().*member, study.subject().units());
        });
        parts << field;
    };
    auto* gust = new ValueSlider({"wind_arm", Text::tr("Gust heeling lever"), Length,
                                  Text::tr("The upright heeling lever of a sudden gust towards the low side. "
                                           "It decreases with heel as in BV 1033")});
    add(gust, &S::windArm, checkNotNegative);
    QObject::connect(&subject, &Subject::changed, gust, [&subject, gust] {
        if (subject.vessel())
            gust->setRange(0, 1.5 * subject.vessel()->curve.maxGz().value_or(1));
    });
    add(new NumberField({"gust_lasts", Text::tr("Gust duration"), Time}), &S::gustLasts, checkPositive,
        Text::tr("no end"));
    add(
        new NumberField(
            {"start_heel", Text::tr("Initial heel"), Angle, Text::tr("The ship is released from this heel")}),
        &S::startHeel, [](double) {}, Text::tr("at rest"));
    add(new NumberField({"wave_height", Text::tr("Wave height"), Length,
                         Text::tr("The height of a regular beam wave, from trough to crest")}),
        &S::waveHeight, checkNotNegative);
    add(new NumberField({"wave_period", Text::tr("Wave period"), Time}), &S::wavePeriod, checkPositive,
        Text::tr("no wave"));
    add(new NumberField({"damping", Text::tr("Damping, ζ"), Ratio,
                         Text::tr("Damping as a fraction of critical. Ships have about 0.03 to 0.1")}),
        &S::damping, checkNotNegative);
    add(new NumberField({"quadratic_damping", Text::tr("Quadratic, q"), Ratio,
                         Text::tr("The coefficient of φ′|φ′|, with φ in radians")}),
        &S::quadraticDamping, checkNotNegative);
    add(new NumberField({"duration", Text::tr("Duration"), Time}), &S::duration, checkPositive,
        Text::tr("8 rolls"));
    parts << particularEditor(subject, &Particulars::gyradius, [&subject] {
        return subject.vessel() ? usualGyradius(*subject.vessel()) : Value();
    });
    return stacked({}, parts);
}

} // namespace evolute
