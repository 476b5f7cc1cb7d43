#include "ui/hull/offset_tables.h"

#include "ui/hull/grid_model.h"
#include "ui/hull/points_model.h"
#include "ui/hull/shape_dialogs.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace evolute {

OffsetTables::OffsetTables(OffsetEditor& editor, QWidget& page)
    : QObject(&page), m_editor(editor), m_page(page), m_gridModel(new GridModel(editor)),
      m_grid(new TableView(tr("Half-breadths"), m_gridModel, true)), m_station(new QComboBox),
      m_note(plainLabel({}, "muted")), m_suspectButton(flatButton(nullptr))
{
    m_gridModel->shareSelection(*m_grid);
    connect(m_grid->horizontalHeader(), &QHeaderView::sectionDoubleClicked, this, [this](int column) {
        if (const std::optional<int> waterline = m_gridModel->waterlineOf(column))
            askToMoveWaterline(m_page, m_editor, *waterline);
    });
    makeActions();
    addSeparator(*m_grid);
    m_grid->addActions(m_insert.first(2) + m_delete.first(2));
    m_views = {m_grid, makePointsView()};
    m_noteLine = makeNoteLine();

    connect(&editor, &OffsetEditor::offsetsChanged, this, &OffsetTables::showState);
    connect(&editor, &OffsetEditor::selectionChanged, this, &OffsetTables::showState);
    connect(&editor, &OffsetEditor::noted, this, [this](const QString& message, bool isProblem) {
        m_message = message;
        m_isProblem = isProblem;
        showNote();
    });
}

QWidget* OffsetTables::makePointsView()
{
    auto* model = new PointsModel(m_editor);
    auto* table = new TableView(tr("Points of a station"), model, true);
    model->shareSelection(*table);
    addSeparator(*table);
    table->addActions({m_insert.back(), m_delete.back()});
    connect(m_station, &QComboBox::activated, this, [this](int station) { m_editor.select({}, station); });

    auto* side = new QVBoxLayout;
    side->addLayout(labelledRow(tr("Station"), m_station));
    side->addWidget(wrappedLabel(tr("Points run from the keel to the deck, and may turn back, as at a bulb. "
                                    "The curve has a corner at each knuckle."),
                                 "muted"));
    side->addStretch();
    auto* view = new QWidget;
    view->setAccessibleName(table->accessibleName());
    view->addActions(table->actions());
    auto* row = new QHBoxLayout(view);
    row->setContentsMargins(8, 2, 0, 0);
    row->setSpacing(14);
    row->addLayout(side, 2);
    row->addWidget(table, 5);
    return view;
}

QWidget* OffsetTables::makeNoteLine()
{
    auto* line = new QWidget;
    m_note->setObjectName("note");
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins(8, 0, 0, 0);
    row->addWidget(m_note, 1);
    row->addWidget(m_suspectButton);
    line->setFixedHeight(line->fontMetrics().height() + 6);
    connect(m_suspectButton, &QToolButton::clicked, this, [this] {
        const SuspectOffset suspect = *currentSuspect();
        if (!m_editor.selected().contains(suspect.ref))
            return m_editor.select({suspect.ref}, suspect.ref.station);
        m_editor.tryEdit(tr("Use suggested offset"), [&](Offsets& offsets) {
            OffsetPoint& point = offsets.stations[suspect.ref.station].points[suspect.ref.point];
            point = {suspect.suggested.x(), suspect.suggested.y(), point.knuckle};
        });
    });
    return line;
}

