#include "core/io/cad/helper/reading.h"

#include "core/base/units.h"
#include "core/io/cad/helper/progress.h"
#include "core/io/cad/helper/tessellation.h"

#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <GProp_GProps.hxx>
#include <IGESAppli_LevelFunction.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_CheckIterator.hxx>
#include <QRegularExpression>
#include <STEPControl_Reader.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepData_StepModel.hxx>
#include <StepRepr_RepresentationItem.hxx>
#include <StepVisual_LayeredItem.hxx>
#include <StepVisual_PresentationLayerAssignment.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <functional>
#include <map>

namespace evolute {
namespace {

struct Labels {
    QString layer;
    QString name;
    bool hidden = false;
};
using Labeller = std::function<Labels(const Handle(Standard_Transient)&)>;

QString textOf(const Handle(TCollection_HAsciiString) & given)
{
    static const QRegularExpression noName("^(NONE|Open CASCADE STEP translator.*)$");
    if (given.IsNull())
        return {};
    const QString text = QString::fromUtf8(given->ToCString());
    return (text.contains(QChar::ReplacementCharacter) ? QString::fromLatin1(given->ToCString()) : text)
        .simplified()
        .remove(noName);
}

/// What the entities that hold each face say of it. The smallest decides, but a solid's name serves all its
/// faces.
std::map<const TopoDS_TShape*, Labels> labelsOfFaces(const XSControl_Reader& reader, const Labeller& labelsOf)
{
    const Handle(Transfer_TransientProcess) process = reader.WS()->TransferReader()->TransientProcess();
    std::multimap<int, std::pair<TopoDS_Shape, Labels>> bySize;
    for (int i = 1; i <= process->NbMapped(); ++i) {
        const TopoDS_Shape shape = TransferBRep::ShapeResult(process->MapItem(i));
        TopTools_IndexedMapOfShape faces;
        if (!shape.IsNull())
            TopExp::MapShapes(shape, TopAbs_FACE, faces);
        if (faces.Extent() > 0)
            bySize.emplace(faces.Extent(), std::pair(shape, labelsOf(process->Mapped(i))));
    }
    std::map<const TopoDS_TShape*, Labels> all;
    for (const auto& [size, item] : bySize) {
        const auto& [shape, given] = item;
        for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
            Labels& labels = all[faces.Current().TShape().get()];
            if (labels.layer.isEmpty())
                labels.layer = given.layer;
            if (labels.name.isEmpty() || (shape.ShapeType() == TopAbs_SOLID && !given.name.isEmpty()))
                labels.name = given.name;
            labels.hidden = labels.hidden || given.hidden;
        }
    }
    return all;
}

bool hasArea(const TopoDS_Face& face, double least)
{
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(face, properties);
    return std::abs(properties.Mass()) > least;
}

CadReading transferred(XSControl_Reader& reader, const Labeller& labelsOf)
{
    const Handle(PrintedProgress) progress = new PrintedProgress(0.05, 0.3);
    reader.TransferRoots(progress->Start());
    CadReading reading;
    const Interface_CheckIterator failures =
        reader.WS()->TransferReader()->TransientProcess()->CheckList(true);
    for (failures.Start(); failures.More(); failures.Next())
        ++reading.unread;
    const TopoDS_Shape whole = reader.OneShape();
    if (whole.IsNull())
        return reading;

    std::vector<std::pair<TopoDS_Face, int>> faces;
    int solid = 0;
    for (TopExp_Explorer solids(whole, TopAbs_SOLID); solids.More(); solids.Next()) {
        ++solid;
        for (TopExp_Explorer each(solids.Current(), TopAbs_FACE); each.More(); each.Next())
            faces.emplace_back(TopoDS::Face(each.Current()), solid);
    }
    for (TopExp_Explorer each(whole, TopAbs_FACE, TopAbs_SOLID); each.More(); each.Next())
        faces.emplace_back(TopoDS::Face(each.Current()), 0);
    // A plane without a border is infinite.
    std::erase_if(faces, [](const auto& face) { return !TopExp_Explorer(face.first, TopAbs_WIRE).More(); });
    if (faces.empty())
        return reading;

    TopoDS_Compound surfaces; // without the drawing's curves
    const BRep_Builder builder;
    builder.MakeCompound(surfaces);
    for (const auto& face : faces)
        builder.Add(surfaces, face.first);
    reading.doubt = tessellate(surfaces);
    std::map<const TopoDS_TShape*, Labels> labels = labelsOfFaces(reader, labelsOf);
    double area = 0;
    for (const auto& [face, number] : faces) {
        const Labels& own = labels[face.TShape().get()];
        reading.faces.push_back({own.layer, own.name, number, own.hidden, meshOf(face)});
        area += surfaceAreaOf(reading.faces.back().mesh);
    }
    for (std::size_t i = faces.size(); i-- > 0;)
        if (reading.faces[i].mesh.triangles.empty() && !hasArea(faces[i].first, 1e-7 * area))
            reading.faces.erase(reading.faces.begin() + static_cast<std::ptrdiff_t>(i));
    return reading;
}

} // namespace

