#include "ui/digitizer/page_chooser.h"

#include "core/base/text.h"
#include "ui/document/worker.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/theme.h"

#include <QListWidget>
#include <QPainter>

namespace evolute {
namespace {

constexpr int thumbnailSize = 150;

/// In the middle of a square, so that the pages stand in rows whichever way up they are.
QIcon thumbnailIcon(const QImage& page)
{
    QPixmap square(thumbnailSize + 2, thumbnailSize + 2);
    square.fill(Qt::transparent);
    QPainter painter(&square);
    const QRect place(QPoint(square.width() - page.width(), square.height() - page.height()) / 2,
                      page.size());
    painter.drawImage(place, page);
    painter.setPen(color(Ink::Border));
    painter.drawRect(page.isNull() ? square.rect().adjusted(20, 0, -21, -1) : place.adjusted(-1, -1, 0, 0));
    QIcon icon(square);
    icon.addPixmap(square, QIcon::Selected);
    return icon;
}

} // namespace

std::optional<int> askForPage(QWidget& parent, const QString& name, const QByteArray& bytes, int pages,
                              int suggested)
{
    FormDialog dialog(parent, Text::tr("Choose a page"),
                      Text::tr("%1 has %2 pages.").arg(name, QString::number(pages)));
    auto* list = new QListWidget;
    list->setAccessibleName(Text::tr("Page"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setIconSize({thumbnailSize + 2, thumbnailSize + 2});
    list->setSpacing(6);
    list->setFixedSize(std::clamp(pages, 2, 4) * (thumbnailSize + 22) + 30,
                       (pages > 4 ? 2 : 1) * (thumbnailSize + 50) + 14);
    const QIcon blank = thumbnailIcon({});
    for (int page = 1; page <= pages; ++page)
        list->addItem(new QListWidgetItem(blank, QString::number(page)));
    list->setCurrentRow(std::min(suggested, pages) - 1);
    dialog.add(list);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &FormDialog::accept);

    Worker drawer(Text::tr("Drawing the pages"), nullptr); // it stops before the list goes
    drawer.request(
        [bytes, list, pages](const Cancellation& cancellation) {
            int row = 0;
            forEachThumbnail(bytes, thumbnailSize, [&](const QImage& image) {
                cancellation.checkpoint(static_cast<double>(row) / pages);
                QMetaObject::invokeMethod(
                    list, [list, row, image] { list->item(row)->setIcon(thumbnailIcon(image)); });
                return ++row < pages;
            });
            return true;
        },
        [](bool) {}, [](const QString&) {}); // a page that cannot be drawn says so when it is chosen
    return dialog.run([] {}) ? std::optional(list->currentRow() + 1) : std::nullopt;
}

} // namespace evolute
