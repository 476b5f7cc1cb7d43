#include "ui/stability/curve_view.h"

#include "core/stability/stability_table.h"
#include "ui/pictures/curve_plots.h"
#include "ui/pictures/rule_plots.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/tick_menu.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace evolute {

namespace {

constexpr std::array<std::pair<int, int>, 4> heelRanges{{{0, 90}, {0, 180}, {-90, 90}, {-180, 180}}};

QString restWords(const RightingCurve& curve)
{
    const Value rest = curve.equilibriumHeel();
    if (!rest)
        return curve.maxGz() ? QString() : CurveView::tr("the ship capsizes");
    if (std::abs(*rest) < 0.005 * degree)
        return CurveView::tr("upright");
    return curve.gm() < 0 ? CurveView::tr("angle of loll") : CurveView::tr("list %1").arg(sideWords(*rest));
}

} // namespace

QString sideWords(double heel)
{
    return heel > 0 ? CurveView::tr("to starboard") : CurveView::tr("to port");
}

CurveView::CurveView(Subject& subject)
    : m_subject(subject), m_plot(new Plot(tr("GZ curve"))), m_notes(notesLabel()),
      m_landmarks(new Readouts(1.1)), m_range(new QComboBox)
{
    setAccessibleName(m_plot->accessibleName());
    m_landmarks->setObjectName("landmarks");

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(2);
    rows->addWidget(m_plot, 1);
    rows->addWidget(m_notes);
    rows->addWidget(m_landmarks);
    addActions(m_plot->actions());
    makeControls();

    connect(m_plot, &Plot::markerDragged, this, [this](double heel) {
        m_subject.document().setHeel(std::round(heel / degree * 10) / 10 * degree);
    });
    connect(&subject.source(), &CurveSource::chosen, this, [this] {
        m_fresh = true;
        m_plot->resetView();
    });
    connect(&subject, &Subject::changed, this, &CurveView::followSubject);
}

void CurveView::makeControls()
{
    for (const auto& [from, to] : heelRanges)
        m_range->addItem(tr("%1° to %2°").arg(from).arg(to).replace('-', u'−'));
    connect(m_range, &QComboBox::activated, this, [this] {
        Document& document = m_subject.document();
        document.setHeel(std::clamp(document.heel(), heelRange().first, heelRange().second));
        m_plot->resetView();
        emit changed();
    });

    auto* menu = new TickMenu(this);
    for (int i = 0; i < armKeys.size(); ++i) {
        const auto kind = static_cast<HeelingArm::Kind>(i);
        menu->addAction(armName(kind), this,
                        [this, kind](bool on) {
                            if (on)
                                m_arms.insert(kind);
                            else
                                m_arms.erase(kind);
                            emit changed();
                        })
            ->setCheckable(true);
    }
    menu->addSeparator();
    menu->addAction(tr("GZ without free surfaces"), this,
                    [this](bool on) {
                        m_solid = on;
                        emit changed();
                    })
        ->setCheckable(true);
    connect(&m_subject.document(), &Document::replaced, menu, [this, menu] {
        m_arms.clear();
        m_solid = false;
        for (QAction* action : menu->actions())
            action->setChecked(false);
    });
    QToolButton* arms = menuButton(tr("Heeling levers"), menu);
    arms->setToolTip(tr("Draw the heeling levers over GZ, with the heels at which they meet it"));

    auto* pin = new QAction(tr("Pin"), this);
    pin->setToolTip(
        tr("Keep this curve on the plot, to compare it with later ones. The last three are kept"));
    auto* unpin = new QAction(tr("Unpin"), this);
    unpin->setEnabled(false);
    connect(pin, &QAction::triggered, this, [this, unpin] {
        if (!m_subject.shown())
            return;
        if (m_pinned.size() == 3)
            m_pinned.erase(m_pinned.begin());
        m_pinned.push_back(*m_subject.shown());
        unpin->setEnabled(true);
        emit changed();
    });
    connect(unpin, &QAction::triggered, this, [this, unpin] {
        m_pinned.clear();
        unpin->setEnabled(false);
        emit changed();
    });
    m_controls = stacked({}, {inRow({arms}), inRow({strongButton(pin), strongButton(unpin)}),
                              labelled(tr("Heel range"), m_range)});
}

std::pair<double, double> CurveView::heelRange() const
{
    const auto [from, to] = heelRanges[m_range->currentIndex()];
    return {from * degree, to * degree};
}

void CurveView::widenRangeTo(double heel)
{
    // The ranges are in such an order that one bit stands for "past 90°" and the other for "to port".
    m_range->setCurrentIndex(m_range->currentIndex() | (std::abs(heel) > 90.001 * degree ? 1 : 0) |
                             (heel < 0 ? 2 : 0));
}

