#include "ui/hull/shaping/targets_view.h"

#include "ui/hull/particulars_form.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>

namespace evolute {

TargetsView::TargetsView(Document& document, Results& results, OffsetEditor& editor)
    : m_document(document), m_results(results), m_editor(editor), m_worker(tr("Reshaping the hull"), this)
{
    setAccessibleName(tr("Targets"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 4, 8, 0);
    grid->setVerticalSpacing(2);
    const auto addTick = [&](const QString& text, const std::function<bool&(Locks&)>& flagOf) {
        auto* tick = new QCheckBox(text);
        connect(tick, &QCheckBox::clicked, this, [this, flagOf](bool ticked) {
            OffsetEditor::Tools tools = m_editor.tools();
            flagOf(tools.locks) = ticked;
            m_editor.setTools(tools);
        });
        const auto show = [this, tick, flagOf] {
            Locks locks = m_editor.tools().locks;
            tick->setChecked(flagOf(locks));
        };
        connect(&editor, &OffsetEditor::toolsChanged, tick, show);
        show();
        return tick;
    };

    grid->addWidget(designDraftField(document, results), 0, 0);
    for (std::size_t k = 0; k < m_fields.size(); ++k) {
        Column column = hydrostaticColumn(targetFigures[k].found);
        column.key.prepend("target_");
        m_fields[k] = new NumberField(column);
        connect(m_fields[k], &NumberField::edited, this, [this, k](Value value) {
            if (value)
                aimAt(k, *value);
        });
        QCheckBox* lock = addTick(tr("Lock"), [k](Locks& locks) -> bool& { return locks.held[k]; });
        lock->setAccessibleName(tr("Lock %1").arg(column.title));
        lock->setToolTip(tr("Hold this figure while you drag, and while you type other targets"));
        grid->addWidget(m_fields[k], static_cast<int>(k) + 1, 0);
        grid->addWidget(lock, static_cast<int>(k) + 1, 1);
    }
    grid->addWidget(addTick(tr("Keep the breadth"), [](Locks& locks) -> bool& { return locks.keepsBreadth; }),
                    0, 2);
    QLabel* hint =
        wrappedLabel(tr("These are the figures at the design draught and level keel. Type the one that you "
                        "want, and the hull changes as little as it can. That also locks the figure. The "
                        "length and the depth stay as they are."),
                     "muted");
    hint->setAlignment(Qt::AlignTop);
    grid->addWidget(hint, 1, 2, 5, 1);
    grid->setColumnMinimumWidth(1, 11 * fontMetrics().horizontalAdvance('0'));
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(5, 1);

    connect(&results, &Results::hullChanged, this, &TargetsView::showFigures);
    connect(&results, &Results::hullChanged, this, &TargetsView::checkLocks);
    connect(&editor, &OffsetEditor::toolsChanged, this, &TargetsView::checkLocks);
    connect(&document, &Document::stepBegan, this, [this] {
        m_worker.discard();
        m_pending = {};
    });
    connect(&document, &Document::replaced, this, [this] {
        m_worker.discard();
        m_pending = {};
    });
}

void TargetsView::showEvent(QShowEvent* /*event*/)
{
    showFigures();
}

void TargetsView::showFigures()
{
    if (!isVisible() || m_worker.isBusy())
        return;
    const std::shared_ptr<const Hull>& hull = m_results.hull();
    const Project& project = m_results.hullSource();
    const Hydrostatics figures =
        hull ? hydrostaticsAt(*hull, hull->waterplane(project.designDraft), project.density) : Hydrostatics();
    const Units& units = m_document.units();
    for (std::size_t k = 0; k < m_fields.size(); ++k) {
        const Value value = figures.*targetFigures[k].found;
        const double digit = units.lastDigit(hydrostaticColumn(targetFigures[k].found).quantity);
        m_fields[k]->setValue(value ? Value(std::round(*value / digit) * digit) : Value(), units);
        m_fields[k]->setEnabled(value.has_value());
    }
}

void TargetsView::checkLocks()
{
    OffsetEditor::Tools tools = m_editor.tools();
    const std::shared_ptr<const Hull>& hull = m_results.hull();
    const Project& project = m_results.hullSource();
    if (!tools.locks.holdsAny())
        m_held = {};
    if (!tools.locks.holdsAny() || !hull || project.hull != m_document.project().hull)
        return;
    const Targets now =
        tools.locks.targetsFor(hydrostaticsAt(*hull, hull->waterplane(project.designDraft), project.density));
    QStringList released;
    for (std::size_t k = 0; k < targetFigures.size(); ++k) {
        const Column column = hydrostaticColumn(targetFigures[k].found);
        const Value value = now.*targetFigures[k].wanted;
        Value& held = m_held.*targetFigures[k].wanted;
        if (held && value &&
            std::abs(*value - *held) > 3e-4 * (column.key == "lcb" ? hull->length() / 4 : std::abs(*held))) {
            released << column.title + ' ' + m_document.units().text(column.quantity, held);
            tools.locks.held[k] = false;
        }
        held = !tools.locks.held[k] ? Value() : held ? held : value;
    }
    if (released.isEmpty())
        return;
    m_editor.setTools(tools);
    emit m_editor.noted(
        tr("That edit changed a locked figure, so its lock is released: %1.").arg(released.join(", ")), true);
}

void TargetsView::aimAt(std::size_t figure, double value)
{
    m_pending.*targetFigures[figure].wanted = value;
    const auto refuse = [this](const QString& problem) {
        m_pending = {};
        showFigures();
        emit m_editor.noted(sentence(problem), true);
    };
    m_worker.request(
        [project = m_document.project(), locks = m_editor.tools().locks,
         typed = m_pending](const Cancellation&) {
            const Hull hull(project.hull, project.perpendiculars);
            Targets targets =
                locks.targetsFor(hydrostaticsAt(hull, hull.waterplane(project.designDraft), project.density));
            for (const TargetFigure& one : targetFigures)
                if (typed.*one.wanted)
                    targets.*one.wanted = typed.*one.wanted;
            return reshaped(project.hull, project.perpendiculars, project.density, targets);
        },
        [this, refuse](const Reshaped& result) {
            if (!result.shortfall.isEmpty())
                return refuse(result.shortfall);
            OffsetEditor::Tools tools = m_editor.tools();
            for (std::size_t k = 0; k < targetFigures.size(); ++k)
                tools.locks.held[k] = tools.locks.held[k] || m_pending.*targetFigures[k].wanted;
            m_pending = m_held = {};
            m_document.edit(tr("Meet a target"), [&](Project& project) { project.hull = result.shape; });
            m_editor.setTools(tools);
            emit m_editor.noted(Text::tr("The largest move was %1.")
                                    .arg(m_document.units().text(Quantity::Length, result.greatestMove)),
                                false);
            if (m_results.hullSource().hull == result.shape)
                showFigures();
        },
        refuse);
}

} // namespace evolute
