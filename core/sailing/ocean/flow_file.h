#pragma once

#include "core/sailing/ocean/flow_field.h"
#include "core/sailing/ocean/netcdf_file.h"

namespace evolute {

/// Where one NetCDF file keeps its wind or its current, and how to read a block of it.
struct FlowFile {
    /// Latitude or longitude.
    struct Axis {
        std::vector<double> values; ///< In radians, made to ascend.
        std::size_t place = 0;      ///< Among the variables' dimensions.
        bool reversed = false;      ///< The file has them the other way.
    };

    QString path;
    NetcdfFile::Variable east;
    NetcdfFile::Variable north;
    Axis latitudes;
    Axis longitudes;
    bool goesRound = false;
    std::vector<double> moments; ///< Empty if the file has no time.
    std::optional<std::size_t> timePlace;
    std::vector<std::size_t> start; ///< The chosen level of each other dimension.
    double scale = 1;               ///< To m/s, and a wind to 10 m.
    /// ERA5's final and early data: a dimension, and its size. At each time only one of them has values.
    std::optional<std::pair<std::size_t, std::size_t>> versions;
    /// A file may hold one component only, which then stands for both here.
    enum class Holds { Both, East, North } holds = Holds::Both;
    std::shared_ptr<const FlowFile> northward; ///< For a file that holds only the east one.

    bool hasGridOf(const FlowFile& other) const;

    /// Finds the variables and their axes. Throws, listing what the file has, if they are not there.
    /// Errors and warnings do not name the file.
    FlowFile(const QString& filePath, Medium medium, Warnings& warnings);

    /// East and north of each node, row by row from the south-west; NaN where they are missing.
    std::vector<Eigen::Vector2f> readBlock(const NetcdfFile& file, std::size_t step, std::size_t row,
                                           std::size_t rows, std::size_t column, std::size_t columns) const;
};

/// What a file holds. Throws, listing its variables, if that is neither.
std::vector<Medium> mediaIn(const QString& path);

} // namespace evolute
