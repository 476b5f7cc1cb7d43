#include "core/project/file/project_file.h"

#include "core/io/files.h"
#include "core/io/writers/json_text.h"
#include "core/project/file/hull_json.h"
#include "core/project/file/loading_json.h"
#include "core/project/file/sailing_json.h"
#include "core/project/file/scan_json.h"
#include "core/project/file/settings_json.h"
#include "core/project/file/stability_json.h"
#include "core/project/variants.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

namespace evolute {
namespace {

const QStringList unitSystemNames{"metric", "imperial"};

QJsonObject conditionJson(const Condition& condition)
{
    return {{condition.given == Condition::Given::Draft ? "draft" : "displacement_kg", condition.amount},
            {"kg", condition.kg},
            {"lcg", optionalJson(condition.lcg)},
            {"tcg", condition.tcg},
            {"fsc", condition.fsc},
            {"trim_rad", optionalJson(condition.trim)}};
}

Condition conditionFrom(const JsonField& json)
{
    const bool byMass = json["displacement_kg"].exists();
    return {byMass ? Condition::Given::Displacement : Condition::Given::Draft,
            json[byMass ? "displacement_kg" : "draft"].number(),
            json["kg"].number(),
            json["lcg"].optionalNumber(),
            json["tcg"].number(),
            json["fsc"].number(),
            json["trim_rad"].optionalNumber()};
}

QJsonObject perpendicularsJson(const Perpendiculars& ends)
{
    return {{"aft", ends.aft}, {"forward", ends.forward}};
}

std::optional<Perpendiculars> perpendicularsFrom(const JsonField& ends)
{
    return ends.exists() ? std::optional(Perpendiculars{ends["aft"].number(), ends["forward"].number()})
                         : std::nullopt;
}

/// The one in use has only its name.
QJsonObject variantJson(const Variant& variant)
{
    QJsonObject json{{"name", variant.name}};
    if (const auto& ship = variant.ship) {
        json["hull"] = hullJson(ship->hull);
        if (ship->perpendiculars)
            json["perpendiculars"] = perpendicularsJson(*ship->perpendiculars);
        json["design_draft"] = ship->designDraft;
        json["condition"] = conditionJson(ship->condition);
        json["topsides"] = topsidesJson(ship->topsides);
        json["particulars"] = particularsJson(ship->particulars);
        json["loading"] = loadingJson(ship->loading);
    }
    return json;
}

std::vector<Variant> variantsFrom(const JsonField& list)
{
    std::vector<Variant> variants;
    for (const JsonField& json : list.items()) {
        variants.push_back({json["name"].text()});
        if (json["hull"].exists())
            variants.back().ship = std::make_shared<const Variant::Ship>(
                Variant::Ship{hullFromJson(json["hull"]), perpendicularsFrom(json["perpendiculars"]),
                              json["design_draft"].number(), conditionFrom(json["condition"]),
                              topsidesFromJson(json["topsides"]), particularsFromJson(json["particulars"]),
                              loadingFromJson(json["loading"])});
    }
    if (!variants.empty() && std::ranges::count(variants, nullptr, &Variant::ship) != 1)
        list.refuse(Text::tr("a list in which just one variant has no hull of its own"));
    return variants;
}

/// Throws if a table or a trace names rules that the project does not have.
void checkOwnRules(const Project& project)
{
    if (project.booklet)
        withPlace("booklet.rules", [&] { project.rulesFor(project.booklet->rules).sets(); });
    for (const Scan& scan : project.scans)
        for (const Trace& trace : scan.traces)
            if (trace.rules)
                withPlace(trace.name, [&] { project.rulesFor(trace.rules).sets(); });
}

Project projectFrom(const JsonField& json)
{
    Project project;
    project.name = json["name"].text();
    if (json["booklet"].exists())
        project.booklet = bookletFromJson(json["booklet"]);
    if (json["hull"].exists() || (!project.booklet && !json["scans"].exists()))
        project.hull = hullFromJson(json["hull"]);
    if (json["topsides"].exists())
        project.topsides = topsidesFromJson(json["topsides"]);
    if (json["particulars"].exists())
        project.particulars = particularsFromJson(json["particulars"]);
    if (json["loading"].exists())
        project.loading = loadingFromJson(json["loading"]);
    if (json["inclining"].exists())
        project.inclining = incliningFromJson(json["inclining"]);
    if (json["sailing"].exists())
        project.sailing = sailingFromJson(json["sailing"]);
    else if (json["version"].number() == 2) // it left out a voyage with the defaults that it had
        project.sailing.plan = {.arrivalRadius = 10 * nauticalMile, .startInterval = 7 * day};
    if (json["roll"].exists())
        project.roll = rollFromJson(json["roll"]);
    if (json["inclining_plan"].exists())
        project.incliningPlan = incliningPlanFromJson(json["inclining_plan"]);
    if (json["rules"].exists())
        project.rules = ruleChoiceFromJson(json["rules"]);
    if (json["variants"].exists())
        project.variants = variantsFrom(json["variants"]);
    project.perpendiculars = perpendicularsFrom(json["perpendiculars"]);
    project.designDraft = json["design_draft"].number();
    project.density = json["density_kg_m3"].positiveNumber();
    project.units = static_cast<UnitSystem>(json["display_units"].choice(unitSystemNames));
    project.condition = conditionFrom(json["condition"]);
    if (json["scans"].exists())
        for (const JsonField& scan : json["scans"].items())
            project.scans.push_back(scanFromJson(scan));
    if (const JsonField trims = json["limiting_kg_trims_rad"]; trims.exists()) {
        project.limitTrims.clear();
        for (const JsonField& trim : trims.items())
            project.limitTrims.push_back(trim.numberWithin(-pi / 2, pi / 2));
        if (project.limitTrims.empty())
            trims.refuse(Text::tr("a list of one trim or more"));
    }
    checkOwnRules(project);
    return project;
}

void changeDataPaths(Project& project, const std::function<QString(const QString&)>& change)
{
    for (QStringList* paths : {&project.sailing.windFiles, &project.sailing.currentFiles})
        std::ranges::transform(*paths, paths->begin(), change);
}

template <typename Work>
auto unlessDamaged(const Work& work)
{
    return withPlace(Text::tr("the project is damaged"), work);
}

} // namespace

bool isProjectFile(const QString& path)
{
    return extensionOf(path) == "evolute";
}

QByteArray projectText(const Project& project)
{
    QJsonObject json{{"format", "evolute"},
                     {"version", projectFormatVersion},
                     {"name", project.name},
                     {"design_draft", project.designDraft},
                     {"density_kg_m3", project.density},
                     {"display_units", unitSystemNames[static_cast<int>(project.units)]},
                     {"condition", conditionJson(project.condition)},
                     {"topsides", topsidesJson(project.topsides)},
                     {"particulars", particularsJson(project.particulars)},
                     {"rules", ruleChoiceJson(project.rules)}};
    if (project.hasHull())
        json["hull"] = hullJson(project.hull);
    if (project.loading != Loading())
        json["loading"] = loadingJson(project.loading);
    if (project.inclining != IncliningTest())
        json["inclining"] = incliningJson(project.inclining);
    if (project.sailing != Sailing())
        json["sailing"] = sailingJson(project.sailing);
    if (project.roll != RollSettings())
        json["roll"] = rollJson(project.roll);
    if (project.incliningPlan != IncliningPlan())
        json["inclining_plan"] = incliningPlanJson(project.incliningPlan);
    if (project.booklet)
        json["booklet"] = bookletJson(*project.booklet);
    if (project.perpendiculars)
        json["perpendiculars"] = perpendicularsJson(*project.perpendiculars);
    QJsonArray variants;
    std::ranges::transform(project.variants, std::back_inserter(variants), variantJson);
    if (!variants.isEmpty())
        json["variants"] = variants;
    QJsonArray scans;
    for (const Scan& scan : project.scans)
        scans.append(scanJson(scan));
    if (!scans.isEmpty() || (!project.hasHull() && !project.booklet))
        json["scans"] = scans;
    if (project.limitTrims != Project().limitTrims) {
        QJsonArray trims;
        std::ranges::copy(project.limitTrims, std::back_inserter(trims));
        json["limiting_kg_trims_rad"] = trims;
    }
    return jsonText(json, {"format", "version", "name", "perpendiculars", "design_draft", "density_kg_m3",
                           "display_units", "condition", "surface", "has_deck", "waterlines", "x"});
}

Project parseProject(const QByteArray& bytes)
{
    const JsonField json = unlessDamaged([&] { return parseJson(bytes); });
    const double version = unlessDamaged([&] {
        json["format"].choice({"evolute"});
        return json["version"].positiveNumber();
    });
    if (version > projectFormatVersion)
        throw Error(Text::tr("the project has format version %1, from a newer Evolute; this one, %2, reads "
                             "up to version %3")
                        .arg(figure(version), EVOLUTE_VERSION, figure(projectFormatVersion)));
    return unlessDamaged([&] { return projectFrom(json); });
}

Project loadProject(const QString& path)
{
    const QByteArray bytes = readFile(path);
    Project project = withPlace(path, [&] { return parseProject(bytes); });
    changeDataPaths(project, [folder = QFileInfo(path).absoluteDir()](const QString& file) {
        return QDir::cleanPath(folder.absoluteFilePath(file));
    });
    return project;
}

QStringList relativeDataFiles(const QString& path)
{
    Project project = parseProject(readFile(path));
    QStringList files;
    changeDataPaths(project, [&, folder = QFileInfo(path).absoluteDir()](const QString& file) {
        if (QDir::isRelativePath(file))
            files << QDir::cleanPath(folder.absoluteFilePath(file));
        return file;
    });
    return files;
}

void saveProject(const Project& project, const QString& path, const QStringList& keepRelative)
{
    // Data in the project's own folder, or under it, can move with it.
    Project stored = project;
    changeDataPaths(stored, [&, folder = QFileInfo(path).absoluteDir()](const QString& file) {
        const QString relative = folder.relativeFilePath(file);
        return relative.startsWith("../") && !keepRelative.contains(file) ? file : relative;
    });
    writeFile(path, projectText(stored));
}

} // namespace evolute
