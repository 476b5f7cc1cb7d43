#pragma once

#include "core/classroom/tabulated_ship.h"
#include "core/hull/outlines.h"
#include "core/hydrostatics/waterline_integration.h"

#include <set>
#include <span>

namespace evolute {

/// All that the classroom shows at one moment, as a plain value in SI units.
struct Exhibit {
    enum class Topic { Section, Rectangle, Ship, Integration, Experiment };
    /// What is done to a barge. The draught and KG include the weight at its first place, or the liquid as if
    /// it were frozen; but not a weight that is added.
    enum class Experiment {
        FreeSurface,
        HungWeight,
        ShiftedWeight,
        AddedWeight,
        Inclining,
        Trim,
        Bilging,
        Ballast,
        Gust
    };
    enum class Shape { Rectangle, Triangle, Trapezoid, Circle, Ellipse, TwinHulls, Station, Polygon, Figure };
    enum class Layer {
        B,
        M,
        G,
        Z,
        F,
        Forces,
        Wedges,
        BCurve,
        Tangent,
        MCurve,
        Normals,
        Circle,
        FCurve,
        Cusps,
        Equilibria,
        Complement, ///< The dry part, whose centroid is B scaled about the centre of the whole.
        ClosedForms,
        Corners,
        Swallowtails,
        Triangle, ///< Of the exact rectangle.
        Upright,  ///< The upright waterline, B₀ and M₀, and the tangent of the GZ curve.
        Working,  ///< From the wedges to BM = I/∇.
    };
    enum class Graph { Gz, Bm, Energy, Map, Table };
    enum class Zoom { Body, Evolute, Swallowtail };
    enum class Waterline { Barge, Parabola, Ellipse, Tanker, Hull, Table };

    Topic topic = Topic::Section;
    Shape shape = Shape::Rectangle;
    double breadth = 2.2;
    double depth = 1.54;
    double share = 0.5;                ///< Of the breadth: a trapezoid's bottom, or the two hulls together.
    double station = 0.5;              ///< How far forward along the hull, from 0 to 1.
    Outline outline;                   ///< Of a polygon or a traced figure.
    std::optional<TabulatedShip> ship; ///< Empty: the open hull.

    double draft = 0.6;
    double kg = 0.7;
    double tcg = 0; ///< To the right.
    double heel = 20 * degree;

    std::set<Layer> layers{Layer::B,      Layer::M,      Layer::G,     Layer::Z,
                           Layer::Forces, Layer::BCurve, Layer::MCurve};
    double reach = pi; ///< To what heel, on either side, curves and plots are drawn.
    Graph graph = Graph::Gz;
    Zoom zoom = Zoom::Body;
    bool holdBody = false; ///< The water turns in place of the body.

    Waterline waterline = Waterline::Barge;
    Polyline2 waterlinePoints; ///< From a user's table.
    IntegrationRule rule = IntegrationRule::Trapezoid;
    int intervals = 6; ///< Zero takes a table's own stations.

    Experiment experiment = Experiment::FreeSurface;
    double length = 30;
    double load = 10 * tonne;
    double place = 0;  ///< Of the weight or compartment: to the right, or in profile forward of midships.
    double height = 4; ///< Of the weight, or of the derrick's head.
    double rope = 2;   ///< The length of a hung weight's rope, or of the pendulum.
    double extent = 6; ///< The length of the tank or compartment.
    double fill = 0.5;
    double bulkheads = 0; ///< Fore and aft, in the tank. A whole number.
    double lever = 0.1;   ///< The wind's heeling lever.
    bool byAddedWeight = false;
    bool rests = false; ///< The barge finds its own heel, starting from `heel`.
    QString slider;     ///< The key of the number that a hand-out varies beside KG. Empty for the usual one.

    Vec2 g() const { return {tcg, kg}; }
    /// The shape that floats, which for the exact rectangle does not depend on `shape`.
    Shape floatingShape() const
    {
        return topic == Topic::Rectangle || topic == Topic::Experiment ? Shape::Rectangle : shape;
    }
    bool isTabulated() const { return topic == Topic::Ship && ship; }
    bool isInProfile() const
    {
        return topic == Topic::Experiment &&
               (experiment == Experiment::Trim || experiment == Experiment::Bilging);
    }
    /// Its curves of B and M are what is shown.
    bool isFloater() const { return topic < Topic::Integration; }
    /// The reach, or as far as the body is heeled if that is further.
    double shownReach() const { return isTabulated() ? pi : std::max(reach, std::abs(heel)); }
    bool reaches(double angle) const { return std::abs(withinTurn(angle)) <= shownReach() + 1e-9; }
    /// False for a layer or a graph that has no meaning for this topic.
    bool offers(Layer layer) const;
    bool offers(Graph wanted) const;
    bool shows(Layer layer) const { return layers.contains(layer) && offers(layer); }

    /// Changes the depth, and the draught and KG in proportion.
    void setDepth(double newDepth);

    bool operator==(const Exhibit&) const = default;
};

/// Where each topic begins.
Exhibit firstExhibit(Exhibit::Topic topic);

/// Where each experiment begins.
Exhibit firstExhibit(Exhibit::Experiment experiment);

/// A number of an exhibit, under its key in a lesson file. The limits are in the file's unit.
struct ExhibitNumber {
    const char* key;
    double Exhibit::*member;
    double least;
    double most;
    double unit = 1;
};

std::span<const ExhibitNumber> exhibitNumbers();
/// Null if there is none of this key.
const ExhibitNumber* exhibitNumber(const QString& key);

/// True if the two have the same body at the same draught, and so the same curves.
bool floatsAlike(const Exhibit& a, const Exhibit& b);

/// `to` with its heel, G, draught and proportions part of the way from those of `from`.
/// Between different kinds of body there is no such way, and this is `to`.
Exhibit blend(const Exhibit& from, const Exhibit& to, double fraction);

} // namespace evolute
