#pragma once

#include <QList>
#include <QMap>
#include <QString>

namespace evolute {

/// Which of an Excel workbook's cell styles show a date. A spreadsheet turns a typed "2-8-6" or "1/2" into
/// one, and stores a count of days.
class CellFormats {
public:
    /// A number format of the workbook's own. They come before the styles.
    void define(int format, QString code);
    /// The next style, which has this number format.
    void addStyle(int format);

    bool isDate(int style) const { return m_styles.value(style); }

private:
    QMap<int, bool> m_own;
    QList<bool> m_styles;
};

} // namespace evolute
