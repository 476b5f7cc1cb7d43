#pragma once

#include "tests/netcdf_writer.h"
#include "tests/support.h"

#include <QDir>

namespace evolute::test {

/// A script in the place of `copernicusmarine`. It touches no network.
class StandInClient {
public:
    /// A wind of 6 m/s and a current of 0.1 m/s to the east, within 2° of 0°, 0° on the first two days of
    /// 2024.
    static constexpr const char* delivers =
        R"(case "$3" in *wind*) cp "$here/wind.nc" "$out";; *) cp "$here/current.nc" "$out";; esac)";

    StandInClient()
    {
        FlowSample sample;
        sample.values = [](FlowSample::Node&) { return std::array{0.1, 0.0}; };
        sample.write(m_folder.path("current.nc"));
        sample.names = {"eastward_wind", "northward_wind"};
        sample.values = [](FlowSample::Node&) { return std::array{6.0, 0.0}; };
        sample.write(m_folder.path("wind.nc"));
    }

    /// `behaviour` is shell code, which finds the wanted file's path in `$out`. Returns the program's path.
    QString install(const QString& behaviour) const
    {
        const QString path = m_folder.write("copernicusmarine", R"(#!/bin/sh
here=${0%/*}
echo "$*" >> "$here/calls"
for word; do case $last in -o) folder=$word;; -f) out=$folder/$word;; esac; last=$word; done
)" + behaviour.toUtf8() + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return path;
    }

    QString folder() const { return m_folder.path("."); }
    QStringList calls() const
    {
        return QString(readFile(m_folder.path("calls"))).split('\n', Qt::SkipEmptyParts);
    }

private:
    Folder m_folder;
};

} // namespace evolute::test
