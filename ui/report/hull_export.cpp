#include "ui/report/hull_export.h"

#include "core/io/files.h"
#include "core/project/file/export.h"
#include "core/project/file/issued_lines.h"
#include "ui/pictures/lines_canvas.h"
#include "ui/widgets/plots/picture_export.h"

#include <QGuiApplication>
#include <QScreen>

namespace evolute {
namespace {

void saveLinesPlan(const Project& project, const QString& path)
{
    const IssuedLines issued = issuedLines(project, Hull(project.hull, project.perpendiculars));
    const double millimetre = qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch()) / 25.4;
    const double scale = 1000 * millimetre / issued.ratio;
    const Eigen::AlignedBox2d& paper = issued.sheet.frame;
    const QRectF page(0, 0, scale * paper.sizes().x(), scale * paper.sizes().y());
    savePicture(path, page.size().toSize(), [&](QPainter& painter) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(page, Qt::white);
        paintLines(painter, issued.sheet,
                   QTransform::fromScale(scale, -scale).translate(-paper.min().x(), -paper.max().y()), true);
    });
}

} // namespace

bool isPaintedFormat(const QString& path)
{
    return extensionOf(path) == "svg" || extensionOf(path) == "pdf";
}

void exportHull(const Project& project, const QString& path, Warnings& warnings,
                const std::optional<Waterplane>& water)
{
    if (isPaintedFormat(path))
        saveLinesPlan(project, path);
    else
        writeFile(path, withPlace(path, [&] {
                      return exportedBytes(project, extensionOf(path), warnings, water);
                  }));
}

} // namespace evolute
