#include "ui/widgets/empty_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

#include "ui/widgets/labels.h"

namespace servodesk::ui {

QWidget* makeEmptyPage(const QString& title, const QString& text, QAction* remedy, const char* buttonName) {
    QLabel* explanation = wrappedLabel(text, Look::Muted);
    explanation->setAlignment(Qt::AlignCenter);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setSpacing(2 * kGap);
    column->addStretch();
    column->addWidget(plainLabel(title, Look::Title), 0, Qt::AlignHCenter);
    column->addWidget(explanation);
    if (remedy != nullptr) {
        auto* button = new QPushButton(remedy->iconText());
        button->setObjectName(buttonName);
        setLook(button, Look::Primary);
        QObject::connect(button, &QPushButton::clicked, remedy, &QAction::trigger);
        column->addWidget(button, 0, Qt::AlignHCenter);
    }
    column->addStretch();
    return page;
}

}  // namespace servodesk::ui
