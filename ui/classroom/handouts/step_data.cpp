#include "ui/classroom/handouts/step_data.h"

#include "core/base/text.h"
#include "core/classroom/sweep.h"
#include "core/numerics/steps.h"
#include "ui/classroom/classroom_plots.h"
#include "ui/classroom/experiments/trial_drawing.h"
#include "ui/classroom/floater_frame.h"
#include "ui/classroom/floater_layers.h"
#include "ui/classroom/handouts/board.h"
#include "ui/classroom/handouts/handouts.h"
#include "ui/pictures/outline_path.h"
#include "ui/widgets/plots/plot_axes.h"
#include "ui/widgets/text_labels.h"

#include <QImage>

namespace evolute {

namespace {

QByteArray jsonNumbers(const std::vector<double>& values)
{
    QByteArrayList parts;
    std::ranges::transform(values, std::back_inserter(parts), jsonNumber);
    return jsonList(parts);
}

class StepWriter {
public:
    StepWriter(const PosedStep& posed, PagePool& pool, double detail)
        : m_posed(posed), m_tableau(posed.tableau.trial() ? endOf(posed) : posed.tableau),
          m_exhibit(m_tableau.exhibit()), m_pool(pool), m_detail(detail)
    {
    }

    QByteArray json()
    {
        if (m_exhibit.topic != Exhibit::Topic::Integration) {
            m_frame = m_tableau.trial() ? trialFrame(m_exhibit) : floaterFrame(m_tableau);
            m_unit =
                roundStep(std::max(m_frame.width(), m_frame.height()) / (m_tableau.trial() ? 2000 : 8000));
            m_toPixels = viewTransform(m_tableau, m_size);
        }
        JsonMembers members = m_exhibit.isFloater() ? floater() : frames();
        members.insert(members.end(), {{"unit", jsonNumber(m_unit)},
                                       {"frame", jsonNumbers({m_frame.center().x(), m_frame.center().y(),
                                                              m_frame.width(), m_frame.height()})}});
        if (m_posed.outcome)
            members.emplace_back("showsNext", "true");
        if (m_posed.asksNumber()) {
            const auto shown = [&](double value) {
                return m_tableau.units().toShown(m_posed.asked.quantity, value);
            };
            members.emplace_back("answer", jsonNumbers({shown(m_posed.answer), shown(m_posed.tolerance)}));
        } else if (m_posed.step.exercise) {
            members.emplace_back("right", QByteArray::number(m_posed.step.exercise->right));
        }
        return jsonMembers(members);
    }

private:
    int stops(int most) const { return std::max(2, qRound(most * m_detail)); }

    std::vector<SketchedItem> recorded(const Tableau& tableau, void (*draw)(Sketch&, const Tableau&),
                                       const QTransform& toPixels)
    {
        std::vector<SketchedItem> items;
        Labels unused(m_painter, {});
        Sketch sketch(m_painter, unused, toPixels, {{}, m_size});
        sketch.recordIn(items);
        draw(sketch, tableau);
        return items;
    }

    QByteArray slider(const Sweep& sweep) const
    {
        QByteArrayList texts;
        for (const double value : sweep.values)
            texts << quotedJson(sweep.column.key == "intervals" && value == 0
                                    ? Text::tr("the table's")
                                    : m_tableau.units().text(sweep.column.quantity, value));
        return jsonMembers({{"title", quotedJson(sweep.column.title)},
                            {"values", m_pool.add(jsonNumbers(sweep.values))},
                            {"texts", m_pool.add(jsonList(texts))},
                            {"at", QByteArray::number(sweep.present)}});
    }

    /// [drawing, plot, figures, working] for each pair of stops, or the reason that there is none.
    JsonMembers frames()
    {
        const Sweep main = mainSweep(m_tableau, stops(m_tableau.trial() && !m_exhibit.rests ? 45 : 30));
        const Sweep kg = kgSweep(m_tableau, stops(10));
        const QRectF view = fittedView(boardOf(m_tableau).plot);
        QByteArrayList all;
        for (const double height : kg.values) {
            for (const double value : main.values) {
                try {
                    const Tableau moment = m_tableau.with(main.at(kg.at(m_exhibit, height), value));
                    const Board board = boardOf(moment);
                    all << m_pool.add(jsonList(
                        {board.chart ? m_pool.addPlot(*board.chart, fittedView(*board.chart))
                                     : m_pool.addItems(recorded(moment, drawTrial, m_toPixels), m_unit),
                         m_pool.addPlot(board.plot, fittedView(board.plot, view)),
                         m_pool.addFigures(board.figures), m_pool.add(quotedJson(board.working))}));
                } catch (const Error& error) {
                    all << m_pool.add(quotedJson(sentence(error.message())));
                }
            }
        }
        return {{"kind", m_tableau.trial() ? R"("trial")" : R"("chart")"},
                {"main", slider(main)},
                {"kg", slider(kg)},
                {"frames", m_pool.add(jsonList(all))}};
    }

