#include "core/io/cad/cad_file.h"

#include "core/base/units.h"
#include "core/io/files.h"
#include "core/io/sheet/text_encoding.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <algorithm>
#include <map>

namespace evolute {
namespace {

QString nameOfFormat(CadFormat format)
{
    return format == CadFormat::Iges ? "IGES" : "STEP";
}

QString installedCadProgram()
{
    const QString here = QCoreApplication::instance() ? QCoreApplication::applicationDirPath() : QString();
    const QString name = QStringLiteral("evolute-cad");
    const QString path = here.isEmpty()
                             ? QStandardPaths::findExecutable(name)
                             : QStandardPaths::findExecutable(name, {here, here + "/" EVOLUTE_LIBEXEC});
    if (path.isEmpty())
        throw Error(
            Text::tr("IGES and STEP need the program evolute-cad, which is missing; install Evolute again"));
    return path;
}

void follow(QProcess& process, std::chrono::milliseconds patience, const Cancellation& cancellation)
{
    QDeadlineTimer deadline(patience);
    double done = 0.01;
    while (process.state() != QProcess::NotRunning) {
        process.waitForFinished(20);
        while (process.canReadLine()) {
            if (const QByteArray line = process.readLine(); line.startsWith("progress ")) {
                done = std::max(done, line.mid(9).trimmed().toDouble());
                deadline.setRemainingTime(patience);
            }
        }
        cancellation.checkpoint(done);
        if (deadline.hasExpired())
            throw Error(Text::tr("the CAD library made no progress for %1 seconds, and was stopped")
                            .arg(figure(static_cast<double>(patience.count()) / 1000, 3)));
    }
}

/// Hands `input` over, and returns what comes back.
QByteArray runCad(const QString& job, CadFormat format, const QByteArray& input, const CadProgram& program,
                  const Cancellation& cancellation)
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw Error(Text::tr("no temporary folder could be made: %1").arg(folder.errorString()));
    writeFile(folder.filePath("in"), input);
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.setStandardErrorFile(folder.filePath("errors"));
    process.start(program.path.isEmpty() ? installedCadProgram() : program.path,
                  {job, nameOfFormat(format).toLower(), "in", "out"});
    if (!process.waitForStarted())
        throw Error(Text::tr("the program evolute-cad did not start: %1").arg(process.errorString()));
    try {
        follow(process, program.patience + std::chrono::milliseconds(input.size() / 200), cancellation);
    } catch (...) {
        process.kill();
        process.waitForFinished();
        throw;
    }
    const auto outcome = static_cast<CadExit>(process.exitCode());
    if (process.exitStatus() == QProcess::CrashExit)
        throw Error(Text::tr("the CAD library crashed on this file"));
    if (outcome == CadExit::NotThisFormat)
        throw Error(Text::tr("this is not a whole %1 file").arg(nameOfFormat(format)));
    if (outcome != CadExit::Done)
        throw Error(Text::tr("the CAD library failed: %1")
                        .arg(QString::fromUtf8(readFile(folder.filePath("errors")).right(200)).simplified()));
    return readFile(folder.filePath("out"));
}

/// The library reads what there is of a file that is cut short, and a missing deck would then be capped.
void checkIsWhole(const QByteArray& text, CadFormat format)
{
    const QByteArray end = text.right(4000).replace('\x1a', ' ').replace('\0', ' ').trimmed();
    if (format == CadFormat::Step ? !end.contains("END-ISO-10303-21") : end.right(8).left(1) != "T")
        throw Error(Text::tr("this is not a whole %1 file").arg(nameOfFormat(format)));
}

std::vector<Layer> layersOf(const CadReading& reading)
{
    using Key = std::tuple<int, QString, bool>;
    const auto keyOf = [](const CadFace& face) {
        return Key(face.solid, face.solid > 0 ? QString() : face.layer, face.hidden);
    };
    const bool bySurface =
        reading.faces.size() <= 200 && std::ranges::all_of(reading.faces, [&](const CadFace& face) {
            return face.solid == 0 && keyOf(face) == keyOf(reading.faces.front());
        });
    std::map<Key, std::size_t> places;
    std::vector<Layer> layers;
    for (const CadFace& face : reading.faces) {
        const Key key = bySurface ? Key(static_cast<int>(layers.size()), {}, false) : keyOf(face);
        const auto [place, isNew] = places.try_emplace(key, layers.size());
        if (isNew) {
            limits::layers.check(std::ssize(layers) + 1);
            const bool isBody = bySurface || face.solid > 0;
            const QString name = isBody && !face.name.isEmpty() ? face.name
                                 : bySurface ? Text::tr("Surface %1").arg(layers.size() + 1)
                                             : face.layer;
            layers.push_back({name, {}, !face.hidden, reading.millimetres / 1000});
        }
        append(layers[place->second].mesh,
               transformed(face.mesh, Eigen::Affine3d(Eigen::Scaling(1 / reading.millimetres))));
    }
    return layers;
}

} // namespace

Model parseCad(const QByteArray& bytes, CadFormat format, const Cancellation& cancellation,
               const CadProgram& program)
{
    QByteArray text = narrowText(bytes);
    if (text.startsWith("\xef\xbb\xbf"))
        text.remove(0, 3);
    checkIsWhole(text, format);
    CadReading reading;
    if (!unpackMessage(runCad("read", format, text, program, cancellation), reading))
        throw Error(Text::tr("the CAD library crashed on this file"));
    const auto failed =
        std::erase_if(reading.faces, [](const CadFace& face) { return face.mesh.triangles.empty(); });
    if (reading.faces.empty())
        throw Error(
            Text::tr("the file holds no surfaces that can be read; curves and points do not make a hull"));

    Model model{Model::Kind::Surfaces, layersOf(reading)};
    if (const Value named = lengthUnit(reading.unitName);
        named && std::abs(1000 * *named / reading.millimetres - 1) > 1e-6)
        model.otherUnit = named;
    if (const int lost = reading.unread + static_cast<int>(failed); lost > 0)
        model.warnings << Text::tr(
            "%n surfaces or other entities could not be read; check that no part of the hull is missing",
            nullptr, lost);
    if (reading.doubt > 5e-4)
        model.warnings << Text::tr("the surfaces could be tessellated only to within %1 % of the volume")
                              .arg(figure(100 * reading.doubt, 2));
    return model;
}

QByteArray cadBytes(const std::vector<CadBody>& bodies, CadFormat format, const CadProgram& program)
{
    return runCad("write", format, packedMessage(bodies), program, {});
}

} // namespace evolute
