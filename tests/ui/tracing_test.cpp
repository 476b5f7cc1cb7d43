#include "core/digitizer/results/trace_results.h"
#include "core/digitizer/tracing/border_tracing.h"
#include "core/digitizer/tracing/line_tracing.h"
#include "tests/support.h"
#include "tests/ui/drawn_scans.h"
#include "ui/pictures/image_file.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPdfWriter>

namespace evolute::test {

TEST(Tracing, RecoversACurveFromSkewedDirtyDashedAndInvertedCopies)
{
    for (const double skew : {-3.0, 0.0, 2.0}) {
        SCOPED_TRACE(skew);
        DrawnCurve drawn(skew, 1, skew > 0 ? Qt::DashLine : Qt::SolidLine);
        if (skew == 0)
            drawn.image.invertPixels();
        const auto ink = inkOf(decodeImage(pngOf(drawn.image)));
        EXPECT_LT(
            (snapToCrossing(*ink, drawn.pixel(60, 0.75) + Vec2(3, -2), 8) - drawn.pixel(60, 0.75)).norm(),
            0.5);
        Warnings warnings;
        const Trace trace{
            .points = traceThrough(*ink, {drawn.onCurve(0), drawn.onCurve(36), drawn.onCurve(75)}, warnings)};
        const RightingCurve curve = tracedCurve({.axes = drawn.axes()}, trace, warnings);
        EXPECT_EQ(joined(warnings), "");
        for (const double heel : {30, 40, 70})
            EXPECT_NEAR(curve.area(heel * degree) / DrawnCurve::area(heel), 1, 0.003);
        EXPECT_NEAR(curve.gm(), 0.8 * 2.4, 0.04);
        EXPECT_NEAR(curve.vanishingHeel().value_or(0) / degree, 75, 0.3);
    }
}

TEST(Tracing, PointsOutACornerWhereverItFalls)
{
    for (const int x : {200, 204, 208, 212}) {
        QImage image(700, 500, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Qt::black, 2.5));
        const QPoint top(x, 400 - (x - 50) * 2);
        painter.drawPolyline(QPolygon{{50, 400}, top, top + QPoint(150, 300)});
        painter.end();
        Warnings warnings;
        traceLine(*inkOf(decodeImage(pngOf(image))), {{50, 400}, {x, top.y()}, {x + 150, top.y() + 300}},
                  {.advances = Vec2(1, 0)}, warnings);
        EXPECT_THAT(joined(warnings), HasSubstr("turns sharply")) << x;
    }
}

TEST(Tracing, SaysWhenACurveDoublesBackOrStopsShortOfItsTop)
{
    const Scan scan{.axes = {{{0, 500}, 0, 0}, {{800, 500}, 80, 0}, {{0, 0}, 0, 1}}};
    Warnings warnings;
    EXPECT_THAT(errorOf([&] {
                    tracedCurve(scan, {.points = {{0, 500}, {200, 300}, {400, 200}, {300, 100}}}, warnings);
                }),
                HasSubstr("doubles back at 40°"));
    tracedCurve(scan, {.points = {{0, 500}, {100, 400}, {200, 320}}}, warnings);
    EXPECT_THAT(joined(warnings), HasSubstr("still rises"));
}

TEST(Tracing, AHalfWaterlineKeepsToOneSideAndOneWay)
{
    const auto area = [](const Polyline2& pixels) {
        return tracedFigure({.axes = {{{0, 500}, 0, 0}, {{800, 500}, 8, 0}, {{0, 0}, 0, 5}}},
                            {.kind = Trace::Kind::HalfFigure, .points = pixels})
            .area;
    };
    EXPECT_NEAR(area({{800, 499}, {400, 1000}, {0, 500}}), 40, 1e-9);
    EXPECT_THAT(errorOf([&] {
                    area({{0, 500}, {400, 0}, {800, 595}});
                }),
                HasSubstr("crosses the centreline"));
    EXPECT_THAT(errorOf([&] {
                    area({{0, 500}, {400, 0}, {800, 500}, {400, 250}});
                }),
                HasSubstr("doubles back at x = 8"));
}

