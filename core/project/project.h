#pragma once

#include "core/digitizer/scan.h"
#include "core/hull/hull.h"
#include "core/hull/hull_forms.h"
#include "core/loading/inclining_test.h"
#include "core/project/rule_choice.h"
#include "core/rules/roll.h"
#include "core/sailing/sailing.h"
#include "core/stability/booklet.h"
#include "core/stability/condition.h"
#include "core/stability/topsides.h"

namespace evolute {

/// A named version of a project's ship. See variants.h.
struct Variant {
    struct Ship;

    QString name;
    std::shared_ptr<const Ship> ship; ///< Null for the variant that is in use.

    bool operator==(const Variant& other) const;
};

/// Everything that a user saves, as plain values in SI units.
struct Project {
    QString name;
    HullShape hull;
    std::optional<Perpendiculars> perpendiculars;
    double designDraft = 0;
    double density = seaWaterDensity;
    UnitSystem units = UnitSystem::Metric;
    Condition condition;
    std::vector<Scan> scans;
    Topsides topsides;
    Particulars particulars; ///< What is typed in place of, or beside, what the hull tells.
    std::optional<Booklet> booklet;
    RuleChoice rules;
    Loading loading;
    IncliningTest inclining;
    Sailing sailing;
    std::vector<double> limitTrims{0}; ///< For which the limiting KG is given. At least one.
    RollSettings roll;                 ///< Without the gyradius, which is one of the particulars.
    IncliningPlan incliningPlan;
    std::vector<Variant> variants; ///< None, or two or more.

    /// False for a ship that is known only by her booklet.
    bool hasHull() const { return hull.mesh || !hull.offsets.stations.empty(); }
    /// In which she is shown, with digits that suit her size.
    Units displayUnits() const;
    /// The rules for a table or a trace that may name its own.
    RuleChoice rulesFor(const std::optional<QStringList>& names) const
    {
        return {names.value_or(rules.names), rules.own};
    }
    /// Without a hull, the table is the project's ship and has its rules.
    RuleChoice bookletRules() const { return hasHull() && booklet ? rulesFor(booklet->rules) : rules; }

    bool operator==(const Project&) const = default;
};

/// A project for a hull of a standard form, floating at her design draught.
Project newProject(const HullForm& form, const MainDimensions& dimensions);

/// The same at the usual dimensions of the form with this key. Her parts are named in the present language.
Project exampleProject(const QString& key);

/// A project round a hull that came from a file. Its draught and KG are round figures at which she
/// floats upright: a start for the sliders, and no facts about the ship.
Project projectAround(const QString& name, const HullShape& shape, const Hull& hull);

/// Sets those figures: the design draught, unless it is given, and a KG that suits it.
void floatUpright(Project& project, const Hull& hull, Value draft = {});

/// True for an example that nobody has changed, whatever its units.
bool isUntouchedExample(const Project& project);

/// A project with no hull.
Project projectOf(const QString& name, const Booklet& booklet);

} // namespace evolute
