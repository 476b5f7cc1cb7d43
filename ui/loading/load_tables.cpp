#include "ui/loading/load_tables.h"

#include "core/hydrostatics/flotation.h"
#include "core/io/hull_reader.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/loads_reader.h"
#include "core/numerics/steps.h"
#include "ui/document/record_table.h"
#include "ui/loading/weight_records.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace evolute {

namespace {

QString sumText(const QString& name, const MassSum& sum, const Units& units)
{
    if (sum.mass == 0)
        return Text::tr("%1: nothing").arg(name);
    const auto length = [&](int axis) { return units.text(Quantity::Length, sum.centre()[axis]); };
    return Text::tr("%1: %2 at LCG %3, TCG %4, VCG %5")
        .arg(name, units.text(Quantity::Mass, sum.mass), length(0), length(1), length(2));
}

} // namespace

LoadTables::LoadTables(LoadStudy& study, QObject* parent)
    : QObject(parent), m_study(study), m_weights(makeWeights(false)), m_lightship(makeWeights(true)),
      m_tanks(makeTanks()), m_weightSum(plainLabel({}, "title")), m_lightshipSum(plainLabel({}, "title")),
      m_sounded(new QComboBox), m_soundings(new ResultView(tr("Sounding table"))),
      m_totals(new ResultView(tr("Totals")))
{
    for (QLabel* label : {m_weightSum, m_lightshipSum})
        label->setIndent(6);
    m_sounded->setAccessibleName(tr("Tank"));
    m_sounded->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* fromMesh = new QAction(tr("Add a tank from a mesh…"), this);
    QWidget* tanks = stacked(
        tr("Tanks"),
        {m_tanks, inRow({strongButton(fromMesh),
                         plainLabel(tr("Or type a box in the last row; the hull clips it."), "muted")})});
    m_panel = new Panel({stacked(tr("Weights"), {m_weights, m_weightSum}),
                         stacked(tr("Lightship"), {m_lightship, m_lightshipSum}), tanks,
                         stacked(tr("Soundings"), {inRow({m_sounded}), m_soundings}, 1), m_totals});

    connect(fromMesh, &QAction::triggered, this, &LoadTables::addMeshTank);
    connect(m_tanks, &RecordTable::currentChanged, this, [this] {
        if (m_tanks->currentRecord() >= 0 && m_tanks->currentRecord() < m_sounded->count())
            m_sounded->setCurrentIndex(m_tanks->currentRecord());
    });
    connect(m_sounded, &QComboBox::currentIndexChanged, this, &LoadTables::showSoundings);
    connect(m_panel, &Panel::viewChanged, this, &LoadTables::follow);
    connect(&study, &LoadStudy::changed, this, &LoadTables::follow);
    connect(&study, &LoadStudy::currentChanged, this, [this] {
        m_weights->model().forget();
        m_weights->model().refresh();
    });
}

RecordTable* LoadTables::makeWeights(bool isLightship)
{
    RecordsOf records([ this, isLightship ](auto& project) -> auto& {
        return isLightship ? project.loading.lightship
                           : project.loading.cases[std::max(m_study.current(), 0)].weights;
    });
    if (!isLightship)
        records.count = [count = records.count](const Project& project) {
            return project.loading.cases.empty() ? 0 : count(project);
        };
    records.insert = [insert = records.insert](Project& project, int row) {
        if (project.loading.cases.empty())
            project.loading.cases.push_back(
                {tr("Condition"), {}, std::vector<double>(project.loading.tanks.size())});
        insert(project, row);
    };
    addWeightColumns(
        records, [](auto& weight) -> auto& { return weight; });
    records
        .add({"fsm", tr("FSM"), Quantity::Moment,
              tr("Free-surface moment, for a liquid that is not among the tanks")},
             &Weight::freeSurfaceMoment)
        .check = checkNotNegative;
    auto* table = new RecordTable(m_study.document(), isLightship ? tr("Lightship") : tr("Weights"), records);
    table->model().setTableTaker(
        [this, isLightship](const QString& text) { return takeTable(text, isLightship); });
    return table;
}

