#include "ui/report/page_preview.h"

#include "ui/widgets/plots/canvas.h"
#include "ui/widgets/plots/labels.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

namespace evolute {
namespace {

constexpr int pageGap = 12;

} // namespace

PagePreview::PagePreview()
{
    setAccessibleName(tr("Preview"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addZoomActions(
        *this, [this](double factor) { setZoom(m_zoom * factor); }, [this] { setZoom(1); });
    for (QAction* action : actions())
        action->setShortcutContext(Qt::WindowShortcut);
}

void PagePreview::setPages(std::shared_ptr<const ReportPages> pages)
{
    m_pages = std::move(pages);
    m_message.clear();
    fitScrollBars();
}

void PagePreview::setMessage(const QString& message)
{
    m_pages.reset();
    m_message = message;
    viewport()->update();
}

QSizeF PagePreview::pageSize() const
{
    return m_pages->size() *
           (m_zoom * std::max(viewport()->width() - 2 * pageGap, 1) / m_pages->size().width());
}

void PagePreview::setZoom(double zoom)
{
    const double before = std::exchange(m_zoom, std::clamp(zoom, 0.3, 4.0));
    const int top = qRound(verticalScrollBar()->value() * m_zoom / before);
    fitScrollBars();
    verticalScrollBar()->setValue(top);
    horizontalScrollBar()->setValue(horizontalScrollBar()->maximum() / 2);
}

void PagePreview::fitScrollBars()
{
    if (!m_pages)
        return;
    const auto fit = [](QScrollBar& bar, double whole, int seen) {
        bar.setRange(0, std::max(qRound(whole) - seen, 0));
        bar.setPageStep(seen);
        bar.setSingleStep(40);
    };
    fit(*horizontalScrollBar(), pageSize().width() + 2 * pageGap, viewport()->width());
    fit(*verticalScrollBar(), m_pages->count() * (pageSize().height() + pageGap) + pageGap,
        viewport()->height());
    viewport()->update();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), color(Ink::Grid));
    if (!m_pages)
        return drawMessage(painter, viewport()->rect(), m_message);
    const QSizeF size = pageSize();
    const double left =
        std::max<double>((viewport()->width() - size.width()) / 2, pageGap) - horizontalScrollBar()->value();
    for (int page = 0; page < m_pages->count(); ++page) {
        const QRectF place({left, pageGap + page * (size.height() + pageGap) - verticalScrollBar()->value()},
                           size);
        if (!place.intersects(viewport()->rect()))
            continue;
        painter.save();
        painter.fillRect(place, Qt::white);
        painter.translate(place.topLeft());
        painter.scale(size.width() / m_pages->size().width(), size.width() / m_pages->size().width());
        m_pages->paint(painter, page);
        painter.restore();
    }
    drawKeyboardFocus(painter, *this);
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBars();
}

void PagePreview::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers() & Qt::ControlModifier)
        setZoom(m_zoom * wheelZoom(*event));
    else
        QAbstractScrollArea::wheelEvent(event);
}

} // namespace evolute
