#pragma once

#include <QColor>
#include <QIcon>

class QAction;

namespace evolute {

/// What a colour is for. Each thing keeps its colour on every page, in either theme.
enum class Ink {
    Window,
    Paper, ///< Behind drawings, plots and tables.
    Text,
    Muted,
    Border,
    Grid,
    Accent,
    Error,
    Warning,
    HullFill,
    HullLine,
    Water,
    Gravity,
    Buoyancy,
    Metacentre,
    Lever, ///< GZ
    Area,
    Good,
    // For things that have no colour of their own, and must only differ.
    First,
    Second,
    Third,
    Fourth,
};

/// From Okabe and Ito's palette, whose hues stay apart for the colour-blind.
QColor color(Ink ink, double opacity = 1);

/// Restyles the whole application. Widgets hear of it by QEvent::PaletteChange.
void applyTheme(bool dark);
bool isDarkTheme();

/// While one exists, its thread draws in the light theme's colours, whichever theme the window has.
class PaperColors {
public:
    PaperColors();
    ~PaperColors();
    Q_DISABLE_COPY_MOVE(PaperColors)

private:
    bool m_before;
};

/// A line icon from the resources, in the present theme's colours.
QIcon themedIcon(const QString& name);

/// An action whose icon follows the theme.
QAction* iconAction(const QString& icon, const QString& text, QObject* parent);
void setThemedIcon(QAction& action, const QString& icon);

/// How much larger than usual a font is, and so how much heavier the lines beside it should be; at least 1.
double emphasisOf(const QFont& font);

/// `font` at another size and weight.
QFont scaledFont(QFont font, double factor, bool bold = false);

} // namespace evolute
