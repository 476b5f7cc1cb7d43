#include "ui/hydrostatics/hydrostatics_page.h"

#include "core/hydrostatics/sections.h"
#include "core/numerics/steps.h"
#include "ui/document/fields.h"
#include "ui/pictures/hydrostatic_plots.h"
#include "ui/widgets/control_column.h"
#include "ui/widgets/fields/value_slider.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/plots/labels.h"
#include "ui/widgets/plots/picture_export.h"
#include "ui/widgets/plots/plot.h"
#include "ui/widgets/tables/readouts.h"
#include "ui/widgets/tables/result_view.h"
#include "ui/widgets/text_labels.h"

#include <QGridLayout>
#include <QLabel>
#include <QSplitter>

namespace evolute {

/// All that a tab's calculation needs, by value, since it runs on another thread.
struct HydrostaticsPage::Request {
    std::shared_ptr<const Hull> hull;
    Units units;
    double density;
    double kg;
    double draft;
    double trim;
    Value first;
    Value last;
    Value step;

    std::vector<double> tableDrafts() const
    {
        const std::vector<double> usual = usualDrafts(*hull, units);
        if (!first && !last && !step)
            return usual;
        const double stride = step.value_or(usual[1] - usual[0]);
        const double from = first.value_or(stride * (std::floor(hull->bounds().min().z() / stride) + 1));
        return steps(
            from, stride,
            last.value_or(from + stride * std::max(0.0, std::floor((usual.back() - from) / stride + 1e-9))));
    }

