#include "core/base/quoting.h"

#include "core/base/text.h"

#include <mutex>

namespace evolute {
namespace {

struct QuotingSetting {
    std::mutex mutex;
    Units units = Units::standard();
};

QuotingSetting& quotingSetting()
{
    static QuotingSetting setting;
    return setting;
}

} // namespace

void quoteIn(const Units& units)
{
    const std::scoped_lock lock(quotingSetting().mutex);
    quotingSetting().units = units;
}

Units quotingUnits()
{
    const std::scoped_lock lock(quotingSetting().mutex);
    return quotingSetting().units;
}

QString quoted(Quantity quantity, double value, int digits)
{
    const Units units = quotingUnits();
    return figure(units.toShown(quantity, value), digits) + ' ' + units.symbol(quantity);
}

QString quotedShort(double length, int digits)
{
    return quotingUnits().system() == UnitSystem::Metric ? figure(100 * length, digits) + " cm"
                                                         : figure(length / inch, digits) + " in";
}

} // namespace evolute
