#include "core/sailing/boat/delft.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/numerics/cubic.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace evolute {
namespace {

// Each row is a Froude number and the coefficients of its polynomial.
const std::vector<std::array<double, 11>> delftLow{{0.125, -6.735654, 38.36831, -0.008193, 0.055234,
                                                    -1.997242, -38.86081, 0.956591, -0.002171, 0.272895,
                                                    -0.017516},
                                                   {0.150, -0.38287, 38.1729, 0.007243, 0.026644, -5.295332,
                                                    -39.55032, 1.219563, 0.000052, 0.824568, -0.047842},
                                                   {0.175, -1.503526, 24.40803, 0.0122, 0.067221, -2.448582,
                                                    -31.9137, 2.216098, 0.000074, 0.244345, -0.015887},
                                                   {0.200, 11.29218, -14.51947, 0.047182, 0.085176, -2.673016,
                                                    -11.41819, 5.654065, 0.007021, -0.094934, 0.006325},
                                                   {0.225, 22.17867, -49.16784, 0.085998, 0.150725, -2.878684,
                                                    7.167049, 8.600272, 0.012981, -0.327085, 0.018271},
                                                   {0.250, 25.90867, -74.75668, 0.153521, 0.188568, -0.889467,
                                                    24.12137, 10.48516, 0.025348, -0.85494, 0.048449},
                                                   {0.275, 40.97559, -114.2855, 0.207226, 0.250827, -3.072662,
                                                    53.0157, 13.02177, 0.035934, -0.715457, 0.039874},
                                                   {0.300, 45.83759, -184.7646, 0.357031, 0.338343, 3.871658,
                                                    132.2568, 10.86054, 0.066809, -1.719215, 0.095977},
                                                   {0.325, 89.20382, -393.0127, 0.617466, 0.460472, 11.54327,
                                                    331.1197, 8.598136, 0.104073, -2.815203, 0.15596},
                                                   {0.350, 212.6788, -801.7908, 1.087307, 0.538938, 10.80273,
                                                    667.6445, 12.39815, 0.166473, -3.026131, 0.165055},
                                                   {0.375, 336.2354, -1085.134, 1.644191, 0.532702, -1.224173,
                                                    831.1445, 26.18321, 0.238795, -2.45047, 0.139154},
                                                   {0.400, 566.5476, -1609.632, 2.01609, 0.265722, -29.24412,
                                                    1154.091, 51.46175, 0.288046, -0.178354, 0.018446},
                                                   {0.425, 743.4107, -1708.263, 2.435809, 0.013553, -81.16189,
                                                    937.4014, 115.6006, 0.365071, 1.838967, -0.062023},
                                                   {0.450, 1200.62, -2751.715, 3.208577, 0.25492, -132.0424,
                                                    1489.269, 196.3406, 0.528225, 1.379102, 0.013577}};
const std::vector<std::array<double, 7>> delftHigh{
    {0.475, 180.1004, -31.50257, -7.451141, 2.195042, 2.689623, 0.00648},
    {0.500, 243.9994, -44.52551, -11.15456, 2.179046, 3.857403, 0.009676},
    {0.525, 282.9873, -51.51953, -12.9731, 2.274505, 4.343662, 0.011066},
    {0.550, 313.4109, -56.58257, -14.41978, 2.326117, 4.690432, 0.012147},
    {0.575, 337.0038, -59.19029, -16.06975, 2.419156, 4.766793, 0.014147},
    {0.600, 356.4572, -62.85395, -16.85112, 2.437056, 5.078768, 0.01498},
    {0.625, 324.7357, -51.31252, -15.34595, 2.334146, 3.855368, 0.013695},
    {0.650, 301.1268, -39.79631, -15.02299, 2.059657, 2.545676, 0.013588},
    {0.675, 292.0571, -31.85303, -15.58548, 1.847926, 1.569917, 0.014014},
    {0.700, 284.4641, -25.14558, -16.15423, 1.703981, 0.817912, 0.014575},
    {0.725, 256.6367, -19.31922, -13.0845, 2.152824, 0.348305, 0.011343},
    {0.750, 304.1803, -30.11512, -15.85429, 2.863173, 1.524379, 0.014031}};

constexpr double waterViscosity = 1.19e-6;

double slendernessOf(const DelftHull& hull)
{
    return hull.lwl / std::cbrt(hull.volume);
}

} // namespace

