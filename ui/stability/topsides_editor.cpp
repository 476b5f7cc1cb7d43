#include "ui/stability/topsides_editor.h"

#include "core/hydrostatics/hydrostatics.h"
#include "ui/document/record_table.h"
#include "ui/pictures/outline_path.h"
#include "ui/pictures/ship_drawing.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/canvas.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QSplitter>

namespace evolute {

class TopsidesEditor::Profile : public Canvas {
public:
    explicit Profile(const Subject& subject) : Canvas(TopsidesEditor::tr("Profile")), m_subject(subject) {}

    void follow()
    {
        setMessage(m_subject.stability() ? QString() : m_subject.problem());
        if (!m_subject.stability())
            return;
        m_side = sideViewOf(m_subject.stability()->hull());
        setFrame(profileFrame(m_side, m_subject.project().topsides));
    }

protected:
    void draw(QPainter& painter, Labels& labels) override
    {
        if (!m_subject.stability() || m_side.strips.empty())
            return;
        const Topsides& topsides = m_subject.project().topsides;
        const Waterplane& water = m_subject.stability()->ship().upright().flotation.water;
        drawProfile(painter, transform(), m_side, topsides.skyline);
        drawSea(painter, transform(), rect(), water);
        QPolygonF edge;
        for (const Vec3& point : m_subject.stability()->hull().deckEdge())
            if (point.y() >= 0)
                edge << toScreen({point.x(), point.z()});
        painter.setPen(QPen(color(Ink::Third), 1.6, Qt::DashLine));
        painter.drawPolyline(edge);
        const Windage wind = windageOf(m_side, topsides.skyline, water);
        labels.dot(toScreen(toPoint(wind.centre)), color(Ink::First));
        for (std::size_t i = 0; i < topsides.openings.size(); ++i) {
            const Vec3& point = topsides.openings[i].point;
            drawOpening(painter, toScreen({point.x(), point.z()}), water.heightOf(point) <= 0);
            labels.write(toScreen({point.x(), point.z()}), QString::number(i + 1), color(Ink::Second));
        }
        labels.write(
            toScreen(toPoint(wind.centre)),
            TopsidesEditor::tr("Windage area %1").arg(m_subject.units().text(Quantity::Area, wind.area)),
            color(Ink::First), {1, 1});
    }

    QStringList readOut(const QPointF& world) const override
    {
        return {TopsidesEditor::tr("x %1, z %2")
                    .arg(m_subject.units().text(Quantity::Length, world.x()),
                         m_subject.units().text(Quantity::Length, world.y()))};
    }

private:
    const Subject& m_subject;
    SideView m_side;
};

TopsidesEditor::TopsidesEditor(Subject& subject) : m_subject(subject), m_profile(new Profile(subject))
{
    using enum Quantity;
    setAccessibleName(tr("Openings and windage"));
    const Column x{"x", tr("x"), Length, tr("Forward of x = 0")};
    const Column z{"z", tr("z"), Length, tr("The height above the baseline")};
    // A new row starts at the deck, where it can be seen.
    const auto deck = [&subject] {
        const Hull* hull = subject.stability() ? &subject.stability()->hull() : nullptr;
        return hull ? Vec3(hull->midships(), 0, hull->bounds().max().z()) : Vec3::Zero();
    };
    RecordsOf openings(
        [](auto& project) -> auto& { return project.topsides.openings; },
        [deck](const Project&) {
            return Opening{{}, deck()};
        });
    openings.add({"name", tr("Opening"), {}, tr("An opening through which water could enter the hull")},
                 &Opening::name);
    openings.add(
        x, [](auto& opening) -> auto& { return opening.point.x(); });
    openings.add(
        {"y", tr("y"), Length, tr("To port of the centreline")},
        [](auto& opening) -> auto& { return opening.point.y(); });
    openings.add(
        z, [](auto& opening) -> auto& { return opening.point.z(); });
    openings.add(
        {"both", tr("Both\nsides"), {}, tr("There is a second opening at the same place on the other side")},
        &Opening::bothSides);
    openings.add({.key = "kind",
                  .title = tr("Kind"),
                  .meaning = tr("Only an unprotected opening sets the downflooding angle"),
                  .names = openingKindTitles()},
                 &Opening::kind);
    openings.addShown({"angle", tr("Immersion angle"), Angle,
                       tr("The smallest heel, to either side, at which the opening is immersed")},
                      [this](int row) { return row < std::ssize(m_angles) ? m_angles[row] : Value(); });
    m_openings = new RecordTable(subject.document(), tr("Openings"), openings);

    RecordsOf skyline(
        [](auto& project) -> auto& { return project.topsides.skyline; },
        [deck](const Project& project) {
            return project.topsides.skyline.empty() ? Vec2(deck().x(), deck().z())
                                                    : project.topsides.skyline.back();
        });
    skyline.add(
        {"x", tr("Windage profile x"), Length, x.meaning}, [](auto& point) -> auto& { return point.x(); });
    skyline.add(
        z, [](auto& point) -> auto& { return point.y(); });
    m_skyline = new RecordTable(subject.document(), tr("Windage profile"), skyline);

    RecordsOf deckLine(
        [](auto& project) -> auto& { return project.hull.deckLine; },
        [deck](const Project& project) {
            return project.hull.deckLine.empty() ? Vec2(deck().x(), deck().z())
                                                 : project.hull.deckLine.back();
        });
    deckLine.add(
        {"x", tr("Deck edge x"), Length, x.meaning}, [](auto& point) -> auto& { return point.x(); });
    deckLine.add(
        {"z", z.title, Length,
         tr("Height of the deck at side. It is straight between the points, and level beyond them")},
        [](auto& point) -> auto& { return point.y(); });
    auto* marked = new RecordTable(subject.document(), tr("Deck edge"), deckLine);

    QLabel* help =
        wrappedLabel(tr("Everything below the windage profile counts as windage, and gives no buoyancy. The "
                        "dashed line is the deck edge; mark it if the hull includes a deckhouse."),
                     "muted");
    help->setMargin(4);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(
        split(Qt::Vertical,
              {{m_profile, 5}, {m_openings, 4}, {split(Qt::Horizontal, {{m_skyline, 1}, {marked, 1}}), 4}}),
        1);
    rows->addWidget(help);
    addActions(m_profile->actions());
    connect(&subject, &Subject::changed, this, &TopsidesEditor::follow);
}

void TopsidesEditor::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void TopsidesEditor::follow()
{
    if (!isVisible())
        return;
    m_profile->follow();
    m_angles.clear();
    std::map<int, QString> problems;
    for (const Opening& opening :
         m_subject.stability() ? m_subject.project().topsides.openings : std::vector<Opening>())
        if (m_angles.emplace_back(immersionAngle(*m_subject.stability(), opening)) == 0)
            problems[static_cast<int>(m_angles.size()) - 1] =
                tr("it is under water when the ship is upright");
    m_openings->model().setProblems(problems);
}

} // namespace evolute
