#include "core/project/examples/outfit.h"

#include "core/base/text.h"

namespace evolute {

namespace {

Weight weightOf(const QString& name, double tonnes, double lcg, double vcg)
{
    return {name, tonnes * tonne, lcg, {}, vcg};
}

/// One to port and its twin to starboard.
void addTwinTanks(Loading& loading, const QString& name, const Vec3& low, const Vec3& high, double density)
{
    loading.tanks.push_back({Text::tr("%1, port").arg(name), low, high, density, 0.98});
    loading.tanks.push_back({Text::tr("%1, stbd").arg(name),
                             {low.x(), -high.y(), low.z()},
                             {high.x(), 0 - low.y(), high.z()},
                             density,
                             0.98});
}

void loadTrawler(Loading& loading)
{
    loading.lightship = {weightOf(Text::tr("Lightship"), 160, 11.2, 3.02)};
    addTwinTanks(loading, Text::tr("Fuel"), {4, 1.6, 0}, {8.4, 4, 3.2}, 850);
    loading.tanks.push_back({Text::tr("Double bottom"), {9, -1.5, 0}, {17, 1.5, 0.9}, 850, 0.98});
    loading.tanks.push_back({Text::tr("Fresh water"), {18.5, -4, 0}, {20.3, 4, 2}, 1000, 0.98});
    const Weight gear = weightOf(Text::tr("Fishing gear"), 6, 3, 4.6);
    const auto stores = [](double tonnes) { return weightOf(Text::tr("Crew and stores"), tonnes, 17, 4.4); };
    const auto hold = [](const QString& name, double tonnes, double vcg) {
        return weightOf(name, tonnes, 11.2, vcg);
    };
    loading.cases = {{Text::tr("Departure"),
                      {gear, stores(3), hold(Text::tr("Ice and boxes"), 14, 1.7)},
                      {0.95, 0.95, 1, 1}},
                     {Text::tr("Leaving the grounds"),
                      {gear, stores(2), hold(Text::tr("Catch and ice"), 62, 2.3)},
                      {0.3, 0.3, 1, 0.4}},
                     {Text::tr("Arrival, full catch"),
                      {gear, stores(1.2), hold(Text::tr("Catch and ice"), 60, 2.3)},
                      {0.1, 0.1, 0.1, 0.1}},
                     {Text::tr("Arrival, 20 % catch"),
                      {gear, stores(1.2), hold(Text::tr("Catch and ice"), 20, 1.8)},
                      {0.1, 0.1, 0.1, 0.1}}};
}

IncliningTest trawlersTest()
{
    IncliningTest test{{.vessel = Text::tr("Trawler"),
                        .weather = Text::tr("Calm, slack lines"),
                        .remarks = Text::tr("This is an example with synthetic readings.")},
                       2.17,
                       2.03,
                       1021,
                       true,
                       {},
                       {{Text::tr("Fish hold"), 3.2}, {Text::tr("Engine room"), 2.8}}};
    for (const auto& [distance, first, second] : {std::array{0.0, 0.0, 0.0},
                                                  {5, 0.092, 0.081},
                                                  {5, 0.185, 0.161},
                                                  {-5, 0.094, 0.081},
                                                  {-5, 0.001, 0.0},
                                                  {-5, -0.092, -0.082},
                                                  {-5, -0.184, -0.162},
                                                  {5, -0.093, -0.080},
                                                  {5, -0.001, 0.001}})
        test.shifts.push_back({distance == 0 ? Value() : 0.7 * tonne,
                               distance == 0 ? Value() : distance,
                               {},
                               {{first}, {second}}});
    test.slackTanks = {{Text::tr("Day tank"), 1.2, 1.5, {}, 850}};
    test.corrections = {
        {weightOf(Text::tr("Inclining weights"), 2.8, 10, 4.2)},
        {weightOf(Text::tr("Test crew"), 0.3, 10, 4.8)},
        {weightOf(Text::tr("Fuel in the day tank"), 0.8, 6, 3.1)},
        {weightOf(Text::tr("Life rafts"), 0.3, 15, 7), IncliningTest::Correction::Kind::Missing}};
    return test;
}

void loadCargoShip(Loading& loading)
{
    loading.lightship = {weightOf(Text::tr("Lightship"), 3600, 54, 8.1)};
    addTwinTanks(loading, Text::tr("Fuel"), {22, 0, 0}, {26, 10, 8}, 950);
    addTwinTanks(loading, Text::tr("DB 3"), {26, 0, 0}, {54, 10, 1.5}, seaWaterDensity);
    addTwinTanks(loading, Text::tr("DB 2"), {54, 0, 0}, {82, 10, 1.5}, seaWaterDensity);
    addTwinTanks(loading, Text::tr("DB 1"), {82, 0, 0}, {110, 10, 1.5}, seaWaterDensity);
    loading.tanks.push_back({Text::tr("Forepeak"), {113, -10, 0}, {124, 10, 9}, seaWaterDensity, 0.97});
    loading.tanks.push_back({Text::tr("Aft peak"), {-3, -10, 0}, {5, 10, 9}, seaWaterDensity, 0.97});
    loading.tanks.push_back({Text::tr("Fresh water"), {5, -4, 8}, {10, 4, 10.5}, 1000, 0.98});
    const auto stores = [](double tonnes) { return weightOf(Text::tr("Crew and stores"), tonnes, 14, 15); };
    const auto laden = [&](double tonnes) {
        return std::vector{stores(tonnes), weightOf(Text::tr("Hold 3"), 3000, 40, 6.9),
                           weightOf(Text::tr("Hold 2"), 3200, 68, 6.9),
                           weightOf(Text::tr("Hold 1"), 2550, 95, 7.2)};
    };
    loading.cases = {{Text::tr("Laden departure"), laden(60), {0.95, 0.95, 0, 0, 0, 0, 0, 0, 0, 0, 1}},
                     {Text::tr("Laden arrival"), laden(20), {0.1, 0.1, 0, 0, 0, 0, 0, 0, 0, 1, 0.1}},
                     {Text::tr("Ballast departure"), {stores(60)}, {0.95, 0.95, 1, 1, 1, 1, 1, 1, 1, 0, 1}},
                     {Text::tr("Ballast arrival"), {stores(20)}, {0.1, 0.1, 1, 1, 1, 1, 1, 1, 1, 0.6, 0.1}}};
}

void outfitTrawler(Project& project)
{
    loadTrawler(project.loading);
    project.topsides = {{{Text::tr("Engine-room vents"), {7, 2.2, 5.3}},
                         {Text::tr("Fish hatch"), {11, 0.8, 4.6}},
                         {Text::tr("Deckhouse door"), {14, 1.8, 4.95}}},
                        {{-1.2, 5}, {14, 5}}};
    using enum Part::Shape;
    project.hull.parts = {
        withOutline({.name = Text::tr("Wheelhouse"),
                     .shape = ProfileOutline,
                     .role = Part::Role::Windage, // its windows are not weathertight
                     .low = {0, -1.8, 0},
                     .high = {0, 1.8, 0}},
                    {{14, 3.8}, {19.2, 3.8}, {19.2, 7.5}, {19.5, 8.7}, {15.5, 8.7}, {15.5, 6.6}, {14, 6.6}}),
        {.name = Text::tr("Forecastle"),
         .low = {19, -3.7, 4},
         .high = {25.5, 3.7, 6.7},
         .withinDeckEdge = true},
        withOutline({.name = Text::tr("Skeg"),
                     .shape = ProfileOutline,
                     .low = {0, -0.15, 0},
                     .high = {0, 0.15, 0},
                     .taper = 0.6,
                     .narrowEnd = Part::End::Aft},
                    {{1.5, 0}, {8.5, 0}, {8.5, 0.4}, {1.5, 1.8}})};
    project.particulars = {.keelArea = 4, .speed = 10 * knot};
    project.rules.names = QStringList{"imo-fishing", "imo-fishing-weather"};
}

void outfitCargoShip(Project& project)
{
    loadCargoShip(project.loading);
    project.topsides = {
        {{Text::tr("Engine-room vents"), {14, 6.5, 16.5}}, {Text::tr("Hold ventilators"), {65, 6, 13.6}}},
        {{-3, 14},
         {6, 14},
         {6, 27},
         {10, 27},
         {10, 24},
         {21, 24},
         {21, 13.2},
         {108, 13.2},
         {108, 15},
         {124, 16}}};
    project.particulars = {.keelArea = 28, .speed = 14.5 * knot};
    project.rules.names = QStringList{"imo-general", "imo-weather"};
}

void outfitYacht(Project& project)
{
    project.topsides = {{{Text::tr("Companionway"), {2.6, 0.3, 3.1}}}};
    using enum Part::Shape;
    project.hull.parts = {
        withOutline({.name = Text::tr("Coachroof"),
                     .shape = PlanOutline,
                     .low = {0, 0, 2.85},
                     .high = {0, 0, 3.35},
                     .taper = 0.92},
                    {{2.6, -1}, {4.8, -0.95}, {6.4, -0.5}, {6.4, 0.5}, {4.8, 0.95}, {2.6, 1}}),
        {.name = Text::tr("Cockpit"),
         .role = Part::Role::Deducted,
         .low = {0.4, -0.5, 2.5},
         .high = {2.5, 0.5, 3.2}},
        {.name = Text::tr("Rudder"),
         .shape = Foil,
         .low = {0.35, -0.03, 0.55},
         .high = {0.85, 0.03, 1.82},
         .taper = 0.6,
         .sweep = 0.12}};
    project.particulars.areaCategory = 2;
    project.rules.names = QStringList{"mca-sailing"};
}

} // namespace

void outfit(Project& project, const QString& form, const Vec3& scale)
{
    if (form == "trawler")
        outfitTrawler(project);
    else if (form == "cargo-ship")
        outfitCargoShip(project);
    else if (form == "keel-yacht")
        outfitYacht(project);
    else if (form == "launch")
        project.particulars.sharpBilge = true;
    stretchOutfit(project, scale);
    if (form == "trawler" && scale == Vec3::Ones())
        project.inclining = trawlersTest();
}

} // namespace evolute
