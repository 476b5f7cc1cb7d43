#include "ui/stability/rolling_section.h"

#include "core/base/text.h"
#include "core/classroom/section_shapes.h"
#include "ui/pictures/outline_path.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/text_labels.h"
#include "ui/widgets/theme.h"

#include <QAction>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace evolute {

RollingSection::RollingSection(RollStudy& study) : Canvas(tr("Rolling")), m_study(study)
{
    connect(&study, &RollStudy::changed, this, &RollingSection::follow);
    connect(&study, &RollStudy::timeChanged, this, qOverload<>(&QWidget::update));
}

void RollingSection::follow()
{
    const Subject& subject = m_study.subject();
    setMessage(m_study.outcome() ? QString() : QStringLiteral(" "));
    if (!m_study.outcome() || !subject.vessel())
        return;
    const Particulars& ship = subject.vessel()->particulars;
    const double breadth = ship.breadth.value_or(m_study.outcome()->settings.gyradius / 0.38);
    m_draft = ship.draft.value_or(0.35 * breadth);
    m_outline = {};
    if (subject.stability()) {
        m_outline = pathOf(sternView(subject.stability()->hull(), subject.stability()->hull().midships()));
        m_outline.closeSubpath();
    } else {
        m_outline.addRoundedRect(QRectF(-breadth / 2, 0, breadth, 1.45 * m_draft), 0.2 * m_draft,
                                 0.2 * m_draft);
    }
    const QRectF box = m_outline.controlPointRect().translated(0, -m_draft);
    const double reach = 1.1 * std::hypot(box.width() / 2, std::max(-box.top(), box.bottom()));
    setFrame({-reach, -reach, 2 * reach, 2 * reach});
}

void RollingSection::draw(QPainter& painter, Labels& labels)
{
    const Subject& subject = m_study.subject();
    if (!m_study.outcome())
        return;
    const RollSettings& settings = m_study.outcome()->settings;
    const Roll::State now = m_study.outcome()->roll.at(m_study.time());
    const double slope = settings.waveSlope(now.time);
    double sinkage = m_draft;
    if (const auto& stability = subject.stability();
        stability && stability->curve().covers(now.heel - slope)) {
        const HeeledShip ship = stability->at(now.heel - slope);
        sinkage = -ship.flotation.water.heightOf({stability->hull().midships(), 0, m_draft}) /
                      std::cos(ship.trim()) +
                  m_draft;
    }

    const QTransform sea = QTransform().rotateRadians(-slope) * transform();
    const QTransform ship = QTransform::fromTranslate(0, -m_draft) *
                            QTransform().rotateRadians(slope - now.heel) *
                            QTransform::fromTranslate(0, m_draft - sinkage) * sea;
    const double far = (width() + height()) / scale() + frame().width();
    painter.fillPath(ship.map(m_outline), color(Ink::HullFill));
    painter.setPen(QPen(color(Ink::Water), 1.6));
    painter.setBrush(color(Ink::Water, 0.24));
    painter.drawPolygon(sea.map(QPolygonF(QRectF(-far, -far, 2 * far, far))));
    painter.strokePath(ship.map(m_outline),
                       QPen(color(Ink::HullLine), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setPen(QPen(color(Ink::Muted), 1, Qt::DashDotLine));
    painter.drawLine(ship.map(QLineF(0, 0, 0, m_draft + 0.42 * frame().height())));

    const Units& units = subject.units();
    if (subject.vessel() && subject.vessel()->kg &&
        (subject.stability() || subject.vessel()->particulars.draft)) {
        const QPointF g =
            ship.map(QPointF(subject.stability() ? -subject.stability()->ship().gravityCentre().y() : 0,
                             *subject.vessel()->kg));
        labels.dot(g, color(Ink::Gravity), 5.5);
        labels.write(g, tr("G"), color(Ink::Gravity), {-1, 0});
    }
    if (subject.vessel() && settings.windArm > 0 && now.time <= settings.gustLasts.value_or(INFINITY)) {
        const int way = subject.vessel()->side;
        const QPointF start(way > 0 ? 14 : width() - 14, 0.2 * height());
        for (const int row : {0, 1, 2})
            drawArrow(painter, start + QPointF(0, 16 * row), start + QPointF(56 * way, 16 * row),
                      color(Ink::Muted), 2);
        labels.write(start + QPointF(28 * way, -2), tr("Gust"), color(Ink::Muted), {0, -1});
    }
    painter.setPen(color(Ink::Text));
    const QRectF inside = QRectF(rect()).adjusted(10, 4, -10, -6);
    painter.drawText(
        inside, Qt::AlignRight,
        tr("%1 at %2").arg(units.text(Quantity::Angle, now.heel), units.text(Quantity::Time, now.time)));
    painter.setPen(color(Ink::Muted));
    painter.drawText(inside, Qt::AlignBottom,
                     subject.stability() ? tr("Seen from astern")
                                         : tr("Seen from astern; the outline is only schematic"));
}

QWidget* rollingView(RollStudy& study)
{
    auto* section = new RollingSection(study);
    QAction* play = iconAction("play", Text::tr("Play"), section);
    QToolButton* button = strongButton(play);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QLabel* notes = notesLabel();
    QObject::connect(play, &QAction::triggered, &study, [&study] { study.setPlaying(!study.isPlaying()); });
    QObject::connect(&study, &RollStudy::timeChanged, play, [&study, play] {
        if (const QString text = study.isPlaying() ? Text::tr("Pause") : Text::tr("Play");
            text != play->text()) {
            play->setText(text);
            setThemedIcon(*play, study.isPlaying() ? "pause" : "play");
        }
    });
    QObject::connect(&study, &RollStudy::changed, notes, [&study, notes] {
        showNotes(*notes, study.outcome() ? study.outcome()->warnings : Warnings());
    });
    return stacked(
        section->accessibleName(),
        {inRow({button, plainLabel(Text::tr("Or drag the marker on the plot."), "muted")}), section, notes},
        1);
}

} // namespace evolute
