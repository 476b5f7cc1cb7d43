#include "core/base/text.h"
#include "ui/classroom/handouts/board.h"
#include "ui/classroom/handouts/handouts.h"
#include "ui/report/report_pages.h"

#include <QBuffer>
#include <QPdfWriter>

namespace evolute {

namespace {

constexpr QSizeF slideSize(960, 540);

QString letteredChoice(const Exercise& exercise, int index)
{
    return QStringLiteral("(%1) %2").arg(
        index < 26 ? QString(QChar('a' + index)) : QString::number(index + 1), exercise.choices[index]);
}

QStringList questionLines(const Exercise& exercise)
{
    QStringList lines{exercise.question};
    for (int i = 0; i < exercise.choices.size(); ++i)
        lines << letteredChoice(exercise, i);
    return lines;
}

QString keyLine(const PosedStep& posed)
{
    const Exercise& exercise = *posed.step.exercise;
    if (!posed.asksNumber())
        return letteredChoice(exercise, exercise.right);
    return QStringLiteral("%1 = %2 ± %3")
        .arg(posed.asked.title, posed.answerText(),
             posed.tableau.units().text(posed.asked.quantity, posed.tolerance));
}

void paintSlide(QPainter& painter, const Tableau& tableau, const QString& heading, const QString& count,
                const QStringList& paragraphs)
{
    constexpr double margin = 28;
    const double width = slideSize.width() - 2 * margin;
    // A long text gets smaller type, rather than the picture's room.
    QFont font;
    QStringList lines;
    for (int size = 20;
         size >= 6 && (size == 20 || leadingOf(font) * static_cast<double>(lines.size()) > 170); --size) {
        font = reportFont(size);
        lines.clear();
        for (const QString& paragraph : paragraphs)
            if (!paragraph.isEmpty())
                lines << wrappedLines(paragraph, font, width);
    }
    drawTextLine(painter, {margin, 10, width - 90, 26}, heading, reportFont(15, true), Ink::Muted);
    drawTextLine(painter, {margin, 10, width, 26}, count, reportFont(15), Ink::Muted, Qt::AlignRight);
    const double top =
        slideSize.height() - 16 - leadingOf(font) * std::max(3.0, static_cast<double>(lines.size()));
    for (int i = 0; i < lines.size(); ++i)
        drawTextLine(painter, {margin, top + i * leadingOf(font), width, leadingOf(font)}, lines[i], font,
                     Ink::Text);
    painter.save();
    painter.translate(margin, 42);
    painter.setFont(reportFont(14));
    paintBoard(painter, tableau, {width, top - 52});
    painter.restore();
}

Tableau asked(const PosedStep& posed)
{
    Tableau tableau = posed.step.exercise ? posed.tableau : endOf(posed);
    tableau.setAsking(posed.step.exercise.has_value());
    return tableau;
}

/// A step as one block, so that no page ends between a question and the room for its answer.
std::vector<Report::Block> worksheetBlocks(const PosedStep& posed)
{
    constexpr double picture = 215;
    constexpr qsizetype mostLines = 30;
    QStringList paragraphs{posed.step.caption};
    paragraphs.removeAll({});
    if (posed.step.exercise)
        paragraphs << questionLines(*posed.step.exercise) << QStringList(posed.asksNumber() ? 3 : 1, " ")
                   << Text::tr("Answer: %1 %2")
                          .arg(QString(24, '_'), posed.tableau.units().symbol(posed.asked.quantity));
    const QFont font = reportFont(12);
    QStringList lines;
    for (const QString& paragraph : paragraphs)
        lines << wrappedLines(paragraph, font, reportWidth);
    const QStringList kept = lines.mid(0, mostLines);
    std::vector<Report::Block> blocks{Report::Picture{
        {},
        picture + 4 + leadingOf(font) * static_cast<double>(kept.size()),
        [tableau = asked(posed), kept, font](QPainter& painter, const QSizeF& size) {
            for (int i = 0; i < kept.size(); ++i)
                drawTextLine(painter, {0, picture + 4 + i * leadingOf(font), size.width(), leadingOf(font)},
                             kept[i], font, Ink::Text);
            painter.setFont(reportFont(10));
            paintBoard(painter, tableau, {size.width(), picture});
        }}};
    if (lines.size() > mostLines)
        blocks.emplace_back(Report::Paragraph{lines.mid(mostLines).join('\n')});
    return blocks;
}

} // namespace

Handout::Handout(const Lesson& lesson, unsigned seed, const std::shared_ptr<const Hull>& hull,
                 UnitSystem system)
    : title(lesson.title), seed(seed)
{
    steps.reserve(lesson.steps.size());
    for (int i = 0; i < std::ssize(lesson.steps); ++i)
        steps.push_back(posedStep(lesson, i, seed, hull, system));
}

Tableau endOf(const PosedStep& posed)
{
    if (!posed.step.letGo)
        return posed.tableau;
    Exhibit exhibit = posed.step.exhibit;
    if (const std::vector<double> frames = posed.tableau.swing(); !frames.empty())
        exhibit.heel = frames.back();
    exhibit.rests = posed.tableau.trial().has_value();
    return posed.tableau.with(exhibit);
}

QByteArray lessonSlides(const Handout& handout)
{
    const PaperColors colors;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(handout.title);
    pdf.setCreator("Evolute " EVOLUTE_VERSION);
    pdf.setPageSize(QPageSize(slideSize / reportPixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    painter.scale(pdf.resolution() / reportPixelsPerInch, pdf.resolution() / reportPixelsPerInch);
    for (std::size_t i = 0; i < handout.steps.size(); ++i) {
        const PosedStep& posed = handout.steps[i];
        const std::optional<Exercise>& exercise = posed.step.exercise;
        const QString count = Text::tr("%1 of %2").arg(i + 1).arg(handout.steps.size());
        if (i > 0)
            pdf.newPage();
        QStringList paragraphs{posed.step.caption};
        if (exercise)
            paragraphs << exercise->question
                       << questionLines(*exercise).mid(1).join(QString(5, QChar::Nbsp) + ' ');
        paintSlide(painter, asked(posed), handout.title, count, paragraphs);
        if (exercise) {
            pdf.newPage();
            paintSlide(painter, posed.outcome ? *posed.outcome : endOf(posed), handout.title, count,
                       {keyLine(posed), exercise->working});
        }
    }
    painter.end();
    return buffer.data();
}

QByteArray lessonWorksheet(const Handout& handout, const QPageSize& paper)
{
    const PaperColors colors;
    Report report{handout.title, Text::tr("Worksheet, with the figures of seed %1").arg(handout.seed)};
    report.opening = {Report::Paragraph{Text::tr("Name: %1").arg(QString(48, '_'))}};
    Report::Chapter key{.title = Text::tr("Key"), .startsPage = true};
    for (std::size_t i = 0; i < handout.steps.size(); ++i) {
        const PosedStep& posed = handout.steps[i];
        // What answers a prediction goes overleaf.
        report.chapters.push_back({posed.step.exercise ? Text::tr("Exercise") : Text::tr("Example"),
                                   worksheetBlocks(posed), i > 0 && handout.steps[i - 1].outcome});
        if (!posed.step.exercise)
            continue;
        key.blocks.emplace_back(
            Report::Paragraph{QStringLiteral("%1. %2").arg(QString::number(i + 1), keyLine(posed))});
        key.blocks.emplace_back(
            Report::Paragraph{posed.step.exercise->working, Report::Paragraph::Kind::Note});
    }
    if (!key.blocks.empty())
        report.chapters.push_back(key);
    return ReportPages(report, paper).pdf();
}

} // namespace evolute
