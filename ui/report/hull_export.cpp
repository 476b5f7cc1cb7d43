#include "ui/report/hull_export.h"

#include "core/io/files.h"
#include "core/numerics/steps.h"
#include "core/project/file/export.h"
#include "ui/pictures/lines_canvas.h"
#include "ui/widgets/plots/picture_export.h"

#include <QGuiApplication>
#include <QScreen>

namespace evolute {
namespace {

/// On A3, at the largest usual scale that fits.
void saveLinesPlan(const Project& project, const QString& path)
{
    const Hull hull(project.hull, project.perpendiculars);
    const LinesSheet sheet = linesSheet(project, hull);
    const double millimetre = qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch()) / 25.4;
    const QRectF page(0, 0, 420 * millimetre, 297 * millimetre);
    const double ratio = usualScale(std::max(sheet.frame.sizes().x() / 0.39, sheet.frame.sizes().y() / 0.24));
    const double scale = 1000 * millimetre / ratio;
    savePicture(path, page.size().toSize(), [&](QPainter& painter) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(page, Qt::white);
        QFont font = painter.font();
        font.setPointSizeF(8);
        painter.setFont(font);
        paintLines(painter, sheet,
                   QTransform::fromTranslate(page.center().x(), page.center().y() - 8 * millimetre)
                       .scale(scale, -scale)
                       .translate(-sheet.frame.center().x(), -sheet.frame.center().y()),
                   true);
        painter.setFont(scaledFont(font, 1.35));
        const QString title = drawingTitle(project, hull, project.displayUnits());
        painter.drawText(page.adjusted(15 * millimetre, 0, -15 * millimetre, -12 * millimetre),
                         Qt::AlignLeft | Qt::AlignBottom | Qt::TextWordWrap,
                         Text::tr("%1. Scale 1:%2 on A3.").arg(title, figure(ratio)));
    });
}

} // namespace

bool isPaintedFormat(const QString& path)
{
    return extensionOf(path) == "svg" || extensionOf(path) == "pdf";
}

void exportHull(const Project& project, const QString& path, Warnings& warnings)
{
    if (isPaintedFormat(path))
        saveLinesPlan(project, path);
    else
        writeFile(path, withPlace(path, [&] { return exportedBytes(project, extensionOf(path), warnings); }));
}

} // namespace evolute
