#include "core/io/cad/helper/writing.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <IGESAppli_LevelFunction.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESData_LevelListEntity.hxx>
#include <QRegularExpression>
#include <STEPControl_Writer.hxx>
#include <ShapeFix_Solid.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <StepShape_ShellBasedSurfaceModel.hxx>
#include <TColgp_Array1OfPnt.hxx>
#include <TColgp_Array2OfPnt.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Solid.hxx>

#include <BRepBndLib.hxx>
#include <TopExp.hxx>
#include <map>

namespace evolute {
namespace {

constexpr double sameMillimetres = 1e-4;

gp_Pnt inMillimetres(const Vec3& point)
{
    return {1000 * point.x(), 1000 * point.y(), 1000 * point.z()};
}

/// Each knot once, and how often it is repeated.
std::pair<TColStd_Array1OfReal, TColStd_Array1OfInteger> counted(const Knots& knots)
{
    std::map<double, int> counts;
    for (const double knot : knots.values)
        ++counts[knot];
    TColStd_Array1OfReal values(1, static_cast<int>(counts.size()));
    TColStd_Array1OfInteger repeats(1, values.Length());
    int index = 0;
    for (const auto& [value, count] : counts) {
        values(++index) = value;
        repeats(index) = count;
    }
    return {values, repeats};
}

TopoDS_Face faceOf(const SplinePatch& patch)
{
    TColgp_Array2OfPnt poles(1, patch.u.poleCount(), 1, patch.v.poleCount());
    for (int i = 0; i < patch.u.poleCount(); ++i)
        for (int j = 0; j < patch.v.poleCount(); ++j)
            poles(i + 1, j + 1) = inMillimetres(patch.poles[i][j]);
    const auto [us, uRepeats] = counted(patch.u);
    const auto [vs, vRepeats] = counted(patch.v);
    const Handle(Geom_Surface) surface =
        new Geom_BSplineSurface(poles, us, vs, uRepeats, vRepeats, patch.u.degree, patch.v.degree);
    return BRepBuilderAPI_MakeFace(surface, sameMillimetres);
}

TopoDS_Face faceOf(const std::vector<SplineCurve>& ring)
{
    BRepBuilderAPI_MakeWire wire;
    for (const SplineCurve& curve : ring) {
        TColgp_Array1OfPnt poles(1, curve.knots.poleCount());
        for (int i = 0; i < poles.Length(); ++i)
            poles(i + 1) = inMillimetres(curve.poles[i]);
        const auto [knots, repeats] = counted(curve.knots);
        const Handle(Geom_Curve) spline = new Geom_BSplineCurve(poles, knots, repeats, curve.knots.degree);
        const TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(spline);
        for (const TopoDS_Vertex& end : {TopExp::FirstVertex(edge), TopExp::LastVertex(edge)})
            BRep_Builder().UpdateVertex(end, 10 * sameMillimetres);
        wire.Add(edge);
    }
    return BRepBuilderAPI_MakeFace(wire.Wire(), true);
}

TopoDS_Compound facesOf(const SplineBody& skin)
{
    TopoDS_Compound faces;
    const BRep_Builder builder;
    builder.MakeCompound(faces);
    for (const SplinePatch& patch : skin.patches)
        builder.Add(faces, faceOf(patch));
    for (const std::vector<SplineCurve>& ring : skin.flats)
        builder.Add(faces, faceOf(ring));
    return faces;
}

/// A solid if the faces can be sewn into one closed shell, and else the faces.
TopoDS_Shape solidOf(const SplineBody& skin)
{
    const TopoDS_Compound faces = facesOf(skin);
    // Where the hull is divided along its length, the patches on either side fit the same section separately.
    Bnd_Box box;
    BRepBndLib::Add(faces, box);
    BRepBuilderAPI_Sewing sewing(1e-4 * std::sqrt(box.SquareExtent()));
    sewing.Add(faces);
    sewing.Perform();
    const TopoDS_Shape& sewn = sewing.SewedShape();
    if (sewn.IsNull() || sewn.ShapeType() != TopAbs_SHELL || sewing.NbFreeEdges() > 0 ||
        sewing.NbMultipleEdges() > 0)
        return facesOf(skin);
    return ShapeFix_Solid().SolidFromShell(TopoDS::Shell(sewn));
}

/// Both formats are ASCII. Letters lose their accents, and anything else becomes a question mark.
Handle(TCollection_HAsciiString) asciiOf(const QString& name)
{
    static const QRegularExpression accent("\\p{Mn}");
    static const QRegularExpression other(R"([^ -~]|\\)");
    return new TCollection_HAsciiString(name.normalized(QString::NormalizationForm_KD)
                                            .remove(accent)
                                            .replace(other, "?")
                                            .toLatin1()
                                            .constData());
}

} // namespace

bool writeIges(const std::vector<CadBody>& bodies, const char* path)
{
    IGESControl_Controller::Init();
    IGESControl_Writer writer("MM", 0); // trimmed surfaces, which more programs read than solids
    const Handle(IGESData_IGESModel) model = writer.Model();
    int level = 0;
    for (const CadBody& body : bodies) {
        const int first = model->NbEntities() + 1;
        if (!writer.AddShape(facesOf(body.skin)))
            return false;
        const Handle(IGESAppli_LevelFunction) name = new IGESAppli_LevelFunction;
        name->Init(2, ++level, asciiOf(body.name));
        writer.AddEntity(name);
        for (int i = first; i <= model->NbEntities(); ++i)
            model->Entity(i)->InitLevel(nullptr, level);
    }
    IGESData_GlobalSection header = model->GlobalSection();
    header.SetAuthorName(asciiOf("Evolute")); // in place of the user's login name
    model->SetGlobalSection(header);
    writer.ComputeModel();
    return writer.Write(path);
}

bool writeStep(const std::vector<CadBody>& bodies, const char* path)
{
    STEPControl_Writer writer;
    const Handle(StepData_StepModel) model = writer.Model();
    for (const CadBody& body : bodies) {
        const int first = model->NbEntities() + 1;
        if (writer.Transfer(solidOf(body.skin), STEPControl_AsIs) != IFSelect_RetDone)
            return false;
        for (int i = first; i <= model->NbEntities(); ++i)
            if (const Handle(Standard_Transient)& entity = model->Value(i);
                entity->IsKind(STANDARD_TYPE(StepShape_ManifoldSolidBrep)) ||
                entity->IsKind(STANDARD_TYPE(StepShape_ShellBasedSurfaceModel)))
                Handle(StepRepr_RepresentationItem)::DownCast(entity)->SetName(asciiOf(body.name));
    }
    return writer.Write(path) == IFSelect_RetDone;
}

} // namespace evolute
