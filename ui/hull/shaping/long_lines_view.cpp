#include "ui/hull/shaping/long_lines_view.h"

#include "core/hull/shaping/chines.h"
#include "ui/hull/shaping/handle_model.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace evolute {

LongLinesView::LongLinesView(LineEditor& lines)
    : m_lines(lines), m_list(new QListWidget), m_model(new HandleModel(lines)),
      m_table(new TableView(tr("Handles"), m_model, true))
{
    setAccessibleName(tr("Long lines"));
    m_list->setAccessibleName(tr("Line"));
    m_list->setFixedWidth(20 * fontMetrics().horizontalAdvance('0'));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QLabel* hintLabel = wrappedLabel({}, "muted");
    hintLabel->setAlignment(Qt::AlignTop);
    hintLabel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* side = new QVBoxLayout;
    side->addWidget(makeButtons());
    side->addWidget(hintLabel, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 4, 0);
    row->addWidget(m_list);
    row->addWidget(m_table, 1);
    row->addLayout(side);

    connect(m_list, &QListWidget::currentRowChanged, this, [this](int line) {
        if (line >= 0)
            m_lines.choose(line);
    });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid())
                    m_lines.choose(m_lines.chosen(), index.row());
            });
    connect(&lines, &LineEditor::changed, this, [this, hintLabel] {
        follow();
        hintLabel->setText(hint());
    });
}

QWidget* LongLinesView::makeButtons()
{
    auto* buttons = new QWidget;
    auto* grid = new QGridLayout(buttons);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    const auto add = [&](const QString& text, const QString& tip, const std::function<bool()>& applies,
                         const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setToolTip(tip);
        grid->addWidget(button, grid->count() / 2, grid->count() % 2);
        connect(button, &QPushButton::clicked, this, run);
        connect(&m_lines, &LineEditor::changed, button, [button, applies] { button->setEnabled(applies()); });
    };
    const auto isLine = [this] { return m_lines.chosenLine() != nullptr; };
    const auto editLine = [this](const QString& name, void (*change)(Offsets&, std::size_t)) {
        return [this, name, change] {
            try {
                m_lines.offsetEditor().reshape(name,
                                               [&](Offsets& offsets) { change(offsets, m_lines.chosen()); });
            } catch (const Error& error) {
                emit m_lines.offsetEditor().noted(sentence(error.message()), true);
            }
        };
    };
    add(tr("Add a handle"), tr("A double-click on the line adds one too"), isLine,
        [this] { m_lines.addHandle(); });
    add(
        tr("Remove the handle"), tr("The line stays as it is"), [this] { return m_lines.canRemoveHandle(); },
        [this] { m_lines.removeHandle(); });
    add(
        tr("Add a chine…"), {}, [this] { return !m_lines.lines().empty(); }, [this] { askForChine(); });
    add(
        tr("Remove the chine"), tr("Round it off into a bilge"),
        [this] { return m_lines.chosenLine() && m_lines.chosenLine()->kind == LongLine::Kind::Chine; },
        editLine(tr("Remove the chine"), removeChine));
    add(tr("Fair the line"), tr("Make it the smooth curve through its handles"), isLine,
        [this] { m_lines.fairLine(); });
    add(tr("Straight sections"), tr("Make the sections straight from this line to its neighbours"), isLine,
        editLine(tr("Straight sections"), straightenBeside));
    return buttons;
}

void LongLinesView::follow()
{
    if (m_lines.lines().empty())
        return;
    QStringList names;
    for (const LongLine& line : m_lines.lines())
        names << line.name();
    names << tr("Transom");
    for (const SectionFigure figure : sectionFigures)
        names << nameOf(figure);
    const QSignalBlocker blocker(m_list);
    if (m_list->count() != names.size()) {
        m_list->clear();
        m_list->addItems(names);
    }
    m_list->setCurrentRow(m_lines.chosen());
    if (const QModelIndex current = m_table->currentIndex();
        m_lines.chosenLine() && current.row() != m_lines.chosenHandle())
        m_table->setCurrentIndex(
            m_model->index(m_lines.chosenHandle(), current.isValid() ? current.column() : 2));
    if (!m_lines.isMoving())
        m_table->fitColumns();
}

QString LongLinesView::hint() const
{
    const std::optional<SectionFigure> figure = m_model->figure();
    if (m_lines.chosenLine())
        return tr("Drag a handle in a drawing, or type its place. The other handles stay where they are.");
    if (!figure)
        return tr("The rake is measured from the vertical. It is positive if the top is further aft than the "
                  "foot.");
    if (figure == SectionFigure::Deadrise)
        return tr("The angle of the bottom, from the keel to the lowest chine or to half the breadth.");
    if (figure == SectionFigure::Flare)
        return tr("The angle of the topsides from the vertical, up to the sheer.");
    return m_model->rowCount() > 0 ? tr("The radius of the turn from the bottom into the side.")
                                   : tr("A hull with a chine has no bilge radius. Remove the chine first.");
}

void LongLinesView::askForChine()
{
    OffsetEditor& editor = m_lines.offsetEditor();
    const std::vector<LongLine>& lines = m_lines.lines();
    FormDialog dialog(*this, tr("Add a chine"),
                      tr("The new chine lies on the present surface. Drag its handles afterwards."));
    auto* between = new QComboBox;
    for (std::size_t i = 0; i + 1 < lines.size(); ++i)
        between->addItem(lines[i].name());
    dialog.addRow(tr("Above"), between);
    NumberField& share = dialog.addField(
        {"share", tr("Share of the girth"), Quantity::Percent, tr("From that line up to the next")}, {},
        editor.units());
    const auto suggest = [&](int below) {
        share.setValue(std::round(100 * usualChineShare(editor.offsets(), below)) / 100, editor.units());
    };
    between->setCurrentIndex(std::min(m_lines.chosen(), between->count() - 1));
    suggest(between->currentIndex());
    connect(between, &QComboBox::currentIndexChanged, &dialog, suggest);
    auto* straight = new QCheckBox(tr("Straight sections on both sides of it"));
    straight->setChecked(true);
    dialog.add(straight);
    dialog.run([&] {
        std::size_t added = 0;
        editor.reshape(dialog.windowTitle(), [&](Offsets& offsets) {
            added = addChine(offsets, between->currentIndex(), share.value().value_or(0));
            if (straight->isChecked())
                straightenBeside(offsets, added);
        });
        m_lines.choose(static_cast<int>(added));
    });
}

} // namespace evolute
