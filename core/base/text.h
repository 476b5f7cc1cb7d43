#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QString>

#include <cmath>

namespace evolute {

/// The translation context of code that is not a QObject: `Text::tr("…")`.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// A number for a file or another program: to so many significant digits, without trailing zeros.
inline QString plainFigure(double value, int digits = 6)
{
    const double rounded = QString::number(value, 'g', digits).toDouble();
    return QString::number(std::abs(value) >= 1e6 && digits >= 6 ? std::round(value) : rounded, 'g', 12);
}

/// The same as it is quoted in a message, with the reader's decimal mark.
inline QString figure(double value, int digits = 6)
{
    return plainFigure(value, digits).replace('.', QLocale().decimalPoint());
}

} // namespace evolute
