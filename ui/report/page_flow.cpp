#include "ui/report/page_flow.h"

#include "ui/report/report.h"

#include <QPainter>
#include <QTextLayout>

namespace evolute {

QFont reportFont(int size, bool bold)
{
    QFont font("Open Sans");
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(size);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    return font;
}

double textWidth(const QString& text, const QFont& font)
{
    return QFontMetricsF(font).horizontalAdvance(text);
}

double leadingOf(const QFont& font)
{
    return std::round(1.36 * font.pixelSize());
}

QStringList wrappedLines(const QString& text, const QFont& font, double width)
{
    QStringList lines;
    for (const QString& typed : text.split('\n')) {
        const QString paragraph = typed.simplified();
        if (textWidth(paragraph, font) <= width + 0.01) {
            lines << paragraph;
            continue;
        }
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        QTextLayout layout(paragraph, font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width + 1);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

void drawTextLine(QPainter& painter, const QRectF& box, const QString& text, const QFont& font, Ink ink,
                  Qt::Alignment alignment)
{
    painter.setFont(font);
    painter.setPen(color(ink));
    const double left = alignment & Qt::AlignRight ? box.right() - textWidth(text, font) : box.left();
    painter.drawText(QPointF(left, box.center().y() + 0.36 * font.pixelSize()), text);
}

void PageFlow::turnPage()
{
    if (!m_pages.back().empty())
        m_pages.emplace_back();
    m_y = 0;
}

void PageFlow::need(double height)
{
    if (height > room())
        turnPage();
}

void PageFlow::write(const QRectF& box, const QString& text, const QFont& font, Ink ink,
                     Qt::Alignment alignment)
{
    add([=](QPainter& painter) { drawTextLine(painter, box, text, font, ink, alignment); });
}

void PageFlow::rule(double left, double right, double y, Ink ink, double width)
{
    add([=](QPainter& painter) {
        painter.setPen(QPen(color(ink), width, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(left, y, right, y));
    });
}

void PageFlow::flowText(const QString& text, const QFont& font, Ink ink, double left)
{
    for (const QString& line : wrappedLines(text, font, reportWidth - left)) {
        need(leadingOf(font));
        write({left, m_y, reportWidth - left, leadingOf(font)}, line, font, ink);
        advance(leadingOf(font));
    }
}

} // namespace evolute
