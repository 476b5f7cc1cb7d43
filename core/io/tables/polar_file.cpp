#include "core/io/tables/polar_file.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/io/files.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace evolute {
namespace {

/// The columns of a row that are not empty, up to any comment.
std::vector<int> filledColumns(const Sheet& sheet, int row)
{
    std::vector<int> columns;
    for (int column = 0; column < sheet.columnCount(); ++column) {
        const QString& text = sheet.text(row, column);
        if (text.startsWith('!') || (columns.empty() && text.startsWith("# ")))
            break;
        if (!text.isEmpty())
            columns.push_back(column);
    }
    return columns;
}

/// Gathers the points of a polar in any order, and checks each where it stands.
class PolarPoints {
public:
    explicit PolarPoints(const Sheet& sheet) : m_sheet(sheet) {}

    double wind(int row, int column) const { return within(row, column, 120, Text::tr("a wind in knots")); }
    double course(int row, int column) const
    {
        return within(row, column, 360, Text::tr("a course in degrees"));
    }

    void add(double wind, double course, int row, int column)
    {
        const Point point{within(row, column, 100, Text::tr("a speed in knots")),
                          m_sheet.text(row, column) == "0"};
        const auto [known, isNew] = m_points[wind].emplace(std::min(course, 360 - course), point);
        // A rating office repeats an angle for each wind whose best it is, with 0 for the other winds.
        Point& kept = known->second;
        if (!isNew && (kept.isBareZero ||
                       (!point.isBareZero && point.speed < kept.speed && point.speed > 0.97 * kept.speed)))
            kept = point;
        if (!isNew && !point.isBareZero && std::abs(kept.speed - point.speed) > 0.03 * point.speed)
            throw Error(Text::tr("%1: %2° in %3 kn has another speed already; the boat is assumed to sail "
                                 "alike on both tacks")
                            .arg(m_sheet.place(row, column), figure(course), figure(wind)));
    }

    SpeedPolar polar(bool isMatrix, Warnings& warnings) const
    {
        SpeedPolar polar;
        bool sails = false;
        bool bridged = false;
        for (const auto& [wind, points] : m_points) {
            SpeedPolar::Row& row = polar.rows.emplace_back(SpeedPolar::Row{wind * knot});
            const auto moves = [](const auto& entry) { return entry.second.speed > 0; };
            for (auto at = points.begin(); at != points.end(); ++at) {
                if (isMatrix && at->second.isBareZero && std::any_of(points.begin(), at, moves) &&
                    std::any_of(at, points.end(), moves)) {
                    bridged = true;
                    continue;
                }
                row.courses.push_back(at->first * degree);
                row.speeds.push_back(at->second.speed * knot);
                sails = sails || moves(*at);
            }
        }
        if (!sails)
            throw Error(Text::tr("there is no polar in it: it should have a corner TWA\\TWS with winds "
                                 "across and courses down, or a "
                                 "row for each wind with pairs of course and speed"));
        if (bridged)
            warnings << Text::tr("a bare 0 between two speeds was interpolated, as OpenCPN does; write 0.0 "
                                 "for a course that cannot be sailed");
        return polar;
    }

private:
    struct Point {
        double speed;
        bool isBareZero;
    };

    double within(int row, int column, double most, const QString& what) const
    {
        const double value = m_sheet.number(row, column).value;
        if (value < 0 || value > most)
            throw Error(Text::tr("%1: %2 cannot be %3").arg(m_sheet.place(row, column), figure(value), what));
        return value;
    }

    const Sheet& m_sheet;
    std::map<double, std::map<double, Point>> m_points;
};

SpeedPolar readPolarMatrix(const Sheet& sheet, int top, int left, Warnings& warnings)
{
    PolarPoints points(sheet);
    for (int row = top + 1; row < sheet.rowCount(); ++row) {
        const std::vector<int> columns = filledColumns(sheet, row);
        if (std::ranges::none_of(columns,
                                 [&](int column) { return sheet.cell(row, column).number.has_value(); }))
            continue;
        const double course = points.course(row, left);
        for (const int column : columns)
            if (column > left && !isBlankCell(sheet.text(row, column)))
                points.add(points.wind(top, column), course, row, column);
    }
    return points.polar(true, warnings);
}

/// Both forms of polar are in knots, so a file that says otherwise would be read wrongly.
void refuseOtherSpeeds(const Sheet& sheet)
{
    static const QRegularExpression other(R"(\b(?:m/s|km/?h|mph|s(?:ecs?|econds)?\s*(?:/|per )(?:nm|mile)))",
                                          QRegularExpression::CaseInsensitiveOption);
    QStringList texts = sheet.remarks();
    for (int row = 0; row < sheet.rowCount(); ++row)
        texts << sheet.text(row, 0);
    for (const QString& text : texts)
        if (text.contains(other) && !text.contains(QRegularExpression(R"(\d\s*(?:m/s|km/?h|mph))")))
            throw Error(
                Text::tr("the file says “%1”, but a polar's winds and speeds must be in knots").arg(text));
}

QString polarNumber(double value, int decimals)
{
    // Never a bare 0, which OpenCPN would interpolate.
    static const QRegularExpression spareZeros(R"((?<=\.\d|\.\d\d)0+$)");
    return QString::number(value, 'f', decimals).remove(spareZeros);
}

} // namespace