std::optional<CadReading> readIges(const char* path)
{
    IGESControl_Reader reader;
    if (reader.ReadFile(path) != IFSelect_RetDone)
        return std::nullopt;
    const Handle(IGESData_IGESModel) model = reader.IGESModel();
    std::map<int, QString> levels;
    for (int i = 1; i <= model->NbEntities(); ++i)
        if (const auto level = Handle(IGESAppli_LevelFunction)::DownCast(model->Entity(i)))
            levels[level->Level() != 0 ? level->Level() : level->FuncDescriptionCode()] =
                textOf(level->FuncDescription());
    CadReading reading = transferred(reader, [&](const Handle(Standard_Transient) & item) {
        const auto entity = Handle(IGESData_IGESEntity)::DownCast(item);
        if (entity.IsNull())
            return Labels{};
        const int level = entity->DefLevel() == IGESData_DefOne ? entity->Level() : 0;
        // What only serves another entity is often blanked, though that one is shown.
        return Labels{level == 0                ? QString()
                      : levels[level].isEmpty() ? QStringLiteral("Level %1").arg(level)
                                                : levels[level],
                      entity->HasShortLabel() ? QString() : textOf(entity->NameValue()),
                      entity->BlankStatus() == 1 && entity->SubordinateStatus() % 2 == 0};
    });
    reading.millimetres = model->GlobalSection().UnitValue();
    reading.unitName = textOf(model->GlobalSection().UnitName());
    return reading;
}

std::optional<CadReading> readStep(const char* path)
{
    STEPControl_Reader reader;
    if (reader.ReadFile(path) != IFSelect_RetDone)
        return std::nullopt;
    const Handle(StepData_StepModel) model = reader.StepModel();
    std::map<const Standard_Transient*, QString> layers;
    for (int i = 1; i <= model->NbEntities(); ++i)
        if (const auto layer = Handle(StepVisual_PresentationLayerAssignment)::DownCast(model->Value(i)))
            for (int k = 1; !layer->AssignedItems().IsNull() && k <= layer->NbAssignedItems(); ++k)
                layers[layer->AssignedItemsValue(k).Value().get()] = textOf(layer->Name());
    CadReading reading = transferred(reader, [&](const Handle(Standard_Transient) & entity) {
        Labels labels{layers[entity.get()]};
        if (const auto item = Handle(StepRepr_RepresentationItem)::DownCast(entity))
            labels.name = textOf(item->Name());
        else if (const auto product = Handle(StepBasic_ProductDefinition)::DownCast(entity);
                 product && product->Formation() && product->Formation()->OfProduct())
            labels.name = textOf(product->Formation()->OfProduct()->Name());
        if (labels.layer.isEmpty() && entity->IsKind("StepShape_ShellBasedSurfaceModel"))
            labels.layer = labels.name;
        return labels;
    });
    std::array<TColStd_SequenceOfAsciiString, 3> units; // of length, angle and solid angle
    reader.FileUnits(units[0], units[1], units[2]);
    if (units[0].Length() == 1)
        reading.millimetres = 1000 * lengthUnit(units[0].First().ToCString()).value_or(0.001);
    return reading;
}

} // namespace evolute
