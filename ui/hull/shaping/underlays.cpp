#include "ui/hull/shaping/underlays.h"

#include "core/digitizer/underlay.h"
#include "ui/pictures/image_file.h"
#include "ui/widgets/fields/form_dialog.h"
#include "ui/widgets/fields/number_field.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPainter>

namespace evolute {

namespace {

/// The index of the scan that lies behind a view, and how; −1 if none does.
std::pair<int, Underlay> underlayOf(const std::vector<Scan>& scans, Underlay::View view)
{
    for (int i = 0; i < std::ssize(scans); ++i)
        if (const auto found = std::ranges::find(scans[i].underlays, view, &Underlay::view);
            found != scans[i].underlays.end())
            return {i, *found};
    return {-1, {view}};
}

/// The scan's ink in one colour on a clear ground, so that it suits either theme.
QImage inkOf(const QImage& whole, const QTransform& placing, const QRect& room, QRgb ink)
{
    QImage drawn(room.size(), QImage::Format_ARGB32_Premultiplied);
    drawn.fill(Qt::white);
    {
        // Thin lines would drop out of a large scan that is only sampled.
        const double scale = std::min(
            1.0, 1.5 * placing.map(QLineF(whole.rect().topLeft(), whole.rect().topRight())).length() /
                     whole.width());
        const QImage small = scale < 1 ? whole.scaled((whole.size() * scale).expandedTo({1, 1}),
                                                      Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                       : whole;
        QPainter painter(&drawn);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setTransform(placing * QTransform::fromTranslate(-room.x(), -room.y()));
        painter.drawImage(QRectF(-0.5, -0.5, whole.width(), whole.height()), small);
    }
    for (int y = 0; y < drawn.height(); ++y) {
        auto* line = reinterpret_cast<QRgb*>(drawn.scanLine(y));
        for (int x = 0; x < drawn.width(); ++x)
            line[x] = qPremultiply(qRgba(qRed(ink), qGreen(ink), qBlue(ink),
                                         std::clamp(3 * (235 - qGray(line[x])) / 2, 0, 190)));
    }
    return drawn;
}

} // namespace

void UnderlayPainter::paint(QPainter& painter, const std::vector<Scan>& scans, Underlay::View view,
                            const QTransform& toPixels, const QRect& room)
{
    const auto [index, underlay] = underlayOf(scans, view);
    if (index < 0 || room.isEmpty()) {
        m_layers.erase(view);
        return;
    }
    const Scan& scan = scans[index];
    Layer& layer = m_layers[view];
    try {
        if (!layer.file.isSharedWith(scan.image) || layer.turns != scan.turns)
            layer = {scan.image, scan.turns, imageOf(scan)};
        const Polyline2 corners{{0, 0},
                                {layer.whole.width(), 0},
                                {layer.whole.width(), layer.whole.height()},
                                {0, layer.whole.height()}};
        const Polyline2 places = underlayPlaces(scan, underlay, corners);
        QPolygonF from;
        QPolygonF to;
        for (std::size_t k = 0; k < corners.size(); ++k) {
            from << QPointF(corners[k].x(), corners[k].y());
            to << toPixels.map(QPointF(places[k].x(), places[k].y()));
        }
        QTransform placing;
        if (!QTransform::quadToQuad(from, to, placing))
            return;
        if (const QRgb ink = color(Ink::Third).rgb();
            placing != layer.placing || room != layer.room || ink != layer.ink)
            layer = {layer.file,
                     layer.turns,
                     layer.whole,
                     placing,
                     room,
                     ink,
                     inkOf(layer.whole, placing, room, ink)};
        painter.drawImage(room.topLeft(), layer.drawn);
    } catch (const Error& error) {
        painter.setPen(color(Ink::Warning));
        painter.drawText(room.adjusted(6, 4, -6, -4), Qt::TextWordWrap,
                         Text::tr("The scan “%1” cannot be shown: %2.").arg(scan.name, error.message()));
    }
}

void askForUnderlay(QWidget& parent, Document& document)
{
    const std::vector<Scan>& scans = document.project().scans;
    FormDialog dialog(parent, Text::tr("Scan behind a view"),
                      scans.empty()
                          ? Text::tr("The project has no scan. Open a lines plan on the Digitizer page and "
                                     "calibrate it first.")
                          : Text::tr("Lays a calibrated scan from the Digitizer behind a view. One sheet can "
                                     "serve all three views, each with its own origin."));
    auto* view = new QComboBox;
    view->addItems({Text::tr("Body plan"), Text::tr("Profile"), Text::tr("Half-breadth plan")});
    dialog.addRow(Text::tr("View"), view);
    auto* scan = new QComboBox;
    scan->addItem(Text::tr("None"));
    for (const Scan& one : scans)
        scan->addItem(one.name);
    dialog.addRow(Text::tr("Scan"), scan);
    const QString meaning =
        Text::tr("Where the zero of this view lies on the axes of the scan's calibration");
    NumberField& x = dialog.addField({"origin_x", Text::tr("Origin, horizontal"), Quantity::Length, meaning},
                                     0, document.units());
    NumberField& y = dialog.addField({"origin_y", Text::tr("Origin, vertical"), Quantity::Length, meaning}, 0,
                                     document.units());
    auto* mirrored = new QCheckBox(Text::tr("Mirror left and right"));
    auto* inverted = new QCheckBox(Text::tr("Mirror top and bottom"));
    dialog.add(mirrored);
    dialog.add(inverted);

    // Each view keeps what was chosen for it while another is looked at.
    std::array<std::pair<int, Underlay>, 3> chosen;
    for (int k = 0; k < std::ssize(chosen); ++k)
        chosen[k] = underlayOf(scans, static_cast<Underlay::View>(k));
    int shown = 0;
    const auto keep = [&] {
        chosen[shown] = {scan->currentIndex() - 1,
                         {static_cast<Underlay::View>(shown),
                          {x.value().value_or(0), y.value().value_or(0)},
                          mirrored->isChecked(),
                          inverted->isChecked()}};
    };
    const auto show = [&] {
        shown = view->currentIndex();
        const Underlay& underlay = chosen[shown].second;
        scan->setCurrentIndex(chosen[shown].first + 1);
        x.setValue(underlay.origin.x(), document.units());
        y.setValue(underlay.origin.y(), document.units());
        mirrored->setChecked(underlay.isMirrored);
        inverted->setChecked(underlay.isInverted);
    };
    show();
    QObject::connect(view, &QComboBox::currentIndexChanged, &dialog, [&] {
        keep();
        show();
    });
    dialog.run([&] {
        keep();
        document.edit(dialog.windowTitle(), [&](Project& project) {
            for (Scan& one : project.scans)
                one.underlays.clear();
            for (const std::pair<int, Underlay>& choice : chosen) {
                if (choice.first < 0)
                    continue;
                Scan& one = project.scans[choice.first];
                withPlace(one.name, [&] { underlayPlaces(one, choice.second, {}); });
                one.underlays.push_back(choice.second);
            }
        });
    });
}

} // namespace evolute
