#include "ui/classroom/handouts/board.h"

#include "ui/classroom/classroom_plots.h"
#include "ui/classroom/experiments/trial_drawing.h"
#include "ui/classroom/experiments/trial_plots.h"
#include "ui/classroom/floater_frame.h"
#include "ui/classroom/floater_layers.h"
#include "ui/classroom/integration_board.h"
#include "ui/widgets/plots/plot_axes.h"

#include <QAbstractTextDocumentLayout>
#include <QTextDocument>

namespace evolute {

namespace {

void paintBody(QPainter& painter, const Tableau& tableau, const QSizeF& size)
{
    const QFont font = painter.font();
    const std::vector<QRectF> boxes =
        tableau.trial() ? std::vector<QRectF>() : equilibriumBoxes(tableau, size, font);
    Labels labels(painter, {{}, size});
    for (const QRectF& box : boxes)
        labels.reserve(box);
    Sketch sketch(painter, labels, viewTransform(tableau, size, boxes.empty() ? 0 : boxes[0].height() + 6),
                  {{}, size});
    (tableau.trial() ? drawTrial : drawFloater)(sketch, tableau);
    sketch.finish();
    painter.setFont(scaledFont(font, 0.8));
    for (std::size_t i = 0; i < boxes.size(); ++i)
        drawEquilibrium(painter, boxes[i], tableau, picturedEquilibria(tableau)[i]);
}

void paintGrid(QPainter& painter, const ResultTable& table, const Units& units, const QSizeF& size)
{
    const auto rows = static_cast<double>(table.rows.size() + 2);
    const QSizeF cell(size.width() / static_cast<double>(table.columns.size()),
                      std::min(size.height() / rows, 1.8 * painter.fontMetrics().height()));
    painter.setFont(
        scaledFont(painter.font(), std::clamp(cell.height() / painter.fontMetrics().height(), 0.2, 1.0)));
    for (int k = 0; k < std::ssize(table.columns); ++k) {
        const Column& column = table.columns[k];
        QRectF box({k * cell.width() - 8, 0}, cell);
        const auto write = [&](const QString& text, Ink ink) {
            painter.setPen(color(ink));
            painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, text);
            box.translate(0, cell.height());
        };
        write(column.title, Ink::Muted);
        write(units.symbol(column.quantity), Ink::Muted);
        for (const std::vector<Value>& row : table.rows)
            write(column.cell(row[k], units), Ink::Text);
    }
}

} // namespace

Board boardOf(const Tableau& tableau)
{
    const Exhibit& exhibit = tableau.exhibit();
    if (tableau.trial())
        return {.plot = trialPlot(tableau), .figures = trialFigures(tableau)};
    if (!exhibit.isFloater()) {
        const IntegrationBoard rules = integrationBoard(tableau, true);
        return {
            rules.drawing,
            rules.errors,
            {},
            rules.figures,
            (rules.warning.isEmpty() ? rules.formula : rules.warning).toHtmlEscaped().replace('\n', "<br>")};
    }
    using enum Exhibit::Graph;
    const Exhibit::Graph graph = exhibit.offers(exhibit.graph) ? exhibit.graph : Gz;
    Board board{.plot = graph == Map ? cuspMap(tableau) : heelPlot(tableau, graph == Table ? Gz : graph),
                .figures = floaterFigures(tableau),
                .working = workingText(tableau, true)};
    if (graph == Table)
        board.table = centresTableOf(tableau, true);
    return board;
}

QTransform viewTransform(const Tableau& tableau, const QSizeF& size, double strip)
{
    constexpr double margins = 24;
    const QRectF frame =
        withRoomBelow(tableau.trial() ? trialFrame(tableau.exhibit()) : floaterFrame(tableau), strip,
                      size.height() - margins);
    const double scale =
        std::min((size.width() - margins) / frame.width(), (size.height() - margins) / frame.height());
    return (tableau.trial() ? QTransform() : placementOf(tableau, tableau.now())) *
           QTransform::fromTranslate(size.width() / 2, size.height() / 2)
               .scale(scale, -scale)
               .translate(-frame.center().x(), -frame.center().y());
}

void paintBoard(QPainter& painter, const Tableau& tableau, const QSizeF& size,
                const std::optional<QRectF>& view)
{
    Board board = boardOf(tableau);
    if (view) {
        board.plot.x.range = {view->left(), view->right()};
        board.plot.y.range = {view->top(), view->bottom()};
    }
    const auto within = [&](const QRectF& box, const std::function<void(const QSizeF&)>& paint) {
        painter.save();
        painter.translate(box.topLeft());
        painter.setClipRect(QRectF({}, box.size()),
                            painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
        paint(box.size());
        painter.restore();
    };
    const double left = 0.53 * size.width();
    const double width = size.width() - left;
    const double line = QFontMetricsF(painter.font()).height();
    QTextDocument working;
    working.setDefaultFont(scaledFont(painter.font(), 0.92));
    working.setHtml(board.working);
    working.setTextWidth(width);
    const double text = board.working.isEmpty() ? 0 : working.size().height();
    const double figures = tableau.isAsking() ? 0 : 3.1 * line + 6;
    const double plot = size.height() - figures - text;

    within({0, 0, left - 8, size.height()}, [&](const QSizeF& room) {
        board.chart ? paintPlot(painter, *board.chart, room) : paintBody(painter, tableau, room);
    });
    within({left, 0, width, plot}, [&](const QSizeF& room) {
        board.table ? paintGrid(painter, *board.table, tableau.units(), room)
                    : paintPlot(painter, board.plot, room);
    });
    if (figures > 0)
        within({left, plot, width, figures},
               [&](const QSizeF& room) { Readouts::paintItems(painter, board.figures, room, 1.15); });
    within({left, plot + figures, width, text}, [&](const QSizeF&) {
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, color(Ink::Text));
        working.documentLayout()->draw(&painter, context);
    });
}

} // namespace evolute
