#include "core/io/cad/freeship_model.h"

#include "core/base/limits.h"
#include "core/base/quoting.h"
#include "core/base/units.h"
#include "core/geometry/control_net.h"
#include "core/io/sheet/text_encoding.h"

#include <QRegularExpression>
#include <QtEndian>

#include <algorithm>

namespace evolute {
namespace {

constexpr int newestFreeship = 44;

/// The one sequence of values that both forms of the file hold.
class FreeshipValues {
public:
    explicit FreeshipValues(const QByteArray& bytes)
        : m_isText(!bytes.startsWith(QByteArrayView("\x09\0\0\0", 4))),
          m_bytes(m_isText ? narrowText(bytes) : bytes)
    {
        if (m_bytes.startsWith("/?&#"))
            throw Error(
                Text::tr("this is a model of a recent DELFTship, which cannot be read here; export it "
                         "from there as IGES, STL or offsets"));
        if (!m_bytes.left(16).contains("FREE!ship"))
            throw Error(Text::tr("this is not a FREE!ship model; if it is from DELFTship, export it from "
                                 "there as IGES, STL or offsets"));
        text();
        m_version = m_isText ? versionNamed(line()) : take<quint8>();
        if (m_version > newestFreeship)
            throw Error(Text::tr("the model is from a FREE!ship newer than 5.0; save it in an older format"));
    }

    /// True if the file has what came with this version.
    bool since(int version) const { return m_version >= version; }

    double number() { return checked(m_isText ? numberIn(line()) : take<float>()); }
    bool flag()
    {
        const QByteArray word = m_isText ? line().trimmed().toLower() : QByteArray::number(take<quint8>());
        return word == "true" || (word != "false" && numberIn(word) != 0);
    }
    qint64 whole() { return m_isText ? static_cast<qint64>(number()) : take<qint32>(); }
    int within(qint64 least, qint64 most)
    {
        const qint64 value = whole();
        if (value < least || value > most)
            refuse(Text::tr("%1 should lie between %2 and %3").arg(value).arg(least).arg(most));
        return static_cast<int>(value);
    }
    /// Of items that follow, each of which takes a byte at the least.
    int count() { return within(0, m_bytes.size() - m_at); }

    QByteArray block() { return m_isText ? line() : bytes(count()); }
    QString text()
    {
        // The file does not name its code page. Accented letters seldom come three in a row; Russian ones do.
        static const QRegularExpression russian("[\\x{c0}-\\x{ff}]{3}");
        const QByteArray bytes = block();
        const QString unicode = QString::fromUtf8(bytes);
        return (unicode.contains(QChar::ReplacementCharacter)
                    ? fromCodePage(bytes, QString::fromLatin1(bytes).contains(russian) ? 1251 : 1252)
                    : unicode)
            .simplified();
    }
    Vec3 point()
    {
        Vec3 point;
        const QByteArrayList words = m_isText ? line().simplified().split(' ') : QByteArrayList();
        for (int axis = 0; axis < 3; ++axis)
            point[axis] = m_isText ? checked(numberIn(words.value(axis))) : number();
        return point;
    }

    /// Passes over values: `i` a whole number, `f` a float, `b` a flag, `s` a text and `N` a list of floats.
    void skip(std::string_view kinds)
    {
        for (const char kind : kinds) {
            for (int left = kind == 'N' ? count() : 1; left > 0; --left) {
                if (m_isText || kind == 's')
                    block();
                else
                    bytes(kind == 'b' ? 1 : 4);
            }
        }
    }
    void skipPicture() { skip(m_isText ? "iiis" : "iis"); }

private:
    [[noreturn]] void refuse(const QString& cause) const
    {
        throw Error((m_isText ? Text::tr("the model is damaged at line %1: %2").arg(m_line)
                              : Text::tr("the model is damaged at byte %1: %2").arg(m_at))
                        .arg(cause));
    }

    QByteArray bytes(qsizetype length)
    {
        if (length > m_bytes.size() - m_at)
            refuse(Text::tr("the file is cut short"));
        return m_bytes.mid(std::exchange(m_at, m_at + length), length);
    }
    template <typename Number>
    Number take()
    {
        return qFromLittleEndian<Number>(bytes(sizeof(Number)).constData());
    }
    QByteArray line()
    {
        ++m_line;
        const qsizetype end = m_bytes.indexOf('\n', m_at);
        return bytes(end < 0 ? std::max<qsizetype>(m_bytes.size() - m_at, 1) : end + 1 - m_at).trimmed();
    }

    double numberIn(QByteArray word) const
    {
        bool isNumber = false;
        const double number = word.replace(',', '.').toDouble(&isNumber);
        if (!isNumber)
            refuse(whyNoNumber(QString::fromUtf8(word)));
        return number;
    }
    double checked(double number) const
    {
        if (!(std::abs(number) <= limits::largestNumber))
            refuse(whyNoNumber(QString::number(number)));
        return number;
    }

    /// The version byte of the last release up to this one that added something to the file.
    int versionNamed(QByteArray name) const
    {
        const double release = numberIn(name.replace('+', "").split('.').mid(0, 2).join('.'));
        int version = 0;
        for (const auto& [first, byte] : {std::pair(1.8, 9),
                                          {1.91, 11},
                                          {1.95, 12},
                                          {1.98, 13},
                                          {2.01, 15},
                                          {2.1, 16},
                                          {2.2, 17},
                                          {2.3, 18},
                                          {2.5, 20},
                                          {2.6, 21},
                                          {3.27, 37},
                                          {3.34, 39},
                                          {5.0, 44},
                                          {5.01, 45}})
            if (release >= first)
                version = byte;
        return version;
    }

