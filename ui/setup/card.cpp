#include "ui/setup/card.h"

#include "ui/fields/parameter_field.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

void fillBox(QBoxLayout* layout, const std::vector<QWidget*>& widgets, int spacing) {
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    for (QWidget* widget : widgets) {
        if (widget != nullptr) {
            layout->addWidget(widget);
        } else {
            layout->addStretch(1);
        }
    }
}

}  // namespace

Card::Card(const QString& title) : column_(new QVBoxLayout(this)) {
    setLook(this, Look::Card);
    column_->setContentsMargins(kGap + 2, kGap - 1, kGap - 2, kGap - 1);
    column_->setSpacing(kGap / 2);
    column_->addWidget(plainLabel(title, Look::Heading));
    column_->addStretch();
}

void Card::addSpace() {
    column_->insertSpacing(column_->count() - 1, kGap / 2);
}

void Card::addHeading(const QString& title) {
    addSpace();
    add(plainLabel(title, Look::Heading));
}

void Card::add(QWidget* widget, int stretch) {
    column_->insertWidget(column_->count() - 1, widget, stretch);
}

void Card::add(QLayout* layout, int stretch) {
    column_->insertLayout(column_->count() - 1, layout, stretch);
}

void Card::addFields(Device& device, const std::vector<std::string>& names) {
    for (const std::string& name : names) {
        add(makeParameterField(device, name));
    }
}

QHBoxLayout* rowOf(const std::vector<QWidget*>& widgets) {
    auto* row = new QHBoxLayout;
    fillBox(row, widgets, kGap);
    return row;
}

QVBoxLayout* columnOf(const std::vector<QWidget*>& widgets) {
    auto* column = new QVBoxLayout;
    fillBox(column, widgets, kGap / 2);
    return column;
}

void layOutSideBySide(QWidget* page, const std::vector<WeightedWidget>& parts) {
    QHBoxLayout* row = rowOf({});
    page->setLayout(row);
    for (const WeightedWidget& part : parts) {
        row->addWidget(part.widget, part.weight);
    }
}

}  // namespace servodesk::ui
