#include "ui/report/report_pages.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/report/table_setter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>

namespace evolute {
namespace {

constexpr double topMargin = 80;
constexpr double bottomMargin = 72;

QString shortened(const QString& text, const QFont& font, double width)
{
    return QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, width);
}

class ReportSetter {
public:
    ReportSetter(PageFlow& flow, const Report& report) : m_flow(flow), m_report(report) {}

    void set(const QString& imprint)
    {
        m_flow.flowText(m_report.title, reportFont(28, true), Ink::Accent);
        m_flow.flowText(m_report.subject, reportFont(18), Ink::Text);
        m_flow.advance(4);
        m_flow.flowText(imprint, reportFont(11), Ink::Muted);
        m_flow.rule(0, reportWidth, m_flow.y() + 8, Ink::Accent, 1.5);
        m_flow.advance(18);
        setBlocks(m_report.opening);
        for (const Report::Chapter& chapter : m_report.chapters) {
            // An opening that spills over shares its last page, so that no signature stands alone.
            if (chapter.startsPage && !(m_firstPages->empty() && m_flow.pageCount() > 1))
                m_flow.turnPage();
            m_flow.skip(20);
            const auto* picture =
                chapter.blocks.empty() ? nullptr : std::get_if<Report::Picture>(&chapter.blocks.front());
            m_flow.need(picture ? picture->height + 60 : 190);
            m_firstPages->push_back(m_flow.pageCount());
            m_flow.flowText(numbered(m_firstPages->size() - 1), reportFont(16, true), Ink::Accent);
            m_flow.advance(4);
            setBlocks(chapter.blocks);
        }
    }

    void operator()(const Report::Table& table) { setTable(m_flow, table); }

    void operator()(const Report::Paragraph& paragraph)
    {
        using enum Report::Paragraph::Kind;
        const QFont font = reportFont(paragraph.kind == Note ? 10 : 11);
        const Ink ink = paragraph.kind == Note      ? Ink::Muted
                        : paragraph.kind == Warning ? Ink::Warning
                                                    : Ink::Text;
        const bool isListed = paragraph.kind == Item || paragraph.kind == Warning;
        m_flow.skip(3);
        m_flow.need(leadingOf(font));
        if (isListed)
            m_flow.write({3, m_flow.y(), 10, leadingOf(font)}, paragraph.kind == Item ? "•" : "!",
                         reportFont(11, true), ink);
        m_flow.flowText(paragraph.text, font, ink, isListed ? 14 : 0);
    }

    void operator()(const Report::Picture& picture)
    {
        setCaption(m_flow, picture.title, picture.height);
        m_flow.add([picture, top = m_flow.y()](QPainter& painter) {
            painter.save();
            painter.translate(0, top);
            painter.setClipRect(QRectF(-1, -1, reportWidth + 2, picture.height + 2), Qt::IntersectClip);
            painter.setFont(reportFont(10));
            picture.paint(painter, {reportWidth, picture.height});
            painter.restore();
        });
        m_flow.advance(picture.height);
    }

    void operator()(const Report::Signatures& signatures)
    {
        constexpr double pitch = 52;
        m_flow.skip(16);
        setCaption(m_flow, Text::tr("Signatures"), pitch * static_cast<double>(signatures.roles.size()));
        for (const QString& role : signatures.roles) {
            m_flow.advance(pitch);
            double left = 0;
            for (const auto& [label, width] :
                 {std::pair(role, 250.0), {Text::tr("Signature"), 250.0}, {Text::tr("Date"), 120.0}}) {
                m_flow.rule(left, left + width, m_flow.y() - 16, Ink::Muted);
                m_flow.write({left, m_flow.y() - 15, width, 14}, label, reportFont(10), Ink::Muted);
                left += width + 20;
            }
        }
    }