RecordTable* LoadTables::makeTanks()
{
    using enum Quantity;
    RecordsOf records([](auto& project) -> auto& { return project.loading.tanks; });
    records.insert = [this](Project& project, int row) {
        // A new tank starts as a small one amidships, where it can be seen.
        const Box hull =
            m_study.results().hull() ? m_study.results().hull()->bounds() : Box(Vec3::Zero(), Vec3::Ones());
        const auto rounded = [&](const Vec3& share) {
            return Vec3((hull.min() + share.cwiseProduct(hull.sizes())).unaryExpr([](double value) {
                return roundToDigits(value, 2);
            }));
        };
        project.loading.insertTank(row, {tr("Tank %1").arg(project.loading.tanks.size() + 1),
                                         rounded({0.45, 0.25, 0}), rounded({0.55, 0.75, 0.3})});
    };
    records.remove = [](Project& project, int row) { project.loading.removeTank(row); };
    records.add({"name", tr("Name")}, &Tank::name);
    for (int side = 0; side < 6; ++side) {
        const int axis = side / 2;
        Records::Field& field = records.add(
            {"bound", (side % 2 == 0 ? tr("%1 min") : tr("%1 max")).arg(QChar("xyz"[axis])), Length,
             axis == 1 ? tr("Positive to port") : QString()},
            [ side, axis ](auto& tank) -> auto& { return (side % 2 == 0 ? tank.low : tank.high)[axis]; });
        field.set = [set = field.set](Project& project, int row, const QVariant& value) {
            if (project.loading.tanks[row].mesh)
                throw Error(tr("this tank's shape comes from its mesh"));
            set(project, row, value);
        };
    }
    records.add({"density", tr("Density"), Density, tr("The density of the contents")}, &Tank::density)
        .check = checkDensity;
    records
        .add({"permeability", tr("Perm."), Percent,
              tr("Permeability: the percentage of the tank's volume that liquid can fill")},
             &Tank::permeability)
        .check = checkPermeability;
    records.add({.key = "kind",
                 .title = tr("Kind"),
                 .meaning = tr("From 98 % full, an ordinary tank counts as solid, and a cargo tank as if at "
                               "98 %. A consumable counts with its largest free-surface moment"),
                 .names = tankKindTitles()},
                &Tank::kind);
    records.addShown({"capacity", tr("Capacity"), Volume}, [this](int row) {
        const std::shared_ptr<const TankSpaces>& all = m_study.outcome().spaces;
        return all && row < std::ssize(all->spaces) && all->spaces[row].body
                   ? Value(all->spaces[row].body->volume() * all->tanks[row].permeability)
                   : Value();
    });
    auto* table = new RecordTable(m_study.document(), tr("Tanks"), records);
    table->model().setTableTaker([this](const QString& text) { return takeTable(text, false); });
    return table;
}

bool LoadTables::takeTable(const QString& text, bool isLightship)
{
    NamedSheet pasted = parseTableText(text);
    if (!holdsLoads(pasted.sheet))
        return false;
    const std::vector<Loading> found = readConditions(pasted.sheet, pasted.warnings);
    if (found.size() > 1)
        throw Error(tr("the pasted table contains several conditions; paste one of them, or import their "
                       "file under “Conditions”"));
    const Loading& read = found.front();
    if (isLightship && !read.tanks.empty())
        throw Error(tr("the lightship cannot contain tanks; paste that table under “Weights”"));
    m_study.document().edit(tr("Paste loads"), [&](Project& project) {
        Loading& loading = project.loading;
        if (isLightship) {
            loading.lightship = read.cases[0].weights;
            return;
        }
        Loading named = read;
        named.cases[0].name = tr("Condition");
        loading.adoptCase(named, pasted.warnings);
        if (m_study.current() < 0)
            return;
        // It takes the place of the present condition's weights, and fills only the tanks that it names.
        LoadCase& load = loading.cases[m_study.current()];
        if (!read.cases[0].weights.empty())
            load.weights = loading.cases.back().weights;
        for (std::size_t i = 0; i < load.fills.size(); ++i)
            if (std::ranges::count(read.tanks, loading.tanks[i]) > 0)
                load.fills[i] = loading.cases.back().fills[i];
        loading.cases.pop_back();
    });
    if (!pasted.warnings.isEmpty())
        showProblem(*m_panel, tr("Paste loads"), sentences(pasted.warnings));
    return true;
}

