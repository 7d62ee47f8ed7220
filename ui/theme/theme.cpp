#include "ui/theme/theme.h"

#include <array>
#include <map>
#include <ranges>

#include <QAbstractButton>
#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QStyle>

#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

Theme activeTheme = Theme::Light;

constexpr Colors kLightColors{.window = {0xF3, 0xF5, 0xF8},
                              .surface = {0xFF, 0xFF, 0xFF},
                              .border = {0xDD, 0xE2, 0xE9},
                              .grid = {0xE9, 0xED, 0xF2},
                              .text = {0x1B, 0x23, 0x30},
                              .muted = {0x5D, 0x69, 0x7A},
                              .accent = {0x25, 0x63, 0xEB},
                              .good = {0x15, 0x80, 0x3D},
                              .warning = {0xB4, 0x62, 0x00},
                              .danger = {0xD1, 0x24, 0x2F},
                              .onAccent = {0xFF, 0xFF, 0xFF}};

constexpr Colors kDarkColors{.window = {0x15, 0x18, 0x1E},
                             .surface = {0x1E, 0x23, 0x2B},
                             .border = {0x31, 0x38, 0x44},
                             .grid = {0x2A, 0x30, 0x3A},
                             .text = {0xE4, 0xE8, 0xEE},
                             .muted = {0x9A, 0xA5, 0xB5},
                             .accent = {0x62, 0x9C, 0xFF},
                             .good = {0x45, 0xC4, 0x78},
                             .warning = {0xF0, 0xB0, 0x3C},
                             .danger = {0xFF, 0x70, 0x70},
                             .onAccent = {0xFF, 0xFF, 0xFF}};

constexpr std::array<QRgb, 11> kLightTraces{0x2563EB, 0xE0620D, 0x15924B, 0xC0269E, 0x0891B2, 0xA07A00,
                                            0x7C3AED, 0xD1242F, 0x5F8A0B, 0x8A5A3C, 0x52607A};
constexpr std::array<QRgb, 11> kDarkTraces{0x629CFF, 0xFF9A4D, 0x45C478, 0xF07AD6, 0x3CCFE6, 0xEBCB4A,
                                           0xB195FF, 0xFF7070, 0xA9D64B, 0xD1A585, 0xAAB6CC};

using Shades = std::map<QString, QColor>;

Shades shadesOf(const Colors& base) {
    const auto onSurface = [&base](const QColor& color, float share) {
        return blend(base.surface, color, share);
    };
    // Filled buttons carry white text, so they keep the deeper colours in both themes.
    return {{"window", base.window},
            {"surface", base.surface},
            {"border", base.border},
            {"grid", base.grid},
            {"text", base.text},
            {"muted", base.muted},
            {"faint", onSurface(base.muted, 0.62F)},
            {"outline", onSurface(base.muted, 0.36F)},
            {"pressed", onSurface(base.muted, 0.22F)},
            {"hover", onSurface(base.muted, 0.13F)},
            {"stripe", onSurface(base.muted, 0.04F)},
            {"selection", onSurface(base.accent, 0.18F)},
            {"good", base.good},
            {"goodTint", tint(base.good)},
            {"accent", base.accent},
            {"accentTint", tint(base.accent)},
            {"accentEdge", onSurface(base.accent, 0.4F)},
            {"accentFill", kLightColors.accent},
            {"accentHover", kLightColors.accent.darker(115)},
            {"warning", base.warning},
            {"warningTint", tint(base.warning)},
            {"warningEdge", onSurface(base.warning, 0.4F)},
            {"danger", base.danger},
            {"dangerTint", tint(base.danger)},
            {"dangerEdge", onSurface(base.danger, 0.4F)},
            {"dangerFill", kLightColors.danger},
            {"dangerHover", kLightColors.danger.darker(115)}};
}

