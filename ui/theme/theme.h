#pragma once

#include <QColor>
#include <QIcon>

class QWidget;

namespace servodesk::ui {

enum class Theme { Light, Dark };

/// Sets the application's palette, font and style sheet. Widgets that paint themselves read colors()
/// when they paint; they are repainted on a change.
void applyTheme(Theme theme);
Theme currentTheme();

struct Colors {
    QColor window;   ///< behind the cards
    QColor surface;  ///< cards, fields, plots
    QColor border;
    QColor grid;
    QColor text;
    QColor muted;
    QColor accent;
    QColor good;
    QColor warning;
    QColor danger;
    QColor onAccent;  ///< on Primary and Danger buttons
};
const Colors& colors();
/// Distinct and readable on `surface`, for any index.
QColor traceColor(int index);
/// A wash of `color` over `surface`, to put behind text.
QColor tint(const QColor& color);

/// resources/icons/NAME.svg, drawn in the theme's text colour at any pixel ratio.
QIcon icon(const QString& name);
/// The same in another of the theme's colours: `icon("warning", &Colors::warning)`.
QIcon icon(const QString& name, QColor Colors::* color);

/// Gives a widget one of the style sheet's looks; it may be changed later.
enum class Look {
    Plain,
    Card,     ///< QFrame: a rounded surface with a border
    Title,    ///< QLabel: a page's name
    Heading,  ///< QLabel: a card's name
    Muted,    ///< QLabel: units and hints
    Readout,  ///< QLabel: a large live number
    Good,     ///< QLabel: coloured text
    Warning,  ///< QLabel: coloured text. QFrame: a tinted banner
    Error,    ///< likewise. QLineEdit: a refused entry
    Note,     ///< likewise, in the accent colour
    Edited,   ///< QLineEdit: typed but not yet sent
    Primary,  ///< QPushButton: the accent colour
    Danger,   ///< QPushButton: red
};
/// Primary and Danger also recolour the icon() that the button has by then.
void setLook(QWidget* widget, Look look);

/// The one unit of spacing, in device-independent pixels.
constexpr int kGap = 8;

}  // namespace servodesk::ui
