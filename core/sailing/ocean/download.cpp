#include "core/sailing/ocean/download.h"

#include "core/base/text.h"
#include "core/sailing/ocean/file_field.h"
#include "core/sailing/ocean/utc.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace evolute {
namespace {

QStringList subsetArguments(const DataRequest& request)
{
    const FieldExtent& area = request.extent;
    const auto degrees = [](double angle) { return plainFigure(std::round(angle / degree)); };
    const auto when = [](double moment) { return isoText(moment).chopped(1); };
    QStringList arguments{"subset", "-i", request.dataset};
    arguments << (request.medium == Medium::Wind ? QStringList{"-v", "eastward_wind", "-v", "northward_wind"}
                                                 : QStringList{"-v", "uo", "-v", "vo", "-z", "0", "-Z", "1"});
    return arguments << "-x" << degrees(area.west) << "-X" << degrees(area.east) << "-y"
                     << degrees(area.south) << "-Y" << degrees(area.north) << "-t" << when(area.first) << "-T"
                     << when(area.last);
}

/// `progress` hears the share that the client's own bar shows, and may throw Cancelled.
void runClient(const QString& client, const QStringList& arguments,
               const std::function<void(double)>& progress)
{
    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(client, arguments);
    if (!process.waitForStarted())
        throw Error(Text::tr("%1 does not start: %2").arg(client, process.errorString()));
    static const QRegularExpression percentage(R"((\d{1,3})%\|)");
    QString said;
    double share = 0.01;
    try {
        do {
            process.waitForFinished(100);
            said = (said + QString::fromUtf8(process.readAll())).right(4000);
            for (const QRegularExpressionMatch& match : percentage.globalMatch(said))
                share = std::clamp(match.captured(1).toDouble() / 100, 0.01, 1.0);
            progress(share);
        } while (process.state() != QProcess::NotRunning);
    } catch (const Cancelled&) {
        process.kill();
        process.waitForFinished();
        throw;
    }
    if (process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0)
        return;
    QStringList lines = said.split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.contains(percentage); });
    const QString reason = lines.mid(std::max<qsizetype>(lines.size() - 3, 0)).join(' ').simplified();
    const bool wantsLogin = reason.contains(QRegularExpression("username|password|credential|login|abort",
                                                               QRegularExpression::CaseInsensitiveOption));
    throw Error(
        (wantsLogin
             ? Text::tr("the download failed with “%1”. Run “copernicusmarine login” once in a terminal")
             : Text::tr("the download failed with “%1”"))
            .arg(reason.isEmpty() ? Text::tr("exit status %1").arg(process.exitCode()) : reason));
}

/// Throws unless the file holds the field. Returns whether it has all that was asked for.
bool isWhole(const QString& path, const DataRequest& request, Warnings& warnings)
{
    Warnings unused;
    const std::shared_ptr<const FlowField> field = openField({path}, request.medium, unused);
    const FieldExtent got = field->extent();
    const FieldExtent& asked = request.extent;
    field->at({got.north, got.east},
              std::isfinite(got.last) ? got.last : 0); // the end of the file can be read
    constexpr double cell = 0.3 * degree;
    const double west = asked.west + std::remainder(got.west - asked.west, 2 * pi);
    if (got.south <= asked.south + cell && got.north >= asked.north - cell && std::isfinite(got.first) &&
        got.first <= asked.first + hour && got.last >= asked.last - hour &&
        (got.goesRound() || (west <= asked.west + cell && west + got.east - got.west >= asked.east - cell)))
        return true;
    warnings
        << Text::tr("%1 gave only %2, where %3 was asked for").arg(request.dataset, got.text(), asked.text());
    return false;
}

} // namespace

double DataRequest::bytes() const
{
    const double cell = (medium == Medium::Wind     ? 0.125
                         : dataset.contains("anfc") ? 1.0 / 12
                                                    : 0.25) *
                        degree;
    return 8 * (extent.north - extent.south) / cell * (extent.east - extent.west) / cell *
           (extent.last - extent.first) / hour;
}

QString DataRequest::fileName() const
{
    const QByteArray hash =
        QCryptographicHash::hash(subsetArguments(*this).join(' ').toUtf8(), QCryptographicHash::Sha256);
    return QStringLiteral("%1-%2-%3.nc")
        .arg(medium == Medium::Wind ? "wind" : "current", isoText(extent.first).left(10),
             hash.toHex().left(10));
}

