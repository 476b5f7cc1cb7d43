#pragma once

#include "ui/report/report_pages.h"

#include <QAbstractScrollArea>

namespace evolute {

/// Shows a report's pages one under another.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    PagePreview();

    void setPages(std::shared_ptr<const ReportPages> pages);
    /// Shown in place of any pages.
    void setMessage(const QString& message);
    /// Null while there is a message.
    const std::shared_ptr<const ReportPages>& pages() const { return m_pages; }
    const QString& message() const { return m_message; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void setZoom(double zoom);
    void fitScrollBars();
    /// In pixels.
    QSizeF pageSize() const;

    std::shared_ptr<const ReportPages> m_pages;
    QString m_message;
    double m_zoom = 1; ///< At 1, a page fills the width.
};

} // namespace evolute
