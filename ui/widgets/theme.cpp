#include "ui/widgets/theme.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QStyle>
#include <QSvgRenderer>
#include <QToolTip>

#include <array>

namespace evolute {
namespace {

bool darkTheme = false;
thread_local bool onPaper = false;

struct InkColors {
    const char* name; ///< In the style sheet.
    QRgb light;
    QRgb dark;
};

constexpr std::array<InkColors, 22> inkColors{{
    {"@window", 0xf1f3f6, 0x171b21},   {"@paper", 0xffffff, 0x20262e},    {"@text", 0x1c2530, 0xe4e9ef},
    {"@muted", 0x5d6a79, 0x9aa7b6},    {"@border", 0xd3d9e0, 0x39434f},   {"@grid", 0xe8ecf0, 0x2d353f},
    {"@accent", 0x1565a8, 0x5fb0f0},   {"@error", 0xc0271c, 0xff8a7d},    {"@warning", 0x8f5d00, 0xf0c060},
    {"@hullFill", 0xf3ede0, 0x3b4049}, {"@hullLine", 0x2b3744, 0xc9d2dc}, {"@water", 0x56b4e9, 0x3f93c6},
    {"@gravity", 0xd55e00, 0xff8c42},  {"@buoyancy", 0x0062a8, 0x6cb8ff}, {"@metacentre", 0x008a64, 0x35d0a0},
    {"@lever", 0xa63d82, 0xf08fcb},    {"@area", 0xb97d00, 0xe8c547},     {"@good", 0x00795a, 0x4fd6a8},
    {"@first", 0xb87400, 0xf0b432},    {"@second", 0x7150c8, 0xb49cff},   {"@third", 0xc2457f, 0xf591bd},
    {"@fourth", 0x1f8aa3, 0x63d3e8},
}};

QPalette themePalette()
{
    QPalette palette(color(Ink::Paper), color(Ink::Window));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, color(Ink::Text));
        palette.setColor(QPalette::Disabled, role, color(Ink::Muted, 0.6));
    }
    palette.setColor(QPalette::Base, color(Ink::Paper));
    palette.setColor(QPalette::ToolTipBase, color(Ink::Paper));
    palette.setColor(QPalette::AlternateBase, darkTheme ? color(Ink::Paper).lighter(112) : QColor(0xf8f9fb));
    palette.setColor(QPalette::Highlight, color(Ink::Accent));
    palette.setColor(QPalette::HighlightedText, color(Ink::Paper));
    palette.setColor(QPalette::Link, color(Ink::Accent));
    palette.setColor(QPalette::PlaceholderText, color(Ink::Muted, 0.8));
    return palette;
}

QString resourceText(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

QColor color(Ink ink, double opacity)
{
    const InkColors& colors = inkColors[static_cast<std::size_t>(ink)];
    QColor result(isDarkTheme() ? colors.dark : colors.light);
    result.setAlphaF(static_cast<float>(opacity));
    return result;
}

void applyTheme(bool dark)
{
    darkTheme = dark;
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle("Fusion");
    QApplication::setPalette(themePalette());
    QToolTip::setPalette(themePalette());
    QString sheet = resourceText(":/style.qss");
    sheet.replace("@tick", dark ? ":/icons/tick-dark.svg" : ":/icons/tick-light.svg");
    sheet.replace("@selection",
                  dark ? "#30495e" : "#deeaf3"); // opaque, since a selected row is painted twice
    for (std::size_t i = 0; i < inkColors.size(); ++i)
        sheet.replace(inkColors[i].name, color(static_cast<Ink>(i)).name());
    qApp->setStyleSheet(sheet);
    for (const QWidget* window : QApplication::topLevelWidgets())
        for (QAction* action : window->findChildren<QAction*>())
            if (const QString icon = action->property("themedIcon").toString(); !icon.isEmpty())
                setThemedIcon(*action, icon);
}

bool isDarkTheme()
{
    return darkTheme && !onPaper;
}

PaperColors::PaperColors() : m_before(std::exchange(onPaper, true)) {}

PaperColors::~PaperColors()
{
    onPaper = m_before;
}

QIcon themedIcon(const QString& name)
{
    // Every widget asks again each time that it is given a parent.
    QPixmap pixmap;
    QIcon icon;
    for (const auto state : {QIcon::Off, QIcon::On}) {
        const QString ink = color(state == QIcon::On ? Ink::Accent : Ink::Muted).name();
        if (!QPixmapCache::find(name + ink, &pixmap)) {
            QSvgRenderer renderer(
                resourceText(":/icons/" + name + ".svg").replace("currentColor", ink).toUtf8());
            pixmap = QPixmap(112, 112);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            renderer.render(&painter);
            painter.end();
            QPixmapCache::insert(name + ink, pixmap);
        }
        icon.addPixmap(pixmap, QIcon::Normal, state);
    }
    return icon;
}

QFont scaledFont(QFont font, double factor, bool bold)
{
    if (font.pixelSize() > 0)
        font.setPixelSize(qRound(font.pixelSize() * factor));
    else
        font.setPointSizeF(font.pointSizeF() * factor);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    return font;
}

QAction* iconAction(const QString& icon, const QString& text, QObject* parent)
{
    auto* action = new QAction(text, parent);
    action->setIconVisibleInMenu(false);
    setThemedIcon(*action, icon);
    return action;
}

void setThemedIcon(QAction& action, const QString& icon)
{
    action.setProperty("themedIcon", icon);
    action.setIcon(themedIcon(icon));
}

double emphasisOf(const QFont& font)
{
    return std::max(font.pointSizeF() / QApplication::font().pointSizeF(), 1.0);
}

} // namespace evolute
