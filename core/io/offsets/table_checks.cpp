#include "core/io/offsets/table_checks.h"

#include "core/base/units.h"
#include "core/io/offsets/offset_words.h"

#include <algorithm>

namespace evolute {
namespace {

std::optional<double> valueAt(const Sheet& sheet, int row, int column)
{
    const std::optional<CellNumber>& number = sheet.cell(row, column).number;
    return number ? std::optional(number->value) : std::nullopt;
}

/// Heels run across the top, and in every row the first two levers are nearly as their sines.
bool hasLeversAcross(const Sheet& sheet, const TableBlock& table)
{
    std::vector<std::pair<int, double>> heels;
    for (int column = table.left + 1; column <= table.right; ++column)
        if (const std::optional<double> heel = parseHeading(sheet.text(table.top, column)).number; heel > 0)
            heels.emplace_back(column, *heel);
    if (heels.size() < 4 || heels[0].second < 5 || heels.back().second < 40 || heels.back().second > 90 ||
        std::fmod(heels[1].second, 5) != 0)
        return false;
    std::vector<double> heights; // of the metacentre
    for (int row = table.top + 1; row <= table.bottom; ++row) {
        const auto height = [&](int i) {
            return valueAt(sheet, row, heels[i].first).value_or(0) / std::sin(heels[i].second * degree);
        };
        if (!sheet.cell(row, table.left).number)
            continue;
        const double last = height(static_cast<int>(heels.size()) - 1); // a hull narrows to its end
        if (!(std::abs(height(1) - height(0)) < 0.12 * height(0)) || last < 0.15 * height(0))
            return false;
        heights.push_back(height(0));
    }
    return heights.size() > 1 && std::ranges::max(heights) < 4 * std::ranges::min(heights);
}

} // namespace

bool swellsDownwards(const Sheet& sheet, const TableBlock& table)
{
    std::vector<double> means;
    for (int row = table.top + 1; row <= table.bottom; ++row) {
        double sum = 0;
        int count = 0;
        for (int column = table.left + 1; column <= table.right; ++column) {
            if (sheet.cell(table.top, column).number && sheet.cell(row, column).number) {
                sum += *valueAt(sheet, row, column);
                ++count;
            }
        }
        if (count > 0 && sheet.cell(row, table.left).number)
            means.push_back(sum / count);
    }
    return means.size() > 2 && std::max(means.front(), means.back()) < 0.8 * std::ranges::max(means);
}

bool isScaledCopy(const Sheet& sheet, const TableBlock& a, const TableBlock& b)
{
    if (a.right - a.left != b.right - b.left || a.numbers != b.numbers)
        return false;
    const auto fits = [&](double factor) {
        for (int up = 0; up < std::min(a.bottom - a.top, b.bottom - b.top); ++up) {
            for (int across = 1; across <= a.right - a.left; ++across) {
                const double first = valueAt(sheet, a.bottom - up, a.left + across).value_or(0);
                const double second = valueAt(sheet, b.bottom - up, b.left + across).value_or(0);
                if (std::abs(factor * first - second) >
                    0.01 * std::abs(second) + 0.006 * std::max(factor, 1.0))
                    return false;
            }
        }
        return true;
    };
    return std::ranges::any_of(std::array{1000.0, 100.0, 1 / foot, 1 / inch, 12.0},
                               [&](double factor) { return fits(factor) || fits(1 / factor); });
}

bool holdsCrossCurves(const Sheet& sheet, const TableBlock& table)
{
    return parseHeading(sheet.text(table.top, table.left)).has("displacements?|displ|disp|heel|kn|gz") ||
           parseHeading(table.title)
               .has("cross curves|kn (?:curves|values|table)|pantokarenen|pantocarenas") ||
           hasLeversAcross(sheet, table) || hasLeversAcross(sheet.transposed(), table.transposed());
}

void leaveOutUnplaced(const Sheet& view, OffsetLayout& layout, Warnings& warnings)
{
    const int column = layout.indexOf(layout.has(FieldRole::X) ? FieldRole::X : FieldRole::StationNumber);
    for (int row = 0; row < view.rowCount() && column >= 0; ++row) {
        const Sheet::Cell& cell = view.cell(row, column);
        if (!layout.records[row] || cell.number)
            continue;
        const Heading name = parseHeading(cell.text);
        const bool isContour = name.has("contours?|profiles?|outlines?");
        if (!isContour && (name.number || !name.is("transom|stem|stern|bow|spiegel|espejo")))
            continue;
        layout.records[row] = false;
        warnings << (isContour
                         ? Text::tr("%1: left out “%2”, which is not a station")
                         : Text::tr("%1: left out “%2”, since it has no position, so the hull ends at the "
                                    "station before it; write its position there"))
                        .arg(view.place(row, column), cell.text);
    }
}

} // namespace evolute
