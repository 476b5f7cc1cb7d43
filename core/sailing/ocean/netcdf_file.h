#pragma once

#include "core/base/error.h"

#include <QMap>

#include <optional>
#include <vector>

namespace evolute {

/// A NetCDF file, open for reading. The library allows one thread at a time, and this sees to that.
/// Errors do not name the file; the caller does.
class NetcdfFile {
public:
    struct Variable {
        int id = -1;
        QString name;
        std::vector<int> dimensions;
        QMap<QString, QString> texts; ///< Its attributes, whether stored as strings or as characters.
        QMap<QString, std::vector<double>> numbers;
        int type = 0;
        QMap<QString, int> attributeTypes;

        QString text(const char* attribute) const { return texts.value(attribute).trimmed(); }
    };

    explicit NetcdfFile(const QString& path);
    ~NetcdfFile();
    NetcdfFile(const NetcdfFile&) = delete;
    NetcdfFile& operator=(const NetcdfFile&) = delete;

    /// Those that hold numbers.
    std::vector<Variable> variables() const;
    QString dimensionName(int dimension) const;
    std::size_t dimensionSize(int dimension) const;

    /// A block of values, unpacked, with NaN for those that are missing. The last dimension varies fastest.
    std::vector<double> read(const Variable& variable, const std::vector<std::size_t>& start,
                             const std::vector<std::size_t>& count) const;

    /// All values of a variable of one dimension or none.
    std::vector<double> readAxis(const Variable& variable) const;

    /// Makes room for one compressed chunk, so that it is not unpacked afresh for each small block.
    void expectSmallReads(const Variable& variable) const;

private:
    void checkLength(const QString& path) const;

    int m_id = -1;
    QByteArray m_unpacked; ///< Of a file that is packed with gzip.
};

} // namespace evolute
