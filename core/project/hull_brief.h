#pragma once

#include "core/hull/hull_forms.h"
#include "core/hydrostatics/targets.h"
#include "core/project/project.h"

namespace evolute {

/// What a designer asks of a new hull. A figure that is empty stays as the type has it.
struct HullBrief {
    MainDimensions dimensions;
    bool isLengthOverall = false; ///< The length is that overall, and not that between perpendiculars.
    Value bowHeight;              ///< Of the sheer at the stem head, over the sheer amidships.
    Value transomRake;
    Value deadrise;                        ///< Amidships.
    Value bilgeRadius;                     ///< Amidships.
    Value chineHeight;                     ///< Where the chine meets the stem.
    Targets targets{.keepsBreadth = true}; ///< At the draught of the dimensions.
};

/// One of the figures of a brief that shape the form, as it suits a type of hull.
struct FormSlider {
    Column column;
    Value HullBrief::*member;
    double usual;
    double low;
    double high;
};

/// Those that this type has, for the brief's dimensions.
std::vector<FormSlider> formSliders(const HullForm& form, const HullBrief& brief);

/// A project whose hull measures just what the brief asks. Throws, saying how near it can come, if it cannot.
Project newProject(const HullForm& form, const HullBrief& brief);

} // namespace evolute
