#include "core/classroom/exhibit.h"

namespace evolute {

namespace {

bool isSameKind(const Exhibit& a, const Exhibit& b)
{
    return a.topic == b.topic && a.floatingShape() == b.floatingShape() && a.outline == b.outline &&
           a.ship == b.ship && a.experiment == b.experiment;
}

} // namespace

bool Exhibit::offers(Layer layer) const
{
    if (layer == Layer::Upright)
        return !isTabulated() || (ship->rows.front().heel <= 0 && ship->rows.back().heel >= 0);
    if (layer == Layer::Working)
        return topic != Topic::Ship;
    if (layer == Layer::ClosedForms && topic == Topic::Section)
        return shape == Shape::Triangle || shape == Shape::Trapezoid;
    if (layer >= Layer::ClosedForms)
        return topic == Topic::Rectangle;
    if (layer == Layer::Complement)
        return topic != Topic::Ship;
    return !isTabulated() || (layer != Layer::F && layer < Layer::FCurve);
}

bool Exhibit::offers(Graph wanted) const
{
    return wanted == Graph::Map ? topic == Topic::Rectangle : wanted != Graph::Table || isTabulated();
}

void Exhibit::setDepth(double newDepth)
{
    draft *= newDepth / depth;
    kg *= newDepth / depth;
    depth = newDepth;
}

Exhibit firstExhibit(Exhibit::Topic topic)
{
    if (topic == Exhibit::Topic::Experiment)
        return firstExhibit(Exhibit::Experiment::FreeSurface);
    using Layer = Exhibit::Layer;
    Exhibit exhibit{topic};
    if (topic == Exhibit::Topic::Rectangle) {
        exhibit.draft = 0.3;
        exhibit.layers = {Layer::B, Layer::M, Layer::BCurve, Layer::MCurve, Layer::ClosedForms};
        exhibit.graph = Exhibit::Graph::Map;
        exhibit.holdBody = true;
    } else if (topic == Exhibit::Topic::Integration) {
        exhibit.draft = 2.5;
        exhibit.kg = 1.5;
    }
    return exhibit;
}

Exhibit firstExhibit(Exhibit::Experiment experiment)
{
    using enum Exhibit::Experiment;
    const bool isHeld = experiment == FreeSurface || experiment == Ballast;
    Exhibit exhibit{.topic = Exhibit::Topic::Experiment,
                    .breadth = 8,
                    .depth = 4,
                    .share = 0.75,
                    .draft = 2,
                    .kg = 2.6,
                    .heel = isHeld ? 15 * degree : 0,
                    .reach = pi / 2,
                    .experiment = experiment,
                    .load = 20 * tonne,
                    .place = 2,
                    .extent = 12,
                    .rests = !isHeld};
    if (experiment == HungWeight) {
        exhibit.height = 9;
    } else if (experiment == Inclining) {
        exhibit.load = 6 * tonne;
        exhibit.rope = 5;
    } else if (exhibit.isInProfile()) {
        exhibit.length = 20;
        exhibit.place = 5;
        exhibit.extent = 3;
    } else if (experiment == Ballast) {
        exhibit.breadth = 5;
        exhibit.kg = 1.9;
        exhibit.load = 80 * tonne;
        exhibit.height = -2;
    } else if (experiment == Gust) {
        exhibit.lever = 0.2;
    }
    return exhibit;
}

std::span<const ExhibitNumber> exhibitNumbers()
{
    static constexpr std::array numbers{
        ExhibitNumber{"breadth", &Exhibit::breadth, 1e-3, 1e4},
        ExhibitNumber{"depth", &Exhibit::depth, 1e-3, 1e4},
        ExhibitNumber{"share", &Exhibit::share, 0.02, 0.98},
        ExhibitNumber{"station", &Exhibit::station, 0, 1},
        ExhibitNumber{"draft", &Exhibit::draft, -1e4, 1e4},
        ExhibitNumber{"kg", &Exhibit::kg, -1e4, 1e4},
        ExhibitNumber{"tcg", &Exhibit::tcg, -1e4, 1e4},
        ExhibitNumber{"heel", &Exhibit::heel, -180, 180, degree},
        ExhibitNumber{"reach", &Exhibit::reach, 5, 180, degree},
        ExhibitNumber{"length", &Exhibit::length, 1e-3, 1e4},
        ExhibitNumber{"load", &Exhibit::load, 0, 1e6, tonne},
        ExhibitNumber{"place", &Exhibit::place, -1e4, 1e4},
        ExhibitNumber{"height", &Exhibit::height, -1e4, 1e4},
        ExhibitNumber{"rope", &Exhibit::rope, 1e-3, 1e4},
        ExhibitNumber{"extent", &Exhibit::extent, 1e-3, 1e4},
        ExhibitNumber{"fill", &Exhibit::fill, 0, 1},
        ExhibitNumber{"bulkheads", &Exhibit::bulkheads, 0, 5},
        ExhibitNumber{"lever", &Exhibit::lever, 0, 1e4},
    };
    return numbers;
}

const ExhibitNumber* exhibitNumber(const QString& key)
{
    for (const ExhibitNumber& number : exhibitNumbers())
        if (key == QLatin1String(number.key))
            return &number;
    return nullptr;
}

bool floatsAlike(const Exhibit& a, const Exhibit& b)
{
    return isSameKind(a, b) && a.breadth == b.breadth && a.depth == b.depth && a.share == b.share &&
           a.station == b.station && a.draft == b.draft;
}

Exhibit blend(const Exhibit& from, const Exhibit& to, double fraction)
{
    Exhibit exhibit = to;
    if (isSameKind(from, to) && to.topic != Exhibit::Topic::Integration)
        for (const auto member :
             {&Exhibit::breadth, &Exhibit::depth, &Exhibit::share, &Exhibit::station, &Exhibit::draft,
              &Exhibit::kg, &Exhibit::tcg, &Exhibit::heel, &Exhibit::length, &Exhibit::load, &Exhibit::place,
              &Exhibit::height, &Exhibit::rope, &Exhibit::extent, &Exhibit::fill, &Exhibit::lever})
            exhibit.*member = std::lerp(from.*member, to.*member, fraction);
    return exhibit;
}

} // namespace evolute