    /// For each whole degree, each cusp and the step's own heels: the heel in degrees, B, M, F, and the
    /// wedges' centroids.
    QByteArray centres(const std::vector<double>& ownHeels) const
    {
        const Floater& floater = *m_tableau.floater();
        std::vector<double> heels = ownHeels;
        for (const double heel : steps(-180, 1, 180))
            heels.push_back(std::clamp(heel * degree, floater.curves.positions.front().heel,
                                       floater.curves.positions.back().heel));
        for (const Centres& cusp : floater.cusps)
            heels.push_back(withinTurn(cusp.heel));
        std::ranges::sort(heels);
        heels.erase(std::unique(heels.begin(), heels.end(), [](double a, double b) { return b - a < 1e-9; }),
                    heels.end());
        QByteArrayList rows;
        for (const double heel : heels) {
            const Centres at = floater.curves.at(heel);
            Polyline2 points{at.b, at.m(), at.f};
            if (m_exhibit.shows(Exhibit::Layer::Wedges)) {
                const std::optional<Vec2> out = emergedWedge(floater, at).centroid;
                if (const std::optional<Vec2> in = immersedWedge(floater, at).centroid; out && in)
                    points.insert(points.end(), {*out, *in});
            }
            QByteArrayList row{jsonNumber(heel / degree)};
            for (const Vec2& point : points)
                row << QByteArray::number(qRound64(point.x() / rowUnit()))
                    << QByteArray::number(qRound64(point.y() / rowUnit()));
            rows << jsonList(row);
        }
        return m_pool.add(jsonList(rows));
    }

    double rowUnit() const
    {
        return std::min(1e-5, roundStep(1e-6 * m_tableau.floater()->bounds.sizes().norm()));
    }

    /// The page shows a ship's table beside the plot of GZ.
    Exhibit::Graph plotted() const
    {
        using enum Exhibit::Graph;
        return m_exhibit.offers(m_exhibit.graph) && m_exhibit.graph != Table ? m_exhibit.graph : Gz;
    }

    /// For each stop of KG: [what lasts as the body turns, plot, figures].
    QByteArray floaterFrames(const Sweep& kg)
    {
        const auto plotOf = [this](const Tableau& tableau) {
            return plotted() == Exhibit::Graph::Map ? cuspMap(tableau) : heelCurves(tableau, plotted());
        };
        const QRectF view = fittedView(plotOf(m_tableau));
        const double scale = std::hypot(m_toPixels.m11(), m_toPixels.m12());
        std::vector<SketchedItem> keys = recorded(m_tableau, drawFloater, m_toPixels);
        std::erase_if(keys, [](const SketchedItem& item) { return item.kind != SketchedItem::Kind::Key; });
        keys.erase(keys.begin()); // the heel, which the slider tells
        QByteArrayList all;
        for (const double height : kg.values) {
            const Tableau moment = m_tableau.with(kg.at(m_exhibit, height));
            std::vector<SketchedItem> items =
                recorded(moment, drawLastingLayers, QTransform::fromScale(scale, -scale));
            std::erase_if(items,
                          [](const SketchedItem& item) { return item.kind == SketchedItem::Kind::Key; });
            items.insert(items.end(), keys.begin(), keys.end());
            const PlotContent plot = plotOf(moment);
            all << jsonList({m_pool.addItems(items, m_unit), m_pool.addPlot(plot, fittedView(plot, view)),
                             m_pool.addFigures(floaterFigures(moment))});
        }
        return m_pool.add(jsonList(all));
    }

    /// For each stop of the heel.
    QByteArray workings(const Sweep& heel) const
    {
        const bool hasWorking = !workingText(m_tableau, true).isEmpty();
        const bool changes = m_tableau.floater()->exact || m_exhibit.shows(Exhibit::Layer::Working);
        QByteArrayList places;
        for (const double value : heel.values)
            if (hasWorking && (changes || places.isEmpty()))
                places << m_pool.add(
                    quotedJson(workingText(m_tableau.with(heel.at(m_exhibit, value)), true)));
        return m_pool.add(jsonList(places));
    }