void LoadTables::addMeshTank()
{
    openOne(*m_panel, tr("Add a tank"), {tr("Meshes in metres and the ship's axes (*.stl *.obj)")},
            [this](const QString& path, Warnings& warnings) {
                ImportOptions options;
                options.mesh.mirror = options.mesh.endsAtWaterline = false;
                const ImportedHull read = readHull({path}, options, warnings);
                if (!read.shape.mesh)
                    throw Error(tr("%1 is not a mesh").arg(path));
                const auto mesh = std::make_shared<const Mesh>(closedSurfaceOf(read.shape));
                const Box box = boundsOf(*mesh);
                m_study.document().edit(tr("Add a tank"), [&](Project& project) {
                    project.loading.insertTank(
                        static_cast<int>(project.loading.tanks.size()),
                        {.name = read.name, .low = box.min(), .high = box.max(), .mesh = mesh});
                });
            });
}

void LoadTables::follow()
{
    const LoadStudy::Outcome& outcome = m_study.outcome();
    const LoadedCase* loaded = m_study.currentCase();
    const LoadSum* sum = loaded && loaded->sum ? &*loaded->sum : nullptr;
    std::array<std::map<int, QString>, 3> problems;
    if (outcome.spaces) {
        problems[2] = outcome.spaces->cautions;
        for (int i = 0; i < std::ssize(outcome.spaces->spaces); ++i)
            if (!outcome.spaces->spaces[i].body)
                problems[2][i] = outcome.spaces->spaces[i].problem;
    }
    if (loaded && loaded->fault)
        problems[static_cast<int>(loaded->fault->list())][loaded->fault->row()] = loaded->fault->reason();
    m_lightship->model().setProblems(problems[0]);
    m_weights->model().setProblems(problems[1]);
    m_tanks->model().setProblems(problems[2]);

    const Units& units = m_study.units();
    m_weightSum->setText(sum ? sumText(tr("These weights"), sum->weights, units) : QString());
    m_lightshipSum->setText(sum ? sumText(tr("Lightship"), sum->lightship, units) : QString());
    if (m_totals->isVisible())
        m_totals->setResult(sum ? loadTable(outcome.loading, outcome.loading.cases[m_study.current()], *sum)
                                : ResultTable(),
                            units);

    for (int i = 0; i < std::ssize(outcome.loading.tanks); ++i) {
        if (i < m_sounded->count())
            m_sounded->setItemText(i, outcome.loading.tanks[i].name);
        else
            m_sounded->addItem(outcome.loading.tanks[i].name);
    }
    while (m_sounded->count() > std::ssize(outcome.loading.tanks))
        m_sounded->removeItem(m_sounded->count() - 1);
    showSoundings();
}

void LoadTables::showSoundings()
{
    const std::shared_ptr<const TankSpaces>& all = m_study.outcome().spaces;
    const int tank = m_sounded->currentIndex();
    const bool exists = all && tank >= 0 && tank < std::ssize(all->spaces);
    if (m_soundings->isVisible())
        m_soundings->setResult(exists ? soundingTable(all->tanks[tank], all->spaces[tank], m_study.units())
                                      : ResultTable(),
                               m_study.units());
    emit tankChosen(m_soundings->isVisible() || m_tanks->isVisible() ? tank : -1);
}

} // namespace evolute