void OffsetTables::makeActions()
{
    const auto action = [this](const QString& text, const std::function<void()>& run) {
        auto* made = new QAction(text, this);
        connect(made, &QAction::triggered, this, run);
        return made;
    };
    m_insert = {
        action(tr("Insert station…"), [this] { askToInsertStation(m_page, m_editor, m_editor.station()); }),
        action(tr("Insert waterline…"),
               [this] {
                   askToInsertWaterline(
                       m_page, m_editor,
                       m_gridModel->waterlineOf(m_grid->currentIndex().column()).value_or(0));
               }),
        action(tr("Insert point"),
               [this] {
                   PointRef ref = m_editor.selected().empty() ? PointRef{m_editor.station(), 0}
                                                              : *m_editor.selected().rbegin();
                   if (m_editor.tryEdit(tr("Insert point"),
                                        [&](Offsets& offsets) { ref.point = insertPoint(offsets, ref); }))
                       m_editor.select({ref}, ref.station);
               }),
    };
    m_delete = {
        action(tr("Delete stations"),
               [this] {
                   m_editor.tryEdit(tr("Delete stations"), [this](Offsets& offsets) {
                       removeStations(offsets, selectedStations());
                   });
               }),
        action(tr("Delete waterlines"),
               [this] {
                   m_editor.tryEdit(tr("Delete waterlines"), [this](Offsets& offsets) {
                       removeWaterlines(offsets, selectedWaterlines());
                   });
               }),
        action(tr("Delete points"),
               [this] {
                   m_editor.tryEdit(tr("Delete points"),
                                    [this](Offsets& offsets) { removePoints(offsets, m_editor.selected()); });
               }),
    };
}

std::set<int> OffsetTables::selectedStations() const
{
    std::set<int> stations;
    for (const QItemSelectionRange& range : m_grid->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            stations.insert(row);
    return stations.empty() ? std::set{m_editor.station()} : stations;
}

std::set<int> OffsetTables::selectedWaterlines() const
{
    std::set<int> waterlines;
    for (const QItemSelectionRange& range : m_grid->selectionModel()->selection())
        for (int column = range.left(); column <= range.right(); ++column)
            if (const std::optional<int> waterline = m_gridModel->waterlineOf(column))
                waterlines.insert(*waterline);
    return waterlines;
}

const SuspectOffset* OffsetTables::currentSuspect() const
{
    for (const SuspectOffset& suspect : m_editor.suspects())
        if (m_editor.selected().contains(suspect.ref))
            return &suspect;
    return m_editor.suspects().empty() ? nullptr : &m_editor.suspects().front();
}

void OffsetTables::showState()
{
    const std::vector<Station>& stations = m_editor.offsets().stations;
    while (m_station->count() != std::ssize(stations))
        m_station->count() < std::ssize(stations) ? m_station->addItem({}) : m_station->removeItem(0);
    for (int i = 0; i < m_station->count(); ++i)
        m_station->setItemText(
            i,
            tr("%1:  x %2").arg(QString::number(i), m_editor.units().text(Quantity::Length, stations[i].x)));
    m_station->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_station->setCurrentIndex(m_editor.station());
    for (QAction* action : m_insert + m_delete)
        action->setEnabled(!stations.empty());
    m_delete[1]->setEnabled(!selectedWaterlines().empty());
    m_delete[2]->setEnabled(!m_editor.selected().empty());
    showNote();
}

void OffsetTables::setInSight(bool inSight)
{
    m_isInSight = inSight;
    showNote();
}

void OffsetTables::showNote()
{
    const SuspectOffset* suspect = m_message.isEmpty() ? currentSuspect() : nullptr;
    QString text = suspect ? m_editor.describe(*suspect) : m_message;
    if (suspect && m_editor.suspects().size() > 1)
        text += ' ' + tr("In all, %1 offsets are marked.").arg(m_editor.suspects().size());
    if (text.isEmpty() && m_isInSight && !m_editor.offsets().stations.empty())
        text = fitsGrid(m_editor.offsets())
                   ? tr("Type or paste here, or drag points in the drawings. Shift-drag selects several.")
                   : tr("This hull has knuckles or inner sides, which only “Points of a station” shows. Drag "
                        "points, or type here.");
    m_note->setText(text);
    m_note->setToolTip(Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal));
    setStyleProperty(*m_note, "role", suspect ? "warning" : m_isProblem ? "error" : "muted");
    m_suspectButton->setVisible(suspect != nullptr);
    m_suspectButton->setText(suspect && m_editor.selected().contains(suspect->ref) ? tr("Use the suggestion")
                                                                                   : tr("Show it"));
}

} // namespace evolute
