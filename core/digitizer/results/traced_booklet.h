#pragma once

#include "core/digitizer/results/traced_function.h"
#include "core/stability/booklet.h"

/// A stability booklet, from its sheets of cross curves and of hydrostatic curves.
namespace evolute {

/// The mass of one of a scan's units of displacement.
double massUnitOf(const Scan& scan, double density);

/// Rows of displacement, heel, KN and its ±, for each cross curve of a scan at each of these displacements.
/// Without any, they are round values. KN is missing, with a warning, where a curve does not reach.
ResultTable crossCurveTable(const Scan& scan, std::vector<double> displacements, double density,
                            Warnings& warnings);

/// A hydrostatic curve against the draught, in the units of what it shows.
ResultTable hydrostaticCurveTable(const Scan& scan, const Trace& trace, double density);

/// The table of KN that the cross curves on all these scans give, over the displacements that all of them
/// cover. A curve of displacement adds the draughts, and with it a curve of KM adds that.
Booklet tracedBooklet(const std::vector<Scan>& scans, double density, Warnings& warnings);

} // namespace evolute