QString styleSheetWith(const Shades& shades) {
    QFile file(":/styles/servodesk.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    // Backwards, so that "accentTint" is replaced before "accent".
    for (const auto& [name, colour] : std::views::reverse(shades)) {
        sheet.replace("@" + name, colour.name());
    }
    return sheet;
}

QPalette paletteWith(const Shades& shades) {
    QPalette palette(shades.at("surface"), shades.at("window"));
    const std::initializer_list<std::pair<QPalette::ColorRole, const char*>> roles{
        {QPalette::Base, "surface"},          {QPalette::AlternateBase, "stripe"},
        {QPalette::ToolTipBase, "surface"},   {QPalette::ToolTipText, "text"},
        {QPalette::PlaceholderText, "faint"}, {QPalette::Highlight, "accentFill"},
        {QPalette::Link, "accent"},           {QPalette::LinkVisited, "accent"},
        {QPalette::Light, "surface"},         {QPalette::Mid, "border"},
        {QPalette::Dark, "outline"}};
    for (const auto& [role, shade] : roles) {
        palette.setColor(role, shades.at(shade));
    }
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, shades.at("text"));
        palette.setColor(QPalette::Disabled, role, shades.at("faint"));
    }
    palette.setColor(QPalette::HighlightedText, colors().onAccent);
    return palette;
}

QFont interfaceFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    if (QFontDatabase::hasFamily("Inter")) {
        font.setFamilies({"Inter", font.family()});
    }
    font.setPointSize(9);
    // Inter would turn the x of 0x1A into a multiplication sign.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

const char* lookName(Look look) {
    switch (look) {
        case Look::Plain: break;
        case Look::Card: return "card";
        case Look::Title: return "title";
        case Look::Heading: return "heading";
        case Look::Muted: return "muted";
        case Look::Readout: return "readout";
        case Look::Good: return "good";
        case Look::Warning: return "warning";
        case Look::Error: return "error";
        case Look::Note: return "note";
        case Look::Edited: return "edited";
        case Look::Primary: return "primary";
        case Look::Danger: return "danger";
    }
    return "plain";
}

}  // namespace

void applyTheme(Theme theme) {
    activeTheme = theme;
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        QApplication::setFont(interfaceFont());
    }
    const Shades shades = shadesOf(colors());
    QApplication::setPalette(paletteWith(shades));
    qApp->setStyleSheet(styleSheetWith(shades));
}

Theme currentTheme() {
    return activeTheme;
}

QColor blend(const QColor& base, const QColor& added, float share) {
    const auto mixed = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mixed(base.redF(), added.redF()), mixed(base.greenF(), added.greenF()),
                            mixed(base.blueF(), added.blueF()));
}

const Colors& colorsOf(Theme theme) {
    return theme == Theme::Dark ? kDarkColors : kLightColors;
}

const Colors& colors() {
    return colorsOf(activeTheme);
}

QColor traceColor(int index) {
    return traceColor(index, activeTheme);
}

QColor traceColor(int index, Theme theme) {
    const auto& traces = theme == Theme::Dark ? kDarkTraces : kLightTraces;
    return {traces.at(static_cast<std::size_t>(index) % traces.size())};
}

QColor tint(const QColor& color) {
    return blend(colors().surface, color, activeTheme == Theme::Dark ? 0.16F : 0.1F);
}

void setLook(QWidget* widget, Look look) {
    const QString name = lookName(look);
    if (widget->property("look") == name) {
        return;
    }
    widget->setProperty("look", name);
    if (auto* button = qobject_cast<QAbstractButton*>(widget); button && !button->icon().name().isEmpty()) {
        const bool isFilled = look == Look::Primary || look == Look::Danger;
        button->setIcon(icon(button->icon().name(), isFilled ? &Colors::onAccent : &Colors::text));
    }
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        // Margins and size hints follow a new border or font only on this event.
        QEvent change(QEvent::StyleChange);
        QApplication::sendEvent(widget, &change);
    }
}

}  // namespace servodesk::ui
