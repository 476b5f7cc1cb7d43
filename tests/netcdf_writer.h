#pragma once

#include "core/base/error.h"
#include "core/numerics/steps.h"
#include "core/sailing/ocean/netcdf_file.h"

#include <netcdf.h>

#include <QMap>
#include <QVariant>

#include <QTemporaryFile>
#include <functional>
#include <map>

namespace evolute::test {

/// Describes a NetCDF file of two components on a grid, in whatever form a test wants, and writes it.
struct FlowSample {
    struct Axis {
        QString name;
        std::vector<double> values;
        QVariantMap attributes;
    };
    /// The value of each axis, by its name.
    using Node = std::map<QString, double>;

    std::vector<Axis> axes{{"time", {0, 24, 48}, {{"units", "hours since 2024-01-01"}}},
                           {"lat", evenValues(-2, 2, 8)},
                           {"lon", evenValues(-2, 2, 8)}};
    std::array<QString, 2> names{"uo", "vo"};
    std::array<QVariantMap, 2> attributes{QVariantMap{{"units", "m s-1"}}, QVariantMap{{"units", "m s-1"}}};
    /// As they are stored.
    std::function<std::array<double, 2>(Node&)> values = [](Node&) { return std::array{0.0, 0.0}; };
    nc_type type = NC_DOUBLE;
    bool classic = false; ///< Otherwise NetCDF-4, with texts as strings.

    void setAttribute(const QString& name, const QVariant& value)
    {
        attributes[0][name] = attributes[1][name] = value;
    }

    QString write(const QString& path) const
    {
        const std::array<int, 3> ids = define(path);
        std::size_t size = 1;
        for (const Axis& axis : axes)
            size *= axis.values.size();
        std::array<std::vector<double>, 2> data;
        Node node;
        for (std::size_t index = 0; index < size; ++index) {
            std::size_t rest = index;
            for (auto axis = axes.rbegin(); axis != axes.rend(); rest /= axis++->values.size())
                node[axis->name] = axis->values[rest % axis->values.size()];
            const std::array<double, 2> value = values(node);
            data[0].push_back(value[0]);
            data[1].push_back(value[1]);
        }
        for (const int i : {0, 1})
            check(nc_put_var_double(ids[0], ids[1 + i], data[i].data()));
        check(nc_close(ids[0]));
        return path;
    }

    /// Writes all but the components. Returns the open file and their two variables.
    std::array<int, 3> define(const QString& path) const
    {
        // HDF5 keeps quiet only on the thread that used it first, which must be the reader's, as in the
        // program.
        try {
            if (QTemporaryFile empty; empty.open())
                const NetcdfFile refused(empty.fileName());
        } catch (const Error&) { // it has started the library all the same
        }
        std::array<int, 3> ids{};
        check(nc_create(qPrintable(path), classic ? NC_CLOBBER : NC_NETCDF4, ids.data()));
        check(nc_set_fill(ids[0], NC_NOFILL, nullptr));
        std::vector<int> dimensions(axes.size());
        std::vector<int> axisIds(axes.size());
        for (std::size_t i = 0; i < axes.size(); ++i) {
            check(nc_def_dim(ids[0], qPrintable(axes[i].name), axes[i].values.size(), &dimensions[i]));
            check(nc_def_var(ids[0], qPrintable(axes[i].name), NC_DOUBLE, 1, &dimensions[i], &axisIds[i]));
            putAttributes(ids[0], axisIds[i], axes[i].attributes);
        }
        for (const int i : {0, 1}) {
            check(nc_def_var(ids[0], qPrintable(names[i]), type, static_cast<int>(axes.size()),
                             dimensions.data(), &ids[1 + i]));
            putAttributes(ids[0], ids[1 + i], attributes[i]);
        }
        check(nc_enddef(ids[0]));
        for (std::size_t i = 0; i < axes.size(); ++i)
            check(nc_put_var_double(ids[0], axisIds[i], axes[i].values.data()));
        return ids;
    }

    static void check(int status)
    {
        if (status != NC_NOERR)
            throw std::runtime_error(nc_strerror(status));
    }

    void putAttributes(int file, int variable, const QVariantMap& all) const
    {
        for (auto item = all.begin(); item != all.end(); ++item) {
            const QByteArray text = item.value().toString().toUtf8();
            const char* characters = text.constData();
            const double number = item.value().toDouble();
            if (item.value().typeId() != QMetaType::QString)
                check(nc_put_att_double(file, variable, qPrintable(item.key()),
                                        item.key() == "_FillValue" ? type : NC_DOUBLE, 1, &number));
            else if (classic)
                check(nc_put_att_text(file, variable, qPrintable(item.key()), text.size(), characters));
            else
                check(nc_put_att_string(file, variable, qPrintable(item.key()), 1, &characters));
        }
    }
};

} // namespace evolute::test