    JsonMembers floater()
    {
        using Layer = Exhibit::Layer;
        const Floater& floater = *m_tableau.floater();
        const Sweep heel = mainSweep(
            m_tableau, qRound(2 * m_exhibit.shownReach() / degree / (m_exhibit.isTabulated() ? 2 : 1)) + 1);
        const Sweep kg = kgSweep(m_tableau, stops(floater.isPrism ? 60 : 40));
        std::vector<double> swing = m_posed.step.letGo ? m_tableau.swing() : std::vector<double>();
        std::vector<double> ownHeels = heel.values;
        if (!swing.empty())
            ownHeels.push_back(swing.back());
        for (double& angle : swing)
            angle = &angle == &swing.back() ? angle / degree : std::round(angle / degree * 10) / 10;
        QByteArrayList layers;
        for (const auto& [layer, name] : {std::pair(Layer::B, "b"),
                                          {Layer::M, "m"},
                                          {Layer::G, "g"},
                                          {Layer::Z, "z"},
                                          {Layer::F, "f"},
                                          {Layer::Forces, "forces"},
                                          {Layer::Wedges, "wedges"},
                                          {Layer::Tangent, "tangent"},
                                          {Layer::Normals, "normals"},
                                          {Layer::Circle, "circle"},
                                          {Layer::Complement, "complement"},
                                          {Layer::MCurve, "m-curve"},
                                          {Layer::Upright, "upright"}})
            if (m_exhibit.shows(layer))
                layers << quotedJson(name);
        std::vector<double> rows;
        for (const Centres& row : floater.rows)
            rows.push_back(row.heel / degree);
        const QPointF focus = placementOf(m_tableau, m_tableau.now()).inverted().map(m_frame.center());
        const Units& units = m_tableau.units();
        JsonMembers members{
            {"kind", R"("floater")"},
            {"main", slider(heel)},
            {"kg", slider(kg)},
            {"frames", floaterFrames(kg)},
            {"workings", workings(heel)},
            {"centres", centres(ownHeels)},
            {"rowUnit", jsonNumber(rowUnit())},
            {"hull", m_pool.addItems({{SketchedItem::Kind::Fill, floater.outline, color(Ink::HullFill, 0.9)}},
                                     m_unit)},
            {"middle", jsonNumbers({floater.bounds.center().x(), floater.bounds.center().y(),
                                    floater.bounds.sizes().norm()})},
            {"focus", m_exhibit.zoom == Exhibit::Zoom::Body ? "null" : jsonNumbers({focus.x(), focus.y()})},
            {"holds", m_exhibit.holdBody ? "true" : "false"},
            {"layers", jsonList(layers)},
            {"rows", jsonNumbers(rows)},
            {"tcg", jsonNumber(m_exhibit.tcg)},
            {"seconds", jsonNumber(m_posed.step.seconds)},
            {"swing", jsonNumbers(swing)},
            {"graph", quotedJson(QStringList{"gz", "bm", "energy", "map"}[static_cast<int>(plotted())])},
            {"length", jsonList({jsonNumber(units.toShown(Quantity::Length, 1)),
                                 QByteArray::number(units.decimals(Quantity::Length)),
                                 quotedJson(units.symbol(Quantity::Length))})}};
        if (m_exhibit.shows(Layer::Complement)) {
            const Complement scaling = complementOf(floater);
            members.emplace_back("complement",
                                 jsonNumbers({scaling.centre.x(), scaling.centre.y(), scaling.k}));
        }
        return members;
    }

    const PosedStep& m_posed;
    Tableau m_tableau;
    const Exhibit& m_exhibit;
    PagePool& m_pool;
    double m_detail;
    QSizeF m_size{480, 400}; ///< Of the view for which arrows and gaps are made.
    QImage m_unseen{1, 1, QImage::Format_RGB32};
    QPainter m_painter{&m_unseen};
    QRectF m_frame;
    double m_unit = 1;
    QTransform m_toPixels;
};

} // namespace

QByteArray stepData(const PosedStep& posed, PagePool& pool, double detail)
{
    return StepWriter(posed, pool, detail).json();
}

} // namespace evolute
