#pragma once

#include "core/base/text.h"
#include "core/hull/offsets.h"

#include <QString>

#include <optional>

namespace evolute {

struct MainDimensions {
    double length = 0; ///< Between perpendiculars.
    double breadth = 0;
    double depth = 0; ///< From the baseline to the deck edge amidships.
    double draft = 0;

    bool operator==(const MainDimensions&) const = default;
};

/// A type of ship whose lines come from formulas.
struct HullForm {
    QString key; ///< On the command line, and the name of its example file.
    const char* englishTitle;
    MainDimensions usual;
    double kg;            ///< Fitting for the usual dimensions.
    Offsets (*offsets)(); ///< At the usual dimensions.

    QString title() const { return Text::tr(englishTitle); }
};

const std::vector<HullForm>& hullForms();
/// Throws, listing the keys, if there is none such.
const HullForm& hullForm(const QString& key);

/// The form stretched to these dimensions, its offsets rounded to a tenth of a millimetre or so.
Offsets offsetsOf(const HullForm& form, const MainDimensions& dimensions);

/// Completes the dimensions that are not given in the form's usual proportions.
MainDimensions inProportion(const HullForm& form, std::optional<double> length,
                            std::optional<double> breadth = {}, std::optional<double> depth = {},
                            std::optional<double> draft = {});

} // namespace evolute
