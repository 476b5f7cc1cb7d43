#pragma once

#include <QBuffer>
#include <QPdfDocument>
#include <QPdfSelection>

namespace evolute::test {

/// The text of each page, with single spaces, as another program reads it.
inline QStringList pdfPages(QByteArray bytes, QSizeF* points = nullptr)
{
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document;
    document.load(&buffer);
    QStringList pages;
    for (int page = 0; page < document.pageCount(); ++page)
        pages << document.getAllText(page).text().normalized(QString::NormalizationForm_KC).simplified();
    if (points)
        *points = document.pagePointSize(0);
    return pages;
}

} // namespace evolute::test
