#pragma once

class QStackedWidget;
class QString;
class QWidget;

namespace servodesk::ui {

/// `content` fills it, and scrolls if it needs more room.
QWidget* makeScrollingPage(const QString& objectName, QWidget* content);

/// If the keyboard is in the stack, it goes to `refuge`: Qt would hand it to the new page's first control,
/// which may be one that moves an axis.
void turnToPage(QStackedWidget& stack, QWidget* page, QWidget& refuge);

}  // namespace servodesk::ui
