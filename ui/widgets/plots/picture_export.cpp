#include "ui/widgets/plots/picture_export.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QPdfWriter>
#include <QScreen>
#include <QSvgGenerator>

namespace evolute {
namespace {

QImage pictureImage(const QSize& size, const PaintPicture& paint)
{
    constexpr int sharpness = 2;
    QImage image(size * sharpness, QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    QPainter painter(&image);
    paint(painter);
    return image;
}

} // namespace

void savePicture(const QString& path, const QSize& size, const PaintPicture& paint)
{
    // At the screen's resolution, text takes the room that was measured for it there.
    const int resolution = qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch());
    const QString format = extensionOf(path);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(resolution);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        svg.setTitle("Evolute");
        svg.setDescription({});
        QPainter painter(&svg);
        paint(painter);
    } else if (format == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(resolution);
        pdf.setPageSize(QPageSize(QSizeF(size) / resolution, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        QPainter painter(&pdf);
        paint(painter);
    } else if (format == "png") {
        pictureImage(size, paint).save(&buffer, "PNG");
    } else {
        throw Error(Text::tr("%1: a picture's name must end in .png, .svg or .pdf").arg(path));
    }
    writeFile(path, buffer.data());
}

QStringList pictureFilters()
{
    return {Text::tr("PNG image (*.png)"), Text::tr("SVG drawing (*.svg)"), Text::tr("PDF document (*.pdf)")};
}

void addPictureActions(QWidget& widget, const PaintPicture& paint)
{
    widget.setContextMenuPolicy(Qt::ActionsContextMenu);
    addLocalAction(widget, Text::tr("Copy picture"), QKeySequence::Copy, [&widget, paint] {
        QApplication::clipboard()->setImage(pictureImage(widget.size(), paint));
    });
    addLocalAction(widget, Text::tr("Save picture as…"), {}, [&widget, paint] {
        saveAs(widget, Text::tr("Save picture"), widget.accessibleName(), pictureFilters(),
               [&](const QString& path) { savePicture(path, widget.size(), paint); });
    });
}

} // namespace evolute
