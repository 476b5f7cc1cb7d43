#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

#include <QDate>
#include <QPageSize>

class QPagedPaintDevice;

namespace evolute {

/// A report set on pages, which can be painted on screen, in a PDF or on a printer. It needs a
/// QGuiApplication, for the fonts.
class ReportPages {
public:
    ReportPages(const Report& report, const QPageSize& paper, const QDate& date = QDate::currentDate());

    int count() const { return static_cast<int>(m_pages.size()); }
    const QPageSize& paper() const { return m_paper; }
    QSizeF size() const { return m_paper.size(QPageSize::Inch) * reportPixelsPerInch; }
    /// For a file or a print job.
    QString name() const { return m_title + " – " + m_subject; }

    /// From the origin to size(). Pages count from zero.
    void paint(QPainter& painter, int page) const;
    /// On smaller paper than it was set for, a page shrinks. Throws if the device refuses.
    void print(QPagedPaintDevice& device, const std::vector<int>& pages) const;
    QByteArray pdf() const;

private:
    QString m_title;
    QString m_subject;
    QString m_imprint;
    QPageSize m_paper;
    std::vector<PageFlow::Page> m_pages;
};

/// Letter where the locale uses it, and otherwise A4.
QPageSize usualPaper();

} // namespace evolute
