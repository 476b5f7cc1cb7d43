#include "ui/import/import_dialog.h"

#include "ui/document/activity_bar.h"
#include "ui/document/fields.h"
#include "ui/import/leak_view.h"
#include "ui/import/table_options_editor.h"
#include "ui/pictures/lines_canvas.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/text_labels.h"

#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace evolute {

ImportDialog::ImportDialog(QWidget& parent, std::shared_ptr<const HullSource> source, ImportOptions options,
                           UnitSystem units, const ImportAttempt& first)
    : QDialog(&parent), m_source(std::move(source)), m_options(std::move(options)), m_units(units),
      m_worker(tr("Reading the hull"), this),
      m_pictures(new QStackedWidget), m_lines{new LinesCanvas(LinesCanvas::View::Body),
                                              new LinesCanvas(LinesCanvas::View::ProfileAndPlan)},
      m_leak(new LeakView), m_figures(new Readouts(1.1)), m_problem(wrappedLabel({}, "error")),
      m_warnings(wrappedLabel({}, "warning"))
{
    setWindowTitle(tr("Import %1").arg(m_source->place.section('/', -1)));
    auto* columns = new QHBoxLayout;
    columns->setSpacing(14);
    if (m_source->kind == HullSource::Kind::Table)
        m_editor = new TableOptionsEditor(*m_source, m_options);
    else if (m_source->kind == HullSource::Kind::Mesh)
        m_editor = new MeshOptionsEditor(*m_source, m_options);
    else
        m_editor = new GhsOptionsEditor(*m_source, m_options);
    columns->addWidget(m_editor, 7);
    connect(m_editor, &OptionsEditor::changed, this, &ImportDialog::retry);
    columns->addLayout(makePreview(), m_source->kind == HullSource::Kind::Table ? 4 : 20);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* activity = new ActivityBar(*this);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(activity);
    bottom->addWidget(buttons, 1);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(columns, 1);
    rows->addLayout(bottom);
    activity->hide();
    resize(m_source->kind == HullSource::Kind::Table ? 1220 : 960, 650);
    showAttempt(first);
}

QLayout* ImportDialog::makePreview()
{
    auto* lines = new QWidget;
    auto* both = new QVBoxLayout(lines);
    both->setContentsMargins({});
    both->addWidget(m_lines[0], 3);
    both->addWidget(m_lines[1], 2);
    m_pictures->addWidget(lines);
    m_pictures->addWidget(m_leak);
    m_figures->setObjectName("dimensions");
    m_problem->setObjectName("problem");
    m_warnings->setObjectName("warnings");

    auto* messages = new ControlColumn;
    messages->setMinimumWidth(200);
    messages->setMaximumWidth(QWIDGETSIZE_MAX);
    messages->setFixedHeight(fontMetrics().lineSpacing() * 15 / 2);
    for (QLabel* label : {m_problem, m_warnings}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        messages->add(label);
    }
    auto* preview = new QVBoxLayout;
    preview->addWidget(framed(m_pictures), 1);
    preview->addWidget(framed(m_figures));
    preview->addWidget(messages);
    return preview;
}

void ImportDialog::retry()
{
    // A reading that is out of date must never be the one that is imported.
    m_import->setEnabled(false);
    m_worker.discard();
    m_worker.request(
        [source = m_source, options = m_options](const Cancellation& cancellation) {
            return attemptImport(*source, options, cancellation);
        },
        [this](const ImportAttempt& attempt) { showAttempt(attempt); },
        [this](const QString& problem) { showAttempt({.sheet = m_attempt.sheet, .problem = problem}); });
}

void ImportDialog::showAttempt(const ImportAttempt& attempt)
{
    m_attempt = attempt;
    if (m_editor)
        m_editor->showLayout(attempt.sheet, attempt.layout);
    m_import->setEnabled(attempt.project.has_value());
    QStringList warnings;
    for (const QString& warning : attempt.warnings)
        warnings << QStringLiteral("• ") + sentence(warning);
    m_problem->setText(sentence(attempt.problem));
    m_problem->setVisible(!attempt.project);
    m_warnings->setText(warnings.isEmpty() && attempt.project ? tr("Nothing had to be assumed or repaired.")
                                                              : warnings.join('\n'));
    setStyleProperty(*m_warnings, "role", warnings.isEmpty() ? "muted" : "warning");

    const MainDimensions& size = attempt.dimensions;
    const Units units = Units::display(m_units, attempt.project ? size.length : 100);
    m_pictures->setCurrentIndex(attempt.leak ? 1 : 0);
    if (attempt.leak)
        m_leak->setLeak(*attempt.leak);
    for (LinesCanvas* view : m_lines) {
        if (attempt.project)
            view->setPlan(attempt.plan, units);
        else
            view->setMessage(view == m_lines[0] ? tr("There is no hull yet. The reason is below.") : " ");
    }
    // Each length is given in the other system too, since a wrong unit is the commonest misreading.
    const Units other =
        Units::display(m_units == UnitSystem::Metric ? UnitSystem::Imperial : UnitSystem::Metric,
                       attempt.project ? size.length : 100);
    const std::array columns = dimensionColumns(attempt.project && attempt.project->perpendiculars);
    std::vector<Readouts::Item> items;
    for (const auto& [column, value] :
         {std::pair(columns[0], size.length),
          {columns[1], size.breadth},
          {columns[2], size.depth},
          {Column{"volume", tr("Volume"), Quantity::Volume, tr("The volume of the whole hull")},
           attempt.volume}})
        items.push_back({column, units.text(column.quantity, attempt.project ? Value(value) : Value()),
                         attempt.project ? other.text(column.quantity, value) : QString()});
    m_figures->setItems(std::move(items));
}

void ImportDialog::keyPressEvent(QKeyEvent* event)
{
    // Enter in a field shows what the value gives; it must not import unseen.
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || !focusWidget() || !focusWidget()->inherits("QLineEdit"))
        QDialog::keyPressEvent(event);
}

} // namespace evolute