void CurveView::followSubject()
{
    const RightingCurve* curve = m_subject.shown() ? &m_subject.shown()->curve : nullptr;
    if (curve) {
        if (std::exchange(m_fresh, false)) {
            m_range->setCurrentIndex(0);
            widenRangeTo(m_subject.document().heel());
            widenRangeTo(curve->vanishingHeel().value_or(0));
        }
        if (std::exchange(m_lowSide, curve->lowSide()) > curve->lowSide())
            widenRangeTo(-degree);
    }
    const Units& units = m_subject.units();
    const auto angle = [&](Value heel) { return units.text(Quantity::Angle, heel); };
    const Value peak = curve ? curve->maxGzHeel() : Value();
    const bool namesSide = peak && m_subject.vessel() && m_subject.vessel()->sidesDiffer();
    const QString peakText = namesSide ? angle(std::abs(*peak)) + ' ' + sideWords(*peak) : angle(peak);
    const auto isLost = [&](Value heel) {
        return heel && m_subject.vessel() &&
               std::abs(*heel) > m_subject.vessel()->floodingAngle(*heel < 0 ? -1 : 1).value_or(INFINITY);
    };
    m_landmarks->setItems({
        {stabilityColumn("equilibrium_heel"), angle(curve ? curve->equilibriumHeel() : Value()),
         curve ? restWords(*curve) : QString()},
        {stabilityColumn("max_gz"), units.text(Quantity::Length, curve ? curve->maxGz() : Value()),
         !peak          ? QString()
         : isLost(peak) ? tr("at %1, flooded").arg(peakText)
                        : tr("at %1").arg(peakText)},
        {stabilityColumn("vanishing_heel"), angle(curve ? curve->vanishingHeel() : Value()),
         curve && isLost(curve->vanishingHeel()) ? tr("with openings closed") : QString()},
        {stabilityColumn("deck_edge_heel"),
         angle(m_subject.stability() ? m_subject.stability()->deckEdgeHeel() : Value())},
    });
}

void CurveView::draw(const Finding* finding)
{
    if (!m_subject.vessel()) {
        m_notes->hide();
        return m_plot->setContent({.message = m_subject.problem()});
    }
    const Vessel& vessel = *m_subject.vessel();
    const PinnedCurve& shown = *m_subject.shown();
    const Units& units = m_subject.units();
    const auto [from, to] = finding ? rangeFor(vessel, *finding, heelRange()) : heelRange();
    PlotContent plot =
        gzPlot(shown.curve, m_subject.document().heel(), {from, to},
               m_subject.stability() ? m_subject.stability()->deckEdgeHeel() : Value(), m_pinned, units);
    plot.caption = loadingCaption(shown, units);
    if (finding || !m_arms.empty())
        keepOnlyLevers(plot, finding && finding->quantity == Quantity::Length && !finding->picture.leverAt);
    if (shown.curve.firstHeel() > from && finding) // the rules see a table's other side too
        plot.curves.front().points = leverPoints(vessel.curve.towards(vessel.side), from, to);
    if (!finding || !finding->picture.countsBeyondFlooding)
        fadeLostLevers(plot, vessel);
    if (const std::optional<PinnedCurve>& traced = m_subject.traced())
        plot.curves.push_back({.name = loadingCaption(*traced, units),
                               .points = leverPoints(traced->curve, from, to),
                               .ink = Ink::Text,
                               .width = 1.6});
    if (m_solid)
        plot.curves.push_back({.name = tr("GZ, solid"),
                               .points = leverPoints(m_subject.solidCurve(), from, to),
                               .ink = Ink::Lever,
                               .style = Qt::DashLine,
                               .width = 1.4});
    for (const int side : {1, -1})
        if (const Value flooding = vessel.floodingAngle(side);
            flooding && *flooding < pi && !finding && shown.curve.covers(side * *flooding))
            plot.marks.push_back(
                {{side * *flooding, shown.curve.gz(side * *flooding)}, tr("Downflooding"), Ink::Second});
    m_notes->hide();
    if (!finding)
        addArms(plot);
    if (finding) {
        plot.marker.reset();
        addFinding(plot, vessel, *finding);
    }
    m_plot->setContent(std::move(plot));
}

void CurveView::addArms(PlotContent& plot)
{
    const std::array inks{Ink::Second, Ink::Fourth,  Ink::First,    Ink::Text,
                          Ink::Good,   Ink::Gravity, Ink::Buoyancy, Ink::Muted};
    QStringList notes;
    if (m_solid && m_subject.fsc() == 0)
        notes << tr("There are no free surfaces, so the two curves are the same.");
    std::size_t drawn = 0;
    for (const HeelingArm::Kind kind : m_arms) {
        QString note;
        try {
            Warnings warnings;
            const HeelingArm arm = heelingArm(kind, *m_subject.vessel(), warnings);
            warnings << addHeelingArm(plot, *m_subject.vessel(), arm, inks[drawn++ % inks.size()]);
            warnings.removeAll({});
            note = warnings.join("; ");
        } catch (const Lacking& error) {
            note = tr("%1. See “Particulars”").arg(error.message());
        } catch (const Error& error) {
            note = error.message();
        }
        if (!note.isEmpty())
            notes << sentence(armName(kind) + ": " + note);
    }
    showNotes(*m_notes, notes);
}

} // namespace evolute
