#include "ui/stability/verdict_view.h"

#include "core/base/text.h"
#include "core/rules/finding_text.h"
#include "ui/document/rules_button.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/tables/table_view.h"
#include "ui/widgets/text_labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTextDocument>
#include <QToolButton>

namespace evolute {

class VerdictView::Model : public TableModel {
public:
    enum { Mark, Title, Required, Actual, Margin, ColumnCount };

    void set(const Subject& subject)
    {
        const auto key = [](const Finding& finding) { return finding.rules + ' ' + finding.id; };
        const bool reshaped = !std::ranges::equal(m_findings, subject.verdict().findings, {}, key, key);
        if (reshaped)
            beginResetModel();
        m_findings = subject.verdict().findings;
        m_units = subject.units();
        for (const RuleSet& rules : subject.rules())
            m_titles[rules.name] = rules.title;
        if (reshaped)
            endResetModel();
        else if (!m_findings.empty())
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, Margin));
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_findings.size()); }
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::TextAlignmentRole)
            return {(section == Mark    ? Qt::AlignHCenter
                     : section == Title ? Qt::AlignLeft
                                        : Qt::AlignRight) |
                    Qt::AlignVCenter};
        if (role != Qt::DisplayRole || orientation == Qt::Vertical)
            return {};
        return QStringList{{},
                           VerdictView::tr("Criterion"),
                           VerdictView::tr("Required"),
                           VerdictView::tr("Actual"),
                           VerdictView::tr("Margin")}[section];
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Finding& finding = m_findings[index.row()];
        const int outcome = static_cast<int>(finding.outcome);
        if (role == Qt::TextAlignmentRole)
            return headerData(index.column(), Qt::Horizontal, role);
        if (role == Qt::ForegroundRole && (index.column() == Mark || index.column() == Margin))
            return color(std::array{Ink::Good, Ink::Error, Ink::Warning}[outcome]);
        if (role == Qt::ToolTipRole)
            return Qt::convertFromPlainText(finding.note.isEmpty() ? finding.title : sentence(finding.note),
                                            Qt::WhiteSpaceNormal);
        if (role == Qt::FontRole && index.column() == Mark)
            return scaledFont(QFont(), 1.15, true);
        if (role != Qt::DisplayRole && role != Qt::EditRole)
            return {};

        const QString joint = role == Qt::DisplayRole ? QString(QChar::LineSeparator) : QStringLiteral(" ");
        const FindingText text = findingText(finding, m_units);
        switch (index.column()) {
        case Mark:
            return role == Qt::DisplayRole
                       ? QStringList{"✓", "✗", "?"}[outcome] + (finding.isProvisional ? "†" : "")
                       : text.outcome;
        case Title:
            return m_units.heading(finding.title, finding.quantity) + joint +
                   (finding.isAlikeOnBothSides ? QString() : sideTitle(finding) + ". ") +
                   m_titles[finding.rules] + (finding.clause.isEmpty() ? QString() : ", " + finding.clause);
        case Required:
            return text.required;
        case Actual:
            return text.actual;
        default:
            return text.margin;
        }
    }

private:
    std::vector<Finding> m_findings;
    QMap<QString, QString> m_titles;
    Units m_units;
};

VerdictView::VerdictView(Subject& subject)
    : m_subject(subject), m_model(new Model), m_table(new TableView(tr("Criteria"), m_model)),
      m_notes(notesLabel())
{
    setAccessibleName(tr("Verdict"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->setLinesInRow(2);
    m_table->setStretchColumn(Model::Title);

    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(4, 2, 0, 0);
    rows->setSpacing(3);
    rows->addWidget(inRow({rulesButton(subject.document(),
                                       [&subject](Project& project) -> QStringList& {
                                           return subject.source().ruleNames(project);
                                       }),
                           plainLabel(tr("Select a criterion to see it on the curve."), "muted")}));
    rows->addWidget(m_table, 1);
    rows->addWidget(m_notes);
    addActions(m_table->actions());
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        explain();
        emit selectionChanged();
    });
    connect(&subject, &Subject::changed, this, &VerdictView::follow);
}

const Finding* VerdictView::selected() const
{
    const int row = m_table->currentIndex().row();
    const std::vector<Finding>& findings = m_subject.verdict().findings;
    return isVisible() && m_table->selectionModel()->hasSelection() && row >= 0 && row < std::ssize(findings)
               ? &findings[row]
               : nullptr;
}

void VerdictView::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void VerdictView::follow()
{
    if (!isVisible())
        return;
    m_model->set(m_subject);
    explain();
}

void VerdictView::explain()
{
    QStringList notes;
    for (const Finding& finding : m_subject.verdict().findings)
        if (!finding.note.isEmpty() &&
            (&finding == selected() ||
             ((!finding.actual || finding.outcome != Finding::Outcome::Passed) && notes.size() < 3)))
            notes << finding.title + ": " + finding.note +
                         (finding.lacking.isEmpty() ? QString() : tr(". See “Particulars”"));
    if (m_subject.isGmEstimated() && !m_subject.verdict().findings.empty())
        notes << tr("GM is only estimated from the initial slope of the curve");
    notes << m_subject.verdict().warnings;
    if (std::ranges::any_of(m_subject.verdict().findings, &Finding::isProvisional))
        notes << provisionalNote();
    if (!m_subject.vessel())
        notes = QStringList{m_subject.problem()};
    showNotes(*m_notes, notes);
}

} // namespace evolute
