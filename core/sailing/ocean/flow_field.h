#pragma once

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/sailing/ocean/globe.h"

#include <memory>

namespace evolute {

enum class Medium { Wind, Current };

/// The wind at 10 m or the surface current, at one place and moment.
struct Flow {
    enum class Cover {
        Known,
        Missing, ///< In a current, that is land.
        Outside, ///< The place or the moment is beyond the data.
    };

    /// East and north. Unless it is known, this is that of the nearest data, or zero.
    Vec2 velocity = Vec2::Zero();
    Cover cover = Cover::Known;
    bool nearsMissing = false;
    double grain = INFINITY; ///< The size of the smallest feature that the field can have here, in metres.
};

struct FieldExtent {
    double south = -pi / 2;
    double north = pi / 2;
    double west = -pi;
    double east = pi; ///< Above `west`, and so perhaps above π.
    double first = -INFINITY;
    double last = INFINITY;

    bool isEmpty() const { return south >= north || west >= east || first >= last; }
    bool goesRound() const { return east - west >= 2 * pi - 1e-9; }
    /// "47°N to 49°N, 126°W to 124°W, from … to …".
    QString text() const;
};

/// Safe to share between threads.
class FlowField {
public:
    virtual ~FlowField() = default;

    /// Throws if a file can no longer be read.
    virtual Flow at(const Position& position, double moment) const = 0;
    virtual FieldExtent extent() const { return {}; }
};

class Coast;

/// Any part may be absent: there is then no wind, or the water is still, or there is no land but the
/// current's.
struct Ocean {
    std::shared_ptr<const FlowField> wind;
    std::shared_ptr<const FlowField> current;
    std::shared_ptr<const Coast> coast;

    /// The current, or still water. Where the current's data say nothing of a place, the coast's land is
    /// missing from it too.
    Flow waterAt(const Position& position, double moment) const;
    /// What both cover.
    FieldExtent extent() const;
};

/// Made from formulas, for trying things out: trade winds and westerlies with weather that passes through
/// them, gyres, and islands that do not exist. It covers all places and times, and has none of the real land.
Ocean formulaOcean();

} // namespace evolute
