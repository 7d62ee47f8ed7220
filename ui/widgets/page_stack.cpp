#include "ui/widgets/page_stack.h"

#include <QScrollArea>
#include <QStackedWidget>

namespace servodesk::ui {

QWidget* makeScrollingPage(const QString& objectName, QWidget* content) {
    auto* page = new QScrollArea;
    page->setObjectName(objectName);
    page->setFocusPolicy(Qt::NoFocus);
    page->setFrameShape(QFrame::NoFrame);
    page->setWidgetResizable(true);
    page->setWidget(content);
    return page;
}

void turnToPage(QStackedWidget& stack, QWidget* page, QWidget& refuge) {
    if (stack.isAncestorOf(stack.window()->focusWidget())) {
        refuge.setFocus();
    }
    stack.setCurrentWidget(page);
}

}  // namespace servodesk::ui
