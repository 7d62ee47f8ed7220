#include "ui/bus/fact_grid.h"

#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

FactGrid::FactGrid() {
    setHorizontalSpacing(2 * kGap);
    setVerticalSpacing(kGap / 4);
    setColumnStretch(1, 1);
}

QLabel* FactGrid::addFact(const char* name, const QString& caption, const QString& tip) {
    QLabel* label = plainLabel(caption, Look::Muted);
    QLabel* value = wrappedLabel();
    value->setObjectName(name);
    value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    if (!tip.isEmpty()) {
        label->setToolTip(plainToolTip(tip));
        value->setToolTip(label->toolTip());
    }
    const int row = count() / 2;
    addWidget(label, row, 0, Qt::AlignTop);
    addWidget(value, row, 1);
    return value;
}

}  // namespace servodesk::ui
