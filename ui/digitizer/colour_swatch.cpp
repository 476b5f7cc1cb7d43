#include "ui/digitizer/colour_swatch.h"

#include "ui/widgets/buttons.h"
#include "ui/widgets/theme.h"

#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace evolute {
namespace {

QIcon swatchIcon(const ScanEditor& editor, const std::optional<InkColour>& ink)
{
    QPixmap swatch(32, 32);
    swatch.fill(Qt::transparent);
    QPainter painter(&swatch);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(color(Ink::Muted), 2));
    if (ink && editor.picture()) {
        const Eigen::Vector3f seen = editor.picture()->ink->appearanceOf(*ink).cast<float>();
        painter.setBrush(QColor::fromRgbF(seen.x(), seen.y(), seen.z()));
    }
    painter.drawRoundedRect(QRectF(2, 2, 28, 28), 6, 6);
    return swatch;
}

} // namespace

QToolButton* colourSwatch(ScanEditor& editor)
{
    auto* menu = new QMenu;
    QToolButton* button = menuButton(Text::tr("Colour"), menu);
    menu->setParent(button, menu->windowFlags());
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setToolTip(
        Text::tr("The colour of the line that is followed. Choose one if the trace takes the wrong line"));
    QObject::connect(menu, &QMenu::aboutToShow, &editor, [&editor, menu] {
        menu->clear();
        const auto add = [&](const QString& text, const std::optional<InkColour>& ink) {
            QAction* action = menu->addAction(text, &editor, [&editor, ink] { editor.setColour(ink); });
            action->setCheckable(true);
            action->setChecked(ink == editor.chosenColour());
            if (ink)
                action->setIcon(swatchIcon(editor, ink));
        };
        add(Text::tr("The colour of the line that is clicked"), std::nullopt);
        int number = 0;
        for (const InkColour& ink :
             editor.picture() ? editor.picture()->ink->colours() : std::vector<InkColour>())
            add(Text::tr("Colour %1").arg(++number), ink);
    });
    QObject::connect(&editor, &ScanEditor::changed, button,
                     [&editor, button] { button->setIcon(swatchIcon(editor, editor.colour())); });
    return button;
}

} // namespace evolute