SpeedPolar readPolar(const Sheet& sheet, Warnings& warnings)
{
    static const QRegularExpression courseFirst(R"(^(twa|angle|course)\b)",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression windFirst(R"(^tws\W+twa\b)", QRegularExpression::CaseInsensitiveOption);
    refuseOtherSpeeds(sheet);
    PolarPoints points(sheet);
    bool begun = false;
    for (int row = 0; row < sheet.rowCount(); ++row) {
        const std::vector<int> columns = filledColumns(sheet, row);
        const auto numbers = std::ranges::count_if(
            columns, [&](int column) { return sheet.cell(row, column).number.has_value(); });
        if (numbers == 0)
            continue;
        const int left = columns[0];
        if (const QString& corner = sheet.text(row, left); !begun) {
            if (corner.contains(windFirst))
                return readPolarMatrix(sheet.transposed(), left, row, warnings);
            if (corner.contains(courseFirst))
                return readPolarMatrix(sheet, row, left, warnings);
            if (!sheet.cell(row, left).number && 2 * numbers <= std::ssize(columns))
                continue; // a title
            if (left > 0 && sheet.cell(row + 1, left - 1).number) {
                warnings << Text::tr("the corner is empty; winds were taken to run across, and courses down");
                return readPolarMatrix(sheet, row, left - 1, warnings);
            }
        }
        begun = true;
        const double wind = points.wind(row, left);
        if (columns.size() % 2 == 0)
            throw Error(Text::tr("%1: this course has no speed after it; or, if winds run across, the corner "
                                 "should be TWA\\TWS")
                            .arg(sheet.place(row, columns.back())));
        double last = -1;
        for (std::size_t i = 1; i < columns.size(); i += 2) {
            const double course = points.course(row, columns[i]);
            if (course + 30 < last)
                throw Error(Text::tr("%1: the courses of a row should ascend; or, if winds run across, the "
                                     "corner should be TWA\\TWS")
                                .arg(sheet.place(row, columns[i])));
            points.add(wind, last = course, row, columns[i + 1]);
        }
    }
    return points.polar(false, warnings);
}

QByteArray polarText(const SpeedPolar& polar, PolarForm form, char separator)
{
    QStringList lines;
    if (form == PolarForm::Expedition) {
        lines << "!Wind at 10 m, then pairs of true wind angle and boat speed; knots and degrees";
        for (const SpeedPolar::Row& row : polar.rows) {
            QStringList cells{polarNumber(row.wind / knot, 2)};
            for (std::size_t i = 0; i < row.courses.size(); ++i)
                cells << polarNumber(row.courses[i] / degree, 2) << polarNumber(row.speeds[i] / knot, 3);
            lines << cells.join(separator);
        }
    } else {
        std::set<double> courses;
        QStringList heading{"TWA\\TWS"};
        for (const SpeedPolar::Row& row : polar.rows) {
            heading << plainFigure(row.wind / knot, 4);
            courses.insert(row.courses.begin(), row.courses.end());
        }
        lines << heading.join(separator);
        for (const double course : courses) {
            QStringList cells{plainFigure(course / degree)};
            for (const SpeedPolar::Row& row : polar.rows)
                cells << polarNumber(row.speed(course) / knot, 3);
            lines << cells.join(separator);
        }
    }
    return (lines.join('\n') + '\n').toUtf8();
}

void savePolar(const SpeedPolar& polar, const QString& path)
{
    const QString extension = extensionOf(path);
    if (extension != "pol" && extension != "csv" && extension != "txt")
        throw Error(
            Text::tr("%1: a polar file ends in .pol or .csv for OpenCPN and qtVlm, or .txt for Expedition")
                .arg(path));
    writeFile(path, polarText(polar, extension == "txt" ? PolarForm::Expedition : PolarForm::Matrix,
                              extension == "csv" ? ';' : '\t'));
}

} // namespace evolute
