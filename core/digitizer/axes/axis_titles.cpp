#include "core/digitizer/axes/axis_titles.h"

#include "core/base/error.h"

#include <QRegularExpression>

namespace evolute {
namespace {

cv::Rect boxRound(const LabelRow& row)
{
    cv::Rect box = row.labels.front().word->box;
    for (const LabelRow::Label& label : row.labels)
        box |= label.word->box;
    return box;
}

} // namespace

QString unitInTitles(const Lettering& lettering, const LabelRow& row, const LabelRow& column,
                     DigitReader& reader)
{
    const cv::Rect xs = boxRound(row);
    const cv::Rect ys = boxRound(column);
    const int height = cvRound(column.height());
    const int xStep = xs.width / static_cast<int>(row.labels.size() - 1);
    const int yStep = ys.height / static_cast<int>(column.labels.size() - 1);
    const auto read = [&](const cv::Point& from, const cv::Point& to, bool runsUp) {
        return lettering.textIn({from, to}, runsUp, height, reader);
    };
    const int labelsLeft = std::max(column.labels.front().word->box.x, column.labels.back().word->box.x);
    const int labelsFoot = std::min(row.labels.front().word->box.br().y, row.labels.back().word->box.br().y);
    const QString beside = read({ys.x - 6 * height, ys.y}, {labelsLeft - height / 2, ys.br().y}, true);
    const QString above =
        read({ys.x - 6 * height, ys.y - yStep - 4 * height}, {xs.br().x + xStep, ys.y}, false);
    const QString below =
        read({xs.x, labelsFoot + 2}, {xs.br().x + xStep + 4 * height, xs.br().y + 5 * height}, false);

    // A 1 is often read as l, and a raised digit as almost anything.
    static const QRegularExpression factor(
        R"(\b[1lI]e ?[-−–—+]? ?[\dlI]\b|[x×*] ?10|\b10[\^*°?'’³]|[(\[/,] ?1[ ,.]?0?00\b|[(\[] ?10\d\b|['’]000|thousand|\bkt\b)",
        QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = factor.match(beside + " ; " + above + " ; " + below);
        match.hasMatch())
        throw Error(Text::tr("an axis seems to have a factor, “%1”, so the axes were not read; calibrate "
                             "them with the true values")
                        .arg(match.captured()));

    // Above the plot there may be a title too, such as “40 ft sloop”.
    static const QRegularExpression anywhere(R"(\b(ft|feet|cm|mm|inches)\b|[(\[] ?(in) ?[)\]])",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression afterName(
        R"((?:[(\[,]|\bin\b|GZ|KN) ?(ft|feet|cm|mm|inches)\b|[(\[] ?(in) ?[)\]])",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match =
        beside.contains(anywhere) ? anywhere.match(beside) : afterName.match(above);
    const QString name = (match.captured(1) + match.captured(2)).toLower();
    return name == "feet" ? "ft" : name == "inches" ? "in" : name;
}

} // namespace evolute
