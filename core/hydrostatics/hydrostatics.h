#pragma once

#include "core/base/cancellation.h"
#include "core/base/error.h"
#include "core/base/result_table.h"
#include "core/hull/hull.h"

namespace evolute {

/// The figures of an upright ship at one waterplane, in SI units. Centres are in ship axes.
/// Those that do not exist, as when she is clear of the water or wholly under it, are empty.
struct Hydrostatics {
    Value draft; ///< Amidships.
    Value volume;
    Value displacement;
    Value lcb;
    Value kb;
    Value waterplaneArea;
    Value lcf;
    Value bmt;
    Value bml;
    Value kmt;
    Value kml;
    Value tpc; ///< kg per metre of sinkage.
    Value mct; ///< kg·m per metre of trim.
    Value wettedSurface;
    Value lwl;
    Value bwl;
    Value cb;
    Value cp;
    Value cm;
    Value cw;
};

/// MCT uses GMl if `kg` is given and BMl if not, and Lpp if the hull has perpendiculars and Lwl if not.
/// The coefficients use Lwl, Bwl, and the area and immersed depth of the midship section, all of
/// the hull without its parts.
Hydrostatics hydrostaticsAt(const Hull& hull, const Waterplane& water, double density, Value kg = {});

struct HydrostaticColumn {
    Column column;
    Value Hydrostatics::*member;
};

/// Every figure, in the order of the table.
std::vector<HydrostaticColumn> hydrostaticColumns();
Column hydrostaticColumn(Value Hydrostatics::*member);

ResultTable hydrostaticTable(const std::vector<Hydrostatics>& rows);

std::vector<Hydrostatics> curvesOfForm(const Hull& hull, const std::vector<double>& drafts, double trim,
                                       double density, Value kg = {}, const Cancellation& cancellation = {});

/// The lowest point of the deck edge, or the top of the hull if it has none.
double lowestDeckHeight(const Hull& hull);

/// Why no figure holds at this waterplane, if the hull ends at the waterline and the water is over its top.
std::optional<Error> floodedTop(const Hull& hull, const Waterplane& water);

/// What the reader of a table for these draughts should be told.
Warnings draftWarnings(const Hull& hull, const std::vector<double>& drafts, double trim);

/// About twenty draughts or fewer, round in `units`, from the bottom to the deck.
std::vector<double> usualDrafts(const Hull& hull, const Units& units = Units::standard());

} // namespace evolute
