#include "ui/loading/case_controls.h"

#include "core/io/tables/loads_reader.h"
#include "ui/document/fields.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTextDocument>
#include <QToolButton>

namespace evolute {

CaseControls::CaseControls(LoadStudy& study)
    : m_study(study), m_cases(new QComboBox), m_show(new QAction(tr("Show GZ curve"), this)),
      m_heading(plainLabel(tr("Tanks"), "heading"))
{
    m_cases->setAccessibleName(tr("Condition"));
    m_cases->setPlaceholderText(tr("No condition yet"));
    m_cases->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    m_show->setToolTip(tr("Show this condition on the Stability page"));
    add(m_cases);
    add(inRow({menuButton(tr("Conditions"), makeMenu())}));
    add(inRow({strongButton(m_show)}));
    add(m_heading);
    connect(m_cases, &QComboBox::activated, &study, &LoadStudy::setCurrent);
    connect(m_cases, &QComboBox::activated, &study.document(), &Document::chooseCondition);
    connect(m_show, &QAction::triggered, this,
            [this] { m_study.document().showCondition(m_study.current()); });
    connect(&study.document(), &Document::changed, this, &CaseControls::follow);
    connect(&study, &LoadStudy::currentChanged, this, &CaseControls::follow);
}

QMenu* CaseControls::makeMenu()
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("New condition"), this, [this] {
        addCase(tr("Add a condition"), [](Loading& loading) {
            loading.cases.push_back(
                {loading.freeName(tr("Condition")), {}, std::vector<double>(loading.tanks.size())});
        });
    });
    menu->addAction(tr("Import a table of loads…"), this, [this] {
        openOne(*this, tr("Import loads"), tableFilters(),
                [this](const QString& path, Warnings& warnings) { importLoads(path, warnings); });
    });
    menu->addSeparator();
    const QList<QAction*> ofOne{
        menu->addAction(tr("Copy this condition"), this,
                        [this] {
                            addCase(tr("Copy a condition"), [this](Loading& loading) {
                                LoadCase copy = loading.cases[m_study.current()];
                                copy.name = loading.freeName(copy.name);
                                loading.cases.push_back(copy);
                            });
                        }),
        menu->addAction(tr("Rename…"), this, &CaseControls::rename),
        menu->addAction(tr("Delete this condition"), this, [this] {
            m_study.document().edit(tr("Delete a condition"), [this](Project& project) {
                project.loading.cases.erase(project.loading.cases.begin() + m_study.current());
            });
            m_study.setCurrent(m_study.current());
        })};
    connect(menu, &QMenu::aboutToShow, this, [this, ofOne] {
        for (QAction* action : ofOne)
            action->setEnabled(m_study.current() >= 0);
    });
    return menu;
}

void CaseControls::importLoads(const QString& path, Warnings& warnings)
{
    std::vector<Loading> found = readConditionFile(path, warnings);
    if (found.size() > 1) {
        FormDialog dialog(*this, tr("Import loads"),
                          tr("The file contains several conditions. Tick those to import."));
        auto* list = new QListWidget;
        list->setAccessibleName(tr("Conditions"));
        for (const Loading& one : found)
            (new QListWidgetItem(one.cases[0].name, list))->setCheckState(Qt::Checked);
        dialog.add(list);
        std::vector<Loading> ticked;
        if (!dialog.run([&] {
                for (int row = 0; row < list->count(); ++row)
                    if (list->item(row)->checkState() == Qt::Checked)
                        ticked.push_back(found[row]);
                if (ticked.empty())
                    throw Error(tr("tick at least one condition"));
            }))
            return warnings.clear();
        found = std::move(ticked);
    }
    addCase(tr("Import loads"), [&](Loading& loading) {
        for (const Loading& one : found)
            loading.adoptCase(one, warnings);
    });
    warnings.removeDuplicates();
}

void CaseControls::addCase(const QString& name, const std::function<void(Loading&)>& add)
{
    m_study.document().edit(name, [&](Project& project) { add(project.loading); });
    m_study.setCurrent(static_cast<int>(m_study.project().loading.cases.size()) - 1);
}

void CaseControls::rename()
{
    const Loading& loading = m_study.project().loading;
    FormDialog dialog(*this, tr("Rename the condition"), tr("The command line uses this name too."));
    auto* line = new QLineEdit(loading.cases[m_study.current()].name);
    line->setAccessibleName(tr("Name"));
    dialog.add(line);
    dialog.run([&] {
        const QString name = line->text().simplified();
        if (name.isEmpty() || loading.freeName(name, m_study.current()) != name)
            throw Error(name.isEmpty() ? tr("it needs a name") : tr("another condition has that name"));
        m_study.document().edit(tr("Rename a condition"), [&](Project& project) {
            project.loading.cases[m_study.current()].name = name;
        });
    });
}

void CaseControls::follow()
{
    const Loading& loading = m_study.project().loading;
    const int current = m_study.current();
    QStringList names;
    for (const LoadCase& load : loading.cases)
        names << load.name;
    setItems(*m_cases, names);
    m_cases->setCurrentIndex(current);
    m_show->setEnabled(current >= 0);

    const std::size_t count = current < 0 ? 0 : loading.tanks.size();
    m_heading->setVisible(count > 0);
    while (m_fills.size() > count) {
        m_fills.back()->hide();
        m_fills.back()->deleteLater();
        m_fills.pop_back();
    }
    while (m_fills.size() < count) {
        const std::size_t tank = m_fills.size();
        ValueSlider* slider = m_fills.emplace_back(
            new ValueSlider({QStringLiteral("fill_%1").arg(tank + 1), tr("Fill"), Quantity::Percent}));
        slider->setRange(0, 1);
        slider->setCheck(checkFill);
        slider->setUnitRoom("%");
        bindField(*slider, m_study.document(), [this, tank](Project& project, Value fill) {
            if (m_study.current() >= 0 && tank < project.loading.tanks.size())
                project.loading.cases[m_study.current()].fills[tank] = std::min(*fill, 1.0);
        });
        add(slider);
    }
    for (std::size_t i = 0; i < count; ++i) {
        m_fills[i]->setTitle(loading.tanks[i].name);
        m_fills[i]->setToolTip(Qt::convertFromPlainText(
            tr("%1: the fill, as a percentage of its volume").arg(loading.tanks[i].name),
            Qt::WhiteSpaceNormal));
        m_fills[i]->setValue(loading.cases[current].fills[i], m_study.units());
    }
}

} // namespace evolute
