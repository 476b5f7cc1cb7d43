#include "ui/hull/parts/parts_view.h"

#include "core/hull/parts/usual_parts.h"
#include "ui/hull/parts/part_form.h"
#include "ui/import/part_import.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QScrollArea>

namespace evolute {

PartsView::PartsView(PartEditor& editor, Results& results)
    : m_editor(editor), m_results(results), m_list(new QListWidget)
{
    setAccessibleName(tr("Parts"));
    m_list->setAccessibleName(tr("List of parts"));
    m_list->setFixedWidth(fontMetrics().horizontalAdvance('0') * 19);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_list, &QListWidget::currentRowChanged, &editor, &PartEditor::choose);
    connect(m_list, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem* item) { takeItem(*item); });
    addLocalAction(*m_list, tr("Rename"), {}, [this] { m_list->editItem(m_list->currentItem()); });
    addLocalAction(*m_list, tr("Duplicate"), {}, [this] {
        if (m_editor.chosen())
            add({*m_editor.chosen()});
    });
    m_delete =
        addLocalAction(*m_list, tr("Delete the part"), Qt::Key_Delete, [this] { m_editor.removeChosen(); });
    addActions(m_list->actions());
    makeAddActions();

    auto* form = new QScrollArea;
    form->setFrameShape(QFrame::NoFrame);
    form->setWidgetResizable(true);
    form->setWidget(new PartForm(editor));
    form->widget()->setAutoFillBackground(false);
    form->viewport()->setAutoFillBackground(false);
    QLabel* none = wrappedLabel(tr("This ship has no parts. Use “Add a part” for a deckhouse, a skeg, a "
                                   "keel, a cockpit or the like."),
                                "muted");
    none->setAlignment(Qt::AlignCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 2, 0);
    row->addWidget(m_list);
    row->addWidget(form, 1);
    row->addWidget(none, 1);
    connect(&editor, &PartEditor::changed, this, [this, form, none] {
        const bool any = m_editor.chosen() != nullptr;
        none->setVisible(!any);
        form->setVisible(any);
        m_list->setVisible(any);
        for (QAction* action : m_list->actions())
            action->setEnabled(any);
        showParts();
    });
}

void PartsView::makeAddActions()
{
    const QStringList names = usualPartNames();
    for (int index = 0; index < names.size(); ++index) {
        auto* action = new QAction(names[index], this);
        connect(action, &QAction::triggered, this, [this, index] {
            if (const std::shared_ptr<const Hull> hull = m_results.hull())
                add({usualParts(*hull, m_editor.document().project().designDraft,
                                m_editor.document().units())[index]});
        });
        connect(&m_results, &Results::hullChanged, action,
                [this, action] { action->setEnabled(m_results.hull() != nullptr); });
        m_adding << action;
    }
    m_adding << new QAction(tr("From a mesh or CAD file…"), this);
    connect(m_adding.back(), &QAction::triggered, this, [this] {
        importParts(*this, m_editor.document().project().units,
                    [this](const std::vector<Part>& parts) { add(parts); });
    });
}

void PartsView::add(const std::vector<Part>& parts)
{
    try {
        m_editor.add(parts);
    } catch (const Error& error) {
        showProblem(*this, tr("Add a part"), error.message());
    }
}

void PartsView::showParts()
{
    const QSignalBlocker quiet(m_list);
    const std::vector<Part>& parts = m_editor.parts();
    while (m_list->count() > std::ssize(parts))
        delete m_list->item(m_list->count() - 1);
    for (int row = 0; row < std::ssize(parts); ++row) {
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable | Qt::ItemIsUserCheckable);
        item->setText(parts[row].name);
        item->setCheckState(parts[row].enabled ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(tr("%1. Clear the tick to see the ship without it, or double-click to rename it")
                             .arg(partShapeTitles()[static_cast<int>(parts[row].shape)]));
    }
    m_list->setCurrentRow(m_editor.chosenIndex());
}

void PartsView::takeItem(const QListWidgetItem& item)
{
    const QString name = item.text().simplified();
    const bool enabled = item.checkState() == Qt::Checked;
    m_editor.choose(m_list->row(&item));
    m_editor.edit(enabled == m_editor.chosen()->enabled ? tr("Rename")
                  : enabled                             ? tr("Switch the part on")
                                                        : tr("Switch the part off"),
                  [&](Part& part) {
                      part.name = name.isEmpty() ? part.name : name;
                      part.enabled = enabled;
                  });
    showParts();
}

} // namespace evolute