TEST(Tracing, AClickOnAThinAxisIsNotDrawnToAHeavyLineBesideIt)
{
    QImage image(200, 200, QImage::Format_RGB888);
    image.fill(Qt::white);
    QPainter(&image).fillRect(50, 0, 1, 150, Qt::gray);
    QPainter(&image).fillRect(50, 150, 150, 1, Qt::gray);
    QPainter(&image).fillRect(54, 141, 146, 3, Qt::black);
    EXPECT_LT((snapToCrossing(*inkOf(image), {50.3, 149.6}, 9) - Vec2(50, 150)).norm(), 0.3);
}

TEST(Tracing, FindsTheMiddleOfAnOutlineAndItsHoleButNoOpenBorder)
{
    const Scan example = exampleScan(ExampleScan::Figure);
    const Calibration calibration(example.axes, false);
    QImage image = decodeImage(example.image);
    Warnings warnings;
    const auto borders = traceBorders(*inkOf(image), calibration.toPixel({180, 40}), warnings);
    ASSERT_EQ(borders.size(), 2);
    EXPECT_THAT(joined(warnings), Not(HasSubstr("faint")));
    const double area =
        planeFigure(calibration.toValues(borders[0]), {calibration.toValues(borders[1])}).area;
    EXPECT_NEAR(area / (220 * 50 + 90 * 110 - pi * 22 * 22), 1, 0.003);

    const Vec2 gap = calibration.toPixel({175, 70});
    QPainter(&image).fillRect(QRectF(gap.x() - 40, gap.y() - 12, 80, 24),
                              image.pixelColor(QPointF(gap.x(), gap.y() + 25).toPoint()));
    traceBorders(*inkOf(image), calibration.toPixel({180, 40}), warnings);
    EXPECT_THAT(joined(warnings), HasSubstr("if they are a grid, its border is open"));

    image.fill(Qt::white);
    QPainter(&image).drawArc(300, 300, 400, 400, 0, 350 * 16);
    EXPECT_THAT(errorOf([&] { traceBorders(*inkOf(image), {500, 500}, warnings); }), HasSubstr("is open"));
}

TEST(ImageFiles, AllShowTheSamePicture)
{
    QImage clear(60, 40, QImage::Format_ARGB32);
    clear.fill(Qt::transparent);
    QPainter(&clear).fillRect(0, 0, 30, 20, Qt::black);
    const QImage plain = decodeImage(pngOf(clear));
    const auto saved = [](const QImage& image, const char* format,
                          QImageIOHandler::Transformation turn = {}) {
        QBuffer file;
        QImageWriter writer(&file, format);
        writer.setTransformation(turn);
        writer.write(image);
        return file.data();
    };
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&pdf);
        writer.setPageLayout({QPageSize(QSize(40, 60)), QPageLayout::Landscape, {}});
        QPainter painter(&writer);
        writer.newPage();
        painter.drawImage(painter.viewport(), plain);
    }
    EXPECT_EQ(pdfPageCount(pdf.data()), 2);
    for (const QByteArray& bytes :
         {pngOf(clear), saved(plain, "bmp"), saved(plain, "jpeg"),
          saved(plain.convertToFormat(QImage::Format_Grayscale16), "png"),
          saved(plain.transformed(QTransform().rotate(-90)), "tiff", QImageIOHandler::TransformationRotate90),
          pdfPageImage(pdf.data(), 2)}) {
        const QImage image = decodeImage(bytes);
        EXPECT_GT(image.width(), image.height());
        EXPECT_LT(qGray(image.pixel(image.width() / 4, image.height() / 4)), 20);
        EXPECT_GT(qGray(image.pixel(image.width() * 3 / 4, image.height() / 4)), 235);
    }
    EXPECT_THAT(errorOf([] { decodeImage("x,y\n1,2\n"); }), HasSubstr("image"));
}

} // namespace evolute::test
