#pragma once

#include <QWidget>

namespace servodesk::ui {

/// Says why there is nothing to show. A button named `buttonName` triggers `remedy`, unless that is null.
QWidget* makeEmptyPage(const QString& title, const QString& text, QAction* remedy, const char* buttonName);

}  // namespace servodesk::ui