    Warnings mctNotes() const
    {
        return {(hull->perpendiculars() ? tr("MCT uses GMl, with KG %1")
                                        : tr("MCT uses GMl, with KG %1, and the waterline's length, since "
                                             "there are no perpendiculars"))
                    .arg(units.text(Quantity::Length, kg))};
    }
};

HydrostaticsPage::Content HydrostaticsPage::formContent(const Request& request,
                                                        const Cancellation& cancellation)
{
    const double bottom = request.hull->bounds().min().z();
    const double deck = usualDrafts(*request.hull, request.units).back();
    const std::vector<double> drafts = evenValues(std::lerp(bottom, deck, 0.02), deck, 48);
    return {formPlots(
                curvesOfForm(*request.hull, drafts, request.trim, request.density, request.kg, cancellation),
                request.units),
            {},
            request.mctNotes()};
}

HydrostaticsPage::Content HydrostaticsPage::tableContent(const Request& request,
                                                         const Cancellation& cancellation)
{
    const std::vector<double> drafts = request.tableDrafts();
    return {{},
            hydrostaticTable(
                curvesOfForm(*request.hull, drafts, request.trim, request.density, request.kg, cancellation)),
            request.mctNotes() + draftWarnings(*request.hull, drafts, request.trim)};
}

HydrostaticsPage::Content HydrostaticsPage::sectionContent(const Request& request,
                                                           const Cancellation& /*cancellation*/)
{
    const Hull& hull = *request.hull;
    const Waterplane water = hull.waterplane(request.draft, request.trim);
    PlotContent plot = sectionalAreaPlot(
        sectionalAreas(hull, water, evenValues(hull.bounds().min().x(), hull.bounds().max().x(), 160)),
        request.units);
    if (const Value lcb = hydrostaticsAt(hull, water, request.density).lcb)
        plot.marks = {{{*lcb, 0}, tr("LCB"), Ink::Buoyancy, {0, -1}}};
    return {{plot}, sectionalAreas(hull, water, evenStations(hull, 20))};
}

HydrostaticsPage::Content HydrostaticsPage::bonjeanContent(const Request& request,
                                                           const Cancellation& /*cancellation*/)
{
    const Hull& hull = *request.hull;
    const std::vector<double> stations = evenStations(hull, 10);
    const std::vector<double> heights = evenValues(hull.bounds().min().z(), hull.bounds().max().z(), 60);
    const auto length = [&](double x) { return request.units.text(Quantity::Length, x); };
    return {{bonjeanPlot(bonjeanCurves(hull, stations, heights), request.units)},
            bonjeanCurves(hull, stations, request.tableDrafts()),
            {tr("station 0 is at x = %1 and station 10 at %2. The fore body's curves are dashed")
                 .arg(length(stations.front()), length(stations.back()))}};
}

HydrostaticsPage::Content HydrostaticsPage::crossCurveContent(const Request& request,
                                                              const Cancellation& cancellation)
{
    const Hull& hull = *request.hull;
    const Value trim = request.trim == 0 ? Value() : request.trim;
    const auto curves = [&](const std::vector<double>& displacements) {
        return crossCurves(hull, displacements, usualCrossCurveHeels(), request.density, trim, cancellation);
    };
    const std::vector<double> round = usualDisplacements(hull, request.density, request.units);
    Warnings notes{trim ? tr("KN is for this trim, held at every heel")
                        : tr("KN is for free trim, starting from level keel")};
    if (!hull.hasDeck())
        notes << tr("the top of the table of offsets is taken as a flat, watertight deck");
    notes << hull.deckWarnings();
    return {{crossCurvePlot(curves(evenValues(round.front(), round.back(), 40)), request.units)},
            crossCurveGrid(curves(round)),
            notes};
}

HydrostaticsPage::HydrostaticsPage(Document& document, Results& results)
    : Page(document, results), m_worker(tr("Calculating hydrostatics"), this),
      m_draftSlider(new ValueSlider(hydrostaticColumn(&Hydrostatics::draft))),
      m_trim(new ValueSlider({"trim", tr("Trim"), Quantity::Angle,
                              tr("Angle of trim: positive by the head, negative by the stern")})),
      m_first(
          new NumberField({"first", tr("From"), Quantity::Length, tr("The first draught in the tables")})),
      m_last(new NumberField({"last", tr("To"), Quantity::Length, tr("The last draught in the tables")})),
      m_step(new NumberField(
          {"step", tr("Step"), Quantity::Length, tr("The step between the draughts in the tables")})),
      m_notes(wrappedLabel({}, "muted")), m_draftWarning(wrappedLabel({}, "warning")),
      m_figures(new Readouts(1.3))
{
    makeTabs();
    arrange(makeControls(), {framed(m_figures), m_panel});

    connect(&document, &Document::replaced, this, [this] {
        m_draft.reset();
        for (NumberField* field : {m_first, m_last, m_step})
            field->setValue({}, units());
        m_trim->setValue(0.0, units());
        for (Plot* plot : findChildren<Plot*>())
            plot->resetView();
    });
    follow(results, &Results::hullChanged, [this] {
        showDraft();
        calculateTab();
    });
}

ControlColumn* HydrostaticsPage::makeControls()
{
    auto* column = new ControlColumn;
    column->add(m_draftSlider);
    column->add(m_trim);
    column->add(densityField(document()));
    column->addHeading(tr("Draughts in the tables"));
    for (NumberField* field : {m_first, m_last, m_step}) {
        field->setPlaceholder(tr("auto"));
        column->add(field);
        connect(field, &NumberField::edited, this, &HydrostaticsPage::calculateTab);
    }
    m_step->requirePositive();
    column->add(m_notes);
    column->add(m_draftWarning);
    m_first->setCheck([this](double first) {
        if (first > m_last->value().value_or(first))
            throw Error(tr("the first draught cannot be above the last"));
    });
    m_last->setCheck([this](double last) {
        if (last < m_first->value().value_or(last))
            throw Error(tr("the last draught cannot be below the first"));
    });
    m_trim->setRange(-5 * degree, 5 * degree);
    m_trim->setCheck([](double trim) {
        if (std::abs(trim) > 45 * degree)
            throw Error(tr("the trim must lie between −45° and 45°"));
    });
    connect(m_draftSlider, &NumberField::edited, this, [this](Value draft) { setDraft(*draft); });
    connect(m_trim, &NumberField::edited, this, [this] {
        showDraft();
        calculateTab();
    });
    return column;
}

void HydrostaticsPage::makeTabs()
{
    auto* forms = new QWidget;
    forms->setAccessibleName(tr("Curves of form"));
    auto* grid = new QGridLayout(forms);
    grid->setContentsMargins(0, 4, 0, 0);
    grid->setSpacing(0);
    std::vector<Plot*> plots;
    for (int i = 0; i < formPlotCount; ++i) {
        plots.push_back(new Plot(forms->accessibleName()));
        grid->addWidget(plots.back(), i / 4, i % 4);
        connect(plots.back(), &Plot::markerDragged, this, &HydrostaticsPage::setDraft);
    }
    addPictureActions(*forms, [forms, plots](QPainter& painter) {
        painter.fillRect(forms->rect(), color(Ink::Paper));
        painter.setRenderHint(QPainter::Antialiasing);
        for (Plot* plot : plots)
            plot->render(&painter, plot->geometry(), plot->rect());
    });
    m_tabs.push_back({forms, plots, nullptr, formContent, false});
    auto* table = new ResultView(tr("Table"));
    m_tabs.push_back({table, {}, table, tableContent, false});

    const auto addTab = [this](const QString& name, Qt::Orientation orientation, int plotShare,
                               auto calculate, bool followsDraft) {
        auto* plot = new Plot(name);
        auto* values = new ResultView(name);
        QWidget* both = split(orientation, {{plot, plotShare}, {values, 10}});
        both->setAccessibleName(name);
        both->addActions(plot->actions() + values->actions().mid(1));
        m_tabs.push_back({both, {plot}, values, calculate, followsDraft});
    };
    addTab(tr("Sectional areas"), Qt::Horizontal, 38, sectionContent, true);
    addTab(tr("Bonjean curves"), Qt::Vertical, 15, bonjeanContent, false);
    addTab(tr("Cross curves"), Qt::Vertical, 15, crossCurveContent, false);

    QList<QWidget*> widgets;
    for (const Tab& tab : m_tabs)
        widgets << tab.widget;
    m_panel = new Panel(widgets);
    connect(m_panel, &Panel::viewChanged, this, &HydrostaticsPage::calculateTab);
}

const HydrostaticsPage::Tab& HydrostaticsPage::currentTab() const
{
    return *std::ranges::find(m_tabs, m_panel->currentView(), &Tab::widget);
}

double HydrostaticsPage::draft() const
{
    return m_draft.value_or(project().designDraft);
}

void HydrostaticsPage::setDraft(double draft)
{
    m_draft = draft;
    showDraft();
    if (currentTab().followsDraft)
        calculateTab();
}

void HydrostaticsPage::showDraft()
{
    const auto& hull = results().hull();
    const double trim = m_trim->value().value_or(0);
    m_draftSlider->setValue(draft(), units());
    for (NumberField* field : std::initializer_list<NumberField*>{m_trim, m_first, m_last, m_step})
        field->setValue(field->value(), units());
    Hydrostatics figures;
    if (hull) {
        m_draftSlider->setRange(hull->bounds().min().z(), hull->bounds().max().z());
        figures =
            hydrostaticsAt(*hull, hull->waterplane(draft(), trim), project().density, project().condition.kg);
    }
    m_draftWarning->setText(hull ? sentence(draftWarnings(*hull, {draft()}, trim).value(0)) : QString());
    using H = Hydrostatics;
    std::vector<Readouts::Item> items;
    for (const auto& [member, second] : {std::pair(&H::displacement, &H::volume),
                                         {&H::lcb, &H::lcf},
                                         {&H::kmt, &H::kb},
                                         {&H::waterplaneArea, &H::wettedSurface},
                                         {&H::tpc, &H::mct},
                                         {&H::cb, &H::cp}}) {
        const Column column = hydrostaticColumn(member).in(units());
        const Column other = hydrostaticColumn(second).in(units());
        items.push_back({column, units().text(column.quantity, figures.*member),
                         other.title + ' ' + units().text(other.quantity, figures.*second)});
        items.back().column.meaning += '\n' + other.title + ": " + other.meaning;
    }
    m_figures->setItems(std::move(items));
    for (Plot* plot : m_tabs.front().plots)
        plot->setMarker(draft());
}

void HydrostaticsPage::calculateTab()
{
    if (!results().hull()) {
        m_worker.discard();
        return showProblem(results().problem());
    }
    const Tab& tab = currentTab();
    for (NumberField* field : {m_first, m_last, m_step})
        field->setEnabled(tab.calculate == tableContent || tab.calculate == bonjeanContent);
    const Request request{results().hull(),       units(),         project().density,
                          project().condition.kg, draft(),         m_trim->value().value_or(0),
                          m_first->value(),       m_last->value(), m_step->value()};
    m_worker.request([request, calculate = tab.calculate](
                         const Cancellation& cancellation) { return calculate(request, cancellation); },
                     [this, &tab](const Content& content) { showContent(tab, content); },
                     [this](const QString& problem) { showProblem(sentence(problem)); });
}

void HydrostaticsPage::showContent(const Tab& tab, Content content)
{
    for (std::size_t i = 0; i < tab.plots.size(); ++i) {
        if (&tab == &m_tabs.front())
            content.plots[i].marker = draft();
        tab.plots[i]->setContent(std::move(content.plots[i]));
    }
    if (tab.table)
        tab.table->setResult(content.table, units());
    if (const double trim = m_trim->value().value_or(0); trim != 0)
        content.notes.prepend(tr("trimmed %1").arg(trimWords(trim)));
    std::ranges::transform(content.notes, content.notes.begin(), sentence);
    setStyleProperty(*m_notes, "role", "muted");
    m_notes->setText(content.notes.join('\n'));
}

void HydrostaticsPage::showProblem(const QString& problem)
{
    for (const Tab& tab : m_tabs) {
        for (Plot* plot : tab.plots)
            plot->setContent({.message = plot == tab.plots.front() ? problem : " "});
        if (tab.table)
            tab.table->setResult({}, units());
    }
    setStyleProperty(*m_notes, "role", "warning");
    m_notes->setText(problem);
}

} // namespace evolute
