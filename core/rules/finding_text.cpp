#include "core/rules/finding_text.h"

#include "core/base/text.h"

namespace evolute {

FindingText findingText(const Finding& finding, const Units& units)
{
    const Quantity quantity = finding.quantity;
    const bool isHair = finding.outcome == Finding::Outcome::Failed && finding.actual &&
                        units.number(quantity, finding.actual) == units.number(quantity, finding.limit);
    const auto number = [&](Value value) {
        return isHair && value
                   ? QLocale().toString(units.toShown(quantity, *value), 'f', units.decimals(quantity) + 2)
                   : units.number(quantity, value);
    };
    const auto measured = [&](Value value) {
        return value && finding.doubt ? units.number(quantity, *value, *finding.doubt) : number(value);
    };
    const Value margin = finding.margin();
    const QString outcome = QStringList{Text::tr("passes"), Text::tr("fails"),
                                        Text::tr("unknown")}[static_cast<int>(finding.outcome)];
    return {
        QStringList{"≥ ", "> ", "≤ "}[static_cast<int>(finding.sense)] + number(finding.limit),
        (finding.actual && finding.isBound ? "≥ " : "") + measured(finding.actual) +
            (finding.actual && finding.doubt ? ' ' + units.plusMinus(quantity, *finding.doubt) : QString()),
        !margin ? number({})
                : (finding.outcome == Finding::Outcome::Passed ? "+" : "−") + measured(std::abs(*margin)),
        finding.isProvisional ? Text::tr("%1 (provisional)").arg(outcome) : outcome};
}

QString sideTitle(const Finding& finding)
{
    return finding.isAlikeOnBothSides ? Text::tr("Both sides")
           : finding.side > 0         ? Text::tr("To starboard")
                                      : Text::tr("To port");
}

QString provisionalNote()
{
    return Text::tr("† Provisional: the criterion rests on a figure that has not been confirmed against the "
                    "text of the rule");
}

} // namespace evolute