DelftSeries::DelftSeries(const DelftHull& hull, double density, double keelArea)
    : m_hull(hull), m_density(density), m_aspectRatio(hull.draft * hull.draft / (keelArea + hull.wettedArea))
{
    const auto tabulate = [&](const auto& rows, const std::vector<double>& terms) {
        for (const auto& row : rows) {
            m_speeds.push_back(row[0] * std::sqrt(gravityAcceleration * hull.lwl));
            const double perMille = std::inner_product(terms.begin(), terms.end(), row.begin() + 1, 0.0);
            m_residuary.push_back(perMille / 1000 * density * gravityAcceleration * hull.volume);
        }
    };
    const double s = slendernessOf(hull);
    const double a = hull.waterplaneArea / std::pow(hull.volume, 2.0 / 3);
    const double lcb = 100 * hull.lcb;
    const double cp = hull.cp;
    const double narrowness = hull.lwl / hull.bwl;
    tabulate(delftLow,
             {1, cp, lcb, hull.bwl / hull.canoeDraft, s, cp * cp, cp * s, lcb * lcb, s * s, s * s * s});
    tabulate(delftHigh, {1, narrowness, a, lcb, narrowness * narrowness, narrowness * a * a * a});
}

Resistance DelftSeries::at(double speed, double heel, double sideForce) const
{
    if (speed <= 0)
        return {};
    const DelftHull& hull = m_hull;
    const double force = m_density * speed * speed / 2 * hull.wettedArea;
    // The friction line has a pole at 100, far below any speed of interest.
    const double reynolds = std::max(0.7 * hull.lwl * speed / waterViscosity, 1000.0);
    const double beyond = std::max(speed / topSpeed(), 1.0);
    const double ch = (6.747 * hull.canoeDraft / hull.draft + 2.517 * hull.bwl / hull.canoeDraft +
                       3.710 * hull.bwl / hull.draft) /
                      1000;
    const double decades = std::log10(reynolds) - 2;
    return {force * 0.075 / (decades * decades),
            std::max(interpolated(m_speeds, m_residuary, speed), 0.0) * beyond * beyond,
            sideForce * sideForce / (pi * m_aspectRatio * force),
            force * ch * speed * speed / (gravityAcceleration * hull.lwl) * std::abs(heel)};
}

std::vector<double> DelftSeries::dips() const
{
    const auto upright = [this](std::size_t i) { return at(m_speeds[i], 0, 0).total(); };
    std::vector<double> speeds;
    for (std::size_t i = 1; i < m_speeds.size(); ++i)
        if (upright(i) < upright(i - 1) && (i + 1 == m_speeds.size() || upright(i) <= upright(i + 1)))
            speeds.push_back(m_speeds[i]);
    return speeds;
}

double DelftSeries::topSpeed() const
{
    return m_speeds.back();
}

Warnings DelftSeries::warnings() const
{
    QStringList outside;
    const auto check = [&](const char* name, double value, double least, double most) {
        if (value < least - 0.005 || value > most + 0.005)
            outside << Text::tr("%1 is %2, not %3 to %4")
                           .arg(name, figure(value, 3), figure(least), figure(most));
    };
    check("Lwl/Bwl", m_hull.lwl / m_hull.bwl, 2.76, 5);
    check("Bwl/Tc", m_hull.bwl / m_hull.canoeDraft, 2.46, 19.32);
    check("Lwl/∇^⅓", slendernessOf(m_hull), 4.34, 8.5);
    check("LCB (%)", 100 * m_hull.lcb, -6, 0);
    check("Cp", m_hull.cp, 0.52, 0.60);
    if (outside.isEmpty())
        return {};
    return {Text::tr("the hull is outside the range of the Delft series, so its resistance is unreliable: %1")
                .arg(outside.join("; "))};
}

} // namespace evolute