std::vector<DataRequest> requestsFor(const VoyagePlan& plan)
{
    Eigen::AlignedBox2d way;
    double longitude = plan.from.longitude;
    for (int i = 0; i <= 32; ++i) {
        const Position at = positionOf((32 - i) * normalAt(plan.from) + i * normalAt(plan.to));
        longitude += std::remainder(at.longitude - longitude, 2 * pi);
        way.extend(Vec2(longitude, at.latitude) / degree);
    }
    const double margin = std::clamp(0.15 * way.sizes().norm(), 0.5, 5.0);
    const double west = std::floor(way.min().x() - margin);
    const double turn = west < -180 ? 360 : 0; // the client takes −180° to 360°
    const FieldExtent extent{
        std::max(std::floor(way.min().y() - margin), -80.0) * degree,
        std::min(std::ceil(way.max().y() + margin), 89.0) * degree,
        (west + turn) * degree,
        std::min(std::ceil(way.max().x() + margin) + turn, 359.0) * degree,
        hour * std::floor(plan.start / hour),
        hour * std::ceil((plan.start + (plan.starts - 1) * plan.startInterval + plan.duration) / hour)};
    const auto since = [&](const char* date) { return extent.first >= parseMoment(date); };
    if (!since("2007-01-01"))
        throw Error(Text::tr("Copernicus Marine has hourly wind only from 2007"));
    // The near-real-time wind keeps only its latest years, and the reprocessed one is some months behind.
    const auto now = static_cast<double>(QDateTime::currentSecsSinceEpoch()) + parseMoment("1970-01-01");
    if (extent.first > now)
        throw Error(Text::tr(
            "the wind data of Copernicus Marine are historical, and do not cover a start in the future"));
    return {{Medium::Current,
             since("2022-06-01") ? "cmems_mod_glo_phy_anfc_0.083deg_PT1H-m"
                                 : "cmems_obs-mob_glo_phy-cur_my_0.25deg_PT1H-i",
             extent},
            {Medium::Wind,
             extent.last > now - 365 * day ? "cmems_obs-wind_glo_phy_nrt_l4_0.125deg_PT1H"
                                           : "cmems_obs-wind_glo_phy_my_l4_0.125deg_PT1H",
             extent}};
}

QString copernicusClient()
{
    QString path = QStandardPaths::findExecutable("copernicusmarine");
    if (path.isEmpty()) // pipx puts it here, which a desktop's path often lacks
        path = QStandardPaths::findExecutable("copernicusmarine", {QDir::home().filePath(".local/bin")});
    if (path.isEmpty())
        throw Error(Text::tr("downloading needs Copernicus Marine's own program. Register, free, at "
                             "marine.copernicus.eu; then run "
                             "“pipx install copernicusmarine” and “copernicusmarine login” in a terminal"));
    return path;
}

QStringList download(const std::vector<DataRequest>& requests, const QString& client, const QString& folder,
                     Warnings& warnings, const Cancellation& cancellation)
{
    QStringList paths;
    for (const DataRequest& request : requests) {
        const QString path = QDir(folder).filePath(request.fileName());
        const auto done = static_cast<double>(paths.size());
        paths << path;
        try {
            if (Warnings unused; isWhole(path, request, unused))
                continue;
        } catch (const Error&) {
            // It is not there yet, or has been damaged since.
        }
        QDir().mkpath(folder);
        const QTemporaryDir scratch(QDir(folder).filePath("partial-XXXXXX"));
        if (!scratch.isValid())
            throw Error(Text::tr("cannot write in %1: %2").arg(folder, scratch.errorString()));
        runClient(client,
                  subsetArguments(request)
                      << "-o" << scratch.path() << "-f" << request.fileName() << "--overwrite",
                  [&](double share) {
                      cancellation.checkpoint((done + share) / static_cast<double>(requests.size()));
                  });
        const QString fetched = scratch.filePath(request.fileName());
        withPlace(Text::tr("the data from %1 cannot be used").arg(request.dataset),
                  [&] { return isWhole(fetched, request, warnings); });
        QFile::remove(path);
        if (!QFile::rename(fetched, path))
            throw Error(Text::tr("cannot write in %1: %2").arg(folder, request.fileName()));
    }
    return paths;
}

} // namespace evolute
