#include "core/io/meshes/three_mf.h"

#include "core/base/limits.h"
#include "core/base/units.h"
#include "core/io/sheet/zip_archive.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <map>

namespace evolute {
namespace {

/// A use of an object: an item of the build, or a component of another object.
struct Placement {
    QString file;
    QString id;
    Eigen::Affine3d transform;
};

struct PackageObject {
    QString name;
    bool isModel = true;
    Mesh mesh;
    std::vector<Placement> components;
};

struct ModelPart {
    double unit = 0.001;
    std::map<QString, PackageObject> objects;
    std::vector<Placement> items;
};

double xmlNumber(QStringView text)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (!isNumber || !(std::abs(number) <= limits::largestNumber))
        throw Error(whyNoNumber(text.toString()));
    return number;
}

Placement placementOf(const QXmlStreamAttributes& attributes, const QString& file)
{
    Placement placement{file, attributes.value("objectid").toString(), Eigen::Affine3d::Identity()};
    for (const QXmlStreamAttribute& attribute : attributes)
        if (attribute.name() == u"path") // of the production extension, whatever its prefix
            placement.file = attribute.value().toString();
    const QStringList numbers =
        attributes.value("transform").toString().simplified().split(' ', Qt::SkipEmptyParts);
    if (!numbers.isEmpty() && numbers.size() != 12)
        throw Error(Text::tr("a transform needs 12 numbers"));
    for (int i = 0; i < numbers.size(); ++i)
        placement.transform(i % 3, i / 3) = xmlNumber(numbers[i]);
    return placement;
}

double packageUnit(QStringView name)
{
    const Value unit = name.isEmpty() ? 0.001 : name == u"micron" ? 1e-6 : lengthUnit(name.toString());
    if (!unit)
        throw Error(Text::tr("“%1” is not a unit of length").arg(name.left(40)));
    return *unit;
}

void readElement(const QXmlStreamReader& xml, const QString& file, ModelPart& part, PackageObject*& object)
{
    const QXmlStreamAttributes attributes = xml.attributes();
    const auto number = [&](const char* name) { return xmlNumber(attributes.value(QLatin1String(name))); };
    if (xml.name() == u"vertex" && object) {
        object->mesh.vertices.emplace_back(number("x"), number("y"), number("z"));
    } else if (xml.name() == u"triangle" && object) {
        const Vec3 corners(number("v1"), number("v2"), number("v3"));
        if (corners.minCoeff() < 0 || corners.maxCoeff() >= static_cast<double>(object->mesh.vertices.size()))
            throw Error(Text::tr("a triangle names a vertex that the object does not have"));
        const Eigen::Vector3i whole = corners.cast<int>();
        object->mesh.triangles.push_back({whole[0], whole[1], whole[2]});
    } else if (xml.name() == u"component" && object) {
        object->components.push_back(placementOf(attributes, file));
    } else if (xml.name() == u"object") {
        object = &part.objects[attributes.value("id").toString()];
        object->name = attributes.value("name").toString();
        object->isModel =
            !attributes.value("type").endsWith(u"support") && attributes.value("type") != u"other";
    } else if (xml.name() == u"item") {
        part.items.push_back(placementOf(attributes, file));
    } else if (xml.name() == u"model") {
        part.unit = packageUnit(attributes.value("unit"));
    }
}

class Package {
public:
    explicit Package(const QByteArray& bytes) : m_archive(bytes) {}

    QString rootFile() const
    {
        QXmlStreamReader xml(m_archive.read("_rels/.rels").value_or(QByteArray()));
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement &&
                xml.attributes().value("Type").endsWith(u"/3dmodel"))
                return xml.attributes().value("Target").toString();
        return QStringLiteral("3D/3dmodel.model");
    }

    const ModelPart& part(const QString& file)
    {
        const auto [place, isNew] = m_parts.try_emplace(file);
        if (!isNew)
            return place->second;
        const std::optional<QByteArray> bytes = m_archive.read(file.mid(file.startsWith('/') ? 1 : 0));
        if (!bytes)
            throw Error(Text::tr("the package lacks its model, %1").arg(file));
        QXmlStreamReader xml(*bytes);
        try {
            for (PackageObject* object = nullptr; !xml.atEnd();)
                if (xml.readNext() == QXmlStreamReader::StartElement)
                    readElement(xml, file, place->second, object);
            if (xml.hasError())
                throw Error(xml.errorString());
        } catch (Error& error) {
            error.addPlace(Text::tr("%1, line %2").arg(file, QString::number(xml.lineNumber())));
            throw;
        }
        return place->second;
    }

    const PackageObject& objectOf(const Placement& placement)
    {
        const ModelPart& holder = part(placement.file);
        const auto found = holder.objects.find(placement.id);
        if (found == holder.objects.end())
            throw Error(Text::tr("the package lacks object %1").arg(placement.id.left(40)));
        return found->second;
    }

    Mesh meshOf(const Placement& placement, int depth = 0)
    {
        if (depth > 32)
            throw Error(Text::tr("object %1 is a component of itself").arg(placement.id.left(40)));
        const PackageObject& object = objectOf(placement);
        limits::triangles.check(m_placed += std::max<qint64>({std::ssize(object.mesh.triangles),
                                                              std::ssize(object.mesh.vertices) / 3, 10}));
        Mesh mesh = object.mesh;
        for (const Placement& component : object.components)
            if (objectOf(component).isModel)
                append(mesh, meshOf(component, depth + 1));
        return transformed(std::move(mesh), placement.transform);
    }

private:
    ZipArchive m_archive;
    std::map<QString, ModelPart> m_parts;
    qint64 m_placed = 0;
};

} // namespace

Model parse3mf(const QByteArray& bytes)
{
    if (!bytes.startsWith("PK"))
        throw Error(Text::tr("this is not a 3MF package"));
    Package package(bytes);
    const ModelPart& root = package.part(package.rootFile());
    Model model;
    for (const Placement& item : root.items) {
        limits::layers.check(std::ssize(model.layers) + 1);
        const PackageObject& object = package.objectOf(item);
        model.layers.push_back({object.name, package.meshOf(item), object.isModel, root.unit});
    }
    return model;
}

} // namespace evolute
