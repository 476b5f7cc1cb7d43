#include "ui/stability/booklet_editor.h"

#include "core/base/text.h"
#include "core/hydrostatics/hydrostatics.h"
#include "core/io/sheet/table_file.h"
#include "core/io/tables/booklet_reader.h"
#include "core/stability/stability_table.h"
#include "ui/document/fields.h"
#include "ui/document/record_table.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/fields/text_field.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QSplitter>
#include <QToolButton>

namespace evolute {

namespace {

Records loadingRecords()
{
    RecordsOf records([](auto& project) -> auto& { return project.booklet->loadings; });
    records.count = [](const Project& project) {
        return project.booklet ? static_cast<int>(project.booklet->loadings.size()) : 0;
    };
    // Each has a column of levers.
    records.insert = [insert = records.insert](Project& project, int row) {
        insert(project, row);
        for (Booklet::Row& heel : project.booklet->rows)
            heel.levers.emplace(heel.levers.begin() + row, heel.heel == 0 ? Value(0) : Value());
    };
    records.remove = [remove = records.remove](Project& project, int row) {
        if (project.booklet->loadings.size() == 1)
            return;
        remove(project, row);
        for (Booklet::Row& heel : project.booklet->rows)
            heel.levers.erase(heel.levers.begin() + row);
    };
    records.add(hydrostaticColumn(&Hydrostatics::displacement), &Booklet::Loading::displacement).check =
        checkPositive;
    records.add({"km", Text::tr("KM"), Quantity::Length,
                 Text::tr("Height of the metacentre, which gives the true GM")},
                &Booklet::Loading::km);
    records
        .add({"draft", Text::tr("Draught"), Quantity::Length,
              Text::tr("For the turning and weather criteria")},
             &Booklet::Loading::draft)
        .check = checkPositive;
    return records;
}

Records leverRecords(const Booklet& booklet, const Units& units)
{
    RecordsOf records(
        [](auto& project) -> auto& { return project.booklet->rows; },
        [](const Project& project) {
            return Booklet::Row{{}, std::vector<Value>(project.booklet->loadings.size())};
        });
    records.count = [columns = booklet.loadings.size()](const Project& project) {
        return project.booklet && project.booklet->loadings.size() == columns
                   ? static_cast<int>(project.booklet->rows.size())
                   : 0;
    };
    records.add(stabilityColumn("heel"), &Booklet::Row::heel).check = [](double heel) {
        if (std::abs(heel) > pi + 1e-9)
            throw Error(Text::tr("the heel must lie between −180° and 180°"));
    };
    for (std::size_t i = 0; i < booklet.loadings.size(); ++i) {
        Column column = stabilityColumn(booklet.kind == LeverTable::Kind::Kn ? "kn" : "gz");
        if (booklet.loadings.size() > 1)
            column.title += '\n' + units.text(Quantity::Mass, booklet.loadings[i].displacement);
        records.add(
            column, [i](auto& row) -> auto& { return row.levers[i]; });
    }
    return records;
}

} // namespace

BookletEditor::BookletEditor(Document& document)
    : m_document(document), m_kind(new QComboBox),
      m_tableKg(new NumberField({"table_kg", tr("Calculated for KG"), Quantity::Length,
                                 tr("With this, the KG slider works on a table of GZ")})),
      m_tableGm(new NumberField(
          {"table_gm", tr("GM at that KG"), Quantity::Length,
           tr("GM before the free-surface correction. It is not needed if KM and KG are given")})),
      m_loadings(new RecordTable(document, tr("Displacements"), loadingRecords())),
      m_levers(new RecordTable(document, tr("Levers"), leverRecords({}, {})))
{
    setAccessibleName(tr("Booklet"));
    m_kind->setAccessibleName(tr("Kind of lever"));
    m_kind->addItems({tr("A table of GZ"), tr("A table of KN")});
    m_loadings->setToolTip(tr("Each row here has a column of levers below"));
    auto* import = new QAction(tr("Import…"), this);
    import->setToolTip(
        tr("A table headed heel,kn or heel,gz, or cross curves. A block with headings can be pasted too"));
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(4, 2, 4, 0);
    rows->addWidget(inRow({m_kind, strongButton(import)}));
    auto* name = new TextField(
        tr("Ship"), tr("The name of the ship that the table is for"), [&document](const QString& text) {
            document.edit(tr("Rename"), [&](Project& project) {
                (project.hasHull() ? project.booklet->name : project.name) = text.trimmed();
            });
        });
    name->setObjectName("table_name");
    connect(&document, &Document::changed, name, [name, &document] {
        const Project& project = document.project();
        name->setText(!project.hasHull() ? project.name
                      : project.booklet  ? project.booklet->name
                                         : QString());
    });
    rows->addWidget(name);
    auto* fields = new QHBoxLayout;
    for (NumberField* field : {m_tableKg, m_tableGm}) {
        field->setPlaceholder(tr("unknown"));
        fields->addWidget(field);
    }
    rows->addLayout(fields);
    rows->addWidget(split(Qt::Vertical, {{m_loadings, 1}, {m_levers, 3}}), 1);
    addActions(m_levers->actions());

    const auto read = [](const Sheet& sheet, Warnings& warnings) {
        if (const std::optional<Booklet> booklet = readBooklet(sheet, {}, warnings))
            return *booklet;
        throw Error(tr("no levers were found; head two columns “heel” and “KN” or “GZ”"));
    };
    connect(import, &QAction::triggered, this, [this, read] {
        openOne(*this, tr("Import levers"), tableFilters(),
                [&](const QString& path, Warnings& warnings) { take(readTable(path, {}, warnings, read)); });
    });
    for (RecordTable* table : {m_loadings, m_levers}) {
        table->model().setTableTaker([this](const QString& text) {
            NamedSheet pasted = parseTableText(text);
            const std::optional<Booklet> booklet =
                readBooklet(pasted.sheet, m_document.units().fromShown(Quantity::Length, 1), pasted.warnings);
            if (booklet)
                take(*booklet);
            return booklet.has_value();
        });
    }
    connect(m_kind, &QComboBox::activated, this, [this](int kind) {
        m_document.edit(tr("Change the kind of lever"), [kind](Project& project) {
            project.booklet->kind = static_cast<LeverTable::Kind>(kind);
        });
    });
    bindField(*m_tableKg, document,
              [](Project& project, Value kg) { project.booklet->tableKg = project.booklet->kg = kg; });
    bindField(*m_tableGm, document, [](Project& project, Value gm) { project.booklet->tableGm = gm; });
    connect(&document, &Document::changed, this, &BookletEditor::follow);
}

void BookletEditor::take(Booklet read)
{
    m_document.edit(tr("Import levers"), [&](Project& project) {
        Booklet& booklet = *project.booklet;
        const bool keepsLoading =
            read.loadings == std::vector<Booklet::Loading>(1) && booklet.loadings.size() == 1;
        booklet.kind = read.kind;
        booklet.rows = std::move(read.rows);
        if (!keepsLoading)
            booklet.loadings = read.loadings;
    });
}

void BookletEditor::follow()
{
    const std::optional<Booklet>& booklet = m_document.project().booklet;
    if (!booklet)
        return;
    const bool isGz = booklet->kind == LeverTable::Kind::Gz;
    m_kind->setCurrentIndex(static_cast<int>(booklet->kind));
    m_tableKg->setVisible(isGz);
    m_tableGm->setVisible(isGz && booklet->loadings.size() == 1);
    m_tableKg->setValue(booklet->tableKg, m_document.units());
    m_tableGm->setValue(booklet->tableGm, m_document.units());
    const auto title = [](const Records::Field& field) { return field.column.title; };
    if (const Records records = leverRecords(*booklet, m_document.units());
        !std::ranges::equal(records.fields, m_levers->model().records().fields, {}, title, title))
        m_levers->model().setRecords(records);
}

} // namespace evolute
