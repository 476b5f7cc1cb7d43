#pragma once

#include "core/base/cancellation.h"
#include "core/sailing/voyage/voyage.h"

namespace evolute {

/// What to ask of Copernicus Marine for one field.
struct DataRequest {
    Medium medium;
    QString dataset;
    FieldExtent extent;

    /// Uncompressed, and roughly.
    double bytes() const;
    /// It is the same for the same request, which is what makes the cache.
    QString fileName() const;
};

/// The current and the wind for all starts of a plan, with a margin round the shortest way.
std::vector<DataRequest> requestsFor(const VoyagePlan& plan);

/// The path of the user's `copernicusmarine` program. Throws, saying how to get it, if there is none.
QString copernicusClient();

/// The path of a checked file for each request, in `folder`. What is not there yet is fetched by `client`,
/// which holds the user's login; it gets no input, so it can never ask for a password here. A file that
/// covers less than was asked for is used with a warning, and fetched afresh the next time.
QStringList download(const std::vector<DataRequest>& requests, const QString& client, const QString& folder,
                     Warnings& warnings, const Cancellation& cancellation = {});

} // namespace evolute