    bool m_isText;
    QByteArray m_bytes;
    qsizetype m_at = 0;
    int m_line = 0;
    int m_version = 0;
};

struct FreeshipProject {
    QString name;
    double draft;
    double density;
    double appendageFactor;
    bool inFeet;
};

FreeshipProject readFreeshipProject(FreeshipValues& file)
{
    const auto skipSince = [&](int version, std::string_view kinds) {
        file.skip(file.since(version) ? kinds : "");
    };
    file.skip("ibbbbbbbbbbf"); // what is shown
    skipSince(12, "b");
    skipSince(16, "f");
    skipSince(17, "bbbbbb");
    skipSince(20, "b");

    FreeshipProject project{file.text()};
    file.skip("sff");
    project.draft = file.number();
    file.skip("b");
    project.density = file.number();
    project.appendageFactor = file.number();
    file.skip("bi");
    project.inFeet = file.within(0, 1) == 1;
    file.skip("bfbss");
    skipSince(16, "i");
    if (file.since(16) && file.flag())
        file.skipPicture();
    skipSince(18, "b");
    skipSince(20, "ffffNfffbNNbf");
    skipSince(37, "b");
    skipSince(39, "b");
    skipSince(44, "i");
    return project;
}

struct FreeshipLayer {
    QString name;
    bool symmetric;
    bool counts;
};

std::vector<FreeshipLayer> readFreeshipLayers(FreeshipValues& file)
{
    std::vector<FreeshipLayer> layers;
    for (int left = file.count(); left > 0; --left) {
        limits::layers.check(std::ssize(layers) + 1);
        FreeshipLayer& layer = layers.emplace_back(FreeshipLayer{file.text()});
        file.skip("iib");
        layer.symmetric = file.flag();
        file.skip(file.since(9) ? "bb" : "b");
        layer.counts = !file.since(9) || file.flag();
        for (const auto& [version, kinds] : {std::pair(11, "ff"), {15, "b"}, {21, "i"}})
            file.skip(file.since(version) ? kinds : "");
    }
    file.skip("i");
    return layers;
}

ControlNet readControlNet(FreeshipValues& file, int layers)
{
    ControlNet net;
    for (int left = file.count(); left > 0; --left) {
        net.points.push_back(file.point());
        net.kinds.push_back(static_cast<ControlNet::Kind>(file.within(0, 3)));
        file.skip(file.since(13) ? "bb" : "b");
    }
    if (net.points.empty())
        throw Error(Text::tr("the file holds no surfaces"));
    const auto pointIndex = [&] { return std::max(file.within(-1, std::ssize(net.points) - 1), 0); };
    for (int left = file.count(); left > 0; --left) {
        const int from = pointIndex();
        const int to = pointIndex();
        if (file.flag())
            net.creases.emplace_back(std::minmax(from, to));
        file.skip("b");
    }
    for (int left = file.since(12) ? file.count() : 0; left > 0; --left)
        file.skip("Nb"); // a control curve
    for (int left = file.count(); left > 0; --left) {
        ControlNet::Face face{std::vector<int>(file.within(0, limits::faceCorners.most))};
        std::ranges::generate(face.corners, pointIndex);
        face.layer = std::max(file.within(-1, layers - 1), 0);
        file.skip("b");
        if (face.corners.size() >= 3)
            net.faces.push_back(std::move(face));
    }
    return net;
}

} // namespace

Model parseFreeshipModel(const QByteArray& bytes)
{
    FreeshipValues file(bytes);
    const int rounds = file.within(0, 3) + 1;
    const FreeshipProject project = readFreeshipProject(file);
    const std::vector<FreeshipLayer> layers = readFreeshipLayers(file);
    ControlNet net = readControlNet(file, static_cast<int>(layers.size()));
    qint64 corners = 0;
    for (const ControlNet::Face& face : net.faces)
        corners += std::ssize(face.corners);
    limits::triangles.check(corners << (2 * rounds));
    for (int round = 0; round < rounds; ++round)
        net = subdivided(net);

    Model model{.name = project.name};
    Box counted;
    for (int i = 0; i < std::ssize(layers); ++i) {
        Mesh mesh = meshOfLayer(net, i);
        if (layers[i].symmetric)
            append(mesh, mirrorImage(mesh, 1));
        if (layers[i].counts)
            counted.extend(boundsOf(mesh));
        model.layers.push_back({layers[i].name.isEmpty() ? Text::tr("Layer %1").arg(i + 1) : layers[i].name,
                                std::move(mesh), layers[i].counts, project.inFeet ? foot : 1});
    }
    const double lowest = counted.isEmpty() ? 0 : counted.min().z();
    model.draft = lowest + project.draft;
    if (std::abs(lowest) > 1e-3 * counted.sizes().z())
        model.warnings << Text::tr(
            "FREE!ship measures draughts from the lowest point of the hull, which is not at "
            "z = 0 in this model; --baseline keel does the same here");
    if (std::abs(project.appendageFactor - 1) > 1e-6)
        model.warnings << Text::tr(
                              "FREE!ship multiplies this model's volume by %1 for appendages; that factor "
                              "is not used here")
                              .arg(figure(project.appendageFactor, 5));
    if (const double density = project.density * (project.inFeet ? pound / std::pow(foot, 3) : tonne);
        std::abs(density / seaWaterDensity - 1) > 1e-3)
        model.warnings << Text::tr("the model gives the density of the water as %1, which is not used here")
                              .arg(quoted(Quantity::Density, density, 4));
    return model;
}

} // namespace evolute
