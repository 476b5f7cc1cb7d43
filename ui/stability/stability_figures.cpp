#include "ui/stability/stability_figures.h"

#include "core/base/text.h"
#include "core/stability/stability_table.h"
#include "ui/document/fields.h"
#include "ui/document/rules_button.h"
#include "ui/stability/curve_view.h"

namespace evolute {

std::vector<Readouts::Item> stabilityFigures(const Subject& subject, const HeeledShip* ship)
{
    const Units& units = subject.units();
    const std::optional<PinnedCurve>& shown = subject.shown();
    Column km = hydrostaticColumn(&Hydrostatics::kmt);
    km.title = Text::tr("KM");
    std::vector<Readouts::Item> items{
        {km, {}, {}, Ink::Metacentre},
        {stabilityColumn("gm")},
        {stabilityColumn("gz"), {}, {}, Ink::Lever},
        {{"moment", Text::tr("Righting moment"), Quantity::Moment,
          Text::tr("Displacement times GZ. It is negative when it heels the ship further")}},
        {stabilityColumn("area"), {}, {}, Ink::Area},
        {stabilityColumn("trim")},
    };
    std::array<Value, 6> values;
    const double heel = subject.document().heel();
    if (shown) {
        const double gm = shown->curve.gm();
        values[0] = subject.stability() ? subject.stability()->ship().km()
                    : shown->kg         ? Value(*shown->kg + subject.fsc() + gm)
                                        : Value();
        values[1] = gm;
        items[0].note = !values[0]                ? QString()
                        : subject.isGmEstimated() ? Text::tr("estimated")
                                                  : Text::tr("upright");
        items[1].ink = gm < 0 ? Ink::Error : Ink::Text;
        items[1].note = subject.isGmEstimated() ? Text::tr("estimated")
                        : gm < 0                ? Text::tr("unstable upright")
                        : subject.fsc() > 0     ? Text::tr("corrected for free surface")
                                                : Text::tr("upright");
    }
    if (shown && shown->curve.covers(heel)) {
        const double gz = ship ? ship->gz : shown->curve.gz(heel);
        values[2] = gz;
        values[4] = shown->curve.area(heel);
        items[2].note = Text::tr("at %1").arg(units.text(Quantity::Angle, heel));
        items[4].note =
            (shown->curve.covers(0) ? Text::tr("from 0° to %1") : Text::tr("from its start to %1"))
                .arg(units.text(Quantity::Angle, heel));
        if (const Value mass = subject.vessel()->particulars.displacement) {
            values[3] = *mass * (heel < 0 ? -gz : gz);
            items[3].note = units.number(Quantity::Length, gz) == units.number(Quantity::Length, 0)
                                ? Text::tr("in equilibrium")
                            : heel * gz > 0 ? Text::tr("rights the ship")
                                            : Text::tr("heels the ship %1").arg(sideWords(-gz));
        }
    }
    if (ship) {
        values[5] = std::abs(ship->trim());
        items[5].note = trimWords(ship->trim());
    }
    for (std::size_t i = 0; i < items.size(); ++i)
        items[i].value = units.text(items[i].column.quantity, values[i]);
    items.push_back(verdictFigure(subject.verdict()));
    return items;
}

} // namespace evolute