    void operator()(const Report::Contents& /*contents*/)
    {
        const QFont font = reportFont(11);
        constexpr double pitch = 19;
        m_flow.skip(6);
        setCaption(m_flow, Text::tr("Contents"), 3 * pitch);
        for (std::size_t i = 0; i < m_report.chapters.size(); ++i) {
            m_flow.need(pitch);
            const QRectF line(6, m_flow.y(), reportWidth - 12, pitch);
            m_flow.write(line, shortened(numbered(i), font, line.width() - 40), font, Ink::Text);
            // Its page is known only once the rest is set.
            m_flow.add([line, font, i, pages = m_firstPages](QPainter& painter) {
                drawTextLine(painter, line, QString::number((*pages)[i]), font, Ink::Text, Qt::AlignRight);
            });
            m_flow.advance(pitch);
            m_flow.rule(0, reportWidth, m_flow.y(), Ink::Border, 0.4);
        }
    }

private:
    void setBlocks(const std::vector<Report::Block>& blocks)
    {
        for (const Report::Block& block : blocks)
            std::visit(*this, block);
    }

    QString numbered(std::size_t chapter) const
    {
        return QString::number(chapter + 1) + ". " + m_report.chapters[chapter].title;
    }

    PageFlow& m_flow;
    const Report& m_report;
    std::shared_ptr<std::vector<int>> m_firstPages = std::make_shared<std::vector<int>>();
};

} // namespace

ReportPages::ReportPages(const Report& report, const QPageSize& paper, const QDate& date)
    : m_title(report.title), m_subject(report.subject),
      m_imprint("Evolute " EVOLUTE_VERSION " · " + date.toString(Qt::ISODate)), m_paper(paper)
{
    PageFlow flow(size().height() - topMargin - bottomMargin);
    ReportSetter(flow, report).set(m_imprint);
    m_pages = flow.pages();
}

void ReportPages::paint(QPainter& painter, int page) const
{
    const PaperColors colors;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(QRectF({}, size()), painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.translate((size().width() - reportWidth) / 2, topMargin);
    const QFont small = reportFont(9);
    if (const QRectF head(0, -40, reportWidth, 16); page > 0) {
        drawTextLine(painter, head, shortened(m_subject, small, 0.65 * reportWidth), small, Ink::Muted);
        drawTextLine(painter, head, m_title, small, Ink::Muted, Qt::AlignRight);
        painter.setPen(QPen(color(Ink::Border), 0.6));
        painter.drawLine(QLineF(head.bottomLeft(), head.bottomRight()));
    }
    for (const PageFlow::Stroke& stroke : m_pages[page])
        stroke(painter);
    const QRectF foot(0, size().height() - topMargin - 54, reportWidth, 16);
    drawTextLine(painter, foot, m_imprint, small, Ink::Muted);
    drawTextLine(painter, foot, Text::tr("Page %1 of %2").arg(page + 1).arg(count()), small, Ink::Muted,
                 Qt::AlignRight);
    painter.restore();
}

void ReportPages::print(QPagedPaintDevice& device, const std::vector<int>& pages) const
{
    const Error refusal(
        Text::tr("the pages could not be printed; check the printer, or the folder of the file"));
    QPainter painter;
    if (!painter.begin(&device))
        throw Error(refusal);
    const QSizeF sheet = device.pageLayout().fullRect(QPageLayout::Inch).size() * reportPixelsPerInch;
    const double scale = device.logicalDpiX() / reportPixelsPerInch *
                         std::min({1.0, sheet.width() / size().width(), sheet.height() / size().height()});
    for (std::size_t i = 0; i < pages.size(); ++i) {
        if (i > 0 && !device.newPage())
            throw Error(refusal);
        painter.setTransform(QTransform::fromScale(scale, scale));
        paint(painter, pages[i]);
    }
    if (!painter.end())
        throw Error(refusal);
}

QByteArray ReportPages::pdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(name());
    writer.setCreator("Evolute " EVOLUTE_VERSION);
    writer.setPageSize(m_paper);
    writer.setPageMargins({});
    std::vector<int> pages(m_pages.size());
    std::iota(pages.begin(), pages.end(), 0);
    print(writer, pages);
    return buffer.data();
}

QPageSize usualPaper()
{
    const QLocale::Territory territory = QLocale::system().territory();
    return territory == QLocale::UnitedStates || territory == QLocale::Canada || territory == QLocale::Mexico
               ? QPageSize::Letter
               : QPageSize::A4;
}

} // namespace evolute
