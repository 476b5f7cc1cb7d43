#include "core/io/sheet/cell_formats.h"

#include <QRegularExpression>

namespace evolute {

void CellFormats::define(int format, QString code)
{
    // "Standard" is "General" in files from a German or French Excel.
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetters("[dyh]|mmm", QRegularExpression::CaseInsensitiveOption);
    m_own[format] = code.remove(literals).contains(dateLetters);
}

void CellFormats::addStyle(int format)
{
    // The formats that are built in; those from 27 to 36 and from 50 to 58 are East Asian dates.
    m_styles << m_own.value(format, (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
                                        (format >= 45 && format <= 47) || (format >= 50 && format <= 58));
}

} // namespace evolute
