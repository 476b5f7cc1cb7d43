#pragma once

#include "ui/widgets/theme.h"

#include <QFont>
#include <QRectF>

#include <functional>

class QPainter;

namespace evolute {

/// A font whose text takes the same room on screen and on paper. The size is in the page's units.
QFont reportFont(int size, bool bold = false);
double textWidth(const QString& text, const QFont& font);
/// Broken between words, or within one that is too long. There is at least one line.
QStringList wrappedLines(const QString& text, const QFont& font, double width);

/// Fills pages from the top down. x counts from the left edge of the text, and y from its top.
class PageFlow {
public:
    using Stroke = std::function<void(QPainter&)>;
    using Page = std::vector<Stroke>;

    explicit PageFlow(double height) : m_height(height) {}

    double y() const { return m_y; }
    double height() const { return m_height; }
    double room() const { return m_height - m_y; }
    int pageCount() const { return static_cast<int>(m_pages.size()); }
    const std::vector<Page>& pages() const { return m_pages; }

    /// Does nothing on a page that is still empty.
    void turnPage();
    /// Turns the page unless so much is left of it.
    void need(double height);
    void advance(double height) { m_y += height; }
    /// A gap, which vanishes at the top of a page.
    void skip(double height) { m_y += m_y > 0 ? height : 0; }

    void add(Stroke stroke) { m_pages.back().push_back(std::move(stroke)); }
    /// One line, in the middle of the box's height.
    void write(const QRectF& box, const QString& text, const QFont& font, Ink ink,
               Qt::Alignment alignment = Qt::AlignLeft);
    void rule(double left, double right, double y, Ink ink, double width = 0.6);
    /// Lines across the page from `left`, on as many pages as they take.
    void flowText(const QString& text, const QFont& font, Ink ink, double left = 0);

private:
    double m_height;
    double m_y = 0;
    std::vector<Page> m_pages{1};
};

/// The distance from one line to the next.
double leadingOf(const QFont& font);
void drawTextLine(QPainter& painter, const QRectF& box, const QString& text, const QFont& font, Ink ink,
                  Qt::Alignment alignment = Qt::AlignLeft);

} // namespace evolute
