#include "core/classroom/sweep.h"
#include "ui/classroom/handouts/board.h"
#include "ui/classroom/handouts/gif.h"
#include "ui/classroom/handouts/handouts.h"
#include "ui/report/page_flow.h"
#include "ui/widgets/plots/plot_axes.h"

namespace evolute {

QByteArray sweepFilm(const Tableau& tableau, const QString& caption)
{
    const PaperColors colors;
    const Sweep sweep = mainSweep(tableau, 90);
    std::vector<Tableau> moments;
    QRectF view;
    for (const double value : sweep.values) {
        try {
            moments.push_back(tableau.with(sweep.at(tableau.exhibit(), value)));
            view |= fittedView(boardOf(moments.back()).plot);
        } catch (const Error&) {
            continue; // the film turns back where the barge would sink
        }
    }

    constexpr QSize board(880, 400);
    const QFont font = reportFont(15);
    const QStringList lines =
        caption.isEmpty() ? QStringList() : wrappedLines(caption, font, board.width()).mid(0, 12);
    std::vector<QImage> frames;
    for (const Tableau& moment : moments) {
        QImage& frame = frames.emplace_back(
            board + QSize(20, 20 + qRound(leadingOf(font) * static_cast<double>(lines.size()))),
            QImage::Format_RGB32);
        frame.fill(color(Ink::Paper));
        QPainter painter(&frame);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(10, 8);
        for (int i = 0; i < lines.size(); ++i)
            drawTextLine(painter,
                         QRectF(0, board.height() + 4 + i * leadingOf(font), board.width(), leadingOf(font)),
                         lines[i], font, Ink::Text);
        painter.setFont(reportFont(14));
        paintBoard(painter, moment, board, view);
    }

    // A full turn goes round; any other sweep goes to and fro.
    const bool isTurn = sweep.column.key == "heel" && sweep.values.back() - sweep.values.front() > 1.9 * pi;
    const std::size_t count = frames.size();
    const std::size_t length = isTurn ? count : std::max<std::size_t>(2 * count - 2, 1);
    std::vector<std::size_t> order(length);
    for (std::size_t i = 0; i < length; ++i) {
        const std::size_t turn = (sweep.present + i) % length;
        order[i] = turn < count ? turn : length - turn;
    }
    return animatedGif(frames, order, std::clamp(qRound(600.0 / static_cast<double>(count)), 8, 120));
}

} // namespace evolute
