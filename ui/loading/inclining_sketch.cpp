#include "ui/loading/inclining_sketch.h"

#include "core/base/text.h"
#include "core/classroom/section_shapes.h"
#include "core/geometry/polygon.h"
#include "ui/pictures/outline_path.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/plots/canvas.h"

#include <QSlider>

namespace evolute {

namespace {

class IncliningCanvas : public Canvas {
public:
    IncliningCanvas(Document& document, Results& results)
        : Canvas(Text::tr("Drawing")), m_document(document), m_results(results)
    {
    }

    void showShift(int shift)
    {
        m_shift = shift;
        if (!isVisible())
            return;
        const IncliningTest& test = m_document.project().inclining;
        try {
            m_readings = readingsOf(test);
        } catch (const Error& error) {
            return setMessage(sentence(error.message()));
        }
        std::erase_if(m_readings, [shift](const Reading& reading) { return reading.shift != shift; });
        const double breadth = test.tables.breadth.value_or(10);
        m_section = m_results.hull() && test.fromHull
                        ? sternView(m_results.hull()->bare(), m_results.hull()->midships())
                        : trapezoid(breadth, test.tables.depth.value_or(breadth / 2), 1);
        const Eigen::AlignedBox2d box = boundsOf(m_section);
        const double margin = 0.15 * box.sizes().x();
        setFrame(QRectF(toPoint(box.min()), toPoint(box.max()))
                     .adjusted(-margin, -margin / 2, margin, 1.6 * margin));
        setMessage(m_readings.empty() || m_section.empty()
                       ? Text::tr("This row of the shifts has no reading yet.")
                       : QString());
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { showShift(m_shift); }

    void draw(QPainter& painter, Labels& labels) override
    {
        const IncliningTest& test = m_document.project().inclining;
        if (m_readings.empty() || m_shift >= std::ssize(test.shifts))
            return;
        const Units& units = m_document.units();
        const Eigen::AlignedBox2d box = boundsOf(m_section);
        const double heel = std::atan(m_readings.front().tangent);
        const double water = test.draftMidships.value_or(test.draftAft && test.draftForward
                                                             ? (*test.draftAft + *test.draftForward) / 2
                                                             : box.center().y());
        const QTransform heeled =
            QTransform().translate(0, water).rotateRadians(-heel).translate(0, -water) * transform();
        painter.setPen(QPen(color(Ink::HullLine), 1.8));
        painter.setBrush(color(Ink::HullFill));
        QPainterPath section = pathOf(m_section);
        section.closeSubpath();
        painter.drawPath(heeled.map(section));
        painter.fillRect(QRectF(QPointF(0, toScreen({0, water}).y()), QPointF(width(), height())),
                         color(Ink::Water, 0.2));
        labels.write({4, 4},
                     Text::tr("Row %1: moment %2, heel %3")
                         .arg(QString::number(m_shift + 1),
                              units.text(Quantity::Moment, m_readings.front().moment),
                              units.text(Quantity::Angle, heel)),
                     color(Ink::Text), {1, 1});

        // Where a weight stood is not recorded, so its shift is drawn about the centreline.
        if (const IncliningTest::Shift& shift = test.shifts[m_shift]; shift.mass && shift.distance) {
            const double side = 0.06 * box.sizes().x();
            const QRectF weight(*shift.distance / 2 - side / 2, box.max().y(), side, side);
            painter.setPen(QPen(color(Ink::Gravity), 1, Qt::DashLine));
            painter.setBrush(Qt::NoBrush);
            painter.drawPolygon(heeled.map(QPolygonF(weight.translated(-*shift.distance, 0))));
            painter.setPen(Qt::NoPen);
            painter.setBrush(color(Ink::Gravity));
            painter.drawPolygon(heeled.map(QPolygonF(weight)));
            const QLineF way = heeled.map(QLineF(-*shift.distance / 2, weight.bottom() + side / 2,
                                                 *shift.distance / 2, weight.bottom() + side / 2));
            if (way.length() > 9)
                drawArrow(painter, way.p1(), way.p2(), color(Ink::Gravity), 1.6);
            labels.write(way.center(),
                         units.text(Quantity::Mass, shift.mass) + " × " +
                             units.text(Quantity::Length, std::abs(*shift.distance)),
                         color(Ink::Gravity), {0, -1});
        }
        for (std::size_t k = 0; k < m_readings.size(); ++k) {
            const Reading& reading = m_readings[k];
            const double y = 0.7 * box.sizes().x() *
                             ((static_cast<double>(k) + 0.5) / static_cast<double>(m_readings.size()) - 0.5);
            const double length = reading.length.value_or(0.7 * box.sizes().y());
            const double batten = std::max(box.max().y() - length, box.min().y() + 0.15 * box.sizes().y());
            const QPointF mark(y + length * reading.tangent, batten);
            const double half = 0.06 * box.sizes().x() + std::abs(mark.x() - y);
            painter.setPen(QPen(color(Ink::Muted), 1, Qt::DashLine));
            painter.drawLine(heeled.map(QLineF(y, batten + length, y, batten)));
            painter.setPen(QPen(color(Ink::HullLine), 2));
            painter.drawLine(heeled.map(QLineF(y - half, batten, y + half, batten)));
            const Ink ink = reading.used ? Ink::Second : Ink::Muted;
            painter.setPen(QPen(color(ink), 1.4));
            painter.drawLine(heeled.map(QLineF({y, batten + length}, mark)));
            labels.dot(heeled.map(mark), color(ink));
            labels.write(heeled.map(mark),
                         reading.length ? units.text(Quantity::Length, length * reading.tangent)
                                        : units.text(Quantity::Angle, std::atan(reading.tangent)),
                         color(ink), {0, 1});
        }
    }

private:
    Document& m_document;
    Results& m_results;
    int m_shift = 0;
    std::vector<Reading> m_readings;
    Outline m_section;
};

} // namespace

QWidget* incliningSketch(Document& document, Results& results)
{
    auto* canvas = new IncliningCanvas(document, results);
    auto* shifts = new QSlider(Qt::Horizontal);
    shifts->setPageStep(1);
    const auto follow = [=, &document] {
        shifts->setRange(0, std::max(static_cast<int>(document.project().inclining.shifts.size()) - 1, 0));
        canvas->showShift(shifts->value());
    };
    follow();
    QObject::connect(shifts, &QSlider::valueChanged, canvas, follow);
    QObject::connect(&document, &Document::changed, canvas, follow);
    QObject::connect(&results, &Results::hullChanged, canvas, follow);
    shifts->setAccessibleName(Text::tr("Shift"));
    QWidget* whole = stacked(canvas->accessibleName(), {canvas, shifts});
    whole->addActions(canvas->actions());
    return whole;
}

} // namespace evolute
