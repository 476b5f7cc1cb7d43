#include "core/digitizer/underlay.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"

namespace evolute {

Polyline2 underlayPlaces(const Scan& scan, const Underlay& underlay, const Polyline2& pixels)
{
    if (scan.style.isLog[0] || scan.style.isLog[1])
        throw Error(Text::tr("a scan with a logarithmic axis is no lines plan"));
    const Vec2 signs(underlay.isMirrored ? -1 : 1, underlay.isInverted ? -1 : 1);
    const double unit = lengthUnit(scan.unit).value_or(1);
    Polyline2 places = Calibration(scan).toValues(pixels);
    for (Vec2& place : places)
        place = (place * unit - underlay.origin).cwiseProduct(signs);
    return places;
}

} // namespace evolute
