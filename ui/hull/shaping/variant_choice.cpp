#include "ui/hull/shaping/variant_choice.h"

#include "core/project/variants.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/text_labels.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace evolute {

VariantChoice::VariantChoice(Document& document)
    : m_document(document), m_inUse(new QComboBox), m_compared(new QComboBox)
{
    auto* add = new QAction(tr("New variant…"), this);
    auto* rename = new QAction(tr("Rename the variant…"), this);
    auto* remove = new QAction(tr("Delete the variant"), this);
    connect(add, &QAction::triggered, this, [this] { askForName(true); });
    connect(rename, &QAction::triggered, this, [this] { askForName(false); });
    connect(remove, &QAction::triggered, this, [this, remove] {
        m_document.edit(remove->text(),
                        [](Project& project) { removeVariant(project, variantInUse(project)); });
    });

    m_inUse->setAccessibleName(tr("Variant"));
    m_inUse->setToolTip(tr("The variant that every page shows and edits"));
    m_compared->setAccessibleName(tr("Compare with"));
    m_compared->setToolTip(
        tr("Show its lines in red, its GZ curve dashed, and how far each figure is from it"));
    QLabel* against = plainLabel(tr("against"), "muted");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(actionsButton(tr("Variants"), {add, rename, remove}));
    row->addWidget(m_inUse);
    row->addWidget(against);
    row->addWidget(m_compared);
    for (QComboBox* box : {m_inUse, m_compared}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(9);
    }

    connect(m_inUse, &QComboBox::activated, this, [this](int index) {
        m_document.edit(tr("Switch the variant"), [index](Project& project) { useVariant(project, index); });
    });
    connect(m_compared, &QComboBox::activated, this, [this](int index) {
        m_comparedName = index > 0 ? m_compared->itemText(index) : QString();
        follow();
    });
    connect(&document, &Document::replaced, this, [this] { m_comparedName = m_usedName = QString(); });
    connect(&document, &Document::changed, this, [this, rename, remove, against] {
        const bool hasAny = !m_document.project().variants.empty();
        rename->setEnabled(hasAny);
        remove->setEnabled(hasAny);
        for (QWidget* widget : std::initializer_list<QWidget*>{m_inUse, against, m_compared})
            widget->setVisible(hasAny);
        follow();
    });
}

void VariantChoice::follow()
{
    const Project& project = m_document.project();
    QStringList names;
    for (const Variant& variant : project.variants)
        names << variant.name;
    const int used = variantInUse(project);
    setItems(*m_inUse, names);
    m_inUse->setCurrentIndex(used);

    // Switching to the variant that was being compared with turns the comparison round.
    const QString before = std::exchange(m_usedName, names.value(used));
    if (m_comparedName == m_usedName)
        m_comparedName = before == m_usedName ? QString() : before;
    QStringList others = QStringList{tr("the last edit")} + names;
    if (used >= 0)
        others.removeAt(used + 1);
    setItems(*m_compared, others);
    m_compared->setCurrentIndex(std::max(0, static_cast<int>(others.indexOf(m_comparedName, 1))));
    emit comparedChanged(static_cast<int>(names.indexOf(m_comparedName)));
}

void VariantChoice::askForName(bool isNew)
{
    const Project& project = m_document.project();
    FormDialog dialog(
        *this, isNew ? tr("New variant") : tr("Rename the variant"),
        tr("A variant has its own hull, parts, openings and loading. A new one starts as a copy of the "
           "ship as it is now."));
    auto* name = new QLineEdit(
        isNew ? Text::tr("Variant %1").arg(std::max<std::size_t>(project.variants.size(), 1) + 1)
              : m_usedName);
    name->setMaxLength(60);
    dialog.addRow(tr("Name"), name);
    name->setFocus();
    name->selectAll();
    dialog.run([&] {
        const int before = std::max(variantInUse(project), 0);
        m_document.edit(dialog.windowTitle(), [&](Project& edited) {
            if (isNew)
                addVariant(edited, name->text());
            else
                renameVariant(edited, before, name->text());
        });
        if (isNew) {
            m_comparedName = project.variants[before].name;
            follow();
        }
    });
}

} // namespace evolute
