#pragma once

#include <QMenu>

/// Menus of buttons. QToolButton's own would nest an event loop.
namespace servodesk::ui {

/// It is deleted when it closes.
inline QMenu& makePopupMenu(QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return *menu;
}

inline void popUpBelow(QMenu& menu, const QWidget& button) {
    menu.popup(button.mapToGlobal(button.rect().bottomLeft()));
}

/// Shows an ampersand as it is.
inline QString literalMenuText(QString text) {
    return text.replace(u'&', "&&");
}

}  // namespace servodesk::ui
